package org.longwatch.design.internal.search;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.longwatch.design.internal.site.Brief;
import org.longwatch.design.internal.site.Option;
import org.longwatch.design.internal.site.RadioGraph;
import org.longwatch.design.internal.site.Site;
import org.longwatch.topology.internal.IntList;

/** How many links each radio is from the base stations of a scheme, if all that may be bought were there. */
final class Hops {
    static final int FAR = Integer.MAX_VALUE;

    private final Brief brief;
    private final RadioGraph radios;
    private final Scheme scheme;
    private final int[] bases;
    private final int[] hops;
    private final BitSet counted = new BitSet();

    Hops(Brief brief, Scheme scheme) {
        this.brief = brief;
        this.scheme = scheme;
        radios = brief.site().radios();
        bases = IntStream.range(0, radios.count())
                .filter(radio -> radios.isBase(radio) && brief.ofRadio(radio).length > 0)
                .toArray();
        hops = new int[radios.count()];
        Arrays.fill(hops, FAR);
    }

    int of(int radio) {
        return hops[radio];
    }

    /** Counts again if the base stations have changed. */
    void update() {
        if (counted.stream().anyMatch(base -> !scheme.has(base))) {
            counted.clear();
            Arrays.fill(hops, FAR);
        }
        IntList queue = new IntList();
        for (int base : bases) {
            if (scheme.has(base) && !counted.get(base)) {
                counted.set(base);
                hops[base] = 0;
                queue.add(base);
            }
        }
        for (int head = 0; head < queue.size(); head++) {
            for (int link : radios.in(queue.get(head))) {
                if (hops[radios.from(link)] > hops[queue.get(head)] + 1) {
                    hops[radios.from(link)] = hops[queue.get(head)] + 1;
                    queue.add(radios.from(link));
                }
            }
        }
    }

    /**
     * Buys base stations until those that may be bought all lie within some links of one. A way is bought for one watch
     * at a time, so it would never pay for a base station that only many watches repay.
     *
     * @return those that it bought
     */
    int[] spreadBases(int within) {
        IntList bought = new IntList();
        int[] cheapestFirst = Arrays.stream(bases)
                .mapToObj(base -> brief.ofRadio(base)[0])
                .sorted(Comparator.<Integer>comparingDouble(
                                option -> brief.option(option).cost())
                        .thenComparing(option -> -radios.in(brief.option(option).radio()).length))
                .mapToInt(Integer::intValue)
                .toArray();
        update();
        for (int option : cheapestFirst) {
            Option base = brief.option(option);
            if (scheme.choice()[base.spot()] == Site.EMPTY
                    && Arrays.stream(radios.in(base.radio()))
                                    .map(link -> hops[radios.from(link)])
                                    .max()
                                    .orElse(0)
                            > within) {
                scheme.put(base.spot(), option);
                bought.add(base.spot());
                update();
            }
        }
        return bought.toArray();
    }
}
