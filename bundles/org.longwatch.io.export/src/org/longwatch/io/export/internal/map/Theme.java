package org.longwatch.io.export.internal.map;

import java.util.List;
import java.util.OptionalDouble;
import org.longwatch.io.export.internal.Markup;

/** What a map says about the sensors of a site. */
public abstract class Theme {

    Theme() {}

    /** The style class of an enabled sensor, by its number in the network. */
    abstract String style(int sensor);

    /** The key to those classes. */
    abstract List<Legend.Entry> key();

    /** Whether every sensing range is drawn, rather than the sectors alone. */
    boolean showsRanges() {
        return false;
    }

    /** Whether the name of a sensor should get a place before the others, and even on a crowded map. */
    boolean stresses(int sensor) {
        return false;
    }

    /** Draws what lies between the walls and the nodes. */
    void links(Frame frame, Markup svg) {
        // Most themes have none.
    }

    /** The key to those links. */
    List<Legend.Entry> linkKey() {
        return List.of();
    }

    /** The key that a script shows in place of the first when it colours the sensors by charge. */
    List<Legend.Entry> chargeKey() {
        return List.of();
    }

    /** Where a sensor that steers is drawn to look; north where the ranges are shown, to give its field of view. */
    OptionalDouble heading(int sensor) {
        return showsRanges() ? OptionalDouble.of(0) : OptionalDouble.empty();
    }
}
