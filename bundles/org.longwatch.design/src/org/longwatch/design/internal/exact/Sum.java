package org.longwatch.design.internal.exact;

import java.util.Map;
import java.util.TreeMap;
import org.longwatch.lp.LinearProgram;

/** The left side of a row, while it is written. */
public final class Sum {
    private final Map<Integer, Double> terms = new TreeMap<>();

    public Sum plus(int column, double times) {
        terms.merge(column, times, Double::sum);
        return this;
    }

    public Sum plus(Sum other, double times) {
        other.terms.forEach((column, factor) -> plus(column, factor * times));
        return this;
    }

    /** The largest coefficient, or 1 if all are 0. */
    public double largest() {
        return terms.values().stream()
                .mapToDouble(Math::abs)
                .filter(size -> size > 0)
                .max()
                .orElse(1);
    }

    double at(double[] values) {
        return terms.entrySet().stream()
                .mapToDouble(term -> term.getValue() * values[term.getKey()])
                .sum();
    }

    void atLeast(double least, LinearProgram program) {
        between(least, Double.POSITIVE_INFINITY, program);
    }

    public void atMost(double most, LinearProgram program) {
        between(Double.NEGATIVE_INFINITY, most, program);
    }

    public void between(double least, double most, LinearProgram program) {
        program.addRow(
                least,
                most,
                terms.keySet().stream().mapToInt(Integer::intValue).toArray(),
                terms.values().stream().mapToDouble(Double::doubleValue).toArray());
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Sum sum && terms.equals(sum.terms);
    }

    @Override
    public int hashCode() {
        return terms.hashCode();
    }
}
