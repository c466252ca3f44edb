package org.longwatch.ui.workbench;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.NativeLong;
import com.sun.jna.platform.unix.X11;
import com.sun.jna.ptr.IntByReference;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;

/** The mouse and the keyboard, worked through the X server so that events take the path that a user's do. */
final class Hands implements AutoCloseable {

    private static final NativeLong NOW = new NativeLong(0);
    private static final int LAST_BUTTON = 3;
    private static final int RETURNS_PER_PASTE = 100;

    private final X11.Display server = X11.INSTANCE.XOpenDisplay(null);
    private final Display display = PlatformUI.getWorkbench().getDisplay();

    private boolean inFileDialog;
    private int actions;

    /** The one call that JNA's own mapping lacks. */
    interface Focus extends Library {
        int XGetInputFocus(X11.Display server, long[] window, int[] revertTo);
    }

    private record Pointer(Point at, int mask) {
        boolean holds(int button) {
            return (mask & X11.Button1Mask << button - 1) != 0;
        }
    }

    /** Opens the system's file dialog and answers it. SWT runs no tasks meanwhile, so only X can say how far it is. */
    void chooseFile(Runnable opener, Path file) {
        // Pasted, because completion in the dialog garbles quick typing.
        display.syncExec(() -> {
            Clipboard clipboard = new Clipboard(display);
            clipboard.setContents(new Object[] {file.toString()}, new Transfer[] {TextTransfer.getInstance()});
            clipboard.dispose();
        });
        long workbench = focus();
        inFileDialog = true;
        try {
            opener.run();
            assertTrue(Patience.comes(() -> focus() != workbench && isListening(focus())), "a file dialog");
            long dialog = focus();
            actions++;
            press("Control_L+l");
            // The dialog ignores a paste until its field shows, and Return until it has looked at the file.
            AtomicInteger looks = new AtomicInteger();
            boolean taken = Patience.comes(() -> {
                if (focus() != dialog) {
                    return true;
                }
                if (looks.getAndIncrement() % RETURNS_PER_PASTE == 0) {
                    press("Control_L+a");
                    press("Control_L+v");
                }
                press("Return");
                return false;
            });
            if (!taken) {
                press("Escape");
                press("Escape");
                fail("the file dialog did not take " + file);
            }
            assertTrue(Patience.comes(() -> focus() == workbench), "back in the workbench");
        } finally {
            inFileDialog = false;
        }
    }

    void move(Point to) {
        X11.XTest.INSTANCE.XTestFakeMotionEvent(server, -1, to.x, to.y, NOW);
        awaitPointer(pointer -> pointer.at().equals(to));
    }

    /** Buttons 4 and 5 are the wheel. */
    void button(int button, boolean down) {
        X11.XTest.INSTANCE.XTestFakeButtonEvent(server, button, down, NOW);
        awaitPointer(pointer -> button > LAST_BUTTON || pointer.holds(button) == down);
    }

    /** The clicks, the keys and the texts typed so far. Choosing a file is one. */
    int actions() {
        return actions;
    }

    /** For what a test does without hands. */
    void count(int more) {
        actions += more;
    }

    void click(Point at) {
        actions++;
        move(at);
        button(1, true);
        button(1, false);
    }

    void doubleClick(Point at) {
        move(at);
        for (boolean down : new boolean[] {true, false, true, false}) {
            X11.XTest.INSTANCE.XTestFakeButtonEvent(server, 1, down, NOW);
        }
        awaitPointer(pointer -> !pointer.holds(1));
    }

    void drag(Point from, Point to) {
        move(from);
        button(1, true);
        move(new Point((from.x + to.x) / 2, (from.y + to.y) / 2));
        move(to);
        button(1, false);
    }

    /** Presses keys together, by their X names: {@code Control_L+z}. */
    void press(String chord) {
        actions += inFileDialog ? 0 : 1;
        List<Long> symbols =
                Arrays.stream(chord.split("\\+")).map(Hands::symbol).toList();
        symbols.forEach(symbol -> key(symbol, true));
        for (int i = symbols.size() - 1; i >= 0; i--) {
            key(symbols.get(i), false);
        }
        settle();
    }

    void holding(String name, Runnable action) {
        key(symbol(name), true);
        action.run();
        key(symbol(name), false);
    }

    /** Types ASCII, and Return for a line break. */
    void type(String text) {
        actions++;
        for (char letter : text.toCharArray()) {
            long symbol = letter == '\n' ? symbol("Return") : letter;
            boolean shifted =
                    X11.INSTANCE.XKeycodeToKeysym(server, code(symbol), 0).longValue() != symbol;
            Runnable tap = () -> {
                key(symbol, true);
                key(symbol, false);
            };
            if (shifted) {
                holding("Shift_L", tap);
            } else {
                tap.run();
            }
        }
        settle();
    }

    @Override
    public void close() {
        X11.INSTANCE.XCloseDisplay(server);
    }

    private long focus() {
        long[] window = {0};
        Native.load("X11", Focus.class).XGetInputFocus(server, window, new int[1]);
        return window[0];
    }

    /** GTK passes the focus on to a window of one pixel once it is ready for keys. 0 and 1 are no windows. */
    private boolean isListening(long window) {
        X11.XWindowAttributes attributes = new X11.XWindowAttributes();
        return window > 1
                && X11.INSTANCE.XGetWindowAttributes(server, new X11.Window(window), attributes) != 0
                && attributes.width == 1;
    }

    /** The window manager holds the pointer still while it looks at a click. */
    private void awaitPointer(Predicate<Pointer> wanted) {
        assertTrue(Patience.comes(() -> wanted.test(pointer())), "the pointer follows");
        settle();
    }

    private Pointer pointer() {
        IntByReference x = new IntByReference();
        IntByReference y = new IntByReference();
        IntByReference mask = new IntByReference();
        X11.WindowByReference unused = new X11.WindowByReference();
        X11.INSTANCE.XQueryPointer(server, X11.INSTANCE.XDefaultRootWindow(server), unused, unused, x, y, x, y, mask);
        return new Pointer(new Point(x.getValue(), y.getValue()), mask.getValue());
    }

    private static long symbol(String name) {
        return X11.INSTANCE.XStringToKeysym(name).longValue();
    }

    private byte code(long symbol) {
        return X11.INSTANCE.XKeysymToKeycode(server, new X11.KeySym(symbol));
    }

    private void key(long symbol, boolean down) {
        X11.XTest.INSTANCE.XTestFakeKeyEvent(server, code(symbol) & 0xff, down, NOW);
    }

    /** A question to the server brings in the events before it, and SWT runs the next task only when it has none. */
    private void settle() {
        X11.INSTANCE.XSync(server, false);
        if (!inFileDialog) {
            display.syncExec(display::getCursorLocation);
            display.syncExec(() -> {});
        }
    }
}
