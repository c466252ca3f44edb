package org.longwatch.io.export.internal.map;

import static org.longwatch.io.export.internal.Markup.number;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.longwatch.io.export.internal.Markup;
import org.longwatch.io.export.internal.map.Legend.Entry;
import org.longwatch.io.export.internal.map.Legend.Shape;
import org.longwatch.model.BaseStation;
import org.longwatch.model.Blocks;
import org.longwatch.model.Effective;
import org.longwatch.model.Network;
import org.longwatch.model.Node;
import org.longwatch.model.Sensor;
import org.longwatch.text.Numbers;

/** Draws a site as SVG, for a file of its own or for the report. The kinds of node differ by shape. */
public final class SiteMap {

    private static final int MOST_LABELS = 260;

    private final Network network;
    private final Frame frame;
    private final Theme theme;
    private final BaseLayers ground;
    private final Set<Node> ownReadings;

    public SiteMap(Network network, Frame frame, Theme theme) {
        this.network = network;
        this.frame = frame;
        this.theme = theme;
        ground = new BaseLayers(network, frame);
        Set<List<Object>> sensors =
                network.getSensors().stream().map(SiteMap::nameAndPlace).collect(Collectors.toSet());
        ownReadings = network.getTargets().stream()
                .filter(target -> target.getSensor() != null || sensors.contains(nameAndPlace(target)))
                .collect(Collectors.toSet());
    }

    private static List<Object> nameAndPlace(Node node) {
        return List.of(node.getId(), node.getX(), node.getY());
    }

    /** A target that stands for a sensor's own readings would only double that sensor's symbol and name. */
    private boolean draws(Node node) {
        return frame.shows(node) && !ownReadings.contains(node);
    }

    /** The style sheet that every map needs. */
    public static String style() {
        return Markup.style(SiteMap.class, "map.css");
    }

    /** Whether a network has too many nodes for the whole map to name them. */
    public static boolean isCrowded(Network network) {
        return Frame.placed(network).size() > MOST_LABELS;
    }

    /** The height of what {@link #draw} draws. */
    double height() {
        return frame.height() + 8 + sensorKeyHeight() + siteKey().height();
    }

    /** A whole map inside a page. */
    public void embed(Markup html, String description) {
        String box = "0 0 " + number(Frame.WIDTH) + " " + number(height());
        html.open("svg", "class", "map", "viewBox", box, "role", "img", "aria-label", description);
        draw(html);
        html.closeLine();
    }

    /** The site, with its key below. */
    void draw(Markup svg) {
        String box = "0 0 " + number(Frame.WIDTH) + " " + number(frame.height());
        svg.empty("rect", "class", "paper", "width", Frame.WIDTH, "height", frame.height());
        svg.open("svg", "class", "site", "width", Frame.WIDTH, "height", frame.height(), "viewBox", box);
        if (network.getFloorPlan() != null) {
            Underlay.draw(network.getFloorPlan(), frame, svg);
        }
        ground.grid(svg);
        ground.ranges(svg, !theme.showsRanges());
        ground.aims(svg, theme::heading);
        ground.walls(svg);
        theme.links(frame, svg);
        svg.open("g", "stroke-width", frame.radius() / 6);
        targets(svg);
        sensors(svg);
        baseStations(svg);
        svg.close();
        labels(svg);
        svg.close().empty("rect", "class", "edge", "width", Frame.WIDTH, "height", frame.height());
        key(svg);
    }

    private void targets(Markup svg) {
        svg.open("g", "class", "target");
        network.getTargets().stream().filter(this::draws).forEach(target -> {
            String outline = diamond(frame.x(target.getX()), frame.y(target.getY()), landmarkSize(target, frame));
            svg.open("path", "d", outline).element("title", target.getId()).closeLine();
        });
        svg.close();
    }

    private void sensors(Markup svg) {
        StringBuilder bolts = new StringBuilder();
        svg.open("g", "class", "sensors");
        for (int i = 0; i < network.getSensors().size(); i++) {
            Sensor sensor = network.getSensors().get(i);
            if (frame.shows(sensor)) {
                double x = frame.x(sensor.getX());
                double y = frame.y(sensor.getY());
                String style = Effective.enabled(sensor) ? theme.style(i) : "disabled";
                svg.open("circle", "class", style, "cx", x, "cy", y, "r", frame.radius())
                        .element("title", sensor.getId())
                        .closeLine();
                bolts.append(onMains(sensor) ? bolt(x, y, frame.radius()) : "");
            }
        }
        svg.close().empty("path", "class", "bolt", "d", bolts);
    }

