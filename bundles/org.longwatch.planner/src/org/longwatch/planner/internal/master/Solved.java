package org.longwatch.planner.internal.master;

import org.longwatch.planner.internal.certificate.Bound;
import org.longwatch.planner.internal.schedule.Schedule;

/**
 * The end of a search.
 *
 * @param schedule the best that was found
 * @param bound on all plans of the network
 * @param finished false if the time limit ended the search
 */
public record Solved(Schedule schedule, Bound bound, boolean finished) {

    public double gap() {
        return 1 - schedule.lifetime() / bound.lifetime();
    }
}
