package org.longwatch.planner.internal.schedule;

import java.util.Arrays;

/**
 * Bits a second as a step function of time. Rates are only ever added, so silence is exactly 0.
 *
 * @param start the tick at which each step begins, rising; before the first there is silence
 * @param rate of each step; the last is 0
 */
record Traffic(long[] start, double[] rate) {

    static final Traffic NONE = new Traffic(new long[0], new double[0]);

    static Traffic steady(long from, long to, double rate) {
        return new Traffic(new long[] {from, to}, new double[] {rate, 0});
    }

    int steps() {
        return start.length - 1;
    }

    Traffic plus(Traffic other) {
        if (start.length == 0 || other.start.length == 0) {
            return start.length == 0 ? other : this;
        }
        long[] times = new long[start.length + other.start.length];
        double[] sums = new double[times.length];
        int size = 0;
        int mine = 0;
        int theirs = 0;
        while (mine < start.length || theirs < other.start.length) {
            long time = Math.min(startOrNever(mine), other.startOrNever(theirs));
            mine += startOrNever(mine) == time ? 1 : 0;
            theirs += other.startOrNever(theirs) == time ? 1 : 0;
            double sum = (mine > 0 ? rate[mine - 1] : 0) + (theirs > 0 ? other.rate[theirs - 1] : 0);
            if (size == 0 || sum != sums[size - 1]) {
                times[size] = time;
                sums[size++] = sum;
            }
        }
        return new Traffic(Arrays.copyOf(times, size), Arrays.copyOf(sums, size));
    }

    /** The part between two ticks. */
    Traffic during(long from, long to) {
        long[] times = new long[start.length + 1];
        double[] rates = new double[times.length];
        int size = 0;
        for (int step = 0; step < steps(); step++) {
            if (start[step + 1] > from && start[step] < to && from < to) {
                times[size] = Math.max(from, start[step]);
                rates[size++] = rate[step];
                times[size] = Math.min(to, start[step + 1]);
            }
        }
        return size == 0 ? NONE : new Traffic(Arrays.copyOf(times, size + 1), Arrays.copyOf(rates, size + 1));
    }

    /** Bits a second times ticks. */
    double volume() {
        double volume = 0;
        for (int step = 0; step < steps(); step++) {
            volume += rate[step] * (start[step + 1] - start[step]);
        }
        return volume;
    }

    /** The tick nearest to which a volume has passed. */
    long tickAfter(double volume) {
        double left = volume;
        for (int step = 0; step < steps(); step++) {
            double inStep = rate[step] * (start[step + 1] - start[step]);
            if (inStep > left) {
                return start[step] + Math.round(left / rate[step]);
            }
            left -= inStep;
        }
        return start[steps()];
    }

    private long startOrNever(int step) {
        return step < start.length ? start[step] : Long.MAX_VALUE;
    }
}
