package org.longwatch.io.importing.internal.assembly;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import org.longwatch.io.Problem;
import org.longwatch.io.format.Problems;
import org.longwatch.model.Finding;
import org.longwatch.model.LongwatchFactory;
import org.longwatch.model.Network;
import org.longwatch.model.Origin;
import org.longwatch.model.Remedy;
import org.longwatch.model.internal.geometry.Projection;

/** Holds back what is given in longitude and latitude until all of it is known, and with it the origin. */
final class GeographicPlaces {

    private static final double METRES_IN_A_DEGREE = 111_000;

    private record Place(String file, int line, double lon, double lat, Consumer<double[]> inMetres) {}

    private final Problems problems;
    private final List<Place> places = new ArrayList<>();
    private final List<String> filesInMetres = new ArrayList<>();

    GeographicPlaces(Problems problems) {
        this.problems = problems;
    }

    /** The consumer gets {x, y} later. */
    void add(String file, int line, double lon, double lat, Consumer<double[]> inMetres) {
        if (Math.abs(lat) <= 90 && Math.abs(lon) <= 180) {
            places.add(new Place(file, line, lon, lat, inMetres));
            return;
        }
        String cause = "latitude " + lat + " and longitude " + lon + " are not on the Earth; they may be swapped, "
                + "or in a projected system rather than WGS 84";
        problems.add("globe", new Problem(file, line, cause));
        inMetres.accept(new double[2]);
    }

    void addFileInMetres(String file) {
        filesInMetres.add(file);
    }

    /** Projects about the origin of the network, which is the middle of the places if it has none. */
    void project(Network network, List<Finding> notes) {
        if (places.isEmpty()) {
            return;
        }
        if (network.getOrigin() == null) {
            network.setOrigin(middle());
            String cause = "this is in x and y, and " + places.get(0).file()
                    + " is in latitude and longitude; say where x = y = 0 lies";
            filesInMetres.forEach(file ->
                    problems.add("mixed", new Problem(file, 0, Finding.refusal(cause, Remedy.Action.SET_ORIGIN))));
        }
        Projection projection = Projection.about(network.getOrigin());
        String origin = projection.lat() + "," + projection.lon();
        notes.add(
                Finding.of("Latitudes and longitudes are projected to metres east and north of the origin, " + origin));
        for (Place place : places) {
            double[] metres = projection.toMetres(place.lon(), place.lat());
            double distance = Math.hypot(metres[0], metres[1]);
            if (distance > Projection.REACH_METRES) {
                String cause = String.format(
                        Locale.ROOT,
                        "%s,%s is %.0f km from the origin, %s, and a site may reach %.0f km; check this position, "
                                + "or the origin",
                        place.lat(),
                        place.lon(),
                        distance / 1000,
                        origin,
                        Projection.REACH_METRES / 1000);
                problems.add(
                        "far",
                        new Problem(place.file(), place.line(), Finding.refusal(cause, Remedy.Action.SET_ORIGIN)));
            }
            place.inMetres().accept(metres);
        }
    }

    /** The middle of the span, which neither a stray row at 0,0 nor the 180th meridian can pull away from the site. */
    private Origin middle() {
        Projection fromMedian = new Projection(median(Place::lat), median(Place::lon));
        DoubleSummaryStatistics north = new DoubleSummaryStatistics();
        DoubleSummaryStatistics east = new DoubleSummaryStatistics();
        for (Place place : places) {
            double up = place.lat() - fromMedian.lat();
            double across = Math.IEEEremainder(place.lon() - fromMedian.lon(), 360);
            if (Math.hypot(up, across * Math.cos(Math.toRadians(place.lat()))) * METRES_IN_A_DEGREE
                    <= 2 * Projection.REACH_METRES) {
                north.accept(up);
                east.accept(across);
            }
        }
        Origin origin = LongwatchFactory.eINSTANCE.createOrigin();
        origin.setLat(shifted(fromMedian.lat(), north));
        origin.setLon(shifted(fromMedian.lon(), east));
        return origin;
    }

    private static double shifted(double degrees, DoubleSummaryStatistics span) {
        double shift = span.getCount() == 0 ? 0 : (span.getMin() + span.getMax()) / 2;
        return Math.rint(Math.IEEEremainder(degrees + shift, 360) * 1e9) / 1e9;
    }

    private double median(ToDoubleFunction<Place> coordinate) {
        return places.stream().mapToDouble(coordinate).sorted().toArray()[places.size() / 2];
    }
}
