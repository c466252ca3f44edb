package org.longwatch.topology.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.hprtree.HPRtree;
import org.longwatch.model.Blocks;
import org.longwatch.model.Point;
import org.longwatch.model.Wall;

/** Wall segments in a spatial index. */
final class WallIndex {

    /** Decimal coordinates that touch on paper may miss by a rounding error in binary. */
    private static final double TOUCH = 1e-9;

    private final HPRtree index = new HPRtree();

    record Segment(Coordinate start, Coordinate end, double loss) {}

    private WallIndex(List<Wall> walls, Predicate<Wall> chosen) {
        for (Wall wall : walls.stream().filter(chosen).toList()) {
            List<Point> points = wall.getPoints();
            for (int i = 1; i < points.size(); i++) {
                Point a = points.get(i - 1);
                Point b = points.get(i);
                Segment segment = new Segment(
                        new Coordinate(a.getX(), a.getY()), new Coordinate(b.getX(), b.getY()), wall.getLoss());
                index.insert(new Envelope(segment.start(), segment.end()), segment);
            }
        }
    }

    /** The walls that stop one kind of signal. */
    static WallIndex blocking(List<Wall> walls, Blocks signal) {
        return new WallIndex(walls, wall -> affects(wall, signal) && !(signal == Blocks.RADIO && wall.isSetLoss()));
    }

    /** The walls that a radio signal passes, with a loss. */
    static WallIndex weakening(List<Wall> walls) {
        return new WallIndex(walls, wall -> affects(wall, Blocks.RADIO) && wall.isSetLoss());
    }

    /** The segments that may lie in an area. */
    List<Segment> near(Envelope area) {
        if (index.size() == 0) {
            return List.of();
        }
        List<Segment> segments = new ArrayList<>();
        index.query(area, segment -> segments.add((Segment) segment));
        return segments;
    }

    /** The dB of all the segments that a line of sight touches. */
    double loss(Coordinate from, Coordinate to) {
        Envelope around = around(from, to);
        double loss = 0;
        for (Segment segment : near(around)) {
            loss += touches(segment, from, to) ? segment.loss() : 0;
        }
        return loss;
    }

    boolean blocks(Coordinate from, Coordinate to) {
        return block(near(around(from, to)), from, to);
    }

    static boolean block(List<Segment> segments, Coordinate from, Coordinate to) {
        Envelope around = around(from, to);
        for (Segment segment : segments) {
            if (around.intersects(segment.start(), segment.end()) && touches(segment, from, to)) {
                return true;
            }
        }
        return false;
    }

    private static boolean affects(Wall wall, Blocks signal) {
        return wall.getBlocks() == signal || wall.getBlocks() == Blocks.BOTH;
    }

    private static Envelope around(Coordinate from, Coordinate to) {
        Envelope around = new Envelope(from, to);
        around.expandBy(TOUCH * from.distance(to));
        return around;
    }

    private static boolean touches(Segment segment, Coordinate from, Coordinate to) {
        return Distance.segmentToSegment(from, to, segment.start(), segment.end()) <= TOUCH * from.distance(to);
    }
}
