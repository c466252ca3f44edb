package org.longwatch.planner.internal.workload;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.longwatch.lp.IntegerProgram;
import org.longwatch.lp.SolveOptions.Algorithm;
import org.longwatch.model.EnergyModel;
import org.longwatch.model.LongwatchFactory;
import org.longwatch.model.Network;
import org.longwatch.planner.PlanOptions;
import org.longwatch.planner.Planner;
import org.longwatch.planner.Progress;
import org.longwatch.planner.RefusedException;
import org.longwatch.planner.internal.certificate.Bound;
import org.longwatch.planner.internal.estimate.LoadEstimate;
import org.longwatch.planner.internal.estimate.Regime;
import org.longwatch.planner.internal.master.Engine;
import org.longwatch.planner.internal.master.Goal;
import org.longwatch.planner.internal.master.LongestLife;
import org.longwatch.planner.internal.master.SmallBatteries;
import org.longwatch.planner.internal.run.Backend;
import org.longwatch.planner.internal.run.PlanningRun;
import org.longwatch.planner.internal.schedule.Schedule;
import org.longwatch.planner.internal.schedule.Workload;
import org.longwatch.testing.ReferenceCase;
import org.longwatch.testing.Services;
import org.longwatch.topology.internal.Choices;
import org.longwatch.topology.internal.Nodes;
import org.longwatch.topology.internal.Topology;
import org.longwatch.topology.internal.paths.Paths;

/** The steps of the small LP, each against a plain calculation of the same thing. */
public class WorkloadTest {
    private final PlanningRun run = new PlanningRun(PlanOptions.DEFAULT, Progress.SILENT);
    private final Backend backend = Backend.choose(Services.one(Planner.class)::solvers, Optional.empty());

    @ParameterizedTest
    @ValueSource(strings = {"mixed-150", "crowded-80", "relay-split"})
    void theEstimateIsAValidWorkloadThatLastsNoLongerThanTheOptimum(String name) {
        Choices choices = choices(name);
        LoadEstimate estimate = regime(choices).estimate();
        assertValid(estimate.average());
        assertEquals(estimate.lifetime(), estimate.average().lifetime(), 1e-9 * estimate.lifetime());
        double rounded = Schedule.inTicks(estimate.average(), choices, 1000).lifetime();
        assertTrue(rounded <= ReferenceCase.named(name).lifetime() * (1 + 1e-9));
        assertTrue(Arrays.stream(estimate.strain()).max().orElseThrow() >= 1 - 1e-9);
        assertTrue(
                regime(choices).bound().lifetime() >= ReferenceCase.named(name).lifetime() * (1 - 1e-9));
    }

    @ParameterizedTest
    @ValueSource(strings = {"mixed-150", "crowded-80", "relay-split"})
    void growingFromOneSessionReachesTheOptimumWhicheverSensorsStartWithRows(String name) {
        Choices choices = choices(name);
        Nodes nodes = choices.topology().nodes();
        LoadEstimate estimate = regime(choices).estimate();
        int[] batteries = IntStream.range(0, nodes.sensorCount())
                .filter(i -> nodes.onBattery(i) && nodes.energy()[i] > 0)
                .toArray();
        for (int[] strained : List.of(Arrays.copyOf(batteries, 1), batteries)) {
            Workload start = Workload.steady(estimate.tree(), estimate.watches());
            Seed seed = new Seed(estimate.tree(), estimate.watches(), start, new int[0], new int[0], strained);
            LongestLife goal = goal(choices, estimate);
            assertValid(grow(choices, seed, goal, false));
            assertEquals(ReferenceCase.named(name).lifetime(), goal.lifetime(), 1e-7 * goal.lifetime());
            assertEquals(1, goal.bound().lifetime() / goal.lifetime(), 1e-7);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"mixed-150", "crowded-80"})
    void fixedRoutesReachTheOptimumWhereRelayingIsAllButFree(String name) {
        Network network = ReferenceCase.named(name).network();
        EnergyModel model = LongwatchFactory.eINSTANCE.createEnergyModel();
        model.setSense(5e-6);
        model.setReceive(1e-11);
        model.setTransmit(1e-11);
        model.setAmplifier(1e-14);
        network.setEnergyModel(model);
        Choices choices = Choices.powered(Topology.of(network, RefusedException::new));
        LoadEstimate estimate = regime(choices).estimate();
        Seed seed = Seed.of(regime(choices));
        LongestLife whole = goal(choices, estimate);
        grow(choices, seed, whole, false);
        LongestLife fixed = goal(choices, estimate);
        Workload found = grow(choices, seed, fixed, true);
        assertValid(found);
        assertEquals(whole.lifetime(), found.lifetime(), 1e-7 * whole.lifetime());
        assertEquals(1, fixed.bound().lifetime() / fixed.lifetime(), 1e-7);
    }

