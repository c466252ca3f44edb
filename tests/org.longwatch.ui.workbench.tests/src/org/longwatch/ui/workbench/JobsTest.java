package org.longwatch.ui.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.longwatch.design.Proposal;
import org.longwatch.design.Quote;
import org.longwatch.model.Durations;
import org.longwatch.model.internal.changes.Parts;
import org.longwatch.model.internal.changes.Zones;
import org.longwatch.testing.Checkout;
import org.longwatch.text.Numbers;
import org.longwatch.ui.core.internal.document.Layer;
import org.longwatch.ui.core.internal.document.OnWatch;
import org.longwatch.ui.core.internal.document.Playback;
import org.longwatch.ui.core.internal.scene.Seen;
import org.longwatch.ui.core.internal.scene.Sight;
import org.longwatch.ui.internal.editor.NetworkEditor;
import org.longwatch.ui.map.internal.charts.CostChart;

/** Three whole jobs, with the mouse and the keys. The first is the walk in docs/workbench.md. */
class JobsTest extends AtTheWorkbench {

    @Test
    void anOfficeFromItsDrawingToABillInUnderThirtyActions() throws IOException {
        startImport("office.dxf", "office-prices.csv");
        pick("Device:", "nrf52840");
        enter("Sensing range:", "6");
        clickButton("Put a target in each room that the walls enclose");
        finishImport("0 sensors, 42 targets");
        clickButton("Design the Network…");
        await("the life has the focus", field(Text.class, "Life")::isFocusControl);
        hands().type("5y");
        pick("Survive", "losing any one node");
        design();
        awaitWords("A plan remains whichever one node is lost");
        Proposal proposal = ui(() -> document().designing().proposal().orElseThrow());
        clickButton("Apply");
        assertTrue(awaitPlan().getLifetime() >= Durations.parse("5y"));
        assertEquals(2, network().getBaseStations().size());
        String report = export(
                "Report, to read or print (.html)",
                "office.html",
                () -> clickButton("Include the explanation and advice, which need further planning"));

        assertTrue(hands().actions() < 30, hands().actions() + " actions");
        assertTrue(report.contains(
                "<td>Total</td><td>" + proposal.items().size() + "</td><td>" + Numbers.money(proposal.cost())));
        assertTrue(report.contains(">Room 410</td>"));

        hands().press("Control_L+z");
        awaitValue(
                "one step",
                0,
                () -> network().getSensors().size()
                        + network().getBaseStations().size());
    }

    @Test
    void aFarmFromItsKmlToTheInstallersTable() throws IOException {
        startImport("farm.kml");
        pick("Device:", "sx1276");
        enter("Interval (s):", "900");
        clickButton("Each sensor reports its own readings, so it is its own target");
        finishImport("60 sensors, 60 targets");
        clickButton("Plan");
        awaitPlan();
        showLayer(Layer.BEST_SIGNAL);
        List<String> rows = export("Installer's table (.csv)", "farm.csv", () -> enter("Plan starts:", "2027-03-01"))
                .lines()
                .toList();
        assertEquals(62, rows.size());
        assertEquals(
                "probe-01,sensor,52.602634,0.902211,sx1276,\"2xaa-alkaline, 2,000 mAh\",barn,14,7,-112,11,2037-02-28,"
                        + "020000000000A100",
                rows.get(2));
    }

    @Test
    void aFenceOfCamerasLeavesNoStretchOverTwoMetresUnseen() {
        awaitFocus();
        hands().press("Control_L+n");
        awaitDialog("New Network");
        clickButton("Next >");
        clickButton("Finish");
        await("an editor", () -> NetworkEditor.activeIn(page).isPresent());
        awaitFocus();
        clickTool(tip -> tip.startsWith("Line"));
        List.of(at(10, 10), at(60, 10), at(60, 40)).forEach(hands()::click);
        hands().press("Return");
        awaitDialog("Spread Targets");
        hands().type("2\n");
        await("targets", () -> network().getTargets().size() > 40);
        awaitFocus();
        clickButton("Design the Network…");
        enter("Life", "2y");
        addPart("Add Gateway", 260);
        addPart("Add Sensor", 120);
        clickButton("Edit");
        enter("Sensing range", "25\n");
        enter("Field of view", "60\n");
        showView("views.design");
        clickButton("Cost against Life");
        CostChart chart =
                find(CostChart.class, any -> document().designing().progress().isEmpty());
        Quote longer = ui(() -> document().designing().quotes().get(5));
        awaitPaint();
        hands().click(ui(() -> chart.toDisplay((int) chart.x(longer), 40)));
        await(
                "its design",
                () -> document().designing().proposal().orElseThrow()
                        == longer.proposal().orElseThrow());
        design();
        clickButton("Apply");
        awaitPlan();
        awaitWords("All is well");
        showLayer(Layer.UNSEEN);
        Playback plan = ui(() -> document().planning().playback().orElseThrow());
        Sight sight = new Sight(plan.shown().network(), plan.scene());
        for (double time : plan.shown().replay().sessionBoundaries()) {
            double gap = new Seen(sight, OnWatch.facing(plan.scene(), Optional.of(plan.at(time))))
                    .longestGap(Zones.outline(network().getZones().get(0)));
            assertTrue(gap <= 2, gap + " m");
        }
    }

    private void startImport(String... examples) {
        awaitFocus();
        openMenus("Alt_L+f");
        hands().press("i");
        awaitDialog("Import Sensors and Targets");
        for (String example : examples) {
            Point add = centre(button("Add Files"));
            hands().chooseFile(() -> hands().click(add), Checkout.file("examples/" + example));
        }
        find(Table.class, files -> files.getItemCount() == examples.length);
        await("the files are read", button("Next")::isEnabled);
        clickButton("Next >");
    }

    private void finishImport(String size) {
        awaitWords(size);
        await("it is built", button("Finish")::isEnabled);
        clickButton("Finish");
        await("an editor", () -> NetworkEditor.activeIn(page).isPresent());
        awaitFocus();
    }

    /** It counts as the two clicks that it takes. */
    private void pick(String label, String item) {
        choose(label, item);
        hands().count(2);
    }

    private void addPart(String button, int price) {
        clickButton(button);
        await(
                "the price is asked for",
                () -> display.getFocusControl() instanceof Text text && text.getParent() instanceof Table);
        hands().type(price + "\n");
        await("priced", () -> Parts.priceList(network()).stream().anyMatch(part -> part.getCost() == price));
    }

    private void design() {
        Optional<Proposal> before = ui(() -> document().designing().proposal());
        clickButton("Design");
        await("a proposal", () -> document().designing().proposal().orElse(null) != before.orElse(null));
    }

    private void showLayer(Layer layer) {
        onUi(() -> document().show(layer, true));
        awaitPaint();
        awaitJobs();
    }

    private String export(String format, String name, Runnable more) throws IOException {
        Path file = folder.resolve(name);
        awaitFocus();
        openMenus("Alt_L+f");
        hands().press("e");
        awaitDialog("Export Results");
        if (!ui(button(format)::getSelection)) {
            clickButton(format);
        }
        enter("File:", file.toString());
        more.run();
        clickButton("Export");
        awaitDialog("Exported");
        clickButton("Close");
        awaitFocus();
        return Files.readString(file);
    }
}
