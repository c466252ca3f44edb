package org.longwatch.design.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.longwatch.analysis.Answer;
import org.longwatch.analysis.Monitor;
import org.longwatch.design.Designer;
import org.longwatch.design.Proposal;
import org.longwatch.design.Request;
import org.longwatch.io.ModelFiles;
import org.longwatch.model.Finding;
import org.longwatch.model.Network;
import org.longwatch.model.Survival;
import org.longwatch.planner.Outcome;
import org.longwatch.testing.Checkout;
import org.longwatch.testing.Services;

/** What the tests ask of the designer, and what must hold of any answer. */
final class Designs {
    static final Designer DESIGNER = Services.one(Designer.class);

    private Designs() {}

    static Network read(String name) throws IOException {
        return Services.one(ModelFiles.class).readNetwork(Checkout.file("tests/design-cases/" + name + ".json"));
    }

    static Answer<Proposal> ask(Network network, UnaryOperator<Request> change) {
        return DESIGNER.design(network, change.apply(Request.of(network)), Monitor.SILENT);
    }

    static <T> T found(Answer<T> answer) {
        if (answer instanceof Answer.Missing<T> missing) {
            throw new AssertionError(missing.reason().message());
        }
        return ((Answer.Found<T>) answer).value();
    }

    static <R extends Outcome> R missing(Class<R> kind, Answer<?> answer) {
        return assertInstanceOf(kind, ((Answer.Missing<?>) assertInstanceOf(Answer.Missing.class, answer)).reason());
    }

    /** Plans the proposed network afresh, with and without each node. */
    static Proposal sound(Proposal proposal, double life, Survival loss) {
        double planned = EveryChoice.lifeOf(proposal.network());
        assertTrue(planned >= life * (1 - 1e-6), planned + " s, and not " + life);
        assertEquals(1 / planned, 1 / proposal.lifetime(), 2e-6 / planned);
        assertTrue(EveryChoice.survives(proposal.network(), loss));
        assertEquals(proposal.items().stream().mapToDouble(Proposal.Item::cost).sum(), proposal.cost(), 1e-9);
        assertTrue(proposal.lowerBound() <= proposal.cost());
        return proposal;
    }

    static String words(Proposal proposal) {
        return proposal.explanation().sections().stream()
                .flatMap(section -> section.findings().stream())
                .map(Finding::text)
                .collect(Collectors.joining(" "));
    }

    /** Stops a search once it has reported a cost at or below one, so that no test waits for a clock. */
    static Monitor stoppingAt(double enough) {
        return new Monitor() {
            private volatile boolean reached;

            @Override
            public void update(String task, int done, int total) {
                Matcher cost = Pattern.compile("cost ([\\d,.]+),").matcher(task);
                if (cost.find() && Double.parseDouble(cost.group(1).replace(",", "")) <= enough) {
                    reached = true;
                }
            }

            @Override
            public boolean stopped() {
                return reached;
            }
        };
    }
}
