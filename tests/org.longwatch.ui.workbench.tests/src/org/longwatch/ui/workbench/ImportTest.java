package org.longwatch.ui.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.longwatch.model.Effective;
import org.longwatch.model.Network;
import org.longwatch.model.NetworkRules;
import org.longwatch.model.Sensor;
import org.longwatch.testing.Checkout;
import org.longwatch.ui.DropHandler;
import org.longwatch.ui.core.NetworkDocument;

class ImportTest extends AtTheWorkbench {

    private static final String TITLE = "Import Sensors and Targets";

    private NetworkDocument yard;

    @BeforeEach
    void openTheYard() throws IOException {
        yard = openYard();
    }

    @Test
    void columnsMappedByHandBecomeANewNetworkThatCanBePlanned() throws IOException {
        Path survey =
                write("survey.csv", "Sticker;Along;Across;Colour\n007;0;0;grey\n008;1000;0;\n009;2000;50,5;R&D\n");

        drop(List.of(survey), () -> {
            awaitWords("007\n008\n009");
            choose("Sticker", "id");
            choose("Along", "x");
            choose("Across", "y");
            fill("Along", "cm");
            fill("Across", "cm");
            awaitWords("Columns in use: 3 of 4");
            press("Next");
            press("Make a new network");
            awaitWords("Still needed: a base station.");
            choose("Device:", "Ideal radio: a typical mote");
            fill("Battery:", "2400 mAh");
            awaitWords("cannot be imported yet");
            assertFalse(enabled("Finish"));
            fill("Voltage:", "3");
            fill("Idle power:", "10 µA");
            fill("Radio range:", "50 ft");
            choose("Base station:", "Make one of a sensor");
            fill("That sensor:", "007");
            press("Each sensor reports");
            awaitWords("2 sensors, 2 targets, 1 base station.");
            awaitWords("ignored \"Colour\"");
            press("Finish");
        });

        NetworkDocument made = document();
        assertNotSame(yard, made);
        Sensor far = made.network().getSensors().get(1);
        assertEquals("009", far.getId());
        assertEquals(20, far.getX(), 1e-9);
        assertEquals(0.505, far.getY(), 1e-9);
        assertEquals(25_920, Effective.energy(far), 1e-6);
        assertEquals(3e-5, Effective.idlePower(far), 1e-12);
        plan();
    }

