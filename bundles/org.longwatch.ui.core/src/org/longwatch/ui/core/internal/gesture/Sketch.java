package org.longwatch.ui.core.internal.gesture;

import java.util.List;
import org.longwatch.ui.core.internal.scene.Area;
import org.longwatch.ui.core.internal.scene.Spot;

/** What the map draws of a gesture that is going on. */
public sealed interface Sketch {

    record Box(Area area) implements Sketch {}

    record Line(List<Spot> corners) implements Sketch {}
}
