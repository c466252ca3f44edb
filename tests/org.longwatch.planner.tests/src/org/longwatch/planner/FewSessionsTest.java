package org.longwatch.planner;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.longwatch.planner.Fixtures.planned;
import static org.longwatch.planner.Fixtures.referenceCase;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.longwatch.analysis.Shape;
import org.longwatch.model.Network;
import org.longwatch.model.Plan;
import org.longwatch.model.Proof;
import org.longwatch.planner.Outcome.Planned;
import org.longwatch.testing.ReferenceCase;

/** Plans that keep a limit on their sessions. */
class FewSessionsTest {

    @ParameterizedTest
    @CsvSource({
        "tsch-15-10s, 4, 0.94",
        "tsch-25-30s, 4, 0.94",
        "tsch-40-10s, 4, 0.94",
        "tsch-40-60s, 4, 0.94",
        "building-120, 12, 0.95",
        "building-1000, 12, 0.95",
        "awake-200, 12, 0.95",
        "mixed-150, 12, 0.95"
    })
    void aFewSessionsLoseLittleAndKeepTheCertificateOfTheBest(String name, int sessions, double share) {
        Planned few = planned(referenceCase(name), most(sessions));
        double best = ReferenceCase.named(name).lifetime();
        assertTrue(few.replay().sessions() <= sessions);
        assertTrue(few.plan().getLifetime() >= share * best, few::message);
        assertEquals(best, few.plan().getCertificate().getUpperBound(), 1e-6 * best);
    }

    @Test
    void twelveSessionsReachNinetyFivePercentOnMeters() {
        Planned few = planned(Fixtures.generated(Shape.METERING, 2000, 7), most(12).withGap(0.01));
        assertTrue(few.replay().sessions() <= 12);
        assertTrue(Proof.of(few.plan()).gap().orElseThrow() < 0.05, few::message);
    }

    @Test
    void everyKindOfNetworkAndMethodKeepsTheLimit() {
        List<Network> networks = new ArrayList<>(Fixtures.plannable(24, 40));
        Stream.of("steered-30", "awake-steered-60", "steer-three", "lora-adr", "tsch-40-10s-stock", "free-links")
                .map(Fixtures::referenceCase)
                .forEach(networks::add);
        for (int at = 0; at < networks.size(); at++) {
            int limit = 1 + at % 3;
            Method method = at % 4 == 3 ? Method.GREEDY : Method.OPTIMAL;
            Planned few = planned(networks.get(at), most(limit).withMethod(method));
            assertTrue(few.replay().sessions() <= limit, networks.get(at)::getName);
        }
    }

    /** Two of the three cameras are always awake, so one session lasts 2/3 of what three do. */
    @Test
    void theWordsSayWhatIsGivenUp() {
        Plan one = planned(referenceCase("awake-triangle"), most(1)).plan();
        assertEquals(1.0 / 3, Proof.of(one).gap().orElseThrow(), 1e-3);
        assertTrue(Proof.of(one).describe().startsWith("keeping to 1 session gives up 33"), Proof.of(one)::describe);
    }

    @Test
    void aLimitThatTheBestPlanKeepsChangesNothing() throws IOException {
        Network network = referenceCase("tsch-15-10s");
        Planned best = planned(network);
        Plan same = planned(network, most(best.replay().sessions())).plan();
        assertEquals(Fixtures.json(best.plan()), Fixtures.json(same));
        assertFalse(same.isSetMostSessions());
    }

    @Test
    void aPlanThatIsGivenComesToTheSameAsOneThatIsMade() throws IOException {
        Network network = referenceCase("mixed-150");
        Outcome reduced = Fixtures.PLANNER.inFewSessions(network, planned(network), most(4), Progress.SILENT);
        assertEquals(
                Fixtures.json(planned(network, most(4)).plan()),
                Fixtures.json(assertInstanceOf(Planned.class, reduced).plan()));
    }

    @Test
    void everyRoundCountsAndTheReserveAndHorizonHold() {
        Network network = referenceCase("tsch-40-10s");
        double horizon = 0.85 * ReferenceCase.named("tsch-40-10s").lifetime();
        Planned few = planned(network, most(9).withRounds(3).withReserve(0.1).withHorizon(horizon));
        assertTrue(few.replay().sessions() <= 9);
        assertEquals(horizon, few.plan().getLifetime());
        assertInstanceOf(Outcome.Refused.class, Fixtures.PLANNER.plan(network, most(2).withRounds(3), Progress.SILENT));
        assertThrows(IllegalArgumentException.class, () -> most(0));
    }

    private static PlanOptions most(int sessions) {
        return PlanOptions.DEFAULT.withSessions(OptionalInt.of(sessions));
    }
}
