package org.longwatch.ui.workbench;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.longwatch.testing.Checkout;
import org.longwatch.ui.core.internal.gesture.Tool;
import org.longwatch.ui.map.internal.tiles.Tile;
import org.longwatch.ui.map.internal.tiles.TileSource;
import org.longwatch.ui.map.internal.tiles.TilesPage;

/** Drawing a real site with mouse and keys. */
class DrawingTest extends AtTheWorkbench {
    private static final String SITE = """
            {"format": "longwatch-network/1", "radio": {"bitRate": 250000, "payloadBytes": 32},
             "devices": [{"id": "mote", "voltage": 3, "sleepCurrent": 5e-6, "receiveCurrent": 0.02, "listening": 0.001,
                          "sensitivity": -95, "levels": [{"power": 0, "current": 0.017}]}],
             "sensorDefaults": {"device": "mote", "energy": 21600}, "targetDefaults": {"interval": 10},
             "origin": {"lat": 51.5007, "lon": -0.1246},
             "baseStations": [{"id": "base", "x": 0, "y": 0}],
             "sensors": [{"id": "s1", "x": 30, "y": 0}, {"id": "s2", "x": 0, "y": 40}, {"id": "s3", "x": 0.3, "y": 0}],
             "targets": [{"id": "s1", "sensor": "s1"}, {"id": "s2", "sensor": "s2"}],
             "walls": [{"id": "shed", "points": [[40, -10], [40, 40]]}]}""";

    private void openSite() throws IOException {
        open(write("site.json", SITE));
    }

    private List<Integer> corners() {
        return network().getWalls().stream()
                .map(wall -> wall.getPoints().size())
                .toList();
    }

    /** How much greener than red the map is, off the lines of its grid. */
    private int greenness(double x, double y) {
        Point pixel = editor().map().toControl(at(x, y));
        Image image = new Image(display, 1, 1);
        GC gc = new GC(editor().map());
        gc.copyArea(image, pixel.x, pixel.y);
        gc.dispose();
        ImageData data = image.getImageData();
        image.dispose();
        RGB colour = data.palette.getRGB(data.getPixel(0, 0));
        return colour.green - colour.red;
    }

    @Test
    void backspaceAndDeleteTakeCornersAndNotWalls() throws IOException {
        openSite();
        hands().click(at(40, 5));
        hands().type("w");
        List.of(at(10, 10), at(10, 30), at(20, 30), at(20, 20), at(30, 20)).forEach(hands()::click);
        hands().press("BackSpace");
        hands().press("Return");
        awaitValue("one taken back", List.of(2, 4), this::corners);
        hands().type("v");
        hands().click(at(10, 30));
        hands().press("Delete");
        awaitValue("one removed", List.of(2, 3), this::corners);
        hands().doubleClick(at(40, 30));
        awaitValue("one added", List.of(3, 3), this::corners);
        hands().type("d");
        hands().click(at(40, 0));
        awaitValue("a door", List.of(2, 3, 3), this::corners);
    }

    @Test
    void aSensorMovesWithItsReadingsAndShowsItsSignal() throws IOException {
        openSite();
        hands().click(at(0.3, 0));
        awaitValue("the one on top", List.of("base"), this::selectedIds);
        hands().drag(at(30, 0), at(36, 15));
        await("the sensor moved", () -> Math.abs(network().getSensors().get(0).getY() - 15) < 0.5);
        assertFalse(network().getTargets().get(0).isSetX());
        awaitWords("Own readings");
        await("a strong signal", () -> greenness(33, 13) > 20);
        assertTrue(ui(() -> greenness(43, 13)) < 5, "none behind the wall");
    }

