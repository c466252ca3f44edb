package org.longwatch.model.internal.geometry;

import java.util.Optional;
import java.util.stream.Stream;

/** An upright rectangle on the map, in metres. Its edges are inside. */
public record Area(double west, double south, double east, double north) {

    public static Area between(Spot one, Spot other) {
        return new Area(
                Math.min(one.x(), other.x()),
                Math.min(one.y(), other.y()),
                Math.max(one.x(), other.x()),
                Math.max(one.y(), other.y()));
    }

    /** The smallest area around some places; empty if there are none. */
    public static Optional<Area> around(Stream<Spot> spots) {
        return spots.map(spot -> between(spot, spot)).reduce(Area::union);
    }

    public double width() {
        return east - west;
    }

    public double height() {
        return north - south;
    }

    public Spot centre() {
        return new Spot((west + east) / 2, (south + north) / 2);
    }

    public boolean contains(double x, double y) {
        return x >= west && x <= east && y >= south && y <= north;
    }

    public Area grown(double metres) {
        return new Area(west - metres, south - metres, east + metres, north + metres);
    }

    public Area union(Area other) {
        return new Area(
                Math.min(west, other.west),
                Math.min(south, other.south),
                Math.max(east, other.east),
                Math.max(north, other.north));
    }
}
