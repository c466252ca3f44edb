package org.longwatch.io.geojson.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.longwatch.io.importing.internal.layer.Feature;
import org.longwatch.io.internal.json.JsonTree;
import org.longwatch.text.Words;

/** Reduces the geometries of RFC 7946 to points and lines. */
final class Geometry {

    /** The message is for the user. */
    static final class MalformedException extends Exception {

        private static final long serialVersionUID = 1L;

        MalformedException(String message) {
            super(message, null, false, false);
        }
    }

    private Geometry() {}

    static void addTo(Feature feature, Object tree) throws MalformedException {
        if (!(tree instanceof Map<?, ?> geometry)) {
            throw new MalformedException("a geometry must be an object, {...}");
        }
        Object coordinates = geometry.get("coordinates");
        String type = String.valueOf(geometry.get("type"));
        switch (type) {
            case "Point" -> feature.points().add(position(coordinates));
            case "MultiPoint" -> feature.points().addAll(positions(coordinates));
            case "LineString" -> feature.lines().add(positions(coordinates));
            case "MultiLineString" -> addLines(feature, coordinates, false);
            case "Polygon" -> addLines(feature, coordinates, true);
            case "MultiPolygon" -> {
                for (Object polygon : list(coordinates)) {
                    addLines(feature, polygon, true);
                }
            }
            case "GeometryCollection" -> {
                for (Object member : list(geometry.get("geometries"))) {
                    addTo(feature, member);
                }
            }
            default -> throw new MalformedException(Words.quote(type) + " is not a type of geometry");
        }
    }

    static List<double[]> positions(Object tree) throws MalformedException {
        List<double[]> positions = new ArrayList<>();
        for (Object position : list(tree)) {
            positions.add(position(position));
        }
        return positions;
    }

    private static void addLines(Feature feature, Object tree, boolean areRings) throws MalformedException {
        for (Object each : list(tree)) {
            List<double[]> line = positions(each);
            if (areRings) {
                feature.addRing(line);
            } else {
                feature.lines().add(line);
            }
        }
    }

    private static double[] position(Object tree) throws MalformedException {
        double[] numbers = list(tree).stream()
                .mapToDouble(item -> item instanceof JsonTree.Literal literal ? literal.number() : Double.NaN)
                .toArray();
        if (numbers.length < 2 || !Arrays.stream(numbers).allMatch(Double::isFinite)) {
            throw new MalformedException("a position must be finite numbers, [longitude, latitude]");
        }
        return numbers;
    }

    private static List<?> list(Object tree) throws MalformedException {
        if (tree instanceof List<?> list) {
            return list;
        }
        throw new MalformedException("the coordinates are missing, or are not nested as their type of geometry needs");
    }
}
