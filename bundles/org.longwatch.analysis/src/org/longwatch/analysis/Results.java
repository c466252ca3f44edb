package org.longwatch.analysis;

import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.longwatch.model.Finding;
import org.longwatch.planner.Method;

/**
 * The runs of a sweep.
 *
 * @param sweep what was asked for
 * @param runs those of its shard, in its order
 * @param resumed how many of them were already in the table
 */
public record Results(Sweep sweep, List<Run> runs, int resumed) {

    /** How a run ended. */
    public enum Status {
        /** With a verified plan. */
        PLANNED,
        /** No plan exists; in the means of the lifetime it counts as 0. */
        NO_PLAN,
        /** The network would last for ever. It is in no mean, and nor are those below. */
        UNLIMITED,
        /** There is no such network, or the method does not apply to it. */
        REFUSED,
        /** The solver failed, or the time limit came before any plan. */
        FAILED;

        /** The name in tables. */
        public String id() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    /** What a chart shows. */
    public enum Measure {
        /** Seconds. */
        LIFETIME,
        /** The number of sessions. */
        SESSIONS,
        /** The number of changes of duty. */
        CHANGES,
        /**
         * The lifetime as a share of that by the sweep's first method, on the same network. Pairing takes out the
         * differences between networks.
         *
         * @since 1.2
         */
        RATIO;

        /** The name on the command line. */
        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /**
     * One network, planned in one way. The figures are 0 unless it was planned.
     *
     * @param values one for each axis
     * @param seed of the network
     * @param method the way of planning
     * @param status how it ended
     * @param lifetime seconds
     * @param sessions how many the plan has
     * @param changesOfDuty how many the plan has
     * @param seconds how long the run took
     * @param message what the certificate covers and any warnings, or why there is no plan
     */
    public record Run(
            List<Double> values,
            long seed,
            Method method,
            Status status,
            double lifetime,
            int sessions,
            int changesOfDuty,
            double seconds,
            String message) {}

    /**
     * The runs that differ only in their seed.
     *
     * @param values one for each axis
     * @param method the way of planning
     * @param runs how many there are
     * @param planned how many of them gave a plan
     * @param mean empty if no run counts
     * @param margin half the width of the 95% confidence interval, by Student's t; empty unless two runs count
     */
    public record Point(
            List<Double> values, Method method, int runs, int planned, OptionalDouble mean, OptionalDouble margin) {}

    /** The means, in the order of the sweep. */
    public List<Point> points(Measure measure) {
        return measure == Measure.RATIO
                ? Statistics.ratios(runs, sweep.methods().get(0))
                : Statistics.points(runs, measure);
    }

    /** What may mislead: a parameter that has no effect, and the warnings of the plans. */
    public List<Finding> warnings() {
        return SweepWarnings.of(this);
    }

    /** As {@link Sweeper#chart}, by the sweeper that is installed. */
    public String chart(Measure measure) {
        return InstalledSweeper.chart(this, measure);
    }
}
