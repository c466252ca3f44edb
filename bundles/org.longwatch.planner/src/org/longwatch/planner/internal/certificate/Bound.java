package org.longwatch.planner.internal.certificate;

import java.util.Arrays;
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

    private static final double SAME = 1 + 1e-10;
    private static final double NOISE = 1e-9;
    private static final double FIRST_WORTH = 1e-12;
    private static final double RAISE = 4;
    private static final int SELECTIVE_RAISES = 30;

    public static Bound none(Topology topology) {
        return new Bound(Double.POSITIVE_INFINITY, new double[topology.sensorCount()]);
    }

    /** The bound on plans that keep to these choices. */
    public static Bound of(Choices choices, double[] price) {
        Paths paths = Paths.of(choices.topology(), choices.link(), price);
        return of(
                choices.topology(),
                price,
                Arrays.stream(paths.cheapestWatches(choices))
                        .mapToDouble(paths::watchCost)
                        .sum());
    }

    /** The bound, given what a second of the cheapest watches costs at these prices. */
    public static Bound of(Topology topology, double[] price, double cheapestWatches) {
        double second = cheapestWatches;
        double worth = 0;
        for (int i = 0; i < price.length; i++) {
            if (price[i] > 0) {
                worth += price[i] * topology.nodes().energy()[i];
                second += price[i] * topology.drain().standing(i);
            }
        }
        double unit = second;
        return unit > 0
                ? new Bound(
                        worth / unit, Arrays.stream(price).map(p -> p / unit).toArray())
                : none(topology);
    }

    /**
     * The same bound on all plans of a network, from one that was found with some batteries understated or left out as
     * flat. The price of a flat one adds next to nothing to the worth, so it is raised until the cheapest second avoids
     * it.
     */
    public Bound overAllPlans(Topology topology, double[] energy) {
        boolean asStated = Arrays.equals(energy, topology.nodes().energy());
        if (Double.isInfinite(lifetime) || asStated && Arrays.stream(energy).allMatch(joules -> joules > 0)) {
            return this;
        }
        Choices all = Choices.all(topology);
        double[] raised = price.clone();
        double start = Arrays.stream(price).max().orElseThrow();
        Bound bound = of(all, raised);
        for (int round = 0; bound.lifetime > lifetime * SAME; round++) {
            Paths paths = Paths.of(topology, all.link(), raised);
            double[] sensed = paths.sensed(paths.cheapestWatches(all));
            double[] watts = paths.activePower(sensed, paths.sent(sensed));
            boolean used = false;
            for (int i = 0; i < raised.length; i++) {
                if (energy[i] == 0 && (watts[i] > 0 || round > SELECTIVE_RAISES)) {
                    used |= watts[i] > 0;
                    double negligible =
                            FIRST_WORTH * lifetime / topology.nodes().energy()[i];
                    raised[i] = Math.max(Math.min(start, negligible), RAISE * raised[i]);
                }
            }
            if (!used) {
                break;
            }
            bound = of(all, raised);
        }
        return bound;
    }

    /** Without the prices that are a solver's rounding, which would name batteries that limit nothing. */
    public Bound withoutNoise(Choices choices) {
        double[] energy = choices.topology().nodes().energy();
        double[] kept = new double[price.length];
        Arrays.setAll(kept, i -> price[i] > 0 && price[i] * energy[i] > NOISE * lifetime ? price[i] : 0);
        if (Arrays.equals(kept, price)) {
            return this;
        }
        Bound cleaned = of(choices, kept);
        return cleaned.lifetime <= lifetime * (1 + NOISE) ? cleaned : this;
    }

    public Bound tighter(Bound other) {
        return other.lifetime < lifetime ? other : this;
    }
}
