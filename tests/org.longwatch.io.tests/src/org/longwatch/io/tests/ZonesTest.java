package org.longwatch.io.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.longwatch.io.tests.Samples.assertHas;
import static org.longwatch.io.tests.Samples.assertRefused;
import static org.longwatch.io.tests.Samples.places;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.longwatch.io.ImportOptions;
import org.longwatch.io.Importer;
import org.longwatch.io.ModelFiles;
import org.longwatch.io.Source;
import org.longwatch.io.Source.Content;
import org.longwatch.model.Effective;
import org.longwatch.model.LongwatchFactory;
import org.longwatch.model.Network;
import org.longwatch.model.Origin;
import org.longwatch.model.Point;
import org.longwatch.model.Sensor;
import org.longwatch.model.Target;
import org.longwatch.testing.Checkout;
import org.longwatch.testing.Services;

/** What is to be watched, from lines, polygons and the rooms of drawings; and the columns that nodes keep. */
class ZonesTest {

    private static final ImportOptions RATE = ImportOptions.NONE.withFigure("dataRate", "120");

    private final Importer importer = Services.one(Importer.class);

    @TempDir
    Path folder;

    @Test
    void aLineGetsEvenlySpacedTargetsThatDivideItsDataRate() throws IOException {
        Network network = spread("{'name': 'Fence', 'h': 2}", "LineString", "[[0, 0], [3, 0], [3, 4.5]]", 2);
        assertEquals(
                "Fence-1 0 0; Fence-2 1.875 0; Fence-3 3 0.75; Fence-4 3 2.625; Fence-5 3 4.5",
                places(network.getTargets()));
        assertEquals(
                List.of("24.0 2 Fence"),
                network.getTargets().stream()
                        .map(target -> Effective.dataRate(target) + " " + Effective.h(target) + " " + target.getZone())
                        .distinct()
                        .toList());
        assertEquals(List.of(), network.getWalls());
    }

    @Test
    void aClosedLineHasNoTargetTwiceAndItsOwnRateWins() throws IOException {
        Network network = spread("{'dataRate': 8}", "LineString", "[[0, 0], [2, 0], [2, 2], [0, 2], [0, 0]]", 2);
        assertEquals("line1-1 0 0; line1-2 2 0; line1-3 2 2; line1-4 0 2", places(network.getTargets()));
        assertEquals(2, network.getTargets().get(0).getDataRate());
    }

    @Test
    void aPolygonIsFilledButForItsHole() throws IOException {
        Network network = spread(
                "{'name': 'Yard'}",
                "Polygon",
                "[[[0, 0], [6, 0], [6, 6], [0, 6]], [[2, 2], [4, 2], [4, 4], [2, 4]]]",
                2);
        assertEquals(
                "Yard-1 1 1; Yard-2 3 1; Yard-3 5 1; Yard-4 1 3; Yard-5 5 3; Yard-6 1 5; Yard-7 3 5; Yard-8 5 5",
                places(network.getTargets()));
    }

    @Test
    void aTrackOnTheEarthIsALineToWatch() throws IOException {
        Path track = write(
                "walk.gpx",
                "<gpx><trk><name>Path</name>"
                        + "<trkseg><trkpt lat='0' lon='0'/><trkpt lat='0' lon='0.001'/></trkseg></trk></gpx>");
        Network network = importer.build(
                        List.of(Source.of(track, Content.TARGETS).withTargetsEvery(10)), RATE)
                .network();
        assertEquals(13, network.getTargets().size(), "111 m in 12 steps");
        assertEquals(55.66, network.getTargets().get(12).getX(), 0.01);
    }

    @Test
    void whatCannotBeSpreadIsRefused() throws IOException {
        Source table = Source.of(write("posts.csv", "id,x,y\na,0,0\nb,9,0\n"), Content.TARGETS)
                .withTargetsEvery(2);
        assertRefused(() -> importer.build(List.of(table), RATE), "posts.csv", "no lines or polygons");
        assertHas(
                assertThrows(
                                IllegalArgumentException.class,
                                () -> spread("{'name': 'Fence'}", "LineString", "[[0, 0], [900, 0]]", 1e-9))
                        .getMessage(),
                "100,000 targets",
                "\"Fence\"");
    }

