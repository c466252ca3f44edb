package org.longwatch.lp.highs.internal;

import java.util.Optional;
import org.longwatch.lp.Deadline;
import org.longwatch.lp.IntegerProgram;
import org.longwatch.lp.IntegerSolution;
import org.longwatch.lp.IntegerSolver;
import org.longwatch.lp.LinearProgram;
import org.longwatch.lp.LpSession;
import org.longwatch.lp.LpSolver;
import org.longwatch.lp.Solution;
import org.longwatch.lp.SolveOptions;
import org.longwatch.lp.Status;
import org.osgi.service.component.annotations.Component;

/** HiGHS, in this process, through its C API. */
@Component(service = LpSolver.class, property = "service.ranking:Integer=" + HighsSolver.RANK)
public final class HighsSolver implements LpSolver {

    static final int RANK = 100;

    @Override
    public String id() {
        return "highs";
    }

    @Override
    public String description() {
        return "HiGHS, embedded: simplex and interior point, with warm starts";
    }

    @Override
    public int rank() {
        return RANK;
    }

    @Override
    public Optional<String> whyUnavailable() {
        return HighsLibrary.PROBLEM;
    }

    @Override
    public Solution solve(LinearProgram program, SolveOptions options) {
        Optional<String> problem = whyUnavailable();
        if (problem.isPresent()) {
            return Solution.ended(Status.FAILED, problem.get());
        }
        try (LpSession session = open(program)) {
            return session.solve(options);
        }
    }

    @Override
    public LpSession open(LinearProgram program) {
        return whyUnavailable().isEmpty() ? new HighsSession(program) : LpSolver.super.open(program);
    }

    @Override
    public Optional<IntegerSolver> integerSolver() {
        return Optional.of(new IntegerSolver() {
            @Override
            public IntegerSolution solve(IntegerProgram program, SolveOptions options) {
                return solve(program, options, Follower.NONE);
            }

            @Override
            public IntegerSolution solve(IntegerProgram program, SolveOptions options, Follower follower) {
                return solveWhole(program, options, follower);
            }
        });
    }

    private IntegerSolution solveWhole(IntegerProgram program, SolveOptions options, IntegerSolver.Follower follower) {
        if (program.whole().isEmpty() || whyUnavailable().isPresent()) {
            return IntegerSolver.branchingOn(this).solve(program, options);
        }
        Deadline deadline = new Deadline(options);
        HighsModel model = new HighsModel();
        try {
            if (!model.catchUp(program.relaxation())) {
                return IntegerSolution.ended(Status.FAILED, HighsModel.REFUSED);
            }
            int status = StrayPrints.divertedDuring(() -> model.runWhole(
                    program.whole(), options.algorithm() == SolveOptions.Algorithm.ANY, deadline, follower));
            return switch (status) {
                case HighsApi.MODEL_OPTIMAL ->
                    new IntegerSolution(Status.OPTIMAL, model.incumbent(), program.cost(model.incumbent()), "");
                case HighsApi.MODEL_INFEASIBLE, HighsApi.MODEL_UNBOUNDED_OR_INFEASIBLE, HighsApi.MODEL_UNBOUNDED ->
                    withoutOptimum(program, options.withTimeLimit(deadline.secondsLeft()));
                case HighsApi.MODEL_TIME_LIMIT, HighsApi.MODEL_INTERRUPTED ->
                    options.cancelled().getAsBoolean()
                            ? IntegerSolution.ended(Status.CANCELLED, "")
                            : new IntegerSolution(Status.TIME_LIMIT, model.incumbent(), model.dualBound(), "");
                default ->
                    IntegerSolution.ended(Status.FAILED, "HiGHS reached no verdict (model status " + status + ").");
            };
        } finally {
            model.destroy();
        }
    }

    /** HiGHS's presolve does not tell infeasible from unbounded, but the relaxation does. */
    private IntegerSolution withoutOptimum(IntegerProgram program, SolveOptions options) {
        Solution relaxed = solve(program.relaxation(), options);
        return IntegerSolution.ended(
                relaxed.status() == Status.OPTIMAL ? Status.INFEASIBLE : relaxed.status(), relaxed.message());
    }
}
