package org.longwatch.io.export.internal.map;

import static java.util.stream.Collectors.joining;
import static org.longwatch.io.export.internal.Markup.number;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import org.longwatch.io.export.internal.Markup;
import org.longwatch.model.Effective;
import org.longwatch.model.Network;
import org.longwatch.model.Sensor;
import org.longwatch.model.Wall;
import org.longwatch.text.Numbers;

/** The layers under the nodes: the grid, the floor plan, sensing ranges and walls. */
record BaseLayers(Network network, Frame frame) {

    private static final double GRID_SPACING = 70;
    private static final int MOST_LINES = 20;

    /** The metres between grid lines. */
    double step() {
        return Numbers.roundStep(GRID_SPACING / frame.scale());
    }

    void grid(Markup svg) {
        double step = step();
        double firstEast = Math.ceil(frame.east(0) / step);
        double firstNorth = Math.ceil(frame.north(frame.height()) / step);
        StringBuilder lines = new StringBuilder();
        svg.open("g", "class", "grid");
        for (int i = 0; i < MOST_LINES; i++) {
            double x = frame.x((firstEast + i) * step);
            double y = frame.y((firstNorth + i) * step);
            if (x < Frame.WIDTH) {
                lines.append('M').append(number(x)).append(" 0V").append(number(frame.height()));
            }
            if (x > 30 && x < Frame.WIDTH - 30) {
                svg.element("text", Numbers.tidy((firstEast + i) * step), "x", x + 3, "y", frame.height() - 5);
            }
            if (y > 0) {
                lines.append("M0 ").append(number(y)).append('H').append(number(Frame.WIDTH));
            }
            if (y > 16 && y < frame.height() - 16) {
                svg.element("text", Numbers.tidy((firstNorth + i) * step), "x", 4, "y", y - 3);
            }
        }
        svg.empty("path", "d", lines).closeLine();
    }

    /** The sensors whose range is drawn: all of them, or only those that look one way. */
    List<Sensor> ranged(boolean sectorsOnly) {
        return network.getSensors().stream()
                .filter(sensor -> hasRange(sensor) && (!sectorsOnly || Effective.coveredAngle(sensor) < 360))
                .toList();
    }

    void ranges(Markup svg, boolean sectorsOnly) {
        svg.open("g", "class", "range");
        for (Sensor sensor : ranged(sectorsOnly)) {
            double x = frame.x(sensor.getX());
            double y = frame.y(sensor.getY());
            double reach = reach(sensor);
            double half = Effective.coveredAngle(sensor) / 2;
            if (Effective.steers(sensor)) {
                svg.empty("circle", "class", "turns", "cx", x, "cy", y, "r", reach);

            } else if (half >= 180) {
                svg.empty("circle", "cx", x, "cy", y, "r", reach);
            } else {
                svg.empty("path", "d", sector(x, y, reach, Effective.heading(sensor), half));
            }
        }
        svg.closeLine();
    }

    /** The sector of each sensor that steers, turned to its heading, and hidden while it has none. */
    void aims(Markup svg, IntFunction<OptionalDouble> heading) {
        svg.open("g", "class", "range aims");
        for (int i = 0; i < network.getSensors().size(); i++) {
            Sensor sensor = network.getSensors().get(i);
            if (Effective.steers(sensor) && hasRange(sensor)) {
                String at = number(frame.x(sensor.getX())) + " " + number(frame.y(sensor.getY()));
                svg.open("g", "transform", "translate(" + at + ")")
                        .empty(
                                "path",
                                "data-sensor",
                                i,
                                "d",
                                sector(0, 0, reach(sensor), 0, Effective.fieldOfView(sensor) / 2),
                                "transform",
                                "rotate(" + number(heading.apply(i).orElse(0)) + ")",
                                "display",
                                heading.apply(i).isPresent() ? "" : "none")
                        .close();
            }
        }
        svg.closeLine();
    }

    private boolean hasRange(Sensor sensor) {
        return !network.isSetCoverage()
                && Frame.isPlaced(sensor)
                && Effective.enabled(sensor)
                && Effective.k(sensor) > 0
                && Effective.sensingRange(sensor) > 0;
    }

    private double reach(Sensor sensor) {
        return Math.min(Effective.sensingRange(sensor) * frame.scale(), 2 * Frame.WIDTH);
    }

    private static String sector(double x, double y, double reach, double heading, double half) {
        String arc = "A" + number(reach) + " " + number(reach) + " 0 0 1 ";
        return "M" + number(x) + " " + number(y) + "L" + rim(x, y, reach, heading - half) + arc
                + rim(x, y, reach, heading) + arc + rim(x, y, reach, heading + half) + "Z";
    }

    void walls(Markup svg) {
        for (Wall wall : network.getWalls()) {
            String points = wall.getPoints().stream()
                    .map(point -> number(frame.x(point.getX())) + "," + number(frame.y(point.getY())))
                    .collect(joining(" "));
            svg.open("polyline", "class", "wall " + wall.getBlocks().getLiteral(), "points", points)
                    .element("title", wall.getId() == null ? "wall" : wall.getId())
                    .closeLine();
        }
    }

    private static String rim(double x, double y, double reach, double bearing) {
        double angle = Math.toRadians(bearing);
        return number(x + reach * Math.sin(angle)) + " " + number(y - reach * Math.cos(angle));
    }
}
