package org.longwatch.ui.map.internal.paint;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.eclipse.swt.graphics.Color;
import org.longwatch.model.Link;
import org.longwatch.model.LinkQuality;
import org.longwatch.model.Network;
import org.longwatch.model.internal.colours.Colour;
import org.longwatch.planner.Connectivity;
import org.longwatch.text.Numbers;
import org.longwatch.ui.core.internal.document.Checks;
import org.longwatch.ui.core.internal.document.Layer;

/** Paints how well links work: those of the selected node, and the listed ones that are too weak to use. */
final class LinkPainter {
    private static final int MOST_LISTED = 2000;

    private static final double GOOD = 0.9;
    private static final double FAIR = 0.7;

    private LinkPainter() {}

    static void tooWeak(Stage stage) {
        List<Link> listed = stage.document.network().getLinks();
        if (!stage.document.shows(Layer.LINKS) || listed.size() > MOST_LISTED) {
            return;
        }
        stage.checks.flatMap(Checks::connectivity).ifPresent(connectivity -> {
            stage.pen.ink(stage.pen.faint(Colour.BAD, 0.6)).dashed(2, 4);
            for (Link link : listed) {
                int[] ends = stage.scene.endsOf(link);
                if (ends.length > 0
                        && ends[0] < stage.scene.sensors()
                        && Arrays.binarySearch(connectivity.linksFrom(ends[0]), ends[1]) < 0) {
                    stage.line(ends[0], ends[1]);
                }
            }
        });
    }

    /** Writes by each neighbour the share of tries that succeed: to it from a sensor, and from it to a base station. */
    static void qualities(Stage stage) {
        Network network = stage.document.network();
        if (stage.sender().isEmpty()
                || network.getRadio() == null && network.getLinks().stream().noneMatch(Link::isSetDelivery)) {
            return;
        }
        if (stage.detail == Stage.Detail.DOTS) {
            stage.leftOut.add("the quality of links");
            return;
        }
        int node = stage.sender().getAsInt();
        Map<Integer, LinkQuality> links = linksOf(stage, node);
        Pen pen = stage.pen;
        ScreenGrid taken = stage.patches;
        links.forEach((other, link) -> {
            Color colour = link.delivery() >= GOOD
                    ? stage.palette.get(Colour.GOOD)
                    : link.delivery() >= FAIR ? stage.palette.get(Colour.WARNING) : stage.palette.get(Colour.BAD);

            String text = Numbers.percent(Math.floor(100 * link.delivery() + 1e-9) / 100, 0);
            double x = stage.x(other) - pen.widthOf(text) / 2.0;
            double top = stage.y(other) - stage.radius() - pen.lineHeight() - 2;
            if (pen.sees(x, top, x, top) && taken.isFree(x, top, pen.widthOf(text), pen.lineHeight())) {
                taken.take(x, top, pen.widthOf(text), pen.lineHeight());
                pen.tag(text, x, top + pen.lineHeight() / 2.0, colour);
            }
        });
        stage.notes.add(
                links.isEmpty()
                        ? stage.scene.id(node) + " has no links in sight"
                        : "%: tries that succeed " + (node < stage.scene.sensors() ? "from " : "to ")
                                + stage.scene.id(node) + (network.getRadio() == null ? "" : ", at the cheapest level"));
    }

    private static Map<Integer, LinkQuality> linksOf(Stage stage, int node) {
        Connectivity connectivity = stage.checks.flatMap(Checks::connectivity).orElseThrow();
        Map<Integer, LinkQuality> links = new TreeMap<>();
        if (node < stage.scene.sensors()) {
            connectivity.qualitiesFrom(node).forEach(link -> links.put(stage.scene.radioNumber(link.to()), link));
        } else {
            for (int sensor : Arrays.copyOf(stage.visible, stage.visibleSensors)) {
                int at = Arrays.binarySearch(connectivity.linksFrom(sensor), node);
                if (at >= 0) {
                    links.put(sensor, connectivity.qualitiesFrom(sensor).get(at));
                }
            }
        }
        return links;
    }
}
