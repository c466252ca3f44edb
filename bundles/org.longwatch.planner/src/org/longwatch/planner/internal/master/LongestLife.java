package org.longwatch.planner.internal.master;

import org.longwatch.lp.LinearProgram;
import org.longwatch.model.Proof;
import org.longwatch.planner.internal.certificate.Bound;
import org.longwatch.planner.internal.estimate.Regime;
import org.longwatch.planner.internal.run.Coefficients;
import org.longwatch.planner.internal.run.PlanningRun;
import org.longwatch.topology.internal.Drain;
import org.longwatch.topology.internal.Topology;

/**
 * The goal of the lifetime LP: minimise z = guess / lifetime, where each sensor draws at most z times the power that
 * would empty it in the guessed time. It keeps the best life and the best bound that it has seen.
 */
public final class LongestLife implements Goal.Provable {

    /** How many times the guess the life may be before z is lost in a solver's tolerances. */
    private static final double OUTGROWN = 50;

    /** In a large program the last digits take dear rounds, so a gap that still counts as optimal will do. */
    private static final double GOOD = 0.1 * Proof.OPTIMAL_GAP;

    private final SmallBatteries batteries;
    private final Topology topology;
    private final Drain drain;
    private final double guess;
    private final PlanningRun run;
    private int z;
    private int rows;

    private double lifetime;
    private Bound bound;

    public LongestLife(SmallBatteries batteries, double guess, Bound known, PlanningRun run) {
        this.batteries = batteries;
        topology = batteries.choices().topology();
        drain = topology.drain();
        this.guess = guess;
        this.run = run;
        bound = known;
        run.report(0, bound.lifetime());
    }

    public Bound bound() {
        return bound;
    }

    public double lifetime() {
        return lifetime;
    }

    public boolean closed() {
        return isClosedBy(guess / bound.lifetime());
    }

    /** Whether the life has proved so much longer than the guess that the program must be scaled anew. */
    public boolean outgrown() {
        return lifetime > OUTGROWN * guess;
    }

    @Override
    public void start(LinearProgram program) {
        z = program.addColumn(Goal.objectiveScale(topology), 0, Double.POSITIVE_INFINITY);
    }

    @Override
    public double unit(int sensor) {
        return topology.nodes().energy()[sensor] / guess;
    }

    @Override
    public int addEnergyRow(LinearProgram program, int sensor, Coefficients coefficients, double fixed) {

        rows++;
        return coefficients
                .add(z, -1)
                .addAsRow(program, Double.NEGATIVE_INFINITY, -fixed - drain.standing(sensor) / unit(sensor));
    }

    @Override
    public double allowance(int sensor, double[] values) {
        return topology.nodes().onBattery(sensor)
                ? values[z] * unit(sensor) - drain.standing(sensor)
                : Double.POSITIVE_INFINITY;
    }

    @Override
    public boolean accepts(double[] power) {
        double reached = batteries.lifetime(power);
        lifetime = Math.max(lifetime, reached);
        run.report(lifetime, bound.lifetime());
        return reached == lifetime;
    }

    @Override
    public boolean wantsColumns() {
        return !closed() && !outgrown();
    }

    @Override
    public double floor(double[] price, double cheapest) {
        return guess / Bound.of(topology, price, cheapest).lifetime();
    }

    @Override
    public void prove(double[] price, double cheapest) {
        bound = Bound.of(topology, price, cheapest).tighter(bound);
        run.report(lifetime, bound.lifetime());
    }

    @Override
    public boolean isClosedBy(double floor) {
        return 1 - floor * lifetime / guess <= Math.max(run.enoughGap(), rows > Regime.MANY_BINDING ? GOOD : 0);
    }
}
