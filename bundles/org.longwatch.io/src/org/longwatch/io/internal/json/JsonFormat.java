package org.longwatch.io.internal.json;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.longwatch.io.format.FileFormat;
import org.longwatch.io.format.Input;
import org.longwatch.io.format.Problems;
import org.longwatch.io.internal.Contents;
import org.osgi.service.component.annotations.Component;

/** The JSON files {@code longwatch-network/1} and {@code longwatch-plan/1}. */
@Component(service = FileFormat.class)
public final class JsonFormat implements FileFormat {

    /** The value of the field "format". */
    public static String marker(EClass root) {
        return "longwatch-" + Contents.noun(root) + "/1";
    }

    /** Whether a file is GeoJSON, by its start or else by its name. */
    public static boolean isGeoJson(Input input) {
        String head = input.head();
        if (head.contains("\"longwatch-network/") || head.contains("\"longwatch-plan/")) {
            return head.contains("\"longwatch\"") && head.contains("\"FeatureCollection\"");
        }
        // A list of records may have coordinates too.
        boolean hasGeometry = head.contains("\"coordinates\"")
                && (head.matches("(?s).*\"(Feature|features|geometries)\".*") || !head.matches("(?s).*\\[\\s*+\\{.*"));
        return head.startsWith("{") && (head.contains("\"FeatureCollection\"") || hasGeometry)
                || "geojson".equals(input.extension()) && !head.startsWith("<");
    }

    @Override
    public String extension() {
        return "json";
    }

    @Override
    public boolean recognises(Input input) {
        return input.head().startsWith("{") && !isGeoJson(input);
    }

    @Override
    public EObject read(Input input, EClass wanted, Problems problems) throws IOException {
        return Json.read(input, problems, parser -> new JsonReader(parser, wanted, problems).read());
    }

    @Override
    public void write(EObject root, OutputStream out) throws IOException {
        try (JsonGenerator json = Json.generator(out)) {
            json.writeStartObject();
            json.writeStringField("format", marker(root.eClass()));
            new JsonWriter(json).fields(root, feature -> true);
            json.writeEndObject();
        }
    }
}
