package org.longwatch.planner.internal.greedy;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.longwatch.planner.RefusedException;
import org.longwatch.planner.internal.run.PlanningRun;
import org.longwatch.planner.internal.schedule.PlanWriter;
import org.longwatch.planner.internal.schedule.Schedule;
import org.longwatch.planner.internal.schedule.Session;
import org.longwatch.planner.internal.schedule.Timeline;
import org.longwatch.topology.internal.Choices;
import org.longwatch.topology.internal.Nodes;
import org.longwatch.topology.internal.Topology;
import org.longwatch.topology.internal.paths.EvenPrices;
import org.longwatch.topology.internal.paths.Paths;

/**
 * The baseline. A joule costs 1 / (what is left in its battery); the cheapest session at those prices runs until some
 * battery has lost 2% of its capacity, or all it has; and so on until no valid session is left. The definition is ours.
 */
public final class Greedy {

    private static final double STEP = 0.02;
    private static final double EMPTY = 1e-9;
    private static final double MAINS_PRICE = 1e-6;

    private final Choices powered;
    private final Topology topology;
    private final Nodes nodes;
    private final BiFunction<Choices, Paths, Optional<int[]>> watchers;
    private final PlanningRun run;
    private final EvenPrices even;
    private final double[] left;
    private final Timeline timeline;

    /** Takes the way to find cheap watches along given paths; where that finds none, the plan ends. */
    public Greedy(Choices powered, BiFunction<Choices, Paths, Optional<int[]>> watchers, PlanningRun run) {
        this.watchers = watchers;
        this.powered = powered;
        topology = powered.topology();
        nodes = topology.nodes();
        this.run = run;
        even = EvenPrices.of(topology, nodes.energy());
        left = nodes.energy().clone();
        timeline = new Timeline(topology);
    }

    /** The choices must allow a session, and none that is free. At the time limit it ends with what it has. */
    public Schedule schedule() {
        Choices choices = powered;
        while (true) {
            Paths tree = cheapestPaths(choices);
            Optional<int[]> pairs = watchers.apply(choices, tree);
            if (pairs.isEmpty()) {
                return timeline.schedule();
            }
            boolean emptied = run(Session.of(tree, pairs.get()));
            run.report(timeline.now(), Double.POSITIVE_INFINITY);
            if (emptied) {
                choices = Choices.sparing(topology, i -> left[i] == 0);
            }
            if (run.outOfTime() || emptied && (cannotIdle() || !choices.allowSession())) {
                return timeline.schedule();
            }
            if (timeline.duties() > PlanWriter.MOST_DUTIES) {
                throw new RefusedException(
                        "The greedy plan of this network has too many changes to keep. Use the method 'optimal'.");
            }
        }
    }

    private Paths cheapestPaths(Choices choices) {
        double[] price = new double[left.length];
        Arrays.setAll(price, i -> nodes.onBattery(i) && left[i] > 0 ? 1 / left[i] : MAINS_PRICE * even.price()[i]);
        return Paths.of(topology, choices.link(), price, MAINS_PRICE * even.toll());
    }

    /** Says whether a battery ran out. */
    private boolean run(Session session) {
        double[] watts = session.watts();
        double seconds = IntStream.range(0, left.length)
                .filter(i -> nodes.onBattery(i) && watts[i] + topology.drain().standing(i) > 0)
                .mapToDouble(i -> Math.min(left[i], STEP * nodes.energy()[i])
                        / (watts[i] + topology.drain().standing(i)))
                .min()
                .orElseThrow();
        timeline.add(session, seconds);
        boolean emptied = false;
        for (int i = 0; i < left.length; i++) {
            if (nodes.onBattery(i) && left[i] > 0) {
                left[i] -= (watts[i] + topology.drain().standing(i)) * seconds;
                if (left[i] <= EMPTY * nodes.energy()[i]) {
                    left[i] = 0;
                    emptied = true;
                }
            }
        }
        return emptied;
    }

    private boolean cannotIdle() {
        return IntStream.range(0, left.length)
                .anyMatch(i -> left[i] == 0 && topology.drain().standing(i) > 0);
    }
}
