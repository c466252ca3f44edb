package org.longwatch.planner.internal.watches;

import java.util.Arrays;
import org.longwatch.topology.internal.Choices;
import org.longwatch.topology.internal.Topology;
import org.longwatch.topology.internal.paths.Paths;

/**
 * What a second of watching costs at some prices.
 *
 * @param tree the cheapest paths at those prices
 * @param pair the sensing and delivery of each pair; infinite if it is not usable
 */
public record WatchCosts(Paths tree, double[] pair) {

    public static WatchCosts of(Choices choices, Paths tree) {
        double[] pair = new double[choices.pair().length];
        Arrays.setAll(pair, p -> choices.pair()[p] ? tree.watchCost(p) : Double.POSITIVE_INFINITY);
        return new WatchCosts(tree, pair);
    }

    public boolean usable(int ofPair) {
        return pair[ofPair] < Double.POSITIVE_INFINITY;
    }

    public double awake(int sensor) {
        return tree.price()[sensor] * tree.topology().drain().awake(sensor);
    }

    /** The cost of being awake, spread over as many targets as a sensor can hold. */
    public double awakeForEachTarget(int sensor) {
        Topology topology = tree.topology();
        int most = 1;
        for (int[] sector : topology.cameras().orElseThrow().sectors()[sensor]) {
            most = Math.max(most, Math.min(topology.coverage().k(sensor), sector.length));
        }
        return awake(sensor) / most;
    }

    public double of(int[] watches) {
        return Arrays.stream(watches).mapToDouble(p -> pair[p]).sum()
                + Arrays.stream(watches)
                        .map(tree.topology().coverage()::watcher)
                        .distinct()
                        .mapToDouble(this::awake)
                        .sum();
    }
}
