package org.longwatch.ui.core;

import java.util.ArrayList;
import java.util.List;
import org.longwatch.model.Durations;
import org.longwatch.model.Proof;
import org.longwatch.planner.Progress;
import org.longwatch.text.Numbers;

/**
 * How far a planning run has come.
 *
 * @param best the seconds of the best plan so far; 0 before there is one
 * @param bound the seconds that no plan exceeds; infinite before there is a bound
 */
public record PlanProgress(Progress.Phase phase, double best, double bound) {

    static final PlanProgress NONE = new PlanProgress(Progress.Phase.TOPOLOGY, 0, Double.POSITIVE_INFINITY);

    /** The figures that are known so far, in words. */
    public List<String> figures() {
        List<String> figures = new ArrayList<>();
        if (best > 0) {
            figures.add("best so far " + Durations.human(best));
        }
        if (Double.isFinite(bound)) {
            figures.add("at most " + Durations.human(bound));
        }
        if (best > 0 && Double.isFinite(bound) && 1 - best / bound > Proof.OPTIMAL_GAP) {
            figures.add("gap " + Numbers.percent(1 - best / bound));
        }
        return figures;
    }

    /** The share of the phases that have begun. */
    public double share() {
        return (phase.ordinal() + 0.5) / Progress.Phase.values().length;
    }
}
