package org.longwatch.planner.internal.workload;

import java.util.Arrays;
import java.util.Optional;
import org.longwatch.lp.LinearProgram;
import org.longwatch.model.Proof;
import org.longwatch.planner.internal.certificate.Bound;
import org.longwatch.planner.internal.run.Coefficients;
import org.longwatch.planner.internal.run.PlanningRun;
import org.longwatch.topology.internal.Choices;
import org.longwatch.topology.internal.Drain;
import org.longwatch.topology.internal.Nodes;
import org.longwatch.topology.internal.Topology;

/**
 * The goal of the lifetime LP: minimise z = guess / lifetime, where each sensor draws at most z times the power that
 * would empty it in the guessed time. It keeps the best workload and the best bound that it has seen.
 */
final class LongestLife implements Goal {

    /** How many times the guess the life may be before the program is scaled anew. */
    private static final double OUTGROWN = 50;

    /**
     * In a large program the last digits take dear rounds, so a gap that still counts as optimal will do: a good one at
     * once, and a wider one after this many.
     */
    private static final int PATIENCE = 6;

    private static final double GOOD = 0.1 * Proof.OPTIMAL_GAP;
    private static final double GOOD_ENOUGH = 0.8 * Proof.OPTIMAL_GAP;
    private static final int MANY_ROWS = 500;
    private static final double STEADINESS = 0.7;

    private final Choices choices;
    private final Nodes nodes;
    private final Drain drain;
    private final double guess;
    private final PlanningRun run;
    private int z;
    private int rounds;
    private int rows;
    private Workload best;
    private double lifetime;
    private Bound bound;

    LongestLife(Choices choices, double guess, Workload first, Bound known, PlanningRun run) {
        this.choices = choices;
        nodes = choices.topology().nodes();
        drain = choices.topology().drain();
        this.guess = guess;
        this.run = run;
        best = first;
        lifetime = first.lifetime();
        bound = known;
        run.report(lifetime, bound.lifetime());
    }

    /** The size of objective at which a unit of flow costs about 1, well clear of a solver's absolute tolerances. */
    static double objectiveScale(Topology topology) {
        return topology.totalRate() / topology.middleRate();
    }

    Workload best() {
        return best;
    }

    Bound bound() {
        return bound;
    }

    double lifetime() {
        return lifetime;
    }

    double gap() {
        return 1 - lifetime / bound.lifetime();
    }

    /** Whether the life has proved so much longer than the guess that z is lost in a solver's tolerances. */
    boolean outgrown() {
        return lifetime > OUTGROWN * guess;
    }

    /** The same goal, scaled for what is known now. */
    LongestLife rescaled() {
        return new LongestLife(choices, lifetime, best, bound, run);
    }

    @Override
    public void start(LinearProgram program) {
        z = program.addColumn(objectiveScale(choices.topology()), 0, Double.POSITIVE_INFINITY);
    }

    @Override
    public double unit(int sensor) {
        return nodes.energy()[sensor] / guess;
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
        return nodes.onBattery(sensor) ? values[z] * unit(sensor) - drain.standing(sensor) : Double.POSITIVE_INFINITY;
    }

    @Override
    public void observe(SmallSolution solution) {
        double reached = drain.lifetime(solution.power());
        if (reached >= lifetime) {
            best = solution.workload();
            lifetime = reached;
        }
        rounds++;
        Bound latest = Bound.of(choices, solution.energyPrice());
        bound = latest.tighter(bound);
        run.report(lifetime, bound.lifetime());
    }

    @Override
    public boolean wantsColumns() {
        return !closed() && !outgrown();
    }

    boolean closed() {
        return gap() <= Math.max(run.enoughGap(), rows <= MANY_ROWS ? 0 : rounds > PATIENCE ? GOOD_ENOUGH : GOOD);
    }

    /** Between the LP's prices and the best so far. The bound is often tighter there than at either. */
    @Override
    public Optional<SmallSolution> steadier(SmallSolution solution) {
        double[] own = solution.energyPrice();
        double worth = 0;
        for (int i = 0; i < own.length; i++) {
            worth += own[i] > 0 ? own[i] * nodes.energy()[i] : 0;
        }
        double scale = worth / bound.lifetime();
        double[] best = bound.price();
        double[] blend = new double[own.length];
        Arrays.setAll(blend, i -> STEADINESS * scale * best[i] + (1 - STEADINESS) * own[i]);
        bound = bound.tighter(Bound.of(choices, blend));
        return closed()
                ? Optional.empty()
                : Optional.of(
                        new SmallSolution(solution.workload(), solution.power(), blend, solution.capacityPrice()));
    }
}
