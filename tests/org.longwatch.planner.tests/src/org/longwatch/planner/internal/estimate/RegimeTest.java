package org.longwatch.planner.internal.estimate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.longwatch.planner.internal.workload.WorkloadTest.assertValid;
import static org.longwatch.planner.internal.workload.WorkloadTest.choices;

import java.util.ArrayList;
import java.util.List;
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
import org.longwatch.model.Plan;
import org.longwatch.model.Proof;
import org.longwatch.planner.Outcome;
import org.longwatch.planner.PlanOptions;
import org.longwatch.planner.Planner;
import org.longwatch.planner.Progress;
import org.longwatch.planner.RefusedException;
import org.longwatch.planner.internal.run.PlanningRun;
import org.longwatch.testing.ReferenceCase;
import org.longwatch.testing.Services;
import org.longwatch.topology.internal.Choices;
import org.longwatch.topology.internal.Topology;

/** However a site is started, the estimate is a valid workload, the bound is true, and the optimum is proven. */
class RegimeTest {

    private final PlanningRun run = new PlanningRun(PlanOptions.DEFAULT, Progress.SILENT);

    @ParameterizedTest
    @ValueSource(strings = {"field-1000-mote", "field-4000-mote", "field-10000-mote"})
    void theLastHopAloneBoundsAFieldToFifteenPercent(String name) {
        double bound = new Funnel(choices(name)).bound().lifetime();

        assertEquals(1.075, bound / ReferenceCase.named(name).lifetime(), 0.075 + 1e-9);
    }

    @ParameterizedTest
    @ValueSource(strings = {"field-4000-mote", "field-10000-mote", "building-1000"})
    void theStartIsValidAndBoundsTheSiteToFifteenPercent(String name) {
        Regime regime = Regime.of(choices(name), Optional.empty(), run);

        assertValid(regime.estimate().average());
        assertEquals(
                1.075, regime.bound().lifetime() / ReferenceCase.named(name).lifetime(), 0.075 + 1e-9);
    }

    /** The optimum is 5.5524e8 s, and the estimate leaves a dozen sensors unused. */
    @Test
    void unusedSensorsAreNoFreeRelaysInTheBound() {
        Choices choices = Choices.powered(Topology.of(generated(Shape.BUILDING, 1000, 5), RefusedException::new));

        assertEquals(1.01, Regime.of(choices, Optional.empty(), run).bound().lifetime() / 5.5524e8, 0.01);
    }

    @Test
    void balancingAWideNeckComesNearTheBound() {
        Network network = ReferenceCase.named("field-10000-mote").network();
        network.getSensorDefaults().setRadioRange(40);

        Regime regime = Regime.of(Choices.powered(Topology.of(network, RefusedException::new)), Optional.empty(), run);

        assertValid(regime.estimate().average());
        assertTrue(regime.estimate().lifetime() > 0.9 * regime.bound().lifetime(), regime::describe);
    }

    /** One has many gateways; in the other, data can go round the neck. */
    @ParameterizedTest
    @CsvSource({"GATEWAYS, 4000", "BUILDING, 3000"})
    void theEstimateOfALargeSiteComesWithinTwoPercentOfItsBoundOrOneIfAsked(Shape shape, int sensors) {
        Choices choices = Choices.powered(Topology.of(generated(shape, sensors, 104), RefusedException::new));

        Regime regime = Regime.of(choices, Optional.empty(), run);
        Regime asked = Regime.of(
                choices, Optional.empty(), new PlanningRun(PlanOptions.DEFAULT.withGap(0.01), Progress.SILENT));

        assertTrue(regime.estimate().lifetime() > 0.98 * regime.bound().lifetime(), regime::describe);
        assertTrue(asked.estimate().lifetime() > 0.99 * asked.bound().lifetime(), asked::describe);
    }

    @ParameterizedTest
    @CsvSource({"0, 40", "1e-3, 24"})
    void aFieldWithAWideNeckOrDearSensingIsProven(double sense, double range) {
        Network network = ReferenceCase.named("field-1000-mote").network();
        network.getEnergyModel().setSense(sense);
        network.getSensorDefaults().setRadioRange(range);

        assertTrue(
                Proof.of(plan(network, PlanOptions.DEFAULT, new ArrayList<>())).optimal());
    }

    @ParameterizedTest
    @CsvSource({"FIELD, 100, balanced loads", "GRID, 1000, one tree through the funnel", "GATEWAYS, 400, balanced loads"
    })
    void theListenerHearsHowASiteIsStarted(Shape shape, int sensors, String words) {
        Network network = generated(shape, sensors, 1);
        List<String> heard = new ArrayList<>();

        Plan first = plan(network, PlanOptions.DEFAULT, heard);
        Plan again = plan(network, PlanOptions.DEFAULT.withHint(first), heard);

        assertEquals(
                List.of(words, "the earlier plan"),
                heard.stream().map(regime -> regime.split(";")[0]).toList());
        assertTrue(Proof.of(first).optimal() && Proof.of(again).optimal());
    }

    private static Plan plan(Network network, PlanOptions options, List<String> heard) {
        Progress listener = new Progress() {
            @Override
            public void update(Phase phase, double bestLifetime, double upperBound) {
                // Only the start is of interest.
            }

            @Override
            public void starts(String regime) {
                heard.add(regime);
            }
        };
        return assertInstanceOf(
                        Outcome.Planned.class, Services.one(Planner.class).plan(network, options, listener))
                .plan();
    }

    private static Network generated(Shape shape, int sensors, long seed) {
        return Services.one(Generator.class)
                .generate(Field.DEFAULT
                        .withShape(shape)
                        .with(Parameter.SENSORS, sensors)
                        .withSeed(seed));
    }
}
