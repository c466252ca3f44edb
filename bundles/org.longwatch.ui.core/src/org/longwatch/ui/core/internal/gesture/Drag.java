package org.longwatch.ui.core.internal.gesture;

import java.util.function.Function;
import org.longwatch.model.internal.changes.Edit;
import org.longwatch.ui.core.internal.document.History;

/** Changes the network live as the mouse moves, and makes one step of the history when it is let go. */
final class Drag implements Gesture {

    private final History history;
    private final Pointer start;
    private final Function<Pointer, Edit> change;
    private final Runnable clicked;
    private boolean moved;

    Drag(History history, Pointer start, Function<Pointer, Edit> change, Runnable clicked) {
        this.history = history;
        this.start = start;
        this.change = change;
        this.clicked = clicked;
    }

    @Override
    public void move(Pointer pointer) {
        moved |= pointer.hasLeft(start);
        if (moved) {
            history.tryOut(() -> change.apply(pointer));
        }
    }

    @Override
    public boolean release(Pointer pointer) {
        if (moved) {
            history.commit();
        } else {
            clicked.run();
        }
        return true;
    }
}
