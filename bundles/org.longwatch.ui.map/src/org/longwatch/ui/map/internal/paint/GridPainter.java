package org.longwatch.ui.map.internal.paint;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.longwatch.model.internal.colours.Colour;
import org.longwatch.model.internal.geometry.Area;
import org.longwatch.model.internal.geometry.Rounding;
import org.longwatch.text.Numbers;
import org.longwatch.ui.core.internal.scene.Viewport;

/** Paints the grid, its figures and the scale. */
final class GridPainter {

    private static final int EDGE = 12;

    private GridPainter() {}

    static void lines(Stage stage) {
        Viewport view = stage.view;
        Area area = view.visible();
        Pen pen = stage.pen.ink(Colour.MUTED, stage.palette.dark() ? 24 : 26);
        steps(area.west(), area.east(), view).forEach(x -> pen.box(view.pixelX(x), 0, 1, view.height()));
        steps(area.south(), area.north(), view).forEach(y -> pen.box(0, view.pixelY(y), view.width(), 1));
    }

    static void figures(Stage stage) {
        Viewport view = stage.view;
        Area area = view.visible();
        Pen pen = stage.pen;
        double freeFrom = 3 * EDGE;
        for (double x : steps(area.west(), area.east(), view).toArray()) {
            if (view.pixelX(x) > freeFrom) {
                figure(pen, x, view.pixelX(x) + 4, 9);
                freeFrom = view.pixelX(x) + pen.widthOf(Numbers.exact(x)) + EDGE;
            }
        }
        steps(area.south(), area.north(), view)
                .filter(y -> view.pixelY(y) > 2 * EDGE && view.pixelY(y) < view.height() - 3 * EDGE)
                .forEach(y -> figure(pen, y, 4, view.pixelY(y) - 7));
    }

    /** Draws the scale so that it ends at a pixel, and returns where it starts. */
    static double scale(Stage stage, double right, double middle) {
        double step = stage.view.gridStep();
        double left = right - step * stage.view.scale();
        String label = Numbers.digits(step, 3) + " m";
        Pen pen = stage.pen.ink(Colour.TEXT);
        pen.box(left, middle + 2, right - left, 1);
        pen.box(left, middle - 3, 1, 5);
        pen.box(right - 1, middle - 3, 1, 5);
        pen.text(label, left - pen.widthOf(label) - 6, middle);
        return left - pen.widthOf(label) - 6;
    }

    private static void figure(Pen pen, double metres, double x, double y) {
        String text = Numbers.exact(metres);
        int wide = pen.widthOf(text);
        if (x + wide < pen.width()) {
            pen.ink(Colour.BACKGROUND, 200).box(x - 2, y - 7, wide + 4, 14);
            pen.ink(Colour.MUTED, 200).text(text, x, y);
        }
    }

    private static DoubleStream steps(double from, double to, Viewport view) {
        double step = view.gridStep();
        double first = Math.ceil(from / step);
        return IntStream.rangeClosed(0, (int) Math.min(view.width() + view.height(), (to - from) / step))
                .mapToDouble(i -> Rounding.snap((first + i) * step, step));
    }
}
