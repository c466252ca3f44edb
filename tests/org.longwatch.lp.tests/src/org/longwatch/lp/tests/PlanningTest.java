package org.longwatch.lp.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.longwatch.io.FileException;
import org.longwatch.model.Network;
import org.longwatch.model.Plan;
import org.longwatch.model.Proof;
import org.longwatch.planner.Outcome;
import org.longwatch.planner.PlanOptions;
import org.longwatch.planner.Planner;
import org.longwatch.planner.Progress;
import org.longwatch.testing.RandomNetworks;
import org.longwatch.testing.ReferenceCase;
import org.longwatch.testing.Services;

/** The planner reaches the same proven lifetime on every solver. */
class PlanningTest {

    private static final int SEEDS = 16;

    private final Planner planner = Services.one(Planner.class);

    static List<String> solvers() {
        return Solvers.IDS;
    }

    @ParameterizedTest
    @MethodSource("solvers")
    @Execution(ExecutionMode.CONCURRENT)
    void plansEveryCaseOfUpTo250Sensors(String solver) throws IOException, FileException {
        for (ReferenceCase known : ReferenceCase.small()) {
            Network network = known.network();
            if (network.getSensors().size() > 250) {
                continue;
            }
            Outcome outcome = plan(network, solver);
            switch (known.status()) {
                case 0 -> assertLasts(known.lifetime(), outcome, network, known.name());
                case 2 -> assertInstanceOf(Outcome.Unlimited.class, outcome, known.name());
                default -> assertInstanceOf(Outcome.NoPlan.class, outcome, known.name());
            }
        }
    }

    @ParameterizedTest
    @MethodSource("solvers")
    @Execution(ExecutionMode.CONCURRENT)
    void agreesWithTheDefaultOnRandomNetworks(String solver) {
        int planned = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            Network network = RandomNetworks.network(seed, 10 + 3 * seed);
            Outcome reference = planner.plan(network);
            Outcome outcome = plan(network, solver);
            if (reference instanceof Outcome.Planned expected) {
                assertLasts(expected.plan().getLifetime(), outcome, network, "seed " + seed);
                planned++;
            } else {
                assertEquals(reference.getClass(), outcome.getClass(), "seed " + seed);
            }
        }
        assertTrue(planned > SEEDS / 3, planned + " networks had a plan");
    }

    private Outcome plan(Network network, String solver) {
        return planner.plan(network, PlanOptions.DEFAULT.withSolver(solver), Progress.SILENT);
    }

    private static void assertLasts(double lifetime, Outcome outcome, Network network, String name) {
        Plan plan = assertInstanceOf(Outcome.Planned.class, outcome, name + ": " + outcome.message())
                .plan();
        assertEquals(lifetime, plan.getLifetime(), 1e-6 * lifetime, name);
        assertTrue(Proof.of(plan).optimal(), name + ": " + outcome.message());
        long sessions = plan.getWatches().stream()
                .mapToDouble(watch -> watch.getEnd())
                .distinct()
                .count();
        assertTrue(sessions <= network.getSensors().size() + 1, name + ": " + sessions + " sessions");
    }
}
