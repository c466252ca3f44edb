package org.longwatch.ui.core.internal.gesture;

import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.longwatch.model.Point;
import org.longwatch.model.Sensor;
import org.longwatch.model.internal.geometry.Spot;
import org.longwatch.ui.core.internal.scene.Segment;

/** Something on the map that the mouse can take hold of. */
public sealed interface Grip {

    /** A node, a place, a wall, a zone, or a listed link or coverage. */
    record Body(EObject object) implements Grip {}

    /** The rim of the sensing or the radio range of a selected sensor. */
    record Rim(Spot centre, EAttribute range) implements Grip {}

    /** The knob on the sector of a selected sensor. */
    record Heading(Sensor sensor, Spot centre) implements Grip {}

    /** A corner of a selected wall or zone. */
    record Corner(Point corner) implements Grip {}

    /** The middle of a segment of a selected wall, which becomes a corner when it is dragged. */
    record Middle(Segment segment) implements Grip {}
}
