package org.longwatch.planner.internal.estimate;

import java.util.Arrays;
import org.longwatch.matching.Bipartite;
import org.longwatch.topology.internal.Choices;
import org.longwatch.topology.internal.Topology;

/**
 * A full (k,h)-matching that follows changing prices. It is nearly the cheapest, at a small part of the cost of finding
 * that.
 */
final class MovingWatches {
    private final Choices choices;
    private final int[] watches;
    private final int[] watching;
    private final boolean[] watched;

    MovingWatches(Choices choices, int[] watches) {
        this.choices = choices;
        this.watches = watches;
        watching = new int[choices.topology().sensorCount()];
        watched = new boolean[choices.pair().length];
        for (int pair : watches) {
            watched[pair] = true;
            watching[choices.topology().coverage().watcher(pair)]++;
        }
    }

    /**
     * Moves each watch in turn to the cheapest sensor that has room, and returns the bits a second that each senses.
     *
     * @param share gains the weight at each pair of the matching
     */
    double[] move(double[] distance, double[] price, double[] share, double weight) {
        Topology topology = choices.topology();
        Bipartite coverage = topology.coverage();
        boolean[] usable = choices.pair();
        int[] firstPair = topology.firstPair();
        double[] cost = topology.drain().sensing(Arrays.copyOf(price, watching.length));
        for (int i = 0; i < cost.length; i++) {
            cost[i] += distance[i];
        }
        double[] sensed = new double[watching.length];
        for (int at = 0; at < watches.length; at++) {
            int best = watches[at];
            int target = coverage.target(best);
            watched[best] = false;
            watching[coverage.watcher(best)]--;
            double least = cost[coverage.watcher(best)];
            for (int pair = firstPair[target]; pair < firstPair[target + 1]; pair++) {
                int sensor = coverage.watcher(pair);
                if (cost[sensor] < least && usable[pair] && !watched[pair] && watching[sensor] < coverage.k(sensor)) {
                    least = cost[sensor];
                    best = pair;
                }
            }
            watches[at] = best;
            watched[best] = true;
            watching[coverage.watcher(best)]++;
            sensed[coverage.watcher(best)] += topology.rate(best);
            share[best] += weight;
        }
        return sensed;
    }
}
