package org.longwatch.model.internal.changes;

import java.util.ArrayList;
import java.util.List;
import org.longwatch.model.internal.geometry.Area;
import org.longwatch.model.internal.geometry.Rounding;
import org.longwatch.model.internal.geometry.Spot;
import org.longwatch.text.Words;

/** Sensors in rows and columns, a spacing apart and centred in an area. */
public record SensorGrid(Area area, double spacing) {

    public static final int MOST_SENSORS = 100_000;

    /** Throws {@link IllegalArgumentException}, with a message for the user, if the grid cannot be made. */
    public SensorGrid {
        if (!(spacing > 0)) {
            throw new IllegalArgumentException("The spacing must be more than 0 m.");
        }
        if (fitting(area.width(), spacing) * fitting(area.height(), spacing) > MOST_SENSORS) {
            throw new IllegalArgumentException(
                    "That is more than " + Words.count(MOST_SENSORS, "sensor") + ". Choose a wider spacing.");
        }
    }

    public int columns() {
        return (int) fitting(area.width(), spacing);
    }

    public int rows() {
        return (int) fitting(area.height(), spacing);
    }

    public List<Spot> spots() {
        double precision = Math.pow(10, Math.floor(Math.log10(spacing)) - 3);
        double west = area.centre().x() - spacing * (columns() - 1) / 2;
        double south = area.centre().y() - spacing * (rows() - 1) / 2;
        List<Spot> spots = new ArrayList<>();
        for (int row = 0; row < rows(); row++) {
            for (int column = 0; column < columns(); column++) {
                spots.add(new Spot(
                        Rounding.snap(west + column * spacing, precision),
                        Rounding.snap(south + row * spacing, precision)));
            }
        }
        return spots;
    }

    private static double fitting(double length, double spacing) {
        return Math.floor(length / spacing + 1e-9) + 1;
    }
}
