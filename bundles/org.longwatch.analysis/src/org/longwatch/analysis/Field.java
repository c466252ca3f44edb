package org.longwatch.analysis;

import java.util.EnumMap;
import java.util.Map;
import org.longwatch.model.EnergyPreset;
import org.longwatch.model.Equipment;
import org.longwatch.model.LongwatchFactory;
import org.longwatch.model.Network;
import org.longwatch.model.internal.settings.Setting;

/**
 * The recipe for a random network, as an immutable value: start from {@link #DEFAULT}. What is not set follows the
 * benchmark family: n sensors on a square of side 10·√n m, n/5 targets with at least 4 sensors in range, one base
 * station, ranges of 17 and 25 m, k = h = 2, and batteries from half of the preset's to the whole.
 * A value out of range is an {@link IllegalArgumentException} with a
 * message for the user.
 */
public final class Field {

    /** 100 sensors with the mote's energy model, from seed 1. */
    public static final Field DEFAULT = new Field(Map.of(), EnergyPreset.MOTE, Equipment.NONE, 0, 1, Shape.FIELD);

    private final Map<Parameter, Double> values;
    private final EnergyPreset energy;
    private final Equipment equipment;
    private final double leastBattery;
    private final long seed;
    private final Shape shape;

    private Field(
            Map<Parameter, Double> values,
            EnergyPreset energy,
            Equipment equipment,
            double leastBattery,
            long seed,
            Shape shape) {
        this.equipment = equipment;
        this.values = values;
        this.energy = energy;
        this.leastBattery = leastBattery;
        this.seed = seed;
        this.shape = shape;
    }

    /** Sets one figure. {@link Parameter#BATTERY} makes all batteries equal. */
    public Field with(Parameter parameter, double value) {
        Map<Parameter, Double> changed = new EnumMap<>(Parameter.class);
        changed.putAll(values);
        changed.put(parameter, parameter.checked(value));
        return new Field(
                changed, energy, equipment, parameter == Parameter.BATTERY ? value : leastBattery, seed, shape);
    }

    /** Draws each battery uniformly from a range of joules. */
    public Field withBatteries(double least, double most) {
        if (Double.isInfinite(most)) {
            throw new IllegalArgumentException("a range of batteries cannot end in mains power");
        }
        if (Parameter.BATTERY.checked(least) > most) {
            throw new IllegalArgumentException("a range of batteries must start with the smaller");
        }
        return new Field(with(Parameter.BATTERY, most).values, energy, equipment, least, seed, shape);
    }

    /** Chooses the energy model. */
    public Field withEnergy(EnergyPreset chosen) {
        return new Field(values, chosen, equipment, leastBattery, seed, shape);
    }

    /**
     * Fits a device, in place of the energy model and with no cap on its range unless one is set; or a cell, which
     * makes all batteries equal; or both.
     */
    public Field withEquipment(Equipment chosen) {
        return new Field(values, energy, chosen, leastBattery, seed, shape);
    }

    /** Chooses the kind of site. Figures that are set win over the shape's own. */
    public Field withShape(Shape chosen) {
        return new Field(values, energy, equipment, leastBattery, seed, chosen);
    }

    /** Chooses the seed. */
    public Field withSeed(long chosen) {
        return new Field(values, energy, equipment, leastBattery, chosen, shape);
    }

    /** The figure that holds, whether it was set or follows from others. For the battery it is the largest. */
    public double value(Parameter parameter) {
        Double given = values.get(parameter);
        if (given == null && parameter != Parameter.SENSORS) {
            given = shape.figures(value(Parameter.SENSORS)).get(parameter);
        }
        return given == null ? usual(parameter) : given;
    }

    /** The joules of the smallest battery that may be drawn. */
    public double leastBattery() {
        return leastBattery > 0 ? leastBattery : value(Parameter.BATTERY) / (shape == Shape.GRID ? 1 : 2);
    }

    /** The energy model. */
    public EnergyPreset energy() {
        return energy;
    }

    /** The device and the cell. */
    public Equipment equipment() {
        return equipment;
    }

    /** Whether a figure was set, and does not follow from others. */
    public boolean isSet(Parameter parameter) {
        return values.containsKey(parameter);
    }

    /** The kind of site. */
    public Shape shape() {
        return shape;
    }

    /** Whether its links are costed by packets: with a chosen device, or with those of its shape. */
    public boolean hasDevices() {
        return equipment.hasDevice() || shape.hasDevices();
    }

    /** The seed. */
    public long seed() {
        return seed;
    }

    private double usual(Parameter parameter) {
        return switch (parameter) {
            case SENSORS -> 100;
            case TARGETS -> Math.max(1, Math.floor(value(Parameter.SENSORS) / 5));
            case BASES -> 1;
            case K, H -> 2;
            case SENSING_RANGE -> 17;
            case RADIO_RANGE -> 25;
            case BATTERY -> energy.battery();
            case IDLE_POWER -> 0;
            case DATA_RATE -> energy.dataRate();
            case INTERVAL -> 30;
            case PAYLOAD_BYTES, LOSS_AT_1M -> radioFigure(parameter);
            case SIDE -> 10 * Math.sqrt(value(Parameter.SENSORS));
            case COVER -> Math.min(value(Parameter.SENSORS), Math.max(4, value(Parameter.H)));
        };
    }

    /** That of the chosen protocol; without one, that of 802.15.4. */
    private double radioFigure(Parameter parameter) {
        Network probe = LongwatchFactory.eINSTANCE.createNetwork();
        Setting.PAYLOAD_BYTES.setDefault(probe, 32);
        equipment.fitDevice(probe);
        return parameter == Parameter.PAYLOAD_BYTES
                ? probe.getRadio().getPayloadBytes()
                : probe.getRadio().getLossAt1m();
    }
}
