package org.longwatch.planner.internal.verify;

import org.longwatch.topology.internal.IntList;

/** The nodes that something happened to at one boundary, each once. */
final class Touched {

    private final boolean[] held;
    private final IntList nodes = new IntList();

    Touched(int count) {
        held = new boolean[count];
    }

    /** Ignores a node past the count, such as a base station among sensors. */
    void add(int node) {
        if (node < held.length && !held[node]) {
            held[node] = true;
            nodes.add(node);
        }
    }

    int[] take() {
        int[] taken = nodes.toArray();
        for (int node : taken) {
            held[node] = false;
        }
        nodes.clear();
        return taken;
    }
}
