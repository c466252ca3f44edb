package org.longwatch.planner.internal.workload;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.longwatch.lp.SolveOptions.Algorithm;
import org.longwatch.model.Proof;
import org.longwatch.planner.internal.estimate.LoadEstimate;
import org.longwatch.planner.internal.estimate.Regime;
import org.longwatch.planner.internal.master.Engine;
import org.longwatch.planner.internal.master.Goal;
import org.longwatch.planner.internal.master.Margins;
import org.longwatch.planner.internal.run.Precision;
import org.longwatch.planner.internal.schedule.Workload;
import org.longwatch.topology.internal.Choices;
import org.longwatch.topology.internal.Drain;
import org.longwatch.topology.internal.Links;
import org.longwatch.topology.internal.Nodes;
import org.longwatch.topology.internal.Topology;
import org.longwatch.topology.internal.paths.Paths;

/**
 * Picks a good plan among the many of the longest life: first one that is sparing and leaves margins, then one near it
 * with few changes of duty. Each step is a vertex of its own LP, so the bound on the sessions holds throughout.
 *
 * @param choices what a plan may use
 * @param engine solves the programs
 * @param routesFixed whether the routes stay out of them
 * @param lifetime the proven optimum
 * @param price the prices that prove it
 */
record Refinement(Choices choices, Engine engine, boolean routesFixed, double lifetime, double[] price) {

    /** The share of the life that may be given up. With no slack at all, solvers stall on all but small programs. */
    private static final double SLACK = 0.05 * Proof.OPTIMAL_GAP;

    /** With more strained sensors than this, further columns cost much and gain little. */
    private static final int MANY_STRAINED = 1000;

    /** Short of that, the first rounds of columns gain the most. */
    private static final int FEW_PRICINGS = 3;

    private static final int STEADYING_PASSES = 2;

    Workload refine(Workload optimal, Seed first) {
        Choices tight = tightChoices(optimal, first.tree());
        Seed seed = Seed.around(first.tree(), first.watches(), optimal, strained(optimal));
        boolean exact =
                seed.strained().length <= Math.max(Regime.FEW_SENSORS, price.length / 4) || nearlyAllPriced(seed);
        return (exact ? refine(tight, seed, lifetime) : Optional.<Workload>empty())
                .or(() -> refine(tight, seed, (1 - SLACK) * lifetime))
                .orElse(optimal);
    }

    private Optional<Workload> refine(Choices tight, Seed seed, double life) {

        int strained = seed.strained().length;
        int pricings = strained > MANY_STRAINED ? 0 : strained > Regime.FEW_SENSORS ? FEW_PRICINGS : Integer.MAX_VALUE;
        Margins margins = new Margins(choices.topology(), seed.start().activePower(), life, price, pricings);
        Optional<Workload> refined = solve(tight, seed, margins, Algorithm.INTERIOR_POINT);
        for (int pass = 0; pass < STEADYING_PASSES; pass++) {
            refined = refined.map(workload -> {
                FewChanges goal = new FewChanges(workload, life);
                return solve(tight, goal.seed(seed.tree(), strained(workload)), goal, Algorithm.ANY)
                        .orElse(workload);
            });
        }
        return refined;
    }

    private Optional<Workload> solve(Choices tight, Seed seed, Goal goal, Algorithm ifLarge) {
        Algorithm first = nearlyAllPriced(seed)
                ? Algorithm.PRIMAL_SIMPLEX
                : unpriced(seed) > Regime.MANY_BINDING ? ifLarge : Algorithm.ANY;
        return new SmallProgram(tight, seed, goal, routesFixed)
                .grow(engine, first)
                .best()
                .map(SmallSolution::workload);
    }

    /** Little can change then, so the known workload is the best start. */
    private boolean nearlyAllPriced(Seed seed) {
        return seed.strained().length > Regime.FEW_SENSORS && unpriced(seed) < seed.strained().length / 10;
    }

    private long unpriced(Seed seed) {
        return Arrays.stream(seed.strained()).filter(i -> price[i] == 0).count();
    }

    private int[] strained(Workload workload) {
        Nodes nodes = choices.topology().nodes();
        Drain drain = choices.topology().drain();
        double[] power = workload.activePower();
        return IntStream.range(0, power.length)
                .filter(i -> nodes.onBattery(i) && nodes.energy()[i] > 0)
                .filter(i -> price[i] > 0 || power[i] > LoadEstimate.STRAINED * Math.max(0, drain.spare(i, lifetime)))
                .toArray();
    }

    /** By complementary slackness, an optimal workload uses only links on cheapest paths. */
    private Choices tightChoices(Workload optimal, Paths tree) {
        Topology topology = choices.topology();
        Links links = topology.links();
        double[] distance = Paths.of(topology, choices.link(), price).distance();
        double tolerance = Precision.SOLVER / topology.totalRate();
        boolean[] tight = new boolean[links.count()];
        for (int e = 0; e < tight.length; e++) {
            int from = links.from()[e];
            boolean cheapest = topology.drain().cost(e, price) + distance[links.to()[e]] - distance[from] <= tolerance;
            tight[e] = choices.link()[e] && cheapest || optimal.flow()[e] > 0 || tree.link()[from] == e;
        }
        return choices.withLinks(tight);
    }
}
