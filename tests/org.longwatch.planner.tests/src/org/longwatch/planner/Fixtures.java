package org.longwatch.planner;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.LongStream;
import org.longwatch.analysis.Field;
import org.longwatch.analysis.Generator;
import org.longwatch.analysis.Parameter;
import org.longwatch.analysis.Shape;
import org.longwatch.io.ModelFiles;
import org.longwatch.model.Network;
import org.longwatch.model.Plan;
import org.longwatch.model.Sensor;
import org.longwatch.planner.Outcome.Planned;
import org.longwatch.testing.RandomNetworks;
import org.longwatch.testing.ReferenceCase;
import org.longwatch.testing.Services;

/** The services, and short ways to get networks and plans. */
final class Fixtures {

    static final Planner PLANNER = Services.one(Planner.class);
    static final Verifier VERIFIER = Services.one(Verifier.class);
    static final ModelFiles FILES = Services.one(ModelFiles.class);

    private Fixtures() {}

    /** The fields of a network, with single quotes. */
    static Network network(String fields) {
        String json = ("{'format': 'longwatch-network/1', " + fields + "}").replace('\'', '"');
        try {
            return FILES.readNetwork(new ByteArrayInputStream(json.getBytes(StandardCharsets.UTF_8)), "test.json");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Network referenceCase(String name) {
        return ReferenceCase.named(name).network();
    }

    static Network generated(Shape shape, int sensors, long seed) {
        return Services.one(Generator.class)
                .generate(Field.DEFAULT
                        .withShape(shape)
                        .with(Parameter.SENSORS, sensors)
                        .withSeed(seed));
    }

    /** Seeded networks that have a plan with an end. */
    static List<Network> plannable(int count, int mostSensors) {
        return LongStream.iterate(0, seed -> seed + 1)
                .mapToObj(seed -> RandomNetworks.network(seed, 3 + (int) (seed * 7 % mostSensors)))
                .filter(network -> {
                    Outcome outcome = PLANNER.plan(network);
                    return !(outcome instanceof Outcome.NoPlan || outcome instanceof Outcome.Unlimited);
                })
                .limit(count)
                .toList();
    }

    static Planned planned(Network network) {
        return planned(network, PlanOptions.DEFAULT);
    }

    /** A plan that the verifier service accepts too. */
    static Planned planned(Network network, PlanOptions options) {
        Outcome outcome = PLANNER.plan(network, options, Progress.SILENT);
        Planned planned = assertInstanceOf(Planned.class, outcome, () -> network.getName() + ": " + outcome.message());
        assertEquals(List.of(), VERIFIER.verify(network, planned.plan()).violations());
        return planned;
    }

    static double lifetime(Network network) {
        return planned(network).plan().getLifetime();
    }

    static Sensor sensor(Network network, String id) {
        return network.getSensors().stream()
                .filter(sensor -> sensor.getId().equals(id))
                .findFirst()
                .orElseThrow();
    }

    static String json(Plan plan) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        FILES.write(plan, bytes, "plan.json");
        return bytes.toString(StandardCharsets.UTF_8);
    }

    static void assertClose(double expected, double actual) {
        assertEquals(expected, actual, 1e-7 * expected);
    }
}
