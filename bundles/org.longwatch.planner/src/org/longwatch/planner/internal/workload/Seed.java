package org.longwatch.planner.internal.workload;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.longwatch.planner.internal.estimate.Hint;
import org.longwatch.planner.internal.estimate.LoadEstimate;
import org.longwatch.planner.internal.estimate.Regime;
import org.longwatch.planner.internal.schedule.Workload;
import org.longwatch.topology.internal.Drain;
import org.longwatch.topology.internal.Groups;
import org.longwatch.topology.internal.Nodes;
import org.longwatch.topology.internal.Topology;
import org.longwatch.topology.internal.paths.Paths;

/**
 * What a {@link SmallProgram} starts with. The tree and the watches are one valid session, so it is always feasible.
 *
 * @param tree a next hop for every sensor
 * @param watches a full (k,h)-matching
 * @param start where the solver begins: a vertex that uses only the links and pairs of this seed
 * @param links further links
 * @param pairs further pairs
 * @param strained the sensors that get their rows from the start
 */
record Seed(Paths tree, int[] watches, Workload start, int[] links, int[] pairs, int[] strained) {

    /** The strain from which a sensor's other links and pairs come in. */
    private static final double PRESSED = 0.3;

    /**
     * The heaviest links of a sensor, or watchers of a target, are taken until they make up a share of its load, or are
     * too many. It is the larger share for watchers, and where most batteries limit the life: there each round finds
     * only the weakest spot.
     */
    private static final double MOST = 0.6;

    private static final double NEARLY_ALL = 0.99;
    private static final int MOST_TAKEN = 8;

    /** What carried a real load at the sensors that were strained. */
    static Seed of(Regime regime) {
        LoadEstimate estimate = regime.estimate();
        Workload average = estimate.average();
        Topology topology = average.topology();
        double[] strain = estimate.strain();
        int[] used = positive(average.flow());
        Groups out = Groups.of(
                Arrays.stream(used).map(link -> topology.links().from()[link]).toArray(), strain.length);
        int[] links = IntStream.range(0, strain.length)
                .filter(i -> regime.interiorPoint() || strain[i] > PRESSED)
                .flatMap(i -> heaviest(
                        Arrays.stream(out.items(i)).map(at -> used[at]),
                        average.flow(),
                        regime.interiorPoint() ? NEARLY_ALL : MOST,
                        MOST_TAKEN))
                .toArray();
        int[] first = topology.firstPair();
        int[] pairs = IntStream.range(0, topology.targetCount())
                .filter(j -> IntStream.range(first[j], first[j + 1])
                        .anyMatch(pair -> average.share()[pair] > 0
                                && strain[topology.coverage().watcher(pair)] > PRESSED))
                .flatMap(j -> heaviest(
                        IntStream.range(first[j], first[j + 1]),
                        average.share(),
                        NEARLY_ALL,
                        2 * MOST_TAKEN + topology.targets().h()[j]))
                .toArray();
        return new Seed(estimate.tree(), estimate.watches(), estimate.session(), links, pairs, regime.strained());
    }

    /** With all that an earlier plan used. */
    Seed plus(Hint hint) {
        return new Seed(
                tree,
                watches,
                start,
                IntStream.concat(Arrays.stream(links), Arrays.stream(positive(hint.linkTime())))
                        .toArray(),
                IntStream.concat(Arrays.stream(pairs), Arrays.stream(positive(hint.pairTime())))
                        .toArray(),
                strained);
    }

    /** A session, with all that a known workload uses. */
    static Seed around(Paths tree, int[] watches, Workload workload, int[] strained) {
        return new Seed(tree, watches, workload, positive(workload.flow()), positive(workload.share()), strained);
    }

    /** A sensor that does nothing is never found overdrawn, yet the one that idles fastest may limit the life. */
    Seed withIdleLimit() {
        Nodes nodes = tree.topology().nodes();
        Drain drain = tree.topology().drain();
        IntStream idler = IntStream.range(0, nodes.sensorCount())
                .filter(i -> nodes.onBattery(i) && drain.standing(i) > 0)
                .boxed()
                .min(Comparator.comparingDouble(i -> nodes.energy()[i] / drain.standing(i)))
                .stream()
                .mapToInt(Integer::intValue);
        return new Seed(
                tree,
                watches,
                start,
                links,
                pairs,
                IntStream.concat(Arrays.stream(strained), idler).toArray());
    }

    private static IntStream heaviest(IntStream items, double[] weight, double share, int most) {
        int[] sorted = items.boxed()
                .sorted(Comparator.comparingDouble(item -> -weight[item]))
                .mapToInt(Integer::intValue)
                .toArray();
        double wanted =
                share * Arrays.stream(sorted).mapToDouble(item -> weight[item]).sum();
        int taken = 0;
        while (taken < Math.min(most, sorted.length) && wanted > 0) {
            wanted -= weight[sorted[taken++]];
        }
        return Arrays.stream(sorted, 0, taken);
    }

    private static int[] positive(double[] values) {
        return IntStream.range(0, values.length).filter(i -> values[i] > 0).toArray();
    }
}
