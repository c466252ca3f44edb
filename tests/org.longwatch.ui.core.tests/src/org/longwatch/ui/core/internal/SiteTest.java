package org.longwatch.ui.core.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.longwatch.model.EnergyPreset;
import org.longwatch.model.Equipment;
import org.longwatch.model.Link;
import org.longwatch.model.Network;
import org.longwatch.model.Target;
import org.longwatch.model.Wall;
import org.longwatch.model.internal.changes.Hardware;
import org.longwatch.model.internal.changes.NodeFactory;
import org.longwatch.model.internal.geometry.Area;
import org.longwatch.model.internal.geometry.Spot;
import org.longwatch.planner.Connectivity;
import org.longwatch.planner.Planner;
import org.longwatch.site.internal.pdf.PdfPages;
import org.longwatch.testing.Checkout;
import org.longwatch.testing.Services;
import org.longwatch.ui.core.internal.edit.MapEdits;
import org.longwatch.ui.core.internal.edit.SurveyEdits;
import org.longwatch.ui.core.internal.gesture.MapController;
import org.longwatch.ui.core.internal.gesture.Pairing;
import org.longwatch.ui.core.internal.gesture.Tool;
import org.longwatch.ui.core.internal.scene.Facing;
import org.longwatch.ui.core.internal.scene.Picture;
import org.longwatch.ui.core.internal.scene.Sight;

/** Drawing a real site: walls, doors, the scale, a survey and the signal. */
class SiteTest {
    private final Bench bench = new Bench(Bench.SITE);
    private final MapController map = bench.map;

    private List<String> walls() {
        return bench.network.getWalls().stream()
                .map(wall -> wall.getPoints().stream()
                        .map(corner -> Math.round(corner.getX()) + "," + Math.round(corner.getY()))
                        .collect(Collectors.joining(" ")))
                .toList();
    }

    private void draw(double... places) {
        map.use(Tool.WALL);
        for (int i = 0; i < places.length; i += 2) {
            bench.click(bench.at(places[i], places[i + 1]));
        }
    }

    @Test
    void backspaceTakesBackCornersAndNeverTheWallBefore() {
        draw(0, -5, 5, -5);
        map.finish();
        draw(10, 5, 15, 5, 15, 9);
        map.delete();
        bench.click(bench.at(15, 1));
        map.finish();
        draw(3, 15);
        IntStream.range(0, 3).forEach(press -> map.delete());
        assertEquals(List.of("20,-10 20,20", "0,-5 5,-5", "10,5 15,5 15,1"), walls());
    }

    @Test
    void cornersAreAddedAndRemoved() {
        bench.click(bench.at(20, 12));
        bench.drag(bench.at(20, 5), bench.at(17, 5));
        map.doubleClick(bench.at(18, 10));
        assertEquals(List.of("20,-10 17,5 18,10 20,20"), walls());
        bench.click(bench.at(17, 5));
        map.delete();
        assertEquals(List.of("20,-10 18,10 20,20"), walls());
        map.delete();
        assertEquals(List.of(), walls());
    }

    @Test
    void wallsSnapToEachOtherAndADoorOpensARoom() {
        bench.network.getWalls().get(0).getPoints().get(1).setX(20.00123);
        draw(19.8, 19.9, 10, 20, 10, 12, 19.9, 20.1);
        map.finish();
        Wall room = bench.network.getWalls().get(1);
        assertEquals(20.00123, room.getPoints().get(0).getX());
        assertEquals(20.00123, room.getPoints().get(3).getX());
        map.use(Tool.SELECT);
        bench.drag(bench.at(20, 20), bench.at(23, 17));
        assertEquals("23,17 10,20 10,12 23,17", walls().get(1));
        bench.document.history().undo();
        map.use(Tool.DOOR);
        bench.drag(bench.at(10, 17), bench.at(11, 14));
        bench.click(bench.at(20, 0.5));
        assertEquals(List.of("20,-10 20,0", "20,1 20,20", "10,14 10,12 20,20 10,20 10,17"), walls());
    }

