package org.longwatch.ui.map.internal.paint;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.longwatch.model.Effective;
import org.longwatch.model.internal.colours.Colour;
import org.longwatch.ui.core.internal.document.Checks;
import org.longwatch.ui.core.internal.document.Document;
import org.longwatch.ui.core.internal.document.Layer;
import org.longwatch.ui.core.internal.document.OnWatch;
import org.longwatch.ui.core.internal.scene.Scene;

/** Paints what could happen: ranges, radio links and coverage. */
final class ReachPainter {

    private static final int MOST_RANGES = 120;
    private static final int MOST_LINES = 2000;
    private static final int MOST_SMOOTH_LINES = 400;

    /** A translucent or a smooth shape costs by the pixels of the box around it. These are the most for a layer. */
    private static final double MOST_BLENDED = 2.8e6;

    private ReachPainter() {}

    static void paint(Stage stage) {
        Document document = stage.document;
        if (document.shows(Layer.RANGES) && stage.sensesByRange()) {
            ranges(stage);
        }
        stage.checks.flatMap(Checks::connectivity).ifPresent(connectivity -> {
            if (document.shows(Layer.LINKS)) {
                stage.pen.ink(stage.pen.faint(Colour.ASLEEP, 0.55));
                lines(stage, "links", 0, stage.scene.sensors(), connectivity::linksFrom);
            }
            if (document.shows(Layer.COVERAGE)) {
                int first = stage.scene.firstTarget();
                stage.pen.ink(stage.pen.faint(Colour.TARGET, stage.moment.isPresent() ? 0.22 : 0.5));
                lines(stage, "coverage", first, stage.scene.size(), node -> connectivity.sensorsCovering(node - first));
            }
        });
    }

    private static void ranges(Stage stage) {
        Scene scene = stage.scene;
        Pen pen = stage.pen;
        IntToDoubleFunction radius = node -> Effective.sensingRange(scene.sensor(node)) * stage.view.scale();
        int[] shown = OnWatch.at(scene, stage.moment)
                .filter(node -> {
                    double r = radius.applyAsDouble(node);
                    return pen.sees(stage.x(node) - r, stage.y(node) - r, stage.x(node) + r, stage.y(node) + r);
                })
                .limit(MOST_RANGES + 1)
                .toArray();
        if (shown.length > MOST_RANGES) {
            stage.leftOut.add("ranges");
            return;
        }
        double pixels = Arrays.stream(shown)
                .mapToDouble(node -> {
                    double r = radius.applyAsDouble(node);
                    return pen.pixelsAround(stage.x(node) - r, stage.y(node) - r, stage.x(node) + r, stage.y(node) + r);
                })
                .sum();
        boolean filled = pixels < MOST_BLENDED;
        pen.smooth(pixels < 2 * MOST_BLENDED);
        for (int node : shown) {
            double angle = stage.facing(node).angle();
            if (filled) {
                pen.ink(Colour.SENSOR, angle < 360 ? 16 : 6);
                stage.sensing(node, true);
            }
            pen.ink(Colour.SENSOR, angle < 360 ? 60 : 34);
            stage.sensing(node, false);
        }
        pen.smooth(true);
    }

    private static void lines(Stage stage, String name, int first, int end, IntFunction<int[]> neighbours) {
        if (stage.visible.length > MOST_LINES) {
            stage.leftOut.add(name);
            return;
        }
        // A set, so that a link both ways is drawn once.
        Set<Long> pairs = new HashSet<>();
        double pixels = 0;
        for (int node = first; node < end && pairs.size() <= MOST_LINES; node++) {
            for (int other : neighbours.apply(node)) {
                long pair = (long) Math.min(node, other) * stage.scene.size() + Math.max(node, other);
                if (stage.sees(node, other) && pairs.add(pair)) {
                    pixels += stage.pen.pixelsAround(stage.x(node), stage.y(node), stage.x(other), stage.y(other));
                }
            }
        }
        if (pairs.size() > MOST_LINES) {
            stage.leftOut.add(name);
            return;
        }
        stage.pen.smooth(pairs.size() <= MOST_SMOOTH_LINES && pixels < MOST_BLENDED);
        pairs.forEach(pair -> stage.line((int) (pair / stage.scene.size()), (int) (pair % stage.scene.size())));
        stage.pen.smooth(true);
    }
}
