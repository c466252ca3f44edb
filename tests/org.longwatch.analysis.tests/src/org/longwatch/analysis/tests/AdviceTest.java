package org.longwatch.analysis.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.longwatch.analysis.Advice;
import org.longwatch.analysis.Advice.Suggestion;
import org.longwatch.analysis.Change;
import org.longwatch.analysis.Diagnosis;
import org.longwatch.analysis.Field;
import org.longwatch.analysis.Monitor;
import org.longwatch.analysis.Requirement;
import org.longwatch.model.Durations;
import org.longwatch.model.Effective;
import org.longwatch.model.Explanation;
import org.longwatch.model.Network;
import org.longwatch.planner.Outcome;
import org.longwatch.planner.PlanOptions;
import org.longwatch.testing.Checkout;

class AdviceTest {

    @Test
    void everyPromiseIsKeptByANewPlan() {
        Set<Class<?>> kinds = new HashSet<>();
        for (Network network : Lab.finite(8, 24)) {
            Network untouched = EcoreUtil.copy(network);
            Advice advice = advise(network);
            assertTrue(EcoreUtil.equals(untouched, network));
            assertFalse(advice.suggestions().isEmpty(), network.getName());
            double previous = Double.POSITIVE_INFINITY;
            for (Suggestion suggestion : advice.suggestions()) {
                Lab.assertClose(Lab.lifetime(network, suggestion.change()::applyTo), suggestion.lifetime());
                assertTrue(suggestion.gain() > 0 && suggestion.lifetime() <= previous * (1 + 2e-6));
                previous = suggestion.lifetime();
                kinds.add(suggestion.change().getClass());
            }
            for (Change change : advice.fruitless()) {
                assertTrue(Lab.lifetime(network, change::applyTo) <= advice.lifetime() * (1 + 1e-5));
            }
        }
        assertTrue(kinds.size() >= 5, kinds::toString);
    }

    @Test
    void theYardGainsWhatItsExplanationPromises() throws IOException {
        assertFirstAdviceHolds(Lab.read(Checkout.file("examples/container-yard.json")));
    }

    @Test
    void soDoesTheIntelLab() throws IOException {
        assertFirstAdviceHolds(Lab.read(Checkout.shared("cases/intel-lab.json")));
    }

    @Test
    void whereOneBatteryGainsNothingTheWholeTieIsOffered() {
        Survey survey = new Survey().sensor("roomy", 150, "base").target("other", 1, "roomy");
        for (int i = 0; i < 12; i++) {
            survey.sensor("s" + i, 100, "base").target("t" + i, 1, "s" + i);
        }

        Diagnosis diagnosis = Lab.explain(survey.network());

        assertEquals(12, diagnosis.limiting().size());
        assertEquals(12, diagnosis.targets().size());
        diagnosis.targets().forEach(cost -> Lab.assertClose(1.0 / 12, cost.share()));
        assertEquals(1, diagnosis.advice().suggestions().size());
        Suggestion only = diagnosis.advice().suggestions().get(0);
        assertEquals(12, only.change().describe().sensors().size());
        Lab.assertClose(150, only.lifetime());
        Lab.assertSays("only as a group", Lab.words(diagnosis.explanation()));
    }

    @Test
    void whereTheNextBatteryIsCloseBehindBothAreOffered() {
        Network network = new Survey()
                .sensor("a", 100, "base")
                .sensor("b", 101, "base")
                .sensor("c", 180, "base")
                .target("t", 1, "a")
                .target("u", 1, "b")
                .target("v", 1, "c")
                .network();

        Diagnosis diagnosis = Lab.explain(network);

        Suggestion first = diagnosis.advice().suggestions().get(0);
        assertEquals(new Change.DoubleBatteries(List.of("a", "b")), first.change());
        Lab.assertClose(180, first.lifetime());
        Lab.assertSays("adds only 1 second", Lab.words(diagnosis.explanation()));
    }

