package org.longwatch.ui.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.junit.jupiter.api.Test;
import org.longwatch.model.Effective;
import org.longwatch.model.Sensor;
import org.longwatch.ui.internal.editor.NetworkEditor;

class EditingTest extends AtTheWorkbench {

    @Test
    void selectsCopiesNudgesAndDeletes() throws IOException {
        openExample();
        hands().click(at(7, 8));
        hands().holding("Shift_L", () -> hands().click(at(7, 21)));
        awaitValue("shift", List.of("A1", "B1"), this::selectedIds);
        hands().press("Control_L+c");
        hands().move(at(-8, 30));
        hands().press("Control_L+v");
        awaitValue("pasted", List.of("A7", "B7"), this::selectedIds);
        Sensor copy = (Sensor) document().selection().get(0);
        double x = copy.getX();
        assertEquals(-8, x, 0.5);
        hands().press("Right");
        await("nudged", () -> copy.getX() > x);
        hands().press("Delete");
        awaitValue("deleted", 41, () -> network().getSensors().size());
        hands().drag(at(3, 11), at(22, 7));
        awaitValue("marquee", List.of("A1", "A2"), this::selectedIds);
    }

    @Test
    void zoomsAtTheCursorPansAndFits() throws IOException {
        openExample();
        Point fixed = at(20, 30);
        Point other = at(60, 30);
        hands().move(fixed);
        hands().button(4, true);
        hands().button(4, false);
        await("zoomed", () -> at(60, 30).x > other.x + 20);
        assertEquals(fixed.x, at(20, 30).x, 1);
        hands().button(2, true);
        hands().move(new Point(fixed.x + 50, fixed.y));
        hands().button(2, false);
        await("panned", () -> Math.abs(at(20, 30).x - fixed.x - 50) <= 1);
        hands().type("f");
        awaitValue("fitted", other, () -> at(60, 30));
    }

    @Test
    void drawsAWall() throws IOException {
        openExample();
        hands().click(at(-5, 25));
        hands().type("w");
        hands().click(at(-10, 10));
        hands().click(at(-10, 40));
        hands().doubleClick(at(-3, 40));
        awaitValue("walls", 10, () -> network().getWalls().size());
        assertEquals(3, network().getWalls().get(9).getPoints().size());
        assertFalse(editor().controller().busy());
    }

    @Test
    void propertiesSetSeveralAtOnceAndExplainARefusal() throws IOException {
        openExample();
        hands().drag(at(3, 11), at(22, 7));
        awaitWords("2 sensors");
        enter("Battery", "lots\n");
        awaitWords("is \"lots\"");
        enter("Battery", "9 Wh\n");
        awaitValue(
                "both set",
                List.of(true, true, false),
                () -> network().getSensors().stream()
                        .limit(3)
                        .map(Sensor::isSetEnergy)
                        .toList());
        hands().press("Control_L+z");
        await("undone from the view", () -> !page.getActiveEditor().isDirty());
        enter("Radio range", "33");
        hands().click(at(49, 27));
        awaitWords("Base Station gateway");
        assertEquals(33, network().getSensors().get(1).getRadioRange(), "leaving a field sets it");
    }

    @Test
    void theTableEditsSortsAndSharesItsSelection() throws IOException {
        openExample();
        showView("views.nodes");
        Table table = find(Table.class, candidate -> candidate.getColumnCount() > 5);
        Point cell = centre(table, () -> table.getItem(1).getBounds(2));
        // In another cell, or it would count as the first of the double click.
        hands().click(centre(table, () -> table.getItem(1).getBounds(1)));
        awaitValue("on the map", List.of("A1"), this::selectedIds);
        Tree outline = find(Tree.class, tree -> tree.getSelectionCount() == 1);
        assertEquals("A1", ui(() -> outline.getSelection()[0].getText()));
        awaitWords("Sensor A1");

        hands().doubleClick(cell);
        await("a cell editor", () -> display.getFocusControl() instanceof Text);
        hands().type("-40\n");
        awaitValue("edited", -40.0, network().getSensors().get(0)::getX);
        hands().click(new Point(
                cell.x, ui(() -> table.toDisplay(0, table.getItem(0).getBounds().y - 8).y)));
        awaitValue("sorted by x", "A1", () -> table.getItem(0).getText(1));

        showView("views.checks");
        Tree checks = find(
                Tree.class,
                list -> list.getItemCount() == 1 && list.getItem(0).getText().startsWith("Sensor 'A1' is cut off"));
        hands().click(at(49, 27));
        awaitValue("in the table", 1, table::getSelectionCount);
        hands().click(ui(() -> checks.toDisplay(40, 10)));
        awaitValue("from the list", List.of("A1"), this::selectedIds);
    }

    @Test
    void theWizardMakesARandomFieldOfRealDevices() {
        awaitFocus();
        hands().press("Control_L+n");
        awaitDialog("New Network");
        clickButton("A random field");
        enter("Sensors", "60");
        clickButton("Next >");
        choose("Listening:", "polling");
        assertEquals("thread", ui(field(Combo.class, "Protocol:")::getText));
        enter("Poll interval (s):", "10");
        awaitWords("a sensor draws 16.3 µA");
        choose("Device:", "sx1276");
        enter("Spreading factor:", "9");
        choose("Cell:", "cr2032");
        enter("Interval (s):", "10 min");
        clickButton("Finish");
        await("an editor", () -> NetworkEditor.activeIn(page).isPresent());
        assertEquals(
                Collections.nCopies(60, 2673.0),
                network().getSensors().stream().map(Effective::energy).toList());
        assertEquals(0, network().getDevices().get(0).getListening());
        assertEquals(9, network().getRadio().getLora().getSlowest());
        assertEquals(8.0 * 16 / 600, Effective.dataRate(network().getTargets().get(0)));
    }

    @Test
    void laysAndScalesAFloorPlan() throws IOException {
        openExample();
        Path picture = folder.resolve("floor.png");
        ImageLoader loader = new ImageLoader();
        loader.data = new ImageData[] {new ImageData(300, 200, 24, new PaletteData(0xff0000, 0xff00, 0xff))};
        onUi(() -> {
            loader.save(picture.toString(), SWT.IMAGE_PNG);
            editor().sideFiles().dropped(List.of(picture));
        });
        await("laid", () -> network().getFloorPlan() != null);
        double before = network().getFloorPlan().getMetresPerPixel();
        hands().click(at(20, 20));
        hands().click(at(60, 20));
        awaitDialog("Scale the Floor Plan");
        hands().type("328 ft\n");
        awaitDialog("Scale What Is Drawn");
        clickButton("Only the Picture");
        // The points were 40 m apart, and are now 99.97 m.
        await("scaled", () -> Math.abs(network().getFloorPlan().getMetresPerPixel() / before - 2.5) < 0.02);
    }
}
