package org.longwatch.io.importing.internal.layer;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.CoordinateTransform;
import org.locationtech.proj4j.CoordinateTransformFactory;
import org.locationtech.proj4j.ProjCoordinate;
import org.longwatch.io.FileException;
import org.longwatch.io.Source;
import org.longwatch.io.format.Problems;
import org.longwatch.model.Finding;
import org.longwatch.model.Remedy;
import org.longwatch.model.internal.geometry.Projection;
import org.longwatch.text.Measure;
import org.longwatch.text.Words;

/**
 * What the two numbers of a position mean. A system that is not known is an {@link IllegalArgumentException} with a
 * message for the user.
 *
 * @param onEarth whether they lead to longitude and latitude in WGS 84, and not to metres on a plan
 * @param convert gives those two, which are NaN where the system has no such place; and keeps a height
 * @param notes what the user should know of that
 */
public record Coordinates(boolean onEarth, UnaryOperator<double[]> convert, List<Finding> notes) {

    static final Coordinates DEGREES = new Coordinates(true, position -> position, List.of());

    static final Pattern SCALE = Pattern.compile("1\\s*:\\s*([1-9]\\d{0,6})");
    private static final Pattern CODE = Pattern.compile("(?i)(?:EPSG:+)?(\\d{4,6})");
    /** The library takes the polyconic on a sphere, and ignores Mercator's standard parallel: kilometres off. */
    private static final Pattern MISPLACED =
            Pattern.compile("\\+proj=poly\\b|^(?=.*\\+proj=merc\\b).*\\+lat_ts=-?[0.]*[1-9]");
    /** No site spans more degrees than this. */
    static final double WIDEST = 2 * Projection.REACH_METRES / 111_000;
    /** Few sites span more degrees than this, and every room spans more metres. */
    private static final double WIDE = 0.5;

    /** Those that the user names. The scale of a PDF says nothing of the files beside it. */
    public static Optional<Coordinates> givenFor(Source source) {
        return source.coordinates()
                .filter(name -> !SCALE.matcher(name.strip()).matches())
                .map(Coordinates::named);
    }

    /** By an EPSG code, or by the unit of a plan. */
    public static Coordinates named(String name) {
        Matcher code = CODE.matcher(name.strip());
        if (!code.matches()) {
            return Measure.LENGTH
                    .unit(name.strip())
                    .map(unit -> plan(unit.factor().doubleValue()))
                    .orElseThrow(() -> new IllegalArgumentException(
                            Words.quote(name) + " is neither an EPSG code nor a unit of length"));
        }
        return code.group(1).matches("4326|4979|4258|4269")
                ? DEGREES
                : projected("EPSG:" + code.group(1), systems -> systems.createFromName("EPSG:" + code.group(1)));
    }

    /** What the user says; else what the file states; else degrees, if they can be. */
    public static Coordinates of(
            Source source, Supplier<Optional<Coordinates>> stated, List<Feature> features, Problems problems)
            throws FileException {
        try {
            return givenFor(source).or(stated).orElseGet(() -> assumed(source, features));
        } catch (IllegalArgumentException e) {
            throw refusal(e, problems);
        }
    }

    public static FileException refusal(IllegalArgumentException cause, Problems problems) {
        problems.add("coordinates", 0, Finding.refusal(cause.getMessage(), Remedy.Action.GIVE_PROJECTION));
        return problems.refusal();
    }

    static Coordinates plan(double metres) {
        return new Coordinates(
                false,
                position -> Arrays.stream(position)
                        .map(length -> Math.rint(length * metres * 1e6) / 1e6)
                        .toArray(),
                List.of());
    }

    static Coordinates projected(String name, Function<CRSFactory, CoordinateReferenceSystem> definition) {
        CoordinateTransform transform;
        try {
            CRSFactory systems = new CRSFactory();
            CoordinateReferenceSystem own = definition.apply(systems);
            if (MISPLACED.matcher(own.getParameterString()).find()) {
                throw new UnsupportedOperationException(name);
            }
            transform = new CoordinateTransformFactory()
                    .createTransform(own, systems.createFromParameters("WGS 84", "+proj=longlat +datum=WGS84"));
        } catch (RuntimeException e) {
            throw new IllegalArgumentException(
                    "the coordinate system " + Words.quote(name)
                            + " is not known; name it, or export the layer in WGS 84",
                    e);
        }
        return new Coordinates(
                true,
                position -> toDegrees(transform, position),
                List.of(Finding.of("the coordinates are in " + Words.quote(name))));
    }

    Coordinates with(Finding note) {
        return new Coordinates(
                onEarth, convert, Stream.concat(notes.stream(), Stream.of(note)).toList());
    }

    private static double[] toDegrees(CoordinateTransform transform, double[] position) {
        double[] degrees = position.clone();
        try {
            // The library brings a longitude into range by repeated subtraction, which a huge one would never finish.
            ProjCoordinate place = Math.abs(position[0]) + Math.abs(position[1]) < 1e9
                    ? transform.transform(new ProjCoordinate(position[0], position[1]), new ProjCoordinate())
                    : new ProjCoordinate(Double.NaN, Double.NaN);
            degrees[0] = place.x;
            degrees[1] = place.y;
        } catch (RuntimeException outside) {
            Arrays.fill(degrees, 0, 2, Double.NaN);
        }
        return degrees;
    }

    /** A few positions far from the others are stray rows, which are reported as such; so the middle half decides. */
    private static Coordinates assumed(Source source, List<Feature> features) {
        double span = 0;
        double farthest = 0;
        boolean isCoarse = true;
        for (int axis = 0; axis < 2; axis++) {
            int along = axis;
            double[] values = features.stream()
                    .flatMap(Feature::positions)
                    .mapToDouble(position -> position[along])
                    .sorted()
                    .toArray();
            if (values.length == 0) {
                return DEGREES;
            }
            double middle = values[values.length - 1 - values.length / 4] - values[values.length / 4];
            span = Math.max(span, axis == 0 && middle > 360 - WIDEST ? Math.abs(360 - middle) : middle);
            farthest = Math.max(farthest, Math.abs(values[values.length / 2]));
            isCoarse &= Arrays.stream(values).allMatch(value -> Math.rint(value * 1000) / 1000 == value);
        }
        // Among fewer than four, a stray one cannot be told from the others.
        boolean isTooWide =
                span > WIDEST && features.stream().flatMap(Feature::positions).count() >= 4;
        if (farthest > 180 || isCoarse && span > 1 || isTooWide) {
            return source.lengthUnit()
                    .map(Coordinates::named)
                    .orElseThrow(() -> new IllegalArgumentException(
                            "the coordinates are not the longitudes and latitudes of one site; say"
                                    + " that they are metres, or name their system"));
        }
        return span < WIDE
                ? DEGREES
                : DEGREES.with(Finding.of("it was read as longitude and latitude, which puts its places tens of"
                                + " kilometres apart or more; if they are metres, say so")
                        .as(Finding.Kind.WARNING)
                        .with(Remedy.Action.GIVE_PROJECTION));
    }
}
