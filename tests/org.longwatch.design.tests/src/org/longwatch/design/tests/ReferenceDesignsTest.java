package org.longwatch.design.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.longwatch.analysis.Answer;
import org.longwatch.analysis.Monitor;
import org.longwatch.design.Proposal;
import org.longwatch.design.Request;
import org.longwatch.model.Network;
import org.longwatch.planner.Outcome;
import org.longwatch.planner.Verifier;
import org.longwatch.testing.Checkout;
import org.longwatch.testing.Services;

/** Each case meets its row of {@code expected.tsv}. */
class ReferenceDesignsTest {
    /** Their proofs take minutes, so the search is stopped at the reference's cost. */
    private static final Set<String> UNPROVEN = Set.of("yard-60", "yard-200");

    static Stream<Arguments> rows() throws IOException {
        return Files.readAllLines(Checkout.file("tests/design-cases/expected.tsv")).stream()
                .skip(1)
                .map(line -> Arguments.of((Object[]) line.split("\t", -1)));
    }

    @ParameterizedTest
    @MethodSource("rows")
    void meetsItsRow(String name, int exit, String cost, String lowerBound) throws IOException {
        Network network = Designs.read(name);
        Request request = Request.of(network);
        Answer<Proposal> answer = Designs.DESIGNER.design(
                network,
                request.withOptions(request.options().withTimeLimit(600)),
                UNPROVEN.contains(name) ? Designs.stoppingAt(Double.parseDouble(cost)) : Monitor.SILENT);
        if (exit != 0) {
            Designs.missing(Outcome.NoPlan.class, answer);
            return;
        }
        Proposal proposal = Designs.sound(Designs.found(answer), request.life().orElseThrow(), request.survive());
        assertTrue(proposal.cost() <= Double.parseDouble(cost), "costs " + proposal.cost());
        assertTrue(proposal.cost() >= Double.parseDouble(lowerBound), "costs " + proposal.cost());
        assertEquals(UNPROVEN.contains(name), proposal.lowerBound() < proposal.cost());
        assertEquals(UNPROVEN.contains(name), Designs.words(proposal).contains("Not proven cheapest"));
        assertTrue(Services.one(Verifier.class)
                .verify(proposal.network(), proposal.plan())
                .valid());
    }
}
