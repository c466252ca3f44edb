package org.longwatch.planner.internal.estimate;

import java.util.Arrays;
import java.util.function.Supplier;
import org.longwatch.planner.internal.certificate.Bound;
import org.longwatch.planner.internal.run.PlanningRun;
import org.longwatch.planner.internal.run.SecondCore;
import org.longwatch.planner.internal.schedule.Workload;
import org.longwatch.topology.internal.Choices;
import org.longwatch.topology.internal.Drain;
import org.longwatch.topology.internal.Topology;
import org.longwatch.topology.internal.paths.EvenPrices;
import org.longwatch.topology.internal.paths.Paths;

/**
 * Closes in on the longest life from both sides, with no LP. In each step the {@link Splits} and the {@link Shares}
 * move towards what is cheap, and the {@link Prices} answer the loads that follow. The mean of the latest steps is a
 * workload, and their mean prices give a bound. It is optimistic multiplicative weights, as used for zero-sum games; a
 * step is linear in the sensors and pairs, and a few hundred come within 1%.
 */
final class Balancing {
    /** The steps between two searches for better links. */
    private static final int STRETCH = 20;

    /** A mean is taken over about one in so many of all steps. */
    private static final int LATEST = 4;

    /** New links enter with a part of 1 / (steps + this), so that they disturb ever less. */
    private static final int SETTLING = 50;

    /** The share of all costs that goes to even prices, in the paths that break ties. */
    private static final double SMOOTHING = 1e-3;

    /** The targets beyond its k that a sensor may have in the mean, if rounding is to mend that at little cost. */
    private static final double MOST_EXCESS = 0.02;

    private final Choices choices;
    private final Topology topology;
    private final double[] energy;
    private final EvenPrices even;
    private final Splits splits;
    private final Shares shares;
    private final Prices prices;
    private int steps;
    private boolean drains = true;
    private Mean best;
    private Bound bound;

    /** Of some steps in a row. */
    private record Mean(Workload workload, double[] power, double[] price, double lifetime, boolean keepsK) {

        /** The life that can be counted on. */
        double reached() {
            return keepsK ? lifetime : 0;
        }
    }

    /** The energies may differ from the network's. */
    Balancing(Choices choices, double[] energy, Bound known) {
        this.choices = choices;
        this.energy = energy;
        topology = choices.topology();
        bound = known;
        even = EvenPrices.of(topology, energy).batteriesFirst(choices);
        splits = new Splits(choices, Paths.of(topology, choices.link(), even.price(), even.toll()));
        shares = new Shares(choices);
        prices = new Prices(topology, energy);
    }

    /** Takes at least one step, and goes on until it is within a gap, has taken so many, or is out of time. */
    void run(double gap, int mostSteps, boolean reports, PlanningRun run) {
        Supplier<Bound> pending = () -> bound;
        boolean goesOn = true;
        while (goesOn) {
            Mean latest = mean(Math.max(1, steps / LATEST / STRETCH), run);
            best = best == null || latest.reached() >= best.reached() ? latest : best;
            bound = bound.tighter(pending.get());
            pending = SecondCore.start(() -> Bound.of(choices, latest.price));
            goesOn = drains && steps < mostSteps && !run.outOfTime();
            // The bound is never below the pooled life, so mostly there is no need to wait for it.
            if (!goesOn || best.reached() >= (1 - gap) * prices.pooledLife(latest.price, latest.power)) {
                bound = bound.tighter(pending.get());
            }
            goesOn &= best.reached() < (1 - gap) * bound.lifetime();
            if (reports) {
                run.report(Math.min(best.reached(), bound.lifetime()), bound.lifetime());
            }
        }
    }

    Bound bound() {
        return bound;
    }

    LoadEstimate estimate() {
        double paid = Bound.dot(best.price, i -> best.power[i]);
        double factor = paid > 0 ? SMOOTHING * paid / Bound.dot(even.price(), i -> best.power[i]) : 1;
        double[] smooth = new double[energy.length];
        Arrays.setAll(smooth, i -> (paid > 0 ? best.price[i] : 0) + factor * even.price()[i]);
        Paths tree = Paths.of(topology, splits.heaviest(), smooth, factor * even.toll());
        double[] strain = prices.strain(best.power, prices.pooledLife(best.price, best.power));
        return new LoadEstimate(best.workload, best.lifetime, strain, tree, best.workload.heaviestWatches());
    }

    private Mean mean(int stretches, PlanningRun run) {
        Workload sum = Workload.empty(topology);
        double[] power = new double[energy.length];
        double[] price = new double[energy.length];
        int first = steps;
        for (int stretch = 0; stretch < stretches && (stretch == 0 || drains && !run.outOfTime()); stretch++) {
            run.checkCancelled();
            double entering = 1.0 / (steps + SETTLING);
            if (steps > 0) {
                splits.relist(prices.now(), entering, steps);
            }
            do {
                step(power, price, entering);
            } while (++steps % STRETCH != 0 && drains);
            splits.collect(sum.flow());
        }
        shares.collect(sum.share());
        for (double[] sums : new double[][] {sum.flow(), sum.share(), power, price}) {
            double each = 1.0 / (steps - first);
            for (int i = 0; i < sums.length; i++) {
                sums[i] *= each;
            }
        }
        return new Mean(
                sum, power, price, topology.drain().lifetime(energy, power), sum.excessWatches() <= MOST_EXCESS);
    }

    private void step(double[] powerSum, double[] priceSum, double entering) {
        double[] price = prices.now();
        double[] load = new double[price.length];
        double[] watts = new double[price.length];
        double[] joules = new double[energy.length];
        shares.sense(load);
        double[] sensed = load.clone();
        splits.carry(load, watts, joules);
        Drain drain = topology.drain();
        for (int i = 0; i < energy.length; i++) {
            double sensing = drain.sense(i) * sensed[i];
            if (sensing > 0) {
                joules[i] = (sensing * drain.sense(i) + watts[i] * joules[i]) / (sensing + watts[i]);
                watts[i] += sensing;
            }
        }
        drains = prices.answer(watts, joules, splits.distance());
        for (int i = 0; i < energy.length; i++) {
            powerSum[i] += watts[i];
            priceSum[i] += price[i];
        }
        if (drains) {
            splits.shift(price);
            shares.shift(price, splits.distance(), entering);
        }
    }
}