    @Test
    void aRangeIsDrawnAsFarAsThePlannerLetsItSee() {
        draw(7, -1, 7, 4, 3, 3);
        map.finish();
        Random random = new Random(1);
        List<Spot> outline = new Sight(bench.network, bench.document.scene())
                .outline(0, Facing.of(bench.network.getSensors().get(0)));
        var shape = new java.awt.geom.Path2D.Double();
        shape.moveTo(outline.get(0).x(), outline.get(0).y());
        outline.forEach(corner -> shape.lineTo(corner.x(), corner.y()));
        NodeFactory newcomers = new NodeFactory(bench.network);
        List<Target> probes = Stream.generate(
                        () -> new Spot(5, 0).towards(random.nextDouble(360), random.nextDouble(5.9)))
                .limit(300)
                .map(newcomers::target)
                .toList();
        bench.network.getTargets().addAll(0, probes);
        Connectivity seen = Services.one(Planner.class).connectivity(bench.network);
        List<Boolean> drawn = probes.stream()
                .map(probe -> shape.contains(probe.getX(), probe.getY()))
                .toList();
        assertEquals(
                IntStream.range(0, probes.size())
                        .mapToObj(i -> Arrays.binarySearch(seen.sensorsCovering(i), 0) >= 0)
                        .toList(),
                drawn);
        assertEquals(Set.of(true, false), Set.copyOf(drawn));
    }

    @Test
    void aClickPrefersTheBaseStationToASensorUnderIt() {
        bench.set("x", "0.1", bench.sensor(0));
        bench.click(bench.at(0.1, 0));
        assertEquals(List.of("base"), bench.selectedIds());
    }

    @Test
    void aPageOfAPdfIsScaledWithWhatIsDrawn() throws IOException {
        byte[] pdf = Files.readAllBytes(Checkout.file("examples/warehouse.pdf"));
        assertEquals(1, PdfPages.count(pdf));
        byte[] picture = PdfPages.picture(pdf, 1).png();
        assertEquals(3000 * 702 / 842.0, Picture.of(picture).width(), 10, "the drawing spans 702 of 842 points");
        bench.document.execute(MapEdits.layFloorPlan(picture, new Area(0, 0, 20, 100)));
        double south =
                Picture.areaOf(bench.network.getFloorPlan()).orElseThrow().south();
        bench.answer = 60;
        bench.way = Optional.of(true);
        map.scaleFloorPlanByWidth();
        assertEquals(15, bench.sensor(0).getX());
        assertEquals(south - 3 * south, bench.sensor(0).getY(), 2e-3);
        assertEquals(60, bench.network.getWalls().get(0).getPoints().get(0).getX());
        assertEquals(
                "it is not a whole PDF",
                assertThrows(IllegalArgumentException.class, () -> PdfPages.count(Arrays.copyOf(pdf, 40)))
                        .getMessage());
    }

    @Test
    void theFirstListedLinkLeavesTheOthersToTheRanges() throws InterruptedException {
        bench.set("y", "18", bench.sensor(1));
        bench.runUntil(() -> bench.document.checks().connectivity().isPresent());
        map.use(Tool.LINK);
        bench.drag(bench.at(5, 0), bench.at(0, 0));
        bench.drag(bench.at(0, 18), bench.at(5, 0));
        bench.drag(bench.at(0, 18), bench.at(5, 0));
        assertEquals(
                List.of("s1 base", "s2 s1"),
                bench.network.getLinks().stream()
                        .map(link -> link.getFrom() + " " + link.getTo())
                        .toList());
        assertTrue(bench.network.isPredictLinks());
        assertFalse(bench.network.isSetCoverage());
        map.use(Tool.SELECT);
        bench.click(bench.at(2.5, 0));
        Link clicked = bench.network.getLinks().get(0);
        assertEquals(List.of(clicked), bench.document.selection());
        bench.set("Delivery", "80%", clicked);
        assertEquals(0.8, clicked.getDelivery());
        map.nudge(1, 0);
        SurveyEdits survey = new Pairing(bench.document, bench).edits();
        assertThrows(IllegalArgumentException.class, () -> survey.setEnds(clicked, "s2", "s1"));
        assertThrows(IllegalArgumentException.class, () -> survey.setEnds(clicked, "s9", "s1"));
        map.delete();
        assertEquals(1, bench.network.getLinks().size());
    }

