package org.longwatch.topology.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.longwatch.model.Network;
import org.longwatch.model.RoutingRule;

/**
 * The tree on which RPL settles when it counts expected tries (ETX): Dijkstra's search from the base stations, in
 * O(links log links).
 */
public final class FewestTries {
    /** RPL counts tries in 128ths. */
    private static final double ONE_TRY = 128;

    private record Reached(int node, double metric) {}

    private FewestTries() {}

    /** The first link on each sensor's path, or -1 if it has none. */
    public static int[] firstLinks(Links links, Nodes nodes) {
        return firstLinks(links, nodes, node -> true);
    }

    /** The same among some of the nodes. */
    public static int[] firstLinks(Links links, Nodes nodes, IntPredicate present) {
        double[] metric = new double[nodes.count()];
        Arrays.fill(metric, 0, nodes.sensorCount(), Double.POSITIVE_INFINITY);
        int[] first = new int[nodes.sensorCount()];
        Arrays.fill(first, -1);
        Comparator<Integer> tieBreak = Comparator.<Integer>comparingDouble(link -> -links.delivery(link))
                .thenComparing(link -> nodes.id()[links.to()[link]]);
        Queue<Reached> open = new PriorityQueue<>(Comparator.comparingDouble(Reached::metric));
        IntStream.range(nodes.sensorCount(), nodes.count())
                .filter(present)
                .forEach(base -> open.add(new Reached(base, 0)));
        while (!open.isEmpty()) {
            Reached next = open.remove();
            if (next.metric() > metric[next.node()]) {
                continue;
            }
            for (int link = links.firstInto()[next.node()]; link < links.firstInto()[next.node() + 1]; link++) {
                int sender = links.from()[link];
                if (!present.test(sender)) {
                    continue;
                }
                double through = next.metric() + Math.floor(ONE_TRY / links.delivery(link) + 0.5);
                if (through < metric[sender]) {
                    metric[sender] = through;
                    first[sender] = link;
                    open.add(new Reached(sender, through));
                } else if (through == metric[sender]
                        && first[sender] >= 0
                        && tieBreak.compare(link, first[sender]) < 0) {
                    first[sender] = link;
                }
            }
        }
        return first;
    }

    /** The links that are left under a network's routing. */
    static Links left(Network network, Links links, Nodes nodes) {
        return network.getRouting() == RoutingRule.PLANNED
                ? links
                : links.only(Arrays.stream(firstLinks(links, nodes))
                        .filter(link -> link >= 0)
                        .sorted()
                        .toArray());
    }
}
