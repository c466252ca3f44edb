package org.longwatch.ui.core.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.ecore.EObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.longwatch.model.Design;
import org.longwatch.model.LongwatchFactory;
import org.longwatch.model.Network;
import org.longwatch.model.Node;
import org.longwatch.model.internal.changes.Edit;
import org.longwatch.model.internal.changes.Edits;
import org.longwatch.model.internal.changes.Excerpt;
import org.longwatch.model.internal.changes.Parts;
import org.longwatch.ui.core.internal.document.Document;
import org.longwatch.ui.core.internal.document.NodeRows;
import org.longwatch.ui.core.internal.document.WordFilter;
import org.longwatch.ui.core.internal.edit.MapEdits;
import org.longwatch.ui.core.internal.edit.PropertyGroup;
import org.longwatch.ui.core.internal.scene.Scene;

class EditsTest {

    private final Bench site = new Bench(Bench.SITE);
    private final Bench survey = new Bench(Bench.SURVEY);

    private List<String> pairs() {
        return Stream.concat(
                        survey.network.getCoverage().stream()
                                .map(pair -> pair.getSensor() + " sees " + pair.getTarget()),
                        survey.network.getLinks().stream().map(link -> link.getFrom() + " to " + link.getTo()))
                .toList();
    }

    @Test
    void renamingASensorFollowsIntoPairsButLeavesATargetOfTheSameId() {
        survey.set("Id", "pump", survey.sensor(0));
        assertEquals(List.of("pump sees a", "b sees a", "pump to base", "b to pump"), pairs());
        survey.document.history().undo();
        assertEquals(List.of("a sees a", "b sees a", "a to base", "b to a"), pairs());
    }

    @Test
    void deletingTakesThePairsAlongAndLeavesTheListsInForce() {
        survey.document.execute(Edits.delete(List.of(survey.sensor(0))));
        assertEquals(List.of("b sees a"), pairs());
        assertTrue(survey.network.isSetLinks());
    }

    @Test
    void anUpgradeGoesWithItsSensor() {
        Design design = LongwatchFactory.eINSTANCE.createDesign();
        for (String id : List.of("a", "roof")) {
            design.getPlaces().add(LongwatchFactory.eINSTANCE.createPlace());
            design.getPlaces().get(design.getPlaces().size() - 1).setId(id);
        }
        survey.document.execute(new Edit("Ask", network -> network.setDesign(design)));
        assertThrows(
                IllegalArgumentException.class,
                () -> Edits.rename(survey.sensor(0), "roof").applyTo(survey.network));
        survey.set("Id", "pump", survey.sensor(0));
        assertEquals("pump", design.getPlaces().get(0).getId());
        survey.document.execute(Edits.delete(List.of(survey.sensor(0))));
        assertEquals(
                List.of("roof"), design.getPlaces().stream().map(Node::getId).toList());
        survey.document.history().undo();
        assertEquals(2, design.getPlaces().size());
    }

    @Test
    void pastingCopiesThePairsAmongTheCopies() {
        Excerpt excerpt = Excerpt.of(survey.network, List.copyOf(survey.network.getSensors()));
        survey.map.paste(Excerpt.read(excerpt.bytes()).orElseThrow(), Optional.empty());
        assertEquals(List.of("a-1", "b-1"), survey.selectedIds());
        assertEquals(List.of("a sees a", "b sees a", "a to base", "b to a", "b-1 to a-1"), pairs());
    }

    @Test
    void pastingElsewhereKeepsEffectiveValuesAndAddsNoPairs() {
        Bench other = new Bench(Bench.SITE.replace("\"energy\": 100", "\"energy\": 7"));
        other.map.paste(Excerpt.of(site.network, List.of(site.sensor(0))), Optional.of(other.at(12, 12)));
        assertEquals(List.of("s3"), other.selectedIds());
        assertEquals(100, other.sensor(2).getEnergy());
        assertEquals(12, other.sensor(2).getY(), 0.05);
        assertFalse(other.sensor(2).isSetRadioRange());
        other.map.paste(Excerpt.of(survey.network, Parts.drawn(survey.network)), Optional.empty());
        assertFalse(other.network.isSetLinks() || other.network.isSetCoverage());
    }

    @ParameterizedTest
    @CsvSource({
        "Battery, 27 kJ, 27000",
        "Battery, 7.5Wh, 27000",
        "Battery, Mains, mains",
        "Battery, 1500 mAh at 3 V, 16200",
        "Idle power, 1 MW, 1000000",
        "Idle power, 30 uW, 3e-5",
        "Sensing range, 250 cm, 2.5",
        "Sensing range, 3 m, 3",
        "Heading, 45°, 45",
        "'Targets at once, k', ALL, all",
        "Enabled, no, no"
    })
    void readsValuesWithUnits(String label, String typed, String shown) {
        site.set(label, typed, site.sensor(0), site.sensor(1));
        assertEquals(shown, site.text(label, site.sensor(1)));
    }

