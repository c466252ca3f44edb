package org.longwatch.planner.internal.estimate;

import java.util.Arrays;
import java.util.Comparator;
import org.longwatch.topology.internal.Choices;
import org.longwatch.topology.internal.Drain;
import org.longwatch.topology.internal.Links;
import org.longwatch.topology.internal.paths.Paths;

/**
 * How each sensor splits its data among a few good links. All lead to nodes that come earlier in one order, so one pass
 * outward costs every path and one pass inward carries all data, with no heap and a fraction of the links.
 *
 * <p>Prices are given for every node, and scaled so that delivering the mean bit costs about 1.
 */
final class Splits {
    /** The links of a sensor, and how many of them may stay when better ones are sought. */
    private static final int WIDTH = 16;

    private static final int KEPT = 11;

    /** A link leaves the list once its part is this much of that with which new ones enter. */
    private static final double LEAVING = 0.2;

    /** How much of the cost of receiving is blurred, so that tied senders do not all list the same relays. */
    private static final double BLUR = 0.5;

    private final Choices choices;
    private final Links links;
    private final Drain drain;
    private final int[] count;
    private final int[] link;
    private final int[] to;
    private final double[] send;
    private final double[] receive;
    private final double[] part;

    /** The bits a second on each listed link, summed over the steps since {@link #collect}. */
    private final double[] carried;

    /** The mean cost of delivering a bit from each node, and that raised above those of all its listed links. */
    private final double[] distance;

    private final double[] rank;
    private int[] order;

    /** Begins with equal parts on the links that come closest to these cheapest paths. */
    Splits(Choices choices, Paths cheapest) {
        this.choices = choices;
        links = choices.topology().links();
        drain = choices.topology().drain();
        count = new int[cheapest.link().length];
        link = new int[count.length * WIDTH];
        to = new int[link.length];
        send = new double[link.length];
        receive = new double[link.length];
        part = new double[link.length];
        carried = new double[link.length];
        distance = cheapest.distance().clone();
        rank = distance.clone();
        order = cheapest.order();
        for (int sensor : order) {
            list(sensor, cheapest.link()[sensor], 1);
        }
        double[] anyCost = new double[count.length];
        Arrays.fill(anyCost, Double.POSITIVE_INFINITY);
        relist(Arrays.copyOf(cheapest.price(), distance.length), 1, 0, anyCost);
    }

    double[] distance() {
        return distance;
    }

    /** Moves each sensor's data a step towards its cheaper links. */
    void shift(double[] price) {
        double[] cost = new double[WIDTH];
        for (int sensor : order) {
            int first = sensor * WIDTH;
            int listed = count[sensor];
            double own = price[sensor];
            double mean = 0;
            for (int c = 0; c < listed; c++) {
                int next = to[first + c];
                cost[c] = own * send[first + c] + price[next] * receive[first + c] + distance[next];
                mean += part[first + c] * cost[c];
            }
            if (listed > 1) {
                double pace = Steps.pace(mean);
                double parts = 0;
                double total = 0;
                for (int c = 0; c < listed; c++) {
                    double moved = part[first + c] * Steps.growth((mean - cost[c]) * pace);
                    part[first + c] = moved;
                    parts += moved;
                    total += moved * cost[c];
                }
                parts = 1 / parts;
                for (int c = first; c < first + listed; c++) {
                    part[c] *= parts;
                }
                mean = total * parts;
            }
            distance[sensor] = mean + Steps.TOLL;
        }
    }

    /**
     * Sends all data inward.
     *
     * @param load the bits a second that each node senses; it gains those that arrive
     * @param watts gains what each node spends on receiving and sending
     * @param joules takes what a bit costs each sensor that has data, where each link counts by its watts
     */
    void carry(double[] load, double[] watts, double[] joules) {
        for (int at = order.length - 1; at >= 0; at--) {
            int sensor = order[at];
            double bits = load[sensor];
            if (bits > 0) {
                double sending = 0;
                double weighted = 0;
                for (int c = sensor * WIDTH, end = c + count[sensor]; c < end; c++) {
                    double flow = bits * part[c];
                    double spent = flow * send[c];
                    int next = to[c];
                    load[next] += flow;
                    watts[next] += flow * receive[c];
                    carried[c] += flow;
                    sending += spent;
                    weighted += spent * send[c];
                }
                joules[sensor] = watts[sensor] / bits + (sending > 0 ? weighted / sending : 0);
                watts[sensor] += sending;
            }
        }
    }

    /** Adds to each link all that it has carried since the last call. */
    void collect(double[] flow) {
        for (int sensor : order) {
            for (int c = sensor * WIDTH; c < sensor * WIDTH + count[sensor]; c++) {
                flow[link[c]] += carried[c];
                carried[c] = 0;
            }
        }
    }

    /**
     * After {@link #collect}, drops the links that have faded, and lists cheaper ones with so small a part. Each salt
     * breaks ties in another way.
     */
    void relist(double[] price, double entering, int salt) {
        relist(
                price,
                entering,
                salt,
                Arrays.stream(distance).map(cost -> cost - Steps.TOLL).toArray());
    }

