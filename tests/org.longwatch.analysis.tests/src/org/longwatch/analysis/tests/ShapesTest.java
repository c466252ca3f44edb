package org.longwatch.analysis.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.longwatch.analysis.Field;
import org.longwatch.analysis.Generator;
import org.longwatch.analysis.Parameter;
import org.longwatch.analysis.Shape;
import org.longwatch.model.Network;
import org.longwatch.model.Plan;
import org.longwatch.model.Proof;
import org.longwatch.model.Target;
import org.longwatch.planner.Outcome;
import org.longwatch.planner.PlanOptions;
import org.longwatch.planner.Planner;
import org.longwatch.planner.Progress;
import org.longwatch.testing.Services;

/** Each shape of the generator can be planned. */
class ShapesTest {
    @ParameterizedTest
    @EnumSource(Shape.class)
    void eachShapeIsPlannedToAProofAndTheSameWayTwice(Shape shape) {
        Network network = generate(shape, 200, 1);
        Plan plan = planned(network).plan();
        assertTrue(Proof.of(plan).optimal());
        assertTrue(EcoreUtil.equals(plan, planned(network).plan()));
    }

    @Test
    void aLargeSiteThatSpendsNearlyAllOnSensingIsPlannedToAProof() {
        assertTrue(Proof.of(planned(generate(Shape.CAMERAS, 700, 1)).plan()).optimal());
    }

    @ParameterizedTest
    @ValueSource(longs = {2, 3, 4})
    void tidyingSparesBatteriesAlsoWhereLinksAllButTie(long seed) {
        Network network = generate(Shape.BUILDING, 500, seed);
        long untidy = needlesslyEmpty(planned(network, PlanOptions.DEFAULT.withTidying(false)));
        long tidy = needlesslyEmpty(planned(network));
        assertTrue(tidy < 0.8 * untidy, tidy + " of " + untidy);
    }

    private static long needlesslyEmpty(Outcome.Planned planned) {
        return planned.replay().energy().stream()
                .filter(use -> !use.limiting() && use.left() < 1e-3 * use.energy())
                .count();
    }

    @Test
    void aFigureThatIsSetWinsOverTheShapes() {
        Field field = Field.DEFAULT.withShape(Shape.METERS).with(Parameter.SENSORS, 1000);
        assertEquals(4, field.value(Parameter.BASES));
        Network network = Services.one(Generator.class).generate(field.with(Parameter.BASES, 2));
        assertEquals(2, network.getBaseStations().size());
        assertEquals(
                1000,
                network.getTargets().stream().map(Target::getSensor).distinct().count());
    }

    private static Network generate(Shape shape, int sensors, long seed) {
        return Services.one(Generator.class)
                .generate(Field.DEFAULT
                        .withShape(shape)
                        .with(Parameter.SENSORS, sensors)
                        .withSeed(seed));
    }

    private static Outcome.Planned planned(Network network) {
        return planned(network, PlanOptions.DEFAULT);
    }

    private static Outcome.Planned planned(Network network, PlanOptions options) {
        return assertInstanceOf(
                Outcome.Planned.class, Services.one(Planner.class).plan(network, options, Progress.SILENT));
    }
}
