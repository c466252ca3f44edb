package org.longwatch.planner.internal.estimate;

import java.util.Arrays;
import org.longwatch.planner.internal.schedule.Workload;
import org.longwatch.topology.internal.paths.Paths;

/**
 * A guess at where the load goes.
 *
 * @param average a workload that is spread over far too many links to schedule, and keeps k only once it is rounded
 * @param lifetime of the average, or better: what to scale an LP by
 * @param strain of each sensor in the average; about 1 where it limits the life
 * @param tree paths at prices that are smooth and all positive
 * @param watches a full matching that suits them
 */
public record LoadEstimate(Workload average, double lifetime, double[] strain, Paths tree, int[] watches) {

    /** The strain from which a sensor needs its rows, and that from which its battery probably limits the life. */
    public static final double STRAINED = 0.45;

    static final double LIMITING = 0.8;

    /** The tree and the watches, kept for the whole life. */
    public Workload session() {
        return Workload.steady(tree, watches);
    }

    static long above(double least, double[] strain) {
        return Arrays.stream(strain).filter(part -> part > least).count();
    }
}
