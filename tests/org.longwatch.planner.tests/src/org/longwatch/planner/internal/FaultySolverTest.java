package org.longwatch.planner.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.longwatch.io.FileException;
import org.longwatch.io.ModelFiles;
import org.longwatch.lp.IntegerSolver;
import org.longwatch.lp.LinearProgram;
import org.longwatch.lp.LpSolver;
import org.longwatch.lp.Solution;
import org.longwatch.lp.SolveOptions;
import org.longwatch.lp.Status;
import org.longwatch.model.EnergyUse;
import org.longwatch.model.Network;
import org.longwatch.model.Plan;
import org.longwatch.model.Proof;
import org.longwatch.planner.Outcome;
import org.longwatch.planner.PlanOptions;
import org.longwatch.planner.Planner;
import org.longwatch.planner.Progress;
import org.longwatch.testing.Checkout;
import org.longwatch.testing.RandomNetworks;
import org.longwatch.testing.ReferenceCase;
import org.longwatch.testing.Services;

/** Whatever a solver does, the run ends in a valid plan or a message that names the solver. */
class FaultySolverTest {

    private static final LpSolver SOUND = Services.one(Planner.class).solvers().get(0);

    private final Network network = RandomNetworks.network(1, 60);
    private final PlannerService planner = new PlannerService();

    private record Faulty(BiFunction<LinearProgram, SolveOptions, Solution> answer) implements LpSolver {

        @Override
        public String id() {
            return "faulty";
        }

        @Override
        public String description() {
            return "Misbehaves on purpose";
        }

        @Override
        public Solution solve(LinearProgram program, SolveOptions options) {
            return answer.apply(program, options);
        }
    }

    @Test
    void noSolverAtAll() {
        assertTrue(assertInstanceOf(Outcome.Failed.class, planner.plan(network))
                .message()
                .contains("No LP solver"));
    }

    @Test
    void oneThatThrows() {
        planner.addSolver(new Faulty((program, options) -> {
            throw new UnsatisfiedLinkError("no library");
        }));
        assertFails(PlanOptions.DEFAULT, "no library");
    }

    @Test
    void oneThatGivesNoOptimum() {
        assertFails(solution -> null, "gave no answer");
        assertFails(solution -> Solution.ended(Status.INFEASIBLE, ""), "INFEASIBLE");
        assertFails(solution -> Solution.ended(Status.FAILED, "Out of licences."), "Out of licences.");
        assertFails(solution -> Solution.ended(Status.TIME_LIMIT, ""), "found no optimum");
    }

    @Test
    void oneThatReturnsWrongNumbers() {
        String wrong = "do not solve the program";
        assertFails(solution -> Solution.optimal(times(0.5, solution.values()), solution.duals()), wrong);
        assertFails(solution -> Solution.optimal(solution.values(), times(-1, solution.duals())), wrong);
        assertFails(solution -> Solution.optimal(times(Double.NaN, solution.values()), solution.duals()), wrong);
        assertFails(solution -> Solution.optimal(solution.values(), new double[0]), wrong);
    }

    @Test
    void oneWhoseErrorsAreTooSmallToSeeAtOnce() {
        assertFails(
                solution -> Solution.optimal(times(1 + 1e-4, solution.values()), solution.duals()),
                "do not prove optimal");
    }

    @Test
    void oneThatHangs() {
        Semaphore never = new Semaphore(0);
        planner.addSolver(new Faulty((program, options) -> {
            never.acquireUninterruptibly();
            return null;
        }));
        try {
            assertFails(PlanOptions.DEFAULT.withTimeLimit(4), "hangs");
        } finally {
            never.release();
        }
    }

    @Test
    void oneThatIsUnregisteredDuringTheRun() {
        planner.addSolver(new Faulty((program, options) -> {
            planner.solvers().forEach(planner::removeSolver);
            return SOUND.solve(program, options);
        }));
        assertFails(PlanOptions.DEFAULT, "unregistered");
    }

    @Test
    void oneThatBreaksAfterTheOptimumIsProvenStillGivesThatPlan() {
        AtomicInteger sessions = new AtomicInteger();
        LinearProgram[] first = new LinearProgram[1];
        planner.addSolver(new Faulty((program, options) -> {
            first[0] = first[0] == null ? program : first[0];
            if (program != first[0]) {
                sessions.incrementAndGet();
                return Solution.ended(Status.INFEASIBLE, "");
            }
            return SOUND.solve(program, options);
        }));
        assertTrue(Proof.of(assertInstanceOf(Outcome.Planned.class, planner.plan(network))
                        .plan())
                .optimal());
        assertEquals(2, sessions.get(), "tidying is tried at the very optimum, and with slack");
    }

    @Test
    void oneThatRunsOutOfTimeLeavesAValidPlanWithAnHonestGap() {
        // Large enough to be estimated in earnest, as any site is that meets a time limit.
        Network site = ReferenceCase.named("building-1000").network();
        planner.addSolver(new Faulty((program, options) -> Solution.ended(Status.TIME_LIMIT, "")));
        Outcome outcome = planner.plan(site, PlanOptions.DEFAULT.withTimeLimit(25), Progress.SILENT);
        Outcome.Planned planned = assertInstanceOf(Outcome.Planned.class, outcome);
        Proof proof = Proof.of(planned.plan());
        double optimum = ReferenceCase.named("building-1000").lifetime();
        assertFalse(proof.optimal());
        assertTrue(planned.replay().energy().stream().noneMatch(EnergyUse::limiting));
        assertTrue(planned.plan().getLifetime() > optimum / 2
                && optimum <= proof.bound().orElseThrow() * (1 + 1e-9));
        assertTrue(planned.replay().sessions() <= site.getSensors().size() + 1);
    }

    @Test
    void theSecondOpinionOnCamerasNamesAMethodAndSoGetsNoPresolve() throws FileException {
        Network fence = Services.one(ModelFiles.class).readNetwork(Checkout.file("examples/fence-line.json"));
        Plan plan = ((Outcome.Planned) Services.one(Planner.class).plan(fence)).plan();
        Set<SolveOptions.Algorithm> asked = ConcurrentHashMap.newKeySet();
        planner.addSolver(new LpSolver() {
            @Override
            public String id() {
                return "listening";
            }

            @Override
            public String description() {
                return id();
            }

            @Override
            public Solution solve(LinearProgram program, SolveOptions options) {
                return SOUND.solve(program, options);
            }

            @Override
            public Optional<IntegerSolver> integerSolver() {
                return Optional.of((program, options) -> {
                    asked.add(options.algorithm());
                    return SOUND.integerSolver().orElseThrow().solve(program, options);
                });
            }
        });

        assertFalse(new VerifierService(planner).verify(fence, plan).boundUnchecked());
        assertEquals(Set.of(SolveOptions.Algorithm.DUAL_SIMPLEX), asked);
    }

    private void assertFails(UnaryOperator<Solution> spoil, String words) {
        planner.solvers().forEach(planner::removeSolver);
        planner.addSolver(new Faulty((program, options) -> spoil.apply(SOUND.solve(program, options))));
        assertFails(PlanOptions.DEFAULT, words);
    }

    private void assertFails(PlanOptions options, String words) {
        Outcome outcome = planner.plan(network, options, Progress.SILENT);
        assertInstanceOf(Outcome.Failed.class, outcome, outcome::message);
        assertTrue(outcome.message().contains("'faulty'") && outcome.message().contains(words), outcome::message);
    }

    private static double[] times(double factor, double[] numbers) {
        return Arrays.stream(numbers).map(number -> factor * number).toArray();
    }
}
