package org.longwatch.ui.internal.actions;

import java.util.Arrays;
import java.util.Optional;
import org.eclipse.swt.dnd.ByteArrayTransfer;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Display;
import org.longwatch.model.internal.changes.Excerpt;

/** Carries an excerpt on the system's clipboard, so that it can be pasted in another editor or another workbench. */
final class ExcerptTransfer extends ByteArrayTransfer {

    private static final String TYPE = "application/x-longwatch-excerpt-1";

    /** Other programs get the text, unless it is empty. */
    static void put(Display display, Excerpt excerpt, String text) {
        Clipboard clipboard = new Clipboard(display);
        try {
            int forms = text.isEmpty() ? 1 : 2;
            clipboard.setContents(
                    Arrays.copyOf(new Object[] {excerpt.bytes(), text}, forms),
                    Arrays.copyOf(new Transfer[] {new ExcerptTransfer(), TextTransfer.getInstance()}, forms));
        } finally {
            clipboard.dispose();
        }
    }

    static Optional<Excerpt> take(Display display) {
        Clipboard clipboard = new Clipboard(display);
        try {
            return Optional.ofNullable((byte[]) clipboard.getContents(new ExcerptTransfer()))
                    .flatMap(Excerpt::read);
        } finally {
            clipboard.dispose();
        }
    }

    @Override
    protected int[] getTypeIds() {
        return new int[] {registerType(TYPE)};
    }

    @Override
    protected String[] getTypeNames() {
        return new String[] {TYPE};
    }
}
