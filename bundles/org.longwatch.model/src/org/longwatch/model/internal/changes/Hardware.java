package org.longwatch.model.internal.changes;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.longwatch.model.Durations;
import org.longwatch.model.Effective;
import org.longwatch.model.EnergyPreset;
import org.longwatch.model.Equipment;
import org.longwatch.model.Finding;
import org.longwatch.model.Link;
import org.longwatch.model.LongwatchFactory;
import org.longwatch.model.Network;
import org.longwatch.model.Radio;
import org.longwatch.model.Sensor;
import org.longwatch.model.SensorDefaults;
import org.longwatch.model.internal.settings.Setting;
import org.longwatch.model.internal.words.Amounts;
import org.longwatch.text.Words;

/**
 * What the sensors of a network are, and what they send: real equipment, or an ideal radio.
 *
 * @param ideal the energy model to use in place of a device
 * @param payloadBytes with a device, the data in a packet
 * @param interval with a device, the seconds between packets
 */
public record Hardware(Equipment equipment, Optional<EnergyPreset> ideal, int payloadBytes, double interval) {

    /** Sets the radio or the energy model, and the defaults. Values that nodes state themselves stay, if they can. */
    public Edit edit() {
        return new Edit("Choose Hardware", this::fit);
    }

    private void fit(Network network) {
        if (ideal.isEmpty()) {
            equipment.fitDevice(network);
            equipment.fitCell(network);
            Setting.PAYLOAD_BYTES.setDefault(network, payloadBytes);
            Setting.INTERVAL.setDefault(network, interval);
            return;
        }
        IdealRadio.strip(network);
        network.setEnergyModel(ideal.get().energyModel());
        Setting.ENERGY.setDefault(network, ideal.get().battery());
        Setting.DATA_RATE.setDefault(network, ideal.get().dataRate());
        SensorDefaults defaults = network.getSensorDefaults();
        if (defaults.getCell() != null) {
            defaults.setCell(null);
            defaults.unsetIdlePower();
        }
        if (!defaults.isSetRadioRange() && Effective.predictsLinks(network)) {
            defaults.setRadioRange(NodeFactory.RADIO_RANGE);
        }
    }

    /** What a network would lose by this choice. */
    public Optional<Finding> loss(Network network) {
        long signals = network.getLinks().stream().filter(Link::isSetRssi).count();
        int walls = Walls.lossy(network).size();
        List<String> lost = new ArrayList<>();
        if (walls > 0) {
            lost.add(Words.count(walls, "wall") + " with a loss will block radio altogether");
        }
        Radio site = network.getRadio();
        if (site != null && (site.isSetLossAt1m() || site.isSetLossExponent() || site.isSetSpread())) {
            lost.add("the site's path loss will be dropped");
        }
        if (signals > 0) {
            lost.add("the signals of " + Words.count(signals, "link") + " will be forgotten");
        }
        return ideal.filter(any -> !lost.isEmpty())
                .map(any -> Finding.of("An ideal radio knows no dB, so " + Words.list(lost) + ".")
                        .as(Finding.Kind.WARNING));
    }

    /** What follows from the choice before anything is placed. */
    public String consequence() {
        if (ideal.isPresent()) {
            return "An ideal radio has no headers, acknowledgements or listening, so a real one lasts far less."
                    + " It is for comparing with the literature.";
        }
        Network probe = LongwatchFactory.eINSTANCE.createNetwork();
        Sensor sensor = LongwatchFactory.eINSTANCE.createSensor();
        sensor.setId("any");
        probe.getSensors().add(sensor);
        fit(probe);
        Amounts amounts = new Amounts(probe);
        double watts = Effective.standingPower(sensor);
        return "Before it sends anything, a sensor draws " + amounts.draw(sensor.getId(), watts)
                + (equipment.hasCell() && watts > 0
                        ? ", so its " + amounts.energy(sensor.getId(), Effective.energy(sensor)) + " last "
                                + Durations.human(Effective.energy(sensor) / watts) + " at most."
                        : ".");
    }
}
