package org.longwatch.topology.internal;

import java.util.Arrays;

/**
 * Distinct arcs, sorted by their head and then by their tail.
 *
 * @param from the tail of each arc
 * @param to the head of each arc
 * @param firstInto the arcs into v run from {@code firstInto[v]} up to {@code firstInto[v + 1]}
 */
public record Adjacency(int[] from, int[] to, int[] firstInto) {

    public static Adjacency of(IntList tails, IntList heads, int headCount) {
        Groups byHead = Groups.of(heads.toArray(), headCount);
        int[] from = byHead.item();
        Arrays.setAll(from, arc -> tails.get(from[arc]));
        int[] to = new int[from.length];
        int[] firstInto = new int[headCount + 1];
        int kept = 0;
        for (int head = 0; head < headCount; head++) {
            Arrays.sort(from, byHead.first()[head], byHead.first()[head + 1]);
            for (int arc = byHead.first()[head]; arc < byHead.first()[head + 1]; arc++) {
                if (kept == firstInto[head] || from[kept - 1] != from[arc]) {
                    from[kept] = from[arc];
                    to[kept++] = head;
                }
            }
            firstInto[head + 1] = kept;
        }
        return kept == from.length
                ? new Adjacency(from, to, firstInto)
                : new Adjacency(Arrays.copyOf(from, kept), Arrays.copyOf(to, kept), firstInto);
    }
}
