package org.longwatch.ui.core.internal.gesture;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.longwatch.model.internal.geometry.Area;
import org.longwatch.model.internal.geometry.Spot;

/** Drags out a rectangle. */
final class BoxGesture implements Gesture {

    private final Function<Pointer, Spot> place;
    private final Consumer<Area> done;
    private final Spot anchor;
    private Area area;

    BoxGesture(Pointer start, Function<Pointer, Spot> place, Consumer<Area> done) {
        this.place = place;
        this.done = done;
        anchor = place.apply(start);
        area = Area.between(anchor, anchor);
    }

    @Override
    public void move(Pointer pointer) {
        area = Area.between(anchor, place.apply(pointer));
    }

    @Override
    public boolean release(Pointer pointer) {
        move(pointer);
        done.accept(area);
        return true;
    }

    @Override
    public Optional<Sketch> sketch() {
        return Optional.of(new Sketch.Box(area));
    }
}
