package org.longwatch.io.importing.internal.layer;

import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.longwatch.io.FileException;
import org.longwatch.io.format.Problems;
import org.longwatch.model.Limits;
import org.longwatch.model.internal.geometry.Spot;

/**
 * One thing on a map, with its geometry reduced to points and lines. A position is two coordinates, east first, and
 * perhaps a height.
 *
 * @param line where it starts in its file; 0 if the file has no lines
 * @param id the feature's own; empty if it has none
 * @param properties with values as in a {@link JsonTree}
 * @param lines of lines and of the rings of polygons
 * @param rings which of those are rings
 */
public record Feature(
        int line, String id, Map<?, ?> properties, List<double[]> points, List<List<double[]>> lines, BitSet rings) {

    /** One whose geometry is still to be added. */
    public Feature(int line, String id, Map<?, ?> properties) {
        this(line, id, properties, new ArrayList<>(), new ArrayList<>(), new BitSet());
    }

    /** Empty if there is no such property. */
    public String property(String name) {
        Object value = properties.get(name);
        return value == null ? "" : value.toString();
    }

    /** Whether an export of a plan added it, so that it is no part of the network. */
    public boolean isOfPlan() {
        return "route".equals(property("kind")) || "watch".equals(property("kind"));
    }

    /** Adds the outline of a polygon, and closes it if the file has not. */
    public void addRing(List<double[]> ring) {
        if (!ring.isEmpty() && !Arrays.equals(ring.get(0), ring.get(ring.size() - 1))) {
            ring.add(ring.get(0));
        }
        rings.set(lines.size());
        lines.add(ring);
    }

    /** Ends the reading at the limit. */
    public void addTo(List<Feature> layer, Problems problems) throws FileException {
        if (layer.size() >= 2 * Limits.nodes()) {
            throw problems.fatal(line, "there are more features than the limit of " + 2 * Limits.nodes());
        }
        layer.add(this);
    }

    /** One for each line and each polygon. A hole is joined to the ring before it that holds it, by a cut. */
    List<Feature> figures() {
        List<Feature> figures = new ArrayList<>();
        Path2D outer = new Path2D.Double();
        for (int part = 0; part < lines.size(); part++) {
            List<double[]> corners = lines.get(part);
            if (rings.get(part) && !corners.isEmpty() && outer.contains(corners.get(0)[0], corners.get(0)[1])) {
                List<double[]> joined = figures.get(figures.size() - 1).lines.get(0);
                joined.addAll(corners);
                joined.add(joined.get(0));
            } else if (corners.size() > 1) {
                Feature figure = new Feature(line, id, properties);
                figure.lines.add(new ArrayList<>(corners));
                figure.rings.set(0, rings.get(part));
                figures.add(figure);
                outer = Spot.path(corners.stream()
                        .filter(any -> figure.rings.get(0))
                        .map(corner -> new Spot(corner[0], corner[1]))
                        .toList());
            }
        }
        return figures;
    }

    Stream<double[]> positions() {
        return Stream.concat(points.stream(), lines.stream().flatMap(List::stream));
    }
}
