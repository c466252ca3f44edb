package org.longwatch.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;

/** Numbers as people read them, the same in every locale. */
public final class Numbers {
    private static final int MONEY_DIGITS = 13;
    private static final List<String> PREFIXES = List.of("f", "p", "n", "µ", "m", "", "k", "M", "G", "T");
    private static final int USUAL_DIGITS = 3;

    private Numbers() {}

    /** The shortest text that reads back as the same number: {@code 0.25}, {@code 5e-8}. */
    public static String exact(double value) {
        return Double.isFinite(value) ? write(BigDecimal.valueOf(value)) : Double.toString(value);
    }

    /** The same with no exponent, for files and names. */
    public static String plain(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }

    /** So many significant digits at most. */
    public static String digits(double value, int count) {
        return exact(round(value, count));
    }

    /** Without the noise in a multiple of 0.1. */
    public static String tidy(double value) {
        return digits(value, 12);
    }

    /** A sum in no currency: {@code 1,299} or {@code 12.5}. */
    public static String money(double sum) {
        return grouped(sum, MONEY_DIGITS);
    }

    /** Adds prices, without the noise that makes 0.1 and 0.2 more than 0.3. */
    public static double sum(DoubleStream prices) {
        return round(prices.sum(), MONEY_DIGITS);
    }

    /** So many significant digits, with the thousands grouped: {@code 37,565.86}. */
    public static String grouped(double value, int count) {
        String[] parts = digits(value, count).split("(?=[.e])", 2);
        return parts[0].replaceAll("(?<=\\d)(?=(\\d{3})+$)", ",") + (parts.length > 1 ? parts[1] : "");
    }

    /** {@code 10,000}. */
    public static String count(long number) {
        return String.format(Locale.ROOT, "%,d", number);
    }

    /** Three digits and an SI prefix: {@code 32.4 kJ}. */
    public static String si(double value, String unit) {
        BigDecimal rounded = BigDecimal.valueOf(round(value, USUAL_DIGITS));
        int thousands = Math.floorDiv(exponent(rounded), 3);
        int prefix = PREFIXES.indexOf("") + thousands;
        return prefix < 0 || prefix >= PREFIXES.size()
                ? write(rounded) + " " + unit
                : write(rounded.movePointLeft(3 * thousands)) + " " + PREFIXES.get(prefix) + unit;
    }

    /** Coulombs as a battery's maker gives them: {@code 2,400 mAh}. */
    public static String milliampereHours(double coulombs) {
        return grouped(
                        coulombs
                                / Measure.CHARGE
                                        .unit("mAh")
                                        .orElseThrow()
                                        .factor()
                                        .doubleValue(),
                        4) + " mAh";
    }

    /** A share to three digits, which keeps a small one from showing as 0: {@code 0.0125%}. */
    public static String percent(double share) {
        return digits(100 * share, USUAL_DIGITS) + "%";
    }

    /** A share to so many decimals of a per cent, which hides noise. */
    public static String percent(double share, int decimals) {
        return write(BigDecimal.valueOf(100 * share).setScale(decimals, RoundingMode.HALF_UP)) + "%";
    }

    /** The nearest number with so many significant digits. */
    public static double round(double value, int count) {
        return Double.isFinite(value) ? new BigDecimal(value, new MathContext(count)).doubleValue() : value;
    }

    /** The least of 1, 2 and 5 times a power of ten that is as large as a value. */
    public static double roundStep(double least) {
        double power = Math.pow(10, Math.floor(Math.log10(least)));
        double leading = least / power;
        return power * (leading <= 1 ? 1 : leading <= 2 ? 2 : leading <= 5 ? 5 : 10);
    }

    private static String write(BigDecimal value) {
        int exponent = exponent(value);
        return exponent < -4 || exponent > 14
                ? value.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent
                : value.stripTrailingZeros().toPlainString();
    }

    private static int exponent(BigDecimal value) {
        return value.signum() == 0 ? 0 : value.precision() - value.scale() - 1;
    }
}
