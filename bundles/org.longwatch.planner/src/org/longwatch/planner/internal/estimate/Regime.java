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

    /** A funnel does not do if this share of the sensors is strained, or each has this many links. */
    private static final double MANY_STRAINED = 0.15;

    private static final int MANY_LINKS = 40;

    /** The gap from which an LP is quicker than more balancing, unless the gap that is wanted is within reach. */
    private static final double CLOSE_FOR_AN_LP = 0.02;

    private static final double WITHIN_REACH = 0.003;

    /** The part of the wanted gap that balancing may leave. Rounding to a schedule has the rest. */
    private static final double BEFORE_ROUNDING = 0.55;

    /** The share of all active power up to which relaying counts as next to nothing. */
    private static final double NEGLIGIBLE = 1e-4;

    /** The ways to estimate, in the order in which they are tried. */
    public enum Source {
        HINT("the earlier plan"),
        FUNNEL("one tree through the funnel"),
        BALANCE("balanced loads");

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
        if (topology.sensorCount() > MANY_BINDING && !hasManyLinks(topology)) {
            Optional<LoadEstimate> spread = funnel.estimate().filter(tree -> !manyStrained(tree.strain()));
            if (spread.isPresent()) {
                return from(Source.FUNNEL, spread.get(), known);
            }
        }
        double wanted = run.options().gap();
        Balancing balancing = new Balancing(choices, topology.nodes().energy(), known);
        balancing.run(
                wanted < WITHIN_REACH ? CLOSE_FOR_AN_LP : BEFORE_ROUNDING * wanted, mostSteps(topology), true, run);
        return from(Source.BALANCE, balancing.estimate(), balancing.bound());
    }

    /** By {@link Balancing}, with no bound. The energies may differ from the network's. */
    public static Regime balanced(Choices choices, double[] energy, PlanningRun run) {
        Bound none = Bound.none(choices.topology());
        Balancing balancing = new Balancing(choices, energy, none);
        balancing.run(CLOSE_FOR_AN_LP, mostSteps(choices.topology()), false, run);
        return from(Source.BALANCE, balancing.estimate(), none);
    }

    /** The larger the LP, the longer it is worth putting off. */
    private static int mostSteps(Topology topology) {
        return topology.sensorCount() / 2;
    }

    /** A rough lifetime, good enough to scale an LP by. */
    public static double roughLifetime(Choices choices, PlanningRun run) {
        return balanced(choices, choices.topology().nodes().energy(), run)
                .estimate()
                .lifetime();
    }

    /** Whether the estimate is so close to the bound that a schedule of it may keep a gap. */
    public boolean needsNoLp(double gap) {
        return source == Source.BALANCE
                && estimate.strain().length > FEW_SENSORS
                && gap >= WITHIN_REACH
                && estimate.lifetime() > (1 - gap) * bound.lifetime();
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
