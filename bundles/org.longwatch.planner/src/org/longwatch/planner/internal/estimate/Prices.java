package org.longwatch.planner.internal.estimate;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.longwatch.planner.internal.run.Precision;
import org.longwatch.topology.internal.Drain;
import org.longwatch.topology.internal.Topology;

/**
 * The price of a joule at each node. It rises while a battery is pressed harder than those that have a price, and falls
 * otherwise. All are scaled so that delivering the mean bit costs 1.
 */
final class Prices {
    /** The steps of its present trend that are added to a load. That damps the swings between loads and prices. */
    private static final double FORESIGHT = 2;

    /** For an overload of the whole: the share by which a price rises, and what it gains besides, in costs of a bit. */
    private static final double RATE = 0.84;

    private static final double ENTRY = 0.2;

    /** Limits on the overload that one step answers. */
    private static final double MOST_OVER = 0.6;

    private static final double MOST_UNDER = 0.12;

    /** A price whose load flutters by more than this is slowed down, and otherwise regains its speed. */
    private static final double FLUTTER = 0.002;

    private static final double SLOWING = 0.8;
    private static final double QUICKENING = 1.02;

    /** The share of standing power that counts as paid, so that a site with no active power has a scale too. */
    private static final double STANDING = 1e-4;

    private final double[] energy;
    private final Drain drain;
    private final int[] batteries;
    private final double totalRate;
    private final double idleLimit;
    private final double[] price;
    private final double[] speed;
    private final double[] trend;
    private double[] before;

    /** Begins with one share of a battery as dear as another. */
    Prices(Topology topology, double[] energy) {
        this.energy = energy;
        drain = topology.drain();
        batteries = IntStream.range(0, energy.length)
                .filter(i -> topology.nodes().onBattery(i) && energy[i] > 0)
                .toArray();
        totalRate = topology.totalRate();
        idleLimit = Arrays.stream(batteries)
                .mapToDouble(i -> energy[i] / drain.standing(i))
                .min()
                .orElse(Double.POSITIVE_INFINITY);
        price = new double[topology.nodes().count()];
        Arrays.stream(batteries).forEach(i -> price[i] = 1 / energy[i]);
        speed = new double[energy.length];
        Arrays.fill(speed, 1);
        trend = new double[energy.length];
    }

    double[] now() {
        return price;
    }

    /**
     * Answers the active watts of a step. False if they drain no battery.
     *
     * @param joules what a bit costs each sensor
     * @param distance the cost of delivering one from there
     */
    boolean answer(double[] watts, double[] joules, double[] distance) {
        double life = pooledLife(price, watts);
        double paid = 0;
        for (int i : batteries) {
            paid += price[i] * (watts[i] + STANDING * drain.standing(i));
        }
        double scale = totalRate / paid;
        if (!Double.isFinite(life) || !Double.isFinite(scale)) {
            return false;
        }
        double[] last = before == null ? watts : before;
        double perSecond = 1 / life;
        for (int i : batteries) {
            double afforded = energy[i] * perSecond;
            double spare = afforded - drain.standing(i);
            double room = Drain.room(afforded, drain.standing(i));
            double change = watts[i] - last[i];
            double swing = change / room;
            boolean flutters = swing * trend[i] * speed[i] * speed[i] < -FLUTTER * FLUTTER;
            speed[i] = flutters ? SLOWING * speed[i] : QUICKENING * speed[i] < 1 ? QUICKENING * speed[i] : 1;
            trend[i] = swing;
            double over = (watts[i] + FORESIGHT * change - spare) / (watts[i] > room ? watts[i] : room);
            over = speed[i] * (over > MOST_OVER ? MOST_OVER : over < -MOST_UNDER ? -MOST_UNDER : over);
            double next = scale * price[i] * (1 + RATE * over);
            if (over > 0 && joules[i] > 0) {
                next += ENTRY * over * Steps.scale(distance[i]) / joules[i];
            }
            price[i] = over > 0 || next * afforded > Precision.ROUNDING * totalRate ? next : 0;
        }
        before = watts;
        return true;
    }

    /** The life at some active watts, if the batteries could lend to each other at some prices. */
    double pooledLife(double[] prices, double[] watts) {
        double worth = 0;
        double spent = 0;
        for (int i : batteries) {
            worth += prices[i] * energy[i];
            spent += prices[i] * (watts[i] + drain.standing(i));
        }
        return spent > 0 ? Math.min(worth / spent, idleLimit) : idleLimit;
    }

    /** The part of its spare energy that each battery gives, at these active watts for so long. */
    double[] strain(double[] watts, double life) {
        double[] strain = new double[energy.length];
        if (Double.isFinite(life)) {
            for (int i : batteries) {
                strain[i] = watts[i] / Drain.room(energy[i] / life, drain.standing(i));
            }
        }
        return strain;
    }
}
