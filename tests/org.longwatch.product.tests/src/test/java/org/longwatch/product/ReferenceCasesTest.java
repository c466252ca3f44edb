package org.longwatch.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A reference case of each kind, through the launcher. The tests of {@code cli} run them all, in one process. */
class ReferenceCasesTest {

    private final Product product = Product.SHARED;

    @ParameterizedTest
    @ValueSource(strings = {"rotation", "building-1000", "lora-adr", "tsch-15-10s", "no-plan-cut-off", "for-ever"})
    void eachGivesItsStatusAndLifetime(String name) throws IOException {
        check(Files.readAllLines(Checkout.CASES.resolve("expected.tsv")).stream()
                .map(line -> line.split("\t"))
                .filter(row -> row[0].equals(name))
                .findAny()
                .orElseThrow());
    }

    @Test
    void theSummaryOfTheIntelLabGivesItsProvenLifetime() {
        Path lab = Checkout.ROOT.resolveSibling("shared/cases/intel-lab.json");
        assumeTrue(Files.exists(lab), lab + " is absent");
        product.run("plan", lab)
                .succeeds()
                .prints("160256451")
                .prints("5.08 years")
                .prints("proven optimal");
    }

    private void check(String[] row) {
        Path network = Checkout.CASES.resolve(row[0] + ".json");
        Path plan = Scratch.folder(row[0]).resolve("plan.json");
        int status = Integer.parseInt(row[1]);
        Result result = product.run("plan", network, "-o", plan).exits(status);
        if (status == 0) {
            double expected = Double.parseDouble(row[2]);
            assertEquals(expected, Json.lifetime(plan), 1e-6 * expected);
            product.run("verify", network, plan).succeeds();
        } else {
            assertFalse(result.err().isBlank(), "a refusal gives its cause");
            assertFalse(Files.exists(plan));
        }
    }
}
