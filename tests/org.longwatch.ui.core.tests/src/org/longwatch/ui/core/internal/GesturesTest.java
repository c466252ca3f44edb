package org.longwatch.ui.core.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.longwatch.model.NetworkRules;
import org.longwatch.model.internal.changes.SensorGrid;
import org.longwatch.model.internal.geometry.Area;
import org.longwatch.model.internal.geometry.Spot;
import org.longwatch.text.Numbers;
import org.longwatch.ui.core.internal.document.History;
import org.longwatch.ui.core.internal.edit.MapEdits;
import org.longwatch.ui.core.internal.gesture.Grips;
import org.longwatch.ui.core.internal.gesture.MapController;
import org.longwatch.ui.core.internal.gesture.Pointer;
import org.longwatch.ui.core.internal.gesture.Tool;
import org.longwatch.ui.core.internal.scene.Picture;
import org.longwatch.ui.core.internal.scene.Scene;

class GesturesTest {

    private final Bench bench = new Bench(Bench.SITE);
    private final MapController map = bench.map;
    private final History history = bench.document.history();

    private static Pointer shift(Pointer at) {
        return new Pointer(at.x(), at.y(), true, false);
    }

    private static Pointer snap(Pointer at) {
        return new Pointer(at.x(), at.y(), false, true);
    }

    @Test
    void clickShiftAndMarqueeSelect() {
        bench.click(bench.at(5, 0));
        assertEquals(List.of("s1"), bench.selectedIds());
        bench.click(shift(bench.at(8, 0)));
        bench.click(shift(bench.at(20, 3)));
        assertEquals(List.of("s1", "t1", "fence"), bench.selectedIds());
        bench.click(shift(bench.at(5, 0)));
        assertEquals(List.of("t1", "fence"), bench.selectedIds());
        bench.drag(bench.at(-2, 12), bench.at(6, -2));
        assertEquals(List.of("s1", "s2", "base"), bench.selectedIds());
        bench.click(bench.at(15, -8));
        assertEquals(List.of(), bench.selectedIds());
        assertFalse(history.canUndo());
    }

    @Test
    void aDragIsOneStepThatMovesTheWholeSelectionToTidyPlaces() {
        String before = bench.saved();
        bench.document.select(List.of(
                bench.sensor(0), bench.sensor(1), bench.network.getWalls().get(0)));
        bench.drag(bench.at(5, 0), bench.at(7.3, 4));
        assertEquals(7.3, bench.sensor(0).getX(), 0.05);
        assertEquals(14, bench.sensor(1).getY(), 0.05);
        assertEquals(22.3, bench.network.getWalls().get(0).getPoints().get(1).getX(), 0.05);
        assertTrue(Numbers.exact(bench.sensor(0).getX()).length() <= 4);
        history.undo();
        assertEquals(before, bench.saved());
        assertFalse(history.canUndo());
    }

    @Test
    void escapeOrUndoGivesUpADrag() {
        String before = bench.saved();
        for (Runnable interruption : List.<Runnable>of(map::escape, history::undo)) {
            map.press(bench.at(5, 0));
            map.move(bench.at(9, 9));
            assertEquals(9, bench.sensor(0).getY(), 0.05);
            interruption.run();
            map.move(bench.at(3, 3));
            map.release(bench.at(3, 3));
            assertEquals(before, bench.saved());
            assertFalse(history.isSaveNeeded());
        }
    }

    @Test
    void placesOneNodeForADoubleClickAndKeepsItsDefaults() {
        map.use(Tool.SENSOR);
        bench.click(bench.at(12, 12));
        bench.click(bench.at(12, 12));
        assertEquals(List.of("s3"), bench.selectedIds());
        assertEquals(3, bench.network.getSensors().size());
        assertFalse(bench.sensor(2).isSetEnergy());
        map.use(Tool.TARGET);
        bench.click(snap(bench.at(9.4, 15.7)));
        assertEquals(
                new Spot(10, 15),
                bench.document.scene().spot(bench.document.scene().size() - 1));
    }

    @Test
    void aNewNodeGetsWhatTheDefaultsLack() {
        Bench bare = new Bench("{\"format\": \"longwatch-network/1\"}");
        for (Tool tool : List.of(Tool.SENSOR, Tool.TARGET, Tool.BASE_STATION)) {
            bare.map.use(tool);
            bare.click(bare.at(10, 10));
        }
        assertEquals(3, bare.document.scene().size());
        assertEquals(List.of(), NetworkRules.check(bare.network).getChildren());
    }