    @Test
    void oneDrawingGivesItsWallsAndItsFence() throws IOException {
        Path drawing = drawing(lines("WALL", 0, 9, 9, 9) + lines("FENCE", 0, 0, 4, 0, 4, 4));
        Network network = importer.build(
                        List.of(
                                Source.of(drawing, Content.TARGETS)
                                        .withSheet("FENCE")
                                        .withTargetsEvery(4),
                                Source.of(drawing, Content.WALLS)),
                        RATE)
                .network();
        assertEquals("line1-1 0 0; line1-2 4 0; line1-3 4 4", places(network.getTargets()));
        assertEquals(1, network.getWalls().size());
    }

    @Test
    void theOfficeHasItsFortyNamedRoomsAndTwoCorridors() throws IOException {
        Network office = rooms(Source.of(Checkout.file("examples/office.dxf"), Content.WALLS));
        List<Target> named = office.getTargets().stream()
                .filter(target -> target.getId().matches("Room [1-4](0[1-9]|10)"))
                .toList();
        assertEquals(List.of(40, 42), List.of(named.size(), office.getTargets().size()));
        assertEquals("Room 101 2.5 2.5; Room 102 8 2.5", places(named.subList(0, 2)));
    }

    /** A hall with a double door to the street, and a toilet off it. The hollow of a wall is no room. */
    @Test
    void thickWallsWithWideAndNarrowDoorsEncloseRooms() throws IOException {
        String shell = lines(
                "WALL", 4, 0, 0, 0, 0, 8, 10, 8, 10, 0, 5.8, 0, 5.8, -0.4, 10.4, -0.4, 10.4, 8.4, -0.4, 8.4, -0.4, -0.4,
                4, -0.4, 4, 0);
        String toilet = lines("WALL", 8.8, 8, 8.8, 6, 9.05, 6) + lines("WALL", 9.75, 6, 10, 6);
        String texts = text("MTEXT", 3, 5, "{\\fArial|b1;K\\U+00FCche}\\P12.5 m2")
                + text("TEXT", 3, 4, "1.02")
                + text("TEXT", 9.2, 7, "WC");
        assertEquals(
                List.of("Küche 1.02", "WC"),
                rooms(Source.of(drawing(shell + toilet + texts), Content.WALLS)).getTargets().stream()
                        .map(Target::getId)
                        .toList());
    }

    @Test
    void theTargetOfABentRoomIsInsideIt() throws IOException {
        Target target = rooms(
                        Source.of(drawing(lines("WALL", 0, 0, 20, 0, 20, 3, 3, 3, 3, 20, 0, 20, 0, 0)), Content.WALLS))
                .getTargets()
                .get(0);
        assertTrue(
                target.getX() > 1 && target.getX() < 2.1 && target.getY() > 1 && target.getY() < 2.1,
                places(List.of(target)));
    }

    @Test
    void wallsThatEncloseNothingSaySo() throws IOException {
        Source open = Source.of(drawing(lines("WALL", 0, 0, 9, 0, 9, 9)), Content.WALLS);
        assertHas(
                assertThrows(IllegalArgumentException.class, () -> rooms(open)).getMessage(), "enclose no room");
    }

    @Test
    void aPdfNeedsItsLinesChosenAndItsScale() throws IOException {
        Source page = Source.of(Checkout.file("examples/warehouse.pdf"), Content.WALLS);
        assertRefused(() -> rooms(page), "choose among", "\"3 pt black\" (5)");
        Source chosen = page.withSheet("3 pt black, 2 pt black, 1.5 pt black");
        assertRefused(() -> rooms(chosen), "scale", "1:100");
        Network network = rooms(chosen.withCoordinates("1:354"));
        DoubleSummaryStatistics east = network.getWalls().stream()
                .flatMap(wall -> wall.getPoints().stream())
                .mapToDouble(Point::getX)
                .summaryStatistics();
        assertEquals(80, east.getMax() - east.getMin(), 0.1, "as its dimension line says");
        assertEquals(
                Set.of("Office", "Cold store"),
                network.getTargets().stream().map(Target::getId).collect(Collectors.toSet()));
    }

