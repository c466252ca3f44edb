package org.longwatch.planner.internal.cameras;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.longwatch.topology.internal.Choices;
import org.longwatch.topology.internal.Drain;
import org.longwatch.topology.internal.Topology;

/**
 * Batteries that are flat or nearly so, as they are late in a life. A duty that one could keep up only for a sliver of
 * the life is lost in a solver's tolerances, so it is ruled out; and a little of the battery is left unplanned, for
 * rounding.
 */
final class SmallBatteries {

    /**
     * Shares of what a duty would take over the life: too little to do it, little enough to need a margin, and that
     * margin.
     */
    private static final double SLIVER = 4e-10;

    private static final double SMALL = 1e-4;
    private static final double MARGIN = 2e-11;

    private final Topology topology;
    private final double life;
    private final double coarseness;
    private final double[] lightestBarred;
    private final double[] heaviestAllowed;
    private final Choices choices;

    /**
     * Takes a life that some plan reaches, and so leaves that plan possible but for its slivers. A coarseness above 1
     * widens both the slivers and the margins.
     */
    SmallBatteries(Topology topology, double life, double coarseness) {
        this.coarseness = coarseness;
        this.topology = topology;
        this.life = life;
        lightestBarred = new double[topology.sensorCount()];
        Arrays.fill(lightestBarred, Double.POSITIVE_INFINITY);
        heaviestAllowed = new double[topology.sensorCount()];
        Drain drain = topology.drain();
        double bits = Arrays.stream(topology.targets().rate()).min().orElseThrow();
        Choices all = Choices.all(topology);
        for (int link = 0; link < all.link().length; link++) {
            all.link()[link] = affords(topology.links().from()[link], bits * drain.send(link))
                    & affords(topology.links().to()[link], bits * drain.receive(link));
        }
        for (int pair = 0; pair < all.pair().length; pair++) {
            int sensor = topology.coverage().watcher(pair);
            all.pair()[pair] &= affords(sensor, drain.watching(sensor, topology.rate(pair)));
        }
        double[] energy = topology.nodes().energy().clone();
        Arrays.setAll(
                energy,
                i -> energy[i]
                        - (energy[i] < SMALL * life * heaviestAllowed[i]
                                ? coarseness * MARGIN * life * heaviestAllowed[i]
                                : 0));
        choices =
                new Choices(topology.withEnergy(energy), all.link(), all.pair(), all.connected()).withLinks(all.link());
    }

    /** What is left to plan with. */
    Choices choices() {
        return choices;
    }

    /**
     * Raises prices until any duty that is ruled out costs more than a whole cheapest session, so that their bound
     * holds for all plans. That adds next to nothing to the worth of the batteries.
     */
    double[] deterring(double[] price) {
        double worth = IntStream.range(0, price.length)
                .filter(i -> price[i] > 0)
                .mapToDouble(i -> price[i] * topology.nodes().energy()[i])
                .sum();
        return IntStream.range(0, price.length)
                .mapToDouble(i -> Math.max(price[i], 2 * worth / life / lightestBarred[i]))
                .toArray();
    }

    private boolean affords(int node, double watts) {
        if (!topology.nodes().onBattery(node)) {
            return true;
        }
        if (topology.nodes().energy()[node] < coarseness * SLIVER * life * watts) {
            lightestBarred[node] = Math.min(lightestBarred[node], watts);
            return false;
        }
        heaviestAllowed[node] = Math.max(heaviestAllowed[node], watts);
        return true;
    }
}
