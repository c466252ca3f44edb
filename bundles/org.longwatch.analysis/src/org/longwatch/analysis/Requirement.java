package org.longwatch.analysis;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.longwatch.analysis.internal.words.Phrases;
import org.longwatch.model.Explanation;
import org.longwatch.model.Finding;

/**
 * How a network stands against a required life.
 *
 * @param required the seconds that were asked for
 * @param lifetime the seconds that it lasts as it is: 0 if flat batteries leave no plan, infinite if nothing runs out
 * @param added the joules to add, by sensor id, with the least sum; empty if the life is met
 * @param remedy those additions as a change, with the life that planning again gave; empty if the life is met
 * @param warnings those of the plan that meets the life
 */
public record Requirement(
        double required,
        double lifetime,
        Map<String, Double> added,
        Optional<Advice.Suggestion> remedy,
        List<Finding> warnings) {

    /** With no warnings. */
    public Requirement(
            double required, double lifetime, Map<String, Double> added, Optional<Advice.Suggestion> remedy) {
        this(required, lifetime, added, remedy, List.of());
    }

    /** Whether the network lasts long enough as it is. */
    public boolean met() {
        return remedy.isEmpty();
    }

    /** The same in plain words. */
    public Explanation explanation() {
        return Phrases.warned(AdviceWords.explain(this), warnings);
    }
}
