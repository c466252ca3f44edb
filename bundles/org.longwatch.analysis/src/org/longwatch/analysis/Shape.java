package org.longwatch.analysis;

import java.util.Locale;
import java.util.Map;

/** A kind of site. It sets the figures of a {@link Field} that are not given, and where the nodes stand. */
public enum Shape {
    /** Sensors and targets at random, around one base station. */
    FIELD,
    /** Every sensor reports its own readings, with a base station for each 250. */
    METERS,
    /** A field with a base station for each 250 sensors. */
    GATEWAYS,
    /** Equal batteries on a lattice, so that everything ties, with the base station in a corner. */
    GRID,
    /** A strip 20 m wide, with base stations at its ends. */
    PIPELINE,
    /** Radios that reach 100 m at a steep cost, so that relaying pays and every battery limits the life. */
    LONG_RANGE,
    /** Watching is dear, and sending all but free. */
    CAMERAS,
    /** Packets between two kinds of device, through walls, with some sensors on mains power. */
    BUILDING,
    /**
     * Packets between houses: every sensor reports its own readings, with a base station for each 500.
     *
     * @since 1.2
     */
    METERING,
    /**
     * Packets in the open, where each radio reaches hundreds of others.
     *
     * @since 1.2
     */
    OPEN_AIR;

    /** The name on the command line, such as {@code long-range}. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /**
     * Whether every sensor reports its own readings.
     *
     * @since 1.2
     */
    public boolean isMetered() {
        return this == METERS || this == METERING;
    }

    boolean hasDevices() {
        return this == BUILDING || this == METERING || this == OPEN_AIR;
    }

    /** The figures in which it differs from a plain field of so many sensors. */
    Map<Parameter, Double> figures(double sensors) {
        double gateways = Math.max(1, Math.rint(sensors / 250));
        return switch (this) {
            case FIELD -> Map.of();
            case METERS -> Map.of(Parameter.BASES, gateways, Parameter.TARGETS, 0.0);
            case GATEWAYS -> Map.of(Parameter.BASES, gateways);
            case GRID ->
                Map.of(
                        Parameter.TARGETS,
                        Math.ceil(sensors / 4),
                        Parameter.H,
                        1.0,
                        Parameter.SENSING_RANGE,
                        12.0,
                        Parameter.RADIO_RANGE,
                        23.0);
            case PIPELINE ->
                Map.of(
                        Parameter.BASES,
                        2.0,
                        Parameter.SIDE,
                        4 * sensors,
                        Parameter.H,
                        1.0,
                        Parameter.RADIO_RANGE,
                        30.0);
            case LONG_RANGE -> Map.of(Parameter.RADIO_RANGE, 100.0);
            case CAMERAS ->
                Map.of(
                        Parameter.TARGETS,
                        Math.ceil(sensors / 2),
                        Parameter.K,
                        1.0,
                        Parameter.H,
                        1.0,
                        Parameter.SENSING_RANGE,
                        30.0);
            case BUILDING -> Map.of(Parameter.BASES, gateways, Parameter.K, 3.0, Parameter.SENSING_RANGE, 20.0);
            case METERING ->
                Map.of(
                        Parameter.BASES,
                        Math.max(1, Math.rint(sensors / 500)),
                        Parameter.TARGETS,
                        0.0,
                        Parameter.RADIO_RANGE,
                        55.0);
            case OPEN_AIR -> Map.of(Parameter.RADIO_RANGE, 150.0);
        };
    }
}