    @Test
    void theStartIsAFeasiblePointOfTheProgram() {
        Choices choices = choices("mixed-150");
        LoadEstimate estimate = regime(choices).estimate();
        Seed seed = Seed.of(regime(choices));
        SmallProgram small = new SmallProgram(choices, seed, goal(choices, estimate), false);
        assertEquals(
                0,
                new IntegerProgram(small.lp(), new BitSet())
                        .violation(small.start().orElseThrow()),
                1e-9);
    }

    private LongestLife goal(Choices choices, LoadEstimate estimate) {
        return new LongestLife(
                new SmallBatteries(choices.topology(), estimate.lifetime()),
                estimate.lifetime(),
                Bound.none(choices.topology()),
                run);
    }

    private Regime regime(Choices choices) {
        return Regime.of(choices, Optional.empty(), run);
    }

    private Workload grow(Choices choices, Seed seed, Goal goal, boolean routesFixed) {
        return new SmallProgram(choices, seed, goal, routesFixed)
                .grow(new Engine(backend, run), Algorithm.PRIMAL_SIMPLEX)
                .best()
                .orElseThrow()
                .workload();
    }

    @Test
    void theEffectsOfADiversionAreTheChangeInEachSensorsPower() {
        Choices choices = choices("mixed-150");
        Topology topology = choices.topology();
        LoadEstimate estimate = regime(choices).estimate();
        Paths tree = estimate.tree();
        TreeEffects effects = new TreeEffects(tree, estimate.watches(), new boolean[topology.sensorCount()]);
        int[] others = IntStream.range(0, topology.links().count())
                .filter(link -> IntStream.of(
                                topology.links().from()[link], topology.links().to()[link])
                        .allMatch(node -> choices.connected()[node]))
                .toArray();
        assertTrue(others.length > 100);
        for (int link : others) {
            double[] expected = new double[topology.sensorCount()];
            carry(tree, link, 1, expected);
            carry(tree, tree.link()[topology.links().from()[link]], -1, expected);
            double[] found = new double[expected.length];
            Arrays.stream(effects.divert(link, link, 1)).forEach(effect -> found[effect.sensor()] = effect.power());
            assertArrayEquals(expected, found, 1e-12 * topology.drain().relay(link));
        }
    }

    private static void carry(Paths tree, int first, double bits, double[] watts) {
        for (int link = first; link >= 0; ) {
            tree.topology().drain().carry(link, bits, watts);
            int next = tree.topology().links().to()[link];
            link = next < watts.length ? tree.link()[next] : -1;
        }
    }

    public static Choices choices(String name) {
        return Choices.powered(Topology.of(ReferenceCase.named(name).network(), RefusedException::new));
    }

    public static void assertValid(Workload workload) {
        Topology topology = workload.topology();
        for (int j = 0; j < topology.targetCount(); j++) {
            assertEquals(
                    topology.targets().h()[j],
                    Arrays.stream(workload.share(), topology.firstPair()[j], topology.firstPair()[j + 1])
                            .sum(),
                    1e-7);
        }
        double[] arriving = Arrays.copyOf(workload.sensed(), topology.nodes().count());
        IntStream.range(0, topology.links().count())
                .forEach(link -> arriving[topology.links().to()[link]] += workload.flow()[link]);
        assertArrayEquals(
                Arrays.copyOf(arriving, topology.sensorCount()), workload.sent(), 1e-7 * topology.totalRate());
    }

    @Test
    void aGrowthStartsNoSolveThatWouldPassItsWork() {
        Choices choices = choices("mixed-150");
        LoadEstimate estimate = regime(choices).estimate();
        Seed seed = Seed.of(regime(choices));
        Predicate<Engine> finishes = engine -> new SmallProgram(choices, seed, goal(choices, estimate), false)
                .grow(engine, Algorithm.PRIMAL_SIMPLEX)
                .finished();
        Engine free = new Engine(backend, run);
        assertTrue(finishes.test(free));

        for (double share : new double[] {0.01, 0.5, 0.99}) {
            Engine limited = new Engine(backend, run, share * free.work());
            finishes.test(limited);
            assertTrue(limited.work() <= share * free.work());
        }
    }
}
