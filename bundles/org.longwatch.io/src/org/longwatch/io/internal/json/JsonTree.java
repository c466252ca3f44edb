package org.longwatch.io.internal.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.longwatch.io.format.Problems;
import org.longwatch.model.internal.settings.ValueType;
import org.longwatch.text.Words;

/**
 * JSON of no known shape. A value is a string, a {@link Literal}, a list or a map; those that are null are left out of
 * maps.
 */
public final class JsonTree {

    /** A number or a truth value, as it is written, so that an id such as 1e5 stays what it is. */
    public record Literal(String text) {

        /** NaN if it is no number. */
        public double number() {
            return ValueType.decimal(text).orElse(Double.NaN);
        }

        @Override
        public String toString() {
            return text;
        }
    }

    private JsonTree() {}

    /** Reads the value on whose first token the parser stands. The parser limits the depth. */
    public static Object read(JsonParser parser, Problems problems) throws IOException {

        JsonToken token = parser.currentToken();
        if (token == JsonToken.START_ARRAY) {
            List<Object> items = new ArrayList<>();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                items.add(read(parser, problems));
            }
            return items;
        }
        if (token == JsonToken.START_OBJECT) {
            Map<String, Object> members = new LinkedHashMap<>();
            while (parser.nextToken() != JsonToken.END_OBJECT) {
                String name = parser.currentName();
                parser.nextToken();
                if (members.put(name, read(parser, problems)) != null) {
                    problems.add("twice", Json.line(parser), Words.quote(name) + " is given twice");
                }
            }
            members.values().removeIf(Objects::isNull);
            return members;
        }
        if (token == JsonToken.VALUE_NULL) {
            return null;
        }
        return token == JsonToken.VALUE_STRING ? parser.getText() : new Literal(parser.getText());
    }
}
