package org.longwatch.planner.internal.workload;

import java.util.Arrays;
import java.util.Optional;
import org.longwatch.topology.internal.Choices;
import org.longwatch.topology.internal.Drain;
import org.longwatch.topology.internal.Topology;
import org.longwatch.topology.internal.paths.EvenPrices;
import org.longwatch.topology.internal.paths.Paths;

/**
 * Batteries that are all but flat, as they are late in a life. Their turn is so brief that rounding it could overdraw
 * them and cut the whole plan short. So planning leaves them the energy of a billionth of the life, which costs about
 * that.
 */
public final class NearlyFlat {

    /** A battery is nearly flat below this share of what carrying the slowest target for the whole life would take. */
    private static final double SMALL = 1e-4;

    /** The share of the same that it keeps unplanned, for rounding. */
    private static final double LEFT = 1e-9;

    private static final double OVERDRAWN = 1 + 1e-7;

    private NearlyFlat() {}

    /** The choices on a network whose smallest batteries are understated, or taken as flat. */
    public static Choices setAside(Choices powered) {
        Topology topology = powered.topology();
        double[] energy = topology.nodes().energy().clone();
        Paths tree = EvenPrices.byShareOfBattery(powered);
        double bits = Arrays.stream(topology.targets().rate()).min().orElseThrow()
                * Workload.steady(tree, tree.cheapestWatches(powered)).lifetime();
        Drain drain = topology.drain();
        for (int i : tree.order()) {
            double wholeLife = bits * (drain.sense(i) + drain.relay(tree.link()[i]));
            if (energy[i] < SMALL * wholeLife && drain.standing(i) == 0) {
                energy[i] = energy[i] < 2 * LEFT * wholeLife ? 0 : energy[i] - LEFT * wholeLife;
            }
        }
        return withEnergy(powered, energy).orElse(powered);
    }

    /**
     * The choices without the batteries that a finished LP still overdraws; empty if there are none. What they can
     * carry is within the solver's tolerance of nothing.
     */
    static Optional<Choices> withoutOverdrawn(Choices choices, double[] power, double lifetime) {
        Drain drain = choices.topology().drain();
        double[] energy = choices.topology().nodes().energy().clone();
        Arrays.setAll(
                energy, i -> drain.standing(i) == 0 && power[i] * lifetime > OVERDRAWN * energy[i] ? 0 : energy[i]);
        return withEnergy(choices, energy);
    }

    private static Optional<Choices> withEnergy(Choices choices, double[] energy) {
        if (Arrays.equals(energy, choices.topology().nodes().energy())) {
            return Optional.empty();
        }
        return Optional.of(Choices.powered(choices.topology().withEnergy(energy)))
                .filter(Choices::allowSession);
    }
}
