package org.longwatch.planner.internal.workload;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import org.longwatch.planner.internal.certificate.Bound;
import org.longwatch.planner.internal.master.Goal;
import org.longwatch.planner.internal.run.Precision;
import org.longwatch.planner.internal.run.SecondCore;
import org.longwatch.topology.internal.Choices;
import org.longwatch.topology.internal.Groups;
import org.longwatch.topology.internal.Links;
import org.longwatch.topology.internal.Topology;
import org.longwatch.topology.internal.paths.Paths;

/**
 * Finds the links and pairs that a {@link SmallProgram} lacks: at its own prices, it compares the cheapest paths of the
 * whole network with those inside the program. If nothing is cheaper outside, its optimum is that of the whole LP.
 */
final class Pricing {

    /** A round takes the best savings until the program has grown by a quarter, or by this many columns. */
    private static final int LEAST_GROWTH = 300;
    /**
     * After so many savings, only those that are this share of the best count. The rest would bring rows for nothing.
     */
    private static final double WORTH_TAKING = 0.05;

    /** The further links that a sender may get in a round. */
    private static final int ALTERNATIVES = 2;

    private final Topology topology;
    private final SmallProgram small;
    private final Choices choices;
    private final Goal goal;
    private final Paths smooth;
    private Groups linksOut;

    /** What holds for one round. */
    private Paths outside;

    private Paths inside;
    private double noise;

    private boolean[] followed;

    /** A way to save: a cheaper path from a sensor, and perhaps a pair (else -1) that should use it. */
    private record Saving(double amount, int sensor, int pair) {}

    Pricing(SmallProgram small, Choices choices, Goal goal, Paths smooth) {
        topology = choices.topology();
        this.small = small;
        this.choices = choices;
        this.goal = goal;
        this.smooth = smooth;
    }

    /** Says whether it added any. */
    boolean addColumns(SmallSolution solution) {
        if (goal instanceof Goal.Provable provable) {
            provable.prove(solution.energyPrice(), Bound.cheapestWatches(choices, solution.energyPrice()));
        }
        double[] own = new double[topology.sensorCount()];
        Arrays.setAll(own, i -> solution.energyPrice()[i] + goal.weight(i));
        double spent = solution.costOfASecond(own);
        if (spent == 0 || !goal.wantsColumns()) {
            return false;
        }
        // Beside a tiny battery even a trace of its smooth price can hide a saving.
        double bitCost = spent / topology.totalRate();
        return addColumns(solution, withTiesBroken(own, solution, smooth), bitCost)
                || addColumns(solution, own, bitCost);
    }

    private boolean addColumns(SmallSolution solution, double[] price, double bitCost) {
        double toll = goal.toll() + Precision.ROUNDING * 1e-3 * bitCost;
        noise = Precision.NOISE * bitCost;
        followed = new boolean[price.length];
        Supplier<Paths> anywhere = SecondCore.start(() -> Paths.of(topology, choices.link(), price, toll));
        double[] sent = solution.workload().sent();
        inside = small.choosesRoutes() ? Paths.of(topology, small.links(), price, toll) : anywhere.get();
        outside = anywhere.get();
        int columns = small.lp().columnCount();
        addBest(solution, sent);
        if (goal instanceof Goal.Provable) {
            addOtherLinks(sent);
        }
        return small.lp().columnCount() > columns;
    }

    /**
     * Where energy has no price, a trace of the smooth prices breaks the ties, and steers new paths around strained
     * sensors.
     */
    static double[] withTiesBroken(double[] price, SmallSolution solution, Paths smooth) {
        double trace = Precision.ROUNDING * solution.costOfASecond(price) / solution.costOfASecond(smooth.price());
        double[] broken = new double[price.length];
        Arrays.setAll(broken, i -> price[i] + trace * smooth.price()[i]);
        return broken;
    }

