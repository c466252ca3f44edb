package org.longwatch.ui.transfer.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.widgets.Combo;
import org.junit.jupiter.api.Test;
import org.longwatch.model.Effective;
import org.longwatch.model.Network;
import org.longwatch.model.NetworkRules;
import org.longwatch.model.Node;
import org.longwatch.model.Sensor;
import org.longwatch.ui.Documents;
import org.longwatch.ui.DropHandler;
import org.longwatch.ui.core.NetworkDocument;

class ImportTest extends InWorkbench {

    private static final String TITLE = "Import Sensors and Targets";

    @Test
    void columnsMappedByHandBecomeANewNetworkThatCanBePlanned() throws IOException {
        Path survey =
                write("survey.csv", "Sticker;Along;Across;Colour\n007;0;0;grey\n008;1000;0;\n009;2000;50,5;R&D\n");

        drop(List.of(survey), dialog -> {
            dialog.awaitWords("007\n008\n009");
            dialog.choose("Sticker", "id");
            dialog.choose("Along", "x");
            dialog.choose("Across", "y");
            dialog.type("Along", "cm");
            dialog.type("Across", "cm");
            dialog.awaitWords("Columns in use: 3 of 4");
            dialog.press("Next");
            dialog.press("Make a new network");
            dialog.awaitWords("Still needed: a base station.");
            dialog.choose("Device:", "Ideal radio: a typical mote");
            dialog.type("Battery:", "2400 mAh");
            dialog.awaitWords("cannot be imported yet");
            assertFalse(dialog.button("Finish").isEnabled());
            dialog.type("Voltage:", "3");
            dialog.type("Idle power:", "10 µA");
            dialog.type("Radio range:", "50 ft");
            dialog.choose("Base station:", "Make one of a sensor");
            dialog.type("That sensor:", "007");
            dialog.press("Each sensor reports");
            dialog.awaitWords("2 sensors, 2 targets, 1 base station.");
            dialog.awaitWords("ignored \"Colour\"");
            dialog.press("Finish");
        });

        NetworkDocument made = Documents.active(window.getActivePage()).orElseThrow();
        assertNotSame(yard, made);
        Sensor far = made.network().getSensors().get(1);
        assertEquals("009", far.getId());
        assertEquals(20, far.getX(), 1e-9);
        assertEquals(0.505, far.getY(), 1e-9);
        assertEquals(25_920, Effective.energy(far), 1e-6);
        assertEquals(3e-5, Effective.idlePower(far), 1e-12);
        made.startPlanning();
        Dialog.until(() -> made.plan().isPresent(), () -> "The imported network gets no plan");
    }

    @Test
    void positionsAndPresetsAreEnoughForAPlan() throws IOException {
        drop(List.of(write("lab.csv", "id,x,y\na,0,0\nb,30,0\nc,0,40\n")), dialog -> {
            dialog.press("Next");
            dialog.press("Make a new network");
            dialog.choose("Listening:", "always");
            dialog.choose("Protocol:", "csma");
            dialog.awaitWords("a sensor draws 5.91 mA");
            dialog.type("Interval (s):", "soon");
            dialog.awaitWords("cannot be imported yet");
            dialog.type("Interval (s):", "1 min");
            dialog.choose("Base station:", "Add one in the middle");
            dialog.press("Each sensor reports");
            dialog.awaitWords("3 sensors, 3 targets, 1 base station.");
            dialog.press("Finish");
        });
        NetworkDocument made = Documents.active(window.getActivePage()).orElseThrow();
        assertEquals("lab", made.network().getName());
        made.startPlanning();
        Dialog.until(() -> made.plan().isPresent(), () -> "The imported network gets no plan");
        assertEquals(2000 / 5.915, made.plan().orElseThrow().plan().getLifetime() / 3600, 0.5);
        drop(made, List.of(write("more.csv", "id,x,y\nd,5,5\n")), dialog -> {
            dialog.press("Next");
            dialog.awaitWords("4 sensors, 3 targets, 1 base station.");
            dialog.type("Data rate:", "8");
            dialog.press("Each sensor reports");
            dialog.awaitWords("4 sensors, 4 targets, 1 base station.");
            dialog.press("Finish");
        });
        assertEquals(List.of(), NetworkRules.check(made.network()).getChildren());
        assertEquals(
                List.of(256.0 / 60, 256.0 / 60, 256.0 / 60, 8.0),
                made.network().getTargets().stream().map(Effective::dataRate).toList());
    }

