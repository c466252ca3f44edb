package org.longwatch.topology.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.longwatch.matching.Bipartite;

/**
 * Items sorted by a small whole key, in linear time. Items with the same key keep their order.
 *
 * @param first the items of key g are {@code item[first[g]]} up to {@code item[first[g + 1]]}
 * @param item the numbers of the items
 */
public record Groups(int[] first, int[] item) {

    public static Groups of(int[] keyOfItem, int keys) {
        int[] first = new int[keys + 1];
        for (int key : keyOfItem) {
            first[key + 1]++;
        }
        for (int key = 0; key < keys; key++) {
            first[key + 1] += first[key];
        }
        int[] next = first.clone();
        int[] item = new int[keyOfItem.length];
        for (int i = 0; i < item.length; i++) {
            item[next[keyOfItem[i]]++] = i;
        }
        return new Groups(first, item);
    }

    /** The pairs of each watcher. */
    public static Groups byWatcher(Bipartite coverage) {
        return of(
                IntStream.range(0, coverage.pairCount()).map(coverage::watcher).toArray(), coverage.watcherCount());
    }

    public int[] items(int key) {
        return Arrays.copyOfRange(item, first[key], first[key + 1]);
    }
}