    @ParameterizedTest
    @CsvSource({
        "Battery, '1,500', which mark",
        "Battery, 2500 mAh, needs a voltage",
        "Battery, -1, 0 or more",
        "x, NaN, must be a number",
        "x, 1e999, too large",
        "'Targets at once, k', 1.5, whole",
        "Field of view, 400, 360",
        "Id, base, taken",
        "Id, ' ', needs an id"
    })
    void refusesBadValuesAndChangesNothing(String label, String typed, String reason) {
        String before = site.saved();
        String message = assertThrows(IllegalArgumentException.class, () -> site.set(label, typed, site.sensor(0)))
                .getMessage();
        assertTrue(message.contains(reason), message);
        assertEquals(before, site.saved());
        assertFalse(site.document.history().canUndo());
    }

    @Test
    void emptyingAFieldGoesBackToTheDefault() {
        String before = site.saved();
        site.set("Battery", "5", site.sensor(0));
        site.set("Enabled", "no", site.sensor(0));
        site.set("Latitude", "51.5", site.network);
        assertEquals(51.5, site.network.getOrigin().getLat());
        site.set("Battery", "", site.sensor(0));
        site.set("Enabled", "yes", site.sensor(0));
        site.set("Latitude", "", site.network);
        assertEquals(before, site.saved());
    }

    @Test
    void sortsRowsByNumberWithinIdsAndPutsMissingValuesLast() {
        site.set("Id", "s10", site.sensor(0));
        site.set("Battery", "mains", site.sensor(1));
        NodeRows rows = new NodeRows();
        Function<String, List<String>> sorted = label -> {
            rows.sortBy(PropertyGroup.ofNodes().stream()
                    .filter(column -> column.label().equals(label))
                    .findFirst());
            rows.load(site.document.scene(), WordFilter.EVERYTHING);
            return rows.rows().stream().map(Node::getId).toList();
        };
        assertEquals(List.of("base", "s2", "s10", "t1"), sorted.apply("Id"));
        assertEquals(List.of("s10", "s2", "base", "t1"), sorted.apply("Battery"));
        assertEquals(List.of("s2", "s10", "base", "t1"), sorted.apply("Battery"));
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6})
    void undoAndRedoRetraceAnySequenceOfEdits(long seed) {
        Random random = new Random(seed);
        Document document = survey.document;
        List<String> states = new ArrayList<>(List.of(survey.saved()));
        for (int step = 0; step < 40; step++) {
            Command last = document.history().getUndoCommand();
            List<EObject> some = Parts.drawn(survey.network).stream()
                    .filter(any -> random.nextInt(3) == 0)
                    .toList();
            switch (random.nextInt(6)) {
                case 0 -> document.execute(Edits.delete(some));
                case 1 -> document.execute(MapEdits.move(some, document.scene(), 1, -2));
                case 2 -> document.replace("Replace", Bench.read(random.nextBoolean() ? Bench.SITE : Bench.SURVEY));
                case 3 -> {
                    if (document.scene().size() > 0) {
                        document.execute(Edits.rename(document.scene().node(0), "n" + step));
                    }
                }
                default -> survey.map.paste(Excerpt.of(survey.network, some), Optional.empty());
            }
            if (document.history().getUndoCommand() != last) {
                states.add(survey.saved());
            }
        }
        for (int state = states.size() - 2; state >= 0; state--) {
            document.history().undo();
            assertEquals(states.get(state), survey.saved());
        }
        for (String state : states.subList(1, states.size())) {
            document.history().redo();
            assertEquals(state, survey.saved());
        }
    }

    @Test
    void theTableTurnsToThePageOfASelectedNode() {
        Network network = LongwatchFactory.eINSTANCE.createNetwork();
        for (int i = 0; i < 4500; i++) {
            network.getSensors().add(LongwatchFactory.eINSTANCE.createSensor());
        }
        NodeRows rows = new NodeRows();
        rows.load(new Scene(network), WordFilter.EVERYTHING);
        assertTrue(rows.turnTo(Set.of(network.getSensors().get(4400))));
        assertEquals(" (4,001–4,500 of 4,500)", rows.extent(4500));
        assertFalse(rows.hasPage(1));
        rows.turn(-1);
        assertEquals(network.getSensors().subList(2000, 4000), rows.page());
    }
}
