package org.longwatch.ui.map.internal.paint;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.eclipse.swt.graphics.Color;
import org.longwatch.model.Effective;
import org.longwatch.model.internal.colours.Colour;
import org.longwatch.ui.core.internal.document.Checks;
import org.longwatch.ui.core.internal.scene.Scene;

/** Paints sensors, targets and base stations, and marks those that validation has a remark on. */
final class NodePainter {

    private static final int MOST_BADGES = 150;

    private final Stage stage;
    private final Pen pen;
    private final Scene scene;
    private final int radius;
    private final double strength;
    private final Color awake;
    private final Color asleep;

    /** A proposal mends what is wrong, so the marks would only hide it. */
    private final Optional<Checks> marks;

    private NodePainter(Stage stage) {
        this.stage = stage;
        pen = stage.pen;
        scene = stage.scene;
        radius = stage.radius();
        marks = stage.checks.filter(any -> stage.document.designing().pending().isEmpty());
        // In a crowd the nodes step back, so that the routing tree and the batteries that run low stand out.
        strength = stage.detail == Stage.Detail.DOTS && radius == 1 && stage.moment.isPresent() ? 0.5 : 1;
        awake = pen.faint(Colour.SENSOR, strength);
        asleep = pen.faint(Colour.ASLEEP, stage.detail == Stage.Detail.DOTS ? 0.6 * strength : 1);
    }

    static void paint(Stage stage) {
        NodePainter painter = new NodePainter(stage);
        if (stage.detail == Stage.Detail.DOTS) {
            painter.dots();
        } else {
            Arrays.stream(stage.visible, 0, stage.visibleSensors).forEach(painter::sensor);
        }
        painter.others();
        painter.marks.ifPresent(painter::remarks);
    }

    private void sensor(int node) {
        double x = stage.x(node);
        double y = stage.y(node);
        boolean full = stage.detail == Stage.Detail.FULL;
        if (!Effective.enabled(scene.sensor(node))) {
            Glyphs.disabled(pen, x, y, Math.min(4, radius));
            return;
        }
        if (Effective.energy(scene.sensor(node)) == Effective.MAINS) {
            Glyphs.mains(pen, x, y, full ? radius - 1 : radius + 2);
        } else if (full && stage.moment.isPresent() && !stage.showsPrices()) {
            Glyphs.battery(pen, x, y, radius, stage.moment.get().levels()[node]);
        }
        int size = (full ? 5 : radius) + (price(node) > 0 ? 3 : 0);
        Glyphs.sensor(pen, x, y, size, colour(node), isAwake(node) || price(node) > 0);
        if (full && !scene.readingsOf(node).isEmpty()) {
            Glyphs.readings(pen, x, y);
        }
    }

    /** One dot for each patch of the screen, which shows the sensor there that matters most. */
    private void dots() {
        int size = radius + 1;
        ScreenGrid taken = new ScreenGrid(pen, size + 1);
        pen.smooth(false);
        pen.ink(awake);
        for (IntPredicate rank : List.<IntPredicate>of(this::standsOut, this::isAwake, node -> true)) {
            for (int i = 0; i < stage.visibleSensors; i++) {
                int node = stage.visible[i];
                if (rank.test(node) && taken.claim(stage.x(node), stage.y(node))) {
                    int side = standsOut(node) ? size + 3 : size;
                    pen.gc().setBackground(colour(node));
                    pen.box(stage.x(node) - side / 2.0, stage.y(node) - side / 2.0, side, side);
                }
            }
        }
    }

    private void others() {
        boolean full = stage.detail == Stage.Detail.FULL;
        ScreenGrid taken = new ScreenGrid(pen, stage.detail == Stage.Detail.DOTS ? 2 * radius + 4 : 1);
        Color target = pen.faint(Colour.TARGET, strength);
        pen.ink(target);
        for (int i = stage.visible.length - 1; i >= stage.visibleSensors; i--) {
            int node = stage.visible[i];
            if (node < scene.firstTarget()) {
                pen.smooth(true);
                Glyphs.baseStation(pen, stage.x(node), stage.y(node), full ? 10 : 8);
            } else if (stage.isBead(node) && stage.detail != Stage.Detail.DOTS) {
                pen.ink(marks.filter(checks -> checks.hasError(node)).isPresent() ? Colour.BAD : Colour.TARGET)
                        .diamond(stage.x(node), stage.y(node), (int)
                                Math.max(2, Math.min(5, stage.beadSpacing(node) / 2)));
            } else if (full) {
                Glyphs.target(pen, stage.x(node), stage.y(node), 8);
            } else if (taken.claim(stage.x(node), stage.y(node))) {
                pen.gc().setBackground(target);
                pen.diamond(stage.x(node), stage.y(node), radius + 1);
            }
        }
        pen.smooth(true);
    }

    private void remarks(Checks checks) {
        int[] marked = Arrays.stream(stage.detail == Stage.Detail.DOTS ? stage.visible : stage.apart)
                .filter(node -> itOrItsReadings(node, checks::isMarked))
                .toArray();
        ScreenGrid taken = new ScreenGrid(pen, 8);
        for (int i = marked.length - 1; i >= 0; i--) {
            int node = marked[i];
            double x = stage.x(node);
            double y = stage.y(node);
            boolean error = itOrItsReadings(node, checks::hasError);
            Color colour = error ? stage.palette.get(Colour.BAD) : stage.palette.get(Colour.WARNING);
            if (marked.length <= MOST_BADGES) {
                pen.ink(colour, 44).disc(x, y, radius + 7);
                Glyphs.remark(pen, x - radius - 3, y - radius - 3, error);
            } else if (taken.claim(x, y)) {
                pen.ink(colour).box(x - 2, y - 2, 4, 4);
            }
        }
    }

    private boolean itOrItsReadings(int node, IntPredicate test) {
        return test.test(node)
                || scene.readingsOf(node).stream().mapToInt(scene::numberOf).anyMatch(test);
    }

    private boolean standsOut(int node) {
        return stage.showsPrices()
                ? price(node) > 0
                : stage.moment.isPresent() && stage.moment.get().levels()[node] < Glyphs.HALF;
    }

    private boolean isAwake(int node) {
        return stage.moment.isPresent() ? stage.moment.get().rates()[node] > 0 : Effective.enabled(scene.sensor(node));
    }

    private double price(int node) {
        return stage.showsPrices() && stage.playback.get().energy().get(node).limiting()
                ? stage.playback.get().energy().get(node).price()
                : 0;
    }

    private Color colour(int node) {
        if (stage.showsPrices()) {
            return price(node) > 0
                    ? stage.palette.price(price(node) / stage.playback.get().highestPrice())
                    : asleep;
        }
        Color colour = isAwake(node) ? awake : asleep;
        return stage.moment.isEmpty() || stage.detail == Stage.Detail.FULL
                ? colour
                : Glyphs.byLevel(stage.palette, colour, stage.moment.get().levels()[node]);
    }
}
