package org.longwatch.ui.map.internal.tiles;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.longwatch.model.internal.geometry.Area;
import org.longwatch.model.internal.geometry.Earth;
import org.longwatch.model.internal.geometry.Projection;
import org.longwatch.model.internal.geometry.Spot;

/** One square of the usual web map: Web Mercator, counted from the north-west. */
public record Tile(int zoom, int x, int y) {
    private static final int DEEPEST = 19;
    private static final int MOST_IN_SIGHT = 150;
    private static final double METRES_A_PIXEL_AT_ZOOM_0 = 156_543.034;
    private static final double NORTHMOST = 85.05;

    /** Those that cover an area, at about one pixel of theirs to one of the screen; none for a map of continents. */
    public static List<Tile> covering(Earth earth, Area area, double pixelsAMetre) {
        List<Spot> corners = List.of(
                new Spot(area.west(), area.north()),
                new Spot(area.east(), area.north()),
                new Spot(area.west(), area.south()),
                new Spot(area.east(), area.south()));
        if (corners.stream().anyMatch(corner -> Math.hypot(corner.x(), corner.y()) > 4 * Projection.REACH_METRES)) {
            return List.of();
        }
        Earth.Place middle = earth.placeOf(area.centre());
        double finer = METRES_A_PIXEL_AT_ZOOM_0 * Math.cos(Math.toRadians(middle.lat())) * pixelsAMetre;
        int zoom = (int) Math.max(0, Math.min(DEEPEST, Math.round(Math.log(finer) / Math.log(2))));
        int side = 1 << zoom;
        DoubleSummaryStatistics columns = new DoubleSummaryStatistics();
        DoubleSummaryStatistics rows = new DoubleSummaryStatistics();
        for (Spot corner : corners) {
            Earth.Place place = earth.placeOf(corner);
            double lat = Math.toRadians(Math.max(
                    -NORTHMOST,
                    Math.min(
                            NORTHMOST,
                            place.lat()))); // About the middle, so that a site on the 180th meridian stays in one
            // piece.
            columns.accept(side * (middle.lon() + Math.IEEEremainder(place.lon() - middle.lon(), 360) + 180) / 360);
            rows.accept(side * (1 - Math.log(Math.tan(lat) + 1 / Math.cos(lat)) / Math.PI) / 2);
        }
        return IntStream.rangeClosed((int) rows.getMin(), (int) rows.getMax())
                .boxed()
                .flatMap(row -> IntStream.rangeClosed(
                                (int) Math.floor(columns.getMin()), (int) Math.floor(columns.getMax()))
                        .mapToObj(column -> new Tile(zoom, Math.floorMod(column, side), row)))
                .limit(MOST_IN_SIGHT)
                .toList();
    }

    /** A place in it, as shares of its side from the top left corner. */
    public Earth.Place place(double right, double down) {
        double side = 1 << zoom;
        return new Earth.Place(
                Math.toDegrees(Math.atan(Math.sinh(Math.PI * (1 - 2 * (y + down) / side)))),
                360 * (x + right) / side - 180);
    }

    /** The tile of half the detail in which this one lies. */
    public Optional<Tile> parent() {
        return zoom == 0 ? Optional.empty() : Optional.of(new Tile(zoom - 1, x / 2, y / 2));
    }

    String path() {
        return zoom + "/" + x + "/" + y;
    }
}
