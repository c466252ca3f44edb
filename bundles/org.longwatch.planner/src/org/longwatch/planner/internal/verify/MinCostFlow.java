package org.longwatch.planner.internal.verify;

import java.util.Arrays;
import java.util.PriorityQueue;
import org.longwatch.topology.internal.IntList;

/**
 * Min-cost flow by successive shortest paths with potentials, for costs of 0 or more. The sink is the highest node, so
 * a search stops as soon as nothing is nearer. Arc 2a is the arc that was added, and arc 2a + 1 its reverse.
 */
final class MinCostFlow {

    private final int sink;
    private final int[] firstArc;
    private final int[] nextArc;
    private final int[] head;
    private final int[] capacity;
    private final double[] cost;
    private final double[] potential;
    private final double[] distance;
    private final int[] via;
    private int arcs;

    MinCostFlow(int sink, int mostArcs) {
        this.sink = sink;
        firstArc = new int[sink + 1];
        Arrays.fill(firstArc, -1);
        nextArc = new int[2 * mostArcs];
        head = new int[nextArc.length];
        capacity = new int[nextArc.length];
        cost = new double[nextArc.length];
        potential = new double[sink + 1];
        distance = new double[sink + 1];
        Arrays.fill(distance, Double.POSITIVE_INFINITY);
        via = new int[sink + 1];
    }

    void addArc(int from, int to, int most, double unitCost) {
        link(from, to, most, unitCost);
        link(to, from, 0, -unitCost);
    }

    /** False if no more can reach the sink, after which this object is of no use. */
    boolean sendOneFrom(int source) {
        IntList settled = new IntList();
        PriorityQueue<Reached> open = new PriorityQueue<>();
        distance[source] = 0;
        open.add(new Reached(source, 0));
        while (!open.isEmpty() && open.peek().node() != sink) {
            Reached reached = open.remove();
            if (reached.distance() == distance[reached.node()]) {
                settled.add(reached.node());
                relax(reached.node(), open);
            }
        }
        if (open.isEmpty()) {
            return false;
        }
        for (int node = sink; node != source; node = head[via[node] ^ 1]) {
            capacity[via[node]]--;
            capacity[via[node] ^ 1]++;
        }
        for (int i = 0; i < settled.size(); i++) {
            potential[settled.get(i)] += distance[settled.get(i)] - distance[sink];
            distance[settled.get(i)] = Double.POSITIVE_INFINITY;
        }
        open.forEach(unsettled -> distance[unsettled.node()] = Double.POSITIVE_INFINITY);
        return true;
    }

    double cost() {
        double total = 0;
        for (int arc = 0; arc < arcs; arc += 2) {
            total += capacity[arc + 1] * cost[arc];
        }
        return total;
    }

    private void relax(int node, PriorityQueue<Reached> open) {
        for (int arc = firstArc[node]; arc >= 0; arc = nextArc[arc]) {
            double length = distance[node] + Math.max(0, cost[arc] + potential[node] - potential[head[arc]]);
            if (capacity[arc] > 0 && length < distance[head[arc]]) {
                distance[head[arc]] = length;
                via[head[arc]] = arc;
                open.add(new Reached(head[arc], length));
            }
        }
    }

    private void link(int from, int to, int most, double unitCost) {
        head[arcs] = to;
        capacity[arcs] = most;
        cost[arcs] = unitCost;
        nextArc[arcs] = firstArc[from];
        firstArc[from] = arcs++;
    }
}
