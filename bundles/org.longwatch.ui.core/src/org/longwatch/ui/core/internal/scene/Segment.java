package org.longwatch.ui.core.internal.scene;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.longwatch.model.Wall;
import org.longwatch.model.internal.geometry.Spot;

/** The part of a wall from one corner to the next. */
public record Segment(Wall wall, int first) {

    public static Stream<Segment> of(Wall wall) {
        return IntStream.range(0, wall.getPoints().size() - 1).mapToObj(first -> new Segment(wall, first));
    }

    public Spot from() {
        return Spot.of(wall.getPoints().get(first));
    }

    public Spot to() {
        return Spot.of(wall.getPoints().get(first + 1));
    }

    public Spot at(double share) {
        return from().between(to(), share);
    }

    public double length() {
        return from().distanceTo(to());
    }
}
