package org.longwatch.planner.internal.run;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.longwatch.lp.IntegerProgram;
import org.longwatch.lp.IntegerSolution;
import org.longwatch.lp.LinearProgram;
import org.longwatch.lp.LpSolver;
import org.longwatch.lp.SolveOptions.Algorithm;
import org.longwatch.model.Remedy;
import org.longwatch.planner.Outcome;
import org.longwatch.planner.RefusedException;

/**
 * The solver of one run.
 *
 * @param solver the service
 * @param id its id
 * @param registered false once the service has gone
 */
public record Backend(LpSolver solver, String id, BooleanSupplier registered) {

    /** The solver that was asked for, or else the first that can run. */
    public static Backend choose(Supplier<List<LpSolver>> ranked, Optional<String> wanted) {
        List<LpSolver> solvers = ranked.get();
        LpSolver chosen = wanted.map(id -> named(solvers, id))
                .or(() -> solvers.stream()
                        .filter(solver -> whyUnavailable(solver).isEmpty())
                        .findFirst())
                .orElseThrow(() -> new RunEnded(new Outcome.Failed(
                        "No LP solver can run here. The list of solvers says what each needs.",
                        Optional.of(Remedy.Action.CHOOSE_SOLVER))));
        return new Backend(chosen, chosen.id(), () -> ranked.get().contains(chosen));
    }

    /** The same among the solvers that take integer programs. */
    public static Backend chooseForIntegers(Supplier<List<LpSolver>> ranked, Optional<String> wanted) {
        List<String> able = ranked.get().stream()
                .filter(solver -> whyUnavailable(solver).isEmpty()
                        && solver.integerSolver().isPresent())
                .map(LpSolver::id)
                .toList();
        String need = " integer programs, which sensors that have a watchPower or steer need.";
        if (wanted.isEmpty() && able.isEmpty()) {
            throw new RunEnded(
                    new Outcome.Failed("No solver here takes" + need, Optional.of(Remedy.Action.CHOOSE_SOLVER)));
        }
        Backend chosen = choose(ranked, wanted.or(() -> able.stream().findFirst()));
        if (!able.contains(chosen.id)) {
            throw new RefusedException("The solver '" + chosen.id + "' does not take" + need
                    + (able.isEmpty() ? "" : " These do: " + String.join(", ", able) + "."));
        }
        return chosen;
    }

    /** The answer is optimal, infeasible or out of time; any other ends the run. */
    public IntegerSolution solve(IntegerProgram program, double seconds, Algorithm algorithm, PlanningRun run) {
        try (GuardedSession session = open(program.relaxation(), run)) {
            return session.solveWhole(program, seconds, algorithm);
        }
    }

    public GuardedSession open(LinearProgram program, PlanningRun run) {
        return new GuardedSession(this, program, run);
    }

    /** Whether a run ended because this solver tripped, so that it may do better on another program. */
    public boolean isToBlame(RunEnded ended) {
        return ended.outcome() instanceof Outcome.Failed && registered.getAsBoolean();
    }

    /** The end of a run that this solver has let down. */
    public RunEnded failure(String what) {
        return RunEnded.failed("The solver '" + id + "' " + what + ". No plan was made; try another solver.");
    }

    private static LpSolver named(List<LpSolver> solvers, String id) {
        LpSolver named = solvers.stream()
                .filter(solver -> solver.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new RefusedException("There is no solver '" + id + "'. The solvers are: "
                        + solvers.stream().map(LpSolver::id).collect(Collectors.joining(", ")) + "."));
        Optional<String> reason = whyUnavailable(named);
        if (reason.isPresent()) {
            throw RunEnded.failed("The solver '" + id + "' is unavailable: " + reason.get());
        }
        return named;
    }

    private static Optional<String> whyUnavailable(LpSolver solver) {
        try {
            return solver.whyUnavailable();
        } catch (RuntimeException | LinkageError e) {
            return Optional.of("it failed to start (" + e + ").");
        }
    }
}
