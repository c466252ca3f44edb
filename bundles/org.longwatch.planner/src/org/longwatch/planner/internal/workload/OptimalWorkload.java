package org.longwatch.planner.internal.workload;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.longwatch.planner.Outcome;
import org.longwatch.planner.Progress.Phase;
import org.longwatch.planner.internal.certificate.Bound;
import org.longwatch.planner.internal.run.Backend;
import org.longwatch.planner.internal.run.PlanningRun;
import org.longwatch.planner.internal.run.RunEnded;
import org.longwatch.topology.internal.Choices;
import org.longwatch.topology.internal.Nodes;
import org.longwatch.topology.internal.Topology;
import org.longwatch.topology.internal.paths.EvenPrices;

/**
 * Solves the lifetime LP without ever building it. Few batteries limit a network, so it guesses where the load goes,
 * grows a small LP there until the certificate closes, and then picks a sparing workload among the optimal ones.
 */
public final class OptimalWorkload {

    /** A gap that is still wider when nothing more can be added comes from a nearly flat battery. */
    private static final double OPEN = 1e-7;

    /** Tidying may take the work that the optimum took, and always this much, which is a fraction of a second. */
    private static final double LEAST_TIDYING = 2e7;

    private final Choices choices;
    private final Topology topology;
    private final Backend backend;
    private final PlanningRun run;

    public OptimalWorkload(Choices choices, Backend backend, PlanningRun run) {
        this.choices = choices;
        topology = choices.topology();
        this.backend = backend;
        this.run = run;
    }

    /** The choices must allow a session, and none that is free. */
    public Solved solve() {
        run.enter(Phase.ESTIMATE);
        Optional<Hint> hint = run.options().hint().map(plan -> Hint.of(plan, choices));
        Bound hinted = hint.map(earlier -> Bound.of(choices, earlier.price())).orElseGet(() -> Bound.none(topology));
        Optional<LoadEstimate> recalled = hint.flatMap(earlier -> earlier.asEstimate(hinted));
        if (recalled.isPresent()) {
            return solveFrom(recalled.get(), hinted, hint);
        }
        Funnel funnel = new Funnel(choices);
        LoadEstimate estimate = funnel.estimate(run)
                .orElseGet(() -> LoadEstimate.of(choices, topology.nodes().energy(), funnel.bound(), run));
        return solveFrom(estimate, hinted.tighter(funnel.bound()).tighter(estimate.bound(choices)), hint);
    }

    private Solved solveFrom(LoadEstimate estimate, Bound known, Optional<Hint> hint) {
        Seed fresh = withIdleLimit(Seed.of(estimate));
        Seed seed = hint.map(fresh::plus).orElse(fresh);
        run.enter(Phase.WORKLOAD);
        LongestLife longest = new LongestLife(choices, estimate.lifetime(), seed.start(), known, run);
        Growth growth = new Growth(backend, run);
        Optional<SmallSolution> last = Optional.empty();
        if (FixedRoutes.suit(seed)) {
            Growth fixed = growth.withFixedRoutes();
            last = search(fixed, seed, longest);
            growth = longest.closed() ? fixed : growth;
        }
        if (last.isEmpty() || !longest.closed()) {
            last = search(growth, seed, longest);
        }
        while (last.isPresent() && longest.outgrown()) {
            longest = longest.rescaled();
            last = search(growth, seed, longest);
        }
        if (last.isEmpty()) {
            return new Solved(choices, longest.best(), longest.bound(), Optional.of(estimate.average()));
        }
        if (!longest.closed() && longest.gap() > OPEN && longest.gap() < 1) {
            Optional<Choices> fewer = NearlyFlat.withoutOverdrawn(
                    choices, last.get().power(), longest.bound().lifetime());
            if (fewer.isPresent()) {
                return new OptimalWorkload(fewer.get(), backend, run).solve();
            }
        }
        Bound bound = longest.bound().withoutNoise(choices);
        if (!run.options().tidies()) {
            return new Solved(choices, longest.best(), bound, Optional.empty());
        }
        Growth tidying = growth.limitedTo(Math.max(LEAST_TIDYING, growth.work()));
        Refinement refinement = new Refinement(choices, tidying, longest.lifetime(), bound.price());
        return new Solved(choices, refinement.refine(longest.best(), seed), bound, Optional.empty());
    }

    /**
     * Columns through nearly flat batteries are far out of scale. If a solver trips on them, it starts again with the
     * fewest.
     */
    private Optional<SmallSolution> search(Growth growth, Seed seed, LongestLife longest) {
        try {
            return growth.solve(choices, seed, longest);
        } catch (RunEnded ended) {
            double[] energy = topology.nodes().energy();
            double frail = Pricing.FRAIL * EvenPrices.typical(energy);
            if (!(ended.outcome() instanceof Outcome.Failed)
                    || run.outOfTime()
                    || Arrays.stream(energy).noneMatch(joules -> joules > 0 && joules < frail)) {
                throw ended;
            }
            return growth.solve(choices, seed.bare(), longest);
        }
    }

    /** A rough lifetime, good enough to scale an LP by. */
    public static double roughLifetime(Choices choices, PlanningRun run) {
        return LoadEstimate.of(choices, choices.topology().nodes().energy(), run)
                .lifetime();
    }

    /** A sensor that does nothing is never found overdrawn, yet the one that idles fastest may limit the life. */
    private Seed withIdleLimit(Seed seed) {
        Nodes nodes = topology.nodes();
        IntStream idler = IntStream.range(0, topology.sensorCount())
                .filter(i -> nodes.onBattery(i) && topology.drain().standing(i) > 0)
                .boxed()
                .min(Comparator.comparingDouble(
                        i -> nodes.energy()[i] / topology.drain().standing(i)))
                .stream()
                .mapToInt(Integer::intValue);
        return seed.plusStrained(idler);
    }
}
