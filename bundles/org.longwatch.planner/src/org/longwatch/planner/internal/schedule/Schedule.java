package org.longwatch.planner.internal.schedule;

import java.util.List;
import org.longwatch.matching.Decomposition;
import org.longwatch.matching.Shift;
import org.longwatch.matching.Ticks;
import org.longwatch.topology.internal.Choices;
import org.longwatch.topology.internal.Topology;

/**
 * A plan in whole ticks, so that times that must meet do. The length of a tick is settled last.
 *
 * @param topology the network
 * @param length all the ticks
 * @param watches who watches what
 * @param routes who sends to whom
 * @param power for each sensor, its mean active watts
 * @param jitter for each sensor, the sum of its active watts over its stretches of work: what rounding their ends can
 *     cost
 */
public record Schedule(
        Topology topology, long length, List<Stint> watches, List<Stint> routes, double[] power, double[] jitter) {

    /** The most ticks that a double still tells apart, and whose sums at a vertex fit in a long. */
    public static long finestLength(int mostPairsAtVertex) {
        return Math.min(1L << 52, Long.highestOneBit(Long.MAX_VALUE / 2 / Math.max(1, mostPairsAtVertex)));
    }

    /** The sparse decomposition of a workload, with a tree for each session. */
    public static Schedule of(Workload workload, Choices choices) {
        UsedPairs used = UsedPairs.of(workload);
        return of(used, FlowGraph.of(workload, choices), finestLength(used.mostAtVertex()));
    }

    /** The same in a few ticks, for a workload that is no vertex of the LP and would change too often. */
    public static Schedule inTicks(Workload workload, Choices choices, int ticks) {
        return of(UsedPairs.of(workload), FlowGraph.of(workload, choices), ticks);
    }

    /** The seconds until the first battery is empty, give or take the rounding of times. */
    public double lifetime() {
        return topology.drain().lifetime(power);
    }

    private static Schedule of(UsedPairs used, FlowGraph flows, long length) {
        List<Shift> shifts = Decomposition.of(used.graph(), Ticks.round(used.graph(), used.share(), length), length);
        List<Stint> watches = shifts.stream()
                .map(shift -> new Stint(used.pair()[shift.pair()], shift.start(), shift.end()))
                .toList();
        return SurveillanceTrees.route(flows, watches, length);
    }
}
