package org.longwatch.ui.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.junit.jupiter.api.Test;
import org.longwatch.testing.Checkout;
import org.longwatch.ui.internal.editor.NetworkEditor;

class FilesTest extends AtTheWorkbench {

    private static void rewrite(Path file, String from, String to) throws IOException {
        Files.writeString(file, Files.readString(file).replace(from, to));
    }

    private void makeDirty() {
        hands().drag(at(7, 8), at(9, 4));
        await(
                "dirty",
                () -> page.getActiveEditor().isDirty() && !document().history().isTrying());
    }

    @Test
    void reloadsAFileThatChangedWhileItHasNoUnsavedWork() throws IOException {
        rewrite(openExample(), "Factory floor", "Works");
        awaitValue("reloaded", "Works", network()::getName);
        assertFalse(ui(() -> page.getActiveEditor().isDirty()));
    }

    @Test
    void asksBeforeEitherVersionIsLost() throws IOException {
        Path file = openExample();
        makeDirty();
        rewrite(file, "Factory floor", "Works");
        awaitWords("has changed on disk, and you have unsaved changes");
        hands().press("Control_L+s");
        awaitDialog("File Changed");
        clickButton("Cancel");
        awaitFocus();
        assertTrue(Files.readString(file).contains("Works"));
        assertEquals("Factory floor", network().getName());
        clickButton("Reload");
        awaitValue("reloaded", "Works", network()::getName);
        assertEquals(7, network().getSensors().get(0).getX());
    }

    @Test
    void neverOverwritesAFileThatBrokeWhileOpen() throws IOException {
        Path file = openExample();
        makeDirty();
        Files.writeString(file, "{\"format\": ");
        hands().press("Control_L+s");
        awaitDialog("File Changed");
        awaitWords("cannot be read, so it is left as it is");
        clickButton("Cancel");
        assertEquals("{\"format\": ", Files.readString(file));
    }

    @Test
    void explainsABrokenFileAndOpensItOnceMended() throws IOException {
        Path file = Files.copy(Checkout.file("examples/factory-floor.json"), folder.resolve("broken.json"));
        rewrite(file, "\"sensorDefaults\": {", "\"sensorDefaults\": {\"radioRnage\": 20, ");
        open(file);
        find(
                Text.class,
                text -> text.getText().contains("line ") && text.getText().contains("radioRange"));
        assertFalse(ui(
                () -> page.getActiveEditor().isDirty() || page.getActiveEditor().isSaveAsAllowed()));
        rewrite(file, "radioRnage", "radioRange");
        await("mended", () -> NetworkEditor.activeIn(page).isPresent());
        awaitWords("Defaults for sensors");
        find(Tree.class, tree -> tree.getItemCount() == 4);
        makeDirty();
        hands().press("Control_L+z");
        await("undone", () -> !page.getActiveEditor().isDirty());
    }

    @Test
    void aDeletedFileCanBeSavedAgain() throws IOException {
        Path file = openExample();
        Files.delete(file);
        awaitWords("has been deleted");
        hands().press("Control_L+s");
        await("written", () -> Files.exists(file) && !page.getActiveEditor().isDirty());
    }

    @Test
    void theOptionsAndTheLastPlanComeBackWithTheSite() throws IOException {
        Path file = openExample();
        enter("Reserve", "20\n");
        double lifetime = plan().getLifetime();
        hands().press("Control_L+s");
        await("saved", () -> !page.getActiveEditor().isDirty());
        awaitJobs();
        ui(() -> page.closeAllEditors(false));
        open(file);
        assertEquals(lifetime, awaitPlan().getLifetime());
        assertEquals("20", ui(field(Text.class, "Reserve")::getText));
        assertFalse(ui(() -> document().planning().optionsChanged()));
        // The old plan is still valid with longer ranges, but is not the plan of this network.
        ui(() -> page.closeAllEditors(false));
        rewrite(file, "\"sensingRange\": 12", "\"sensingRange\": 20");
        open(file);
        awaitJobs();
        assertEquals(Optional.empty(), ui(() -> document().plan()));
    }

    @Test
    void savesAsXmi() throws IOException {
        openExample();
        Path copy = folder.resolve("copy.longwatch");
        openMenus("Alt_L+f");
        hands().chooseFile(() -> hands().type("a"), copy);
        awaitValue("the title", "copy.longwatch - Longwatch", window.getShell()::getText);
        assertTrue(Files.readString(copy).startsWith("<?xml"));
    }

    @Test
    void opensASavedPlanOnlyWhereItIsValid() throws IOException {
        Path file = openExample();
        double lifetime = plan().getLifetime();
        Path saved = folder.resolve("plan.json");
        openMenus("Alt_L+l");
        hands().chooseFile(() -> hands().type("v"), saved);
        await("saved", () -> Files.exists(saved));
        open(Files.copy(file, folder.resolve("twin.json")));
        assertEquals(Optional.empty(), ui(() -> document().plan()));
        onUi(() -> editor().sideFiles().dropped(List.of(saved)));
        await("opened", () -> document().plan().isPresent());
        assertEquals(lifetime, document().plan().orElseThrow().plan().getLifetime());

        enter("Battery", "5\n");
        await("stale", document()::stale);
        onUi(() -> editor().sideFiles().openPlan(saved));
        awaitDialog("Plan Not Opened");
        awaitWords("is not a valid plan for this network");
        clickButton("OK");
    }
}
