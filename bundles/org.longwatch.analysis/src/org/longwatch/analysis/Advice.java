package org.longwatch.analysis;

import java.util.List;
import org.longwatch.analysis.internal.words.Phrases;
import org.longwatch.model.Explanation;
import org.longwatch.model.Finding;

/**
 * Changes that lengthen the life. They are alternatives: their gains do not add up.
 *
 * @param lifetime the seconds that the network lasts as it is; infinite if nothing runs out
 * @param suggestions the changes that gain, the largest gain first
 * @param fruitless the changes that were tried and gain nothing
 * @param notes what could not be tried, and why
 * @param spare the sensors to which the plan gives no duty, so that all of them can go without shortening the life
 * @param warnings what may make all this wrong, as for a plan; and that the life is unproven, if it is
 */
public record Advice(
        double lifetime,
        List<Suggestion> suggestions,
        List<Change> fruitless,
        List<String> notes,
        List<String> spare,
        List<Finding> warnings) {

    /** With no warnings. */
    public Advice(
            double lifetime,
            List<Suggestion> suggestions,
            List<Change> fruitless,
            List<String> notes,
            List<String> spare) {
        this(lifetime, suggestions, fruitless, notes, spare, List.of());
    }

    /** With no spare sensors. */
    public Advice(double lifetime, List<Suggestion> suggestions, List<Change> fruitless, List<String> notes) {
        this(lifetime, suggestions, fruitless, notes, List.of());
    }

    /**
     * A change, and the result of planning with it.
     *
     * @param change what to do
     * @param before the seconds of life without it
     * @param lifetime the seconds of life with it; infinite if nothing then runs out
     */
    public record Suggestion(Change change, double before, double lifetime) {

        /** The seconds that it adds. */
        public double gain() {
            return lifetime - before;
        }

        /** The gain in a few words, such as {@code +1.2 years (+24%)}. */
        public String describeGain() {
            return AdviceWords.gain(this);
        }
    }

    /** The same in plain words. */
    public Explanation explanation() {
        return Phrases.warned(AdviceWords.explain(this), warnings);
    }

    /** The few suggestions to read first. */
    public Explanation.Section summary() {
        return AdviceWords.first(this);
    }
}
