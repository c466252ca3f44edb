package org.longwatch.model.internal.settings;

import org.longwatch.model.Network;
import org.longwatch.model.Sensor;
import org.longwatch.text.Numbers;

/** The reserve of a replanned network, which is held back in each sensor. A new battery keeps the same share. */
public final class HeldBack {

    private HeldBack() {}

    /** Of each full battery; 0 if the network holds none back. */
    public static double share(Network network) {
        return network.getSensors().stream()
                .filter(sensor -> (Boolean) Setting.ENABLED.value(sensor).orElse(true))
                .mapToDouble(HeldBack::ownShare)
                .max()
                .orElse(0);
    }

    /** A battery that has fallen below the reserve holds less than that, so the others tell. */
    public static double share(Sensor sensor) {
        return sensor.isSetEnergy() && sensor.getEnergy() == 0 && sensor.eContainer() instanceof Network network
                ? share(network)
                : ownShare(sensor);
    }

    /** Gives a sensor a full battery of so many joules, of which it may spend all but this share. */
    public static void fill(Sensor sensor, double joules, double share) {
        sensor.setEnergy(joules * (1 - share));
        sensor.unsetFullEnergy();
        sensor.unsetHeldBack();
        if (share > 0 && Double.isFinite(joules)) {
            sensor.setFullEnergy(joules);
            sensor.setHeldBack(joules * share);
        }
    }

    private static double ownShare(Sensor sensor) {
        double held = sensor.getHeldBack();
        return held > 0 ? Numbers.round(held / Math.max(sensor.getFullEnergy(), sensor.getEnergy() + held), 12) : 0;
    }
}
