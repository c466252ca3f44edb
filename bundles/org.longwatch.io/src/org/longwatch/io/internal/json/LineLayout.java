package org.longwatch.io.internal.json;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import java.io.IOException;

/** One line for each node, duty or price, so that a file reads as a table and a change shows as one line of a diff. */
final class LineLayout extends MinimalPrettyPrinter {

    private static final long serialVersionUID = 1L;

    @Override
    public void beforeObjectEntries(JsonGenerator json) throws IOException {
        separate(json, "");
    }

    @Override
    public void beforeArrayValues(JsonGenerator json) throws IOException {
        separate(json, "");
    }

    @Override
    public void writeObjectFieldValueSeparator(JsonGenerator json) throws IOException {
        json.writeRaw(": ");
    }

    @Override
    public void writeObjectEntrySeparator(JsonGenerator json) throws IOException {
        json.writeRaw(',');
        separate(json, " ");
    }

    @Override
    public void writeArrayValueSeparator(JsonGenerator json) throws IOException {
        writeObjectEntrySeparator(json);
    }

    @Override
    public void writeEndObject(JsonGenerator json, int entries) throws IOException {
        end(json, entries, json.getOutputContext().getParent().inRoot() ? "}\n" : "}");
    }

    @Override
    public void writeEndArray(JsonGenerator json, int values) throws IOException {
        end(json, values, "]");
    }

    private static void separate(JsonGenerator json, String onOneLine) throws IOException {
        int indent = indent(json.getOutputContext());
        json.writeRaw(indent == 0 ? onOneLine : indent == 1 ? "\n  " : "\n    ");
    }

    private static void end(JsonGenerator json, int items, String bracket) throws IOException {
        int indent = indent(json.getOutputContext());
        if (indent > 0 && items > 0) {
            json.writeRaw(indent == 1 ? "\n" : "\n  ");
        }
        json.writeRaw(bracket);
    }

    /** 0 for a list or an object that stays on one line. */
    private static int indent(JsonStreamContext context) {
        int depth = context.getNestingDepth();
        if (depth == 1) {
            return 1;
        }
        boolean isTable = depth == 2 && context.inArray()
                || depth == 3 && "energyPrices".equals(context.getParent().getCurrentName());
        return isTable || depth == 3 && context.inArray() && isInDesign(context) ? 2 : 0;
    }

    private static boolean isInDesign(JsonStreamContext list) {
        return "design".equals(list.getParent().getParent().getCurrentName());
    }
}
