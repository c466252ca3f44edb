package org.longwatch.ui.core.internal.edit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.longwatch.model.BaseStation;
import org.longwatch.model.Device;
import org.longwatch.model.Effective;
import org.longwatch.model.Equipment;
import org.longwatch.model.LongwatchFactory;
import org.longwatch.model.LongwatchPackage.Literals;
import org.longwatch.model.Network;
import org.longwatch.model.Node;
import org.longwatch.model.PowerLevel;
import org.longwatch.model.Preset;
import org.longwatch.model.Presets;
import org.longwatch.model.Sensor;
import org.longwatch.model.SensorSettings;
import org.longwatch.model.Wall;
import org.longwatch.model.internal.changes.Edit;
import org.longwatch.model.internal.changes.Edits;
import org.longwatch.model.internal.presets.Makes;
import org.longwatch.model.internal.presets.PresetNames;
import org.longwatch.model.internal.radio.Devices;
import org.longwatch.model.internal.settings.Defaults;
import org.longwatch.model.internal.settings.Setting;
import org.longwatch.text.Numbers;

/** The fields that choose a device, a cell or a material from the presets, and the one for a device's levels. */
record HardwareFields(Network network, Presets presets) {
    private static final String NO_MATERIAL = "(none)";
    private static final double MILLI = 1e-3;

    /** Of sensors and base stations, or of the network's defaults. A preset that is new to the network joins it. */
    Editable device() {
        List<String> choices = Stream.concat(
                        network.getDevices().stream().map(Device::getId),
                        presets.getDevices().stream()
                                .filter(make -> Effective.defaultDevice(network).stream()
                                        .allMatch(usual -> Makes.suits(make, usual, presets)))
                                .map(Preset::getId))
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        return new Derived(
                Setting.DEVICE.label(),
                "",
                "One of the network's devices, or a preset that speaks its protocol.",
                choices,
                object -> (object instanceof Node node ? Effective.device(node) : Effective.defaultDevice(network))
                        .map(Device::getId)
                        .orElse(""),
                this::setDevice);
    }

    Editable cell() {
        return new Derived(
                Setting.CELL.label(),
                "",
                "Sets the battery, and the self-discharge that is part of the idle power.",
                PresetNames.of(presets.getCells()),
                this::cellOf,
                this::setCell);
    }

    Editable material() {
        List<String> choices = new ArrayList<>(PresetNames.of(presets.getWalls()));
        choices.add(0, NO_MATERIAL);
        return new Derived(
                Setting.MATERIAL.label(),
                "",
                "Sets the loss. With none, no signal passes.",
                choices,
                wall -> Objects.toString(((Wall) wall).getMaterial(), NO_MATERIAL),
                (walls, name) ->
                        new Edit("Set Material", any -> walls.forEach(wall -> setMaterial((Wall) wall, name))));
    }

    static Editable levels() {
        return new Derived(
                "Levels",
                "",
                "Each power in dBm, with its current in mA: 5 at 9.1; 0 at 6.1",
                List.of(),
                device -> ((Device) device)
                        .getLevels().stream()
                                .map(level -> Numbers.exact(level.getPower()) + " at "
                                        + Numbers.tidy(level.getCurrent() / MILLI))
                                .collect(Collectors.joining("; ")),
                (devices, text) -> {
                    List<PowerLevel> levels = Arrays.stream(text.split(";"))
                            .map(HardwareFields::level)
                            .toList();
                    return new Edit("Set Levels", any -> devices.get(0).eSet(Literals.DEVICE__LEVELS, levels));
                });
    }

    private static PowerLevel level(String text) {
        String[] parts = text.strip().split("\\s+at\\s+");
        if (parts.length != 2) {
            throw new IllegalArgumentException("give each level as dBm and mA, as in 5 at 9.1; 0 at 6.1");
        }
        PowerLevel level = LongwatchFactory.eINSTANCE.createPowerLevel();
        level.setPower((Double) Setting.LEVEL_POWER.parse("the power", parts[0], OptionalDouble.empty()));
        level.setCurrent((Double)
                Setting.LEVEL_CURRENT.parse("the current", Property.withUnit(parts[1], "mA"), OptionalDouble.empty()));
        return level;
    }

    private void setMaterial(Wall wall, String name) {
        if (NO_MATERIAL.equals(name)) {
            wall.setMaterial(null);
            wall.unsetLoss();
        } else {
            wall.setMaterial(name);
            wall.setLoss(Equipment.find(presets.getWalls(), "material", name).getLoss());
        }
    }

    private Edit setDevice(List<? extends EObject> objects, String id) {
        List<Device> added = Devices.named(network, id).isPresent()
                ? List.of()
                : List.of(Makes.device(
                        Equipment.find(presets.getDevices(), "device", id), Effective.defaultDevice(network)));
        return Edits.add("Set Device", added).then(each(objects, object -> {
            double before = volts(object);
            EObject holder = object == network ? Defaults.part(network, Literals.NETWORK__SENSOR_DEFAULTS) : object;
            (holder instanceof BaseStation ? Setting.BASE_DEVICE : Setting.DEVICE).set(holder, id);
            // A cell's charge counts at the voltage of its device.
            if (holder instanceof SensorSettings settings && before > 0 && volts(object) != before) {
                double joules = object instanceof Sensor sensor ? Effective.energy(sensor) : settings.getEnergy();
                settings.setEnergy(Numbers.round(joules * volts(object) / before, 12));
            }
        }));
    }

    private Edit setCell(List<? extends EObject> objects, String name) {
        Equipment cell = Equipment.NONE.withCell(presets, name);
        return new Edit("Set Cell", each(objects, object -> {
            if (object instanceof Sensor sensor) {
                cell.fitCell(sensor);
            } else {
                cell.fitCell(network);
            }
        }));
    }

    /** Makes a change to each object, and leaves a sensor stating only what differs from the defaults. */
    private static Consumer<Network> each(List<? extends EObject> objects, Consumer<EObject> change) {
        return network -> objects.forEach(object -> {
            change.accept(object);
            Stream.of(Setting.DEVICE, Setting.CELL, Setting.ENERGY, Setting.IDLE_POWER)
                    .filter(setting -> object instanceof Sensor
                            && setting.value(object).equals(setting.inherited(network, object)))
                    .forEach(setting -> object.eUnset(setting.attribute()));
        });
    }

    private String cellOf(EObject object) {
        if (object instanceof Sensor sensor) {
            return Effective.energy(sensor) == Effective.MAINS
                    ? ""
                    : (String) Setting.CELL.value(sensor).orElse("");
        }
        return Optional.ofNullable(network.getSensorDefaults())
                .map(SensorSettings::getCell)
                .orElse("");
    }

    private static double volts(EObject object) {
        return Property.deviceOf(object).map(Device::getVoltage).orElse(0.0);
    }
}
