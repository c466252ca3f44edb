package org.longwatch.planner.internal.workload;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.longwatch.planner.internal.certificate.Bound;
import org.longwatch.planner.internal.run.PlanningRun;
import org.longwatch.planner.internal.run.SecondCore;
import org.longwatch.topology.internal.Choices;
import org.longwatch.topology.internal.Drain;
import org.longwatch.topology.internal.Links;
import org.longwatch.topology.internal.Topology;
import org.longwatch.topology.internal.paths.EvenPrices;
import org.longwatch.topology.internal.paths.Paths;

/**
 * A short cut for a large site whose data all funnels through the sensors beside a base station. Their batteries bound
 * the life, and one tree that spreads the load strains few others. That leaves {@link Balancing} nothing to find or,
 * where many links make the neck of the funnel wide, only the neck.
 */
final class Funnel {
    private static final int LEAST_SENSORS = 500;
    /** The strain up to which the tree merges its branches. */
    private static final double EASE = 0.25;
    /** The share of the sensors that may be strained all the same. With more, the LP would find them one by one. */
    private static final double FEW_STRAINED = 1.0 / 6;
    /** So soft that the average uses every link on the shortlist, for the seed to pick from. */
    private static final double SOFTNESS = 10;
    /** The sensors in a wide neck, for each that can reach a base station. */
    private static final int NECK = 5;
    /** Prices that prove this many times more than they do of the neck have missed a way round it. */
    private static final double BYPASSED = 1.2;

    private final Choices choices;
    private final Topology topology;
    private final Drain drain;
    private final int[] lastHops;
    private Bound bound;

    Funnel(Choices choices) {
        this.choices = choices;
        topology = choices.topology();
        drain = topology.drain();
        Links links = topology.links();
        lastHops = IntStream.range(links.firstInto()[topology.sensorCount()], links.count())
                .filter(link -> choices.link()[link])
                .toArray();
        double[] price = new double[topology.sensorCount()];
        for (int link : lastHops) {
            int sensor = links.from()[link];
            if (topology.nodes().onBattery(sensor) && drain.relay(link) > 0) {
                price[sensor] = Math.max(price[sensor], 1 / drain.relay(link));
            }
        }
        bound = Bound.of(choices, price);
    }

    /** From the prices at which the last hop of a bit costs the same, whoever makes it, or from the estimate. */
    Bound bound() {
        return bound;
    }

    /** Empty if the site is small, is all neck, or spends its batteries on sensing. */
    Optional<LoadEstimate> estimate(PlanningRun run) {
        double[] spare = new double[topology.sensorCount()];
        Arrays.setAll(spare, i -> Math.max(Double.MIN_NORMAL, drain.spare(i, bound.lifetime())));
        double sensing = topology.totalRate()
                * IntStream.range(0, spare.length)
                        .mapToDouble(drain::sense)
                        .average()
                        .orElse(0);
        boolean wide = LoadEstimate.hasManyLinks(topology);
        if (spare.length < Math.max(LEAST_SENSORS, wide ? NECK * lastHops.length : 0)
                || Double.isInfinite(bound.lifetime())
                || sensing >= EASE * Arrays.stream(spare).sum()) {
            return Optional.empty();
        }
        double[] energy = topology.nodes().energy();
        EvenPrices even = EvenPrices.of(topology, energy).batteriesFirst(choices);
        Paths cheapest = Paths.of(topology, choices.link(), even.price(), even.toll());
        LoadEstimate spread = spread(cheapest, even.toll(), spare);
        if (wide) {
            return Optional.of(balanced(freeInTheNeck(cheapest, spread), run));
        }
        long strained = LoadEstimate.above(Seed.STRAIN_FOR_ROWS, spread.strain());
        return strained <= FEW_STRAINED * spare.length ? Optional.of(spread) : Optional.empty();
    }

    private LoadEstimate spread(Paths cheapest, double toll, double[] spare) {
        Supplier<int[]> matching = SecondCore.start(() -> cheapest.cheapestWatches(choices));
        double[] price = Arrays.copyOf(cheapest.price(), topology.nodes().count());
        double[] room = new double[price.length];
        Arrays.fill(room, Double.POSITIVE_INFINITY);
        for (int sensor : cheapest.order()) {
            room[sensor] = EASE * spare[sensor] / drain.relay(cheapest.link()[sensor]);
        }
        Shortlist shortlist = new Shortlist(choices);
        shortlist.choose(cheapest, 0);
        shortlist.distances(price, toll);
        int[] watches = matching.get();
        double[] sensed = cheapest.sensed(watches);
        Paths tree = Paths.of(topology, shortlist.spread(sensed, price, room), cheapest.price(), toll);
        double[] power = tree.activePower(sensed, tree.sent(sensed));
        double[] strain = new double[power.length];
        Arrays.setAll(strain, i -> power[i] / spare[i]);
        Workload average = Workload.empty(topology);
        Arrays.stream(watches).forEach(pair -> average.share()[pair] = 1);
        shortlist.carry(sensed, price, SOFTNESS, new double[price.length], average.flow(), 1);
        return new LoadEstimate(average, drain.lifetime(power), strain, tree, watches, false);
    }

    /** Balancing on all links makes a far larger LP, so it serves only for a bound, where the neck's is poor. */
    private LoadEstimate balanced(Choices neck, PlanningRun run) {
        double[] energy = topology.nodes().energy();
        LoadEstimate estimate = LoadEstimate.of(neck, energy, run);
        double poor = BYPASSED * estimate.bound(neck).lifetime();
        if (bound.lifetime() > poor && estimate.bound(choices).lifetime() > poor) {
            bound = bound.tighter(LoadEstimate.of(choices, energy, run).bound(choices));
        }
        return estimate;
    }

    /** The rest keep to the tree, or at changing prices all their data would swing from one way in to another. */
    private Choices freeInTheNeck(Paths cheapest, LoadEstimate spread) {
        boolean[] free = new boolean[topology.sensorCount()];
        Arrays.stream(cheapest.order()).limit(NECK * lastHops.length).forEach(sensor -> free[sensor] = true);
        boolean[] usable = choices.link().clone();
        for (int link = 0; link < usable.length; link++) {
            int sensor = topology.links().from()[link];
            usable[link] &= free[sensor]
                    || spread.strain()[sensor] > Seed.STRAIN_FOR_ROWS
                    || spread.tree().link()[sensor] == link;
        }
        return choices.withLinks(usable);
    }
}
