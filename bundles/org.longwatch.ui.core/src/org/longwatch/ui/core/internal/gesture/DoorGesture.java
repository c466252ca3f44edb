package org.longwatch.ui.core.internal.gesture;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.longwatch.ui.core.internal.scene.Segment;
import org.longwatch.ui.core.internal.scene.Viewport;

/** Cuts a gap in a wall: as wide as the mouse is dragged along it, or a door's width for a click. */
final class DoorGesture implements Gesture {
    private static final double USUAL_METRES = 1;

    private final Segment segment;
    private final Pointer start;
    private final Viewport view;
    private final BiConsumer<Double, Double> done;
    private double from;
    private double to;

    /** What is done gets the two ends of the gap, as shares of the segment. */
    DoorGesture(Segment segment, Pointer start, Viewport view, BiConsumer<Double, Double> done) {
        this.segment = segment;
        this.start = start;
        this.view = view;
        this.done = done;
        move(start);
    }

    @Override
    public void move(Pointer pointer) {
        double first = start.spot(view).shareAlong(segment.from(), segment.to());
        double second = pointer.spot(view).shareAlong(segment.from(), segment.to());
        double half = USUAL_METRES / 2 / segment.length();
        boolean dragged = pointer.hasLeft(start) && first != second;
        from = dragged ? Math.min(first, second) : Math.max(0, first - half);
        to = dragged ? Math.max(first, second) : Math.min(1, first + half);
    }

    @Override
    public boolean release(Pointer pointer) {
        move(pointer);
        done.accept(from, to);
        return true;
    }

    @Override
    public Optional<Sketch> sketch() {
        return Optional.of(new Sketch.Line(List.of(segment.at(from), segment.at(to))));
    }
}
