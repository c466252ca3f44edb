package org.longwatch.planner.internal;

import java.util.function.Function;
import java.util.function.Supplier;
import org.longwatch.lp.Deadline;
import org.longwatch.lp.IntegerProgram;
import org.longwatch.lp.IntegerSolution;
import org.longwatch.lp.SolveOptions;
import org.longwatch.lp.SolveOptions.Algorithm;
import org.longwatch.lp.Status;
import org.longwatch.model.Durations;
import org.longwatch.planner.internal.run.Backend;
import org.longwatch.planner.internal.run.PlanningRun;
import org.longwatch.planner.internal.run.RunEnded;

/** Solves the integer programs of one certificate within one time limit. A failure is an answer with a message. */
final class ProofSolver implements Function<IntegerProgram, IntegerSolution> {

    /** The programs are NP-hard, and a plan from elsewhere must not hold up its reader for ever. */
    private static final double MOST_SECONDS = 120;

    private final Supplier<Backend> solver;
    private final PlanningRun run;
    private final double seconds;
    private final Deadline deadline;

    /** An unchecked bound is no fault, so the check gets only a part of the run's time limit. */
    ProofSolver(Supplier<Backend> solver, PlanningRun run) {
        this.solver = solver;
        this.run = run;
        seconds = Math.min(
                MOST_SECONDS, Math.max(1, run.stopped() ? 0 : run.options().timeLimit() / 4));
        deadline = new Deadline(SolveOptions.DEFAULT.withTimeLimit(seconds));
    }

    @Override
    public IntegerSolution apply(IntegerProgram program) {
        try {
            Backend backend = solver.get();
            // Naming a method rules out presolve, which the search has used, and which has given wrong optima.
            IntegerSolution answer = backend.solve(program, deadline.secondsLeft(), Algorithm.DUAL_SIMPLEX, run);
            return answer.status() == Status.TIME_LIMIT
                    ? IntegerSolution.ended(
                            Status.TIME_LIMIT,
                            "The solver '" + backend.id() + "' did not settle its integer program in "
                                    + Durations.human(seconds) + ".")
                    : answer;
        } catch (RunEnded ended) {
            return IntegerSolution.ended(Status.FAILED, ended.getMessage());
        }
    }
}
