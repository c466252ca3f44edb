package org.longwatch.model.internal.radio;

import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.longwatch.model.Device;
import org.longwatch.model.Network;
import org.longwatch.model.Sensor;

/**
 * Where end devices poll, as in Thread and Zigbee, the sensors that relay must listen always. A network that works so
 * holds a second device, whose id is that of the first with {@code -router} after it.
 */
public final class Routers {
    private static final String SUFFIX = "-router";

    private Routers() {}

    /** The router that goes with an end device. */
    public static Optional<Device> of(Device endDevice) {
        return endDevice.eContainer() instanceof Network network
                ? Devices.named(network, endDevice.getId() + SUFFIX)
                : Optional.empty();
    }

    public static boolean exist(Network network) {
        return Devices.byDefault(network).flatMap(Routers::of).isPresent();
    }

    /** The router of an end device, which is made if the network lacks it. */
    public static Device add(Device endDevice) {
        return of(endDevice).orElseGet(() -> {
            Device router = EcoreUtil.copy(endDevice);
            router.setId(endDevice.getId() + SUFFIX);
            router.setListening(1);
            ((Network) endDevice.eContainer()).getDevices().add(router);
            return router;
        });
    }

    /** In a network that has routers, makes one of each pure relay, and of each sensor that says that it relays. */
    public static void appoint(Network network) {
        if (!exist(network)) {
            return;
        }
        for (Sensor sensor : network.getSensors()) {
            boolean isPureRelay = (sensor.isSetK() ? sensor : network.getSensorDefaults()).getK() == 0;
            if (sensor.isSetRelays() ? sensor.isRelays() : isPureRelay) {
                sensor.setRelays(true);
                Devices.of(sensor)
                        .filter(device -> device.getListening() < 1)
                        .ifPresent(device -> sensor.setDevice(add(device).getId()));
            }
        }
    }

    /** Takes away the router of the default device, and leaves its sensors with the default. */
    public static void dismiss(Network network) {
        Devices.byDefault(network).flatMap(Routers::of).ifPresent(router -> {
            Devices.forget(Devices.naming(network, router.getId()));
            network.getDevices().remove(router);
        });
    }
}
