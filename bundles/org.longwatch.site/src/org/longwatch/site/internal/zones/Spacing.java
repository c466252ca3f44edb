package org.longwatch.site.internal.zones;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.construct.MaximumInscribedCircle;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.linearref.LengthIndexedLine;
import org.longwatch.model.Zone;
import org.longwatch.model.internal.geometry.Spot;
import org.longwatch.text.Words;

/** Where the targets of a zone stand. A refusal is an {@link IllegalArgumentException} with a message for the user. */
public final class Spacing {

    private static final int MOST_TARGETS = 100_000;

    /** A length that passes a whole number of steps by only this share, as after a projection, needs no more. */
    private static final double ROUNDING = 1e-9;

    private Spacing() {}

    /** At least one. Along a line they are evenly spaced, with one at each end; over an area they are in rows. */
    public static List<Spot> of(Zone zone) {
        if (zone.getPoints().size() < 2) {
            throw new IllegalArgumentException(
                    Words.quote(String.valueOf(zone.getId())) + " needs at least two points");
        }
        Geometry area = zone.isArea() ? Figures.area(zone.getPoints()) : Figures.PLANE.createPolygon();
        if (area.isEmpty()) {
            return along(Figures.line(zone.getPoints()), zone);
        }
        List<Spot> spots = zone.isSetEvery() ? over(area, zone) : List.of();
        return spots.isEmpty() ? List.of(middle(area)) : spots;
    }

    private static List<Spot> along(Geometry line, Zone zone) {
        LengthIndexedLine way = new LengthIndexedLine(line);
        if (!zone.isSetEvery() || line.getLength() == 0) {
            return List.of(Figures.spot(way.extractPoint(line.getLength() / 2)));
        }
        double steps = steps(line.getLength(), zone);
        requireFew(steps + 1, zone);
        boolean isClosed = way.extractPoint(0).equals2D(way.extractPoint(line.getLength()));
        List<Spot> spots = new ArrayList<>();
        // One pass, since a track may have as many corners as targets.
        Coordinate[] corners = line.getCoordinates();
        double passed = 0;
        for (int step = 0, end = 1; step < (isClosed ? steps : steps + 1); step++) {
            double wanted = line.getLength() * step / steps;
            while (end < corners.length - 1 && passed + corners[end - 1].distance(corners[end]) <= wanted) {
                passed += corners[end - 1].distance(corners[end]);
                end++;
            }
            LineSegment side = new LineSegment(corners[end - 1], corners[end]);
            spots.add(Figures.spot(side.pointAlong(side.getLength() == 0 ? 0 : (wanted - passed) / side.getLength())));
        }
        return spots;
    }

    /** In the middles of cells, since a target on the edge could lie in a wall. */
    private static List<Spot> over(Geometry area, Zone zone) {
        Envelope box = area.getEnvelopeInternal();
        double columns = steps(box.getWidth(), zone);
        double rows = steps(box.getHeight(), zone);
        // A strip that runs slantwise fills little of its box.
        requireFew(columns * rows * Math.max(0.02, area.getArea() / box.getArea()), zone);
        IndexedPointInAreaLocator inside = new IndexedPointInAreaLocator(Figures.ring(zone.getPoints()));
        return IntStream.range(0, (int) (columns * rows))
                .mapToObj(cell -> new Spot(
                        box.getMinX() + box.getWidth() * (cell % columns + 0.5) / columns,
                        box.getMinY() + box.getHeight() * (Math.floor(cell / columns) + 0.5) / rows))
                .filter(spot -> inside.locate(new Coordinate(spot.x(), spot.y())) != Location.EXTERIOR)
                .map(Spot::rounded)
                .toList();
    }

    /** The centre, unless that is near a wall or outside, as in a room with the shape of an L. */
    private static Spot middle(Geometry area) {
        MaximumInscribedCircle roomiest =
                new MaximumInscribedCircle(area, area.getEnvelopeInternal().getDiameter() / 100);
        Geometry centre = area.getCentroid();
        boolean isClear = area.covers(centre)
                && area.getBoundary().distance(centre)
                        >= roomiest.getRadiusLine().getLength() / 2;
        return Figures.spot((isClear ? centre : roomiest.getCenter()).getCoordinate());
    }

    private static double steps(double length, Zone zone) {
        return Math.max(1, Math.ceil(length / zone.getEvery() * (1 - ROUNDING)));
    }

    private static void requireFew(double count, Zone zone) {
        if (!(count <= MOST_TARGETS)) {
            throw new IllegalArgumentException("that puts more than " + Words.count(MOST_TARGETS, "target") + " on "
                    + Words.quote(String.valueOf(zone.getId())) + "; choose a wider spacing");
        }
    }
}
