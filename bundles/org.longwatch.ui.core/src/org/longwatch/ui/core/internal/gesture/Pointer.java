package org.longwatch.ui.core.internal.gesture;

import org.longwatch.model.internal.geometry.Rounding;
import org.longwatch.model.internal.geometry.Spot;
import org.longwatch.ui.core.internal.scene.Viewport;

/**
 * The mouse on the map, in pixels.
 *
 * @param extend whether the key that adds to the selection is down
 * @param snap whether the key that snaps to the grid is down
 */
public record Pointer(int x, int y, boolean extend, boolean snap) {

    private static final int SHAKE = 4;

    public Spot spot(Viewport view) {
        return view.spotAt(x, y);
    }

    /** The place as it should go into the network: on the grid, or with no more digits than the mouse can give. */
    public Spot tidySpot(Viewport view) {
        return new Spot(tidy(spot(view).x(), view), tidy(spot(view).y(), view));
    }

    double tidy(double metres, Viewport view) {
        return Rounding.snap(metres, snap ? view.gridStep() : view.precision());
    }

    /** Whether it has gone further from another than a hand shakes in a click. */
    boolean hasLeft(Pointer other) {
        return Math.hypot(x - other.x, y - other.y) > SHAKE;
    }
}
