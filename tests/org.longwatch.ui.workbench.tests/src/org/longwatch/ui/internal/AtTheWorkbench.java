package org.longwatch.ui.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.util.Geometry;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.longwatch.model.Network;
import org.longwatch.model.Node;
import org.longwatch.testing.Checkout;
import org.longwatch.ui.Documents;
import org.longwatch.ui.core.internal.document.Document;
import org.longwatch.ui.core.internal.scene.Viewport;
import org.longwatch.ui.internal.editor.EditorPage;
import org.longwatch.ui.internal.editor.NetworkEditor;

/** What tests of the real workbench share. Each starts with no editor, and must leave no error in the log. */
@ExtendWith(OffUiThread.class)
abstract class AtTheWorkbench {

    private static final long PATIENCE_SECONDS = 20;

    final Display display = PlatformUI.getWorkbench().getDisplay();
    final IWorkbenchWindow window = PlatformUI.getWorkbench().getWorkbenchWindows()[0];
    final IWorkbenchPage page = window.getActivePage();
    Hands hands;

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
        assumeTrue("gtk".equals(SWT.getPlatform()), "the events are sent through X11");
        hands = new Hands();
        Platform.addLogListener(log);
        page.closeAllEditors(false);
        window.getShell().forceActive();
    }

    @AfterEach
    void standUp() {
        page.closeAllEditors(false);
        while (display.readAndDispatch()) {
            continue;
        }
        Platform.removeLogListener(log);
        Optional.ofNullable(hands).ifPresent(Hands::close);
        assertEquals(List.of(), errors);
    }

    final <T> T ui(Callable<T> question) {
        FutureTask<T> task = new FutureTask<>(question);
        display.syncExec(task);
        try {
            return task.get();
        } catch (ExecutionException | InterruptedException e) {
            throw new AssertionError(e.getCause());
        }
    }

    final void await(String what, Callable<Boolean> condition) {
        awaitValue(what, true, condition);
    }

    final <T> void awaitValue(String what, T expected, Callable<T> actual) {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
        while (!expected.equals(ui(actual)) && System.nanoTime() < deadline) {
            pause(20);
        }
        assertEquals(expected, ui(actual), what);
    }

    static void pause(int milliseconds) {
        try {
            Thread.sleep(milliseconds);
        } catch (InterruptedException e) {
            throw new AssertionError(e);
        }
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

    final Path open(Path file) {
        ui(() -> Documents.open(page, file));
        awaitFocus();
        return file;
    }

    final void awaitFocus() {
        await("the window is active", () -> display.getActiveShell() == window.getShell());
        pause(150);
    }

    final void showView(String name) {
        ui(() -> page.showView("org.longwatch.ui.views." + name));
        pause(150);
    }

    final void plan() {
        hands.press("F9");
        await("a plan", () -> document().plan().isPresent() && !document().stale());
    }

    /** The pixel of the screen that shows a place of the map. */
    final Point at(double x, double y) {
        return ui(() -> {
            Viewport view = editor().controller().view();
            return editor().map().toDisplay((int) Math.round(view.pixelX(x)), (int) Math.round(view.pixelY(y)));
        });
    }

    final Point centre(Control control) {
        return ui(() -> control.toDisplay(control.getSize().x / 2, control.getSize().y / 2));
    }

    final List<String> selectedIds() {
        return ui(() -> document().selection().stream()
                .map(node -> ((Node) node).getId())
                .toList());
    }

    /** Waits for a visible control in the active window or dialog. */
    final <T extends Control> T find(Class<T> type, Predicate<T> wanted) {
        Callable<Optional<T>> search = () -> Stream.ofNullable(display.getActiveShell())
                .flatMap(AtTheWorkbench::controls)
                .filter(type::isInstance)
                .map(type::cast)
                .filter(control -> control.isVisible() && wanted.test(control))
                .findFirst();
        await("a " + type.getSimpleName(), () -> search.call().isPresent());
        return ui(search).orElseThrow();
    }

    final void clickButton(String text) {
        hands.click(centre(
                find(Button.class, button -> text.equals(button.getText().replace("&", "")))));
    }

    final void clickTool(Predicate<String> tip) {
        Predicate<ToolItem> wanted = item -> tip.test(Objects.toString(item.getToolTipText(), item.getText()));
        ToolBar bar = find(
                ToolBar.class, candidate -> Arrays.stream(candidate.getItems()).anyMatch(wanted));
        hands.click(ui(() -> bar.toDisplay(Geometry.centerPoint(Arrays.stream(bar.getItems())
                .filter(wanted)
                .findFirst()
                .orElseThrow()
                .getBounds()))));
    }

    final Label findLabel(String part) {
        return find(Label.class, label -> label.getText().contains(part));
    }

    /** The field that follows a label. */
    final <T extends Control> T field(Class<T> type, String label) {
        return find(type, control -> {
            List<Control> siblings = List.of(control.getParent().getChildren());
            int index = siblings.indexOf(control);
            return index > 0 && siblings.get(index - 1) instanceof Label before && label.equals(before.getText());
        });
    }

    final void enter(String label, String text) {
        Text field = field(Text.class, label);
        await(label + " is enabled", field::isEnabled);
        pause(100);
        hands.click(centre(field));
        await(label + " has the focus", field::isFocusControl);
        hands.press("Control_L+a");
        hands.type(text);
    }

    final void choose(String label, String item) {
        Combo combo = field(Combo.class, label);
        display.syncExec(() -> {
            combo.select(combo.indexOf(item));
            combo.notifyListeners(SWT.Selection, new Event());
        });
        assertEquals(item, ui(combo::getText));
    }

    final void awaitDialog(String title) {
        await(
                title,
                () -> display.getActiveShell() != null
                        && title.equals(display.getActiveShell().getText()));
        pause(200);
    }

    private static Stream<Control> controls(Control root) {
        return Stream.concat(
                Stream.of(root),
                root instanceof Composite parent
                        ? Arrays.stream(parent.getChildren()).flatMap(AtTheWorkbench::controls)
                        : Stream.empty());
    }
}
