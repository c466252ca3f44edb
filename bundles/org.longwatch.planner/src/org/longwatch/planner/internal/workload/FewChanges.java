package org.longwatch.planner.internal.workload;

import java.util.function.Supplier;
import org.longwatch.lp.LinearProgram;
import org.longwatch.planner.internal.master.Goal;
import org.longwatch.planner.internal.master.Margins;
import org.longwatch.planner.internal.run.Coefficients;
import org.longwatch.planner.internal.run.Precision;
import org.longwatch.planner.internal.run.SecondCore;
import org.longwatch.planner.internal.schedule.Workload;
import org.longwatch.topology.internal.Topology;
import org.longwatch.topology.internal.paths.Paths;

/**
 * The goal that takes sessions out of a workload. Every second link of a sensor and every further watcher of a target
 * costs a change of duty, however little it is used. So each is charged by the inverse of its size, which drives the
 * small ones to nothing, and sensors with a margin may give up a little of it to allow that.
 */
final class FewChanges implements Goal {

    /** The strain that a sensor may gain, and the part of its spare power that it keeps all the same. */
    private static final double GIVEN_UP = 0.1;

    private static final double KEPT = 0.08;

    /** A smaller share of a sensor's flow or of a watch is charged as this one, which keeps the costs in scale. */
    private static final double SMALLEST = 1e-3;

    private final Workload workload;
    private final Topology topology;
    private final double lifetime;
    private final double middleRate;
    private final double[] most;
    private final double[] sent;

    /** The workload must have no cycle. */
    FewChanges(Workload workload, double lifetime) {
        this.workload = workload;
        topology = workload.topology();
        this.lifetime = lifetime;
        middleRate = topology.middleRate();
        sent = workload.sent();

        most = workload.activePower();
        for (int i = 0; i < most.length; i++) {
            double spare = topology.drain().spare(i, lifetime);
            double eased = Math.max(most[i] + GIVEN_UP * spare, Margins.FREE * spare);
            most[i] = Math.max(most[i], Math.min(eased, (1 - KEPT) * spare));
        }
    }

    /** The workload as departures from its own heaviest links and watchers. */
    Seed seed(Paths fallback, int[] strained) {
        Supplier<int[]> watches = SecondCore.start(workload::heaviestWatches);
        return Seed.around(workload.heaviestTree(fallback), watches.get(), workload, strained);
    }

    @Override
    public double unit(int sensor) {
        return topology.nodes().energy()[sensor] / lifetime;
    }

    @Override
    public int addEnergyRow(LinearProgram program, int sensor, Coefficients coefficients, double fixed) {
        return coefficients.addAsRow(program, Double.NEGATIVE_INFINITY, most[sensor] / unit(sensor) - fixed);
    }

    @Override
    public double allowance(int sensor, double[] values) {
        return most[sensor];
    }

    @Override
    public double costOfDiverting(int link) {
        return 1
                / Math.max(
                        workload.flow()[link],
                        SMALLEST * Math.max(sent[topology.links().from()[link]], middleRate));
    }

    @Override
    public double costOfAdding(int pair) {
        return 1 / Math.max(workload.share()[pair], SMALLEST);
    }

    @Override
    public boolean accepts(double[] power) {
        return topology.drain().lifetime(power) >= Precision.SAME * lifetime;
    }

    @Override
    public boolean wantsColumns() {
        return false;
    }
}
