package org.longwatch.planner.internal.certificate;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.longwatch.planner.internal.run.Precision;
import org.longwatch.topology.internal.Choices;
import org.longwatch.topology.internal.Topology;
import org.longwatch.topology.internal.paths.Paths;

/**
 * Prices, and the lifetime that they rule out: the worth of all batteries, over the least that a second can cost. It
 * holds for any prices of 0 or more, by weak LP duality, and the duals of the energy rows make it tight.
 *
 * @param lifetime seconds that no plan exceeds; infinite if these prices prove nothing
 * @param price of a joule at each sensor; if the bound is finite, scaled so that the cheapest second costs 1
 */
public record Bound(double lifetime, double[] price) {

    public static Bound none(Topology topology) {
        return new Bound(Double.POSITIVE_INFINITY, new double[topology.sensorCount()]);
    }

    /** The bound on plans that keep to these choices. */
    public static Bound of(Choices choices, double[] price) {
        return of(choices.topology(), price, cheapestWatches(choices, price));
    }

    /** What a second of the cheapest (k,h)-matching costs at these prices, with the delivery of its data. */
    public static double cheapestWatches(Choices choices, double[] price) {
        Paths paths = Paths.of(choices.topology(), choices.link(), price);
        return Arrays.stream(paths.cheapestWatches(choices))
                .mapToDouble(paths::watchCost)
                .sum();
    }

    /** The bound, given what a second of the cheapest watches costs at these prices. */
    public static Bound of(Topology topology, double[] price, double cheapestWatches) {
        double second = cheapestWatches + dot(price, topology.drain()::standing);
        return second > 0
                ? new Bound(
                        worth(topology, price) / second,
                        Arrays.stream(price).map(p -> p / second).toArray())
                : none(topology);
    }

    /** Of all batteries, at these prices. */
    public static double worth(Topology topology, double[] price) {
        return dot(price, i -> topology.nodes().energy()[i]);
    }

    /** The sum of each price times an amount, which may be infinite where there is no price. */
    public static double dot(double[] price, IntToDoubleFunction amount) {
        double sum = 0;
        for (int i = 0; i < price.length; i++) {
            sum += price[i] > 0 ? price[i] * amount.applyAsDouble(i) : 0;
        }
        return sum;
    }

    /** Without the prices that are a solver's rounding, which would name batteries that limit nothing. */
    public Bound withoutNoise(Choices choices) {
        double[] energy = choices.topology().nodes().energy();
        double[] kept = new double[price.length];
        Arrays.setAll(kept, i -> price[i] > 0 && price[i] * energy[i] > Precision.SOLVER * lifetime ? price[i] : 0);
        if (Arrays.equals(kept, price)) {
            return this;
        }
        Bound cleaned = of(choices, kept);
        return cleaned.lifetime <= lifetime * (1 + Precision.SOLVER) ? cleaned : this;
    }

    public Bound tighter(Bound other) {
        return other.lifetime < lifetime ? other : this;
    }
}
