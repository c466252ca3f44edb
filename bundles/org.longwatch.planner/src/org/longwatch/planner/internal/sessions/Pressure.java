package org.longwatch.planner.internal.sessions;

import org.longwatch.topology.internal.Drain;
import org.longwatch.topology.internal.Topology;

/**
 * What its load costs each battery: a weight times a steep power of its strain, which is 1 at the life that the pressed
 * batteries would have if they could lend to each other. The weight of one that stays above that grows, as in the
 * method of multipliers, so that in the end the others make room for it.
 */
final class Pressure {

    /** The power. It is taken by squaring, which is quick, and the same on every machine. */
    private static final int POWER = 8;

    /** The share by which a weight changes for an overload that makes its price e times as high, and at most. */
    private static final double LEARNING = 0.3;

    /** What the weight of a battery is multiplied by, in each round in which it falls short of a focus. */
    private static final double URGING = 1.5;

    private final Topology topology;
    private final int[] batteries;
    private final double[] power;
    private final double[] weight;
    private final double[] slope;
    private final double[] room;
    private final double[] price;
    private final double leastWeight;
    private final double focus;
    private double base;

    /**
     * Begins from some prices and a life to aim at. No weight falls below a share of those that count. With a focus
     * above 0, the search cares only that every battery lasts so many seconds.
     */
    Pressure(Topology topology, double[] known, double life, double leastWeight, double focus) {
        this.focus = focus;
        this.leastWeight = leastWeight;
        this.topology = topology;
        batteries = topology.nodes().batteries();
        power = new double[known.length];
        weight = new double[known.length];
        slope = new double[known.length];
        room = new double[known.length];
        price = new double[known.length];
        for (int i : batteries) {
            room[i] = room(i, life);
            weight[i] = known[i] * room[i];
        }
    }

    /** The cost of a further watt at each sensor. Not a copy. */
    double[] price() {
        return price;
    }

    /** Takes the mean active watts anew. The price is then e times as high for each 1 / steepness of strain. */
    void reset(double[] watts, double steepness) {
        System.arraycopy(watts, 0, power, 0, power.length);
        double sum = 0;
        double squares = 0;
        for (int i : batteries) {
            sum += weight[i];
            squares += weight[i] * weight[i];
        }
        double worth = 0;
        double spent = 0;
        for (int i : batteries) {
            weight[i] = sum > 0 ? Math.max(leastWeight, weight[i] * sum / squares) : 1;
            double each = weight[i] > leastWeight ? weight[i] / room[i] : 0;
            worth += each * topology.nodes().energy()[i];
            spent += each * (power[i] + topology.drain().standing(i));
        }
        double life = spent > 0 ? worth / spent : topology.drain().lifetime(power);
        base = 1 - steepness / POWER;
        for (int i : batteries) {
            room[i] = room(i, life);
            slope[i] = steepness / POWER / room[i];
            double over = steepness * (power[i] - topology.drain().spare(i, life)) / room[i];
            if (!isFocused()) {
                weight[i] *= 1 + LEARNING * Math.max(-1, Math.min(1, over));
            } else if (shortfall(i, 0) > 0) {
                weight[i] *= URGING;
            }
            add(i, 0);
        }
    }

    boolean isFocused() {
        return focus > 0;
    }

    /** The share by which a battery would be overdrawn at the focus, with so many more watts. */
    double shortfall(int sensor, double watts) {
        double needed = focus * (power[sensor] + watts + topology.drain().standing(sensor));
        double energy = topology.nodes().energy()[sensor];
        return needed > energy ? needed / energy - 1 : 0;
    }

    /** What so many more watts would add to the cost. */
    double cost(int sensor, double watts) {
        double now = base + slope[sensor] * power[sensor];
        return weight[sensor] * (steep(now + slope[sensor] * watts) - steep(now));
    }

    /** Adds the multiple of some watts that Newton's method finds cheapest within two limits, and returns it. */
    double moveAlong(double[] watts, double least, double most) {
        double rise = 0;
        double bend = 0;
        for (int i : batteries) {
            if (price[i] > 0) {
                rise += price[i] * watts[i];
                bend += (POWER - 1) * price[i] * watts[i] * watts[i] * slope[i] / (base + slope[i] * power[i]);
            }
        }
        double step = bend > 0 ? Math.max(least, Math.min(most, -rise / bend)) : 0;
        double cost = 0;
        for (int i : batteries) {
            cost += cost(i, step * watts[i]);
        }
        if (!(cost < 0)) {
            return 0;
        }
        for (int i : batteries) {
            add(i, step * watts[i]);
        }
        return step;
    }

    void add(int sensor, double watts) {
        power[sensor] += watts;
        double now = base + slope[sensor] * power[sensor];
        price[sensor] = now > 0 ? POWER * weight[sensor] * slope[sensor] * steep(now) / now : 0;
    }

    private double room(int sensor, double life) {
        return Drain.room(
                topology.nodes().energy()[sensor] / life, topology.drain().standing(sensor));
    }

    private static double steep(double height) {
        double square = height > 0 ? height * height : 0;
        square *= square;
        return square * square;
    }
}
