package org.longwatch.planner;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.longwatch.lp.LinearProgram;
import org.longwatch.lp.LpSolver;
import org.longwatch.lp.Solution;
import org.longwatch.lp.SolveOptions;
import org.longwatch.model.Effective;
import org.longwatch.model.Finding;
import org.longwatch.model.Network;
import org.longwatch.model.Plan;
import org.longwatch.model.Proof;
import org.longwatch.model.Sensor;
import org.longwatch.model.Target;
import org.longwatch.model.Watch;
import org.longwatch.planner.internal.run.Backend;
import org.longwatch.planner.internal.run.RunEnded;
import org.longwatch.planner.internal.verify.Verification;
import org.longwatch.testing.RandomNetworks;
import org.longwatch.testing.ReferenceCase;
import org.longwatch.text.Numbers;
import org.longwatch.topology.internal.Topology;

/** Planning and verifying networks whose sensors have a watch power, or steer. */
class CamerasTest {

    private static final int SEEDS = 120;

    static List<ReferenceCase> cases() {
        return ReferenceCase.cameras();
    }

    @ParameterizedTest
    @MethodSource("cases")
    void everyCaseHasItsOutcomeAndLifetime(ReferenceCase known) {
        Network network = known.network();
        if (known.status() != 0) {
            Finding cause = assertInstanceOf(Outcome.NoPlan.class, Fixtures.PLANNER.plan(network))
                    .causes()
                    .get(0);
            assertEquals(List.of("a"), cause.sensors());
            assertEquals(Set.of("north", "north-east", "south"), Set.copyOf(cause.targets()));
            return;
        }
        Fixtures.assertClose(known.lifetime(), proven(network).getLifetime());
    }

    @Test
    void theOptimumIsThatOfAnLpOverAllSessions() {
        Set<Class<?>> seen = new HashSet<>();
        for (int seed = 0; seed < SEEDS; seed++) {
            Network network = cameras(seed, 3 + seed % 8);
            Outcome outcome = Fixtures.PLANNER.plan(network);
            seen.add(outcome.getClass());
            String name = network.getName() + ": " + outcome.message();
            if (outcome instanceof Outcome.Planned planned) {
                double life = checked(network, planned).getLifetime();
                assertEquals(AllSessions.lifetime(network, life), life, 1e-6 * life, name);
                assertTrue(
                        Fixtures.planned(network, PlanOptions.DEFAULT.withMethod(Method.GREEDY))
                                        .plan()
                                        .getLifetime()
                                <= life * (1 + 1e-6),
                        name);
            } else {
                assertEquals(
                        AllSessions.lifetime(network, 1e7),
                        outcome instanceof Outcome.Unlimited ? Double.POSITIVE_INFINITY : 0,
                        1e-3,
                        name);
            }
        }
        assertEquals(Set.of(Outcome.Planned.class, Outcome.NoPlan.class, Outcome.Unlimited.class), seen);
    }

    @Test
    void withOneTargetEachAWatchPowerIsACostOfSensing() {
        Network network = Fixtures.referenceCase("awake-60");
        network.getSensorDefaults().setK(1);
        double awake = proven(network).getLifetime();
        network.getEnergyModel()
                .setSense(network.getEnergyModel().getSense()
                        + network.getSensorDefaults().getWatchPower()
                                / network.getTargetDefaults().getDataRate());
        network.getSensorDefaults().unsetWatchPower();
        Fixtures.assertClose(Fixtures.lifetime(network), awake);
    }

    @Test
    void devicesWithANegligibleWatchPowerLastAsLongAsWithout() {
        Network network = Fixtures.referenceCase("building-120");
        network.getSensorDefaults().setWatchPower(1e-15);
        Fixtures.assertClose(
                ReferenceCase.named("building-120").lifetime(), proven(network).getLifetime());
    }

    @Test
    void batteriesOfEverySizeAreProven() {
        // In the last three, a solver's tolerance overdraws a battery at the first attempt.
        for (int seed : IntStream.concat(IntStream.range(0, 20), IntStream.of(54, 124, 158))
                .toArray()) {
            Network network = cameras(seed, 30);
            Random random = new Random(seed);
            network.getSensorDefaults().unsetIdlePower();
            network.getSensors().stream()
                    .filter(sensor -> random.nextInt(3) == 0)
                    .forEach(sensor -> sensor.setEnergy(Math.pow(10, 4 - 18 * random.nextDouble())));
            Outcome outcome = Fixtures.PLANNER.plan(network);
            if (!(outcome instanceof Outcome.NoPlan || outcome instanceof Outcome.Unlimited)) {
                checked(
                        network,
                        assertInstanceOf(Outcome.Planned.class, outcome, () -> network.getName() + outcome.message()));
            }
        }
    }

