package org.longwatch.experiments.internal.generate;

import java.util.List;
import org.longwatch.model.Device;
import org.longwatch.model.LongwatchFactory;
import org.longwatch.model.Network;
import org.longwatch.model.PowerLevel;
import org.longwatch.model.Radio;
import org.longwatch.model.internal.settings.Setting;

/** The radios that shapes bring with them. They are no presets, so that a seed always gives the same network. */
final class Radios {
    static final String NEW = "new";

    private static final LongwatchFactory FACTORY = LongwatchFactory.eINSTANCE;

    private Radios() {}

    static void fitOldAndNew(Network network) {
        Radio radio = fitRadio(network, 17, 11, 4, 3.6);
        radio.setBeforeSend(0.00144);
        radio.setBeforeReceive(0.001);
        radio.setTurnaround(0.000192);
        radio.setAckWait(0.000864);
        Device old = device("old", 3, 5e-6, 0.0188, -95);
        old.setListening(0);
        old.getLevels().addAll(List.of(level(0, 0.0174), level(-5, 0.0139), level(-15, 0.0099)));
        Device recent = device(NEW, 3.6, 2e-6, 0.0046, -100);
        recent.setListening(0.001);
        recent.setSampleCharge(4e-5);
        recent.getLevels().addAll(List.of(level(0, 0.0048), level(8, 0.0148)));
        network.getDevices().addAll(List.of(old, recent));
        Setting.DEVICE.setDefault(network, old.getId());
    }

    static void fitMotes(Network network, double lossExponent) {
        Radio radio = fitRadio(network, 28, 25, 8, lossExponent);
        radio.setBeforeReceive(0.0011);
        radio.setTurnaround(0.0002);
        radio.setAckWait(0.0004);
        Device mote = device("mote", 3, 1e-5, 0.0059, -100);
        mote.setListening(0.001);
        mote.getLevels().addAll(List.of(level(5, 0.0091), level(0, 0.0061)));
        network.getDevices().add(mote);
        Setting.DEVICE.setDefault(network, mote.getId());
    }

    private static Radio fitRadio(Network network, int overheadBytes, int ackBytes, int tries, double lossExponent) {
        Radio radio = FACTORY.createRadio();
        radio.setBitRate(250_000);
        radio.setOverheadBytes(overheadBytes);
        radio.setAckBytes(ackBytes);
        radio.setTries(tries);
        radio.setLossExponent(lossExponent);
        network.setEnergyModel(null);
        network.setRadio(radio);
        return radio;
    }

    private static Device device(String id, double volts, double sleeping, double receiving, double sensitivity) {
        Device device = FACTORY.createDevice();
        device.setId(id);
        device.setVoltage(volts);
        device.setSleepCurrent(sleeping);
        device.setReceiveCurrent(receiving);
        device.setSensitivity(sensitivity);
        return device;
    }

    private static PowerLevel level(double power, double current) {
        PowerLevel level = FACTORY.createPowerLevel();
        level.setPower(power);
        level.setCurrent(current);
        return level;
    }
}
