package org.longwatch.planner.internal.estimate;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.longwatch.planner.internal.certificate.Bound;
import org.longwatch.planner.internal.run.SecondCore;
import org.longwatch.planner.internal.schedule.Workload;
import org.longwatch.topology.internal.Choices;
import org.longwatch.topology.internal.Drain;
import org.longwatch.topology.internal.Links;
import org.longwatch.topology.internal.Topology;
import org.longwatch.topology.internal.paths.EvenPrices;
import org.longwatch.topology.internal.paths.Paths;

/**
 * A short cut for a large site whose data all funnels through the sensors beside a base station. Their batteries bound
 * the life, and one tree that spreads the load strains few others. That leaves {@link Balancing} nothing to find.
 */
final class Funnel {

    /** The strain up to which the tree merges its branches. */
    private static final double EASE = 0.25;

    private final Choices choices;

    private final Topology topology;
    private final Drain drain;
    private final Bound bound;

    Funnel(Choices choices) {
        this.choices = choices;
        topology = choices.topology();
        drain = topology.drain();
        Links links = topology.links();
        int[] lastHops = IntStream.range(links.firstInto()[topology.sensorCount()], links.count())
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

    /** From the prices at which the last hop of a bit costs the same, whoever makes it. */
    Bound bound() {
        return bound;
    }

    /** Empty if the site spends its batteries on sensing. */
    Optional<LoadEstimate> estimate() {
        double[] spare = new double[topology.sensorCount()];
        Arrays.setAll(spare, i -> Math.max(Double.MIN_NORMAL, drain.spare(i, bound.lifetime())));
        double sensing = topology.totalRate()
                * IntStream.range(0, spare.length)
                        .mapToDouble(drain::sense)
                        .average()
                        .orElse(0);
        if (Double.isInfinite(bound.lifetime())
                || sensing >= EASE * Arrays.stream(spare).sum()) {
            return Optional.empty();
        }
        double[] energy = topology.nodes().energy();
        EvenPrices even = EvenPrices.of(topology, energy).batteriesFirst(choices);
        Paths cheapest = Paths.of(topology, choices.link(), even.price(), even.toll());
        return Optional.of(spread(cheapest, even.toll(), spare));
    }

    private LoadEstimate spread(Paths cheapest, double toll, double[] spare) {
        Supplier<int[]> matching = SecondCore.start(() -> cheapest.cheapestWatches(choices));
        double[] room = new double[topology.nodes().count()];
        Arrays.fill(room, Double.POSITIVE_INFINITY);
        for (int sensor : cheapest.order()) {
            room[sensor] = EASE * spare[sensor] / drain.relay(cheapest.link()[sensor]);
        }
        Splits splits = new Splits(choices, cheapest);
        int[] watches = matching.get();
        double[] sensed = cheapest.sensed(watches);
        Paths tree = Paths.of(topology, splits.spread(sensed, room), cheapest.price(), toll);
        double[] power = tree.activePower(sensed, tree.sent(sensed));
        double[] strain = new double[power.length];
        Arrays.setAll(strain, i -> power[i] / spare[i]);
        Workload average = Workload.empty(topology);
        Arrays.stream(watches).forEach(pair -> average.share()[pair] = 1);
        splits.carry(Arrays.copyOf(sensed, room.length), new double[room.length], new double[room.length]);
        splits.collect(average.flow());
        return new LoadEstimate(average, drain.lifetime(power), strain, tree, watches);
    }
}
