package org.longwatch.ui.workbench;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.longwatch.model.Network;
import org.longwatch.model.Node;
import org.longwatch.model.Plan;
import org.longwatch.model.Sensor;
import org.longwatch.model.internal.changes.Edit;
import org.longwatch.testing.Checkout;
import org.longwatch.ui.Documents;
import org.longwatch.ui.core.internal.document.Document;
import org.longwatch.ui.core.internal.scene.Viewport;
import org.longwatch.ui.internal.editor.EditorPage;
import org.longwatch.ui.internal.editor.NetworkEditor;

/** What tests of the real workbench share. Each starts with no editor, and must leave no error in the log. */
abstract class AtTheWorkbench extends Driver {
    final IWorkbenchWindow window = PlatformUI.getWorkbench().getWorkbenchWindows()[0];
    final IWorkbenchPage page = window.getActivePage();

    @TempDir
    Path folder;

    private final List<IStatus> errors = new CopyOnWriteArrayList<>();
    private final ILogListener log = (status, bundle) -> {
        if (status.matches(IStatus.ERROR | IStatus.WARNING)) {
            errors.add(status);
        }
    };

    @BeforeEach
    void sitDown() {
        Platform.addLogListener(log);
        ui(() -> {
            page.closeAllEditors(false);
            window.getShell().forceActive();
            return page.showView(IPageLayout.ID_PROP_SHEET);
        });
    }

    @AfterEach
    void standUp() {
        page.closeAllEditors(false);
        while (display.readAndDispatch()) {
            continue;
        }
        Platform.removeLogListener(log);
        assertEquals(List.of(), errors);
    }

    final EditorPage editor() {
        return ui(() -> NetworkEditor.activeIn(page).orElseThrow());
    }

    final Document document() {
        return editor().document();
    }

    final Network network() {
        return document().network();
    }

    /** Opens a copy of the factory floor. */
    final Path openExample() throws IOException {
        return open(Files.copy(Checkout.file("examples/factory-floor.json"), folder.resolve("factory.json")));
    }

    /** Opens a copy of the container yard. */
    final Document openYard() throws IOException {
        open(Files.copy(Checkout.file("examples/container-yard.json"), folder.resolve("yard.json")));
        return document();
    }

    final Path open(Path file) {
        ui(() -> Documents.open(page, file));
        awaitFocus();
        return file;
    }

    final Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    final void awaitFocus() {
        await("the window is active", () -> display.getActiveShell() == window.getShell());
        awaitPaint();
    }

    /** Twice, because the result of one job may start the next. */
    final void awaitJobs() {
        await("no job", Job.getJobManager()::isIdle);
        await("still no job", Job.getJobManager()::isIdle);
    }

    final void showView(String name) {
        ui(() -> page.showView("org.longwatch.ui." + name));
        awaitPaint();
    }

    final Runnable command(String name) {
        return () -> assertDoesNotThrow(
                () -> window.getService(IHandlerService.class).executeCommand("org.longwatch.ui." + name, null));
    }

    /** Plans the network of the active editor. */
    final Plan plan() {
        onUi(document()::startPlanning);
        return awaitPlan();
    }

    final Plan awaitPlan() {
        await("a plan", () -> document().plan().isPresent() && !document().stale());
        return ui(() -> document().plan().orElseThrow().plan());
    }

    final void setX(Node node, double x) {
        onUi(() -> document().execute(new Edit("Move", network -> node.setX(x))));
    }

    final void undo() {
        onUi(document().history()::undo);
    }

    final Sensor sensor(String id) {
        return network().getSensors().stream()
                .filter(sensor -> id.equals(sensor.getId()))
                .findFirst()
                .orElseThrow();
    }

    /** The pixel of the screen that shows a place of the map. */
    final Point at(double x, double y) {
        return ui(() -> {
            Viewport view = editor().controller().view();
            return editor().map().toDisplay((int) Math.round(view.pixelX(x)), (int) Math.round(view.pixelY(y)));
        });
    }

    final List<String> selectedIds() {
        return ui(() -> document().selection().stream()
                .map(node -> ((Node) node).getId())
                .toList());
    }
}
