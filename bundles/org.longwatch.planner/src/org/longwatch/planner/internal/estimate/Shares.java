package org.longwatch.planner.internal.estimate;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.longwatch.topology.internal.Choices;
import org.longwatch.topology.internal.Drain;
import org.longwatch.topology.internal.Topology;

/**
 * How each target's watch is shared among its sensors. The shares are at most 1, and add up to h. A sensor is held to
 * its k only by a surcharge, which rises while it has more.
 */
final class Shares {
    private static final double SURCHARGING = 0.3;

    /** The share at which an unused pair waits, as a part of that with which new links enter. */
    private static final double WAITING = 0.01;

    private final Topology topology;

    /** The usable pairs, by target. */
    private final int[] pair;

    private final int[] first;
    private final int[] watcher;
    private final double[] share;
    private final double[] summed;
    private final double[] cost;
    private final double[] surcharge;
    private double[] watching;

    Shares(Choices choices) {
        topology = choices.topology();
        pair = IntStream.range(0, choices.pair().length)
                .filter(each -> choices.pair()[each])
                .toArray();
        watcher = Arrays.stream(pair).map(topology.coverage()::watcher).toArray();
        first = new int[topology.targetCount() + 1];
        Arrays.stream(pair).forEach(each -> first[topology.coverage().target(each) + 1]++);
        Arrays.parallelPrefix(first, Integer::sum);
        share = new double[pair.length];
        summed = new double[pair.length];
        cost = new double[pair.length];
        surcharge = new double[topology.sensorCount()];
        watching = new double[surcharge.length];
        for (int p = 0; p < pair.length; p++) {
            int target = topology.coverage().target(pair[p]);
            share[p] = (double) topology.coverage().h(target) / (first[target + 1] - first[target]);
            watching[watcher[p]] += share[p];
        }
    }

    /** Adds the bits a second that each sensor senses to its load, and counts the shares towards the mean. */
    void sense(double[] load) {
        double[] rate = topology.targets().rate();
        for (int target = 0; target < rate.length; target++) {
            for (int p = first[target]; p < first[target + 1]; p++) {
                load[watcher[p]] += rate[target] * share[p];
                summed[p] += share[p];
            }
        }
    }

    /** Adds to each pair its shares since the last call. */
    void collect(double[] shareOfPair) {
        for (int p = 0; p < pair.length; p++) {
            shareOfPair[pair[p]] += summed[p];
            summed[p] = 0;
        }
    }

    /** Moves each watch a step towards its cheaper sensors. */
    void shift(double[] price, double[] distance, double entering) {
        Drain drain = topology.drain();
        double[] rate = topology.targets().rate();
        int[] h = topology.targets().h();
        double[] before = watching;
        watching = new double[before.length];
        double[] response = new double[before.length];
        for (int target = 0; target < rate.length; target++) {
            int from = first[target];
            int to = first[target + 1];
            double pace = 0;
            if (to - from > h[target]) {
                double eachBit = 1 / rate[target];
                double mean = 0;
                double own = 0;
                double weights = 0;
                for (int p = from; p < to; p++) {
                    int sensor = watcher[p];
                    double local = drain.sense(sensor) * price[sensor] + surcharge[sensor] * eachBit;
                    // A sensor that watches all the time sets no standard for the others.
                    double weight = h[target] > 1 ? share[p] * (1 + WAITING - share[p]) : share[p];
                    cost[p] = local + distance[sensor];
                    mean += weight * cost[p];
                    own += weight * local;
                    weights += weight;
                }
                mean /= weights;
                pace = Steps.pace(mean) / (1 + own / weights);
                move(from, to, mean, pace, WAITING * entering, h[target]);
                pace *= eachBit;
            }
            for (int p = from; p < to; p++) {
                watching[watcher[p]] += share[p];
                response[watcher[p]] += share[p] * pace;
            }
        }
        int[] k = topology.nodes().k();
        for (int i = 0; i < k.length; i++) {
            if (response[i] > 0) {
                double raised = surcharge[i] + SURCHARGING * (2 * watching[i] - before[i] - k[i]) / response[i];
                surcharge[i] = raised > 0 ? raised : 0;
            }
        }
    }

    private void move(int from, int to, double mean, double pace, double least, int h) {
        double sum = 0;
        for (int p = from; p < to; p++) {
            double moved = share[p] * Steps.growth((mean - cost[p]) * pace);
            share[p] = moved > least ? moved : least;
            sum += share[p];
        }
        double factor = h / sum;
        for (int full = 0, known = -1; h > 1 && full > known; ) {
            known = full;
            full = 0;
            sum = 0;
            for (int p = from; p < to; p++) {
                if (share[p] * factor >= 1) {
                    full++;
                } else {
                    sum += share[p];
                }
            }
            factor = full < h ? (h - full) / sum : factor;
        }
        for (int p = from; p < to; p++) {
            share[p] = share[p] * factor < 1 ? share[p] * factor : 1;
        }
    }
}