    @Test
    void aPdfOnItsSideGivesItsLayerOfWallsAsItIsShown() throws IOException {
        String ink = "/OC /W BDC 10 20 72 144 re S EMC 0 0 m 9 9 l S BT /F 9 Tf 30 90 Td (Lab) Tj ET";
        Path file = write(
                "turned.pdf",
                "%PDF-1.5\n1 0 obj<</Type/Catalog/Pages 2 0 R>>endobj\n"
                        + "2 0 obj<</Type/Pages/Count 1/Kids[3 0 R]>>endobj\n"
                        + "3 0 obj<</Type/Page/Parent 2 0 R/Rotate 90/MediaBox[10 20 210 320]"
                        + "/Contents 4 0 R/Resources<<"
                        + "/Properties<</W<</Type/OCG/Name(A-WALL)>>>>"
                        + "/Font<</F<</Type/Font/Subtype/Type1/BaseFont/Helvetica>>>>>>>>endobj\n"
                        + "4 0 obj<</Length " + ink.length() + ">>stream\n" + ink
                        + "\nendstream endobj\ntrailer<</Root 1 0 R>>\n%%EOF\n");
        Network network = rooms(Source.of(file, Content.WALLS).withCoordinates("1:100"));
        assertEquals(4, network.getWalls().size());
        assertEquals("Lab 2.54 5.786", places(network.getTargets()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"json", "longwatch", "geojson"})
    void keptColumnsAndZonesAreSavedWhole(String extension) throws IOException {
        Source nodes = Source.of(
                        write(
                                "nodes.csv",
                                "id,lat,lon,DevEUI,Key: app,Secret\na,1,1,00A1,\"x: 1\ny\",s\nb,1,1.001,,,s\n"),
                        Content.SENSORS)
                .withColumn("Secret", "");
        Source walls = Source.of(Checkout.file("examples/office.dxf"), Content.WALLS);
        Origin origin = LongwatchFactory.eINSTANCE.createOrigin();
        origin.setLat(1);
        origin.setLon(1);
        Network network = importer.build(List.of(nodes, walls), RATE.withRooms().withOrigin(origin))
                .network();
        assertEquals(
                Arrays.asList("DevEUI: 00A1\nKey app: x: 1 y", null),
                network.getSensors().stream().map(Sensor::getColumns).toList());
        Path file = folder.resolve("site." + extension);
        Services.one(ModelFiles.class).write(network, file);
        assertTrue(EcoreUtil.equals(network, Services.one(ModelFiles.class).readDraft(file)));
    }

    private Network spread(String properties, String type, String coordinates, double every) throws IOException {
        String feature = "{'type': 'Feature', 'properties': " + properties + ", 'geometry': {'type': '" + type
                + "', 'coordinates': " + coordinates + "}}";
        Source layer = Source.of(write("layer.geojson", feature.replace('\'', '"')), Content.TARGETS);
        return importer.build(List.of(layer.withCoordinates("m").withTargetsEvery(every)), RATE)
                .network();
    }

    private Network rooms(Source walls) throws IOException {
        return importer.build(List.of(walls), RATE.withRooms()).network();
    }

    private Path drawing(String entities) throws IOException {
        return write(
                "floor.dxf",
                "0\nSECTION\n2\nHEADER\n9\n$INSUNITS\n70\n6\n0\nENDSEC\n0\nSECTION\n2\nENTITIES\n" + entities
                        + "0\nENDSEC\n0\nEOF\n");
    }

    private static String lines(String layer, double... corners) {
        return IntStream.range(0, corners.length)
                .mapToObj(at -> (at % 2 == 0 ? "10\n" : "20\n") + corners[at] + "\n")
                .collect(Collectors.joining("", "0\nLWPOLYLINE\n8\n" + layer + "\n", ""));
    }

    private static String text(String type, double x, double y, String words) {
        return "0\n" + type + "\n8\nNAMES\n10\n" + x + "\n20\n" + y + "\n1\n" + words + "\n";
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }
}