    private void relist(double[] price, double entering, int salt, double[] toBeat) {
        for (int sensor : order) {
            prune(sensor, price, LEAVING * entering);
        }
        order = Arrays.stream(order)
                .boxed()
                .sorted(Comparator.comparingDouble(sensor -> rank[sensor]))
                .mapToInt(Integer::intValue)
                .toArray();
        int[] offers = new int[count.length];
        int[] from = links.from();
        boolean[] usable = choices.link();
        for (int node = 0; node < distance.length; node++) {
            double onward = distance[node];
            for (int e = links.firstInto()[node], end = links.firstInto()[node + 1]; e < end; e++) {
                int sender = from[e];
                double cost = onward + price[sender] * drain.send(e);
                if (cost < toBeat[sender] && rank[node] < rank[sender] && usable[e]) {
                    double receiving = price[node] * drain.receive(e);
                    if (cost + receiving < toBeat[sender]) {
                        offers[sender] = offer(
                                sender,
                                offers[sender],
                                e,
                                cost + receiving * (1 + BLUR * scatter(e + salt * from.length)));
                    }
                }
            }
        }
        for (int sensor : order) {
            int first = sensor * WIDTH;
            for (int n = 0; n < offers[sensor]; n++) {
                list(sensor, link[first + count[sensor]], entering);
            }
            double parts = 0;
            for (int c = first; c < first + count[sensor]; c++) {
                parts += part[c];
            }
            for (int c = first; c < first + count[sensor]; c++) {
                part[c] /= parts;
            }
        }
    }

    /** Leaves room for new links, and ranks the sensor behind all that it still sends to. */
    private void prune(int sensor, double[] price, double faded) {
        int first = sensor * WIDTH;
        int end = first + count[sensor];
        for (int left = count[sensor]; left > KEPT; left--) {
            int weakest = first;
            double least = Double.POSITIVE_INFINITY;
            for (int c = first; c < end; c++) {
                boolean grows =
                        price[sensor] * send[c] + price[to[c]] * receive[c] + distance[to[c]] < distance[sensor];
                double promise = grows ? KEPT * part[c] : part[c];
                if (part[c] >= 0 && promise < least) {
                    least = promise;
                    weakest = c;
                }
            }
            part[weakest] = -1;
        }
        count[sensor] = 0;
        rank[sensor] = distance[sensor];
        for (int c = first; c < end; c++) {
            if (part[c] > faded) {
                if (rank[to[c]] >= rank[sensor]) {
                    rank[sensor] = Math.nextUp(rank[to[c]]);
                }
                list(sensor, link[c], part[c]);
            }
        }
    }

    /** Keeps the cheapest offers behind the sensor's links, with their costs for parts. Says how many it has. */
    private int offer(int sensor, int offers, int offered, double cost) {
        int first = sensor * WIDTH + count[sensor];
        int place = first + offers;
        boolean full = count[sensor] + offers == WIDTH;
        if (full && cost >= part[--place]) {
            return offers;
        }
        for (int c = sensor * WIDTH; c < first; c++) {
            if (link[c] == offered) {
                return offers;
            }
        }
        for (; place > first && part[place - 1] > cost; place--) {
            part[place] = part[place - 1];
            link[place] = link[place - 1];
        }
        part[place] = cost;
        link[place] = offered;
        return full ? offers : offers + 1;
    }

    private void list(int sensor, int listed, double itsPart) {
        int c = sensor * WIDTH + count[sensor]++;
        link[c] = listed;
        to[c] = links.to()[listed];
        send[c] = drain.send(listed);
        receive[c] = drain.receive(listed);
        part[c] = itsPart;
    }

    /** Which links carry the largest part of a sensor's data. They make a tree. */
    boolean[] heaviest() {
        boolean[] taken = new boolean[links.count()];
        for (int sensor : order) {
            int best = sensor * WIDTH;
            for (int c = best + 1; c < sensor * WIDTH + count[sensor]; c++) {
                best = part[c] > part[best] ? c : best;
            }
            taken[link[best]] = true;
        }
        return taken;
    }

    /**
     * One link for each sensor, before any shift. Cheapest paths merge into a few trunks, so a sensor takes the
     * cheapest link to a node that has room for its data, or else that to the one with most.
     *
     * @param room the bits a second that each node can relay with ease
     * @return which links are taken
     */
    boolean[] spread(double[] sensed, double[] room) {
        boolean[] taken = new boolean[links.count()];
        double[] load = Arrays.copyOf(sensed, distance.length);
        for (int at = order.length - 1; at >= 0; at--) {
            int sensor = order[at];
            int best = sensor * WIDTH;
            double leastExcess = Double.POSITIVE_INFINITY;
            for (int c = best; c < sensor * WIDTH + count[sensor] && leastExcess > 1; c++) {
                double excess = (load[to[c]] + load[sensor]) / room[to[c]];
                if (excess < leastExcess) {
                    best = c;
                    leastExcess = excess;
                }
            }
            load[to[best]] += load[sensor];
            taken[link[best]] = true;
        }
        return taken;
    }

    /** From -0.5 to 0.5. */
    private static double scatter(int number) {
        int mixed = number * 0x9E3779B9;
        return 0x1p-32 * ((mixed ^ mixed >>> 15) * 0x85EBCA6B);
    }
}
