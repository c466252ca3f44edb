package org.longwatch.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.longwatch.model.internal.changes.Edit;
import org.longwatch.model.internal.changes.Edits;
import org.longwatch.model.internal.changes.Journal;
import org.longwatch.model.internal.changes.Readings;
import org.longwatch.model.internal.changes.Step;
import org.longwatch.model.internal.settings.Setting;

class JournalTest {
    private final Network network = LongwatchFactory.eINSTANCE.createNetwork();
    private final Journal journal = new Journal(network);
    private final Sensor sensor = sensor("s");

    @BeforeEach
    void addASensor() {
        journal.apply(Edits.add("Add", List.of(sensor, Readings.make(sensor, "s"))));
    }

    /** A value that is set to what it would be anyway differs from one that is unset. */
    @Test
    void everyFeatureOfEveryPartCanBeSetAndUnsetAndUndone() {
        Deque<EObject> open = new ArrayDeque<>(List.of(network));
        while (!open.isEmpty()) {
            EObject part = open.pop();
            for (EAttribute field : part.eClass().getEAllAttributes()) {
                Object value = field.getEType().getInstanceClass() == String.class ? "text" : field.getDefaultValue();
                undoAndRedo(new Edit("Set", any -> part.eSet(field, value)));
                undoAndRedo(new Edit("Unset", any -> part.eUnset(field)));
            }
            for (EReference holder : part.eClass().getEAllContainments()) {
                EObject child = EcoreUtil.create(holder.getEReferenceType());
                undoAndRedo(new Edit("Unset", any -> part.eUnset(holder)));
                undoAndRedo(new Edit("Set", any -> part.eSet(holder, holder.isMany() ? List.of(child) : child)));
                open.add(child);
            }
        }
        undoAndRedo(Edits.replace("Clear", LongwatchFactory.eINSTANCE.createNetwork()));
    }

    @Test
    void aSensorThatBecomesABaseStationKeepsItsLinksAndLosesItsReadings() {
        Link link = LongwatchFactory.eINSTANCE.createLink();
        link.setFrom("other");
        link.setTo("s");
        undoAndRedo(Edits.add("Add", List.of(sensor("other"), link)));
        undoAndRedo(Edits.makeBase(sensor));
        assertEquals(List.of(link), network.getLinks());
        assertEquals(List.of(), network.getTargets());
        undoAndRedo(Edits.delete(List.copyOf(network.getBaseStations())));
        assertTrue(network.isSetLinks() && network.getLinks().isEmpty());
        assertFalse(network.isSetCoverage());
    }

    @Test
    void anEditThatIsRefusedHalfWayChangesNothing() {
        Network before = EcoreUtil.copy(network);
        Sensor other = sensor("other");
        Edit edit = Edits.set(Setting.K, List.of(sensor), 3)
                .then(Edits.add("Add", List.of(other))::applyTo)
                .then(Edits.rename(other, "s")::applyTo);
        assertThrows(IllegalArgumentException.class, () -> journal.apply(edit));
        assertTrue(EcoreUtil.equals(before, network));
        assertSame(sensor, network.getSensors().get(0));
    }

    @Test
    void aPlanHoldsUnlessMoreThanRemarksHaveChanged() {
        assertTrue(journal.apply(Edits.set(Setting.ID, List.of(sensor), "s")).isEmpty());
        assertFalse(journal.apply(Edits.set(Setting.NOTE, List.of(sensor), "by the door"))
                .affectsPlan());
        assertTrue(journal.apply(Edits.set(Setting.K, List.of(sensor), 2)).affectsPlan());
        Network other = new Edit("Name", copy -> copy.setName("Other")).appliedToCopyOf(network);
        assertFalse(journal.apply(Edits.replace("Reload", other)).affectsPlan());
        other.getSensors().get(0).setK(1);
        assertTrue(journal.apply(Edits.replace("Reload", other)).affectsPlan());
    }

    private void undoAndRedo(Edit edit) {
        Network before = EcoreUtil.copy(network);
        Step step = journal.apply(edit);
        Network after = EcoreUtil.copy(network);
        assertEquals(EcoreUtil.equals(before, after), step.isEmpty());
        step.undo();
        assertTrue(EcoreUtil.equals(before, network));
        step.redo();
        assertTrue(EcoreUtil.equals(after, network));
    }

    private static Sensor sensor(String id) {
        Sensor sensor = LongwatchFactory.eINSTANCE.createSensor();
        sensor.setId(id);
        return sensor;
    }
}
