package org.longwatch.cli.internal.main;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.longwatch.testing.Checkout;
import org.longwatch.testing.ReferenceCase;

/** The networks with known optima, from their files to verified plans. */
class ReferenceCasesTest {

    static List<ReferenceCase> cases() {
        return ReferenceCase.small();
    }

    @ParameterizedTest
    @MethodSource("cases")
    void everyCaseGivesItsStatusAndLifetime(ReferenceCase known, @TempDir Path folder) throws IOException {
        Path network = Checkout.file("tests/cases/" + known.name() + ".json");
        Path plan = folder.resolve("plan.json");
        Run run = run(known.status(), "plan", network, "-o", plan);
        if (known.status() == 0) {
            assertEquals(known.lifetime(), Desk.files().readPlan(plan).getLifetime(), 1e-6 * known.lifetime());
            run(0, "verify", network, plan);
        } else {
            assertFalse(run.err().isBlank(), "a refusal gives its cause");
            assertFalse(Files.exists(plan));
        }
    }

    private static Run run(int status, Object... arguments) {
        Run run = Run.of(arguments).exits(status);
        assertFalse((run.out() + run.err()).matches("(?s).*(\tat |Exception|WARNING).*"), run::toString);
        return run;
    }
}
