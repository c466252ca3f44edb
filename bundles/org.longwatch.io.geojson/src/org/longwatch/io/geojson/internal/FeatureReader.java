package org.longwatch.io.geojson.internal;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.longwatch.io.FileException;
import org.longwatch.io.Source;
import org.longwatch.io.format.Input;
import org.longwatch.io.format.Problems;
import org.longwatch.io.format.Table;
import org.longwatch.io.importing.internal.layer.Coordinates;
import org.longwatch.io.importing.internal.layer.Feature;
import org.longwatch.io.importing.internal.layer.FeatureTable;
import org.longwatch.io.internal.json.Json;
import org.longwatch.io.internal.json.JsonReader;
import org.longwatch.io.internal.json.JsonTree;
import org.longwatch.model.LongwatchPackage;
import org.longwatch.model.Network;

/** Reads a FeatureCollection, a lone Feature or a bare geometry. Only one feature at a time is held as a tree. */
final class FeatureReader {

    /**
     * A GeoJSON file.
     *
     * @param network the foreign member, if Longwatch wrote the file: a network without its nodes and walls
     * @param system the member {@code crs}, as text
     */
    record Collection(List<Feature> features, Optional<Network> network, Optional<String> system) {

        Table table(Source source, Problems problems) throws FileException {
            Supplier<Optional<Coordinates>> stated = () -> system.map(FeatureReader::coordinates);
            return FeatureTable.of(features, Coordinates.of(source, stated, features, problems), source, problems);
        }
    }

    /** As in EPSG:32632, urn:ogc:def:crs:EPSG:6.6:32632, a URL of OGC's, or the "code" of the oldest form. */
    private static final Pattern EPSG_CODE = Pattern.compile("(?i)(?:EPSG[:/]+(?:[\\d.]{1,9}[:/])?|code=)(\\d{4,6})");

    private final JsonParser parser;
    private final Problems problems;
    private final List<Feature> features = new ArrayList<>();
    private Optional<Network> network = Optional.empty();

    private FeatureReader(JsonParser parser, Problems problems) {
        this.parser = parser;
        this.problems = problems;
    }

    private static Coordinates coordinates(String member) {
        Matcher code = EPSG_CODE.matcher(member.replace("CRS84", "EPSG:4326"));
        if (!code.find()) {
            throw new IllegalArgumentException("the member \"crs\" names no EPSG code; name the coordinate system");
        }
        return Coordinates.named(code.group(1));
    }

    static Collection read(Input input, Problems problems) throws IOException {
        return Json.read(input, problems, parser -> new FeatureReader(parser, problems).read());
    }

    private Collection read() throws IOException {
        int line = Json.line(parser);
        Map<String, Object> root = new LinkedHashMap<>();
        boolean isObject = parser.currentToken() == JsonToken.START_OBJECT;
        boolean hasFeatures = false;
        while (isObject && parser.nextToken() != JsonToken.END_OBJECT) {
            String name = parser.currentName();
            if (parser.nextToken() == JsonToken.START_ARRAY && "features".equals(name)) {
                hasFeatures = true;
                while (parser.nextToken() != JsonToken.END_ARRAY) {
                    add(Json.line(parser), JsonTree.read(parser, problems));
                }
            } else if (GeoJsonWriter.MEMBER.equals(name)) {
                network = Optional.of(
                        (Network) new JsonReader(parser, LongwatchPackage.Literals.NETWORK, problems).read());
            } else {
                root.put(name, JsonTree.read(parser, problems));
            }
        }
        if (root.containsKey("geometry") || root.containsKey("coordinates") || root.containsKey("geometries")) {
            add(line, root.containsKey("geometry") ? root : Map.of("geometry", root));
        } else if (!hasFeatures) {
            throw problems.fatal(line, "this is not GeoJSON: it has no list of \"features\"");
        }
        return new Collection(
                features, network, Optional.ofNullable(root.get("crs")).map(Object::toString));
    }

    private void add(int line, Object tree) throws IOException {
        if (!(tree instanceof Map<?, ?> members)) {
            problems.add("feature", line, "a feature must be an object, {...}");
            return;
        }
        Map<?, ?> properties = members.get("properties") instanceof Map<?, ?> given ? given : Map.of();
        Feature feature = new Feature(line, Objects.toString(members.get("id"), ""), properties);
        try {
            if (members.get("geometry") != null) {
                Geometry.addTo(feature, members.get("geometry"));
            }
            feature.addTo(features, problems);
        } catch (Geometry.MalformedException e) {
            problems.add(e.getMessage(), line, e.getMessage());
        }
    }
}
