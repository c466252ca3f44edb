package org.longwatch.model.internal.geometry;

import java.math.BigDecimal;
import java.math.MathContext;

/** Arithmetic on positions that leaves no 12.299999999999999 in a file. */
public final class Rounding {

    private Rounding() {}

    /** The nearest multiple of a round step. */
    public static double snap(double value, double step) {
        return new BigDecimal(step, new MathContext(12))
                .multiply(new BigDecimal(Math.rint(value / step)))
                .doubleValue();
    }

    /** Adds in decimal. */
    public static double sum(double one, double other) {
        return BigDecimal.valueOf(one).add(BigDecimal.valueOf(other)).doubleValue();
    }
}
