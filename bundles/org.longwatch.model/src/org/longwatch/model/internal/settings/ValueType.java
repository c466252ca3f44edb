package org.longwatch.model.internal.settings;

import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EcorePackage;
import org.longwatch.model.Blocks;
import org.longwatch.model.LongwatchPackage;
import org.longwatch.model.RoutingRule;
import org.longwatch.model.Survival;
import org.longwatch.model.internal.Keywords;
import org.longwatch.text.Numbers;
import org.longwatch.text.Quantities;
import org.longwatch.text.UnreadableException;

/** The kinds of value in the model, and how every format spells them. */
public enum ValueType {
    TEXT("text, in quotes", "?"),
    NUMBER("a number", 1.0),
    WHOLE_NUMBER("a whole number", 1),
    ENERGY("a number of joules or \"mains\"", 1.0),
    CAPACITY("a whole number or \"all\"", 1),
    TRUTH("true or false", true),
    BLOCKS("\"sensing\", \"radio\" or \"both\"", Blocks.BOTH),
    ROUTING("\"planned\" or \"fewest-tries\"", RoutingRule.PLANNED),
    SURVIVAL("\"nothing\", \"sensor\" or \"any\"", Survival.NOTHING),
    BYTES("the encoded bytes of an image", new byte[1]);

    private static final Pattern DECIMAL = Pattern.compile("[-+]?+(\\d++\\.?+\\d*+|\\.\\d++)([eE][-+]?+\\d++)?+");
    private static final int LONGEST_NUMBER = 400;
    private static final List<String> YES = List.of("true", "yes", "y", "1", "on");
    private static final List<String> NO = List.of("false", "no", "n", "0", "off");

    private final String wanted;
    private final Object standIn;

    ValueType(String wanted, Object standIn) {
        this.wanted = wanted;
        this.standIn = standIn;
    }

    public static ValueType of(EAttribute attribute) {
        EClassifier type = attribute.getEType();
        if (type == EcorePackage.Literals.EDOUBLE) {
            return NUMBER;
        } else if (type == EcorePackage.Literals.ESTRING) {
            return TEXT;
        } else if (type == LongwatchPackage.Literals.ENERGY) {
            return ENERGY;
        } else if (type == LongwatchPackage.Literals.CAPACITY) {
            return CAPACITY;
        } else if (type == EcorePackage.Literals.EINT) {
            return WHOLE_NUMBER;
        } else if (type == EcorePackage.Literals.EBOOLEAN) {
            return TRUTH;
        } else if (type == LongwatchPackage.Literals.ROUTING_RULE) {
            return ROUTING;
        } else if (type == LongwatchPackage.Literals.SURVIVAL) {
            return SURVIVAL;
        }
        return type == LongwatchPackage.Literals.BLOCKS ? BLOCKS : BYTES;
    }

    /** A plain decimal number, which may be too large to be finite; none of Java's other spellings. */
    public static Optional<Double> decimal(String text) {
        return text.length() <= LONGEST_NUMBER && DECIMAL.matcher(text).matches()
                ? Optional.of(Double.parseDouble(text))
                : Optional.empty();
    }

    /** What a value must be, for a message. */
    public String wanted() {
        return wanted;
    }

    /** A harmless value to hold the place of a bad one, so that no rule reports it again as missing. */
    public Object standIn() {
        return standIn;
    }

    /** The value that a number stands for, if it is one of this type. */
    public Optional<Object> fromNumber(double number) {
        return switch (this) {
            case NUMBER, ENERGY -> Double.isFinite(number) ? Optional.of(number) : Optional.empty();
            case WHOLE_NUMBER, CAPACITY -> number == (int) number ? Optional.of((int) number) : Optional.empty();
            default -> Optional.empty();
        };
    }

    /** The value of text or of a keyword. */
    public Optional<Object> fromWord(String word) {
        return switch (this) {
            case TEXT -> Optional.of(word);
            case ENERGY -> Keywords.MAINS.equals(word) ? Optional.of(Keywords.MAINS_JOULES) : Optional.empty();
            case CAPACITY -> Keywords.ALL.equals(word) ? Optional.of(Keywords.ALL_TARGETS) : Optional.empty();
            case BLOCKS -> Optional.ofNullable(Blocks.get(word));
            case ROUTING -> Optional.ofNullable(RoutingRule.get(word));
            case SURVIVAL -> Optional.ofNullable(Survival.get(word));
            default -> Optional.empty();
        };
    }

    /** The value in a format where everything is text. Bytes are in hexadecimal, as EMF writes them. */
    public Optional<Object> fromText(String text) {
        String bare = text.strip();
        return switch (this) {
            case TEXT -> Optional.of(text);
            case TRUTH ->
                "true".equalsIgnoreCase(bare) || "false".equalsIgnoreCase(bare)
                        ? Optional.of(Boolean.valueOf(bare))
                        : Optional.empty();
            case BYTES ->
                bare.length() % 2 == 0 && bare.chars().allMatch(HexFormat::isHexDigit)
                        ? Optional.of(HexFormat.of().parseHex(bare))
                        : Optional.empty();
            default -> fromWord(bare).or(() -> decimal(bare).flatMap(this::fromNumber));
        };
    }

    /** The keyword for a value, if it is written as one. */
    public Optional<String> keyword(Object value) {
        return switch (this) {
            case ENERGY -> value.equals(Keywords.MAINS_JOULES) ? Optional.of(Keywords.MAINS) : Optional.empty();
            case CAPACITY -> value.equals(Keywords.ALL_TARGETS) ? Optional.of(Keywords.ALL) : Optional.empty();
            case BLOCKS, ROUTING, SURVIVAL -> Optional.of(((Enumerator) value).getLiteral());
            default -> Optional.empty();
        };
    }

    /** The value of what a person wrote, in a cell, a flag or a form. Throws {@link UnreadableException}. */
    public Object fromPerson(String text, Quantities quantities) {
        if (this == TEXT) {
            return text;
        }
        String word = text.toLowerCase(Locale.ROOT);
        if (this == TRUTH && (YES.contains(word) || NO.contains(word))) {
            return YES.contains(word);
        }
        return fromWord(word)
                .or(() -> fromNumber(quantities.read(text, wanted)))
                .orElseThrow(() -> new UnreadableException(text, "but must be " + wanted));
    }

    /** Text that {@link #fromPerson} reads back as the same value. */
    public String toPerson(Object value) {
        if (value instanceof Boolean flag) {
            return flag ? "yes" : "no";
        }
        return keyword(value)
                .orElseGet(() -> value instanceof Double number ? Numbers.exact(number) : value.toString());
    }
}
