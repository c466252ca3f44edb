package org.longwatch.planner.internal.estimate;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.longwatch.planner.internal.run.PlanningRun;
import org.longwatch.planner.internal.schedule.Workload;
import org.longwatch.topology.internal.Choices;
import org.longwatch.topology.internal.Drain;
import org.longwatch.topology.internal.Topology;
import org.longwatch.topology.internal.paths.EvenPrices;
import org.longwatch.topology.internal.paths.Paths;

/**
 * Spreads the load by prices. Each step takes a cheap session, averages it in, and reprices the batteries by one of two
 * rules.
 *
 * <p>By strain, a price is a power, rising from the second to the fifth, of the strain of the average (Frank–Wolfe),
 * which finds a few pressed batteries in a few dozen steps. Where many are pressed, the true prices span more powers of
 * ten than that can reach. By swings, each step multiplies the price of a battery by how much harder than the rest its
 * session pressed it (multiplicative weights), which takes hundreds of steps and gets there.
 */
final class Balancing {
    /** The steps between two shortlists. */
    private static final int STRETCH = 6;

    /** By strain: the least price, as a share of the even one. */
    private static final double STRAIN_FLOOR = 1e-3;

    private static final double STRAIN_SOFTNESS = 2;

    /** By swings: the least price; and the size of a step, which shrinks once so many are taken. */
    private static final double SWING_FLOOR = 1e-6;

    private static final double RATE = 0.134;
    private static final double SETTLING = 20;
    /** The most by which a price may rise on one shortlist, which may lack the links that would relieve the battery. */
    private static final double TRUST = 4;

    private static final double SWING_SOFTNESS = 0.07;
    /** A battery that standing power all but empties is taken to have this share to spare. */
    private static final double LEAST_SPARE = 0.01;

    private final Choices choices;
    private final Topology topology;
    private final Drain drain;
    private final double[] energy;
    private final EvenPrices even;
    private final Shortlist shortlist;
    private final MovingWatches watchers;
    private final int[] batteries;
    /** Of a joule at each node. */
    private final double[] price;
    /** Sums over all steps, in which later ones weigh more. */
    private final Workload sum;

    private final double[] powerSum;
    private final double[] priceSum;
    private double weights;

    private double floor = STRAIN_FLOOR;
    private int steps;
    private int strainSteps;

    /** The energies may differ from the network's. */
    Balancing(Choices choices, double[] energy) {
        this.choices = choices;
        this.energy = energy;
        topology = choices.topology();
        drain = topology.drain();
        even = EvenPrices.of(topology, energy).batteriesFirst(choices);
        batteries = IntStream.range(0, energy.length)
                .filter(i -> topology.nodes().onBattery(i) && energy[i] > 0)
                .toArray();
        price = new double[topology.nodes().count()];
        for (int i = 0; i < energy.length; i++) {
            price[i] = floor * even.price()[i];
        }
        sum = Workload.empty(topology);
        powerSum = new double[energy.length];
        priceSum = new double[energy.length];
        shortlist = new Shortlist(choices);
        Paths first = paths(Arrays.copyOf(price, energy.length));
        shortlist.choose(first, 0);
        watchers = new MovingWatches(choices, first.cheapestWatches(choices));
    }

    /** Takes at least one step, and fewer than asked if time runs out. */
    void byStrain(int count, PlanningRun run) {
        do {
            run.checkCancelled();
            step(++strainSteps);
            double[] power = power();
            double lifetime = suggestedLifetime();
            if (Double.isInfinite(lifetime)) {
                return;
            }
            int exponent = 2 + 4 * (steps - 1) / count;
            for (int i : batteries) {
                double joules = spareJoules(i, lifetime);
                double strain = power[i] * lifetime / joules;
                double surcharge = strain;
                for (int n = 1; n < exponent; n++) {
                    surcharge *= strain;
                }
                price[i] = (floor + surcharge) / joules;
            }
            if (steps < STRETCH / 2 || steps % STRETCH == 0) {
                shortlist.choose(tree(), steps);
            }
        } while (steps < count && !run.outOfTime());
    }