    @Test
    void droppedFilesAreAddedInOneStepThatCanBeUndone() throws IOException {
        Network before = EcoreUtil.copy(yard.network());
        double usualRange = Effective.radioRange(sensor("A01"));
        List<Path> files = List.of(
                write("more.csv", "id,x,y\nnew,30,30\nmast-west,56,57\n"),
                write("targets.csv", "id,x,y\ndrum,31,31\n"));

        drop(files, dialog -> {
            dialog.press("Next");
            dialog.type("Radio range:", "40");
            dialog.awaitWords("The network will have 82 sensors, 21 targets, 1 base station.");
            dialog.awaitWords("The files change 1 node whose id is already in the network.");
            dialog.press("Finish");
        });

        assertEquals(40, Effective.radioRange(sensor("new")));
        assertEquals(usualRange, Effective.radioRange(sensor("A01")), "the others keep their default");
        assertEquals(56, sensor("mast-west").getX());
        assertEquals(Effective.MAINS, Effective.energy(sensor("mast-west")), "what the file does not say is kept");
        assertEquals(before.getWalls().size(), yard.network().getWalls().size());
        assertEquals(
                List.of("drum", "mast-west", "new"),
                yard.selection().stream()
                        .map(node -> ((Node) node).getId())
                        .sorted()
                        .toList());
        yard.editingDomain().getCommandStack().undo();
        assertTrue(EcoreUtil.equals(before, yard.network()));
    }

    @Test
    void latitudesAreProjectedAboutTheOriginOfTheOpenNetwork() throws IOException {
        drop(List.of(write("gps.csv", "id,lat,lon\nnorth,51.8895,4.2712\n")), dialog -> {
            dialog.press("Next");
            dialog.press("Finish");
        });

        assertEquals(0, sensor("north").getX(), 1e-3);
        assertEquals(111.265, sensor("north").getY(), 0.01);
    }

    @Test
    void aSurveyOfLinksIsAddedWithAWarning() throws IOException {
        drop(List.of(write("links.csv", "from,to\nA01,A02\nA02,gatehouse\n")), dialog -> {
            dialog.awaitWords("Columns in use: 2 of 2");
            assertEquals("Links", dialog.after("The file lists:", Combo.class).getText());
            dialog.press("Next");
            dialog.awaitWords("Listed links will replace the radio ranges");
            dialog.press("Finish");
        });

        assertEquals(2, yard.network().getLinks().size());
        assertEquals(81, yard.network().getSensors().size());
    }

    @Test
    void aBadValueIsNamedAndNothingChanges() throws IOException {
        drop(List.of(write("bad.csv", "id,x,y\na,1,2\nb,3,north\n")), dialog -> {
            dialog.press("Next");
            dialog.awaitWords("bad.csv, line 3");
            assertFalse(dialog.button("Finish").isEnabled());
            dialog.press("Cancel");
        });

        assertFalse(yard.editingDomain().getCommandStack().canUndo());
    }

    @Test
    void aFileThatCannotBeReadBlocksTheWayUntilItIsRemoved() throws IOException {
        drop(List.of(folder.resolve("absent.csv"), write("good.csv", "id,x,y\na,1,2\n")), dialog -> {
            dialog.awaitWords("no such file");
            assertFalse(dialog.button("Next").isEnabled());
            dialog.press("Remove");
            dialog.press("Next");
            dialog.awaitWords("82 sensors");
        });
    }

    @Test
    void theCommandOpensAnEmptyWizardEvenWithNoEditor() {
        window.getActivePage().closeAllEditors(false);

        Dialog.during(command("import"), TITLE, dialog -> {
            assertTrue(dialog.button("Add Files").isEnabled());
            assertFalse(dialog.button("Next").isEnabled());
            assertFalse(dialog.button("Finish").isEnabled());
        });
    }

    private void drop(List<Path> files, Consumer<Dialog> steps) {
        drop(yard, files, steps);
    }

    private void drop(NetworkDocument onto, List<Path> files, Consumer<Dialog> steps) {
        Dialog.during(() -> window.getService(DropHandler.class).dropped(window, onto, files), TITLE, steps);
    }

    private Sensor sensor(String id) {
        return yard.network().getSensors().stream()
                .filter(sensor -> sensor.getId().equals(id))
                .findFirst()
                .orElseThrow();
    }
}
