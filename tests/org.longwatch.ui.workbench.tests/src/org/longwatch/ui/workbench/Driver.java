package org.longwatch.ui.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.util.Geometry;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * Finds and works the widgets of the active window or dialog, from beside the UI thread. {@link #clickButton},
 * {@link #clickTool} and {@link #enter} go through the mouse and the keys; the others speak to the widget, which need
 * not be in sight.
 */
@ExtendWith(OffUiThread.class)
abstract class Driver {
    final Display display = PlatformUI.getWorkbench().getDisplay();
    private Hands hands;

    /** Skips the test where there is no X server. */
    final Hands hands() {
        assumeTrue("gtk".equals(SWT.getPlatform()), "the events are sent through X11");
        if (hands == null) {
            hands = new Hands();
        }
        return hands;
    }

    @AfterEach
    void letGo() {
        Optional.ofNullable(hands).ifPresent(Hands::close);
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

    final void onUi(Runnable step) {
        ui(Executors.callable(step));
    }

    final void await(String what, Callable<Boolean> condition) {
        awaitValue(what, true, condition);
    }

    final <T> void awaitValue(String what, T expected, Callable<T> actual) {
        if (!Patience.comes(() -> expected.equals(ui(actual)))) {
            assertEquals(expected, ui(actual), what);
        }
    }

    /** GTK gives widgets their places just before it paints, so a click is only sure of its aim after that. */
    final void awaitPaint() {
        AtomicBoolean painted = new AtomicBoolean();
        Listener listener = event -> painted.set(true);
        onUi(() -> display.addFilter(SWT.Paint, listener));
        await("a paint", () -> {
            Optional.ofNullable(display.getActiveShell()).ifPresent(shell -> shell.redraw(0, 0, 1, 1, true));
            return painted.get();
        });
        onUi(() -> display.removeFilter(SWT.Paint, listener));
    }

    final void awaitDialog(String title) {
        awaitValue(
                "the dialog",
                Optional.of(title),
                () -> Optional.ofNullable(display.getActiveShell()).map(Shell::getText));
        awaitPaint();
    }

    /** Opens a dialog and takes steps in it. It is closed if they leave it open. */
    final void during(Runnable opener, String title, Runnable steps) {
        CompletableFuture<Void> opened = CompletableFuture.runAsync(opener, display::asyncExec);
        awaitDialog(title);
        Shell dialog = ui(display::getActiveShell);
        steps.run();
        onUi(() -> {
            if (!dialog.isDisposed()) {
                dialog.close();
            }
        });
        await("the end of " + title, opened::isDone);
        opened.join();
    }

    /** Waits for a visible control. */
    final <T extends Control> T find(Class<T> type, Predicate<T> wanted) {
        return first("a " + type.getSimpleName(), () -> visible(type).filter(wanted));
    }

    final void awaitWords(String words) {
        first("'" + words + "'", () -> words().filter(text -> text.contains(words)));
    }

    final Button button(String start) {
        return first(
                start,
                () -> visible(Button.class)
                        .filter(button -> plain(button.getText()).startsWith(start)));
    }

    /** The first control of a type that follows a label. */
    final <T extends Control> T field(Class<T> type, String label) {
        return first(
                label,
                () -> visible(Control.class)
                        .dropWhile(control -> !(control instanceof Label found && label.equals(plain(found.getText()))))
                        .filter(type::isInstance)
                        .map(type::cast));
    }

    final boolean enabled(String button) {
        return ui(button(button)::isEnabled);
    }

    final void press(String start) {
        Button button = button(start);
        await(start + " is enabled", button::isEnabled);
        // Not waited for, since it may open a dialog. The empty step after it runs in that dialog's loop.
        display.asyncExec(() -> {
            boolean radio = (button.getStyle() & SWT.RADIO) != 0;
            for (Control sibling : button.getParent().getChildren()) {
                if (radio && sibling != button && sibling instanceof Button other && other.getSelection()) {
                    select(other, false);
                }
            }
            select(button, radio || !button.getSelection());
        });
        onUi(() -> {});
    }

    final void fill(String label, String text) {
        Text field = field(Text.class, label);
        onUi(() -> field.setText(text));
    }

    final void choose(String label, String item) {
        Combo combo = field(Combo.class, label);
        onUi(() -> {
            combo.select(combo.indexOf(item));
            assertEquals(item, combo.getText());
            combo.notifyListeners(SWT.Selection, new Event());
        });
    }

    /** At its left end, since a tick box may be wider than its words, and GTK takes no click beyond them. */
    final void clickButton(String text) {
        Button found = find(Button.class, button -> text.equals(plain(button.getText())));
        hands().click(centre(found, () -> new Rectangle(0, 0, found.getSize().y, found.getSize().y)));
    }

    final void clickTool(Predicate<String> tip) {
        ToolItem tool = first(
                "a tool",
                () -> visible(ToolBar.class)
                        .flatMap(bar -> Stream.of(bar.getItems()))
                        .filter(item -> tip.test(Objects.toString(item.getToolTipText(), item.getText()))));
        hands().click(centre(ui(tool::getParent), tool::getBounds));
    }

    final void enter(String label, String text) {
        Text field = field(Text.class, label);
        await(label + " is enabled", field::isEnabled);
        hands().click(centre(field));
        await(label + " has the focus", field::isFocusControl);
        hands().press("Control_L+a");
        hands().type(text);
    }

    /** Presses keys that each open a menu. */
    final void openMenus(String... keys) {
        for (String key : keys) {
            AtomicBoolean shown = new AtomicBoolean();
            Listener listener = event -> shown.compareAndSet(false, event.widget instanceof Menu);
            onUi(() -> display.addFilter(SWT.Show, listener));
            hands().press(key);
            await("the menu of " + key, shown::get);
            onUi(() -> display.removeFilter(SWT.Show, listener));
        }
    }

    final Point centre(Control control) {
        return centre(control, () -> new Rectangle(0, 0, control.getSize().x, control.getSize().y));
    }

    /** The pixel of the screen in the middle of a part of a control. */
    final Point centre(Control control, Supplier<Rectangle> part) {
        awaitPaint();
        return ui(() -> control.toDisplay(Geometry.centerPoint(part.get())));
    }

    /** A control and all in it, hidden or not. Call it on the UI thread. */
    static <T> Stream<T> all(Control root, Class<T> type) {
        return Stream.concat(
                Stream.of(root).filter(type::isInstance).map(type::cast),
                root instanceof Composite parent
                        ? Stream.of(parent.getChildren()).flatMap(child -> all(child, type))
                        : Stream.empty());
    }

    private <T extends Control> Stream<T> visible(Class<T> type) {
        return Stream.ofNullable(display.getActiveShell())
                .flatMap(shell -> all(shell, type))
                .filter(Control::isVisible);
    }

    private Stream<String> words() {
        return Stream.of(
                        visible(Label.class).map(Label::getText),
                        visible(CLabel.class).map(CLabel::getText),
                        visible(Text.class).map(Text::getText),
                        visible(StyledText.class).map(StyledText::getText))
                .flatMap(texts -> texts.filter(Objects::nonNull));
    }

    private <T> T first(String what, Supplier<Stream<T>> candidates) {
        List<T> found = new ArrayList<>();
        assertTrue(
                Patience.comes(
                        () -> ui(() -> found.addAll(candidates.get().limit(1).toList()))),
                () -> "No " + what + " among " + ui(() -> words().toList()));
        return found.get(0);
    }

    private static void select(Button button, boolean selected) {
        button.setSelection(selected);
        button.notifyListeners(SWT.Selection, new Event());
    }

    private static String plain(String label) {
        return label.replace("&", "");
    }
}
