package org.longwatch.ui.core.internal.edit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.longwatch.model.Device;
import org.longwatch.model.DevicePreset;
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
import org.longwatch.model.internal.presets.Kit;
import org.longwatch.model.internal.presets.PresetNames;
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
                                .filter(this::speaksTheProtocol)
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
                (edits, objects, name) ->
                        change(edits.start("Set Cell"), objects, List.of(), copy -> fitCell(copy, name)));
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
                (edits, walls, name) -> {
                    Edit edit = edits.start("Set Material");
                    for (EObject wall : walls) {
                        if (NO_MATERIAL.equals(name)) {
                            edit.unset(wall, Literals.WALL__MATERIAL).unset(wall, Literals.WALL__LOSS);
                        } else {
                            edit.set(wall, Literals.WALL__MATERIAL, name)
                                    .set(
                                            wall,
                                            Literals.WALL__LOSS,
                                            Equipment.find(presets.getWalls(), "material", name)
                                                    .getLoss());
                        }
                    }
                    return edit;
                });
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
                (edits, devices, text) -> edits.start("Set Levels")
                        .fill(
                                devices.get(0),
                                Literals.DEVICE__LEVELS,
                                Arrays.stream(text.split(";"))
                                        .map(HardwareFields::level)
                                        .toList()));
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

    private Edit setDevice(Edits edits, List<? extends EObject> objects, String id) {
        List<Device> added = new ArrayList<>();
        if (network.getDevices().stream().noneMatch(device -> id.equals(device.getId()))) {
            Device device = EcoreUtil.copy(
                    Equipment.find(presets.getDevices(), "device", id).getDevice());
            device.setId(id);
            Effective.defaultDevice(network).ifPresent(usual -> device.setListening(usual.getListening()));
            added.add(device);
        }
        return change(edits.add("Set Device", added), objects, added, copy -> {
            double before = volts(copy);
            EObject holder = copy instanceof Network whole ? whole.getSensorDefaults() : copy;
            holder.eSet(
                    holder.eClass().getEStructuralFeature(Setting.DEVICE.key()),
                    id); // A cell's charge counts at the voltage of its device.
            if (holder instanceof SensorSettings settings && before > 0 && volts(copy) != before) {
                double joules = copy instanceof Sensor sensor ? Effective.energy(sensor) : settings.getEnergy();
                settings.setEnergy(Numbers.round(joules * volts(copy) / before, 12));
            }
        });
    }

    /** Makes a change to copies in a network of their own, and has the edit repeat it on the originals. */
    private Edit change(Edit edit, List<? extends EObject> objects, List<Device> added, Consumer<EObject> change) {
        Network scratch = LongwatchFactory.eINSTANCE.createNetwork();
        scratch.getDevices().addAll(EcoreUtil.copyAll(network.getDevices()));
        scratch.getDevices().addAll(EcoreUtil.copyAll(added));
        scratch.setSensorDefaults(
                network.getSensorDefaults() == null
                        ? LongwatchFactory.eINSTANCE.createSensorDefaults()
                        : EcoreUtil.copy(network.getSensorDefaults()));
        for (EObject object : objects) {
            if (object == network) {
                change.accept(scratch);
                edit.set(network, Literals.NETWORK__SENSOR_DEFAULTS, EcoreUtil.copy(scratch.getSensorDefaults()));
            } else {
                EObject copy = EcoreUtil.copy(object);
                scratch.eSet(object.eContainmentFeature(), List.of(copy));
                change.accept(copy);
                Stream.of(Setting.DEVICE, Setting.CELL, Setting.ENERGY, Setting.IDLE_POWER)
                        .filter(setting ->
                                copy instanceof Sensor && setting.value(copy).equals(setting.inherited(scratch, copy)))
                        .forEach(setting -> copy.eUnset(setting.attribute()));
                edit.assign(object, copy);
            }
        }
        return edit;
    }

    private void fitCell(EObject copy, String name) {
        Equipment cell = Equipment.NONE.withCell(presets, name);
        if (copy instanceof Sensor sensor) {
            cell.fitCell(sensor);
        } else {
            cell.fitCell((Network) copy);
        }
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

    /** A network does not name its protocol, so the preset of its default device stands for it. */
    private boolean speaksTheProtocol(DevicePreset preset) {
        List<String> spoken = presets.getDevices().stream()
                .filter(other -> Effective.defaultDevice(network)
                        .filter(usual -> other.getId().equals(usual.getId()))
                        .isPresent())
                .flatMap(other -> Kit.protocols(other).stream())
                .toList();
        return spoken.isEmpty()
                || Kit.protocols(preset).isEmpty()
                || !Collections.disjoint(spoken, Kit.protocols(preset));
    }
}
