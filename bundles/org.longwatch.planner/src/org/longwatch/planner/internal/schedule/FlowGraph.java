package org.longwatch.planner.internal.schedule;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.longwatch.topology.internal.Choices;
import org.longwatch.topology.internal.Groups;
import org.longwatch.topology.internal.IntList;
import org.longwatch.topology.internal.Links;
import org.longwatch.topology.internal.Topology;
import org.longwatch.topology.internal.paths.EvenPrices;
import org.longwatch.topology.internal.paths.Paths;

/**
 * The flows of a workload, made fit for routing: no cycles, and from every sensor a way to a base station. One
 * depth-first search cancels each cycle that it meets, and its finishing order puts next hops first.
 */
public final class FlowGraph {

    private static final byte OPEN = 1;
    private static final byte DONE = 2;

    private final Topology topology;
    private final Links links;
    private final double[] flow;
    private final int[][] out;
    private final IntList finished = new IntList();

    private FlowGraph(Workload workload) {
        topology = workload.topology();
        links = topology.links();
        flow = workload.flow().clone();
        int[] used =
                IntStream.range(0, flow.length).filter(link -> flow[link] > 0).toArray();
        Groups bySender =
                Groups.of(Arrays.stream(used).map(link -> links.from()[link]).toArray(), topology.sensorCount());
        out = new int[topology.sensorCount()][];
        for (int sensor = 0; sensor < out.length; sensor++) {
            int[] own = bySender.items(sensor);
            Arrays.setAll(own, i -> used[own[i]]);
            out[sensor] = own;
        }
    }

    public static FlowGraph of(Workload workload, Choices choices) {
        FlowGraph graph = new FlowGraph(workload);
        graph.cancelCycles();
        graph.mendDeadEnds(choices);
        return graph;
    }

    Topology topology() {
        return topology;
    }

    /** The sensors, each before all its next hops. */
    int[] leavesFirst() {
        return IntStream.range(0, finished.size())
                .map(i -> finished.get(finished.size() - 1 - i))
                .toArray();
    }

    /** The links on which a sensor sends. */
    int[] linksFrom(int sensor) {
        return out[sensor];
    }

    /** Only its proportion to the other flows of the same sender counts. */
    double flow(int link) {
        return flow[link];
    }

    private void cancelCycles() {
        byte[] state = new byte[out.length];
        int[] cursor = new int[out.length];
        int[] path = new int[out.length];
        for (int root = 0; root < out.length; root++) {
            int top = state[root] == DONE ? -1 : 0;
            path[0] = root;
            while (top >= 0) {
                int node = path[top];
                state[node] = OPEN;
                if (cursor[node] == out[node].length) {
                    state[node] = DONE;
                    finished.add(node);
                    top--;
                    continue;
                }
                int link = out[node][cursor[node]];
                int next = links.to()[link];
                if (flow[link] == 0 || next >= out.length || state[next] == DONE) {
                    cursor[node]++;
                } else if (state[next] == OPEN) {
                    int start = cancel(path, top, next, cursor);
                    while (top > start) {
                        state[path[top--]] = 0;
                    }
                } else {
                    path[++top] = next;
                }
            }
        }
    }

    /** Takes the least flow off the cycle at the top of the path, and returns the depth at which it starts. */
    private int cancel(int[] path, int top, int first, int[] cursor) {
        int start = top + 1;
        double least = Double.POSITIVE_INFINITY;
        do {
            start--;
            least = Math.min(least, flow[out[path[start]][cursor[path[start]]]]);
        } while (path[start] != first);
        for (int depth = start; depth <= top; depth++) {
            flow[out[path[depth]][cursor[path[depth]]]] -= least;
        }
        return start;
    }

    /** A solver's noise can leave a trickle that leads nowhere. Such sensors get a sparing path in its place. */
    private void mendDeadEnds(Choices choices) {
        int[] nextHopsFirst = finished.toArray();
        finished.clear();
        for (int sensor : nextHopsFirst) {
            if (out[sensor].length > 0) {
                out[sensor] = Arrays.stream(out[sensor])
                        .filter(link ->
                                flow[link] > 0 && (links.to()[link] >= out.length || out[links.to()[link]].length > 0))
                        .toArray();
            }
            if (out[sensor].length > 0) {
                finished.add(sensor);
            }
        }
        EvenPrices even = EvenPrices.of(topology, topology.nodes().energy());
        Paths spare = Paths.of(topology, choices.link(), even.price(), even.toll());
        for (int sensor : spare.order()) {
            if (out[sensor].length == 0) {
                out[sensor] = new int[] {spare.link()[sensor]};
                flow[spare.link()[sensor]] = 1;
                finished.add(sensor);
            }
        }
    }
}