    @Test
    void aSurveyIsDrawnAndTyped() throws IOException {
        openSite();
        await("checked", () -> document().checks().connectivity().isPresent());
        hands().click(at(20, 20));
        hands().type("l");
        hands().drag(at(0, 40), at(30, 0));
        awaitWords("Link from s2 to s1");
        assertTrue(network().isPredictLinks());
        enter("Delivery", "80\n");
        showView("views.survey");
        enter("From", "s1");
        enter("To", "nobody");
        clickButton("Add Link");
        awaitWords("No sensor or base station has the id");
        enter("To", "base");
        clickButton("Add Link");
        Table table = find(Table.class, any -> any.getColumnCount() == 7 && any.getItemCount() == 2);
        awaitValue("its quality", "80% at 0 dBm", () -> table.getItem(0).getText(6));
        hands().doubleClick(centre(table, () -> table.getItem(0).getBounds(3)));
        await("a cell editor", () -> display.getFocusControl() instanceof Text);
        hands().type("10\n");
        awaitValue("too weak", "cannot be used", () -> table.getItem(0).getText(6));
    }

    @Test
    void aPdfIsLaidAndScaledWithTheDrawing() throws IOException {
        openSite();
        onUi(() -> editor().sideFiles().dropped(List.of(Checkout.file("examples/warehouse.pdf"))));
        awaitDialog("Walls from the PDF");
        int before = network().getWalls().size();
        hands().press("End");
        hands().press("Up");
        hands().press("space");
        await("a layer is ticked", button("Take Walls")::isEnabled);
        clickButton("Take Walls");
        awaitValue("the outer walls", before + 5, network().getWalls()::size);
        awaitFocus();
        awaitValue("asked for the scale", Tool.SCALE_FLOOR_PLAN, editor().controller()::tool);
        hands().click(at(0, 20));
        hands().click(at(30, 20));
        awaitDialog("Scale the Floor Plan");
        hands().type("60\n");
        awaitDialog("Scale What Is Drawn");
        clickButton("Scale Them Too");
        await("scaled", () -> Math.abs(network().getSensors().get(0).getX() - 60) < 1);
    }

    @Test
    void tilesComeOnlyFromTheServerThatTheUserSwitchesOn() throws IOException {
        try (TileServer server = new TileServer()) {
            openSite();
            assertTrue(ui(() -> greenness(13, 23)) < 5);
            display.asyncExec(() -> TilesPage.open(window.getShell()));
            clickButton("A server");
            enter("Server:", server.address("tiles"));
            clickButton("Apply and Close");
            awaitWords("Say whom to credit");
            enter("Credit:", "A test");
            clickButton("Apply and Close");
            awaitFocus();
            hands().click(at(20, 20));
            await("tiles", () -> greenness(13, 23) > 50);
            assertTrue(server.requests.contains("/tiles/17/65490/43588.png"), server.requests::toString);
        } finally {
            InstanceScope.INSTANCE.getNode("org.longwatch.ui").remove("tiles.kind");
        }
    }

    @Test
    void tilesAreKeptAndBadOnesRefused() throws IOException {
        Tile tile = new Tile(3, 2, 1);
        TileSource source;
        try (TileServer server = new TileServer()) {
            source = new TileSource.Server(server.address("tiles").replace("{z}", "{zoom}"), "", folder);
            source.read(tile);
            source.read(tile);
            for (String bad : List.of("moved", "text")) {
                assertThrows(
                        IOException.class, () -> new TileSource.Server(server.address(bad), "", folder).read(tile));
            }
            assertEquals(List.of("/tiles/3/2/1.png", "/moved/3/2/1.png", "/text/3/2/1.png"), server.requests);
        }
        try (Stream<Path> cached = Files.list(folder)) {
            cached.forEach(file -> assertTrue(file.toFile().setLastModified(0)));
        }
        assertArrayEquals(TileServer.tile(), source.read(tile).orElseThrow(), "an old tile, with the server gone");
        Files.write(Files.createDirectories(folder.resolve("3/2")).resolve("1.png"), TileServer.tile());
        assertArrayEquals(
                TileServer.tile(), new TileSource.Folder(folder, "").read(tile).orElseThrow());
        assertEquals(Optional.empty(), new TileSource.Folder(folder, "").read(new Tile(3, 2, 2)));
        assertThrows(IllegalArgumentException.class, () -> new TileSource.Server("file:/{z}/{x}/{y}", "", folder));
    }
}
