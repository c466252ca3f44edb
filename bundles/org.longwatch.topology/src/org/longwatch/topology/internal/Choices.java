package org.longwatch.topology.internal;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.longwatch.matching.Bipartite;
import org.longwatch.matching.Matcher;

/**
 * The links and pairs that a plan may use. Every usable pair has a way to a base station over usable links.
 *
 * @param topology the whole network
 * @param link whether each link is usable
 * @param pair whether each pair is usable
 * @param connected whether each node has a way to a base station
 */
public record Choices(Topology topology, boolean[] link, boolean[] pair, boolean[] connected) {

    /** Everything that k and the links allow, whatever the batteries hold. */
    public static Choices all(Topology topology) {
        return sparing(topology, sensor -> false);
    }

    /** What the batteries allow. */
    public static Choices powered(Topology topology) {
        return sparing(topology, sensor -> topology.nodes().energy()[sensor] == 0);
    }

    /** What costs the given sensors nothing. They may still do whatever is free. */
    public static Choices sparing(Topology topology, IntPredicate spared) {
        boolean[] idleOnly = new boolean[topology.nodes().count()];
        for (int i = 0; i < topology.sensorCount(); i++) {
            idleOnly[i] = spared.test(i);
        }
        Links links = topology.links();
        boolean[] link = new boolean[links.count()];
        for (int e = 0; e < link.length; e++) {
            link[e] = !(idleOnly[links.from()[e]] && topology.drain().send(e) > 0)
                    && !(idleOnly[links.to()[e]] && topology.drain().receive(e) > 0);
        }
        Bipartite coverage = topology.coverage();
        boolean[] pair = new boolean[coverage.pairCount()];
        for (int p = 0; p < pair.length; p++) {
            int sensor = coverage.watcher(p);
            pair[p] = coverage.k(sensor) > 0
                    && !(idleOnly[sensor]
                            && topology.drain().sense(sensor) + topology.drain().awake(sensor) > 0);
        }
        return connect(topology, link, pair);
    }

    /** These choices with other links. */
    public Choices withLinks(boolean[] usable) {
        return connect(topology, usable, pair.clone());
    }

    /** A matcher of the usable pairs. */
    public Matcher matcher() {
        Matcher matcher = new Matcher(topology.coverage());
        for (int p = 0; p < pair.length; p++) {
            if (!pair[p]) {
                matcher.forbid(p);
            }
        }
        return matcher;
    }

    /** Whether every target can be watched, and its data delivered, for at least a moment. It ignores steering. */
    public boolean allowSession() {
        return matcher().complete();
    }

    private static Choices connect(Topology topology, boolean[] link, boolean[] pair) {
        Links links = topology.links();
        boolean[] connected = new boolean[topology.nodes().count()];
        Arrays.fill(connected, topology.sensorCount(), connected.length, true);
        IntList queue = new IntList();
        for (int base = topology.sensorCount(); base < connected.length; base++) {
            queue.add(base);
        }
        for (int head = 0; head < queue.size(); head++) {
            int node = queue.get(head);
            for (int e = links.firstInto()[node]; e < links.firstInto()[node + 1]; e++) {
                if (link[e] && !connected[links.from()[e]]) {
                    connected[links.from()[e]] = true;
                    queue.add(links.from()[e]);
                }
            }
        }
        for (int p = 0; p < pair.length; p++) {
            pair[p] &= connected[topology.coverage().watcher(p)];
        }
        return new Choices(topology, link, pair, connected);
    }
}
