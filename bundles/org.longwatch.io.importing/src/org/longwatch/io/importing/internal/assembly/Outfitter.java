package org.longwatch.io.importing.internal.assembly;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.longwatch.io.FileException;
import org.longwatch.io.ModelFiles;
import org.longwatch.io.importing.internal.columns.Heading;
import org.longwatch.model.Blocks;
import org.longwatch.model.Device;
import org.longwatch.model.DevicePreset;
import org.longwatch.model.Effective;
import org.longwatch.model.Equipment;
import org.longwatch.model.Finding;
import org.longwatch.model.LongwatchFactory;
import org.longwatch.model.Network;
import org.longwatch.model.Node;
import org.longwatch.model.Preset;
import org.longwatch.model.Presets;
import org.longwatch.model.Remedy;
import org.longwatch.model.Sensor;
import org.longwatch.model.Wall;
import org.longwatch.model.internal.changes.Walls;
import org.longwatch.model.internal.presets.Makes;
import org.longwatch.model.internal.radio.Devices;
import org.longwatch.model.internal.settings.Setting;
import org.longwatch.text.Words;

/** Finds the devices, cells and materials that tables name, in the network or among the presets. */
final class Outfitter {
    private final Network network;
    private final Optional<ModelFiles> files;
    private final Map<String, Equipment> cells = new HashMap<>();
    private Presets presets;

    /** Without the files, no preset is known. */
    Outfitter(Network network, Optional<ModelFiles> files) {
        this.network = network;
        this.files = files;
    }

    /** The ids that a column of devices or of cells may hold, by their plain spelling. */
    Map<String, String> names(Setting field) throws FileException {
        Map<String, String> names = new LinkedHashMap<>();
        List<? extends Preset> known =
                field == Setting.CELL ? presets().getCells() : presets().getDevices();
        known.forEach(preset -> names.put(Heading.plain(preset.getId()), preset.getId()));
        if (field == Setting.DEVICE) {
            network.getDevices()
                    .forEach(device -> names.put(Heading.plain(String.valueOf(device.getId())), device.getId()));
        }
        return names;
    }

    /** A preset joins the network's devices, and listens as the default one does. Gives the reason, if it cannot. */
    Optional<String> fitDevice(Node node, String id) throws FileException {
        if (Devices.named(network, id).isEmpty()) {
            DevicePreset make = Equipment.find(presets().getDevices(), "device", id);
            Optional<Device> usual = Effective.defaultDevice(network)
                    .or(() -> network.getDevices().stream().findFirst());
            if (usual.isEmpty()) {
                return Optional.of("the network has no device from which " + id + " could take its way of listening");
            }
            if (!Makes.suits(make, usual.get(), presets())) {
                return Optional.of("the devices " + id + " and " + usual.get().getId() + " have no protocol in common");
            }
            network.getDevices().add(Makes.device(make, usual));
        }
        node.eSet((node instanceof Sensor ? Setting.DEVICE : Setting.BASE_DEVICE).attribute(), id);
        return Optional.empty();
    }

    void fitCell(Sensor sensor, String id) throws FileException {
        Presets known = presets();
        if (sensor.isSetIdlePower()) {
            // Its own idle power holds no self-discharge of the default cell, so none must be taken out.
            sensor.setCell("");
        }
        cells.computeIfAbsent(id, any -> Equipment.NONE.withCell(known, id)).fitCell(sensor);
    }

    /** The default cell holds other joules at the voltage of another device. */
    void refitDefaultCell(Sensor sensor) throws FileException {
        Optional<Object> cell = Setting.CELL.value(sensor);
        boolean differs = !Effective.device(sensor)
                .map(Device::getVoltage)
                .equals(Effective.defaultDevice(network).map(Device::getVoltage));
        if (differs && cell.isPresent() && names(Setting.CELL).containsValue(cell.get())) {
            fitCell(sensor, (String) cell.get());
        }
    }

    /** Gives each wall the loss of its material, and warns of those that will block radio outright. */
    List<Finding> fitWalls(List<Wall> walls, Optional<String> usual) throws FileException {
        if (usual.isPresent()) {
            String material = Equipment.find(presets().getWalls(), "material", usual.get())
                    .getId();
            walls.stream()
                    .filter(wall -> wall.getMaterial() == null && !wall.isSetLoss())
                    .forEach(wall -> wall.setMaterial(material));
        }
        Set<String> unknown = new LinkedHashSet<>();
        boolean lacksRadio = false;
        for (Wall wall : walls) {
            if (wall.getBlocks() == Blocks.SENSING && !wall.isSetLoss()
                    || wall.getMaterial() == null && !wall.isSetLoss()) {
                continue;
            }
            if (network.getRadio() == null) {
                wall.unsetLoss();
                lacksRadio = true;
            } else if (!wall.isSetLoss()) {
                presets().getWalls().stream()
                        .filter(preset -> Heading.plain(preset.getId()).equals(Heading.plain(wall.getMaterial())))
                        .findAny()
                        .ifPresentOrElse(
                                preset -> wall.setLoss(preset.getLoss()),
                                () -> unknown.add(Words.quote(wall.getMaterial())));
            }
        }
        if (lacksRadio) {
            return List.of(Finding.of("without a device, a wall blocks radio outright, whatever its material or loss")
                    .as(Finding.Kind.WARNING)
                    .with(Remedy.Action.CHOOSE_DEVICE));
        }
        long bare = walls.stream()
                .filter(wall -> wall.getMaterial() == null && Walls.isOpaque(wall))
                .count();
        if (unknown.isEmpty() && bare > 0 && network.getRadio() != null) {
            return List.of(Finding.of(Words.count(
                                    bare, "wall has no material, and so blocks", "walls have no material, and so block")
                            + " all radio; the advice on a site that is cut off offers one")
                    .as(Finding.Kind.WARNING)
                    .with(Remedy.Action.CHOOSE_MATERIAL));
        }
        return unknown.isEmpty()
                ? List.of()
                : List.of(Finding.of("walls of " + Words.list(unknown)
                                + " block radio outright; give them a \"loss\" in dB, or one of the materials "
                                + Words.list(presets().getWalls().stream()
                                        .map(Preset::getId)
                                        .toList()))
                        .as(Finding.Kind.WARNING));
    }

    /** Read only when a table needs them. */
    private Presets presets() throws FileException {
        if (presets == null) {
            presets = files.isPresent() ? files.get().readPresets() : LongwatchFactory.eINSTANCE.createPresets();
        }
        return presets;
    }
}
