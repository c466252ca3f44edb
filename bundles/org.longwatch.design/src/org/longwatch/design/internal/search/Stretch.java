package org.longwatch.design.internal.search;

/**
 * A watch in some of a {@link Scheme}'s turns, and the way that its data takes.
 *
 * @param spot the watcher's
 * @param turns a bit for each turn
 * @param path the links, from the watcher to a base station
 */
record Stretch(int target, int spot, long turns, int[] path) {

    double share() {
        return Long.bitCount(turns) / (double) Scheme.TURNS;
    }
}
