package org.longwatch.ui.core.internal.gesture;

import java.util.Optional;
import java.util.OptionalDouble;
import org.longwatch.model.Zone;
import org.longwatch.model.internal.changes.SensorGrid;
import org.longwatch.model.internal.geometry.Area;

/** What a gesture must ask the user. An empty answer means Cancel. */
public interface Prompts {

    Optional<SensorGrid> grid(Area area);

    /** The metres between the targets of a new line or area. */
    OptionalDouble spacing(Zone zone);

    /** The true metres between two places that the map now shows some metres apart. */
    OptionalDouble distance(String question, double shown);

    /** Whether the first of two ways is chosen. */
    Optional<Boolean> either(String title, String question, String first, String second);
}