    @Test
    void theVerifierRejectsASensorThatFacesTwoWays() {
        Network network = Fixtures.referenceCase("no-plan-two-ways");
        network.getSensorDefaults().setFieldOfView(180);
        Plan plan = proven(network);
        assertEquals(90, plan.getWatches().get(0).getHeading(), 1e-6);
        network.getSensorDefaults().setFieldOfView(179.99);
        plan.setCertificate(null);
        assertEquals(
                List.of("Rule 1, one sector at a time: sensor 'a' watches 'north', 'north-east' and 'south'"
                        + " from 0 s to "
                        + Numbers.exact(plan.getLifetime())
                        + " s, which span 180 degrees, and its fieldOfView is 179.99."),
                violations(network, plan));
    }

    @Test
    void theVerifierChargesForBeingAwakeAndRechecksTheBound() {
        Network network = Fixtures.referenceCase("awake-triangle");
        Plan plan = proven(network);
        // With fractions of sensors awake, the same prices would give 200 s.
        plan.getCertificate().setUpperBound(200);
        assertTrue(violations(network, plan)
                .get(0)
                .matches("Certificate: its upperBound is 200 s, but its prices give 1(50|49.9999).*"));
        Verdict withoutSolver = Verification.of(network, Topology.of(network, RefusedException::new), plan);
        assertTrue(withoutSolver.valid() && withoutSolver.boundUnchecked());
        assertTrue(withoutSolver.warnings().get(0).startsWith("The certificate's bound is unchecked."));
        plan.setCertificate(null);
        Fixtures.sensor(network, "a").setWatchPower(1.01);
        assertTrue(violations(network, plan).get(0).startsWith("Rule 3, energy: sensor 'a' uses 10"));
    }

    @Test
    void ownReadingsAndTargetsUnderfootFitInAnySector() {
        Fixtures.assertClose(100.0 / 4, proven(Fixtures.network("""
        'energyModel': {'sense': 1}, 'targetDefaults': {'dataRate': 1}, 'baseStations': [{'id': 'b', 'x': 0, 'y': 0}],
        'sensors': [{'id': 'a', 'x': 5, 'y': 5, 'energy': 100, 'sensingRange': 9, 'radioRange': 9, 'watchPower': 1,
                     'steerable': true, 'fieldOfView': 1}],
        'targets': [{'id': 'own', 'sensor': 'a'}, {'id': 'below', 'x': 5, 'y': 5},
                                    {'id': 'east', 'x': 9, 'y': 5}]
                        """)).getLifetime());
    }

    @Test
    void aWiderGapStopsSoonerAndEveryReportIsTrue() {
        ReferenceCase known = ReferenceCase.named("awake-200");
        List<double[]> reports = new ArrayList<>();
        Outcome outcome = Fixtures.PLANNER.plan(
                known.network(),
                PlanOptions.DEFAULT.withGap(0.2),
                (phase, best, bound) -> reports.add(new double[] {best, bound}));
        double gap = Proof.of(assertInstanceOf(Outcome.Planned.class, outcome).plan())
                .gap()
                .orElseThrow();
        assertTrue(gap > 1e-6 && gap <= 0.2 && outcome.message().startsWith("not proven"), outcome.message());
        assertTrue(reports.stream().allMatch(report -> report[0] <= known.lifetime() && known.lifetime() <= report[1]));
    }

    @Test
    void thereIsABoundBeforeTheFirstLp() {
        List<Double> bounds = new ArrayList<>();
        Fixtures.PLANNER.plan(Fixtures.referenceCase("awake-triangle"), PlanOptions.DEFAULT, (phase, best, bound) -> {
            if (phase == Progress.Phase.ESTIMATE) {
                bounds.add(bound);
            }
        });
        // Two batteries of 100 s each cover any one target.
        Fixtures.assertClose(200, Collections.min(bounds));
    }

    @Test
    void cancellingEndsTheSearch() {
        Progress impatient = new Progress() {
            private volatile boolean hasBound;

            @Override
            public void update(Phase phase, double best, double bound) {
                hasBound = Double.isFinite(bound);
            }

            @Override
            public boolean cancelled() {
                return hasBound;
            }
        };
        assertInstanceOf(
                Outcome.Cancelled.class,
                Fixtures.PLANNER.plan(Fixtures.referenceCase("awake-60"), PlanOptions.DEFAULT, impatient));
    }

    @Test
    void theLeastTopUpReachesTheLifeAndNoMore() {
        Network triangle = Fixtures.referenceCase("awake-triangle");
        assertEquals(
                100,
                topUp(triangle, 200).values().stream()
                        .mapToDouble(Double::doubleValue)
                        .sum(),
                1e-6);
        assertEquals(Map.of(), topUp(triangle, 149));
        Network network = Fixtures.referenceCase("awake-steered-60");
        topUp(network, 8e7)
                .forEach((id, joules) -> Fixtures.sensor(network, id)
                        .setEnergy(Effective.energy(Fixtures.sensor(network, id)) + joules));
        Fixtures.assertClose(8e7, proven(network).getLifetime());
    }

