package org.longwatch.model;

import java.util.Optional;
import org.longwatch.model.internal.Keywords;
import org.longwatch.model.internal.radio.DedicatedCells;
import org.longwatch.model.internal.radio.Devices;
import org.longwatch.model.internal.settings.Defaults;
import org.longwatch.model.internal.settings.Setting;

/**
 * The values that hold for a node: its own, else those in the defaults of its network, else the built-in ones. A
 * required value that is missing everywhere reads as 0; {@code NetworkRules} reports it.
 */
public final class Effective {

    /** The energy of a sensor on mains power. */
    public static final double MAINS = Keywords.MAINS_JOULES;

    /** The k of a sensor that can watch all the targets that it covers. */
    public static final int ALL = Keywords.ALL_TARGETS;

    private Effective() {}

    /** The energy model of a network; if it has none, a detached one in which everything is free. */
    public static EnergyModel energyModel(Network network) {
        EnergyModel model = network.getEnergyModel();
        return model != null ? model : LongwatchFactory.eINSTANCE.createEnergyModel();
    }

    /** Whether ranges and walls give links: those of all pairs, or of the pairs that are not listed. */
    public static boolean predictsLinks(Network network) {
        return !network.isSetLinks() || network.isPredictLinks();
    }

    /** Metres up. */
    public static double z(Node node) {
        if (!node.isSetZ() && node instanceof Sensor sensor && defaults(sensor) instanceof SensorDefaults shared) {
            return shared.getZ();
        }
        if (!node.isSetZ() && node instanceof Target target && defaults(target) instanceof TargetDefaults shared) {
            return shared.getZ();
        }
        return node.getZ();
    }

    /** Joules, or {@link #MAINS}. */
    public static double energy(Sensor sensor) {
        return (sensor.isSetEnergy() ? sensor : defaults(sensor)).getEnergy();
    }

    /** The joules of its battery when that was full, or {@link #MAINS}. */
    public static double fullEnergy(Sensor sensor) {
        return Math.max(
                energy(sensor) + heldBack(sensor),
                (sensor.isSetFullEnergy() ? sensor : defaults(sensor)).getFullEnergy());
    }

    /** The joules that it holds in reserve, besides its {@link #energy}. */
    public static double heldBack(Sensor sensor) {
        return (sensor.isSetHeldBack() ? sensor : defaults(sensor)).getHeldBack();
    }

    /** Metres. */
    public static double sensingRange(Sensor sensor) {
        return (sensor.isSetSensingRange() ? sensor : defaults(sensor)).getSensingRange();
    }

    /** Metres; infinite where a network with a radio sets no cap. */
    public static double radioRange(Sensor sensor) {
        SensorSettings settings = sensor.isSetRadioRange() ? sensor : defaults(sensor);
        return !settings.isSetRadioRange() && radio(sensor).isPresent()
                ? Double.POSITIVE_INFINITY
                : settings.getRadioRange();
    }

    /** The most targets at once, or {@link #ALL}. */
    public static int k(Sensor sensor) {
        return (sensor.isSetK() ? sensor : defaults(sensor)).getK();
    }

    /** Watts. */
    public static double idlePower(Sensor sensor) {
        return (sensor.isSetIdlePower() ? sensor : defaults(sensor)).getIdlePower();
    }

    /** The watts that it draws on duty or not: its idle power, and its device's sleep, listening and beacons. */
    public static double standingPower(Sensor sensor) {
        return idlePower(sensor)
                + device(sensor)
                        .map(device -> device.getVoltage()
                                * (device.getSleepCurrent()
                                        + device.getListening() * device.getReceiveCurrent()
                                        + radio(sensor)
                                                .flatMap(DedicatedCells::of)
                                                .map(cells -> cells.standingCurrent(device))
                                                .orElse(0.0)))
                        .orElse(0.0);
    }

    /** Watts, while it watches anything. */
    public static double watchPower(Sensor sensor) {
        return (sensor.isSetWatchPower() ? sensor : defaults(sensor)).getWatchPower();
    }

    /** Whether it can turn its sector. */
    public static boolean steerable(Sensor sensor) {
        return (sensor.isSetSteerable() ? sensor : defaults(sensor)).isSteerable();
    }

    /** Whether it turns a sector that is less than all round. */
    public static boolean steers(Sensor sensor) {
        return steerable(sensor) && fieldOfView(sensor) < 360;
    }

    /** Whether it is enabled, and has a watch power or steers. A network with such a sensor needs integer programs. */
    public static boolean isCamera(Sensor sensor) {
        return enabled(sensor) && (watchPower(sensor) > 0 || steers(sensor));
    }

    /** The degrees that it covers at one time or another: all round if it can turn. */
    public static double coveredAngle(Sensor sensor) {
        return steerable(sensor) ? 360 : fieldOfView(sensor);
    }

    /** Whether anything may be sent to it. */
    public static boolean relays(Sensor sensor) {
        return (sensor.isSetRelays() ? sensor : defaults(sensor)).isRelays();
    }

    /** The device of a sensor or a base station; empty in a network without devices. */
    public static Optional<Device> device(Node node) {
        return Devices.of(node);
    }

    /** The device of the nodes that name none. */
    public static Optional<Device> defaultDevice(Network network) {
        return Devices.byDefault(network);
    }

    /** Degrees clockwise from +y. */
    public static double heading(Sensor sensor) {
        return (sensor.isSetHeading() ? sensor : defaults(sensor)).getHeading();
    }

    /** Degrees. */
    public static double fieldOfView(Sensor sensor) {
        return (sensor.isSetFieldOfView() ? sensor : defaults(sensor)).getFieldOfView();
    }

    /** Whether the sensor takes part in planning. */
    public static boolean enabled(Sensor sensor) {
        return (sensor.isSetEnabled() ? sensor : defaults(sensor)).isEnabled();
    }

    /** The watchers that it needs. */
    public static int h(Target target) {
        return Defaults.isFixed(Setting.H, target) ? 1 : (target.isSetH() ? target : defaults(target)).getH();
    }

    /** Bits a second at each watcher. */
    public static double dataRate(Target target) {
        TargetSettings settings = Defaults.isStated(Setting.DATA_RATE, target) ? target : defaults(target);
        return settings.isSetInterval()
                ? radio(target).map(Radio::getPayloadBytes).orElse(0) * (double) Byte.SIZE / settings.getInterval()
                : settings.getDataRate();
    }

    private static Optional<Radio> radio(Node node) {
        return node.eContainer() instanceof Network network
                ? Optional.ofNullable(network.getRadio())
                : Optional.empty();
    }

    private static SensorSettings defaults(Sensor sensor) {
        return sensor.eContainer() instanceof Network network && network.getSensorDefaults() != null
                ? network.getSensorDefaults()
                : sensor;
    }

    private static TargetSettings defaults(Target target) {
        return target.eContainer() instanceof Network network && network.getTargetDefaults() != null
                ? network.getTargetDefaults()
                : target;
    }
}
