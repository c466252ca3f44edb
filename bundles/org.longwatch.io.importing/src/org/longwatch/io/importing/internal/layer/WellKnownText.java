package org.longwatch.io.importing.internal.layer;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.longwatch.io.importing.internal.columns.Heading;
import org.longwatch.model.Finding;
import org.longwatch.model.Remedy;
import org.longwatch.model.internal.settings.ValueType;
import org.longwatch.text.Numbers;

/**
 * The coordinate system in a {@code .prj} file, in the first version of OGC's well-known text and in Esri's form of it.
 */
final class WellKnownText {

    private static final String NUMBER = "\\s*([-+]?[\\d.]{1,30}(?:[eE][-+]?\\d{1,2})?)\\s*";
    private static final Pattern OWN_CODE = Pattern.compile("(?:AUTHORITY|ID)\\[\"EPSG\",\\s*\"?(\\d+)\"?]\\s*]\\s*$");
    private static final Pattern ELLIPSOID = Pattern.compile("SPHEROID\\[\"[^\"]*\"," + NUMBER + "," + NUMBER);
    private static final Pattern SHIFT = Pattern.compile("TOWGS84\\[([-+\\d., ]{5,200})]");
    private static final Map<String, String> METHODS = Map.of(
            "transversemercator|gausskruger", "tmerc",
            "lambertconformalconic(1sp|2sp)?", "lcc",
            "mercator(1sp|2sp|auxiliarysphere)?", "merc",
            "albers(conicequalarea)?", "aea",
            "lambertazimuthalequalarea", "laea",
            "(double|oblique)stereographic", "sterea",
            "hotineobliquemercatorazimuthcenter", "somerc",
            "cassini(soldner)?", "cass");
    private static final Map<String, String> PARAMETERS = Map.of(
            "falseeasting",
            "x_0",
            "falsenorthing",
            "y_0",
            "centralmeridian",
            "lon_0",
            "longitudeofcenter",
            "lon_0",
            "latitudeoforigin",
            "lat_0",
            "latitudeofcenter",
            "lat_0",
            "scalefactor",
            "k_0",
            "standardparallel1",
            "lat_1",
            "standardparallel2",
            "lat_2",
            "azimuth",
            "alpha");

    private WellKnownText() {}

    static Coordinates read(String text) {
        Matcher code = OWN_CODE.matcher(text);
        if (code.find()) {
            return Coordinates.named(code.group(1));
        }
        List<Double> units = List.copyOf(figures(text, "UNIT").values());
        String name = text.replaceFirst("(?s)[^\"]*\"([^\"]{0,200})\".*|.*", "$1");
        if (text.strip().startsWith("LOCAL_CS") && !units.isEmpty()) {
            return Coordinates.plan(units.get(0));
        }
        Matcher ellipsoid = ELLIPSOID.matcher(text);
        Matcher shift = SHIFT.matcher(text);
        boolean hasEllipsoid = ellipsoid.find();
        boolean isShifted = shift.find();
        Coordinates found = Coordinates.projected(
                name,
                systems -> systems.createFromParameters(
                        name,
                        projection(text, units) + " +a=" + ellipsoid.group(1)
                                + " +b=" + polarRadius(ellipsoid, text.contains("Auxiliary_Sphere"))
                                + (isShifted ? " +towgs84=" + shift.group(1).replace(" ", "") : "")));
        return isShifted || hasEllipsoid && ellipsoid.group(1).matches("6378137(\\.0*)?")
                ? found
                : found.with(Finding.of("its datum is not tied to WGS 84: distances hold, but the whole site may lie"
                                + " some hundred metres off until you give its EPSG code")
                        .as(Finding.Kind.WARNING)
                        .with(Remedy.Action.GIVE_PROJECTION));
    }

    /** A flattening of 1/0 stands for a sphere. */
    private static double polarRadius(Matcher ellipsoid, boolean onSphere) {
        double inverse = Double.parseDouble(ellipsoid.group(2));
        return Double.parseDouble(ellipsoid.group(1)) * (onSphere || inverse == 0 ? 1 : 1 - 1 / inverse);
    }

    /** Throws for whatever it cannot state truly. */
    private static String projection(String text, List<Double> units) {
        if (Math.abs(Math.toDegrees(units.get(0)) - 1) > 1e-9
                || figures(text, "PRIMEM").values().stream().anyMatch(meridian -> meridian != 0)) {
            throw new IllegalArgumentException("its angles are not degrees from Greenwich");
        }
        if (text.strip().startsWith("GEOGCS")) {
            return "+proj=longlat";
        }
        String method = Heading.plain(text.replaceFirst("(?s).*?PROJECTION\\[\"([^\"]*)\".*", "$1"));
        String id = METHODS.get(
                METHODS.keySet().stream().filter(method::matches).findAny().orElseThrow());
        double metres = units.get(1);
        Map<String, Double> values = new TreeMap<>();
        figures(text, "PARAMETER")
                .forEach((parameter, value) -> Optional.ofNullable(PARAMETERS.get(parameter))
                        .ifPresent(key -> values.put(key, parameter.startsWith("false") ? value * metres : value)));
        if ("somerc".equals(id) && values.remove("alpha") != 90
                || values.values().stream().anyMatch(value -> Math.abs(value) > 1e9)) {
            throw new IllegalArgumentException("it is oblique, or out of range");
        }
        if ("merc".equals(id)) {
            values.put("lat_ts", values.getOrDefault("lat_1", 0.0));
        } else if ("lcc".equals(id)) {
            values.putIfAbsent("lat_1", values.get("lat_0"));
        }
        return values.entrySet().stream()
                .map(value -> " +" + value.getKey() + "=" + Numbers.plain(value.getValue()))
                .collect(Collectors.joining("", "+proj=" + id + " +to_meter=" + metres, ""));
    }

    /** The named numbers under a keyword, in their order. */
    private static Map<String, Double> figures(String text, String keyword) {
        Map<String, Double> figures = new LinkedHashMap<>();
        Pattern.compile(keyword + "\\[\"([^\"]*)\"," + NUMBER)
                .matcher(text)
                .results()
                .forEach(found -> figures.put(
                        Heading.plain(found.group(1)),
                        ValueType.decimal(found.group(2)).orElse(Double.POSITIVE_INFINITY)));
        return figures;
    }
}
