package org.longwatch.model.internal.radio;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.longwatch.model.BaseStation;
import org.longwatch.model.Device;
import org.longwatch.model.LongwatchPackage;
import org.longwatch.model.Network;
import org.longwatch.model.Node;
import org.longwatch.model.PowerLevel;
import org.longwatch.model.Sensor;
import org.longwatch.model.SensorDefaults;

/** Finds the devices of a network, and their levels. */
public final class Devices {
    private Devices() {}

    public static Optional<Device> of(Node node) {
        String own = node instanceof Sensor sensor
                ? sensor.getDevice()
                : node instanceof BaseStation base ? base.getDevice() : null;
        return node.eContainer() instanceof Network network
                ? own == null ? byDefault(network) : named(network, own)
                : Optional.empty();
    }

    public static Optional<Device> byDefault(Network network) {
        return Optional.ofNullable(network.getSensorDefaults())
                .map(SensorDefaults::getDevice)
                .flatMap(id -> named(network, id));
    }

    public static Optional<Device> named(Network network, String id) {
        for (Device device : network.getDevices()) {
            if (id.equals(device.getId())) {
                return Optional.of(device);
            }
        }
        return Optional.empty();
    }

    /** The sensors, base stations and parts that name a device themselves. */
    public static List<EObject> naming(Network network, String id) {
        return Stream.<Stream<? extends EObject>>of(
                        network.getSensors().stream(), network.getBaseStations().stream(), ofParts(network))
                .<EObject>flatMap(users -> users)
                .filter(user -> id.equals(user.eGet(field(user))))
                .toList();
    }

    /** Leaves them with the default device. */
    static void forget(List<EObject> users) {
        users.forEach(user -> user.eUnset(field(user)));
    }

    /** The fields of each part of a design. */
    public static Stream<EObject> ofParts(Network network) {
        return Stream.ofNullable(network.getDesign())
                .flatMap(design -> design.getParts().stream())
                .flatMap(part -> Stream.<EObject>of(part.getSensor(), part.getBaseStation()))
                .filter(Objects::nonNull);
    }

    private static EStructuralFeature field(EObject user) {
        return user.eClass().getEStructuralFeature(LongwatchPackage.Literals.SENSOR_SETTINGS__DEVICE.getName());
    }

    /** The levels that its network's radio allows, the highest first. */
    public static List<PowerLevel> levels(Device device) {
        return device.getLevels().stream()
                .filter(level -> level.getPower() <= powerLimit(device))
                .sorted(Comparator.comparingDouble(PowerLevel::getPower)
                        .reversed()
                        .thenComparingDouble(PowerLevel::getCurrent))
                .toList();
    }

    /** dBm; infinite if there is none. */
    public static double powerLimit(Device device) {
        return device.eContainer() instanceof Network network
                        && network.getRadio() != null
                        && network.getRadio().isSetHighestPower()
                ? network.getRadio().getHighestPower()
                : Double.POSITIVE_INFINITY;
    }

    /** dBm; 0 for a device that is left with no level, which breaks the rules. */
    public static double highestPower(Device device) {
        return levels(device).stream()
                .mapToDouble(PowerLevel::getPower)
                .findFirst()
                .orElse(0);
    }

    public static double highestCurrent(Device device) {
        return levels(device).stream().mapToDouble(PowerLevel::getCurrent).max().orElse(0);
    }
}
