package org.longwatch.planner.internal.cameras;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.longwatch.planner.internal.schedule.FlowGraph;
import org.longwatch.planner.internal.schedule.Schedule;
import org.longwatch.planner.internal.schedule.Stints;
import org.longwatch.planner.internal.schedule.SurveillanceTrees;
import org.longwatch.planner.internal.workload.Workload;
import org.longwatch.topology.internal.Choices;
import org.longwatch.topology.internal.paths.Paths;

/**
 * A plan in no order yet.
 *
 * @param shares for each part, its shifts, and the share of the time that each takes
 * @param flow for each link, the mean bits a second
 * @param power for each sensor, its mean active watts
 */
record Mix(List<Map<Shift, Double>> shares, double[] flow, double[] power) {

    /** One session that never changes. */
    static Mix steady(Paths tree, int[] watches) {
        double[] sensed = tree.sensed(watches);
        return new Mix(
                List.of(Map.of(new Shift(0, watches), 1.0)),
                Workload.steady(tree, watches).flow(),
                tree.activePower(sensed, tree.sent(sensed)));
    }

    /** Watches for the whole site: any one shift of each part. */
    int[] draw(SplittableRandom random) {
        return Watchers.joined(shares.stream()
                .map(part -> part.keySet().stream()
                        .skip(random.nextInt(part.size()))
                        .findFirst()
                        .orElseThrow()
                        .pairs()));
    }

    /** The longest shift of each part. */
    int[] longest() {
        return Watchers.joined(shares.stream()
                .map(part -> Collections.max(part.keySet(), Comparator.comparingDouble(part::get))
                        .pairs()));
    }

    /** The parts run side by side, and in each a shift is followed by the one most like it. */
    Schedule schedule(Choices choices) {
        long length = Schedule.finestLength(1);
        Stints watches = new Stints(choices.pair().length);
        double[] shareOfPair = new double[choices.pair().length];
        for (Map<Shift, Double> part : shares) {
            List<Shift> left = new ArrayList<>(part.keySet());
            left.sort(Comparator.comparingDouble(part::get));
            // The longest goes last, and takes up the rounding of the others.
            Shift longest = left.remove(left.size() - 1);
            Deque<Shift> order = new ArrayDeque<>(List.of(longest));
            while (!left.isEmpty()) {
                Shift next = Collections.min(left, Comparator.comparingLong(order.getFirst()::changesFrom));
                left.remove(next);
                order.addFirst(next);
            }
            long start = 0;
            for (Shift shift : order) {
                long end = shift.equals(longest) ? length : start + (long) (part.get(shift) * length);
                for (int pair : shift.pairs()) {
                    watches.add(pair, start, end);
                    shareOfPair[pair] += part.get(shift);
                }
                start = end;
            }
        }
        return SurveillanceTrees.route(
                FlowGraph.of(new Workload(choices.topology(), shareOfPair, flow), choices), watches.toList(), length);
    }
}
