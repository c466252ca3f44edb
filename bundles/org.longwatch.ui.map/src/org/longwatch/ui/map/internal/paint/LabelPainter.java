package org.longwatch.ui.map.internal.paint;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.longwatch.model.Target;
import org.longwatch.model.internal.colours.Colour;
import org.longwatch.ui.core.internal.document.Layer;

/** Paints ids beside their nodes, wherever there is room. */
final class LabelPainter {

    private static final int MOST_LABELS = 130;
    private static final int MOST_LINES_OF_A_NODE = 8;
    private static final int WIDEST = 140;

    /** The top left corner of a label. */
    private record Place(double x, double y) {}

    private LabelPainter() {}

    static void paint(Stage stage) {
        if (!stage.document.shows(Layer.LABELS)) {
            return;
        }
        if (stage.apart.length > MOST_LABELS || stage.detail != Stage.Detail.FULL) {
            stage.leftOut.add("labels");
            return;
        }
        Pen pen = stage.pen;
        ScreenGrid patches = stage.patches;
        int edge = stage.radius() - 1;
        for (int node : stage.apart) {
            patches.take(stage.x(node) - edge, stage.y(node) - edge, 2 * edge, 2 * edge);
        }
        ScreenGrid lines = linesOf(stage);

        // Backwards, so that targets and base stations choose their places before the sensors do.
        for (int i = stage.apart.length - 1; i >= 0; i--) {
            int node = stage.apart[i];

            String text = pen.fitted(stage.scene.id(node), WIDEST);
            int wide = pen.widthOf(text);
            int high = pen.lineHeight() - 2;
            // Beside its target, a room's name would stand in the next room.
            boolean centred = stage.scene.node(node) instanceof Target target && target.getZone() != null;
            List<Place> free = placesAround(stage.x(node), stage.y(node), edge + 3, wide, high)
                    .filter(at -> !centred || at.x() == stage.x(node) - wide / 2.0)
                    .filter(at ->
                            at.x() >= 0 && at.x() + wide <= pen.width() && patches.isFree(at.x(), at.y(), wide, high))
                    .toList();
            Stream.concat(free.stream().filter(at -> lines.isFree(at.x(), at.y(), wide, high)), free.stream())
                    .findFirst()
                    .ifPresent(at -> {
                        patches.take(at.x(), at.y(), wide, high);
                        pen.ink(Colour.BACKGROUND, 190).box(at.x() - 1, at.y(), wide + 2, high);
                        pen.ink(node < stage.scene.sensors() ? Colour.MUTED : Colour.TEXT)
                                .text(text, at.x(), at.y() + high / 2.0);
                    });
        }
    }

    private static Stream<Place> placesAround(double x, double y, double gap, int wide, int high) {
        return Stream.of(
                new Place(x + gap + 1, y - high / 2.0),
                new Place(x - wide / 2.0, y + gap + 1),
                new Place(x - wide / 2.0, y - gap - high - 1),
                new Place(x - gap - wide - 1, y - high / 2.0),
                new Place(x + gap + 1, y - high - 4),
                new Place(x + gap + 1, y + 4),
                new Place(x - gap - wide - 1, y - high - 4),
                new Place(x - gap - wide - 1, y + 4));
    }

    /** The lines that labels keep off where they can. They are those of the whole plan, so that labels do not hop. */
    private static ScreenGrid linesOf(Stage stage) {
        ScreenGrid lines = new ScreenGrid(stage.pen, 2);
        stage.playback.filter(any -> stage.moment.isPresent()).stream()
                .flatMap(plan -> Arrays.stream(stage.apart)
                        .boxed()
                        .flatMap(node -> Stream.concat(plan.routesOf(node).stream(), plan.watchesOf(node).stream())
                                .limit(MOST_LINES_OF_A_NODE)))
                .forEach(span -> lines.takeLine(
                        stage.x(span.sensor()), stage.y(span.sensor()), stage.x(span.other()), stage.y(span.other())));
        return lines;
    }
}
