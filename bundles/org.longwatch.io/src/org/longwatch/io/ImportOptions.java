package org.longwatch.io;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.longwatch.model.BaseStation;
import org.longwatch.model.EnergyPreset;
import org.longwatch.model.Equipment;
import org.longwatch.model.Network;
import org.longwatch.model.Origin;

/**
 * What a network needs that its tables do not say. An immutable value: start from {@link #NONE}. A figure wins over a
 * simulation's radio range and over a preset, and these over the network that it is like. A value in a table wins over
 * them all. The objects given here are copied, never changed.
 */
public final class ImportOptions {

    /** Nothing but the files. */
    public static final ImportOptions NONE = new ImportOptions();

    private Optional<Network> like = Optional.empty();
    private Optional<EnergyPreset> preset = Optional.empty();
    private Equipment equipment = Equipment.NONE;
    private Map<String, String> figures = Map.of();
    private Optional<Origin> origin = Optional.empty();
    private List<String> sensorsAsBases = List.of();
    private List<BaseStation> addedBases = List.of();
    private boolean ownReadings;
    private boolean rooms;
    private OptionalDouble leastSignal = OptionalDouble.empty();

    private ImportOptions() {}

    /**
     * Takes from a network its energy model or its radio and devices, its defaults, its origin, and each list of nodes
     * that is not given.
     */
    public ImportOptions withLike(Network network) {
        ImportOptions changed = copy();
        changed.like = Optional.of(network);
        return changed;
    }

    /** Takes an energy model and, where nothing else gives them, a battery and a data rate. */
    public ImportOptions withPreset(EnergyPreset chosen) {
        ImportOptions changed = copy();
        changed.preset = Optional.of(chosen);
        return changed;
    }

    /** Fits a device, in place of an energy model and of a preset; or a cell; or both. */
    public ImportOptions withEquipment(Equipment chosen) {
        ImportOptions changed = copy();
        changed.equipment = chosen;
        return changed;
    }

    /** Sets a default or a figure of the energy model.
     *
     * @param field its name in a network file, such as {@code energy}, {@code radioRange}, {@code h} or {@code
     *     amplifier}; or {@code voltage}, which turns mAh into joules and mA into watts
     * @param value as a person types it, perhaps with a unit: {@code 2400mAh}, {@code 30 ft}, {@code mains}
     */
    public ImportOptions withFigure(String field, String value) {
        Map<String, String> more = new LinkedHashMap<>(figures);
        more.put(field, value);
        ImportOptions changed = copy();
        changed.figures = Collections.unmodifiableMap(more);
        return changed;
    }

    /** Puts x = y = 0 on the Earth. Otherwise latitudes and longitudes are projected about their middle. */
    public ImportOptions withOrigin(Origin place) {
        ImportOptions changed = copy();
        changed.origin = Optional.of(place);
        return changed;
    }

    /** Turns a sensor into a base station. */
    public ImportOptions withSensorAsBase(String id) {
        ImportOptions changed = copy();
        changed.sensorsAsBases = append(sensorsAsBases, id);
        return changed;
    }

    /** Adds a base station. Without an id it gets one; without a position it stands in the middle of the sensors. */
    public ImportOptions withBase(BaseStation base) {
        ImportOptions changed = copy();
        changed.addedBases = append(addedBases, base);
        return changed;
    }

    /** Has each sensor report its own readings: it gets a target of the same id, which it alone covers. */
    public ImportOptions withOwnReadings() {
        ImportOptions changed = copy();
        changed.ownReadings = true;
        return changed;
    }

    /**
     * Puts a target in each room that the walls enclose.
     *
     * @since 1.2
     */
    public ImportOptions withRooms() {
        ImportOptions changed = copy();
        changed.rooms = true;
        return changed;
    }

    /**
     * Whether each room gets a target.
     *
     * @since 1.2
     */
    public boolean rooms() {
        return rooms;
    }

    /** Leaves out the links whose measured signal, in dBm, or gain, in dB, is weaker than this. */
    public ImportOptions withLeastSignal(double threshold) {
        ImportOptions changed = copy();
        changed.leastSignal = OptionalDouble.of(threshold);
        return changed;
    }

    /** The weakest signal that makes a link. */
    public OptionalDouble leastSignal() {
        return leastSignal;
    }

    /** The network to take the rest from. */
    public Optional<Network> like() {
        return like;
    }

    /** The preset. */
    public Optional<EnergyPreset> preset() {
        return preset;
    }

    /** The device and the cell. */
    public Equipment equipment() {
        return equipment;
    }

    /** The figures, by field. */
    public Map<String, String> figures() {
        return figures;
    }

    /** The origin. */
    public Optional<Origin> origin() {
        return origin;
    }

    /** The ids of the sensors that become base stations. */
    public List<String> sensorsAsBases() {
        return sensorsAsBases;
    }

    /** The base stations to add. */
    public List<BaseStation> addedBases() {
        return addedBases;
    }

    /** Whether each sensor reports its own readings. */
    public boolean ownReadings() {
        return ownReadings;
    }

    private static <T> List<T> append(List<T> list, T item) {
        return Stream.concat(list.stream(), Stream.of(item)).toList();
    }

    private ImportOptions copy() {
        ImportOptions copy = new ImportOptions();
        copy.like = like;
        copy.preset = preset;
        copy.equipment = equipment;
        copy.figures = figures;
        copy.origin = origin;
        copy.sensorsAsBases = sensorsAsBases;
        copy.addedBases = addedBases;
        copy.ownReadings = ownReadings;
        copy.rooms = rooms;
        copy.leastSignal = leastSignal;
        return copy;
    }
}
