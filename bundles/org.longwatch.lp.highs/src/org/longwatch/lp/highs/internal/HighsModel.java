package org.longwatch.lp.highs.internal;

import com.sun.jna.Pointer;
import java.lang.ref.Reference;
import java.util.BitSet;
import java.util.function.IntToDoubleFunction;
import org.longwatch.lp.Deadline;
import org.longwatch.lp.IntegerProgram;
import org.longwatch.lp.IntegerSolver.Follower;
import org.longwatch.lp.LinearProgram;
import org.longwatch.lp.Solution;
import org.longwatch.lp.SolveOptions.Algorithm;
import org.longwatch.lp.SparseMatrix;

/** One native HiGHS instance, with its copy of a program and its basis. */
final class HighsModel {

    static final String REFUSED = "HiGHS refused the program: a coefficient or a limit is too large for it.";

    private static final double TOLERANCE = 1e-9;
    private static final double SMALLEST_COEFFICIENT = 1e-12;
    private static final int STRATEGY_CHOOSE = 0;
    private static final int STRATEGY_DUAL = 1;
    private static final int STRATEGY_PRIMAL = 4;

    private final Pointer highs = HighsApi.create();
    private final Watch watch = new Watch();
    private int rows;
    private int columns;

    HighsModel() {
        HighsApi.setBoolOptionValue(highs, "output_flag", 0);
        HighsApi.setIntOptionValue(highs, "threads", 1);
        HighsApi.setStringOptionValue(highs, "parallel", "off");
        HighsApi.setDoubleOptionValue(highs, "primal_feasibility_tolerance", TOLERANCE);
        HighsApi.setDoubleOptionValue(highs, "dual_feasibility_tolerance", TOLERANCE);
        HighsApi.setDoubleOptionValue(highs, "small_matrix_value", SMALLEST_COEFFICIENT);
        HighsApi.setCallback(highs, watch, Pointer.NULL);
        HighsApi.startCallback(highs, HighsApi.CALLBACK_SIMPLEX_INTERRUPT);
        HighsApi.startCallback(highs, HighsApi.CALLBACK_IPM_INTERRUPT);
    }

    /** Copies what is new in the program. HiGHS extends its basis to match. False if it refuses the numbers. */
    boolean catchUp(LinearProgram program) {
        return addColumns(program) && addRows(program);
    }

    private boolean addColumns(LinearProgram program) {
        int end = program.columnCount();
        if (columns == end) {
            return true;
        }
        SparseMatrix matrix = program.byColumn(columns, rows);
        int status = HighsApi.addCols(
                highs,
                end - columns,
                slice(program::cost, columns, end),
                slice(program::lower, columns, end),
                slice(program::upper, columns, end),
                matrix.index().length,
                matrix.start(),
                matrix.index(),
                matrix.value());
        columns = end;
        return status != HighsApi.ERROR;
    }

    private boolean addRows(LinearProgram program) {
        int end = program.rowCount();
        if (rows == end) {
            return true;
        }
        SparseMatrix matrix = program.byRow(rows);
        int status = HighsApi.addRows(
                highs,
                end - rows,
                slice(program::rowLower, rows, end),
                slice(program::rowUpper, rows, end),
                matrix.index().length,
                matrix.start(),
                matrix.index(),
                matrix.value());
        rows = end;
        return status != HighsApi.ERROR;
    }

    private static double[] slice(IntToDoubleFunction numbers, int from, int to) {
        double[] slice = new double[to - from];
        for (int i = from; i < to; i++) {
            slice[i - from] = numbers.applyAsDouble(i);
        }
        return slice;
    }

    /** Runs, and returns the model status. Without presolve, the simplex method starts from the last basis. */
    int run(Algorithm algorithm, boolean presolve, Deadline deadline) {
        int strategy =
                switch (algorithm) {
                    case PRIMAL_SIMPLEX -> STRATEGY_PRIMAL;
                    case DUAL_SIMPLEX -> STRATEGY_DUAL;
                    case ANY, INTERIOR_POINT -> presolve ? STRATEGY_DUAL : STRATEGY_CHOOSE;
                };
        HighsApi.setStringOptionValue(highs, "solver", algorithm == Algorithm.INTERIOR_POINT ? "ipm" : "simplex");
        HighsApi.setIntOptionValue(highs, "simplex_strategy", strategy);
        HighsApi.setStringOptionValue(highs, "presolve", presolve ? "on" : "off");
        return run(deadline);
    }

