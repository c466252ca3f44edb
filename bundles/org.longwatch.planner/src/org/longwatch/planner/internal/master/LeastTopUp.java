package org.longwatch.planner.internal.master;

import java.util.stream.IntStream;
import org.longwatch.lp.LinearProgram;
import org.longwatch.planner.internal.certificate.Bound;
import org.longwatch.planner.internal.run.Coefficients;
import org.longwatch.planner.internal.run.Precision;
import org.longwatch.topology.internal.Drain;
import org.longwatch.topology.internal.Nodes;
import org.longwatch.topology.internal.Topology;
import org.longwatch.topology.internal.paths.EvenPrices;

/** The goal of a required life: each battery may be enlarged, and the sum of what is added is least. */
public final class LeastTopUp implements Goal.Provable {

    private final Drain drain;
    private final double life;
    private final double unit;
    private final double scale;
    private final double gap;
    private double least = Double.POSITIVE_INFINITY;
    private double proven;

    /** The LP is scaled for batteries that last about the guessed seconds, and is solved to within the gap. */
    public LeastTopUp(Topology topology, double life, double guess, double gap) {
        drain = topology.drain();
        this.life = life;
        this.gap = gap;
        unit = EvenPrices.typical(topology.nodes().energy()) / guess;
        scale = Goal.objectiveScale(topology);
    }

    /** The joules that each sensor lacks to draw these active watts for so long. */
    public static double[] joules(Topology topology, double[] power, double life) {
        Nodes nodes = topology.nodes();
        double typical = EvenPrices.typical(nodes.energy());
        double[] added = new double[power.length];
        IntStream.range(0, added.length).filter(nodes::onBattery).forEach(i -> {
            double needed = (power[i] + topology.drain().standing(i)) * life;
            added[i] = needed - nodes.energy()[i] > Precision.SOLVER * Math.max(needed, typical)
                    ? needed - nodes.energy()[i]
                    : 0;
        });
        return added;
    }

    @Override
    public void start(LinearProgram program) {
        // Some solvers refuse a program with no column.
        program.addColumn(0, 0, 0);
    }

    @Override
    public double unit(int sensor) {
        return unit;
    }

    @Override
    public int addEnergyRow(LinearProgram program, int sensor, Coefficients coefficients, double fixed) {
        int added = program.addColumn(scale, 0, Double.POSITIVE_INFINITY);
        return coefficients
                .add(added, -1)
                .addAsRow(program, Double.NEGATIVE_INFINITY, drain.spare(sensor, life) / unit - fixed);
    }

    @Override
    public double allowance(int sensor, double[] values) {
        return drain.spare(sensor, life);
    }

    @Override
    public boolean accepts(double[] power) {
        double added = IntStream.range(0, power.length)
                        .mapToDouble(i -> Math.max(0, power[i] - drain.spare(i, life)))
                        .sum()
                * scale
                / unit;
        least = Math.min(least, added);
        return added == least;
    }

    @Override
    public boolean wantsColumns() {
        return !isClosedBy(proven);
    }

    @Override
    public double floor(double[] price, double cheapest) {
        return cheapest - Bound.dot(price, i -> drain.spare(i, life));
    }

    @Override
    public void prove(double[] price, double cheapest) {
        proven = Math.max(proven, floor(price, cheapest));
    }

    @Override
    public boolean isClosedBy(double floor) {
        return floor >= least * (1 - gap);
    }
}
