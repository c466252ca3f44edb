package org.longwatch.analysis.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.longwatch.analysis.Monitor;
import org.longwatch.model.Network;
import org.longwatch.model.SessionLife;
import org.longwatch.planner.Outcome;
import org.longwatch.planner.PlanOptions;
import org.longwatch.planner.Progress;
import org.longwatch.testing.ReferenceCase;

class SessionLivesTest {

    private final ReferenceCase site = ReferenceCase.named("mixed-150");

    @Test
    void eachPointIsWhatItsLimitGivesAndTheLastIsTheBest() {
        List<SessionLife> lives = lives(PlanOptions.DEFAULT);
        assertEquals(
                List.of(1, 2, 4, 12),
                lives.subList(0, 4).stream().map(SessionLife::sessions).toList());
        assertEquals(
                Lab.plan(site.network(), most(4)).getLifetime(), lives.get(2).lifetime());
        assertEquals(site.lifetime(), lives.get(4).lifetime(), 1e-6 * site.lifetime());
        assertEquals("100%", lives.get(4).words().get(2).replace(".0", ""));
    }

    @Test
    void aPlanOfFewSessionsTakesItsPlaceAmongTheSamePoints() {
        List<SessionLife> lives = lives(most(7));
        assertEquals(7, lives.get(3).sessions());
        assertTrue(lives.containsAll(lives(PlanOptions.DEFAULT)), lives::toString);
    }

    private List<SessionLife> lives(PlanOptions options) {
        Network network = site.network();
        Outcome.Planned planned =
                assertInstanceOf(Outcome.Planned.class, Lab.PLANNER.plan(network, options, Progress.SILENT));
        return Lab.found(Lab.ANALYST.sessionLives(
                network, planned.plan(), planned.replay(), PlanOptions.DEFAULT, Monitor.SILENT));
    }

    private static PlanOptions most(int sessions) {
        return PlanOptions.DEFAULT.withSessions(OptionalInt.of(sessions));
    }
}
