package org.longwatch.topology.internal.radio;

import java.util.Collection;
import java.util.List;
import org.longwatch.model.Device;
import org.longwatch.model.PowerLevel;
import org.longwatch.model.Radio;
import org.longwatch.model.internal.radio.DedicatedCells;
import org.longwatch.model.internal.radio.Devices;

/**
 * A device as plain numbers.
 *
 * @param power the dBm of each level that is allowed, the highest first
 * @param current the amperes at each level
 * @param spareCharge the coulombs of the empty cells that go with each try that it receives
 */
public record Transceiver(
        double voltage,
        double receiveCurrent,
        double sensitivity,
        double[] power,
        double[] current,
        double highestCurrent,
        double wakeCharge,
        double frameCharge,
        double spareCharge) {

    public static Transceiver of(Device device, Radio radio) {
        List<PowerLevel> levels = Devices.levels(device);
        return new Transceiver(
                device.getVoltage(),
                device.getReceiveCurrent(),
                device.getSensitivity(),
                levels.stream().mapToDouble(PowerLevel::getPower).toArray(),
                levels.stream().mapToDouble(PowerLevel::getCurrent).toArray(),
                Devices.highestCurrent(device),
                device.getWakeCharge(),
                device.getFrameCharge(),
                DedicatedCells.of(radio).map(cells -> cells.spareCharge(device)).orElse(0.0));
    }

    /** One that hears and answers as well as any of these, at no cost. */
    public static Transceiver bestOf(Collection<Transceiver> all) {
        double sensitivity =
                all.stream().mapToDouble(Transceiver::sensitivity).min().orElse(0);
        double power = all.stream().mapToDouble(Transceiver::highestPower).max().orElse(0);
        return new Transceiver(0, 0, sensitivity, new double[] {power}, new double[1], 0, 0, 0, 0);
    }

    public double highestPower() {
        return power[0];
    }
}
