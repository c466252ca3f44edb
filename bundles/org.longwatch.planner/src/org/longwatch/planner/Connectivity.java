package org.longwatch.planner;

import java.util.List;
import org.longwatch.model.Finding;
import org.longwatch.model.LinkQuality;

/**
 * Who covers what and who reaches whom, as an immutable value. Sensors and targets are numbered as in their lists in
 * the network, and base stations follow the sensors. A disabled sensor keeps its number, with no links or coverage.
 */
public interface Connectivity {

    /** The sensors and base stations to which a sensor can send, in rising order. */
    int[] linksFrom(int sensor);

    /** How well each of those links works, in the same order. */
    default List<LinkQuality> qualitiesFrom(int sensor) {
        return List.of();
    }

    /**
     * The dBm that arrive at a place, at the height of a sensor or a base station that sends at its highest level.
     * It is negative infinity behind a wall that blocks radio and past a cap on the range, and NaN for a disabled
     * sensor or without devices. Listed links play no part.
     */
    default double signalAt(int node, double x, double y) {
        return Double.NaN;
    }

    /** The sensors that cover a target, in rising order, whatever their k and their battery. */
    int[] sensorsCovering(int target);

    /** Whether data from a sensor can reach a base station. */
    boolean reachesBase(int sensor);

    /**
     * Why no plan exists; empty if one does, or if all that stands in its way is among the {@link #conflicts}.
     */
    List<Finding> obstacles();

    /**
     * The strongest {@link #signalAt} a place from a base station, or from a sensor that would relay to one.
     *
     * @since 1.2
     */
    default double bestSignalAt(double x, double y) {
        return Double.NaN;
    }

    /**
     * Where there are no obstacles, the targets for which sensors would have to face two ways; or a warning that this
     * was not settled. It may take a solver a few seconds.
     *
     * @since 1.2
     */
    default List<Finding> conflicts() {
        return List.of();
    }
}