    private void addBest(SmallSolution solution, double[] sent) {
        List<Saving> savings = new ArrayList<>();
        for (int sensor = 0; sensor < sent.length; sensor++) {
            if (sent[sensor] > 0 && gain(sensor) > noise) {
                savings.add(new Saving(sent[sensor] * gain(sensor), sensor, -1));
            }
        }
        for (int target = 0; target < topology.targetCount(); target++) {
            findBetterWatcher(target, solution, savings);
        }
        savings.sort(Comparator.comparingDouble(Saving::amount).reversed());
        int most = Math.max(small.lp().columnCount() + LEAST_GROWTH, small.lp().columnCount() * 5 / 4);
        for (int i = 0; i < savings.size() && small.lp().columnCount() < most; i++) {
            Saving saving = savings.get(i);
            if (i >= LEAST_GROWTH
                    && saving.amount() < WORTH_TAKING * savings.get(0).amount()) {
                break;
            }
            if (saving.pair() >= 0) {
                small.addPair(saving.pair());
            }
            addPath(saving.sensor());
        }
    }

    /**
     * Cheapest paths all lead over the same few relays, which then fill up. So each sender that could save also gets
     * links to relays that few others got.
     */
    private void addOtherLinks(double[] sent) {
        Links links = topology.links();
        if (linksOut == null) {
            linksOut = Groups.of(links.from(), sent.length);
        }
        int[] taken = new int[topology.nodes().count()];
        double[] distance = inside.distance();
        for (int sensor : inside.order()) {
            for (int n = 0; n < ALTERNATIVES && sent[sensor] > 0 && gain(sensor) > noise; n++) {
                int best = -1;
                double most = 0;
                for (int at = linksOut.first()[sensor]; at < linksOut.first()[sensor + 1]; at++) {
                    int link = linksOut.item()[at];
                    int to = links.to()[link];
                    double saved = distance[sensor] - distance[to] - noise;
                    if (saved > most) {
                        saved = (saved - topology.drain().cost(link, inside.price())) / (1 + taken[to]);
                        if (saved > most && choices.link()[link] && !small.links()[link]) {
                            most = saved;
                            best = link;
                        }
                    }
                }
                if (best < 0) {
                    break;
                }
                small.addLink(best);
                taken[links.to()[best]]++;
            }
        }
    }

    private double dearestUsed(int target, SmallSolution solution) {
        double dearest = 0;
        for (int pair = topology.firstPair()[target]; pair < topology.firstPair()[target + 1]; pair++) {
            if (solution.workload().share()[pair] > Precision.ROUNDING) {
                dearest = Math.max(
                        dearest,
                        inside.watchCost(pair)
                                + solution.capacityPrice()[topology.coverage().watcher(pair)]);
            }
        }
        return dearest;
    }

    private void findBetterWatcher(int target, SmallSolution solution, List<Saving> savings) {
        double dearestUsed = dearestUsed(target, solution);
        double cheapestFree = Double.POSITIVE_INFINITY;
        int best = -1;
        for (int pair = topology.firstPair()[target]; pair < topology.firstPair()[target + 1]; pair++) {
            double share = solution.workload().share()[pair];
            double capacity = solution.capacityPrice()[topology.coverage().watcher(pair)];

            if (choices.pair()[pair]
                    && share < 1 - Precision.ROUNDING
                    && outside.watchCost(pair) + capacity < cheapestFree) {
                cheapestFree = outside.watchCost(pair) + capacity;
                best = pair;
            }
        }
        if (dearestUsed - cheapestFree > noise * topology.targets().rate()[target]) {
            savings.add(
                    new Saving(dearestUsed - cheapestFree, topology.coverage().watcher(best), best));
        }
    }

    /** Follows the cheapest path until the program's own is as good. */
    private void addPath(int start) {
        for (int node = start;
                node < followed.length && !followed[node] && gain(node) > noise / 2;
                node = outside.next(node)) {
            followed[node] = true;
            small.addLink(outside.link()[node]);
        }
    }

    private double gain(int sensor) {
        return inside.distance()[sensor] - outside.distance()[sensor];
    }
}
