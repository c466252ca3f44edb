package org.longwatch.planner.internal.cameras;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.longwatch.planner.internal.master.Program;
import org.longwatch.planner.internal.schedule.FlowGraph;
import org.longwatch.planner.internal.schedule.Schedule;
import org.longwatch.planner.internal.schedule.Stints;
import org.longwatch.planner.internal.schedule.SurveillanceTrees;
import org.longwatch.planner.internal.schedule.Workload;
import org.longwatch.topology.internal.Choices;
import org.longwatch.topology.internal.paths.Paths;

/**
 * A plan in no order yet.
 *
 * @param shares for each part, its crews, and the share of the time that each takes
 * @param flow for each link, the mean bits a second
 * @param power for each sensor, its mean active watts
 * @param price of a watt at each sensor, in the LP that found this
 */
record Rota(List<Map<Crew, Double>> shares, double[] flow, double[] power, double[] price) implements Program.Answer {

    /** One session that never changes. */
    static Rota steady(Paths tree, int[] watches) {
        double[] sensed = tree.sensed(watches);
        return new Rota(
                List.of(Map.of(new Crew(0, watches), 1.0)),
                Workload.steady(tree, watches).flow(),
                tree.activePower(sensed, tree.sent(sensed)),
                new double[sensed.length]);
    }

    /** Watches for the whole site: any one crew of each part. */
    int[] draw(SplittableRandom random) {
        return CrewFinder.joined(shares.stream()
                .map(part -> part.keySet().stream()
                        .skip(random.nextInt(part.size()))
                        .findFirst()
                        .orElseThrow()
                        .pairs()));
    }

    /** The longest crew of each part. */
    int[] longest() {
        return CrewFinder.joined(shares.stream()
                .map(part -> Collections.max(part.keySet(), Comparator.comparingDouble(part::get))
                        .pairs()));
    }

    /** The parts run side by side, and in each a crew is followed by the one most like it. */
    Schedule schedule(Choices choices) {
        long length = Schedule.finestLength(1);
        Stints watches = new Stints(choices.pair().length);
        double[] shareOfPair = new double[choices.pair().length];
        for (Map<Crew, Double> part : shares) {
            List<Crew> left = new ArrayList<>(part.keySet());
            left.sort(Comparator.comparingDouble(part::get));
            // The longest goes last, and takes up the rounding of the others.
            Crew longest = left.remove(left.size() - 1);
            Deque<Crew> order = new ArrayDeque<>(List.of(longest));
            while (!left.isEmpty()) {
                Crew next = Collections.min(left, Comparator.comparingLong(order.getFirst()::changesFrom));
                left.remove(next);
                order.addFirst(next);
            }
            long start = 0;
            for (Crew crew : order) {
                long end = crew.equals(longest) ? length : start + (long) (part.get(crew) * length);
                for (int pair : crew.pairs()) {
                    watches.add(pair, start, end);
                    shareOfPair[pair] += part.get(crew);
                }
                start = end;
            }
        }
        return SurveillanceTrees.route(
                FlowGraph.of(new Workload(choices.topology(), shareOfPair, flow), choices), watches.toList(), length);
    }
}
