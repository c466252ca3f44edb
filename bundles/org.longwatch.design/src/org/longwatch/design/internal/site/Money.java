package org.longwatch.design.internal.site;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.DoubleStream;
import org.longwatch.text.Numbers;

/** Sums of prices, which are decimal fractions, held in doubles. */
public final class Money {
    private static final int FINEST_DECIMALS = 4;
    private static final double NOISE = 1e-6;

    private final double step;
    private final double unit;

    /** For the sums that some prices can make. */
    Money(DoubleStream prices) {
        List<BigDecimal> exact = prices.distinct().mapToObj(BigDecimal::valueOf).toList();
        unit = exact.stream()
                .mapToDouble(BigDecimal::doubleValue)
                .filter(price -> price > 0)
                .reduce(1, Math::min);
        step = exact.stream().anyMatch(price -> price.stripTrailingZeros().scale() > FINEST_DECIMALS)
                ? 0
                : exact.stream()
                                .map(price ->
                                        price.movePointRight(FINEST_DECIMALS).toBigInteger())
                                .reduce(BigInteger.ZERO, BigInteger::gcd)
                                .doubleValue()
                        / Math.pow(10, FINEST_DECIMALS);
    }

    /** What a solver is to take as 1, so that the smallest price stands clear of its tolerances. */
    public double unit() {
        return unit;
    }

    /** The least sum that a solver's bound allows. */
    public double atLeast(double bound) {
        if (step == 0 || !Double.isFinite(bound)) {
            return bound;
        }
        return Numbers.sum(DoubleStream.of(step * Math.ceil((bound - slack(bound)) / step)));
    }

    /** A cutoff for a solver, which passes every sum below one, and not that one. */
    public double below(double sum) {
        return Double.isFinite(sum) ? sum - (step > 2 * slack(sum) ? step - slack(sum) : slack(sum)) : sum;
    }

    /** The least sum that is past a budget. */
    public double above(double budget) {
        return atLeast(budget + 3 * slack(budget));
    }

    private double slack(double sum) {
        return NOISE * (10 * unit + NOISE * 1e3 * Math.abs(sum));
    }
}
