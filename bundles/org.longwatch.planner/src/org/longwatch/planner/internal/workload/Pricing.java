package org.longwatch.planner.internal.workload;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import org.longwatch.planner.internal.run.SecondCore;
import org.longwatch.topology.internal.Choices;
import org.longwatch.topology.internal.Groups;
import org.longwatch.topology.internal.Links;
import org.longwatch.topology.internal.Topology;
import org.longwatch.topology.internal.paths.EvenPrices;
import org.longwatch.topology.internal.paths.Paths;

/**
 * Finds the links and pairs that a {@link SmallProgram} lacks: at its own prices, it compares the cheapest paths of the
 * whole network with those inside the program. If nothing is cheaper outside, its optimum is that of the whole LP.
 */
final class Pricing {

    /** A saving below this share of the mean cost of a bit is noise. */
    private static final double NOISE = 1e-10;

    /** Where energy has no price, the smooth prices break the ties, and steer new paths around strained sensors. */
    private static final double TIE_BREAK = 1e-12;

    /** A share this close to 0 or 1 is at its bound. */
    private static final double EDGE = 1e-12;

    /**
     * A round takes the best savings, then those within a factor of the very best, until the program has grown enough.
     */
    private static final int ALWAYS_TAKEN = 100;

    private static final double WORTH_TAKING = 0.05;
    private static final int LEAST_BUDGET = 300;
    private static final double BUDGET_SHARE = 0.25;

    /** The further links or watchers that a sender or a target may get in a round. */
    private static final int ALTERNATIVES = 2;
    /**
     * A battery with less than this share of a typical one is no such alternative: its columns would be out of scale.
     */
    static final double FRAIL = 1e-2;

    private final Topology topology;
    private final SmallProgram small;
    private final Choices choices;
    private final Goal goal;
    private final Paths smooth;
    private final double leastSturdy;
    private Groups linksOut;

    /** What holds for one round. */
    private Paths outside;

    private Paths inside;
    private double noise;
    private double toll;
    private boolean[] followed;

    /** A way to save: a cheaper path from a sensor, and perhaps a pair (else -1) that should use it. */
    private record Saving(double amount, int sensor, int pair) {}

    Pricing(SmallProgram small, Choices choices, Goal goal, Paths smooth) {
        topology = choices.topology();
        this.small = small;
        this.choices = choices;
        this.goal = goal;
        this.smooth = smooth;
        leastSturdy = FRAIL * EvenPrices.typical(topology.nodes().energy());
    }

    /** Adds the columns that save most, up to a budget. */
    void addColumns(SmallSolution solution) {
        double[] own = new double[topology.sensorCount()];
        Arrays.setAll(own, i -> solution.energyPrice()[i] + goal.weight(i));
        double spent = solution.costOfASecond(own);
        if (spent == 0) {
            return;
        }
        double[] price = withTiesBroken(own, solution, smooth);
        double bitCost = spent / topology.totalRate();
        toll = goal.toll() + TIE_BREAK * 1e-3 * bitCost;
        noise = NOISE * bitCost;
        followed = new boolean[price.length];
        Supplier<Paths> anywhere = SecondCore.start(() -> Paths.of(topology, choices.link(), price, toll));
        double[] sent = solution.workload().sent();
        inside = small.choosesRoutes() ? Paths.of(topology, small.links(), price, toll) : anywhere.get();
        outside = anywhere.get();
        addBest(solution, sent);
        if (goal.seeksOptimum()) {
            addOtherLinks(sent);
            addOtherWatchers(solution);
        }
    }

    /** These prices, with a trace of the smooth ones. */
    static double[] withTiesBroken(double[] price, SmallSolution solution, Paths smooth) {
        double trace = TIE_BREAK * solution.costOfASecond(price) / solution.costOfASecond(smooth.price());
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
        int columns = small.program().columnCount();
        int most = columns + Math.max(LEAST_BUDGET, (int) (BUDGET_SHARE * columns));
        for (int i = 0; i < savings.size() && small.program().columnCount() < most; i++) {
            Saving saving = savings.get(i);
            if (i >= ALWAYS_TAKEN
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
            for (int n = 0;
                    n < ALTERNATIVES && small.isStrained(sensor) && sent[sensor] > 0 && gain(sensor) > noise;
                    n++) {
                int best = -1;
                double most = 0;
                for (int at = linksOut.first()[sensor]; at < linksOut.first()[sensor + 1]; at++) {
                    int link = linksOut.item()[at];
                    int to = links.to()[link];
                    double saved = distance[sensor] - distance[to] - toll - noise;
                    if (saved > most) {
                        saved = (saved - topology.drain().cost(link, inside.price())) / (1 + taken[to]);
                        if (saved > most && choices.link()[link] && !small.links()[link] && isSturdy(to)) {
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

    /** The same for the watchers of each target. */
    private void addOtherWatchers(SmallSolution solution) {
        int[] taken = new int[topology.sensorCount()];
        for (int target = 0; target < topology.targetCount(); target++) {
            double worthwhile =
                    dearestUsed(target, solution) - noise * topology.targets().rate()[target];
            for (int n = 0; n < ALTERNATIVES; n++) {
                int best = -1;
                double most = 0;
                for (int pair = topology.firstPair()[target]; pair < topology.firstPair()[target + 1]; pair++) {
                    int sensor = topology.coverage().watcher(pair);
                    double saved = (worthwhile - inside.watchCost(pair) - solution.capacityPrice()[sensor])
                            / (1 + taken[sensor]);
                    if (saved > most
                            && choices.pair()[pair]
                            && small.isStrained(sensor)
                            && !small.hasPair(pair)
                            && isSturdy(sensor)) {
                        most = saved;
                        best = pair;
                    }
                }
                if (best < 0) {
                    break;
                }
                small.addPair(best);
                taken[topology.coverage().watcher(best)]++;
            }
        }
    }

    private double dearestUsed(int target, SmallSolution solution) {
        double dearest = 0;
        for (int pair = topology.firstPair()[target]; pair < topology.firstPair()[target + 1]; pair++) {
            if (solution.workload().share()[pair] > EDGE) {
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

            if (choices.pair()[pair] && share < 1 - EDGE && outside.watchCost(pair) + capacity < cheapestFree) {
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

    private boolean isSturdy(int node) {
        return !topology.nodes().onBattery(node) || topology.nodes().energy()[node] >= leastSturdy;
    }
}
