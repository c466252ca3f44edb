package org.longwatch.lp.tests;

import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;
import org.longwatch.lp.LinearProgram;
import org.longwatch.lp.LpSolver;
import org.longwatch.lp.Solution;
import org.longwatch.lp.SolveOptions;
import org.longwatch.lp.Status;
import org.longwatch.lp.conformance.LpSolverConformance;

/** The suite fails backends that have the faults it is meant to find. */
class ConformanceSuiteTest {

    private final LpSolver sound = Solvers.named("highs");

    @Test
    void catchesDualsOfTheWrongSign() {
        LpSolverConformance suite = suiteFor((program, options) -> {
            Solution right = sound.solve(program, options);
            return Solution.optimal(
                    right.values(), Arrays.stream(right.duals()).map(y -> -y).toArray());
        });
        assertThrows(AssertionError.class, suite::dualsHaveTheAgreedSigns);
        assertThrows(AssertionError.class, suite::provesItsOptima);
    }

    @Test
    void catchesAnOptimumThatIsNoVertex() {
        LpSolverConformance suite = suiteFor((program, options) -> {
            Solution middle = sound.solve(program, options);
            Arrays.fill(middle.values(), 2.0 / program.rowCount());
            return middle;
        });
        assertThrows(AssertionError.class, suite::endsAtAVertex);
    }

    @Test
    void catchesAWrongVerdict() {
        LpSolverConformance suite = suiteFor((program, options) -> Solution.ended(Status.INFEASIBLE, ""));
        assertThrows(AssertionError.class, suite::reportsUnbounded);
        assertThrows(AssertionError.class, suite::solvesEmptyPrograms);
        assertThrows(AssertionError.class, suite::stopsWhenCancelled);
    }

    @Test
    void catchesALeakOfTheMatrix() {
        List<ByteBuffer> leaked = new ArrayList<>();
        Map<LinearProgram, Solution> solved = new IdentityHashMap<>();
        LpSolverConformance suite = suiteFor((program, options) -> {
            leaked.add(ByteBuffer.allocateDirect(12 * program.byColumn().index().length));
            return solved.computeIfAbsent(program, unsolved -> sound.solve(unsolved, options));
        });
        assertThrows(AssertionError.class, suite::leaksNoNativeMemory);
    }

    private static LpSolverConformance suiteFor(BiFunction<LinearProgram, SolveOptions, Solution> faulty) {
        return new LpSolverConformance() {
            @Override
            protected LpSolver solver() {
                return new Faulty("faulty", "A faulty solver", faulty);
            }
        };
    }

    private record Faulty(String id, String description, BiFunction<LinearProgram, SolveOptions, Solution> answer)
            implements LpSolver {

        @Override
        public Solution solve(LinearProgram program, SolveOptions options) {
            return answer.apply(program, options);
        }
    }
}
