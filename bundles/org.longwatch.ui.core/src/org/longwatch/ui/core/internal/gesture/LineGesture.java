package org.longwatch.ui.core.internal.gesture;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.longwatch.model.internal.geometry.Spot;

/** Clicks out a line of two or more corners. */
final class LineGesture implements Gesture {

    private final BiFunction<Pointer, List<Spot>, Spot> place;
    private final int mostCorners;
    private final Consumer<List<Spot>> done;
    private final List<Spot> corners = new ArrayList<>();
    private Optional<Pointer> last;
    private Spot loose;

    /** Where a corner goes may depend on those before it. */
    LineGesture(
            Pointer start, BiFunction<Pointer, List<Spot>, Spot> place, int mostCorners, Consumer<List<Spot>> done) {
        this.place = place;
        this.mostCorners = mostCorners;
        this.done = done;
        last = Optional.of(start);
        loose = place.apply(start, corners);
        corners.add(loose);
    }

    @Override
    public void move(Pointer pointer) {
        loose = place.apply(pointer, corners);
    }

    @Override
    public boolean release(Pointer pointer) {
        move(pointer);
        if (last.map(pointer::hasLeft).orElse(true) && !loose.equals(corners.get(corners.size() - 1))) {
            corners.add(loose);
            last = Optional.of(pointer);
        }
        return corners.size() == mostCorners && finish();
    }

    @Override
    public boolean finish() {
        if (corners.size() > 1) {
            done.accept(corners);
        }
        return true;
    }

    @Override
    public Optional<Sketch> sketch() {
        return Optional.of(new Sketch.Line(
                Stream.concat(corners.stream(), Stream.of(loose)).toList()));
    }

    @Override
    public boolean takeBack() {
        corners.remove(corners.size() - 1);
        last = Optional.empty();
        return corners.isEmpty();
    }
}
