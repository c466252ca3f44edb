package org.longwatch.ui.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Scale;
import org.junit.jupiter.api.Test;
import org.longwatch.model.Durations;
import org.longwatch.model.Network;
import org.longwatch.model.Plan;
import org.longwatch.model.Proof;
import org.longwatch.model.Sensor;
import org.longwatch.ui.internal.editor.NetworkEditor;

/** Drawing by hand, from an empty window to a plan that plays. */
class FirstPlanTest extends AtTheWorkbench {

    @Test
    void fromAnEmptyWindowToAProvenPlan() throws Exception {
        awaitFocus();
        hands().press("Control_L+n");
        awaitDialog("New Network");
        clickButton("Next >");
        awaitWords("a sensor draws 20.9 µA");
        enter("Interval (s):", "1");
        clickButton("Finish");
        await("an editor", () -> NetworkEditor.activeIn(page).isPresent());
        awaitFocus();

        clickTool(tip -> tip.startsWith("Base Station"));
        hands().click(at(5, 30));
        hands().type("t");
        hands().click(at(45, 35));
        hands().click(at(75, 25));
        awaitValue(
                "targets that nobody covers",
                2,
                () -> document().checks().remarks().size());

        hands().type("g");
        hands().holding("Control_L", () -> hands().drag(at(20, 10), at(80, 50)));
        awaitDialog("Fill with Sensors");
        hands().press("Return");
        awaitValue("sensors", 7 * 5, () -> network().getSensors().size());
        await("no remarks", () -> document().checks().remarks().isEmpty());
        awaitFocus();

        hands().press("Escape");
        hands().press("Escape");
        hands().drag(at(40, 30), at(38, 24));
        Sensor dragged = network().getSensors().get(2 * 7 + 2);
        await(
                "the drag",
                () -> Math.abs(dragged.getY() - 24) < 0.5
                        && !document().history().isTrying());
        hands().press("Control_L+z");
        awaitValue("undone", 30.0, dragged::getY);
        hands().press("Control_L+Shift_L+z");
        await("redone", () -> dragged.getY() < 25);

        Path file = folder.resolve("walk.json");
        hands().chooseFile(() -> hands().press("Control_L+s"), file);
        await("saved", () -> !page.getActiveEditor().isDirty());
        awaitValue("the title", "walk.json - Longwatch", window.getShell()::getText);
        assertEquals(1, Files.readString(file).split("\"sensingRange\"").length - 1, "defaults stay defaults");
        Network drawn = ui(document()::snapshot);
        awaitFocus();
        hands().press("Control_L+w");
        await("closed", () -> page.getActiveEditor() == null);
        hands().chooseFile(() -> hands().press("Control_L+o"), file);
        await("reopened", () -> NetworkEditor.activeIn(page).isPresent());
        assertTrue(EcoreUtil.equals(drawn, network()));
        awaitFocus();

        clickButton("Plan");
        Plan plan = awaitPlan();
        assertTrue(Proof.of(plan).optimal());
        assertEquals(7, plan.getLifetime() / Durations.parse("1y"), 0.5);
        showView("insight.trust");
        clickButton("Cautious Life");
        find(
                StyledText.class,
                text -> text.getText().contains("With 6 dB more loss and cells that give 80%, the site")
                        && text.getText().contains("The weakest link in use"));

        Scale slider = find(Scale.class, Scale::isEnabled);
        Point middle = centre(slider);
        hands().drag(ui(() -> slider.toDisplay(14, slider.getSize().y / 2)), middle);
        await("scrubbed", () -> Math.abs(document().time() / plan.getLifetime() - 0.5) < 0.05);
        clickTool("Play"::equals);
        await("playing", () -> document().time() > 0.56 * plan.getLifetime());
        clickTool("Pause"::equals);
        await("paused", () -> !document().timeline().playing());
    }
}
