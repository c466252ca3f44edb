package org.longwatch.planner.internal.workload;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.longwatch.planner.internal.workload.WorkloadTest.assertValid;
import static org.longwatch.planner.internal.workload.WorkloadTest.choices;

import java.util.Arrays;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.longwatch.analysis.Field;
import org.longwatch.analysis.Generator;
import org.longwatch.analysis.Parameter;
import org.longwatch.analysis.Shape;
import org.longwatch.model.Network;
import org.longwatch.planner.PlanOptions;
import org.longwatch.planner.Progress;
import org.longwatch.planner.RefusedException;
import org.longwatch.planner.internal.run.PlanningRun;
import org.longwatch.testing.ReferenceCase;
import org.longwatch.testing.Services;
import org.longwatch.topology.internal.Choices;
import org.longwatch.topology.internal.Topology;
import org.longwatch.topology.internal.paths.EvenPrices;

class FunnelTest {
    private final PlanningRun run = new PlanningRun(PlanOptions.DEFAULT, Progress.SILENT);

    @ParameterizedTest
    @ValueSource(strings = {"field-1000-mote", "field-4000-mote", "field-10000-mote"})
    void theLastHopAloneBoundsAFieldToFifteenPercent(String name) {
        double bound = new Funnel(choices(name)).bound().lifetime();
        assertEquals(1.075, bound / ReferenceCase.named(name).lifetime(), 0.075 + 1e-9);
    }

    @Test
    void theSpreadTreeOverdrawsFewerSensorsThanTheCheapest() {
        Choices choices = choices("field-10000-mote");
        Funnel funnel = new Funnel(choices);
        LoadEstimate estimate = funnel.estimate(run).orElseThrow();
        assertValid(estimate.average());
        double[] power = Workload.steady(EvenPrices.byShareOfBattery(choices), estimate.watches())
                .activePower();
        double[] strain = new double[power.length];
        Arrays.setAll(
                strain,
                i -> power[i]
                        / choices.topology().drain().spare(i, funnel.bound().lifetime()));
        long spread = LoadEstimate.above(1, estimate.strain());
        long cheapest = LoadEstimate.above(1, strain);
        assertTrue(1.5 * spread < cheapest, spread + " against " + cheapest);
    }

    @ParameterizedTest
    @CsvSource({"0, true", "1e-3, false"})
    void aFieldIsAFunnelUnlessSensingDrainsIt(double sense, boolean funnel) {
        Network network = ReferenceCase.named("field-10000-mote").network();
        network.getEnergyModel().setSense(sense);
        assertEquals(
                funnel,
                new Funnel(Choices.powered(Topology.of(network, RefusedException::new)))
                        .estimate(run)
                        .isPresent());
    }

    @Test
    void aSiteOfManyGatewaysIsNoFunnel() {
        assertEquals(Optional.empty(), new Funnel(choices("field-4000-mote")).estimate(run));
    }

    @Test
    void theLastHopBoundShowsThatManyGatewaysStrainMostSensors() {
        Choices choices = generated(Shape.GATEWAYS, 10_000, 101);
        double[] energy = choices.topology().nodes().energy();
        LoadEstimate estimate = LoadEstimate.of(choices, energy, new Funnel(choices).bound(), run);
        long strained = LoadEstimate.above(Seed.STRAIN_FOR_ROWS, estimate.strain());
        assertTrue(strained > energy.length / 2, strained + " are strained");
    }

    @Test
    void balancingAWideNeckComesNearTheBound() {
        Network network = ReferenceCase.named("field-10000-mote").network();
        network.getSensorDefaults().setRadioRange(40);
        Funnel funnel = new Funnel(Choices.powered(Topology.of(network, RefusedException::new)));
        LoadEstimate estimate = funnel.estimate(run).orElseThrow();
        assertValid(estimate.average());
        assertTrue(
                estimate.lifetime() > 0.3 * funnel.bound().lifetime(),
                estimate.lifetime() + " s of " + funnel.bound().lifetime());
    }

    /** The optimum is 5.5524e8 s, and the estimate leaves a dozen sensors unused. */
    @Test
    void unusedSensorsAreNoFreeRelaysInTheBound() {
        Choices choices = generated(Shape.BUILDING, 1000, 5);
        LoadEstimate estimate =
                LoadEstimate.of(choices, choices.topology().nodes().energy(), run);
        assertEquals(1.05, estimate.bound(choices).lifetime() / 5.5524e8, 0.05);
    }

    @Test
    void aNeckWithAWayRoundItIsBoundedByAllLinks() {
        Choices choices = generated(Shape.BUILDING, 1000, 22);
        Funnel funnel = new Funnel(choices);
        double ofTheNeck = funnel.estimate(run).orElseThrow().bound(choices).lifetime();
        assertTrue(funnel.bound().lifetime() < 0.7 * ofTheNeck, funnel.bound().lifetime() + " s against " + ofTheNeck);
    }

    private static Choices generated(Shape shape, int sensors, long seed) {
        Field field =
                Field.DEFAULT.withShape(shape).with(Parameter.SENSORS, sensors).withSeed(seed);
        return Choices.powered(Topology.of(Services.one(Generator.class).generate(field), RefusedException::new));
    }
}