    /** Goes on from the prices by strain. */
    void bySwings(int count, PlanningRun run) {
        int last = steps + count;
        int first = strainSteps;
        floor = SWING_FLOOR;
        for (int i = 0; i < energy.length; i++) {
            if (!topology.nodes().onBattery(i)) {
                price[i] = floor * even.price()[i];
            }
        }
        while (steps < last && !run.outOfTime()) {
            run.checkCancelled();
            double lifetime = suggestedLifetime();
            double dearest = Arrays.stream(batteries)
                    .mapToDouble(i -> price[i] * energy[i])
                    .max()
                    .orElseThrow();
            double[] spare = new double[energy.length];
            double[] ceiling = new double[energy.length];
            double[] recent = new double[energy.length];
            for (int i : batteries) {
                spare[i] = spareJoules(i, lifetime);
                price[i] /= dearest;
                ceiling[i] = TRUST * price[i];
            }
            for (int n = 0; n < STRETCH; n++) {
                swing(step((steps + 1.0) * (steps + 1) / first), spare, ceiling);
                for (int i = 0; i < recent.length; i++) {
                    recent[i] += price[i] / STRETCH;
                }
            }
            shortlist.choose(paths(recent), steps);
        }
    }

    boolean drainsBatteries() {
        return Double.isFinite(suggestedLifetime());
    }

    LoadEstimate estimate() {
        Paths tree = tree();
        int[] watches = tree.cheapestWatches(choices);
        double lifetime = drain.lifetime(energy, power());
        // One early session that leant on a nearly flat battery can spoil the whole average.
        Workload session = Workload.steady(tree, watches);
        double steady = drain.lifetime(energy, session.activePower());
        Workload average = steady > lifetime
                ? session
                : new Workload(topology, divided(sum.share(), weights), divided(sum.flow(), weights));
        return new LoadEstimate(average, Math.max(steady, lifetime), strain(), tree, watches);
    }

    /** The active watts of the mean of all sessions. */
    private double[] power() {
        return divided(powerSum, weights);
    }

    /** The cheapest paths at the mean prices, which are all positive. */
    private Paths tree() {
        return paths(divided(priceSum, weights));
    }

    /**
     * The part of its spare energy that the mean takes from each battery. It is 1 for a typical battery of those that
     * limit the life.
     */
    double[] strain() {
        double[] power = power();
        double lifetime = suggestedLifetime();
        double[] strain = new double[energy.length];
        if (Double.isFinite(lifetime)) {
            for (int i : batteries) {
                strain[i] = power[i] * lifetime / spareJoules(i, lifetime);
            }
        }
        return strain;
    }

    private Paths paths(double[] prices) {
        return Paths.of(topology, choices.link(), prices, floor * even.toll());
    }

    /** The watts of a cheap session, which joins the sums. */
    private double[] step(double weight) {
        steps++;
        weights += weight;
        double[] sensed = watchers.move(shortlist.distances(price, floor * even.toll()), price, sum.share(), weight);
        double[] watts = Arrays.copyOf(drain.sensing(sensed), price.length);
        shortlist.carry(
                sensed, price, floor == SWING_FLOOR ? SWING_SOFTNESS : STRAIN_SOFTNESS, watts, sum.flow(), weight);
        for (int i = 0; i < energy.length; i++) {
            powerSum[i] += weight * watts[i];
            priceSum[i] += weight * price[i];
        }
        return watts;
    }

    private void swing(double[] watts, double[] spare, double[] ceiling) {
        double used = 0;
        double afforded = 0;
        for (int i : batteries) {
            used += price[i] * watts[i];
            afforded += price[i] * spare[i];
        }
        double usual = used > 0 ? used / afforded : 1;
        double rate = RATE / Math.sqrt(SETTLING + steps - strainSteps);
        for (int i : batteries) {
            double x = rate * (watts[i] / (usual * spare[i]) - 1);
            // The start of the series for exp(x), which is quicker, and the same on every machine.
            double next = price[i] * (1 + x * (1 + x * (0.5 + x / 6)));
            price[i] = next > ceiling[i] ? ceiling[i] : next * energy[i] > floor ? next : floor / energy[i];
        }
    }

    /**
     * The life of the mean if the batteries could lend to each other at the mean prices. A few that lag do not sway it.
     */
    private double suggestedLifetime() {
        double worth = 0;
        double spent = 0;
        double idleLimit = Double.POSITIVE_INFINITY;
        for (int i : batteries) {
            worth += priceSum[i] * energy[i];
            spent += priceSum[i] * (powerSum[i] / weights + drain.standing(i));
            idleLimit = Math.min(idleLimit, energy[i] / drain.standing(i));
        }
        return spent > 0 ? Math.min(worth / spent, idleLimit) : idleLimit;
    }

    private double spareJoules(int battery, double lifetime) {
        return Math.max(energy[battery] - drain.standing(battery) * lifetime, LEAST_SPARE * energy[battery]);
    }

    private static double[] divided(double[] sums, double divisor) {
        double[] mean = new double[sums.length];
        for (int i = 0; i < mean.length; i++) {
            mean[i] = sums[i] / divisor;
        }
        return mean;
    }
}
