package org.longwatch.ui.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.Tree;
import org.junit.jupiter.api.Test;
import org.longwatch.model.Sensor;
import org.longwatch.testing.Checkout;
import org.longwatch.ui.Documents;
import org.longwatch.ui.TableText;
import org.longwatch.ui.core.NetworkDocument;
import org.longwatch.ui.internal.inputs.Memory;
import org.longwatch.ui.product.internal.Manual;

/** What any editor has, and the way out of a network without a plan. */
class EverydayTest extends AtTheWorkbench {

    @Test
    void findsByIdOrNoteAndSelectsAllThatMatch() throws IOException {
        Path file = Files.copy(Checkout.file("examples/factory-floor.json"), folder.resolve("noted.json"));
        Files.writeString(
                file,
                Files.readString(file)
                        .replace("{\"id\": \"C3\",", "{\"id\": \"C3\", \"note\": \"Over the North Door\","));
        open(file);
        showView("views.nodes");
        hands().press("Control_L+f");
        hands().type("door north");
        awaitValue("by its note", List.of("C3"), this::selectedIds);
        hands().press("Control_L+a");
        hands().type("lathe");
        awaitValue("the first", List.of("lathe-1"), this::selectedIds);
        hands().press("Return");
        awaitValue("the next", List.of("lathe-2"), this::selectedIds);
        clickButton("Select All");
        await("all", () -> selectedIds().containsAll(List.of("lathe-1", "lathe-2")));
        assertTrue(ui(editor().map()::isFocusControl));
        assertFalse(ui(() -> page.getActiveEditor().isDirty()));
    }

    @Test
    void duplicatesAndAligns() throws IOException {
        openExample();
        hands().click(at(7, 8));
        hands().press("Control_L+d");
        awaitValue("a copy", List.of("A7"), this::selectedIds);
        Sensor copy = (Sensor) document().selection().get(0);
        double y = copy.getY();
        assertNotEquals(7, copy.getX());
        hands().holding("Shift_L", () -> hands().click(at(7, 21)));
        openMenus("Alt_L+e", "g");
        hands().press("l");
        awaitValue("aligned left", List.of(7.0, y), () -> List.of(copy.getX(), copy.getY()));
    }

    @Test
    void filtersTheTableAndCopiesItAsText() throws IOException {
        openExample();
        showView("views.nodes");
        Table table = find(Table.class, candidate -> candidate.getColumnCount() > 5);
        clickTool("Filter"::equals);
        find(Text.class, text -> "Filter".equals(text.getMessage()) && text.isFocusControl());
        hands().type("base");
        awaitValue("filtered", 1, table::getItemCount);
        hands().click(centre(table, () -> table.getItem(0).getBounds(1)));
        hands().press("Control_L+c");
        await("the selected row", () -> clipboard().matches("(?s)Kind\tId\t.*\nBase station\tgateway\t49\t27\t.*"));
        clickTool("Filter"::equals);
        awaitValue("all again", document().scene().size(), table::getItemCount);
        clickTool("Copy as Text"::equals);
        awaitValue(
                "every row",
                document().scene().size() + 1L,
                () -> clipboard().lines().count());
        assertEquals(
                "'=1+1\t-4.5\ta b",
                TableText.of(Stream.of(List.of("=1+1", "-4.5", "a\n\tb"))).strip());
    }

    @Test
    void reopensARecentFileAndRemembersItsFolder() throws IOException {
        Path file = openExample();
        ui(() -> page.closeAllEditors(false));
        awaitFocus();
        openMenus("Alt_L+f", "t");
        hands().press("1");
        awaitValue("reopened", Optional.of(file), () -> Documents.active(page).flatMap(NetworkDocument::file));
        assertEquals(Optional.of(folder), Memory.lastFolder());
    }

    @Test
    void groupsTheChecksAndMendsThemWithAButton() throws IOException {
        openExample();
        showView("views.checks");
        enter("Radio range", "3\n");
        Tree checks = find(
                Tree.class,
                tree -> Stream.of(tree.getItems())
                        .anyMatch(row -> row.getText().endsWith("sensors have no way to a base station.")));
        assertTrue(ui(() ->
                checks.getItemCount() <= 3 && document().checks().remarks().size() > 30));
        awaitWords("To connect the sensors");
        clickButton("Apply");
        awaitPlan();
    }

    @Test
    void aNarrowEditorKeepsItsTools() throws IOException {
        openExample();
        Point size = ui(window.getShell()::getSize);
        ToolBar tools =
                find(ToolBar.class, bar -> Stream.of(bar.getItems()).anyMatch(item -> "Sensor".equals(item.getText())));
        onUi(() -> window.getShell().setSize(1000, 700));
        try {
            await("all in sight", () -> {
                Rectangle last = tools.getItem(tools.getItemCount() - 1).getBounds();
                return tools.getSize().x < 600
                        && last.x > 0
                        && last.x + last.width <= tools.getSize().x
                        && tools.computeSize(SWT.DEFAULT, SWT.DEFAULT).x <= tools.getSize().x;
            });
        } finally {
            onUi(() -> window.getShell().setSize(size));
        }
        await("labelled again", () -> Stream.of(tools.getItems()).anyMatch(item -> "Sensor".equals(item.getText())));
    }

    @Test
    void theManualIsWholeAndItsLinksLeadSomewhere() throws IOException {
        String text = Files.readString(Manual.write(folder));
        assertTrue(text.contains("<table>") && text.contains("<h2 id=\"the-map\">"));
        List<String> links = Pattern.compile("(?:href|src)=\"([^\"#:]+)[\"#]")
                .matcher(text)
                .results()
                .map(link -> link.group(1))
                .toList();
        assertTrue(links.contains("images/workbench.png"));
        assertEquals(
                List.of(),
                links.stream()
                        .filter(link -> !Files.exists(folder.resolve(link)))
                        .toList());
    }

    private String clipboard() {
        Clipboard clipboard = new Clipboard(display);
        try {
            return Objects.toString(clipboard.getContents(TextTransfer.getInstance()), "");
        } finally {
            clipboard.dispose();
        }
    }
}
