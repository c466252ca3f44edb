package org.longwatch.planner.internal.workload;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.longwatch.lp.LinearProgram;
import org.longwatch.lp.Solution;
import org.longwatch.lp.SolveOptions.Algorithm;
import org.longwatch.planner.internal.run.Backend;
import org.longwatch.planner.internal.run.GuardedSession;
import org.longwatch.planner.internal.run.PlanningRun;
import org.longwatch.topology.internal.Choices;

/**
 * Solve, price, grow: row and column generation on a {@link SmallProgram}, until it lacks nothing. It counts the work
 * of each solve as its rows times the rows and columns that are new, which unlike a clock is the same in every run.
 */
final class Growth {
    /** Shares of its allowance: past the first a sensor breaks the solution, and past the second it gets its row. */
    private static final double OVERDRAWN = 1 + 1e-12;

    private static final double CLOSE = 0.7;
    /**
     * With this many rows that bind, a pivot is so dear that the interior point method is faster, even from nothing.
     */
    static final int MANY_BINDING = 600;
    /** With this many energy rows it is faster too, however few bind. */
    private static final int MANY_ROWS = 6000;
    /** The share of the rows, in new columns, up to which the last basis is still the better start. */
    private static final double FEW_COLUMNS = 0.5;

    /** The iterations for each row after which a solve with limited work has stalled, as one with no slack can. */
    private static final int STALLED = 4;

    private final Backend backend;
    private final PlanningRun run;
    private final double mostWork;
    private final boolean routesFixed;
    private double work;

    Growth(Backend backend, PlanningRun run) {
        this(backend, run, Double.POSITIVE_INFINITY, false);
    }

    private Growth(Backend backend, PlanningRun run, double mostWork, boolean routesFixed) {
        this.routesFixed = routesFixed;
        this.backend = backend;
        this.run = run;
        this.mostWork = mostWork;
    }

    /** A new one that leaves the routes to {@link FixedRoutes}. */
    Growth withFixedRoutes() {
        return new Growth(backend, run, mostWork, true);
    }

    /** A new one that may do so much work. */
    Growth limitedTo(double most) {
        return new Growth(backend, run, most, routesFixed);
    }

    Backend backend() {
        return backend;
    }

    double work() {
        return work;
    }

    /** The last solution, which overdraws no battery; empty if the time or the work ran out first. */
    Optional<SmallSolution> solve(Choices choices, Seed seed, Goal goal) {
        boolean large = seed.strained().length > (seed.mostlyBinding() ? MANY_BINDING : MANY_ROWS);
        return solve(choices, seed, goal, large ? Algorithm.INTERIOR_POINT : Algorithm.PRIMAL_SIMPLEX);
    }

    /** The same with a method for the first solve. The primal simplex method begins at the seed's start. */
    Optional<SmallSolution> solve(Choices choices, Seed seed, Goal goal, Algorithm first) {
        SmallProgram small = new SmallProgram(choices, seed, goal, routesFixed);
        LinearProgram program = small.program();
        Pricing pricing = new Pricing(small, choices, goal, seed.tree());
        try (GuardedSession session = backend.open(program, run)) {
            Algorithm algorithm = first;
            if (algorithm == Algorithm.PRIMAL_SIMPLEX) {
                session.startFrom(small.valuesOf(seed.start()));
            }
            for (int size = 0; ; ) {
                int columns = program.columnCount();
                double rows = program.rowCount();
                double next =
                        rows * (size == 0 || algorithm == Algorithm.INTERIOR_POINT ? columns : rows + columns - size);
                Optional<Solution> answer = work + next > mostWork
                        ? Optional.empty()
                        : session.solve(
                                algorithm,
                                Double.isFinite(mostWork) ? STALLED * (1000L + program.rowCount()) : Long.MAX_VALUE);
                if (answer.isEmpty()) {
                    return Optional.empty();
                }
                work += next;
                size = program.rowCount() + columns;
                double[] values = answer.get().values();
                SmallSolution solution = small.read(answer.get());
                goal.observe(solution);
                // New columns bring new rows, and there must be work left to finish with those.
                if (goal.wantsColumns() && work + rows * size < mostWork) {
                    pricing.addColumns(solution);
                    if (seed.mostlyBinding()
                            || seed.strained().length > Math.max(MANY_BINDING, solution.power().length / 4)) {
                        goal.steadier(solution).ifPresent(pricing::addColumns);
                    }
                }
                int added = program.columnCount() - columns;
                if (added == 0
                        && past(small, goal, solution, values, OVERDRAWN).length == 0
                        && !small.correct(solution)) {
                    return Optional.of(solution);
                }
                Arrays.stream(past(small, goal, solution, values, CLOSE)).forEach(small::addEnergyRow);
                algorithm = added == 0
                        ? Algorithm.DUAL_SIMPLEX
                        : outweighsBasis(added, rows, solution, seed)
                                ? Algorithm.INTERIOR_POINT
                                : Algorithm.PRIMAL_SIMPLEX;
            }
        }
    }

    /** Whether so many new columns make the last basis a worse start than none. */
    private static boolean outweighsBasis(int added, double rows, SmallSolution solution, Seed seed) {
        double[] price = solution.energyPrice();
        long binding = Arrays.stream(price).filter(p -> p > 0).count();
        return binding > MANY_BINDING
                && (binding > price.length / 4 ? added > FEW_COLUMNS * rows : seed.mostlyBinding() && added > binding);
    }

    private static int[] past(SmallProgram small, Goal goal, SmallSolution solution, double[] values, double share) {
        double[] power = solution.power();
        return IntStream.range(0, power.length)
                .filter(i -> power[i] > 0 && !small.hasEnergyRow(i) && power[i] > share * goal.allowance(i, values))
                .toArray();
    }
}
