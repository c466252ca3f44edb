package org.longwatch.model.internal.geometry;

import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import org.longwatch.model.Origin;

/**
 * The azimuthal equidistant projection of the WGS 84 ellipsoid about an origin, with +x east and +y north. Distances
 * from the origin are exact; any others are too long by at most (d / 6371 km)^2 / 6, at a distance d from it.
 */
public record Projection(double lat, double lon) {

    /** Within this distance of the origin, distances are true to 0.07%. */
    public static final double REACH_METRES = 400_000;

    public static Projection about(Origin origin) {
        return new Projection(origin.getLat(), origin.getLon());
    }

    /** {x, y}, to the micrometre, past which the digits are noise. */
    public double[] toMetres(double longitude, double latitude) {
        GeodesicData line = Geodesic.WGS84.Inverse(lat, lon, latitude, longitude);
        double bearing = Math.toRadians(line.azi1);
        return new double[] {
            round(line.s12 * StrictMath.sin(bearing), 1e6), round(line.s12 * StrictMath.cos(bearing), 1e6)
        };
    }

    /** {longitude, latitude}, to about ten micrometres. */
    public double[] toDegrees(double x, double y) {
        GeodesicData line =
                Geodesic.WGS84.Direct(lat, lon, Math.toDegrees(StrictMath.atan2(x, y)), StrictMath.hypot(x, y));
        return new double[] {round(line.lon2, 1e10), round(line.lat2, 1e10)};
    }

    private static double round(double value, double scale) {
        return Math.rint(value * scale) / scale + 0.0;
    }
}