    @Test
    void whatRestsOnTheLifetimeLpSaysWhyItRefuses() {
        Network network = Fixtures.referenceCase("steer-three");
        Outcome paper = Fixtures.PLANNER.plan(network, PlanOptions.DEFAULT.withMethod(Method.PAPER), Progress.SILENT);
        assertTrue(assertInstanceOf(Outcome.Refused.class, paper).message().contains("which watches coincide"));
        assertThrows(RefusedException.class, () -> Fixtures.PLANNER.lifetimeProgram(network));
    }

    @Test
    void aSolverWithoutIntegerProgramsIsPassedOverOrNamed() {
        LpSolver sound = Fixtures.PLANNER.solvers().get(0);
        LpSolver linear = new LpSolver() {
            @Override
            public String id() {
                return "linear";
            }

            @Override
            public String description() {
                return "Only linear programs";
            }

            @Override
            public Solution solve(LinearProgram program, SolveOptions options) {
                return sound.solve(program, options);
            }
        };
        assertEquals(
                "highs",
                Backend.chooseForIntegers(() -> List.of(linear, sound), Optional.empty())
                        .id());
        assertEquals(
                "The solver 'linear' does not take integer programs, which sensors that have a watchPower"
                        + " or steer need. These do: highs.",
                assertThrows(
                                RefusedException.class,
                                () -> Backend.chooseForIntegers(() -> List.of(linear, sound), Optional.of("linear")))
                        .getMessage());
        assertThrows(RunEnded.class, () -> Backend.chooseForIntegers(() -> List.of(linear), Optional.empty()));
    }

    private static Network cameras(int seed, int sensors) {
        Network network = RandomNetworks.network(seed, sensors);
        Random random = new Random(seed);
        network.getSensorDefaults().setK(2 + seed % 3);
        while (network.getTargets().size() < 4) {
            Target target = EcoreUtil.copy(network.getTargets().get(0));
            target.setId("more-" + network.getTargets().size());
            target.setH(1);
            target.setX(25 * random.nextDouble());
            target.setY(25 * random.nextDouble());
            network.getTargets().add(target);
        }
        for (Sensor sensor : network.getSensors()) {
            sensor.setWatchPower(seed % 4 == 0 ? 0 : Math.pow(10, -5 + 3 * random.nextDouble()));
            sensor.setSteerable(seed % 4 != 1 && random.nextInt(4) > 0);
            if (sensor.isSteerable()) {
                sensor.setFieldOfView(new double[] {10, 45, 90, 200}[random.nextInt(4)]);
            }
        }
        return network;
    }

    private static Plan proven(Network network) {
        return checked(network, Fixtures.planned(network));
    }

    /** Proven, within n + 1 sessions, and with every steered watch inside the sector at its heading. */
    private static Plan checked(Network network, Outcome.Planned planned) {
        assertTrue(Proof.of(planned.plan()).optimal(), network.getName() + ": " + planned.message());
        assertTrue(planned.replay().sessions() <= network.getSensors().size() + 1, network.getName());
        for (Watch watch : planned.plan().getWatches()) {
            Sensor sensor = Fixtures.sensor(network, watch.getSensor());
            Target target = network.getTargets().stream()
                    .filter(one -> one.getId().equals(watch.getTarget()))
                    .findAny()
                    .orElseThrow();
            assertEquals(Effective.steerable(sensor), watch.isSetHeading());
            if (watch.isSetHeading() && target.isSetX() && target.getX() != sensor.getX()) {
                double bearing =
                        Math.toDegrees(Math.atan2(target.getX() - sensor.getX(), target.getY() - sensor.getY()));
                assertEquals(
                        0,
                        Math.IEEEremainder(bearing - watch.getHeading(), 360),
                        Effective.fieldOfView(sensor) / 2 + 1e-6);
                assertTrue(planned.plan().getWatches().stream()
                        .filter(other -> other.getSensor().equals(sensor.getId())
                                && other.getStart() < watch.getEnd()
                                && watch.getStart() < other.getEnd())
                        .allMatch(other -> other.getHeading() == watch.getHeading()));
            }
        }
        return planned.plan();
    }

    private static List<String> violations(Network network, Plan plan) {
        return Fixtures.VERIFIER.verify(network, plan).violations().stream()
                .map(Finding::text)
                .toList();
    }

    private static Map<String, Double> topUp(Network network, double life) {
        return assertInstanceOf(
                        TopUp.Needed.class, Fixtures.PLANNER.topUp(network, life, PlanOptions.DEFAULT, Progress.SILENT))
                .joules();
    }
}
