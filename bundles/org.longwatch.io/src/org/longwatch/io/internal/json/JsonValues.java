package org.longwatch.io.internal.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.Base64;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.longwatch.io.format.Problems;
import org.longwatch.model.LongwatchPackage.Literals;
import org.longwatch.model.Node;
import org.longwatch.model.internal.settings.ValueType;
import org.longwatch.text.Words;

/** Takes the value at which a parser stands. A value of the wrong kind is a problem, and is skipped. */
final class JsonValues {

    private final JsonParser parser;
    private final Problems problems;

    JsonValues(JsonParser parser, Problems problems) {
        this.parser = parser;
        this.problems = problems;
    }

    void read(EObject object, EAttribute attribute) throws IOException {
        ValueType type = ValueType.of(attribute);
        JsonToken token = parser.currentToken();
        Optional<Object> value = Optional.empty();
        if (token.isNumeric()) {
            value = type.fromNumber(parser.getDoubleValue());
        } else if (token == JsonToken.VALUE_STRING) {
            value = type == ValueType.BYTES ? base64(parser.getText()) : type.fromWord(parser.getText());
        } else if (token.isBoolean() && type == ValueType.TRUTH) {
            value = Optional.of(parser.getBooleanValue());
        }
        if (value.isPresent()) {
            object.eSet(attribute, value.get());
            return;
        }
        boolean isHuge = token.isNumeric() && type != ValueType.TEXT && Math.abs(parser.getDoubleValue()) > 2e9;
        Object standIn = type == ValueType.TEXT ? parser.getText() : type.standIn();
        wrong(object, type.wanted(), isHuge ? ", which is too large" : "");
        problems.standIn(object, attribute, standIn);
    }

    /** Reads {@code [x, y]}. */
    void point(EObject point) throws IOException {
        int line = Json.line(parser);
        problems.place(point, line);
        if (parser.currentToken() != JsonToken.START_ARRAY) {
            wrong(point, "a pair of numbers, [x, y]", "");
            return;
        }
        int count = 0;
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            read(point, count++ == 0 ? Literals.POINT__X : Literals.POINT__Y);
        }
        if (count != 2) {
            problems.add("point", line, path(point) + " must be a pair of numbers, [x, y], but has " + count);
        }
    }

    /** Whether a list or an object starts here, as it should. */
    boolean is(JsonToken start, EObject owner) throws IOException {
        if (parser.currentToken() == start) {
            return true;
        }
        wrong(owner, start == JsonToken.START_ARRAY ? "a list, [...]" : "an object, {...}", "");
        return false;
    }

    void repeated(EObject owner, int line) throws IOException {
        parser.skipChildren();
        problems.add("twice", line, path(owner) + " is given twice");
    }

    void standIn(EObject object, EStructuralFeature feature) {
        if (feature instanceof EAttribute attribute) {
            problems.standIn(object, attribute, ValueType.of(attribute).standIn());
        }
    }

    /** The path to the value that was just read, such as {@code sensors[3].energy (id "s4")}. */
    String path(EObject owner) {
        return path(parser.getParsingContext()) + idOf(owner);
    }

    /** The path to the object whose fields are being read. */
    String pathOfOwner(EObject owner) {
        return path(parser.getParsingContext().getParent()) + idOf(owner);
    }

    private void wrong(EObject owner, String wanted, String remark) throws IOException {
        int line = Json.line(parser);
        String found = Json.describe(parser);
        String kind = wanted + parser.getParsingContext().getCurrentName();
        problems.add(kind, line, path(owner) + " must be " + wanted + ", but is " + found + remark);
    }

    private static String path(JsonStreamContext context) {
        if (context.inRoot()) {
            return "";
        }
        String parent = path(context.getParent());
        return context.inArray()
                ? parent + "[" + context.getCurrentIndex() + "]"
                : parent + (parent.isEmpty() ? "" : ".") + context.getCurrentName();
    }

    private static String idOf(EObject owner) {
        return owner instanceof Node node && node.getId() != null ? " (id " + Words.quote(node.getId()) + ")" : "";
    }

    private static Optional<Object> base64(String text) {
        try {
            return Optional.of(Base64.getDecoder().decode(text));
        } catch (IllegalArgumentException notBase64) {
            return Optional.empty();
        }
    }
}
