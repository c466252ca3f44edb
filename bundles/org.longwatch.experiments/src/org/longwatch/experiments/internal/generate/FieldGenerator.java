package org.longwatch.experiments.internal.generate;

import java.util.Locale;
import org.longwatch.analysis.Field;
import org.longwatch.analysis.Generator;
import org.longwatch.analysis.Parameter;
import org.longwatch.analysis.Shape;
import org.longwatch.model.EnergyModel;
import org.longwatch.model.EnergyPreset;
import org.longwatch.model.Limits;
import org.longwatch.model.LongwatchFactory;
import org.longwatch.model.Network;
import org.longwatch.model.SensorDefaults;
import org.longwatch.model.TargetDefaults;
import org.longwatch.model.internal.settings.Setting;
import org.longwatch.planner.RefusedException;
import org.longwatch.text.Numbers;
import org.longwatch.text.Words;
import org.osgi.service.component.annotations.Component;

/** Checks a request, writes what its nodes share, and leaves their places to {@link Scatter}. */
@Component
public final class FieldGenerator implements Generator {

    private static final LongwatchFactory FACTORY = LongwatchFactory.eINSTANCE;

    /** Loss exponents. */
    private static final double AMONG_HOUSES = 3.8;

    private static final double IN_THE_OPEN = 3;

    @Override
    public Network generate(Field field) {
        refuseMisfits(field);
        refuseImpossible(field);
        Network network = FACTORY.createNetwork();
        network.setName(String.format(
                Locale.ROOT,
                "%s-%.0f%s, seed %d",
                field.shape().id(),
                field.value(Parameter.SENSORS),
                field.equipment().hasDevice()
                        ? ", " + field.equipment()
                        : field.energy() == EnergyPreset.MOTE
                                ? ""
                                : "-" + field.energy().id(),
                field.seed()));
        network.setEnergyModel(energyModel(field));
        network.setSensorDefaults(sensorDefaults(field));
        network.setTargetDefaults(targetDefaults(field));
        if (field.hasDevices()) {
            fitDevice(field, network);
        }
        field.equipment().fitCell(network);
        new Scatter(field).fill(network);
        return network;
    }

    private static EnergyModel energyModel(Field field) {
        EnergyModel model = field.energy().energyModel();
        if (field.shape() == Shape.LONG_RANGE) {
            model.setAmplifier(Numbers.round(10 * model.getAmplifier(), 6));
        }
        if (field.shape() == Shape.CAMERAS) {
            model.setSense(Numbers.round(10 * model.getSense(), 6));
            model.setReceive(1e-12);
            model.setTransmit(1e-12);
            model.setAmplifier(1e-15);
        }
        return model;
    }

    private static void fitDevice(Field field, Network network) {
        if (field.equipment().hasDevice()) {
            field.equipment().fitDevice(network);
        } else if (field.shape() == Shape.BUILDING) {
            Radios.fitOldAndNew(network);
        } else {
            Radios.fitMotes(network, field.shape() == Shape.METERING ? AMONG_HOUSES : IN_THE_OPEN);
        }
        network.getRadio().setPayloadBytes((int) field.value(Parameter.PAYLOAD_BYTES));
        network.getRadio().setLossAt1m(field.value(Parameter.LOSS_AT_1M));
        boolean isCapped = field.shape() == Shape.METERING || field.shape() == Shape.OPEN_AIR;
        if (!field.isSet(Parameter.RADIO_RANGE) && !isCapped) {
            network.getSensorDefaults().unsetRadioRange();
        }
        if (!field.isSet(Parameter.DATA_RATE)) {
            Setting.INTERVAL.setDefault(network, field.value(Parameter.INTERVAL));
        }
    }

    private static void refuseMisfits(Field field) {
        for (Parameter parameter : Parameter.values()) {
            if (parameter.needsDevices() && field.isSet(parameter) && !field.hasDevices()) {
                throw new RefusedException(
                        Words.capital(parameter.id()) + " is a figure of packets, so it needs a device.");
            }
        }
        if (field.isSet(Parameter.INTERVAL) && field.isSet(Parameter.DATA_RATE)) {
            throw new RefusedException("Give an interval or a data rate, not both.");
        }
        if (field.isSet(Parameter.BATTERY) && field.equipment().hasCell()) {
            throw new RefusedException("Give a cell or a battery, not both.");
        }
    }

    private static void refuseImpossible(Field field) {
        long sensors = (long) field.value(Parameter.SENSORS);
        long targets = (long) field.value(Parameter.TARGETS);
        long k = (long) field.value(Parameter.K);
        long h = (long) field.value(Parameter.H);
        long nodes = (field.shape().isMetered() ? 2 : 1) * sensors + targets + (long) field.value(Parameter.BASES);
        if (nodes > Limits.nodes()) {
            throw new RefusedException("That makes " + nodes + " sensors, targets and base stations, and the limit is "
                    + Limits.nodes() + ". Ask for fewer.");
        }
        long needed = Math.max(h, (long) field.value(Parameter.COVER));
        if (needed > sensors) {
            throw new RefusedException("Each target needs " + needed + " sensors in range, and the field has only "
                    + sensors + ". Add sensors, or lower " + (needed == h ? "h." : "the cover."));
        }
        if (h * targets > k * sensors) {
            throw new RefusedException(targets + " targets with h = " + h + " need " + h * targets
                    + " watches at once, and " + sensors + " sensors with k = " + k + " can keep only " + k * sensors
                    + ". Add sensors, raise k, or lower h or the number of targets.");
        }
    }

    private static SensorDefaults sensorDefaults(Field field) {
        SensorDefaults defaults = FACTORY.createSensorDefaults();
        defaults.setSensingRange(field.value(Parameter.SENSING_RANGE));
        defaults.setRadioRange(field.value(Parameter.RADIO_RANGE));
        defaults.setK((int) field.value(Parameter.K));
        // Sensors that are added later, in an editor, start with a full battery.
        defaults.setEnergy(field.value(Parameter.BATTERY));
        if (field.value(Parameter.IDLE_POWER) > 0) {
            defaults.setIdlePower(field.value(Parameter.IDLE_POWER));
        }
        return defaults;
    }

    private static TargetDefaults targetDefaults(Field field) {
        TargetDefaults defaults = FACTORY.createTargetDefaults();
        defaults.setH((int) field.value(Parameter.H));
        defaults.setDataRate(field.value(Parameter.DATA_RATE));
        return defaults;
    }
}
