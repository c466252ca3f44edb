package org.longwatch.lp.conformance;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.longwatch.lp.IntegerProgram;
import org.longwatch.lp.IntegerSolution;
import org.longwatch.lp.IntegerSolver;
import org.longwatch.lp.LinearProgram;
import org.longwatch.lp.LpSolver;
import org.longwatch.lp.Solution;
import org.longwatch.lp.SolveOptions;
import org.longwatch.lp.Status;

/** What the planner relies on in a backend that offers integer programs. Extend it and supply {@link #solver()}. */
public abstract class IntegerSolverConformance {

    private static final double TOLERANCE = 10 * IntegerProgram.TOLERANCE;
    private static final Duration PATIENCE = Duration.ofSeconds(20);
    private static final double PLANTED_COST = 7;

    /** The backend under test. */
    protected abstract LpSolver solver();

    /** Whole and other columns mix, and rounding the relaxation would not do. */
    @Test
    public void findsTheOptimum() {
        LinearProgram program = Programs.costs(-5, -4, 1);
        Programs.row(program, -Programs.INF, 24, 6, 4);
        Programs.row(program, -Programs.INF, 6, 1, 2);
        Programs.row(program, 0.5, Programs.INF, 0, 0, 1);
        assertArrayEquals(new double[] {4, 0, 0.5}, optimum(whole(program, 2), -19.5), TOLERANCE);
        assertArrayEquals(new double[] {3, 1.5, 0.5}, optimum(whole(program, 0), -20.5), TOLERANCE);
        optimum(whole(new LinearProgram(), 0), 0);
    }

    /** Random covering problems with costs that differ in the sixth digit, against trying every subset. */
    @Test
    public void leavesNoGap() {
        int sets = 10;
        for (int seed = 0; seed < 15; seed++) {
            Random random = new Random(seed);
            LinearProgram program = new LinearProgram();
            random.doubles(sets, 1000, 1000.01).forEach(cost -> program.addColumn(cost, 0, 1));
            for (int row = 0; row < 2 * sets; row++) {
                program.addRow(
                        1,
                        Programs.INF,
                        random.ints(0, sets).distinct().limit(3).toArray(),
                        new double[] {1, 1, 1});
            }
            IntegerProgram cover = whole(program, sets);
            optimum(
                    cover,
                    IntStream.range(0, 1 << sets)
                            .mapToObj(subset -> IntStream.range(0, sets)
                                    .mapToDouble(set -> subset >> set & 1)
                                    .toArray())
                            .filter(values -> cover.violation(values) == 0)
                            .mapToDouble(cover::cost)
                            .min()
                            .orElseThrow());
        }
    }

    /** What a follower hears is true, and its cutoff hides no solution that is cheaper. */
    @Test
    public void tellsAFollowerTheTruth() {
        LinearProgram program = Programs.costs(5, 4, 3);
        Programs.row(program, 13, Programs.INF, 6, 4, 3);
        IntegerProgram whole = whole(program, 3);
        List<Boolean> truths = new CopyOnWriteArrayList<>();
        IntegerSolution solution = solver().integerSolver()
                .orElseThrow()
                .solve(whole, SolveOptions.DEFAULT, new IntegerSolver.Follower() {
                    @Override
                    public double cutoff() {
                        return 12.5;
                    }

                    @Override
                    public void bound(double cost) {
                        truths.add(cost <= 12 + TOLERANCE);
                    }

                    @Override
                    public void found(double[] values) {
                        truths.add(whole.violation(values) <= TOLERANCE);
                    }
                });
        assertEquals(12, whole.cost(solution.values()), TOLERANCE);
        assertFalse(truths.contains(false));
    }