    @Test
    void mainsPowerMayEndAllLimits() {
        Advice advice =
                advise(new Survey().sensor("a", 100, "base").target("t", 1, "a").network());

        assertEquals(
                new Change.Batteries(Map.of("a", Effective.MAINS)),
                advice.suggestions().get(0).change());
        assertEquals(Double.POSITIVE_INFINITY, advice.suggestions().get(0).lifetime());
        Lab.assertSays("then lasts for ever", Lab.words(advice.explanation()));
        Lab.assertSays("links are listed", advice.notes().get(0));
    }

    @Test
    void aFlatBatteryIsWorthReplacing() {
        Network network = new Survey()
                .sensor("a", 100, "base")
                .sensor("flat", 0, "base")
                .target("t", 1, "a", "flat")
                .network();

        assertTrue(advise(network).suggestions().stream()
                .anyMatch(one -> one.change().equals(new Change.Batteries(Map.of("flat", 100.0)))));
    }

    @Test
    void aRequiredLifeTakesTheLeastEnergy() {
        // Through the relay a second costs 2 J, and straight from the other watcher 1 J.
        Network network = new Survey()
                .sensor("far", 50, "relay")
                .sensor("relay", 50, "base")
                .sensor("near", 30, "base")
                .target("t", 1, "far", "near")
                .network();

        Requirement requirement = require(network, 200);

        assertFalse(requirement.met());
        Lab.assertClose(80, requirement.lifetime());
        assertEquals(Set.of("near"), requirement.added().keySet());
        assertEquals(120, requirement.added().get("near"), 1e-3);
        assertTrue(require(network, 80).met());
    }

    @Test
    void theRemedyReachesTheRequiredLifeAndNoMore() {
        for (Network network : Lab.finite(8, 24)) {
            double life = 3 * Lab.lifetime(network);
            double reached = Lab.lifetime(
                    network, require(network, life).remedy().orElseThrow().change()::applyTo);

            assertTrue(reached >= life && reached < life * (1 + 1e-5), reached / life + " for " + network.getName());
        }
    }

    @Test
    void aRequiredLifeCanReviveFlatBatteriesButNotMendLinks() {
        Network flat = new Survey().sensor("a", 0, "base").target("t", 1, "a").network();
        Network cutOff = new Survey()
                .sensor("b", 9, "base")
                .sensor("a", 9)
                .target("t", 1, "a")
                .network();

        assertEquals(10, require(flat, 10).added().get("a"), 1e-4);
        assertInstanceOf(
                Outcome.NoPlan.class, Lab.reason(Lab.ANALYST.require(cutOff, 10, PlanOptions.DEFAULT, Monitor.SILENT)));
    }

    @Test
    void aChangeForAnotherNetworkChangesNothing() {
        Network network =
                new Survey().sensor("a", 100, "base").target("t", 1, "a").network();

        assertThrows(
                IllegalArgumentException.class, () -> new Change.DoubleBatteries(List.of("a", "b")).applyTo(network));
        assertEquals(100, network.getSensors().get(0).getEnergy());
    }

    @Test
    void cancellingEndsTheTrials() {
        Impatient monitor = new Impatient(2);

        assertInstanceOf(
                Outcome.Cancelled.class,
                Lab.reason(Lab.ANALYST.advise(Lab.GENERATOR.generate(Field.DEFAULT), PlanOptions.DEFAULT, monitor)));
    }

    private static void assertFirstAdviceHolds(Network network) {
        Diagnosis diagnosis = Lab.explain(network);
        Suggestion first = diagnosis.advice().suggestions().get(0);
        List<Explanation.Section> sections = diagnosis.explanation().sections();
        String promise = sections.get(sections.indexOf(diagnosis.advice().summary()))
                .findings()
                .get(0)
                .text();
        double after = Lab.lifetime(network, first.change()::applyTo);

        Lab.assertSays(first.change().describe().text(), promise);
        Lab.assertSays(Durations.human(after), promise);
        assertTrue(after > 1.1 * diagnosis.lifetime());
    }

    private static Advice advise(Network network) {
        return Lab.found(Lab.ANALYST.advise(network, PlanOptions.DEFAULT, Monitor.SILENT));
    }

    private static Requirement require(Network network, double life) {
        return Lab.found(Lab.ANALYST.require(network, life, PlanOptions.DEFAULT, Monitor.SILENT));
    }
}
