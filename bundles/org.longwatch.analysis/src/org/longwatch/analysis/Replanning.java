package org.longwatch.analysis;

import java.util.List;
import org.longwatch.model.Explanation;
import org.longwatch.model.Finding;
import org.longwatch.model.Network;
import org.longwatch.planner.Outcome;

/**
 * The rest of a life.
 *
 * @param network a copy with what the batteries have left to spend, and with failed sensors disabled
 * @param outcome of planning that network: a plan that starts at 0, or why there is none
 * @param expected the seconds that the old plan still had to run
 * @param explanation what was changed, and how the rest compares with the old plan
 * @param lost if there is no plan, the targets to {@linkplain Situation#withGivenUp give up} so that the others have
 *     one; else none
 * @param doubts what {@code plan} would warn of in the new plan, and that it is unproven, if it is
 */
public record Replanning(
        Network network,
        Outcome outcome,
        double expected,
        Explanation explanation,
        List<String> lost,
        List<Finding> doubts) {

    /** With no target to give up, and no doubts. */
    public Replanning(Network network, Outcome outcome, double expected, Explanation explanation) {
        this(network, outcome, expected, explanation, List.of(), List.of());
    }
}