    @Test
    void positionsAndPresetsAreEnoughForAPlan() throws IOException {
        drop(List.of(write("lab.csv", "id,x,y\na,0,0\nb,30,0\nc,0,40\n")), () -> {
            press("Next");
            press("Make a new network");
            choose("Listening:", "always");
            choose("Protocol:", "csma");
            awaitWords("a sensor draws 5.91 mA");
            fill("Interval (s):", "soon");
            awaitWords("cannot be imported yet");
            fill("Interval (s):", "1 min");
            choose("Base station:", "Add one in the middle");
            press("Each sensor reports");
            awaitWords("3 sensors, 3 targets, 1 base station.");
            press("Finish");
        });
        NetworkDocument made = document();
        assertEquals("lab", made.network().getName());
        assertEquals(2000 / 5.915, plan().getLifetime() / 3600, 0.5);
        drop(List.of(write("more.csv", "id,x,y\nd,5,5\n")), () -> {
            press("Next");
            awaitWords("4 sensors, 3 targets, 1 base station.");
            fill("Data rate:", "8");
            press("Each sensor reports");
            awaitWords("4 sensors, 4 targets, 1 base station.");
            press("Finish");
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

        drop(files, () -> {
            press("Next");
            fill("Radio range:", "40");
            awaitWords("The network will have 82 sensors, 21 targets, 1 base station.");
            awaitWords("The files change 1 node whose id is already in the network.");
            press("Finish");
        });

        assertEquals(40, Effective.radioRange(sensor("new")));
        assertEquals(usualRange, Effective.radioRange(sensor("A01")), "the others keep their default");
        assertEquals(56, sensor("mast-west").getX());
        assertEquals(Effective.MAINS, Effective.energy(sensor("mast-west")), "what the file does not say is kept");
        assertEquals(before.getWalls().size(), yard.network().getWalls().size());
        assertEquals(
                List.of("drum", "mast-west", "new"),
                selectedIds().stream().sorted().toList());
        undo();
        assertTrue(EcoreUtil.equals(before, yard.network()));
    }

    @Test
    void latitudesAreProjectedAboutTheOriginOfTheOpenNetwork() throws IOException {
        drop(List.of(write("gps.csv", "id,lat,lon\nnorth,51.8895,4.2712\n")), () -> {
            press("Next");
            press("Finish");
        });

        assertEquals(0, sensor("north").getX(), 1e-3);
        assertEquals(111.265, sensor("north").getY(), 0.01);
    }

    @Test
    void aSurveyOfLinksIsAddedWithAWarning() throws IOException {
        drop(List.of(write("links.csv", "from,to\nA01,A02\nA02,gatehouse\n")), () -> {
            awaitWords("Columns in use: 2 of 2");
            assertEquals("Links", ui(field(Combo.class, "The file lists:")::getText));
            press("Next");
            awaitWords("Listed links will replace the radio ranges");
            press("Finish");
        });

        assertEquals(2, yard.network().getLinks().size());
        assertEquals(81, yard.network().getSensors().size());
    }

    @Test
    void aDrawingAndAnIndoorLayerAreReadOnceTheirCoordinatesAreKnown() {
        int walls = network().getWalls().size();
        drop(
                Stream.of("indoor-metres.geojson", "floor.dxf")
                        .map(Checkout.file("tests/faults")::resolve)
                        .toList(),
                () -> {
                    awaitWords("say that they are metres");
                    assertFalse(enabled("Next"));
                    Combo coordinates = field(Combo.class, "Coordinates:");
                    onUi(() -> {
                        coordinates.setText("m");
                        coordinates.notifyListeners(SWT.DefaultSelection, new Event());
                    });
                    press("Next");
                    press("Finish");
                });

        awaitValue("the walls", walls + 5, () -> network().getWalls().size());
        assertEquals(14.8, sensor("air-02").getX());
    }

    @Test
    void everyFormatOfASurveyMakesANetwork() {
        Map<String, Integer> nodes = Map.of(
                "pins.kml",
                5,
                "pins.kmz",
                4,
                "waypoints.GPX",
                3,
                "plots-utm.dbf plots-utm.prj plots-utm.shp plots-utm.shx",
                3,
                "motes.ods",
                5,
                "gateways.json",
                4,
                "projected.geojson",
                4);
        for (String files : new TreeSet<>(nodes.keySet())) {
            drop(
                    Stream.of(files.split(" "))
                            .map(Checkout.file("tests/faults")::resolve)
                            .toList(),
                    () -> {
                        awaitWords("Columns in use");
                        press("Next");
                        press("Make a new network");
                        awaitWords("Still needed");
                        press("Finish");
                    });
            assertEquals(
                    nodes.get(files),
                    network().getSensors().size() + network().getBaseStations().size(),
                    files);
        }
    }

    @Test
    void aBadValueIsNamedAndNothingChanges() throws IOException {
        drop(List.of(write("bad.csv", "id,x,y\na,1,2\nb,3,north\n")), () -> {
            press("Next");
            awaitWords("bad.csv, line 3");
            assertFalse(enabled("Finish"));
            press("Cancel");
        });

        assertFalse(document().history().canUndo());
    }

    @Test
    void aFileThatCannotBeReadBlocksTheWayUntilItIsRemoved() throws IOException {
        drop(List.of(folder.resolve("absent.csv"), write("good.csv", "id,x,y\na,1,2\n")), () -> {
            awaitWords("no such file");
            assertFalse(enabled("Next"));
            press("Remove");
            press("Next");
            awaitWords("82 sensors");
        });
    }

    @Test
    void theCommandOpensAnEmptyWizardEvenWithNoEditor() {
        ui(() -> page.closeAllEditors(false));

        during(command("transfer.import"), TITLE, () -> {
            assertTrue(enabled("Add Files"));
            assertFalse(enabled("Next"));
            assertFalse(enabled("Finish"));
        });
    }

    private void drop(List<Path> files, Runnable steps) {
        NetworkDocument onto = document();
        during(() -> window.getService(DropHandler.class).dropped(window, onto, files), TITLE, steps);
    }
}
