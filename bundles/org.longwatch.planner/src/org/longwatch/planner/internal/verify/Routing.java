package org.longwatch.planner.internal.verify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.longwatch.topology.internal.IntList;
import org.longwatch.topology.internal.Links;
import org.longwatch.topology.internal.Topology;

/**
 * Who sends to whom at one moment of a replay, and rule 2. After a change it recomputes the sensors downstream of the
 * change and no others, each from its children, so that rounding errors do not build up.
 */
final class Routing {

    private static final int NONE = -1;

    private final Links links;
    private final String[] ids;
    private final Violations violations;
    private final int[] route;
    private final Map<Integer, List<Integer>> surplusRoutes = new HashMap<>();
    private final int[] firstChild;
    private final int[] nextSibling;
    private final int[] previousSibling;
    private final double[] receivingPower;
    private final double[] sent;
    private final boolean[] hasData;
    private final Touched touched;
    private final long[] walkedBy;
    private long walk;

    Routing(Topology topology, Violations violations) {
        links = topology.links();
        ids = topology.nodes().id();
        this.violations = violations;
        int sensors = topology.sensorCount();
        route = new int[sensors];
        Arrays.fill(route, NONE);
        firstChild = new int[ids.length];
        Arrays.fill(firstChild, NONE);
        nextSibling = new int[sensors];
        previousSibling = new int[sensors];
        receivingPower = new double[sensors];
        sent = new double[sensors];
        hasData = new boolean[sensors];
        touched = new Touched(sensors);
        walkedBy = new long[sensors];
    }

    double receivingPower(int sensor) {
        return receivingPower[sensor];
    }

    /** The link on which a sensor sends, or -1. */
    int route(int sensor) {
        return route[sensor];
    }

    void addChildren(int sensor, IntList list) {
        for (int child = firstChild[sensor]; child != NONE; child = nextSibling[child]) {
            list.add(child);
        }
    }

    double sent(int sensor) {
        return sent[sensor];
    }

    double sendingPower(int sensor) {
        return route[sensor] == NONE ? 0 : sent[sensor] * links.send()[route[sensor]];
    }

    /** Moves into a session, and returns the sensors whose traffic may have changed. */
    int[] advance(int[] ending, int[] starting, int[] newWatchers, Watching watching, Supplier<String> when) {
        Arrays.stream(ending).forEach(this::end);
        Arrays.stream(starting).forEach(link -> start(link, when));
        Arrays.stream(newWatchers).forEach(touched::add);
        int[] affected = downstreamOf(touched.take(), when);
        for (int sensor : affected) {
            double received = 0;
            receivingPower[sensor] = 0;
            hasData[sensor] = watching.isWatching(sensor);
            for (int child = firstChild[sensor]; child != NONE; child = nextSibling[child]) {
                received += sent[child];
                receivingPower[sensor] += sent[child] * links.receive(route[child]);
                hasData[sensor] |= hasData[child];
            }
            sent[sensor] = watching.sensed(sensor) + received;
            if (hasData[sensor] != (route[sensor] != NONE)) {
                violations.ofSensor(
                        Rule.ROUTES,
                        ids[sensor],
                        () -> (hasData[sensor] ? "has data to send but no route " : "has a route but no data to send ")
                                + when.get());
            }
        }
        return affected;
    }

    /** Children before parents: each walk ends where an earlier one passed, so later walks come first. */
    private int[] downstreamOf(int[] changed, Supplier<String> when) {
        long firstWalk = walk + 1;
        IntList visited = new IntList();
        int[] walkStart = new int[changed.length + 1];
        for (int w = 0; w < changed.length; w++) {
            walk++;
            int node = changed[w];
            while (node != NONE && walkedBy[node] < firstWalk) {
                walkedBy[node] = walk;
                visited.add(node);
                node = nextSensor(node);
            }
            if (node != NONE && walkedBy[node] == walk) {
                String next = ids[nextSensor(node)];
                violations.ofSensor(
                        Rule.TREE,
                        ids[node],
                        () -> "is on a cycle " + when.get() + ": what it sends to '" + next + "' comes back to it");
            }
            walkStart[w + 1] = visited.size();
        }
        int[] order = new int[visited.size()];
        int size = 0;
        for (int w = changed.length - 1; w >= 0; w--) {
            for (int at = walkStart[w]; at < walkStart[w + 1]; at++) {
                order[size++] = visited.get(at);
            }
        }
        return order;
    }

    private int nextSensor(int sensor) {
        return route[sensor] == NONE || links.to()[route[sensor]] >= route.length ? NONE : links.to()[route[sensor]];
    }

    private void start(int link, Supplier<String> when) {
        int sensor = links.from()[link];
        if (route[sensor] == NONE) {
            attach(link);
        } else {
            violations.ofSensor(
                    Rule.NEXT_HOP,
                    ids[sensor],
                    () -> "has two routes " + when.get() + ", to '" + ids[links.to()[route[sensor]]] + "' and to '"
                            + ids[links.to()[link]] + "'");
            surplusRoutes.computeIfAbsent(sensor, unused -> new ArrayList<>()).add(link);
        }
    }

    private void end(int link) {
        int sensor = links.from()[link];
        List<Integer> surplus = surplusRoutes.get(sensor);
        if (surplus != null && surplus.remove(Integer.valueOf(link))) {
            return;
        }
        detach(link);
        if (surplus != null && !surplus.isEmpty()) {
            attach(surplus.remove(surplus.size() - 1));
        }
    }

    private void attach(int link) {
        int sensor = links.from()[link];
        int parent = links.to()[link];
        route[sensor] = link;
        previousSibling[sensor] = NONE;
        nextSibling[sensor] = firstChild[parent];
        if (firstChild[parent] != NONE) {
            previousSibling[firstChild[parent]] = sensor;
        }
        firstChild[parent] = sensor;
        touched.add(sensor);
    }

    private void detach(int link) {
        int sensor = links.from()[link];
        int parent = links.to()[link];
        route[sensor] = NONE;
        if (previousSibling[sensor] == NONE) {
            firstChild[parent] = nextSibling[sensor];
        } else {
            nextSibling[previousSibling[sensor]] = nextSibling[sensor];
        }
        if (nextSibling[sensor] != NONE) {
            previousSibling[nextSibling[sensor]] = previousSibling[sensor];
        }
        touched.add(sensor);
        touched.add(parent);
    }
}
