package org.longwatch.planner.internal.schedule;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.longwatch.matching.Bipartite;
import org.longwatch.topology.internal.Topology;

/**
 * The pairs that a workload uses, as a graph of their own, so that rounding brings in no others.
 *
 * @param graph all sensors and targets, with those pairs
 * @param pair the number of each in the topology
 * @param share of each, with a solver's noise around 1 taken out
 */
public record UsedPairs(Bipartite graph, int[] pair, double[] share) {

    private static final double NOISE = 1e-14;

    public static UsedPairs of(Workload workload) {
        Topology topology = workload.topology();
        Bipartite coverage = topology.coverage();
        int[] used = IntStream.range(0, coverage.pairCount())
                .filter(pair -> workload.share()[pair] > NOISE)
                .toArray();
        Bipartite graph = new Bipartite(
                topology.nodes().k(),
                topology.targets().h(),
                Arrays.stream(used).map(coverage::watcher).toArray(),
                Arrays.stream(used).map(coverage::target).toArray());
        double[] share = Arrays.stream(used)
                .mapToDouble(pair -> workload.share()[pair])
                .map(part -> part > 1 - NOISE ? 1 : part)
                .toArray();
        return new UsedPairs(graph, used, share);
    }

    int mostAtVertex() {
        int[] atWatcher = new int[graph.watcherCount()];
        int[] atTarget = new int[graph.targetCount()];
        int most = 0;
        for (int p = 0; p < pair.length; p++) {
            most = Math.max(most, Math.max(++atWatcher[graph.watcher(p)], ++atTarget[graph.target(p)]));
        }
        return most;
    }
}
