package org.longwatch.lp;

/** What an {@link LpSolver} may offer besides: integer programs. Several threads may call it at once. */
@FunctionalInterface
public interface IntegerSolver {

    /**
     * Solves until the least cost is proven, to {@link IntegerProgram#TOLERANCE}. A failure is a {@link Status}, not an
     * exception.
     */
    IntegerSolution solve(IntegerProgram program, SolveOptions options);

    /**
     * The same for a caller that follows the search. A backend may ignore the follower.
     *
     * @since 1.2
     */
    default IntegerSolution solve(IntegerProgram program, SolveOptions options, Follower follower) {
        return solve(program, options);
    }

    /**
     * Hears of a search while it runs, on the solver's thread.
     *
     * @since 1.2
     */
    interface Follower {

        /** Wants every solution, and hears nothing. */
        Follower NONE = new Follower() {};

        /**
         * Dearer solutions are of no use to the caller. With no other, the status may be {@link Status#INFEASIBLE}, and
         * no bound need hold above this cost.
         */
        default double cutoff() {
            return Double.POSITIVE_INFINITY;
        }

        /** No solution costs less than this. */
        default void bound(double cost) {}

        /** A solution that is cheaper than those before. */
        default void found(double[] values) {}
    }

    /**
     * Plain branch and bound on a backend's linear programs. It has no cuts or warm starts, so it suits small programs.
     */
    static IntegerSolver branchingOn(LpSolver solver) {
        return (program, options) -> new BranchAndBound(solver, program, options).solve();
    }
}
