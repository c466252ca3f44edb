package org.longwatch.site.internal.zones;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.operation.union.UnaryUnionOp;
import org.longwatch.model.Wall;
import org.longwatch.text.Numbers;

/**
 * Finds the rooms that walls enclose, though their doors are open.
 *
 * <p>Walls that are thickened by half a door's width close it, and what they then enclose is the core of a room. They
 * are thickened less and less, so that a narrow room shows after a wide one. A core that holds no known room is a new
 * one; one that holds a single room is a fuller view of it; and one that holds several has leaked through a door. So
 * the two lines of a thick wall enclose nothing. It takes one union of all segments for each thickness.
 */
final class RoomFinder {

    /** Halves, in metres, of just over the widths of doors, from a double one of 2 m to a toilet's of 0.7 m. */
    private static final double[] THICKENINGS = {1.01, 0.76, 0.61, 0.51, 0.46, 0.41, 0.36};

    private static final double LEAST_SQUARE_METRES = 1;
    private static final int MOST_SEGMENTS = 20_000;
    private static final BufferParameters SQUARE =
            new BufferParameters(1, BufferParameters.CAP_SQUARE, BufferParameters.JOIN_MITRE, 2);

    private record Room(Geometry inside, Polygon core, double thickening) {}

    private RoomFinder() {}

    /** The outlines, from the south-west, row by row. */
    static List<Polygon> in(List<Wall> walls) {
        List<Geometry> segments = new ArrayList<>();
        for (Wall wall : walls) {
            for (int end = 2; end <= wall.getPoints().size(); end++) {
                segments.add(Figures.line(wall.getPoints().subList(end - 2, end)));
            }
        }
        if (segments.size() > MOST_SEGMENTS) {
            throw new IllegalArgumentException("rooms are found among " + Numbers.count(MOST_SEGMENTS)
                    + " sides of walls at most, and there are " + Numbers.count(segments.size()));
        }
        List<Room> rooms = new ArrayList<>();
        for (double thickening : segments.isEmpty() ? new double[0] : THICKENINGS) {
            for (Polygon core : cores(segments, thickening)) {
                PreparedGeometry prepared = PreparedGeometryFactory.prepare(core);
                List<Room> held = rooms.stream()
                        .filter(room -> prepared.covers(room.inside))
                        .toList();
                if (held.size() <= 1) {
                    rooms.removeAll(held);
                    rooms.add(new Room(core.getInteriorPoint(), core, thickening));
                }
            }
        }
        return rooms.stream()
                .flatMap(room -> polygons(BufferOp.bufferOp(room.core, room.thickening, SQUARE))
                        .limit(1))
                .filter(room -> room.getArea() >= LEAST_SQUARE_METRES)
                .sorted(Comparator.comparingLong((Polygon room) ->
                                Math.round(room.getEnvelopeInternal().getMinY()))
                        .thenComparingDouble(room -> room.getEnvelopeInternal().getMinX()))
                .toList();
    }

    /** The free spaces that do not reach the outside. */
    private static List<Polygon> cores(List<Geometry> segments, double thickening) {
        Geometry solid = UnaryUnionOp.union(segments.stream()
                .map(segment -> BufferOp.bufferOp(segment, thickening, SQUARE))
                .toList());
        Envelope site = solid.getEnvelopeInternal();
        Envelope beyond = site.copy();
        beyond.expandBy(1);
        return polygons(Figures.PLANE.toGeometry(beyond).difference(solid))
                .filter(space -> site.covers(space.getEnvelopeInternal()) && space.getArea() > 1e-4)
                .toList();
    }

    private static Stream<Polygon> polygons(Geometry shape) {
        List<?> found = PolygonExtracter.getPolygons(shape);
        return found.stream().map(Polygon.class::cast).filter(polygon -> !polygon.isEmpty());
    }
}
