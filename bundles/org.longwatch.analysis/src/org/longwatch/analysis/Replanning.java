package org.longwatch.analysis;

import java.util.List;
import org.longwatch.model.Explanation;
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
 */
public record Replanning(
        Network network, Outcome outcome, double expected, Explanation explanation, List<String> lost) {

    /** With no target to give up. */
    public Replanning(Network network, Outcome outcome, double expected, Explanation explanation) {
        this(network, outcome, expected, explanation, List.of());
    }
}