    /** Runs branch and cut until no gap is left, and returns the model status. */
    int runWhole(BitSet whole, boolean presolve, Deadline deadline, Follower follower) {
        HighsApi.setStringOptionValue(highs, "presolve", presolve ? "on" : "off");
        whole.stream().forEach(column -> HighsApi.changeColIntegrality(highs, column, HighsApi.COLUMN_INTEGER));
        HighsApi.setDoubleOptionValue(highs, "mip_rel_gap", 0);
        HighsApi.setDoubleOptionValue(highs, "mip_abs_gap", IntegerProgram.TOLERANCE);
        // On small programs this search for a first solution takes longer than all the rest.
        HighsApi.setBoolOptionValue(highs, "mip_heuristic_run_feasibility_jump", 0);
        HighsApi.startCallback(highs, HighsApi.CALLBACK_MIP_INTERRUPT);
        if (follower != Follower.NONE) {
            watch.follower = follower;
            HighsApi.setDoubleOptionValue(highs, "objective_bound", follower.cutoff());
            HighsApi.startCallback(highs, HighsApi.CALLBACK_MIP_IMPROVED);
        }
        return run(deadline);
    }

    /** The best whole values of the last run; empty if it found none. */
    double[] incumbent() {
        int[] status = new int[1];
        HighsApi.getIntInfoValue(highs, "primal_solution_status", status);
        return status[0] == HighsApi.SOLUTION_FEASIBLE ? optimum().values() : new double[0];
    }

    double dualBound() {
        double[] bound = new double[1];
        return HighsApi.getDoubleInfoValue(highs, "mip_dual_bound", bound) == 0 ? bound[0] : Double.NEGATIVE_INFINITY;
    }

    private int run(Deadline deadline) {
        // Presolve heeds only HiGHS's own limit, whose clock would otherwise run on from earlier solves.
        HighsApi.zeroAllClocks(highs);
        HighsApi.setDoubleOptionValue(highs, "time_limit", deadline.secondsLeft());
        watch.deadline = deadline;
        HighsApi.run(highs);
        Reference.reachabilityFence(watch);
        return HighsApi.getModelStatus(highs);
    }

    /** Whether the last run ended at a vertex. */
    boolean hasBasis() {
        int[] validity = new int[1];
        return HighsApi.getIntInfoValue(highs, "basis_validity", validity) == 0 && validity[0] == 1;
    }

    /** HiGHS makes a basis of the values that are off their limits. False if it refuses them. */
    boolean startFrom(double[] values) {
        return values.length == columns && HighsApi.setSolution(highs, values, null, null, null) != HighsApi.ERROR;
    }

    void forgetBasis() {
        HighsApi.clearSolver(highs);
    }

    /** When minimising, HiGHS's row duals have the signs that {@link Solution} asks for. */
    Solution optimum() {
        double[] values = new double[columns];
        double[] duals = new double[rows];
        HighsApi.getSolution(highs, values, null, null, duals);
        return Solution.optimal(values, duals);
    }

    void destroy() {
        HighsApi.destroy(highs);
    }

    private final class Watch implements HighsApi.Interrupt {

        private Deadline deadline;
        private Follower follower = Follower.NONE;

        @Override
        public void invoke(int type, Pointer message, Pointer progress, Pointer reply, Pointer userData) {
            if (type == HighsApi.CALLBACK_MIP_IMPROVED) {
                follower.found(HighsApi.getCallbackDataOutItem(progress, "mip_solution")
                        .getDoubleArray(0, columns));
                return;
            }
            if (type == HighsApi.CALLBACK_MIP_INTERRUPT && follower != Follower.NONE) {
                follower.bound(HighsApi.getCallbackDataOutItem(progress, "mip_dual_bound")
                        .getDouble(0));
            }
            // HiGHS remembers the flag, so it is cleared as well as set.
            reply.setInt(0, deadline.reached().isPresent() ? 1 : 0);
        }
    }
}
