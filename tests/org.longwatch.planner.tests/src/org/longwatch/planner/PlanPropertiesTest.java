package org.longwatch.planner;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.longwatch.planner.Fixtures.assertClose;
import static org.longwatch.planner.Fixtures.lifetime;
import static org.longwatch.planner.Fixtures.planned;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.longwatch.lp.NamedProgram;
import org.longwatch.lp.SolveOptions;
import org.longwatch.model.Effective;
import org.longwatch.model.Network;
import org.longwatch.model.Plan;
import org.longwatch.model.Proof;
import org.longwatch.model.Route;
import org.longwatch.model.Sensor;
import org.longwatch.planner.Outcome.Planned;
import org.longwatch.topology.internal.Links;
import org.longwatch.topology.internal.Topology;

class PlanPropertiesTest {

    private static final List<Network> NETWORKS = Fixtures.plannable(80, 70);
    private static final List<Network> SOME = NETWORKS.subList(0, 30);

    @Test
    void everyPlanVerifiesClosesItsBoundAndKeepsTheSessionBound() {
        for (Network network : NETWORKS) {
            assertProven(network);
        }
    }

    @Test
    void theSmallProgramAgreesWithTheWholeOne() {
        for (Network network : NETWORKS) {
            NamedProgram whole = Fixtures.PLANNER.lifetimeProgram(network);
            double[] values = Fixtures.PLANNER
                    .solvers()
                    .get(0)
                    .solve(whole.program(), SolveOptions.DEFAULT)
                    .values();
            double objective = IntStream.range(0, values.length)
                    .mapToDouble(c -> values[c] * whole.program().cost(c))
                    .sum();
            assertClose(objective * whole.objectiveUnit(), lifetime(network));
        }
    }

    @Test
    void thePapersStepsReachTheSameLife() {
        int compared = 0;
        for (Network network : SOME) {
            Network uniform = changed(network, (sensor, random) -> sensor.setK(Effective.ALL));
            uniform.getTargets().forEach(target -> target.setH(1));
            Outcome paper =
                    Fixtures.PLANNER.plan(uniform, PlanOptions.DEFAULT.withMethod(Method.PAPER), Progress.SILENT);
            if (paper instanceof Planned planned) {
                assertClose(lifetime(uniform), planned.plan().getLifetime());
                compared++;
            } else {
                assertInstanceOf(Outcome.Unlimited.class, paper, paper::message);
                assertInstanceOf(Outcome.Unlimited.class, Fixtures.PLANNER.plan(uniform));
            }
        }
        assertTrue(compared > SOME.size() / 2, compared + " networks were compared");
    }

    @Test
    void greedyPlansVerifyAndNeverBeatTheOptimum() {
        for (Network network : SOME) {
            Plan greedy = planned(network, PlanOptions.DEFAULT.withMethod(Method.GREEDY))
                    .plan();
            assertTrue(greedy.getLifetime() <= lifetime(network) * (1 + 1e-7));
        }
    }

    @Test
    void scalingAllBatteriesScalesTheLife() {
        for (Network network : SOME) {
            for (double factor : new double[] {1e-9, 3, 1e9}) {
                Network scaled = changed(network, (sensor, random) -> sensor.setEnergy(factor * sensor.getEnergy()));
                assertClose(factor * lifetime(network), lifetime(scaled));
            }
        }
    }

    @Test
    void reorderingTheSensorsChangesNothingButTheOrderOfLines() {
        for (Network network : SOME) {
            Network shuffled = EcoreUtil.copy(network);
            List<Sensor> sensors = new ArrayList<>(shuffled.getSensors());
            Collections.shuffle(sensors, new Random(5));
            shuffled.getSensors().clear();
            shuffled.getSensors().addAll(sensors);
            assertEquals(
                    sortedLines(planned(network).plan()),
                    sortedLines(planned(shuffled).plan()));
        }
    }

    @Test
    void theSameNetworkGivesTheSameBytesFromManyThreadsAtOnce() throws IOException {
        List<Plan> together = SOME.parallelStream()
                .map(network -> planned(EcoreUtil.copy(network)).plan())
                .toList();
        for (int i = 0; i < SOME.size(); i++) {
            assertEquals(Fixtures.json(planned(SOME.get(i)).plan()), Fixtures.json(together.get(i)));
        }
    }

    @Test
    void noSensorRelaysThroughAnotherWhatItCouldSendOnAsCheaply() {
        for (Network network : SOME) {
            Topology topology = Topology.of(network, RefusedException::new);
            Links links = topology.links();
            List<Route> routes = planned(network).plan().getRoutes();
            for (Route first : routes) {
                int sender = topology.nodes().number(first.getSensor());
                double cost = links.send()[links.find(sender, topology.nodes().number(first.getNext()))];
                for (Route second : routes) {
                    if (second.getSensor().equals(first.getNext())
                            && second.getStart() < first.getEnd()
                            && first.getStart() < second.getEnd()) {
                        int direct = links.find(sender, topology.nodes().number(second.getNext()));
                        assertTrue(
                                direct < 0 || links.send()[direct] > cost,
                                () -> network.getName() + " " + first + " " + second);
                    }
                }
            }
        }
    }

    @Test
    void batteriesThatAreAllButFlatDoNotCutThePlanShort() {
        for (Network network : NETWORKS) {
            assertProven(changed(network, (sensor, random) -> {
                if (random.nextInt(4) == 0 && sensor.getEnergy() != Effective.MAINS) {
                    sensor.setEnergy(1e4 * Math.pow(10, -14 * random.nextDouble()));
                    sensor.setIdlePower(0);
                }
            }));
        }
    }

    @Test
    void aLifeFarLongerThanTheFirstGuessIsStillProven() {
        Network network = Fixtures.network("""
                'energyModel': {'sense': 1e-15}, 'baseStations': [{'id': 'base'}],
                  'targets': [{'id': 't', 'dataRate': 1}],
                'sensors': [{'id': 'a', 'energy': 100}, {'id': 'b', 'energy': 100}, {'id': 'c', 'energy': 300},
                  {'id': 'mast', 'energy': 'mains'}],
                'coverage': [{'sensor': 'a', 'target': 't'}, {'sensor': 'b', 'target': 't'},
                  {'sensor': 'c', 'target': 't'}],
                'links': [{'from': 'a', 'to': 'base', 'cost': 1}, {'from': 'b', 'to': 'mast', 'cost': 0},
                  {'from': 'c', 'to': 'mast', 'cost': 0}, {'from': 'mast', 'to': 'base', 'cost': 1e6}]""");
        assertClose(4e17, lifetime(network));
    }

    private static void assertProven(Network network) {
        Planned planned = planned(network);
        assertTrue(Proof.of(planned.plan()).optimal(), network::getName);
        assertTrue(planned.replay().sessions() <= network.getSensors().size() + 1, network::getName);
    }

    private static Network changed(Network network, BiConsumer<Sensor, Random> change) {
        Network copy = EcoreUtil.copy(network);
        Random random = new Random(network.getName().hashCode());
        copy.getSensors().forEach(sensor -> change.accept(sensor, random));
        return copy;
    }

    private static List<String> sortedLines(Plan plan) {
        List<String> lines = new ArrayList<>(List.of(plan.getLifetime() + " " + plan.getNetworkFingerprint()));
        plan.eAllContents().forEachRemaining(part -> lines.add(part.toString().replaceFirst("@\\p{XDigit}+", "")));
        Collections.sort(lines);
        return lines;
    }
}
