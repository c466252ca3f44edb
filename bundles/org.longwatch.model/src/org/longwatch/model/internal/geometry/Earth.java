package org.longwatch.model.internal.geometry;

import java.util.Locale;
import java.util.Optional;
import org.longwatch.model.Finding;
import org.longwatch.model.Network;
import org.longwatch.model.Remedy;

/** Where the map of a network with an origin lies on the Earth. */
public record Earth(Projection projection) {

    /** Degrees in WGS 84. */
    public record Place(double lat, double lon) {
        @Override
        public String toString() {
            return degrees(Math.abs(lat))
                    + (lat < 0 ? "° S, " : "° N, ")
                    + degrees(Math.abs(lon))
                    + (lon < 0 ? "° W" : "° E");
        }
    }

    public static Optional<Earth> of(Network network) {
        return Optional.ofNullable(network.getOrigin())
                .filter(origin -> origin.isSetLat() && origin.isSetLon() && Math.abs(origin.getLat()) <= 90)
                .map(origin -> new Earth(Projection.about(origin)));
    }

    /** To about ten centimetres. */
    public static String degrees(double value) {
        return String.format(Locale.ROOT, "%.6f", value);
    }

    public Place placeOf(Spot spot) {
        double[] degrees = projection.toDegrees(spot.x(), spot.y());
        return new Place(degrees[1], degrees[0]);
    }

    public Spot spotOf(Place place) {
        double[] metres = projection.toMetres(place.lon(), place.lat());
        return new Spot(metres[0], metres[1]);
    }

    /** Why a format cannot hold a network that has no origin. */
    public static Finding lackedBy(String format) {
        return Finding.refusal(
                format + " is in longitude and latitude, so the network needs an origin on the Earth",
                Remedy.Action.SET_ORIGIN);
    }
}
