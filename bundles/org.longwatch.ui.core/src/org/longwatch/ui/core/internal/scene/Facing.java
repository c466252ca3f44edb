package org.longwatch.ui.core.internal.scene;

import java.util.Optional;
import org.longwatch.model.Effective;
import org.longwatch.model.Sensor;

/**
 * The sector that is drawn for a sensor, in degrees.
 *
 * @param heading of its middle
 * @param angle its width
 */
public record Facing(double heading, double angle) {

    /** All that it covers, which is all round if it can turn. */
    public static Facing of(Sensor sensor) {
        return new Facing(Effective.heading(sensor), Effective.coveredAngle(sensor));
    }

    /** One that steers points where a plan has it, if it says. */
    public static Facing of(Sensor sensor, Optional<Double> steered) {
        return steered.filter(any -> Effective.steers(sensor))
                .map(heading -> new Facing(heading, Effective.fieldOfView(sensor)))
                .orElseGet(() -> of(sensor));
    }
}
