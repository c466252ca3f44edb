package org.longwatch.lp.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.longwatch.io.FileException;
import org.longwatch.io.ModelFiles;
import org.longwatch.lp.NamedProgram;
import org.longwatch.model.Network;
import org.longwatch.planner.Outcome;
import org.longwatch.planner.Planner;
import org.longwatch.testing.Checkout;
import org.longwatch.testing.ReferenceCase;
import org.longwatch.testing.Services;

/** Other solvers read the lifetime LP, and its header turns their optimum into the lifetime. */
class LifetimeFileTest {

    private static final List<String> IDS = List.of("a b", "a_b", "1e5", "* x", "\\ End", "x: y <= 3;", "Küche 東", "$");

    private final Planner planner = Services.one(Planner.class);

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource(Reader.class)
    @Execution(ExecutionMode.CONCURRENT)
    void reachesTheKnownLifetimes(Reader reader) throws IOException, FileException {
        for (ReferenceCase known : ReferenceCase.small()) {
            if (known.status() == 0) {
                assertEquals(known.lifetime(), seconds(known.network(), reader), 1e-6 * known.lifetime(), known.name());
            }
        }
    }

    @ParameterizedTest
    @EnumSource(Reader.class)
    void awkwardIdsChangeNothing(Reader reader) throws IOException, FileException {
        Network network = Services.one(ModelFiles.class).readNetwork(Checkout.file("examples/paper-setting.json"));
        double lifetime = assertInstanceOf(Outcome.Planned.class, planner.plan(network))
                .plan()
                .getLifetime();
        network.setName("Yard\nENDATA\nEnd");
        for (int i = 0; i < network.getSensors().size(); i++) {
            network.getSensors().get(i).setId(i < IDS.size() ? IDS.get(i) : "long".repeat(25) + i);
        }
        network.getTargets().get(0).setId("t,1) (");
        assertEquals(lifetime, seconds(network, reader), 1e-6 * lifetime);
    }

    private double seconds(Network network, Reader reader) throws IOException {
        NamedProgram program = planner.lifetimeProgram(network);
        assertTrue(
                program.comments().stream().anyMatch(line -> line.endsWith("objective * " + program.objectiveUnit())));
        return reader.optimum(program, folder) * program.objectiveUnit();
    }
}
