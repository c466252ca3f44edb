package org.longwatch.analysis.internal.words;

import java.util.List;
import java.util.stream.Stream;
import org.longwatch.model.Durations;
import org.longwatch.model.Explanation;
import org.longwatch.model.Finding;
import org.longwatch.model.Proof;
import org.longwatch.planner.Outcome;
import org.longwatch.text.Numbers;

/** What advice and explanations say in the same way. */
public final class Phrases {
    public static final String DESIGN_TO_SURVIVE = "Designing finds the cheapest parts that survive any one loss.";
    /** What each warning starts with, in the message of a run. */
    public static final String WARNING = " Warning: ";

    private Phrases() {}

    /** Two digits of a gain are enough, until it passes 100%. */
    public static String percent(double share) {
        return Numbers.percent(Numbers.round(share, share >= 1 ? 3 : 2));
    }

    /** Enough digits to be typed into a network and give the same life. */
    public static String joules(double joules) {
        return Numbers.grouped(joules, 7) + " J";
    }

    /** In mAh where the voltage of a device is known; else it is null. */
    public static String battery(double joules, Double volts) {
        return volts == null ? joules(joules) : Numbers.milliampereHours(joules / volts);
    }

    /** "lasts 5 years", or "lasts for ever". */
    public static String lasts(double seconds) {
        return "lasts " + Durations.human(seconds);
    }

    /** The same for the seconds of an outcome, which may fall short of the best. */
    public static String lasts(Outcome outcome, double seconds) {
        return lasts(
                seconds,
                outcome instanceof Outcome.Planned planned
                        && !Proof.of(planned.plan()).optimal());
    }

    public static String lasts(double seconds, boolean isUnproven) {
        return isUnproven && Double.isFinite(seconds) ? "lasts at least " + Durations.human(seconds) : lasts(seconds);
    }

    /** With a last section for the warnings, if there are any. */
    public static Explanation warned(Explanation answer, List<Finding> warnings) {
        return warnings.isEmpty()
                ? answer
                : new Explanation(Stream.concat(
                                answer.sections().stream(), Stream.of(new Explanation.Section("Warnings", warnings)))
                        .toList());
    }
}
