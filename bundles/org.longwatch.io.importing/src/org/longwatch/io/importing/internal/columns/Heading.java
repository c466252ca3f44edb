package org.longwatch.io.importing.internal.columns;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.longwatch.model.internal.settings.Setting;
import org.longwatch.text.Measure;

/**
 * What the heading of a column says.
 *
 * @param rank lower where the heading names the field more surely
 * @param unit as written, and not yet checked; empty if there is none
 */
public record Heading(Setting field, int rank, String unit) {

    private static final int LONGEST = 80;
    private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]");
    private static final Pattern BRACKETED = Pattern.compile("(?s)(.*?)[(\\[](?:in )?(.*)[)\\]][\\s*:]*");
    private static final Pattern BOUNDARY =
            Pattern.compile("(?i:[\\s_,/.-]+(?:in[\\s_]+(?=\\S))?)|(?<=[a-z])(?=[A-Z%])");

    private static final Pattern PREFIX =
            Pattern.compile("(?<=[\\p{L}\\d])[\\s_.:-]++|(?<=[a-z\\d])(?=[A-Z])|^(?i:utm|gps|geo|wgs(84)?)");
    private static final Pattern NODE =
            Pattern.compile("(antennas?)?(sensor|node|device|mote|gateway|station|camera|target|location|position)");

    /** Understands {@code X (m)}, {@code y [cm]}, {@code battery_mAh} and {@code height in ft}. */
    static Optional<Heading> parse(String written, Schema schema) {
        if (written.length() > LONGEST) {
            return Optional.empty();
        }
        String text = Normalizer.normalize(written, Normalizer.Form.NFKC);
        Matcher bracketed = BRACKETED.matcher(text);
        if (bracketed.matches()) {
            // The brackets of "Position (x)" hold part of the name, but a bare symbol such as % is always a unit.
            String inside = bracketed.group(2).strip();
            return named(text, "", schema)
                    .filter(whole -> !plain(inside).isEmpty() && !inside.contains("%"))
                    .or(() -> named(bracketed.group(1), inside, schema));
        }
        Optional<Heading> found = named(text, text.contains("%") ? "%" : "", schema);
        Matcher boundary = BOUNDARY.matcher(text);
        while (found.isEmpty() && boundary.find()) {
            found = named(text.substring(0, boundary.start()), text.substring(boundary.end()), schema)
                    .filter(heading ->
                            heading.field().measure().unit(heading.unit()).isPresent());
        }
        return found;
    }

    /** With or without a prefix, for telling a header from other rows. */
    static Optional<Heading> loosely(String written, Schema schema) {
        return parse(written, schema).or(() -> behindPrefix(written, schema));
    }

    /** What is left once a prefix is taken off. Any prefix may stand before a position, as in {@code UTMx} or {@code
     * St_X}; before other figures only a word for a node, since {@code max_rate} is not the rate.
     */
    static Optional<Heading> behindPrefix(String written, Schema schema) {
        Matcher prefix = PREFIX.matcher(written.length() > LONGEST ? "" : written);
        while (prefix.find()) {
            boolean ofNode =
                    NODE.matcher(plain(written.substring(0, prefix.end()))).matches();
            Optional<Heading> rest = parse(written.substring(prefix.end()), schema)
                    .filter(heading -> Schema.POSITIONS.contains(heading.field())
                            || ofNode
                                    && heading.field() != Setting.ID
                                    && heading.field().measure() != Measure.NONE);
            if (rest.isPresent()) {
                return rest;
            }
        }
        return Optional.empty();
    }

    /** The unit with which a heading ends, whatever name it starts with; empty if it is not one of this measure. */
    static String unitAtEnd(String text, Measure measure) {
        String tail = text.substring(Math.max(0, text.length() - LONGEST));
        Matcher bracketed = BRACKETED.matcher(tail);
        if (bracketed.matches()) {
            String unit = bracketed.group(2).strip();
            return measure.unit(unit.split("[\\s@,;]", 2)[0]).isPresent() ? unit : "";
        }
        Matcher boundary = BOUNDARY.matcher(tail);
        while (boundary.find()) {
            if (measure.unit(tail.substring(boundary.end())).isPresent()) {
                return tail.substring(boundary.end());
            }
        }
        return "";
    }

    public static String plain(String text) {
        return PUNCTUATION
                .matcher(Normalizer.normalize(text, Normalizer.Form.NFKD))
                .replaceAll("")
                .toLowerCase(Locale.ROOT);
    }

    /** In lower case, with a space between any two: {@code cameraID} and {@code Camera_id} are "camera id". */
    static String words(String text) {
        return text.replaceAll("(?<=[a-z])(?=[A-Z])|[^\\p{L}]+", " ").strip().toLowerCase(Locale.ROOT);
    }

    private static Optional<Heading> named(String name, String unit, Schema schema) {
        String plain = plain(name);
        return schema.fields().stream()
                .flatMap(field -> schema.rank(field, plain).map(rank -> new Heading(field, rank, unit)).stream())
                .findFirst();
    }
}
