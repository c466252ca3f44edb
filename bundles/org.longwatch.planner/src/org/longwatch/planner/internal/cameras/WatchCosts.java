package org.longwatch.planner.internal.cameras;

import java.util.Arrays;
import org.longwatch.topology.internal.Choices;
import org.longwatch.topology.internal.paths.Paths;

/**
 * What a second of watching costs at some prices.
 *
 * @param tree the cheapest paths at those prices
 * @param pair the sensing and delivery of each pair; infinite if it is not usable
 */
record WatchCosts(Paths tree, double[] pair) {

    static WatchCosts of(Choices choices, Paths tree) {
        double[] pair = new double[choices.pair().length];
        Arrays.setAll(pair, p -> choices.pair()[p] ? tree.watchCost(p) : Double.POSITIVE_INFINITY);
        return new WatchCosts(tree, pair);
    }

    boolean usable(int ofPair) {
        return pair[ofPair] < Double.POSITIVE_INFINITY;
    }

    double awake(int sensor) {
        return tree.price()[sensor] * tree.topology().drain().awake(sensor);
    }

    double of(int[] watches) {
        return Arrays.stream(watches).mapToDouble(p -> pair[p]).sum()
                + Arrays.stream(watches)
                        .map(tree.topology().coverage()::watcher)
                        .distinct()
                        .mapToDouble(this::awake)
                        .sum();
    }
}
