package org.longwatch.io.export.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.regex.Pattern;
import org.longwatch.model.internal.colours.Colour;
import org.longwatch.text.Numbers;
import org.longwatch.text.Words;

/**
 * Builds HTML or SVG. All text and every attribute's value is escaped here, so that no caller can forget to. Attributes
 * are given as name, value, name, value; one whose value is empty is left out.
 */
public final class Markup {

    private final StringBuilder out = new StringBuilder();
    private final Deque<String> open = new ArrayDeque<>();

    /** The start of an XML file. */
    public static Markup xml() {
        return new Markup().trusted("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    }

    /** A style sheet or script that lies beside a class, with the line ends that a browser hashes. */
    public static String resource(Class<?> owner, String name) {
        try (InputStream in = owner.getResourceAsStream(name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A style sheet with the value of each {@code colour(NAME)} filled in, since few readers of SVG know variables. */
    public static String style(Class<?> owner, String name) {
        return Pattern.compile("colour\\((\\w+)\\)")
                .matcher(resource(owner, name))
                .replaceAll(named -> Colour.valueOf(named.group(1)).css());
    }

    /** A length on the page, to two decimals. */
    public static String number(double value) {
        return Numbers.plain(Math.round(value * 100) / 100.0);
    }

    public Markup open(String tag, Object... attributes) {
        startTag(tag, attributes).append('>');
        open.push(tag);
        return this;
    }

    public Markup close() {
        out.append("</").append(open.pop()).append('>');
        return this;
    }

    /** Closes an element, and ends the line. */
    public Markup closeLine() {
        return close().trusted("\n");
    }

    public Markup element(String tag, String text, Object... attributes) {
        return open(tag, attributes).text(text).close();
    }

    /** An SVG shape, or an HTML element that takes no end tag. */
    public Markup empty(String tag, Object... attributes) {
        startTag(tag, attributes).append("/>");
        return this;
    }

    public Markup text(String text) {
        Words.isolated(text).codePoints().forEach(point -> {
            switch (point) {
                case '<' -> out.append("&lt;");
                case '>' -> out.append("&gt;");
                case '&' -> out.append("&amp;");
                case '"' -> out.append("&quot;");
                default -> out.appendCodePoint(allowedInXml(point) ? point : '\uFFFD');
            }
        });
        return this;
    }

    /** Adds markup as it is. Never pass it text from a user. */
    public Markup trusted(String markup) {
        out.append(markup);
        return this;
    }

    public void writeTo(OutputStream stream) throws IOException {
        stream.write(out.toString().getBytes(StandardCharsets.UTF_8));
    }

    private StringBuilder startTag(String tag, Object... attributes) {
        out.append('<').append(tag);
        for (int i = 0; i < attributes.length; i += 2) {
            String value = attributes[i + 1] instanceof Double length ? number(length) : attributes[i + 1].toString();
            if (!value.isEmpty()) {
                out.append(' ').append(attributes[i]).append("=\"");
                text(value);
                out.append('"');
            }
        }
        return out;
    }

    private static boolean allowedInXml(int point) {
        return point < ' '
                ? point == '\t' || point == '\n' || point == '\r'
                : point != 0xFFFE && point != 0xFFFF && Character.getType(point) != Character.SURROGATE;
    }
}
