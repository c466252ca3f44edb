package org.longwatch.analysis;

import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.longwatch.model.Limits;
import org.longwatch.model.internal.settings.Setting;
import org.longwatch.text.Measure;
import org.longwatch.text.Numbers;

/** A figure of a whole network, which a {@link Field} sets and a sweep varies. */
public enum Parameter {
    /** How many sensors. */
    SENSORS("Sensors"),
    /** How many targets. */
    TARGETS("Targets"),
    /** How many base stations. */
    BASES("Base stations"),
    /** The most targets that a sensor watches at once; may be {@link org.longwatch.model.Effective#ALL}. */
    K(Setting.K),
    /** The watchers that a target needs. */
    H(Setting.H),
    /** Metres. */
    SENSING_RANGE(Setting.SENSING_RANGE),
    /** Metres. */
    RADIO_RANGE(Setting.RADIO_RANGE),
    /** The joules in every battery; infinity is mains power. */
    BATTERY(Setting.ENERGY),
    /** Watts. */
    IDLE_POWER(Setting.IDLE_POWER),
    /** Bits a second. */
    DATA_RATE(Setting.DATA_RATE),
    /** The metres along a side of a random field. */
    SIDE("Side of the field (m)", Setting.X),
    /** The fewest sensors that a random target has in range. */
    COVER("Fewest sensors in range of a target"),
    /** Seconds between packets, with devices. */
    INTERVAL(Setting.INTERVAL),
    /** The bytes of data in a packet, with devices. */
    PAYLOAD_BYTES(Setting.PAYLOAD_BYTES),
    /** The dB that every link loses in its first metre, with devices. */
    LOSS_AT_1M(Setting.LOSS_AT_1M);

    /** A random field is laid out in steps that are finer than its smallest figure. */
    private static final double SMALLEST = 1e-15;

    private final String label;

    /** The setting whose units and range it has. */
    private final Setting like;

    Parameter(String label, Setting like) {
        this.label = label;
        this.like = like;
    }

    Parameter(Setting setting) {
        this(setting.title(), setting);
    }

    /** A count. */
    Parameter(String label) {
        this(label, Setting.H);
    }

    /** The name on the command line and in tables, such as {@code radio-range}. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Whether only a network with devices has it. */
    public boolean needsDevices() {
        return like.needsRadio();
    }

    /** A title for an axis or a form, with the unit. */
    public String label() {
        return label;
    }

    /**
     * Reads a value, perhaps with a unit: {@code 30 ft}, {@code 2400 mAh at 3 V}, {@code mains}, {@code all}.
     *
     * @throws IllegalArgumentException with a message for the user, if it is no value of this parameter
     */
    public double parse(String text) {
        return parse(text, OptionalDouble.empty());
    }

    /** The same, with the voltage for a charge or a current that states none. */
    public double parse(String text, OptionalDouble voltage) {
        return checked(((Number) like.parse(id(), text, voltage)).doubleValue());
    }

    /** Writes a value so that {@link #parse} reads it back. */
    public String print(double value) {
        return keyword(value).orElseGet(() -> Numbers.plain(value));
    }

    /**
     * The same, with a battery in mAh if there is a voltage.
     *
     * @since 1.2
     */
    public String print(double value, OptionalDouble voltage) {
        return isCharge(voltage) && Double.isFinite(value)
                ? Numbers.plain(inMilliampereHours(value, voltage)) + " mAh"
                : print(value);
    }

    /**
     * The title that goes with {@link #inMilliampereHours}.
     *
     * @since 1.2
     */
    public String label(OptionalDouble voltage) {
        return isCharge(voltage) ? like.label() + " (mAh)" : label;
    }

    /**
     * A battery's joules as its maker gives them, if there is a voltage. Any other value stays as it is.
     *
     * @since 1.2
     */
    public double inMilliampereHours(double value, OptionalDouble voltage) {
        return isCharge(voltage) ? Numbers.round(value / parse("1 mAh", voltage), 6) : value;
    }

    private boolean isCharge(OptionalDouble voltage) {
        return this == BATTERY && voltage.isPresent();
    }

    double checked(double value) {
        if (keyword(value).isPresent() || this == IDLE_POWER && value == 0) {
            return value;
        }
        if ((like.measure() == Measure.NONE || like.measure() == Measure.BYTES)
                && !(value >= 1 && value <= Limits.nodes() && value == Math.rint(value))) {
            throw new IllegalArgumentException(id() + " must be a whole number from 1 to " + Limits.nodes());
        }
        Optional<String> wanted =
                value < SMALLEST ? Optional.of("at least " + Numbers.exact(SMALLEST)) : like.wanted(value);
        if (wanted.isPresent()) {
            throw new IllegalArgumentException(id() + " must be " + wanted.get());
        }
        return value;
    }

    private Optional<String> keyword(double value) {
        return like.type().keyword(like.type().fromNumber(value).orElse(value));
    }
}
