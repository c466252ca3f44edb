package org.longwatch.ui.core.internal.gesture;

import java.util.List;
import org.longwatch.model.internal.geometry.Area;
import org.longwatch.model.internal.geometry.Spot;

/** What the map draws of a gesture that is going on. */
public sealed interface Sketch {

    record Box(Area area) implements Sketch {}

    record Line(List<Spot> corners) implements Sketch {}
}
