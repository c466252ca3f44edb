package org.longwatch.analysis;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.eclipse.emf.ecore.EAttribute;
import org.longwatch.model.Finding;
import org.longwatch.model.Network;
import org.longwatch.model.Presets;

/** A change to a network, which names nodes by id. Later versions may add kinds. */
public sealed interface Change {

    /** What to do, as an instruction with no full stop, and the existing nodes that it concerns. */
    default Finding describe() {
        return ChangeEdits.of(this).description();
    }

    /**
     * Makes the change.
     *
     * @throws IllegalArgumentException before anything is changed, if the network lacks a node that is named, or
     *     already has the one to be added
     */
    default void applyTo(Network network) {
        ChangeEdits.of(this).applyTo(network);
    }

    /**
     * Other batteries, or mains power.
     *
     * @param joules the new battery of each sensor, with any reserve that is held back; infinity is mains power
     * @param volts of the sensors that have a device, so that their batteries can be given in mAh
     */
    record Batteries(Map<String, Double> joules, Map<String, Double> volts) implements Change {
        /** For sensors without devices. */
        public Batteries(Map<String, Double> joules) {
            this(joules, Map.of());
        }
    }

    /**
     * Cells from the presets, with their self-discharge.
     *
     * @param cells the id of the new cell, by sensor
     * @param presets which list those cells
     */
    record FitCells(Map<String, String> cells, Presets presets) implements Change {}

    /**
     * A longer interval for all the targets that have a certain one.
     *
     * @param before seconds
     * @param seconds from now on
     */
    record LongerInterval(double before, double seconds) implements Change {}

    /**
     * Less idle listening.
     *
     * @param device its id
     * @param share of the time, from now on
     */
    record ListenLess(String device, double share) implements Change {}

    /**
     * One more power level for a device, above its others.
     *
     * @param device its id
     * @param power dBm
     * @param current the amperes that it is taken to draw
     */
    record AddLevel(String device, double power, double current) implements Change {}

    /**
     * A higher figure for all the sensors that have less. Pure relays stay so.
     *
     * @param field the attribute of a sensor, such as its radio range
     * @param value the least from now on
     */
    record Raise(EAttribute field, double value) implements Change {}

    /**
     * A material for the walls that block all radio.
     *
     * @param material the id of its preset
     * @param loss dB
     */
    record WallMaterial(String material, double loss) implements Change {}

    /**
     * Changes that work only together.
     *
     * @param changes in the order in which they are made
     */
    record Together(List<Change> changes) implements Change {}

    /**
     * Batteries of twice the size.
     *
     * @param sensors their ids
     */
    record DoubleBatteries(List<String> sensors) implements Change {}

    /**
     * Sensors that are taken out.
     *
     * @param sensors their ids
     */
    record SwitchOff(List<String> sensors) implements Change {}

    /**
     * Fewer watchers for a target.
     *
     * @param target its id
     * @param h how many it needs from now on
     */
    record LowerH(String target, int h) implements Change {}

    /**
     * One more base station.
     *
     * @param id its id
     * @param site where it stands
     */
    record AddBaseStation(String id, Site site) implements Change {}

    /**
     * One more sensor.
     *
     * @param id its id
     * @param site where it stands; it is of the same make as the sensor that the site is near
     * @param joules its battery
     * @param relay true if it only relays, with k = 0
     * @param volts of its device, if it has one
     */
    record AddSensor(String id, Site site, double joules, boolean relay, OptionalDouble volts) implements Change {
        /** For a sensor without a device. */
        public AddSensor(String id, Site site, double joules, boolean relay) {
            this(id, site, joules, relay, OptionalDouble.empty());
        }
    }

    /**
     * A place for a new node, in metres.
     *
     * @param x east
     * @param y north
     * @param z up
     * @param near the id of a sensor close by
     * @param lat degrees north, if the network has an origin
     * @param lon degrees east, likewise
     */
    record Site(double x, double y, double z, String near, OptionalDouble lat, OptionalDouble lon) {

        /** For a network without an origin. */
        public Site(double x, double y, double z, String near) {
            this(x, y, z, near, OptionalDouble.empty(), OptionalDouble.empty());
        }
    }
}
