package org.longwatch.planner.internal.certificate;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.longwatch.model.Proof;
import org.longwatch.topology.internal.Drain;
import org.longwatch.topology.internal.Topology;

/**
 * A proof needs only one of several batteries that each end the life by work that nobody can take from them, as in a
 * star. They all limit it, so they all get a price. A mix of tight certificates is tight.
 */
public final class Ties {

    private static final double TIGHT = 1 + 0.3 * Proof.OPTIMAL_GAP;

    private Ties() {}

    /** Takes a bound on all plans, and the seconds that the best plan lasts. */
    public static Bound priced(Bound bound, Topology topology, double life) {
        if (bound.lifetime() > TIGHT * life) {
            return bound;
        }
        double[] energy = topology.nodes().energy();
        double[] watts = leastWatts(topology);
        IntPredicate tied = i -> bound.price()[i] == 0 && energy[i] > 0 && energy[i] <= TIGHT * life * watts[i];
        long ties = IntStream.range(0, watts.length).filter(tied).count();
        if (ties == 0) {
            return bound;
        }
        double known = IntStream.range(0, watts.length)
                .filter(i -> bound.price()[i] > 0 && energy[i] > 0)
                .count();
        double[] price = new double[watts.length];
        Arrays.setAll(price, i -> (tied.test(i) ? 1 / watts[i] : known * bound.price()[i]) / (known + ties));
        return new Bound(Bound.worth(topology, price), price);
    }

    /**
     * What each sensor draws in every session: it idles, and sends what has no other watcher over its cheapest link.
     */
    private static double[] leastWatts(Topology topology) {
        Drain drain = topology.drain();
        double[] bits = new double[topology.sensorCount()];
        for (int target = 0; target < topology.targetCount(); target++) {
            if (topology.firstPair()[target + 1] - topology.firstPair()[target]
                    == topology.coverage().h(target)) {
                topology.pairs(target).forEach(pair -> bits[topology.coverage().watcher(pair)] += topology.rate(pair));
            }
        }
        double[] send = new double[bits.length];
        Arrays.fill(send, Double.POSITIVE_INFINITY);
        for (int link = 0; link < topology.links().count(); link++) {
            int from = topology.links().from()[link];
            send[from] = Math.min(send[from], drain.send(link));
        }
        return IntStream.range(0, bits.length)
                .mapToDouble(
                        i -> drain.standing(i) + (bits[i] > 0 ? drain.watching(i, bits[i]) + bits[i] * send[i] : 0))
                .toArray();
    }
}
