package org.longwatch.text;

import java.math.BigDecimal;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The one reader of numbers with units, for cells, flags and forms. It gives SI units.
 *
 * @param unit for a number that has none after it
 * @param decimalMark for a number such as 1,234; with {@link Numeral#NO_MARK}, such a number is refused
 * @param voltage for charge and current
 * @param battery the joules that a percentage is of
 */
public record Quantities(Measure measure, Unit unit, char decimalMark, OptionalDouble voltage, OptionalDouble battery) {
    private static final String PART = "(\\d{1,3}(?:[.,]\\d{1,20})?)";
    private static final Pattern SEXAGESIMAL = Pattern.compile(
            "([-NSEW]?) ?" + PART + " ?[°o]? ?(?:(?<=[°o ])" + PART + " ?['\u2032\u2019]? ?(?:(?<=['\u2032\u2019 ])"
                    + PART + " ?(?:\"|''|\u2032\u2032|\u201d)?)?)? ?([NSEW]?)");

    /** For text that was typed, where a point is the decimal mark unless it cannot be. */
    public static Quantities typed(Measure measure, String text, OptionalDouble voltage) {
        return new Quantities(
                measure,
                measure.standard(),
                text.contains(",") ? Numeral.NO_MARK : '.',
                voltage,
                OptionalDouble.empty());
    }

    /** Reads typed text. An {@link UnreadableException} starts with the subject. */
    public static double parse(String subject, Measure measure, String text) {
        try {
            return typed(measure, text, OptionalDouble.empty()).read(text.strip(), "a number");
        } catch (UnreadableException e) {
            throw e.of(subject);
        }
    }

    /** The same for a whole number. */
    public static int whole(String subject, String text) {
        double value = parse(subject, Measure.NONE, text);
        if (value != (int) value) {
            throw new UnreadableException(text, "but must be a whole number in range").of(subject);
        }
        return (int) value;
    }

    /** An {@link UnreadableException} says what is wanted: "a number". */
    public double read(String text, String wanted) {
        OptionalDouble angle = degrees(text);
        if (angle.isPresent()) {
            return angle.getAsDouble();
        }
        Numeral numeral = Numeral.parse(text).orElseThrow(() -> new UnreadableException(text, "but must be " + wanted));
        if (numeral.doubtful() && decimalMark == Numeral.NO_MARK) {
            String readings = numeral.digits() + " or " + numeral.digits().replace(".", "");
            throw new UnreadableException(
                    UnreadableException.Need.DECIMAL_MARK,
                    text,
                    "which could be " + readings + "; say which mark starts the decimals");
        }
        Unit given = numeral.unit().isEmpty()
                ? unit
                : measure.unit(numeral.unit())
                        .orElseThrow(() -> new UnreadableException(
                                text,
                                "but must be " + wanted
                                        + (measure == Measure.NONE
                                                ? ""
                                                : ", perhaps with one of the units " + measure.symbols())));
        double value = numeral.value(decimalMark)
                .multiply(given.factor())
                .multiply(BigDecimal.valueOf(rest(given, text)))
                .doubleValue();
        if (Double.isInfinite(value)) {
            throw new UnreadableException(text, "which is too large");
        }
        return value;
    }

    private double rest(Unit given, String text) {
        return switch (given.times()) {
            case NOTHING -> 1;
            case VOLTAGE ->
                Stream.of(given.voltage(), unit.voltage(), voltage)
                        .flatMapToDouble(OptionalDouble::stream)
                        .findFirst()
                        .orElseThrow(() -> new UnreadableException(
                                UnreadableException.Need.VOLTAGE,
                                text,
                                "which needs a voltage: write \"" + given.symbol()
                                        + " at 3 V\" as its unit, or give one"));
            case BATTERY ->
                battery.stream()
                        .filter(Double::isFinite)
                        .findAny()
                        .orElseThrow(() -> new UnreadableException(
                                text, "in percent, but there is no battery that it is a share of"));
        };
    }

    /** Decimal degrees, 41.88 N, or 41°52'42"N. A mark in an angle is always the decimal one. */
    private OptionalDouble degrees(String text) {
        if (measure != Measure.LATITUDE && measure != Measure.LONGITUDE) {
            return OptionalDouble.empty();
        }
        Matcher angle = SEXAGESIMAL.matcher(Numeral.plain(text));
        if (!angle.matches()) {
            return OptionalDouble.empty();
        }
        String side = angle.group(1) + angle.group(5);
        if (side.length() > 1 || !(measure == Measure.LATITUDE ? "-NS" : "-EW").contains(side)) {
            return OptionalDouble.empty();
        }
        double degrees = 0;
        for (int part = 0; part < 3 && angle.group(2 + part) != null; part++) {
            double amount = Double.parseDouble(angle.group(2 + part).replace(',', '.'));
            // Only the last part has decimals, so two numbers in one cell are no angle.
            if (part > 0 && (amount > 60 || !angle.group(1 + part).matches("\\d+([.,]0+)?"))) {
                return OptionalDouble.empty();
            }
            degrees += amount / Math.pow(60, part);
        }
        // A column that is headed south or west may still show the sign.
        boolean isNegative = side.isEmpty() ? unit.factor().signum() < 0 : side.matches("[-SW]");
        return OptionalDouble.of(isNegative ? -degrees : degrees);
    }
}
