package org.longwatch.ui.map.internal.paint;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalInt;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.widgets.Control;
import org.longwatch.analysis.Monitor;
import org.longwatch.model.Device;
import org.longwatch.model.Effective;
import org.longwatch.model.Network;
import org.longwatch.model.internal.colours.Colour;
import org.longwatch.model.internal.geometry.Area;
import org.longwatch.model.internal.radio.Modulation;
import org.longwatch.planner.Connectivity;
import org.longwatch.ui.core.LatestJob;
import org.longwatch.ui.core.internal.document.Checks;
import org.longwatch.ui.core.internal.document.Layer;
import org.longwatch.ui.core.internal.scene.Viewport;
import org.longwatch.ui.map.DisplayThread;
import org.longwatch.ui.map.Palette;

/** Paints a signal as a heat map: that of the selected node, or the best. It is worked out in the background. */
final class SignalPainter {
    static final int ALPHA = 96;

    /** The dB above the sensitivity at which each colour begins. Below the last, most frames are lost. */
    private static final double[] MARGINS = {35, 25, 15, 8, 0};

    private static final int[] COLOURS = {0x047857, 0x4ade80, 0xd9e84a, 0xfb923c, 0xef4444};
    private static final int CELL_PIXELS = 4;
    private static final double MOST_IN_DETAIL = 500;

    /** In place of a node. */
    private static final int BEST = -1;

    private static final int WIDEST = 20_000;

    private record Request(Connectivity connectivity, int node, Area area, int columns, int rows, double sensitivity) {}

    private record Heat(Request request, Image image) {}

    private final Control canvas;
    private final LatestJob job;
    private Optional<Request> asked = Optional.empty();
    private Optional<Heat> heat = Optional.empty();

    SignalPainter(Control canvas) {
        this.canvas = canvas;
        job = DisplayThread.jobOf(canvas, Monitor.SILENT);
        canvas.addDisposeListener(event -> keep(Optional.empty()));
    }

    static Color colour(int band) {
        return Palette.of(COLOURS[band]);
    }

    void paint(Stage stage) {
        Network network = stage.document.network();
        OptionalInt sender = stage.document.shows(Layer.BEST_SIGNAL)
                        && stage.checks.flatMap(Checks::connectivity).isPresent()
                ? OptionalInt.of(BEST)
                : stage.sender();
        if (stage.document.shows(Layer.BEST_SIGNAL)) {
            stage.notes.add(
                    network.getRadio() == null || !Effective.predictsLinks(network)
                            ? "A signal needs devices, and links that follow the map"
                            : "Best signal from a base station or a relay");
        }
        if (sender.isEmpty() || network.getRadio() == null || !Effective.predictsLinks(network)) {
            asked = Optional.empty();
            keep(Optional.empty());
            return;
        }
        int node = sender.getAsInt();
        Viewport view = stage.view;
        double sensitivity = Effective.defaultDevice(network)
                        .or(() -> node == BEST
                                ? network.getDevices().stream().findFirst()
                                : Effective.device(stage.scene.node(node)))
                        .map(Device::getSensitivity)
                        .orElse(0.0)
                - Modulation.of(network.getRadio()).stream()
                        .mapToDouble(Modulation::gain)
                        .max()
                        .orElse(0);
        // Every node is looked at for every cell.
        int cell = node == BEST
                ? (int) (CELL_PIXELS * Math.max(1, Math.sqrt(stage.scene.firstTarget() / MOST_IN_DETAIL)))
                : CELL_PIXELS;
        Request wanted = new Request(
                stage.checks.flatMap(Checks::connectivity).orElseThrow(),
                node,
                view.visible(),
                view.width() / cell + 1,
                view.height() / cell + 1,
                sensitivity); // Work that is under way goes on, so that a long drag still shows some.
        if (!asked.equals(Optional.of(wanted)) && !job.busy()) {
            asked = Optional.of(wanted);
            job.start(
                    "Mapping the signal",
                    LatestJob.Showing.HIDDEN,
                    monitor -> pixels(wanted, monitor),
                    data -> {
                        keep(Optional.of(new Heat(wanted, new Image(canvas.getDisplay(), data))));
                        canvas.redraw();
                    },
                    reason -> {});
        }
        stage.signalBands =
                Arrays.stream(MARGINS).map(margin -> sensitivity + margin).toArray();
        heat.filter(shown -> shown.request.node == node).ifPresent(shown -> draw(stage, shown));
    }

    private void keep(Optional<Heat> next) {
        heat.ifPresent(old -> old.image.dispose());
        heat = next;
    }

    private static void draw(Stage stage, Heat shown) {
        Viewport view = stage.view;
        Area area = shown.request.area;
        double left = view.pixelX(area.west());
        double top = view.pixelY(area.north());
        if (area.width() * view.scale() < WIDEST
                && stage.pen.sees(left, top, view.pixelX(area.east()), view.pixelY(area.south()))) {
            GC gc = stage.pen.ink(Colour.TEXT).gc();
            gc.drawImage(
                    shown.image,
                    0,
                    0,
                    shown.request.columns,
                    shown.request.rows,
                    (int) Math.round(left),
                    (int) Math.round(top),
                    (int) Math.ceil(area.width() * view.scale()),
                    (int) Math.ceil(area.height() * view.scale()));
        }
    }

    private static ImageData pixels(Request request, Monitor monitor) {
        ImageData data = new ImageData(request.columns, request.rows, 24, new PaletteData(0xff0000, 0xff00, 0xff));
        data.alphaData = new byte[request.columns * request.rows];
        Area area = request.area;
        for (int row = 0; row < request.rows && !monitor.cancelled(); row++) {
            for (int column = 0; column < request.columns; column++) {
                double x = area.west() + area.width() * (column + 0.5) / request.columns;
                double y = area.north() - area.height() * (row + 0.5) / request.rows;
                double margin = (request.node == BEST
                                ? request.connectivity.bestSignalAt(x, y)
                                : request.connectivity.signalAt(request.node, x, y))
                        - request.sensitivity;
                for (int band = MARGINS.length - 1; band >= 0 && margin >= MARGINS[band]; band--) {
                    data.setPixel(column, row, COLOURS[band]);
                    data.setAlpha(column, row, ALPHA);
                }
            }
        }
        return data;
    }
}
