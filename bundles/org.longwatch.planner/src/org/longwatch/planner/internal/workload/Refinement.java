package org.longwatch.planner.internal.workload;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.longwatch.lp.SolveOptions.Algorithm;
import org.longwatch.model.Proof;
import org.longwatch.planner.Outcome;
import org.longwatch.planner.internal.run.RunEnded;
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
 * @param growth solves the programs
 * @param lifetime the proven optimum
 * @param price the prices that prove it
 */
record Refinement(Choices choices, Growth growth, double lifetime, double[] price) {

    /** A refined workload that lasts less than this share of the optimum is dropped. */
    static final double SAME_LIFE = 1 - 2e-9;

    /** The share of the life that may be given up. With no slack at all, solvers stall on all but small programs. */
    private static final double SLACK = 0.05 * Proof.OPTIMAL_GAP;

    private static final int FEW_STRAINED = 100;
    /** A link is on a cheapest path if it is dearer by less than this share of the cost of a second. */
    private static final double TIGHT = 1e-9;

    /** The strain from which a sensor starts with its rows. */
    private static final double STRAINED = 0.45;

    /**
     * Up to this many sensors the sparing LP is solved to the end. Beyond it, more rounds cost much and gain little.
     */
    private static final int SMALL_NETWORK = 500;

    private static final int MANY_STRAINED = 1000;
    private static final int PRICING_ROUNDS = 3;
    private static final int STEADYING_PASSES = 2;

    Workload refine(Workload optimal, Seed first) {
        Choices tight = tightChoices(optimal, first.tree());
        Seed seed = Seed.around(first.tree(), first.watches(), optimal, strained(optimal));
        boolean exact = seed.strained().length <= Math.max(FEW_STRAINED, price.length / 4) || nearlyAllPriced(seed);
        return (exact ? refine(tight, seed, lifetime) : Optional.<Workload>empty())
                .or(() -> refine(tight, seed, (1 - SLACK) * lifetime))
                .orElse(optimal);
    }

    private Optional<Workload> refine(Choices tight, Seed seed, double life) {
        int rounds = 0;
        if (choices.topology().sensorCount() <= SMALL_NETWORK) {
            rounds = Integer.MAX_VALUE;
        } else if (seed.strained().length <= MANY_STRAINED) {
            rounds = PRICING_ROUNDS;
        }
        Margins margins = new Margins(seed.start(), life, price, rounds);
        Optional<Workload> refined =
                solve(tight, seed, margins, life, Algorithm.INTERIOR_POINT).or(margins::lasting);
        for (int pass = 0; pass < STEADYING_PASSES; pass++) {
            refined = refined.map(workload -> {
                FewChanges goal = new FewChanges(workload, life);
                return solve(tight, goal.seed(seed.tree(), strained(workload)), goal, life, Algorithm.ANY)
                        .orElse(workload);
            });
        }
        return refined;
    }

    private Optional<Workload> solve(Choices tight, Seed seed, Goal goal, double life, Algorithm ifLarge) {
        Algorithm first = nearlyAllPriced(seed)
                ? Algorithm.PRIMAL_SIMPLEX
                : unpriced(seed) > Growth.MANY_BINDING ? ifLarge : Algorithm.ANY;
        try {
            return growth.solve(tight, seed, goal, first)
                    .map(SmallSolution::workload)
                    .filter(found -> found.lifetime() >= SAME_LIFE * life);
        } catch (RunEnded ended) {
            // These programs have next to no slack, so a sound solver may call one infeasible. The proven workload
            // stands.
            if (ended.outcome() instanceof Outcome.Failed
                    && growth.backend().registered().getAsBoolean()) {
                return Optional.empty();
            }
            throw ended;
        }
    }

    /** Little can change then, so the known workload is the best start. */
    private boolean nearlyAllPriced(Seed seed) {
        return seed.strained().length > FEW_STRAINED && unpriced(seed) < seed.strained().length / 10;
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
                .filter(i -> price[i] > 0 || power[i] > STRAINED * Math.max(0, drain.spare(i, lifetime)))
                .toArray();
    }

    /** By complementary slackness, an optimal workload uses only links on cheapest paths. */
    private Choices tightChoices(Workload optimal, Paths tree) {
        Topology topology = choices.topology();
        Links links = topology.links();
        double[] distance = Paths.of(topology, choices.link(), price).distance();
        double tolerance = TIGHT / topology.totalRate();
        boolean[] tight = new boolean[links.count()];
        for (int e = 0; e < tight.length; e++) {
            int from = links.from()[e];
            boolean cheapest = topology.drain().cost(e, price) + distance[links.to()[e]] - distance[from] <= tolerance;
            tight[e] = choices.link()[e] && cheapest || optimal.flow()[e] > 0 || tree.link()[from] == e;
        }
        return choices.withLinks(tight);
    }
}
