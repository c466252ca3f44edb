package org.longwatch.planner.internal.cameras;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.longwatch.topology.internal.Choices;
import org.longwatch.topology.internal.Topology;
import org.longwatch.topology.internal.paths.EvenPrices;
import org.longwatch.topology.internal.paths.Paths;

/**
 * Prices that follow how hard each battery is pressed. An LP's prices are 0 at all but a few batteries, so watches that
 * heed only those would overdraw the others in turn, one in each round.
 */
final class Strain {

    private static final double SHARPNESS = 4;

    private final Choices choices;
    private final Topology topology;
    private final EvenPrices even;
    private final double[] power;
    private int sessions;

    /** Starts from these mean watts, which count as so many sessions. */
    Strain(Choices choices, EvenPrices even, double[] power, int sessions) {
        this.choices = choices;
        topology = choices.topology();
        this.even = even;
        this.power = power.clone();
        this.sessions = sessions;
    }

    double[] power() {
        return power;
    }

    /**
     * The given prices, plus strain that adds this share to what the load costs; or strain alone if that costs nothing.
     */
    WatchCosts costs(double[] base, double share) {
        double[] used = new double[power.length];
        Arrays.setAll(
                used,
                i -> topology.nodes().onBattery(i)
                        ? (power[i] + topology.drain().standing(i)) * even.price()[i]
                        : 0);
        double most = Math.max(Double.MIN_NORMAL, Arrays.stream(used).max().orElseThrow());
        double[] strain = new double[power.length];
        Arrays.setAll(strain, i -> even.price()[i] * StrictMath.exp(SHARPNESS * (used[i] / most - 1)));
        double factor = cost(base, power) > 0 ? share * cost(base, power) / cost(strain, power) : 1;
        Arrays.setAll(strain, i -> base[i] + factor * strain[i]);
        return WatchCosts.of(
                choices, Paths.of(topology, choices.link(), strain, factor * even.toll() * StrictMath.exp(-SHARPNESS)));
    }

    /** Averages a session in. */
    void add(Paths tree, int[] watches) {
        double[] sensed = tree.sensed(watches);
        double[] watts = tree.activePower(sensed, tree.sent(sensed));
        sessions++;
        Arrays.setAll(power, i -> power[i] + (watts[i] - power[i]) / sessions);
    }

    static double cost(double[] price, double[] watts) {
        return IntStream.range(0, price.length)
                .mapToDouble(i -> price[i] * watts[i])
                .sum();
    }
}
