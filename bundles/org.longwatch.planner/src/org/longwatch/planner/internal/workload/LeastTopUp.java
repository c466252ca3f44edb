package org.longwatch.planner.internal.workload;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.longwatch.lp.LinearProgram;
import org.longwatch.planner.internal.run.Backend;
import org.longwatch.planner.internal.run.Coefficients;
import org.longwatch.planner.internal.run.PlanningRun;
import org.longwatch.planner.internal.run.RunEnded;
import org.longwatch.topology.internal.Choices;
import org.longwatch.topology.internal.Drain;
import org.longwatch.topology.internal.Nodes;
import org.longwatch.topology.internal.Topology;
import org.longwatch.topology.internal.paths.EvenPrices;

/** The goal of a required life: each battery may be enlarged, and the sum of what is added is least. */
public final class LeastTopUp implements Goal {

    private static final double NOISE = 1e-9;

    private final Drain drain;
    private final double life;
    private final double unit;
    private final double scale;

    private LeastTopUp(Choices choices, double life, double unit) {
        drain = choices.topology().drain();
        this.life = life;
        this.unit = unit;
        scale = LongestLife.objectiveScale(choices.topology());
    }

    /** The joules to add at each sensor. The choices must allow a session, and may use flat batteries. */
    public static double[] joules(Choices choices, double life, Backend backend, PlanningRun run) {
        Nodes nodes = choices.topology().nodes();
        double typical = EvenPrices.typical(nodes.energy());
        double[] padded = Arrays.stream(nodes.energy())
                .map(joules -> Math.max(joules, typical / 10))
                .toArray();
        LoadEstimate estimate = LoadEstimate.of(choices, padded, run);
        if (Double.isInfinite(estimate.lifetime())) {
            return new double[padded.length];
        }
        LeastTopUp goal = new LeastTopUp(choices, life, typical / estimate.lifetime());
        double[] power = new Growth(backend, run)
                .solve(choices, Seed.of(estimate), goal)
                .orElseThrow(() -> RunEnded.failed("The time limit came before the least addition was found."))
                .power();
        return joules(choices.topology(), power, life);
    }

    /** The joules that each sensor lacks to draw these active watts for so long. */
    public static double[] joules(Topology topology, double[] power, double life) {
        Nodes nodes = topology.nodes();
        double typical = EvenPrices.typical(nodes.energy());
        double[] added = new double[power.length];
        IntStream.range(0, added.length).filter(nodes::onBattery).forEach(i -> {
            double needed = (power[i] + topology.drain().standing(i)) * life;
            added[i] = needed - nodes.energy()[i] > NOISE * Math.max(needed, typical) ? needed - nodes.energy()[i] : 0;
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
    public boolean wantsColumns() {
        return true;
    }
}
