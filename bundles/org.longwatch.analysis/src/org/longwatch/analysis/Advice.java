package org.longwatch.analysis;

import java.util.List;
import java.util.Optional;
import org.longwatch.analysis.internal.words.Phrases;
import org.longwatch.model.Explanation;
import org.longwatch.model.Finding;

/**
 * Changes that lengthen the life. They are alternatives: their gains do not add up.
 *
 * @param lifetime the seconds that the network lasts as it is; infinite if nothing runs out
 * @param suggestions the changes that gain: those with a price by their gain for the money, and then the others by
 *     their gain
 * @param fruitless the changes that were tried and gain nothing
 * @param notes what could not be tried, and why
 * @param spare the sensors to which the plan gives no duty, so that all of them can go without shortening the life
 * @param warnings what may make all this wrong, as for a plan; and that the life is unproven, if it is
 * @param singlePoints the nodes whose failure alone leaves no plan; none are given inside a {@link Diagnosis}
 */
public record Advice(
        double lifetime,
        List<Suggestion> suggestions,
        List<Change> fruitless,
        List<String> notes,
        List<String> spare,
        List<Finding> warnings,
        List<String> singlePoints) {

    /** With no single points of failure. */
    public Advice(
            double lifetime,
            List<Suggestion> suggestions,
            List<Change> fruitless,
            List<String> notes,
            List<String> spare,
            List<Finding> warnings) {
        this(lifetime, suggestions, fruitless, notes, spare, warnings, List.of());
    }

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
     * @param price empty unless the parts of the network's design can make the change
     */
    public record Suggestion(Change change, double before, double lifetime, Optional<Price> price) {

        /** With no price. */
        public Suggestion(Change change, double before, double lifetime) {
            this(change, before, lifetime, Optional.empty());
        }

        /** The seconds that it adds. */
        public double gain() {
            return lifetime - before;
        }

        /** The gain in a few words, such as {@code +1.2 years (+24%)}. */
        public String describeGain() {
            return AdviceWords.gain(this);
        }
    }

    /**
     * What a change costs.
     *
     * @param cost in the currency of the parts
     * @param parts the id of each part to buy, which is no weaker than what was planned with
     * @since 1.2
     */
    public record Price(double cost, List<String> parts) {}

    /** The same in plain words. */
    public Explanation explanation() {
        return Phrases.warned(AdviceWords.explain(this), warnings);
    }

    /** The few suggestions to read first. */
    public Explanation.Section summary() {
        return AdviceWords.first(this);
    }
}
