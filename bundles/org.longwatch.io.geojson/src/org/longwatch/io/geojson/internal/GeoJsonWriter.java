package org.longwatch.io.geojson.internal;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.longwatch.io.FileException;
import org.longwatch.io.Problem;
import org.longwatch.io.internal.Decimals;
import org.longwatch.io.internal.json.Json;
import org.longwatch.io.internal.json.JsonFormat;
import org.longwatch.io.internal.json.JsonWriter;
import org.longwatch.model.Finding;
import org.longwatch.model.LongwatchPackage.Literals;
import org.longwatch.model.Network;
import org.longwatch.model.Node;
import org.longwatch.model.Origin;
import org.longwatch.model.Sensor;
import org.longwatch.model.Wall;
import org.longwatch.model.internal.geometry.Earth;
import org.longwatch.model.internal.geometry.Projection;

/**
 * Writes a network as a FeatureCollection of RFC 7946: nodes as points and walls as lines, with their fields as
 * properties. What has no place on a map goes in the foreign member "longwatch", so that the file reads back whole.
 */
public final class GeoJsonWriter {

    static final Finding NO_ORIGIN = Earth.lackedBy("GeoJSON");
    static final String MEMBER = "longwatch";
    static final List<String> KINDS = List.of("baseStation", "sensor", "target", "wall");
    static final List<EStructuralFeature> LISTS = List.of(
            Literals.NETWORK__BASE_STATIONS,
            Literals.NETWORK__SENSORS,
            Literals.NETWORK__TARGETS,
            Literals.NETWORK__WALLS);

    /** What an export adds. A reader ignores properties that it does not know, and the kinds "route" and "watch". */
    public interface Extras {

        Extras NONE = new Extras() {};

        /** Adds fields to the open properties of a sensor. */
        default void sensorProperties(Sensor sensor, JsonGenerator json) throws IOException {}

        /** Adds objects to the open list of features. */
        default void moreFeatures(GeoJsonWriter writer, JsonGenerator json) throws IOException {}
    }

    private final JsonGenerator json;
    private final Projection projection;

    private GeoJsonWriter(JsonGenerator json, Projection projection) {
        this.json = json;
        this.projection = projection;
    }

    /** Refuses a network that has no origin. */
    public static void write(Network network, OutputStream out, Extras extras) throws IOException {
        Origin origin = network.getOrigin();
        if (origin == null || !origin.isSetLat() || !origin.isSetLon() || Math.abs(origin.getLat()) > 90) {
            throw new FileException(List.of(new Problem("", 0, NO_ORIGIN)));
        }
        try (JsonGenerator json = Json.generator(out)) {
            new GeoJsonWriter(json, Projection.about(origin)).collection(network, extras);
        }
    }

    /** Writes the geometry of a line through points, each {x, y}. */
    public void line(List<double[]> metres) throws IOException {
        List<List<double[]>> parts = Antimeridian.cut(metres.stream()
                .map(point -> projection.toDegrees(point[0], point[1]))
                .toList());
        if (parts.size() == 1) {
            startGeometry("LineString");
            positions(parts.get(0));
        } else {
            startGeometry("MultiLineString");
            json.writeStartArray();
            for (List<double[]> part : parts) {
                positions(part);
            }
            json.writeEndArray();
        }
        json.writeEndObject();
    }

    private void positions(List<double[]> line) throws IOException {
        json.writeStartArray();
        for (double[] point : line) {
            position(point);
        }
        json.writeEndArray();
    }

    private void position(double[] point) throws IOException {
        json.writeStartArray();
        for (double degrees : point) {
            json.writeNumber(Decimals.of(degrees));
        }
        json.writeEndArray();
    }

    private void collection(Network network, Extras extras) throws IOException {
        json.writeStartObject();
        json.writeStringField("type", "FeatureCollection");
        json.writeObjectFieldStart(MEMBER);
        json.writeStringField("format", JsonFormat.marker(Literals.NETWORK));
        new JsonWriter(json).fields(network, feature -> !LISTS.contains(feature));
        json.writeEndObject();
        json.writeArrayFieldStart("features");
        for (int kind = 0; kind < KINDS.size(); kind++) {
            for (Object item : (List<?>) network.eGet(LISTS.get(kind))) {
                feature((EObject) item, KINDS.get(kind), extras);
            }
        }
        extras.moreFeatures(this, json);
        json.writeEndArray();
        json.writeEndObject();
    }

    private void feature(EObject object, String kind, Extras extras) throws IOException {
        json.writeStartObject();
        json.writeStringField("type", "Feature");
        json.writeObjectFieldStart("properties");
        json.writeStringField("kind", kind);
        new JsonWriter(json).fields(object, feature -> true);
        if (object instanceof Sensor sensor) {
            extras.sensorProperties(sensor, json);
        }
        json.writeEndObject();
        json.writeFieldName("geometry");
        if (object instanceof Node node && node.isSetX() && node.isSetY()) {
            startGeometry("Point");
            position(projection.toDegrees(node.getX(), node.getY()));
            json.writeEndObject();
        } else if (object instanceof Wall wall && wall.getPoints().size() > 1) {
            line(wall.getPoints().stream()
                    .map(point -> new double[] {point.getX(), point.getY()})
                    .toList());
        } else {
            json.writeNull();
        }
        json.writeEndObject();
    }

    private void startGeometry(String type) throws IOException {
        json.writeStartObject();
        json.writeStringField("type", type);
        json.writeFieldName("coordinates");
    }
}
