package org.longwatch.topology.internal.paths;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.longwatch.topology.internal.Adjacency;
import org.longwatch.topology.internal.Choices;
import org.longwatch.topology.internal.Groups;
import org.longwatch.topology.internal.Links;

/**
 * For each sensor, the nearest sensor that lies on all its ways to the base stations. This is the simple algorithm of
 * Lengauer and Tarjan (1979), in O(links · log sensors), without recursion. It searches against the links, from one
 * root that stands for all base stations. Vertices are numbered in the order of that search, with the root as 0.
 */
public final class Dominators {

    private static final int NONE = -1;

    private final Adjacency links;
    private final IntPredicate usable;
    private final int sensors;
    private final int[] vertexOf;
    private final int[] sensorOf;
    private final int[] parent;
    private final int[] semi;
    private final int[] ancestor;
    private final int[] label;
    private final int[] path;
    private int vertices = 1;

    private Dominators(Adjacency links, IntPredicate usable, int sensors) {
        this.links = links;
        this.usable = usable;
        this.sensors = sensors;
        vertexOf = new int[links.firstInto().length - 1];
        Arrays.fill(vertexOf, 0, sensors, NONE);
        sensorOf = filled(NONE);
        parent = filled(0);
        ancestor = filled(NONE);
        path = filled(0);
        semi = filled(0);
        Arrays.setAll(semi, vertex -> vertex);
        label = semi.clone();
    }

    /** The dominator of each sensor; -1 if it has none, or is cut off. */
    public static int[] of(Choices choices) {
        Links all = choices.topology().links();
        return of(
                new Adjacency(all.from(), all.to(), all.firstInto()),
                link -> choices.link()[link],
                choices.topology().sensorCount());
    }

    /** The same on any arcs, of which the heads from {@code sensors} on are base stations. */
    public static int[] of(Adjacency links, IntPredicate usable, int sensors) {
        Dominators dominators = new Dominators(links, usable, sensors);
        dominators.search();
        return dominators.solve();
    }

    private void search() {
        int[] nextLink = links.firstInto().clone();
        for (int base = sensors; base < vertexOf.length; base++) {
            int depth = 0;
            path[0] = base;
            while (depth >= 0) {
                int node = path[depth];
                int link = nextLink[node]++;
                if (link >= links.firstInto()[node + 1]) {
                    depth--;
                } else if (usable.test(link) && vertexOf[links.from()[link]] == NONE) {
                    int sender = links.from()[link];
                    parent[vertices] = vertexOf[node];
                    sensorOf[vertices] = sender;
                    vertexOf[sender] = vertices++;
                    path[++depth] = sender;
                }
            }
        }
    }

    private int[] solve() {
        Groups outgoing = Groups.of(links.from(), sensors);
        int[] dominator = filled(0);
        int[] firstWaiting = filled(NONE);
        int[] nextWaiting = filled(NONE);
        for (int w = vertices - 1; w > 0; w--) {
            for (int link : outgoing.items(sensorOf[w])) {
                int receiver = vertexOf[links.to()[link]];
                if (usable.test(link) && receiver != NONE) {
                    semi[w] = Math.min(semi[w], semi[lowest(receiver)]);
                }
            }
            nextWaiting[w] = firstWaiting[semi[w]];
            firstWaiting[semi[w]] = w;
            ancestor[w] = parent[w];
            for (int v = firstWaiting[parent[w]]; v != NONE; v = nextWaiting[v]) {
                int u = lowest(v);
                dominator[v] = semi[u] < semi[v] ? u : parent[w];
            }
            firstWaiting[parent[w]] = NONE;
        }
        int[] bySensor = new int[sensors];
        Arrays.fill(bySensor, NONE);
        for (int w = 1; w < vertices; w++) {
            if (dominator[w] != semi[w]) {
                dominator[w] = dominator[dominator[w]];
            }
            bySensor[sensorOf[w]] = sensorOf[dominator[w]];
        }
        return bySensor;
    }

    /** The vertex with the least semidominator on the way up the forest so far, which is shortened for next time. */
    private int lowest(int vertex) {
        if (ancestor[vertex] == NONE) {
            return vertex;
        }
        int depth = 0;
        for (int v = vertex; ancestor[ancestor[v]] != NONE; v = ancestor[v]) {
            path[depth++] = v;
        }
        while (depth > 0) {
            int v = path[--depth];
            if (semi[label[ancestor[v]]] < semi[label[v]]) {
                label[v] = label[ancestor[v]];
            }
            ancestor[v] = ancestor[ancestor[v]];
        }
        return label[vertex];
    }

    private int[] filled(int value) {
        int[] array = new int[sensors + 1];
        Arrays.fill(array, value);
        return array;
    }
}
