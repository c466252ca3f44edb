package org.longwatch.ui.core.internal.gesture;

import java.util.Optional;

/** What happens from a press of the button until the thing is done, which may take several clicks. */
interface Gesture {

    void move(Pointer pointer);

    /** Returns whether the gesture is over. */
    boolean release(Pointer pointer);

    /** Ends a gesture of several clicks, and returns whether there was one. */
    default boolean finish() {
        return false;
    }

    /** Takes back the last click of a gesture of several, and returns whether none is left. */
    default boolean takeBack() {
        return false;
    }

    /** What to draw meanwhile. */
    default Optional<Sketch> sketch() {
        return Optional.empty();
    }
}