    @Test
    void dragsRimsAndAHeading() {
        bench.click(bench.at(0, 10));
        bench.drag(bench.at(6, 10), bench.at(9, 10));
        assertEquals(9, bench.sensor(1).getSensingRange(), 0.05);
        bench.drag(bench.at(-12, 10), bench.at(-15, 10));
        assertEquals(15, bench.sensor(1).getRadioRange(), 0.05);
        Spot knob = new Grips(bench.document, map.view()).knob(bench.sensor(1)).orElseThrow();
        bench.drag(bench.at(knob.x(), knob.y()), snap(bench.at(-5, 15.2)));
        assertEquals(315, bench.sensor(1).getHeading());
        assertFalse(bench.sensor(0).isSetSensingRange());
    }

    @Test
    void drawsAWallAndMovesItsCorner() {
        map.use(Tool.WALL);
        for (Pointer corner : List.of(bench.at(0, -5), bench.at(10, -5), bench.at(10, 5), bench.at(10, 5))) {
            bench.click(snap(corner));
        }
        map.finish();
        map.use(Tool.SELECT);
        bench.drag(bench.at(10, 5), snap(bench.at(15, 10)));
        assertEquals(
                List.of(new Spot(0, -5), new Spot(10, -5), new Spot(15, 10)),
                bench.network.getWalls().get(1).getPoints().stream()
                        .map(Spot::of)
                        .toList());
    }

    @Test
    void fillsARectangleInOneStep() {
        map.use(Tool.GRID);
        bench.drag(snap(bench.at(0, 15)), snap(bench.at(15, 20)));
        assertEquals(4 * 2, bench.document.selection().size());
        assertEquals(new Spot(15, 20), bench.document.scene().spot(9));
        history.undo();
        assertEquals(2, bench.network.getSensors().size());
        assertEquals(List.of(), bench.selectedIds());
        assertThrows(IllegalArgumentException.class, () -> new SensorGrid(new Area(0, 0, 1e6, 1e6), 1e-6));
    }

    @Test
    void nudgesInDecimal() {
        bench.set("x", "0.1", bench.sensor(0));
        bench.document.select(List.of(bench.sensor(0)));
        map.zoom(1.5);
        assertEquals(2, map.view().gridStep());
        map.nudge(1, 0);
        assertEquals(0.3, bench.sensor(0).getX());
    }

    @Test
    void scalesAFloorPlanAboutTheFirstPoint() throws IOException {
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        ImageIO.write(
                new java.awt.image.BufferedImage(200, 100, java.awt.image.BufferedImage.TYPE_INT_RGB), "png", png);
        bench.document.execute(MapEdits.layFloorPlan(png.toByteArray(), new Area(0, 0, 20, 10)));
        map.use(Tool.SCALE_FLOOR_PLAN);
        bench.answer = 30;
        bench.click(bench.at(0, 0));
        bench.click(bench.at(10, 0));
        Area area = Picture.areaOf(bench.network.getFloorPlan()).orElseThrow();
        assertEquals(60, area.width(), 0.3);
        assertEquals(0, new Spot(area.west(), area.south()).distanceTo(new Spot(0, 0)), 0.1);
        assertEquals(Tool.SELECT, map.tool());
    }

    @Test
    void refusesPicturesThatAreHugeCutOffOrOfAnotherFormat() {
        byte[] huge = HexFormat.of().parseHex("89504e470d0a1a0a0000000d49484452000075300000753008020000000000000000");
        assertTrue(assertThrows(IllegalArgumentException.class, () -> Picture.of(huge))
                .getMessage()
                .contains("too large"));
        for (byte[] bytes :
                List.of(Arrays.copyOf(huge, 12), "<svg></svg>".getBytes(StandardCharsets.UTF_8), new byte[0])) {
            assertThrows(IllegalArgumentException.class, () -> Picture.of(bytes));
        }
    }

    @Test
    void nodesWithoutPositionsAreShownApartAndGetOneOnlyWhenDragged() {
        Bench survey = new Bench(Bench.SURVEY);
        Scene scene = survey.document.scene();
        assertEquals(
                4,
                IntStream.range(0, scene.size())
                        .mapToObj(scene::spot)
                        .distinct()
                        .count());
        survey.drag(survey.at(scene.x(0), scene.y(0)), survey.at(9, 9));
        assertEquals(9, survey.sensor(0).getX(), 0.2);
        assertEquals(3, survey.document.scene().unplaced());
        assertEquals(scene.spot(1), survey.document.scene().spot(1));
    }
}