    /** The relaxation may have a solution though no whole numbers do. */
    @Test
    public void reportsInfeasibleAndUnbounded() {
        LinearProgram odd = Programs.costs(1, 1);
        Programs.row(odd, 3, 3, 2, 2);
        assertEquals(
                Status.INFEASIBLE, solve(whole(odd, 2), SolveOptions.DEFAULT).status());
        Programs.row(odd, 9, 9, 1, 1);
        assertEquals(
                Status.INFEASIBLE, solve(whole(odd, 2), SolveOptions.DEFAULT).status());
        LinearProgram ray = Programs.costs(-1, -1);
        Programs.row(ray, -1, 1, 1, -1);
        assertEquals(
                Status.UNBOUNDED, solve(whole(ray, 2), SolveOptions.DEFAULT).status());
    }

    /**
     * When time runs out it gives a true bound, no weaker than the relaxation's, and any values that it gives are a
     * solution.
     */
    @Test
    public void givesABoundAtTheTimeLimit() {
        IntegerProgram program = marketSplit();
        Solution relaxed = solver().solve(program.relaxation(), SolveOptions.DEFAULT);
        assertEquals(PLANTED_COST, program.cost(relaxed.values()), TOLERANCE);
        IntegerSolution found = solve(program, SolveOptions.DEFAULT.withTimeLimit(2));
        assertEquals(Status.TIME_LIMIT, found.status(), found.message());
        assertEquals(PLANTED_COST, found.bound(), TOLERANCE);
        assertTrue(found.values().length == 0 || program.violation(found.values()) <= TOLERANCE);
        IntegerSolution atOnce = solve(program, SolveOptions.DEFAULT.withTimeLimit(0));
        assertEquals(Status.TIME_LIMIT, atOnce.status(), atOnce.message());
        assertTrue(atOnce.bound() <= PLANTED_COST + TOLERANCE);
    }

    /** It stops in the middle of a long search when it is cancelled. */
    @Test
    public void stopsWhenCancelled() {
        long due = System.nanoTime() + 300_000_000;
        assertEquals(
                Status.CANCELLED,
                solve(marketSplit(), SolveOptions.DEFAULT.withCancelled(() -> System.nanoTime() - due > 0))
                        .status());
    }

    /**
     * Split 60 items so that seven sums are all met. One split does it, which no search finds soon, and a miss costs
     * extra.
     */
    private static IntegerProgram marketSplit() {
        int items = 60;
        Random random = new Random(1);
        LinearProgram program = new LinearProgram();
        IntStream.range(0, items).forEach(item -> program.addColumn(0, 0, 1));
        for (int sum = 0; sum < 7; sum++) {
            double[] sizes = random.ints(items, 1, 1000).asDoubleStream().toArray();
            double planted = IntStream.range(0, items / 2)
                    .mapToDouble(item -> sizes[2 * item])
                    .sum();
            Programs.row(program, planted, planted, sizes);
            program.addColumn(1, 0, Programs.INF, new int[] {sum}, new double[] {1});
            program.addColumn(1, 0, Programs.INF, new int[] {sum}, new double[] {-1});
        }
        program.addColumn(PLANTED_COST, 1, 2);
        return whole(program, items);
    }

    private static IntegerProgram whole(LinearProgram program, int firstColumns) {
        BitSet whole = new BitSet();
        whole.set(0, firstColumns);
        return new IntegerProgram(program, whole);
    }

    private IntegerSolution solve(IntegerProgram program, SolveOptions options) {
        return assertTimeoutPreemptively(
                PATIENCE, () -> solver().integerSolver().orElseThrow().solve(program, options));
    }

    private double[] optimum(IntegerProgram program, double cost) {
        IntegerSolution found = solve(program, SolveOptions.DEFAULT);
        assertEquals(Status.OPTIMAL, found.status(), found.message());
        assertEquals(0, program.violation(found.values()), TOLERANCE, "the breach of a limit or a whole number");
        assertEquals(cost, program.cost(found.values()), TOLERANCE, "the cost");
        assertEquals(cost, found.bound(), TOLERANCE, "the bound");
        return found.values();
    }
}