    @Test
    void theFirstListedCoverageKeepsThatWhichRangesGave() throws InterruptedException {
        bench.runUntil(() -> bench.document.checks().connectivity().isPresent());
        bench.way = Optional.of(true);
        map.use(Tool.LINK);
        bench.drag(bench.at(0, 10), bench.at(8, 0));
        assertEquals(
                List.of("s1", "s2"),
                bench.network.getCoverage().stream()
                        .map(pair -> pair.getSensor())
                        .toList());
    }

    @Test
    void theSignalFallsWithDistanceAndWalls() {
        Network network = Bench.read(Bench.DEVICES);
        Planner planner = Services.one(Planner.class);
        Connectivity lossy = planner.connectivity(network);
        network.getWalls().get(0).unsetLoss();
        network.getSensors().get(1).setRadioRange(5);
        Connectivity blocked = planner.connectivity(network);
        assertEquals(-70, lossy.signalAt(0, 0, 0), 1e-9);
        assertEquals(-107, lossy.signalAt(2, 100, 0), 1e-9);
        assertEquals(Double.NEGATIVE_INFINITY, blocked.signalAt(2, 100, 0));
        assertEquals(Double.NEGATIVE_INFINITY, blocked.signalAt(1, 0, 26));
        assertEquals(Double.NaN, planner.connectivity(bench.network).signalAt(0, 1, 1));
    }

    @Test
    void withDevicesANewWallHasAMaterialAndAnIdealRadioSaysWhatItLoses() throws IOException {
        Bench office = new Bench(Files.readString(Checkout.file("tests/faults/opaque-walls.json")));
        Hardware ideal = new Hardware(Equipment.NONE, Optional.of(EnergyPreset.MOTE), 0, 0);
        assertEquals(Optional.empty(), ideal.loss(office.network));

        office.map.use(Tool.WALL);
        office.click(office.at(70, 5));
        office.click(office.at(80, 5));
        office.map.finish();

        Wall drawn = office.network.getWalls().get(33);
        assertEquals(List.of("inner", 5.0), List.of(drawn.getMaterial(), drawn.getLoss()));
        assertTrue(ideal.loss(office.network).orElseThrow().text().contains("1 wall"));
        office.network.getRadio().setLossExponent(3.8);
        assertTrue(ideal.loss(office.network).orElseThrow().text().contains("path loss will be dropped"));
    }

    @Test
    void aPhotoThatIsStoredOnItsSideIsTurnedUpright() throws IOException {
        ByteArrayOutputStream stored = new ByteArrayOutputStream();
        ImageIO.write(new BufferedImage(40, 20, BufferedImage.TYPE_INT_RGB), "jpeg", stored);
        byte[] plain = stored.toByteArray();
        // An EXIF block with one entry, orientation 6, in place of the 18 bytes of JFIF.
        byte[] note = HexFormat.of()
                .parseHex("ffd8ffe100224578696600004d4d002a000000080001011200030000000100060000" + "00000000");
        byte[] photo = ByteBuffer.allocate(note.length + plain.length - 20)
                .put(note)
                .put(plain, 20, plain.length - 20)
                .array();

        assertEquals(new Picture(20, 40), Picture.of(Picture.upright(photo)));
        assertEquals(plain, Picture.upright(plain));
    }
}
