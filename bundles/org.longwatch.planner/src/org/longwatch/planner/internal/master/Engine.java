package org.longwatch.planner.internal.master;

import java.util.Optional;
import java.util.function.Predicate;
import org.longwatch.lp.LinearProgram;
import org.longwatch.lp.Solution;
import org.longwatch.lp.SolveOptions.Algorithm;
import org.longwatch.planner.internal.run.Backend;
import org.longwatch.planner.internal.run.GuardedSession;
import org.longwatch.planner.internal.run.PlanningRun;
import org.longwatch.planner.internal.run.RunEnded;

/**
 * Solve, price, grow: the one loop of row and column generation. It counts the work of each solve as its rows times the
 * rows and columns that are new, which unlike a clock is the same in every run.
 */
public final class Engine {

    /** Tidying may take the work that the optimum took, and always this much, which is a fraction of a second. */
    private static final double LEAST_TIDYING = 2e7;

    /** The iterations for each row after which tidying has stalled, as a program with no slack can. */
    private static final int STALLED = 4;

    private final Backend backend;
    private final PlanningRun run;
    private final double mostWork;
    private double work;

    /**
     * Where a growth ended.
     *
     * @param <S> a solution
     * @param best the last solution that the goal accepted
     * @param finished false if the time or the work ran out first
     */
    public record Grown<S>(Optional<S> best, boolean finished) {}

    public Engine(Backend backend, PlanningRun run) {
        this(backend, run, Double.POSITIVE_INFINITY);
    }

    /** One that starts no solve that would pass so much work. */
    public Engine(Backend backend, PlanningRun run, double mostWork) {
        this.backend = backend;
        this.run = run;
        this.mostWork = mostWork;
    }

    /** A new one to choose among the optimal solutions. If the solver fails there, the proven solution stands. */
    public Engine forTidying() {
        return new Engine(backend, run, Math.max(LEAST_TIDYING, work));
    }

    public double work() {
        return work;
    }

    /**
     * Grows the program until it lacks nothing, or the goal wants no more.
     *
     * @param pricing adds columns that pay at the prices of a solution, and tells the goal what those prices prove;
     *     false if nothing can be gained
     */
    public <S extends Program.Answer> Grown<S> grow(
            Program<S> program, Predicate<S> pricing, Goal goal, Algorithm first) {
        LinearProgram lp = program.lp();
        Optional<S> best = Optional.empty();
        try (GuardedSession session = backend.open(lp, run)) {
            Algorithm algorithm = first;
            if (algorithm == Algorithm.PRIMAL_SIMPLEX) {
                program.start().ifPresent(session::startFrom);
            }
            for (int size = 0; ; ) {
                double rows = lp.rowCount();
                double next = rows * (size == 0 ? lp.columnCount() : rows + lp.columnCount() - size);
                Optional<Solution> solution = work + next > mostWork ? Optional.empty() : solve(session, algorithm, lp);
                if (solution.isEmpty()) {
                    return new Grown<>(best, false);
                }
                work += next;
                size = lp.rowCount() + lp.columnCount();
                S latest = program.read(solution.get());
                best = goal.accepts(latest.power()) ? Optional.of(latest) : best;
                // New columns bring new rows, and there must be work left to finish with those.
                boolean gains = goal.wantsColumns() && work + rows * size < mostWork && pricing.test(latest);
                boolean proven = goal instanceof Goal.Provable && !goal.wantsColumns() && best.isPresent();
                if (proven || !gains && program.holds(latest)) {
                    return new Grown<>(best, true);
                }
                program.addRows(latest);
                algorithm = gains ? Algorithm.PRIMAL_SIMPLEX : Algorithm.DUAL_SIMPLEX;
            }
        }
    }

    private Optional<Solution> solve(GuardedSession session, Algorithm algorithm, LinearProgram lp) {
        if (Double.isInfinite(mostWork)) {
            return session.solve(algorithm);
        }
        try {
            return session.solve(algorithm, STALLED * (1000L + lp.rowCount()));
        } catch (RunEnded ended) {
            // These programs have next to no slack, so a sound solver may call one infeasible.
            if (backend.isToBlame(ended)) {
                return Optional.empty();
            }
            throw ended;
        }
    }
}
