package org.longwatch.topology.internal.paths;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.longwatch.topology.internal.Choices;
import org.longwatch.topology.internal.Drain;
import org.longwatch.topology.internal.Nodes;
import org.longwatch.topology.internal.Topology;

/**
 * Prices that spread the load when no battery is strained: each joule counts as a share of its battery,
 * mains power counts a little, and so does each hop. All are positive, so the cheapest routes have no cycles or
 * detours.
 *
 * @param price of a joule at each sensor
 * @param toll of passing a bit over one link
 */
public record EvenPrices(double[] price, double toll) {

    private static final double MAINS_DISCOUNT = 0.05;
    private static final double SMALLEST_BATTERY = 1e-3;
    private static final double TOLL_SHARE = 1e-4;

    public static EvenPrices of(Topology topology, double[] energy) {
        double typical = typical(energy);
        double[] price = Arrays.stream(energy)
                .map(joules -> Double.isFinite(joules)
                        ? 1 / Math.max(joules, SMALLEST_BATTERY * typical)
                        : MAINS_DISCOUNT / typical)
                .toArray();
        Drain drain = topology.drain();
        int stride = 1 + topology.links().count() / 1000;
        double[] sample = new double[topology.links().count() / stride];
        Arrays.setAll(sample, i -> drain.relay(i * stride));
        double bit = typical(
                Arrays.stream(sample).anyMatch(joules -> joules > 0)
                        ? sample
                        : IntStream.range(0, energy.length)
                                .mapToDouble(drain::sense)
                                .toArray());
        return new EvenPrices(price, TOLL_SHARE * bit / typical);
    }

    /** With mains power and hops made so cheap that they never outweigh the batteries in the cost of a session. */
    public EvenPrices batteriesFirst(Choices choices) {
        Nodes nodes = choices.topology().nodes();
        if (IntStream.range(0, price.length).allMatch(nodes::onBattery)) {
            return this;
        }
        Paths tree = byShareOfBattery(choices);
        double[] sensed = tree.sensed(tree.cheapestWatches(choices));
        double[] sent = tree.sent(sensed);
        double[] watts = tree.activePower(sensed, sent);
        double batteries = 0;
        double others = 0;
        for (int i = 0; i < price.length; i++) {
            batteries += nodes.onBattery(i) ? price[i] * watts[i] : 0;
            others += toll * sent[i] + (nodes.onBattery(i) ? 0 : price[i] * watts[i]);
        }
        double most = batteries > 0
                ? batteries
                : IntStream.range(0, price.length)
                        .filter(nodes::onBattery)
                        .mapToDouble(i -> price[i] * choices.topology().drain().standing(i))
                        .sum();
        double factor = most > 0 ? Math.min(1, most / others) : 1;
        double[] eased = price.clone();
        Arrays.setAll(eased, i -> nodes.onBattery(i) ? price[i] : factor * price[i]);
        return new EvenPrices(eased, factor * toll);
    }

    /** The paths of the session that takes the least share of all batteries. It lasts at least 1/n of the optimum. */
    public static Paths byShareOfBattery(Choices choices) {
        double[] energy = choices.topology().nodes().energy();
        return Paths.of(
                choices.topology(),
                choices.link(),
                Arrays.stream(energy).map(joules -> joules > 0 ? 1 / joules : 0).toArray());
    }

    /** The median of the values that are positive and finite; 1 if there are none. */
    public static double typical(double[] values) {
        double[] sorted = Arrays.stream(values)
                .filter(value -> value > 0 && Double.isFinite(value))
                .sorted()
                .toArray();
        return sorted.length == 0 ? 1 : sorted[sorted.length / 2];
    }
}
