package org.longwatch.design.internal.exact;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.longwatch.design.internal.site.RadioGraph;
import org.longwatch.topology.internal.Groups;
import org.longwatch.topology.internal.IntList;

/**
 * The least cut of nodes between a target and the base stations, among the radios that a solution uses at all. Each is
 * split into an entry and an exit, and flow grows along shortest paths (Edmonds and Karp, 1972).
 */
final class MinCut {
    private static final double NOTHING = 1e-7;

    private final RadioGraph radios;
    private final int[] used;
    private final int[] number;
    private final int source;
    private final int sink;
    private final int[] head;
    private final Groups leaving;
    private final double[] room;
    private final int[] arcIn;
    private final int[] queue;

    MinCut(RadioGraph radios, double[] use) {
        this.radios = radios;
        used = IntStream.range(0, use.length)
                .filter(radio -> use[radio] > NOTHING)
                .toArray();
        number = new int[use.length];
        Arrays.fill(number, -1);
        IntStream.range(0, used.length).forEach(at -> number[used[at]] = at);
        source = 2 * used.length;
        sink = source + 1;
        // Arc 4i leads through radio i, arc 4i + 2 from the source to it, and each odd arc back.
        IntList heads = new IntList();
        for (int at = 0; at < used.length; at++) {
            IntStream.of(2 * at + 1, 2 * at, 2 * at, source).forEach(heads::add);
        }
        for (int at = 0; at < used.length; at++) {
            int exit = 2 * at + 1;
            (radios.isBase(used[at])
                            ? IntStream.of(sink)
                            : Arrays.stream(radios.out(used[at]))
                                    .map(link -> 2 * number[radios.to(link)])
                                    .filter(entry -> entry >= 0))
                    .forEach(next -> IntStream.of(next, exit).forEach(heads::add));
        }
        head = heads.toArray();
        leaving = Groups.of(
                IntStream.range(0, head.length).map(arc -> head[arc ^ 1]).toArray(), sink + 1);
        room = new double[head.length];
        arcIn = new int[sink + 1];
        queue = new int[sink + 1];
    }

    /**
     * The radios at which a flow is held up, used or not; empty if it reaches what is wanted.
     *
     * @param supply what the target can give to some radios
     * @param capacity what each radio lets through
     */
    Optional<BitSet> below(double wanted, Map<Integer, Double> supply, IntToDoubleFunction capacity) {
        Arrays.setAll(room, arc -> arc % 2 == 1 || arc < 4 * used.length ? 0 : Double.POSITIVE_INFINITY);
        IntStream.range(0, used.length).forEach(at -> room[4 * at] = capacity.applyAsDouble(used[at]));
        supply.forEach((radio, given) -> {
            if (number[radio] >= 0) {
                room[4 * number[radio] + 2] = given;
            }
        });
        for (double flow = 0; flow < wanted; flow += augment()) {
            if (!reachesSink()) {
                return Optional.of(frontier());
            }
        }
        return Optional.empty();
    }

    private boolean reachesSink() {
        Arrays.fill(arcIn, -1);
        queue[0] = source;
        for (int at = 0, size = 1; at < size && arcIn[sink] < 0; at++) {
            for (int item = leaving.first()[queue[at]]; item < leaving.first()[queue[at] + 1]; item++) {
                int arc = leaving.item()[item];
                if (room[arc] > NOTHING && arcIn[head[arc]] < 0 && head[arc] != source) {
                    arcIn[head[arc]] = arc;
                    queue[size++] = head[arc];
                }
            }
        }
        return arcIn[sink] >= 0;
    }

    private double augment() {
        double most = Double.MAX_VALUE;
        for (int node = sink; node != source; node = head[arcIn[node] ^ 1]) {
            most = Math.min(most, room[arcIn[node]]);
        }
        for (int node = sink; node != source; node = head[arcIn[node] ^ 1]) {
            room[arcIn[node]] -= most;
            room[arcIn[node] ^ 1] += most;
        }
        return most;
    }

    private BitSet frontier() {
        BitSet cut = new BitSet();
        for (int at = 0; at < used.length; at++) {
            if (arcIn[2 * at + 1] >= 0) {
                Arrays.stream(radios.out(used[at]))
                        .map(radios::to)
                        .filter(next -> number[next] < 0)
                        .forEach(cut::set);
            } else if (arcIn[2 * at] >= 0) {
                cut.set(used[at]);
            }
        }
        return cut;
    }
}
