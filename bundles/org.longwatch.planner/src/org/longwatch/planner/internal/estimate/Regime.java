package org.longwatch.planner.internal.estimate;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.longwatch.planner.internal.certificate.Bound;
import org.longwatch.planner.internal.run.PlanningRun;
import org.longwatch.planner.internal.schedule.Workload;
import org.longwatch.text.Words;
import org.longwatch.topology.internal.Choices;
import org.longwatch.topology.internal.Nodes;
import org.longwatch.topology.internal.Topology;

/**
 * How a site is started. Every choice that depends on its size or shape is made here.
 *
 * @param source what made the estimate
 * @param estimate of where the load goes
 * @param bound the best that is known before any LP
 * @param strained the sensors that get their rows from the start
 * @param interiorPoint whether the first solve is by the interior point method, not from the estimate's session
 * @param fixedRoutes whether the routes are left out of the LP
 */
public record Regime(
        Source source, LoadEstimate estimate, Bound bound, int[] strained, boolean interiorPoint, boolean fixedRoutes) {

    /**
     * With this many rows that bind, a pivot is so dear that the interior point method is faster, even from nothing.
     */
    public static final int MANY_BINDING = 600;

    /** Up to this many sensors an LP is quick, however poor its start. */
    public static final int FEW_SENSORS = 150;

    /** A funnel or prices by strain do not do if this share of the sensors is strained, or each has this many links. */
    private static final double MANY_STRAINED = 0.15;

    private static final int MANY_LINKS = 40;

    /** Prices that bound the whole site this many times as high as its neck have missed a way round the neck. */
    private static final double BYPASSED = 1.2;

    private static final int STRAIN_STEPS = 60;
    private static final int SWING_STEPS = 300;

    /** The share of all active power up to which relaying counts as next to nothing. */
    private static final double NEGLIGIBLE = 1e-4;

    /** The ways to estimate, in the order in which they are tried. */
    public enum Source {
        HINT("the earlier plan"),
        FUNNEL("one tree through the funnel"),
        NECK("prices in the neck of the funnel"),
        STRAIN("prices by strain"),
        SWINGS("prices by swings");

        private final String words;

        Source(String words) {
            this.words = words;
        }
    }

    /** Takes fewer steps if time runs out. */
    public static Regime of(Choices choices, Optional<Hint> hint, PlanningRun run) {
        Topology topology = choices.topology();
        Bound hinted = hint.map(earlier -> Bound.of(choices, earlier.price())).orElseGet(() -> Bound.none(topology));
        Optional<LoadEstimate> recalled = hint.flatMap(earlier -> earlier.asEstimate(hinted));
        if (recalled.isPresent()) {
            return from(Source.HINT, recalled.get(), hinted);
        }
        Funnel funnel = new Funnel(choices);
        Bound known = hinted.tighter(funnel.bound());
        boolean large = topology.sensorCount() > MANY_BINDING;
        if (large && !hasManyLinks(topology)) {
            Optional<LoadEstimate> spread = funnel.estimate().filter(tree -> !manyStrained(tree.strain()));
            if (spread.isPresent()) {
                return from(Source.FUNNEL, spread.get(), known);
            }
        }
        Optional<Choices> neck = large && hasManyLinks(topology) ? funnel.neck() : Optional.empty();
        double[] energy = topology.nodes().energy();
        Regime balanced = balanced(neck.orElse(choices), energy, run);
        Bound bound = known.tighter(balanced.estimate.bound(choices));
        if (neck.isPresent()
                && bound.lifetime()
                        > BYPASSED * balanced.estimate.bound(neck.get()).lifetime()) {
            // Balancing on all links would make a far larger LP, so it serves only for the bound.
            bound = bound.tighter(balanced(choices, energy, run).estimate.bound(choices));
        }
        return from(neck.isPresent() ? Source.NECK : balanced.source, balanced.estimate, bound);
    }

    /** By {@link Balancing}, with no bound. The energies may differ from the network's. */
    public static Regime balanced(Choices choices, double[] energy, PlanningRun run) {
        boolean few = energy.length <= FEW_SENSORS;
        Balancing balancing = new Balancing(choices, energy);
        balancing.byStrain(STRAIN_STEPS, run);
        // On a large site the mean by strain can be so uneven that few sensors seem strained.
        boolean swings = !few
                && balancing.drainsBatteries()
                && (energy.length > MANY_BINDING
                        || manyStrained(balancing.strain())
                        || hasManyLinks(choices.topology()));
        if (swings) {
            balancing.bySwings(SWING_STEPS, run);
            if (hasManyLinks(choices.topology()) && mostlyLimiting(choices.topology(), balancing.strain())) {
                // Long links spread the prices over more powers of ten, the more batteries they press.
                balancing.bySwings(
                        SWING_STEPS
                                * (1
                                        + (int) LoadEstimate.above(LoadEstimate.STRAINED, balancing.strain())
                                                / (2 * MANY_BINDING)),
                        run);
            }
        }
        return from(swings ? Source.SWINGS : Source.STRAIN, balancing.estimate(), Bound.none(choices.topology()));
    }

    /** A rough lifetime, good enough to scale an LP by. */
    public static double roughLifetime(Choices choices, PlanningRun run) {
        return balanced(choices, choices.topology().nodes().energy(), run)
                .estimate()
                .lifetime();
    }

    public String describe() {
        return source.words + "; " + Words.count(strained.length, "energy row") + (fixedRoutes ? "; fixed routes" : "")
                + (interiorPoint ? "; interior point" : "; simplex");
    }

    private static Regime from(Source source, LoadEstimate estimate, Bound bound) {
        Workload session = estimate.session();
        Topology topology = session.topology();
        Nodes nodes = topology.nodes();
        double[] strain = estimate.strain();
        long pressed = LoadEstimate.above(LoadEstimate.STRAINED, strain);
        boolean mostlyLimiting = mostlyLimiting(topology, strain);
        // The rest would soon follow, and adding rows to a large program costs more than starting with them.
        boolean all = mostlyLimiting || pressed > strain.length / 4;
        int[] strained = IntStream.range(0, strain.length)
                .filter(i -> all ? nodes.onBattery(i) && nodes.energy()[i] > 0 : strain[i] > LoadEstimate.STRAINED)
                .toArray();
        boolean large = strained.length > MANY_BINDING;
        return new Regime(
                source,
                estimate,
                bound,
                strained,
                large && mostlyLimiting,
                large
                        && Arrays.stream(session.relaying()).sum()
                                < NEGLIGIBLE
                                        * Arrays.stream(session.activePower()).sum());
    }

    private static boolean mostlyLimiting(Topology topology, double[] strain) {
        return strain.length > FEW_SENSORS
                && (LoadEstimate.above(LoadEstimate.LIMITING, strain) > strain.length / 2
                        || hasManyLinks(topology)
                                && (manyStrained(strain)
                                        || LoadEstimate.above(LoadEstimate.STRAINED, strain) > MANY_BINDING));
    }

    private static boolean manyStrained(double[] strain) {
        return LoadEstimate.above(LoadEstimate.STRAINED, strain) > MANY_STRAINED * strain.length;
    }

    private static boolean hasManyLinks(Topology topology) {
        return topology.links().count() / topology.sensorCount() > MANY_LINKS;
    }
}
