package org.longwatch.ui.core.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.longwatch.design.Designer;
import org.longwatch.design.Proposal;
import org.longwatch.design.Proposal.Item;
import org.longwatch.model.Network;
import org.longwatch.model.NetworkRules;
import org.longwatch.model.Part;
import org.longwatch.model.Place;
import org.longwatch.model.Survival;
import org.longwatch.model.internal.changes.Edits;
import org.longwatch.model.internal.changes.Parts;
import org.longwatch.model.internal.changes.Purchases;
import org.longwatch.model.internal.geometry.Spot;
import org.longwatch.planner.Outcome;
import org.longwatch.testing.Services;
import org.longwatch.ui.core.internal.document.DocumentDesigner;
import org.longwatch.ui.core.internal.edit.DesignEdits;
import org.longwatch.ui.core.internal.gesture.Tool;

/** A design in a document: its request, its proposal, and asking again. */
class DesigningTest {

    /** A watcher draws 1 W, so a small battery lasts 100 s and a large one 300. */
    private static final String SITE = """
            {"format": "longwatch-network/1", "energyModel": {"sense": 1},
             "sensorDefaults": {"energy": 100, "sensingRange": 6, "radioRange": 30}, "targetDefaults": {"dataRate": 1},
             "targets": [{"id": "t1", "x": 0, "y": 0}, {"id": "t2", "x": 20, "y": 10}],
             "design": {"life": 90, "parts": [{"id": "small", "cost": 10, "sensor": {}},
               {"id": "large", "cost": 15, "sensor": {"energy": 300}},
               {"id": "gateway", "cost": 100, "baseStation": {}}]}}
            """;

    private final Bench bench = new Bench(SITE);
    private final Network network = bench.network;
    private final DocumentDesigner designing = bench.document.designing();

    @Test
    void aProposalIsAppliedAsOneStepThatUndoTakesBack() throws InterruptedException {
        String before = bench.saved();
        assertTrue(designing.isCalledFor());
        assertEquals(120, design(OptionalDouble.empty()).cost());
        assertEquals(before, bench.saved());
        designing.apply();
        bench.runUntil(() -> bench.document.plan().isPresent());
        assertEquals(100, bench.document.plan().orElseThrow().plan().getLifetime(), 1e-6);
        assertEquals(120, Purchases.of(network).cost());
        assertEquals(List.of(), designing.pending());
        bench.document.history().undo();
        assertEquals(before, bench.saved());
        assertTrue(designing.isFresh());
        assertEquals(3, designing.pending().size());
    }

    @Test
    void theNextDesignKeepsWhatIsPinnedAndAvoidsWhatIsForbidden() throws InterruptedException {
        Proposal first = design(OptionalDouble.empty());
        Item gateway = first.byPart().get("gateway").get(0);
        Spot shunned = Spot.of(first.network().getSensors().get(0));
        designing.pin(gateway);
        bench.click(bench.at(shunned.x(), shunned.y()));
        designing.forbid(designing.chosen().orElseThrow());
        assertFalse(designing.isFresh());
        assertEquals(1, designing.pending().size());

        Proposal second = design(OptionalDouble.empty());
        assertEquals(
                List.of(20.0, 120.0),
                List.of(second.cost(), Purchases.of(second.network()).cost()));
        assertEquals(gateway.place(), second.network().getBaseStations().get(0).getId());
        assertTrue(second.network().getSensors().stream()
                .noneMatch(sensor -> Spot.of(sensor).equals(shunned)));
        assertEquals(300, design(OptionalDouble.of(130)).lifetime(), 1e-3, "the budget covers what is pinned");
        assertThrows(IllegalArgumentException.class, () -> designing.request(OptionalDouble.of(99)));
    }

    @Test
    void livesAroundTheOneThatIsAskedForArePriced() throws InterruptedException {
        designing.compare(Services.one(Designer.class), designing.request(OptionalDouble.empty()), 90);
        bench.runUntil(() -> designing.progress().isEmpty());
        assertEquals(
                List.of(120.0, 120.0, 120.0, 120.0, 130.0, 130.0, 130.0, 130.0),
                designing.quotes().stream()
                        .map(quote -> quote.proposal().orElseThrow().cost())
                        .toList());
        assertEquals(120, designing.proposal().orElseThrow().cost());
    }

    @Test
    void placesAndPartsAreEditedLikeNodes() throws InterruptedException {
        bench.map.use(Tool.PLACE);
        bench.click(bench.at(3, 3));
        bench.map.use(Tool.SELECT);
        bench.drag(bench.at(3, 3), bench.at(10, 5));
        Place place = Parts.places(network).get(0);
        assertEquals(10, place.getX(), 0.1);
        bench.set("Parts", "large; gateway", place);
        assertThrows(IllegalArgumentException.class, () -> bench.set("Parts", "huge", place));
        Part large = Parts.priceList(network).get(1);
        bench.set("Id", "huge", large);
        bench.set("Battery", "1 kJ", large);
        assertEquals(List.of("1000", "6"), List.of(bench.text("Battery", large), bench.text("Sensing range", large)));
        assertFalse(large.getSensor().isSetSensingRange());
        bench.document.execute(Edits.delete(List.of(Parts.priceList(network).get(2))));
        assertEquals("huge", bench.text("Parts", place));
        assertEquals(List.of(), NetworkRules.check(network).getChildren());

        designing.design(Services.one(Designer.class), designing.request(OptionalDouble.empty()));
        bench.runUntil(() -> designing.progress().isEmpty());
        assertInstanceOf(Outcome.NoPlan.class, designing.setback().orElseThrow());
    }

    @Test
    void editingTheRequestLeavesAPlanFresh() throws InterruptedException {
        design(OptionalDouble.empty());
        designing.apply();
        bench.runUntil(() -> bench.document.plan().isPresent());
        bench.set("Price", "11", Parts.priceList(network).get(0));
        bench.document.execute(DesignEdits.ask(OptionalDouble.of(5), Survival.ANY));
        assertFalse(bench.document.stale());
    }

    private Proposal design(OptionalDouble budget) throws InterruptedException {
        designing.design(Services.one(Designer.class), designing.request(budget));
        bench.runUntil(() -> designing.progress().isEmpty());
        return designing.proposal().orElseThrow();
    }
}