    private void baseStations(Markup svg) {
        network.getBaseStations().stream().filter(this::draws).forEach(base -> {
            String outline = triangle(frame.x(base.getX()), frame.y(base.getY()), landmarkSize(base, frame));
            svg.open("path", "class", "base", "d", outline)
                    .element("title", base.getId())
                    .closeLine();
        });
    }

    private void labels(Markup svg) {
        List<Node> placed = Frame.placed(network).stream().filter(this::draws).toList();
        List<Node> named = new ArrayList<>(network.getBaseStations().stream()
                .filter(this::draws)
                .limit(MOST_LABELS)
                .toList());
        IntStream.range(0, network.getSensors().size())
                .filter(theme::stresses)
                .forEach(sensor -> named.add(network.getSensors().get(sensor)));
        boolean roomy = placed.size() <= MOST_LABELS;
        if (roomy) {
            named.addAll(placed);
        }
        List<Node> distinct = named.stream().filter(this::draws).distinct().toList();
        new Labels(frame, roomy ? placed : distinct).draw(distinct, svg);
    }

    private void key(Markup svg) {
        double top = frame.height() + 8;
        svg.open("g", "class", "key").open("g", "class", "sensor-key");
        new Legend(theme.key()).draw(svg, top);
        svg.close().open("g", "class", "charge-key", "display", "none");
        new Legend(theme.chargeKey()).draw(svg, top);
        svg.close();
        siteKey().draw(svg, top + sensorKeyHeight());
        svg.closeLine();
    }

    private double sensorKeyHeight() {
        return new Legend(theme.key()).height();
    }

    private Legend siteKey() {
        List<Entry> key = new ArrayList<>();
        if (network.getTargets().stream().anyMatch(this::draws)) {
            key.add(new Entry(Shape.TARGET, "", "Target"));
        }
        key.add(new Entry(Shape.BASE, "", "Base station"));
        if (network.getSensors().stream().anyMatch(SiteMap::onMains)) {
            key.add(new Entry(Shape.MAINS, "", "Mains power"));
        }
        if (!network.getSensors().stream().allMatch(Effective::enabled)) {
            key.add(new Entry(Shape.SENSOR, "disabled", "Disabled"));
        }
        key.addAll(theme.linkKey());
        if (!ground.ranged(!theme.showsRanges()).isEmpty()) {
            key.add(new Entry(Shape.AREA, "range", theme.showsRanges() ? "Sensing range" : "Field of view"));
        }
        for (Blocks blocks : Blocks.VALUES) {
            if (network.getWalls().stream().anyMatch(wall -> wall.getBlocks() == blocks)) {
                String text = blocks == Blocks.BOTH ? "Wall" : "Wall to " + blocks.getLiteral() + " only";
                key.add(new Entry(Shape.LINE, "wall " + blocks.getLiteral(), text));
            }
        }
        key.add(new Entry(Shape.AREA, "cell", Numbers.tidy(ground.step()) + " m grid"));
        return new Legend(key);
    }

    private static boolean onMains(Sensor sensor) {
        return Effective.energy(sensor) == Effective.MAINS;
    }

    /** Half the width of a target or base station. The few base stations stay visible on a crowded map. */
    static double landmarkSize(Node node, Frame frame) {
        return node instanceof BaseStation ? Math.max(6, 1.5 * frame.radius()) : 1.25 * frame.radius();
    }

    static String diamond(double x, double y, double half) {
        String h = number(half);
        return "M" + number(x) + " " + number(y - half) + "l" + h + " " + h + "-" + h + " " + h + "-" + h + "-" + h
                + "z";
    }

    static String triangle(double x, double y, double half) {
        return "M" + number(x) + " " + number(y - 1.1 * half) + "l" + number(half) + " " + number(1.8 * half) + "h"
                + number(-2 * half) + "z";
    }

    /** A flash of lightning across a sensor's circle. */
    static String bolt(double x, double y, double radius) {
        double[] corners = {0.4, -1.25, -0.65, 0.2, -0.05, 0.2, -0.4, 1.25, 0.65, -0.25, 0.05, -0.25};
        StringBuilder outline = new StringBuilder("M");
        for (int i = 0; i < corners.length; i += 2) {
            outline.append(number(x + corners[i] * radius) + " " + number(y + corners[i + 1] * radius) + " ");
        }
        return outline.append('z').toString();
    }
}
