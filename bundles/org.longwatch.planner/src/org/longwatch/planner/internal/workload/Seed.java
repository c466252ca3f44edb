package org.longwatch.planner.internal.workload;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.longwatch.topology.internal.Groups;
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
 * @param mostlyBinding whether most of those rows are expected to bind
 */
record Seed(
        Paths tree, int[] watches, Workload start, int[] links, int[] pairs, int[] strained, boolean mostlyBinding) {

    /** The strain from which a sensor gets its rows, and that from which its other links and pairs come in. */
    static final double STRAIN_FOR_ROWS = 0.45;

    private static final double STRAIN_FOR_COLUMNS = 0.3;

    /**
     * The heaviest links of a sensor, or watchers of a target, are taken until they make up a share of its load, or are
     * too many. Where most batteries limit the life, a missing column costs more than a needless one, so the share is
     * larger. A target that lacks a watcher is a weak spot, and each round of pricing finds only the weakest.
     */
    private static final double ENOUGH = 0.6;

    private static final double NEARLY_ALL = 0.95;
    private static final double ALL_BUT_A_TRACE = 0.99;
    private static final int MOST_TAKEN = 8;

    /** What carried a real load at the sensors that were strained. */
    static Seed of(LoadEstimate estimate) {
        Workload average = estimate.average();
        Topology topology = average.topology();
        double[] strain = estimate.strain();
        boolean binding = estimate.mostlyLimiting();
        double enough = binding ? NEARLY_ALL : ENOUGH;
        int[] used = positive(average.flow());
        Groups out = Groups.of(
                Arrays.stream(used).map(link -> topology.links().from()[link]).toArray(), strain.length);
        int[] links = IntStream.range(0, strain.length)
                .filter(i -> binding || strain[i] > STRAIN_FOR_COLUMNS)
                .flatMap(i ->
                        heaviest(Arrays.stream(out.items(i)).map(at -> used[at]), average.flow(), enough, MOST_TAKEN))
                .toArray();
        int[] first = topology.firstPair();
        int[] pairs = IntStream.range(0, topology.targetCount())
                .filter(j -> IntStream.range(first[j], first[j + 1])
                        .anyMatch(pair -> average.share()[pair] > 0
                                && strain[topology.coverage().watcher(pair)] > STRAIN_FOR_COLUMNS))
                .flatMap(j -> heaviest(
                        IntStream.range(first[j], first[j + 1]),
                        average.share(),
                        ALL_BUT_A_TRACE,
                        2 * MOST_TAKEN + topology.targets().h()[j]))
                .toArray();
        int[] strained = IntStream.range(0, strain.length)
                .filter(i -> strain[i] > STRAIN_FOR_ROWS)
                .toArray();
        if (binding || strained.length > strain.length / 4) {
            // The rest would soon follow, and adding rows to a large program costs more than starting with them.
            strained = IntStream.range(0, strain.length)
                    .filter(i ->
                            topology.nodes().onBattery(i) && topology.nodes().energy()[i] > 0)
                    .toArray();
        }
        return new Seed(
                estimate.tree(),
                estimate.watches(),
                Workload.steady(estimate.tree(), estimate.watches()),
                links,
                pairs,
                strained,
                binding);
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
                strained,
                mostlyBinding);
    }

    /** A session, with all that a known workload uses. */
    static Seed around(Paths tree, int[] watches, Workload workload, int[] strained) {
        return new Seed(
                tree, watches, workload, positive(workload.flow()), positive(workload.share()), strained, false);
    }

    /** The session alone, with no further links or pairs. */
    Seed bare() {
        return new Seed(tree, watches, start, new int[0], new int[0], strained, false);
    }

    Seed plusStrained(IntStream sensors) {
        return new Seed(
                tree,
                watches,
                start,
                links,
                pairs,
                IntStream.concat(Arrays.stream(strained), sensors).toArray(),
                mostlyBinding);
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
