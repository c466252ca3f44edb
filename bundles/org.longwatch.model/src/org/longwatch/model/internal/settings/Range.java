package org.longwatch.model.internal.settings;

import java.util.Optional;
import org.longwatch.text.Numbers;

/** The numbers that a setting may have. The upper ends are far past any real figure, and keep products finite. */
public record Range(double least, double most, String words) {
    static final double LARGEST = 1e30;
    static final Range ANY = new Range(-LARGEST, LARGEST, "a number");
    static final Range AMOUNT = new Range(0, LARGEST, "0 or more");
    static final Range POSITIVE = new Range(Double.MIN_VALUE, LARGEST, "more than 0");
    static final Range COUNT = new Range(1, LARGEST, "1 or more");
    static final Range COORDINATE = new Range(-1e9, 1e9, "within 1e9 metres of the origin");

    static final Range SHARE = between(0, 1);
    static final Range DECIBELS = between(0, 300);
    static final Range SIGNAL = between(-300, 100);
    static final Range AMPERES = between(0, 100);
    static final Range COULOMBS = between(0, 1000);
    static final Range SPREADING = between(7, 12);
    static final Range MONEY = between(0, 1e12);
    static final Range WAIT = between(0, 1e6);

    static Range between(double least, double most) {
        return new Range(least, most, "from " + Numbers.exact(least) + " to " + Numbers.exact(most));
    }

    static Range upTo(double most) {
        return new Range(Double.MIN_VALUE, most, "more than 0 and at most " + Numbers.exact(most));
    }

    /** What a number must be instead; empty if it is in range. */
    public Optional<String> wanted(double value) {
        if (value >= least && value <= most) {
            return Optional.empty();
        }
        return Optional.of(most == LARGEST && value > most ? "at most " + Numbers.exact(most) : words);
    }
}
