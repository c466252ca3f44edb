package org.longwatch.topology.internal.paths;

import java.util.Arrays;
import org.longwatch.matching.CheapestMatching;
import org.longwatch.topology.internal.Choices;
import org.longwatch.topology.internal.Drain;
import org.longwatch.topology.internal.Links;
import org.longwatch.topology.internal.Topology;

/**
 * The cheapest way from every sensor to a base station, when each joule has a price: Dijkstra's algorithm from the base
 * stations outward, in O(links · log nodes).
 *
 * @param topology the network
 * @param price of a joule at each sensor
 * @param distance the cost of delivering a bit from each node; infinite if it is cut off
 * @param link the first link of each sensor's way; -1 if it is cut off
 * @param order the sensors that are not cut off, each after its next hop
 */
public record Paths(Topology topology, double[] price, double[] distance, int[] link, int[] order) {

    public static Paths of(Topology topology, boolean[] usable, double[] price) {
        return of(topology, usable, price, 0);
    }

    /** With a toll on every hop, which keeps paths short where links are free. */
    public static Paths of(Topology topology, boolean[] usable, double[] price, double toll) {
        int sensors = topology.sensorCount();
        Links links = topology.links();
        int[] from = links.from();
        Drain drain = topology.drain();
        double[] distance = new double[topology.nodes().count()];
        Arrays.fill(distance, 0, sensors, Double.POSITIVE_INFINITY);
        int[] link = new int[sensors];
        Arrays.fill(link, -1);
        int[] order = new int[sensors];
        int reached = 0;
        NodeHeap open = new NodeHeap(distance.length);
        for (int base = sensors; base < distance.length; base++) {
            open.offer(base, 0);
        }
        while (!open.isEmpty()) {
            int node = open.poll();
            double onward = distance[node] + toll;
            if (node < sensors) {
                order[reached++] = node;
            }
            for (int e = links.firstInto()[node], end = links.firstInto()[node + 1]; e < end; e++) {
                int sender = from[e];
                if (usable[e] && onward < distance[sender]) {
                    double through = onward + drain.cost(e, price);
                    if (through < distance[sender]) {
                        distance[sender] = through;
                        link[sender] = e;
                        open.offer(sender, through);
                    }
                }
            }
        }
        return new Paths(topology, price, distance, link, Arrays.copyOf(order, reached));
    }

    /** The paths along one link for each sensor, or -1. A sensor whose links lead to no base station is cut off. */
    public static Paths along(Topology topology, int[] link, double[] price) {
        int[] to = topology.links().to();
        double[] distance = new double[topology.nodes().count()];
        Arrays.fill(distance, 0, link.length, Double.POSITIVE_INFINITY);
        boolean[] seen = new boolean[link.length];
        int[] order = new int[link.length];
        int[] way = new int[link.length];
        int reached = 0;
        for (int first = 0; first < link.length; first++) {
            int hops = 0;
            int node = first;
            for (; node < link.length && !seen[node] && link[node] >= 0; node = to[link[node]]) {
                seen[node] = true;
                way[hops++] = node;
            }
            for (double onward = distance[node]; hops > 0 && onward < Double.POSITIVE_INFINITY; ) {
                int sensor = way[--hops];
                onward += topology.drain().cost(link[sensor], price);
                distance[sensor] = onward;
                order[reached++] = sensor;
            }
        }
        return new Paths(topology, price, distance, link, Arrays.copyOf(order, reached));
    }

    /** The next hop of a sensor that is not cut off. */
    public int next(int sensor) {
        return topology.links().to()[link[sensor]];
    }

    /** What one second of a watch costs: the sensing, and the delivery. */
    public double watchCost(int pair) {
        int sensor = topology.coverage().watcher(pair);
        return topology.rate(pair) * (topology.drain().sense(sensor) * price[sensor] + distance[sensor]);
    }

    /** The pairs of the cheapest (k,h)-matching. The choices must allow a session. */
    public int[] cheapestWatches(Choices choices) {
        double[] costs = new double[choices.pair().length];
        Arrays.setAll(costs, pair -> choices.pair()[pair] ? watchCost(pair) : Double.POSITIVE_INFINITY);
        return CheapestMatching.of(topology.coverage(), costs).orElseThrow();
    }

    /** The bits a second that each sensor senses during these watches. */
    public double[] sensed(int[] watches) {
        double[] sensed = new double[link.length];
        for (int pair : watches) {
            sensed[topology.coverage().watcher(pair)] += topology.rate(pair);
        }
        return sensed;
    }

    /** The bits a second that each sensor sends, when what is sensed follows these paths. */
    public double[] sent(double[] sensed) {
        double[] sent = sensed.clone();
        for (int at = order.length - 1; at >= 0; at--) {
            int next = next(order[at]);
            if (next < sent.length) {
                sent[next] += sent[order[at]];
            }
        }
        return sent;
    }

    /** The watts that each sensor spends on that, without its standing power. */
    public double[] activePower(double[] sensed, double[] sent) {
        double[] watts = topology.drain().sensing(sensed);
        for (int sensor : order) {
            topology.drain().carry(link[sensor], sent[sensor], watts);
        }
        return watts;
    }
}
