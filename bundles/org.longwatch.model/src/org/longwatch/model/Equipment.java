package org.longwatch.model;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.longwatch.model.internal.presets.Kit;
import org.longwatch.model.internal.presets.PresetNames;
import org.longwatch.model.internal.settings.Defaults;
import org.longwatch.model.internal.settings.HeldBack;
import org.longwatch.model.internal.settings.Setting;
import org.longwatch.text.Numbers;
import org.longwatch.text.Period;

/**
 * Real hardware, chosen from the presets by name, as an immutable value. A name that is unknown, or a choice that is
 * missing, is an {@link IllegalArgumentException} with a message for the user.
 */
public final class Equipment {

    /** Changes nothing. */
    public static final Equipment NONE = new Equipment(Optional.empty(), Optional.empty());

    private final Optional<Kit> kit;
    private final Optional<Battery> battery;

    private record Battery(CellPreset cell, List<CellPreset> known) {}

    private Equipment(Optional<Kit> kit, Optional<Battery> battery) {
        this.kit = kit;
        this.battery = battery;
    }

    /**
     * Chooses a device.
     *
     * @param listening the name of a way of listening, or a share of the time such as {@code 0.5%}. Only LoRa has a
     *     default, because it decides between days and years.
     * @param protocol empty for that of the way of listening, else the device's usual one
     */
    public Equipment withDevice(Presets presets, String device, String listening, String protocol) {
        return new Equipment(Optional.of(Kit.of(presets, device, listening, protocol)), battery);
    }

    /** Adds what the chosen device senses: the name of a preset, or the charge of one reading, such as {@code 2 mC}. */
    public Equipment withSensing(Presets presets, String sensing) {
        return new Equipment(Optional.of(chosenKit("sensing").withSensing(presets, sensing)), battery);
    }

    /**
     * Sets a figure of the chosen device's stack.
     *
     * @param name that of its option on the command line, such as {@code slotframe} or {@code poll-interval}
     * @param text as a person types it
     */
    public Equipment withFigure(String name, String text) {
        return new Equipment(Optional.of(chosenKit(name).with(name, text)), battery);
    }

    /** Chooses a cell. */
    public Equipment withCell(Presets presets, String cell) {
        return new Equipment(
                kit,
                Optional.of(new Battery(
                        EcoreUtil.copy(find(presets.getCells(), "cell", cell)),
                        List.copyOf(EcoreUtil.copyAll(presets.getCells())))));
    }

    /** Whether a device is chosen. */
    public boolean hasDevice() {
        return kit.isPresent();
    }

    /** Whether a cell is chosen. */
    public boolean hasCell() {
        return battery.isPresent();
    }

    /**
     * Makes the device the default of a network, and puts its radio in place of the energy model and the links' own
     * costs. The path loss that the network states is kept.
     */
    public void fitDevice(Network network) {
        kit.ifPresent(chosen -> chosen.fit(network));
    }

    /**
     * Makes the cell the default of a network. Its charge counts at the voltage of the default device, if there is one.
     */
    public void fitCell(Network network) {
        battery.ifPresent(chosen -> {
            if (network.getSensorDefaults() == null) {
                network.setSensorDefaults(LongwatchFactory.eINSTANCE.createSensorDefaults());
            }
            SensorDefaults defaults = network.getSensorDefaults();
            fit(chosen, defaults, Effective.defaultDevice(network), defaults.getCell(), defaults.getIdlePower());
        });
    }

    /** Gives the cell to one sensor of a network. A reserve that it holds back stays the same share. */
    public void fitCell(Sensor sensor) {
        battery.ifPresent(chosen -> {
            double reserve = HeldBack.share(sensor);
            fit(
                    chosen,
                    sensor,
                    Effective.device(sensor),
                    (String) Setting.CELL.value(sensor).orElse(null),
                    Effective.idlePower(sensor));
            HeldBack.fill(sensor, sensor.getEnergy(), reserve);
        });
    }

    /** Such as {@code cc2650 on tsch, listening tsch, cr2032}; empty if nothing is chosen. */
    @Override
    public String toString() {
        return Stream.concat(
                        kit.map(Kit::words).stream(),
                        battery.map(chosen -> chosen.cell().getId()).stream())
                .collect(Collectors.joining(", "));
    }

    /** The preset with a name, in any case. The kind is for the message: "cell". */
    public static <T extends Preset> T find(List<T> presets, String kind, String name) {
        return PresetNames.find(presets, kind, name);
    }

    /** Self-discharge is part of the idle power, so the old cell's is taken out of it. */
    private static void fit(
            Battery chosen, SensorSettings settings, Optional<Device> device, String oldCell, double oldIdlePower) {
        double oldLeak = chosen.known().stream()
                .filter(cell -> cell.getId().equals(oldCell))
                .mapToDouble(cell -> leak(cell, device))
                .sum();
        settings.setCell(chosen.cell().getId());
        settings.setEnergy(joules(chosen.cell(), device));
        settings.unsetFullEnergy();
        settings.unsetHeldBack();
        settings.setIdlePower(Numbers.round(Math.max(0, oldIdlePower - oldLeak) + leak(chosen.cell(), device), 12));
    }

    private static double joules(CellPreset cell, Optional<Device> device) {
        return Numbers.round(cell.getCapacity() * device.map(Device::getVoltage).orElse(cell.getVoltage()), 12);
    }

    private static double leak(CellPreset cell, Optional<Device> device) {
        return Numbers.round(joules(cell, device) * cell.getSelfDischarge() / Period.YEAR.seconds(), 3);
    }

    private Kit chosenKit(String figure) {
        return kit.orElseThrow(() -> Defaults.misfit(figure, Defaults.DEVICE));
    }
}
