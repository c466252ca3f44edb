package org.longwatch.ui.workbench;

import java.util.Arrays;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Listener;
import org.junit.jupiter.api.Test;
import org.longwatch.analysis.Field;
import org.longwatch.analysis.Parameter;
import org.longwatch.model.Network;
import org.longwatch.ui.Documents;
import org.longwatch.ui.core.internal.document.Layer;
import org.longwatch.ui.core.internal.gesture.MapController;
import org.longwatch.ui.internal.widgets.WorkbenchServices;
import org.longwatch.ui.map.internal.canvas.MapCanvas;

/** Times repaints of the real map at 10,000 sensors. It runs only when it is asked for by name. */
class RepaintBenchmark extends AtTheWorkbench {

    private static final int SENSORS = 10_000;
    private static final int WARM_UP = 15;
    private static final int FRAMES = 30;

    @Test
    void repaint() {
        Network field =
                new WorkbenchServices(window).generator().generate(Field.DEFAULT.with(Parameter.SENSORS, SENSORS));
        ui(() -> Documents.openUnsaved(page, field));
        onUi(() -> page.toggleZoom(page.getActivePartReference()));
        awaitFocus();
        await("checked", () -> document().checks().connectivity().isPresent());
        awaitJobs();
        Rectangle size = ui(editor().map()::getClientArea);
        System.out.printf("A map of %d x %d; milliseconds by zoom, median / slowest%n", size.width, size.height);
        row("editing");
        CompletableFuture<Void> planned = new CompletableFuture<>();
        onUi(() -> document().whenPlanned(() -> planned.complete(null)));
        planned.join();
        awaitJobs();
        onUi(() -> document()
                .timeline()
                .seek(0.6 * document().plan().orElseThrow().plan().getLifetime()));
        row("with a plan");
        onUi(() -> Arrays.stream(Layer.values()).forEach(layer -> document().show(layer, true)));
        row("with every layer");
    }

    private void row(String name) {
        MapController controller = editor().controller();
        StringBuilder line = new StringBuilder(String.format("%-18s", name));
        for (int zoom : new int[] {1, 2, 4, 6, 8, 12, 16, 32}) {
            onUi(() -> {
                controller.fit();
                controller.zoom(zoom);
            });
            IntStream.range(0, WARM_UP).forEach(any -> ui(this::frame));
            double[] times = IntStream.range(0, FRAMES)
                    .mapToDouble(any -> ui(this::frame))
                    .sorted()
                    .toArray();
            line.append(String.format(Locale.ROOT, "  x%d %.0f / %.0f", zoom, times[FRAMES / 2], times[FRAMES - 1]));
        }
        System.out.println(line);
    }

    /** From the paint event until the X server has drawn it all and answers a question. */
    private double frame() {
        MapCanvas map = editor().map();
        long[] start = {0};
        Listener clock = event -> start[0] = event.widget == map ? System.nanoTime() : start[0];
        display.addFilter(SWT.Paint, clock);
        map.redraw();
        while (start[0] == 0) {
            if (!display.readAndDispatch() && start[0] == 0) {
                display.sleep();
            }
        }
        display.getCursorLocation();
        display.removeFilter(SWT.Paint, clock);
        return (System.nanoTime() - start[0]) / 1e6;
    }
}
