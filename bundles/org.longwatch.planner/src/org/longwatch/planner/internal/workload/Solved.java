package org.longwatch.planner.internal.workload;

import java.util.Optional;
import org.longwatch.planner.internal.certificate.Bound;
import org.longwatch.topology.internal.Choices;

/**
 * The answer to the lifetime LP.
 *
 * @param choices what the workload and the bound keep to
 * @param workload the best that was found
 * @param bound on the plans that the choices allow
 * @param estimate present if the time limit ended the search: the first guess, which may still be the better
 */
public record Solved(Choices choices, Workload workload, Bound bound, Optional<Workload> estimate) {

    public boolean finished() {
        return estimate.isEmpty();
    }
}
