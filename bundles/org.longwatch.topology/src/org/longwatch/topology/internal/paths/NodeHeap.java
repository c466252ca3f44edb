package org.longwatch.topology.internal.paths;

/** A four-way heap of nodes by distance, in which a distance can fall. Most of the planner's time is spent here. */
public final class NodeHeap {

    private final int[] node;
    private final double[] key;

    /** One more than the place of each node in the heap; 0 if it is not there. */
    private final int[] place;

    private int size;

    public NodeHeap(int nodes) {
        node = new int[nodes];
        key = new double[nodes];
        place = new int[nodes];
    }

    public boolean isEmpty() {
        return size == 0;
    }

    public void offer(int offered, double distance) {
        int at = place[offered] == 0 ? size++ : place[offered] - 1;
        while (at > 0 && key[(at - 1) >> 2] > distance) {
            int parent = (at - 1) >> 2;
            put(at, node[parent], key[parent]);
            at = parent;
        }
        put(at, offered, distance);
    }

    public void clear() {
        while (size > 0) {
            place[node[--size]] = 0;
        }
    }

    public int poll() {
        int nearest = node[0];
        size--;
        double sinking = key[size];
        int at = 0;
        for (int child = 1; child < size; child = 4 * at + 1) {
            int least = child;
            for (int other = child + 1; other < Math.min(child + 4, size); other++) {
                if (key[other] < key[least]) {
                    least = other;
                }
            }
            if (key[least] >= sinking) {
                break;
            }
            put(at, node[least], key[least]);
            at = least;
        }
        put(at, node[size], sinking);
        place[nearest] = 0;
        return nearest;
    }

    private void put(int at, int placed, double distance) {
        node[at] = placed;
        key[at] = distance;
        place[placed] = at + 1;
    }
}
