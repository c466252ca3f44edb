package org.longwatch.site.internal.zones;

import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.longwatch.model.Point;
import org.longwatch.model.internal.geometry.Spot;

/** The model's corners as geometry, and back. */
final class Figures {

    static final GeometryFactory PLANE = new GeometryFactory();

    private Figures() {}

    static Geometry line(List<Point> corners) {
        return PLANE.createLineString(coordinates(corners.stream()));
    }

    /** An outline that crosses itself is mended, and one that encloses nothing is empty. */
    static Geometry area(List<Point> corners) {
        return corners.size() < 3 ? PLANE.createPolygon() : GeometryFixer.fix(ring(corners));
    }

    /** As it is drawn, perhaps with a cut that leads to a hole. */
    static Geometry ring(List<Point> corners) {
        return PLANE.createPolygon(coordinates(Stream.concat(corners.stream(), Stream.of(corners.get(0)))));
    }

    static Geometry point(Spot spot) {
        return PLANE.createPoint(new Coordinate(spot.x(), spot.y()));
    }

    static Spot spot(Coordinate place) {
        return new Spot(place.x, place.y).rounded();
    }

    private static Coordinate[] coordinates(Stream<Point> corners) {
        return corners.map(corner -> new Coordinate(corner.getX(), corner.getY()))
                .toArray(Coordinate[]::new);
    }
}
