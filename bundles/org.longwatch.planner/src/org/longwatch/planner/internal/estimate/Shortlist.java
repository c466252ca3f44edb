package org.longwatch.planner.internal.estimate;

import java.util.Arrays;
import org.longwatch.topology.internal.Choices;
import org.longwatch.topology.internal.Drain;
import org.longwatch.topology.internal.Links;
import org.longwatch.topology.internal.Topology;
import org.longwatch.topology.internal.paths.Paths;

/**
 * A few good links for each sensor, all to nodes that were nearer to a base station when they were chosen. While prices
 * change little, one pass over them finds nearly the cheapest paths, with no heap and a fraction of the links.
 */
final class Shortlist {
    private static final int WIDTH = 10;
    /** How much of the cost of receiving is blurred, so that tied senders do not all list the same relays. */
    private static final double BLUR = 0.5;

    private final Choices choices;

    private final int[] count;
    private final int[] link;
    private final int[] to;
    private final double[] send;
    private final double[] receive;
    private final double[] key;
    private final double[] distance;
    /** The cost of each node's first hop, and the bits a second that it has to send. */
    private final double[] hop;

    private final double[] load;
    private int[] order;

    Shortlist(Choices choices) {
        this.choices = choices;
        Topology topology = choices.topology();
        int sensors = topology.sensorCount();
        count = new int[sensors];
        link = new int[sensors * WIDTH];
        to = new int[link.length];
        send = new double[link.length];
        receive = new double[link.length];
        key = new double[link.length];
        distance = new double[topology.nodes().count()];
        hop = new double[distance.length];
        load = new double[distance.length];
    }

    /** Lists the links that come closest to these cheapest paths. Each salt breaks ties in another way. */
    void choose(Paths paths, int salt) {
        Links links = choices.topology().links();
        int[] from = links.from();
        Drain drain = choices.topology().drain();
        double[] price = paths.price();
        boolean[] usable = choices.link();
        order = paths.order();
        int[] rank = new int[distance.length];
        Arrays.fill(rank, -1);
        for (int at = 0; at < order.length; at++) {
            rank[order[at]] = at;
            count[at] = 1;
            link[at * WIDTH] = paths.link()[order[at]];
            key[at * WIDTH] = -1;
        }
        for (int node = 0; node < rank.length; node++) {
            double onward = paths.distance()[node];
            double own = node < price.length ? price[node] : 0;
            for (int e = links.firstInto()[node],
                            end = onward < Double.POSITIVE_INFINITY ? links.firstInto()[node + 1] : e;
                    e < end;
                    e++) {
                int at = usable[e] ? rank[from[e]] : -1;
                if (at > rank[node] && e != link[at * WIDTH]) {
                    double blur = 1 + BLUR * 0x1p-32 * scatter(e + salt * from.length);
                    offer(at, e, onward + price[from[e]] * drain.send(e) + own * drain.receive(e) * blur);
                }
            }
        }
        for (int at = 0; at < order.length; at++) {
            for (int c = at * WIDTH; c < at * WIDTH + count[at]; c++) {
                to[c] = links.to()[link[c]];
                send[c] = drain.send(link[c]);
                receive[c] = drain.receive(link[c]);
            }
        }
    }

    /** The cost of delivering a bit from each node. There is a price for each node, base stations included. */
    double[] distances(double[] price, double toll) {
        for (int at = 0; at < order.length; at++) {
            int sensor = order[at];
            double own = price[sensor];
            double least = Double.POSITIVE_INFINITY;
            int best = at * WIDTH;
            for (int c = best, end = c + count[at]; c < end; c++) {
                double through = through(c, to[c], own, price);
                if (through < least) {
                    least = through;
                    best = c;
                }
            }
            distance[sensor] = least + toll;
            hop[sensor] = least + toll - distance[to[best]];
        }
        return distance;
    }

    /**
     * Sends what is sensed inward, after {@link #distances} at the same prices. Each sensor splits its data among the
     * links that are nearly the cheapest, or else it would all gather on a few trunks.
     *
     * @param softness the share of the cost of a hop by which a link may be dearer and still get some data
     * @param watts gains what each node spends
     * @param flow gains the bits a second on each link, times the weight
     */
    void carry(double[] sensed, double[] price, double softness, double[] watts, double[] flow, double weight) {
        System.arraycopy(sensed, 0, load, 0, sensed.length);
        double[] part = new double[WIDTH];
        for (int at = order.length - 1; at >= 0; at--) {
            int sensor = order[at];
            if (load[sensor] > 0) {
                double own = price[sensor];
                int first = at * WIDTH;
                double parts = 0;
                double least = Double.POSITIVE_INFINITY;
                for (int c = 0; c < count[at]; c++) {
                    part[c] = through(first + c, to[first + c], own, price);
                    if (part[c] < least) {
                        least = part[c];
                    }
                }
                double sharpness = 1 / (softness * hop[sensor] + Double.MIN_NORMAL);
                for (int c = 0; c < count[at]; c++) {
                    double near = 1 - (part[c] - least) * sharpness;
                    part[c] = near > 0 ? near * near : 0;
                    parts += part[c];
                }
                double each = load[sensor] / parts;
                for (int c = 0; c < count[at]; c++) {
                    if (part[c] > 0) {
                        double bits = each * part[c];
                        int next = to[first + c];
                        load[next] += bits;
                        watts[sensor] += bits * send[first + c];
                        watts[next] += bits * receive[first + c];
                        flow[link[first + c]] += weight * bits;
                    }
                }
            }
        }
    }

    /**
     * One link for each sensor, after {@link #distances} at the same prices. Cheapest paths merge into a few trunks, so
     * a sensor takes the cheapest link to a node that has room for its data, or else that to the one with most.
     *
     * @param room the bits a second that each node can relay with ease
     * @return which links are taken
     */
    boolean[] spread(double[] sensed, double[] price, double[] room) {
        boolean[] taken = new boolean[choices.link().length];
        System.arraycopy(sensed, 0, load, 0, sensed.length);
        for (int at = order.length - 1; at >= 0; at--) {
            int sensor = order[at];
            int best = -1;
            double leastExcess = Double.POSITIVE_INFINITY;
            double leastCost = Double.POSITIVE_INFINITY;
            for (int c = at * WIDTH; c < at * WIDTH + count[at]; c++) {
                int next = to[c];
                double excess = Math.max(1, (load[next] + load[sensor]) / room[next]);
                double cost = through(c, next, price[sensor], price);
                if (best < 0 || excess < leastExcess || excess == leastExcess && cost < leastCost) {
                    best = c;
                    leastExcess = excess;
                    leastCost = cost;
                }
            }
            load[to[best]] += load[sensor];
            taken[link[best]] = true;
        }
        return taken;
    }

    /** The cost of delivering a bit by a listed link to the next node, at the sender's own price. */
    private double through(int listed, int next, double own, double[] price) {
        return own * send[listed] + price[next] * receive[listed] + distance[next];
    }

    private void offer(int at, int offered, double cost) {
        int first = at * WIDTH;
        int place = first + count[at];
        if (count[at] < WIDTH) {
            count[at]++;
        } else if (cost >= key[--place]) {
            return;
        }
        for (; key[place - 1] > cost; place--) {
            key[place] = key[place - 1];
            link[place] = link[place - 1];
        }
        key[place] = cost;
        link[place] = offered;
    }

    private static int scatter(int number) {
        int mixed = number * 0x9E3779B9;
        return (mixed ^ mixed >>> 15) * 0x85EBCA6B;
    }
}
