package org.longwatch.analysis.internal.mend;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.longwatch.topology.internal.Choices;
import org.longwatch.topology.internal.Topology;

/** The ways in which targets can be short of watchers, whatever the batteries hold. */
enum Shortage {
    OUT_OF_RANGE,
    CUT_OFF,
    CAPACITY;

    /** The targets that are short in this way. */
    int[] targets(Choices all) {
        Topology topology = all.topology();
        if (this == CAPACITY) {
            return OUT_OF_RANGE.targets(all).length + CUT_OFF.targets(all).length > 0
                    ? new int[0]
                    : all.matcher().deficientTargets();
        }
        return IntStream.range(0, topology.targetCount())
                .filter(target -> {
                    long able = pairs(topology, target)
                            .filter(pair ->
                                    topology.coverage().k(topology.coverage().watcher(pair)) > 0)
                            .count();
                    int h = topology.coverage().h(target);
                    return this == OUT_OF_RANGE
                            ? able < h
                            : pairs(topology, target)
                                            .filter(pair -> all.pair()[pair])
                                            .count()
                                    < Math.min(h, able);
                })
                .toArray();
    }

    /** The sensors that could watch those targets. */
    static IntStream watchers(Topology topology, int[] targets) {
        return Arrays.stream(targets)
                .flatMap(target -> pairs(topology, target))
                .map(topology.coverage()::watcher)
                .filter(sensor -> topology.coverage().k(sensor) > 0)
                .distinct();
    }

    private static IntStream pairs(Topology topology, int target) {
        return IntStream.range(topology.firstPair()[target], topology.firstPair()[target + 1]);
    }
}
