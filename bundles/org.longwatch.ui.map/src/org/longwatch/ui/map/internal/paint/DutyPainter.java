package org.longwatch.ui.map.internal.paint;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.eclipse.swt.graphics.Color;
import org.longwatch.model.internal.colours.Colour;
import org.longwatch.ui.core.internal.document.Playback;

/** Paints what does happen at one moment: who watches what, and the routing tree. */
final class DutyPainter {

    private static final int MOST_ROUTES = 1500;
    private static final int MOST_WATCHES = 900;
    private static final int MOST_SMOOTH_LINES = 500;
    private static final int ROOM_FOR_ARROW = 40;

    private DutyPainter() {}

    static void paint(Stage stage, Playback.Moment moment) {
        double strength = stage.document.stale() ? 0.3 : 1;
        routes(stage, moment, stage.pen.faint(Colour.ROUTE, 0.85 * strength));
        List<Playback.Span> watches = inSight(stage, moment.watches());
        if (watches.size() > MOST_WATCHES) {
            stage.leftOut.add("watches");
        } else {
            Pen pen = stage.pen.ink(stage.pen.faint(Colour.TARGET, strength));
            if (stage.detail == Stage.Detail.FULL && watches.stream().noneMatch(watch -> stage.isBead(watch.other()))) {
                pen.thick(2).dashed(4, 3);
            }
            pen.smooth(watches.size() <= MOST_SMOOTH_LINES);
            watches.forEach(watch -> stage.line(watch.sensor(), watch.other()));
        }
        stage.pen.smooth(true);
    }

    private static void routes(Stage stage, Playback.Moment moment, Color colour) {
        double[] rates = moment.rates();
        // Where all send alike, as in a star, none is drawn as a trunk.
        DoubleSummaryStatistics sent =
                Arrays.stream(rates).filter(rate -> rate > 0).summaryStatistics();
        double highest = Math.max(sent.getMax(), 5 * sent.getMin());
        List<Playback.Span> routes = new ArrayList<>(inSight(stage, moment.routes()));
        routes.sort(Comparator.comparingDouble(route -> -rates[route.sensor()]));
        if (routes.size() > MOST_ROUTES) {
            stage.leftOut.add("minor routes");
        }
        boolean full = stage.detail == Stage.Detail.FULL;
        Pen pen = stage.pen.ink(colour);
        pen.smooth(routes.size() <= MOST_SMOOTH_LINES);
        for (Playback.Span route : routes.subList(0, Math.min(MOST_ROUTES, routes.size()))) {
            int width = 1 + (int) Math.round((full ? 5 : 3) * rates[route.sensor()] / highest);
            pen.thick(width);
            stage.line(route.sensor(), route.other());
            if (full) {
                arrow(stage, route.sensor(), route.other(), width);
            }
        }
    }

    private static List<Playback.Span> inSight(Stage stage, List<Playback.Span> spans) {
        return spans.stream()
                .filter(span -> !stage.scene.isReadings(span.other()) && stage.sees(span.sensor(), span.other()))
                .toList();
    }

    static void arrow(Stage stage, int from, int to, int width) {
        double dx = stage.x(to) - stage.x(from);
        double dy = stage.y(to) - stage.y(from);
        double length = Math.hypot(dx, dy);
        double x = stage.x(from) + dx / 2;
        double y = stage.y(from) + dy / 2;
        if (length >= ROOM_FOR_ARROW && stage.pen.sees(x, y, x, y)) {
            double ux = dx / length * (3.5 + width / 2.0);
            double uy = dy / length * (3.5 + width / 2.0);
            double[] corners = {x + 1.2 * ux, y + 1.2 * uy, x - ux - uy, y - uy + ux, x - ux + uy, y - uy - ux};
            stage.pen
                    .gc()
                    .fillPolygon(Arrays.stream(corners)
                            .mapToInt(at -> (int) Math.round(at))
                            .toArray());
        }
    }
}
