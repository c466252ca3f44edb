package org.longwatch.planner.internal.sessions;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.longwatch.planner.internal.certificate.Bound;
import org.longwatch.planner.internal.schedule.Session;
import org.longwatch.topology.internal.Choices;
import org.longwatch.topology.internal.IntList;
import org.longwatch.topology.internal.Links;
import org.longwatch.topology.internal.Topology;
import org.longwatch.topology.internal.paths.EvenPrices;
import org.longwatch.topology.internal.paths.Paths;

/**
 * The links that a sensor tries: those that it has in any session, and a few that are cheap.
 *
 * @param first those of sensor i run from {@code first[i]} up to {@code first[i + 1]}
 * @param link the links
 */
record Shortlist(int[] first, int[] link) {

    private static final int CHEAPEST = 4;

    /** The weight of even prices beside the given ones, which are 0 for most sensors. */
    private static final double SMOOTHING = 0.01;

    /** Costs are blurred by this share of the hop, so that tied senders do not all list the same relays. */
    private static final double BLUR = 0.1;

    static Shortlist of(Choices choices, List<Session> sessions, double[] known, SplittableRandom random) {
        Topology topology = choices.topology();
        Links links = topology.links();

        double[] watts = sessions.get(0).watts();
        double[] price = smoothed(
                known, EvenPrices.of(topology, topology.nodes().energy()).price(), watts);
        double[] distance = Paths.of(topology, choices.link(), price).distance();
        int[] cheapest = new int[known.length * CHEAPEST];
        double[] cost = new double[cheapest.length];
        Arrays.fill(cost, Double.POSITIVE_INFINITY);
        for (int e = 0; e < links.count(); e++) {
            int first = links.from()[e] * CHEAPEST;
            int place = first + CHEAPEST - 1;
            double onward = distance[links.to()[e]];
            if (onward < cost[place] && choices.link()[e]) {
                double through = onward + topology.drain().cost(e, price) * (1 + BLUR * random.nextDouble());
                if (through < cost[place]) {
                    for (; place > first && cost[place - 1] > through; place--) {
                        cost[place] = cost[place - 1];
                        cheapest[place] = cheapest[place - 1];
                    }
                    cost[place] = through;
                    cheapest[place] = e;
                }
            }
        }
        int[] first = new int[known.length + 1];
        IntList listed = new IntList();
        boolean[] isListed = new boolean[links.count()];
        for (int sensor = 0; sensor < known.length; sensor++) {
            for (int n = 0; n < CHEAPEST + sessions.size(); n++) {
                int at = sensor * CHEAPEST + n;
                int link = n >= CHEAPEST
                        ? sessions.get(n - CHEAPEST).tree().link()[sensor]
                        : Double.isFinite(cost[at]) ? cheapest[at] : -1;
                if (link >= 0 && !isListed[link]) {
                    isListed[link] = true;
                    listed.add(link);
                }
            }
            first[sensor + 1] = listed.size();
        }
        return new Shortlist(first, listed.toArray());
    }

    private static double[] smoothed(double[] known, double[] even, double[] watts) {
        double paid = Bound.dot(known, i -> watts[i]);
        double factor = paid > 0 ? SMOOTHING * paid / Bound.dot(even, i -> watts[i]) : 1;
        double[] price = new double[known.length];
        Arrays.setAll(price, i -> known[i] + factor * even[i]);
        return price;
    }
}
