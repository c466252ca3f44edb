package org.longwatch.design.internal.exact;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.longwatch.design.internal.site.Brief;
import org.longwatch.design.internal.site.RadioGraph;
import org.longwatch.topology.internal.IntList;

/**
 * What parts a target from the base stations: its data passes one of some radios, unless a watcher beyond them takes
 * it.
 *
 * @param radios those that have a way on to a base station
 * @param beyond the options that watch the target, and have a way that passes none of those
 */
record Neck(int[] radios, int[] beyond) {

    /** The radios that have a way to a base station which passes none of a cut's on the way. */
    static BitSet reached(Brief brief, BitSet cut) {
        RadioGraph all = brief.site().radios();
        BitSet reached = new BitSet();
        IntList queue = new IntList();
        IntConsumer reach = radio -> {
            if (!reached.get(radio) && brief.ofRadio(radio).length > 0) {
                reached.set(radio);
                if (!cut.get(radio)) {
                    queue.add(radio);
                }
            }
        };
        IntStream.range(0, all.count()).filter(all::isBase).forEach(reach);
        for (int head = 0; head < queue.size(); head++) {
            for (int link : all.in(queue.get(head))) {
                reach.accept(all.from(link));
            }
        }
        return reached;
    }

    static Neck of(Brief brief, int target, BitSet cut) {
        BitSet reached = reached(brief, cut);
        return new Neck(
                cut.stream().filter(reached::get).toArray(),
                Arrays.stream(brief.watchers(target))
                        .filter(option -> reached.get(brief.option(option).radio())
                                && !cut.get(brief.option(option).radio()))
                        .toArray());
    }
}
