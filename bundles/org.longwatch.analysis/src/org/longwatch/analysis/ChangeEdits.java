package org.longwatch.analysis;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.longwatch.model.Device;
import org.longwatch.model.Effective;
import org.longwatch.model.Equipment;
import org.longwatch.model.Finding;
import org.longwatch.model.LongwatchFactory;
import org.longwatch.model.LongwatchPackage.Literals;
import org.longwatch.model.Network;
import org.longwatch.model.Node;
import org.longwatch.model.PowerLevel;
import org.longwatch.model.Sensor;
import org.longwatch.model.TargetSettings;
import org.longwatch.model.internal.changes.Edit;
import org.longwatch.model.internal.changes.Parts;
import org.longwatch.model.internal.changes.Walls;
import org.longwatch.model.internal.radio.Devices;
import org.longwatch.model.internal.radio.Routers;
import org.longwatch.model.internal.settings.HeldBack;
import org.longwatch.model.internal.settings.Measurements;
import org.longwatch.model.internal.settings.Setting;

/** Each kind of {@link Change} as an {@link Edit}. One that is refused has changed nothing. */
final class ChangeEdits {
    private static final Map<Class<?>, Function<Change, Edit>> KINDS = Map.ofEntries(
            kind(Change.Batteries.class, ChangeWords::of, ChangeEdits::batteries),
            kind(Change.DoubleBatteries.class, ChangeWords::of, ChangeEdits::doubleBatteries),
            kind(Change.SwitchOff.class, ChangeWords::of, ChangeEdits::switchOff),
            kind(Change.LowerH.class, ChangeWords::of, ChangeEdits::lowerH),
            kind(Change.AddBaseStation.class, ChangeWords::of, ChangeEdits::addBaseStation),
            kind(Change.AddSensor.class, ChangeWords::of, ChangeEdits::addSensor),
            kind(Change.FitCells.class, ChangeWords::of, ChangeEdits::fitCells),
            kind(Change.LongerInterval.class, ChangeWords::of, ChangeEdits::lengthen),
            kind(Change.ListenLess.class, ChangeWords::of, ChangeEdits::listenLess),
            kind(Change.AddLevel.class, ChangeWords::of, ChangeEdits::addLevel),
            kind(Change.WallMaterial.class, ChangeWords::of, ChangeEdits::wallMaterial),
            kind(Change.Raise.class, ChangeWords::of, ChangeEdits::raise),
            kind(Change.Together.class, ChangeWords::of, ChangeEdits::together));

    private ChangeEdits() {}

    static Edit of(Change change) {
        return KINDS.get(change.getClass()).apply(change);
    }

    private static <T extends Change> Map.Entry<Class<?>, Function<Change, Edit>> kind(
            Class<T> type, Function<T, Finding> words, BiConsumer<T, Network> action) {
        return Map.entry(
                type,
                change ->
                        new Edit(words.apply(type.cast(change)), network -> action.accept(type.cast(change), network)));
    }

    private static void batteries(Change.Batteries change, Network network) {
        find(network.getSensors(), change.joules().keySet())
                .forEach(sensor -> HeldBack.fill(sensor, change.joules().get(sensor.getId()), HeldBack.share(sensor)));
    }

    private static void doubleBatteries(Change.DoubleBatteries change, Network network) {
        find(network.getSensors(), change.sensors()).forEach(sensor -> {
            sensor.setEnergy(2 * Effective.energy(sensor));
            Stream.of(Literals.SENSOR_SETTINGS__FULL_ENERGY, Literals.SENSOR_SETTINGS__HELD_BACK)
                    .filter(sensor::eIsSet)
                    .forEach(figure -> sensor.eSet(figure, 2 * (Double) sensor.eGet(figure)));
        });
    }

    private static void switchOff(Change.SwitchOff off, Network network) {
        find(network.getSensors(), off.sensors()).forEach(sensor -> sensor.setEnabled(false));
    }

    private static void lowerH(Change.LowerH lower, Network network) {
        find(network.getTargets(), List.of(lower.target())).get(0).setH(lower.h());
    }

    private static void fitCells(Change.FitCells fit, Network network) {
        Map<String, Equipment> cells = new HashMap<>();
        find(network.getSensors(), fit.cells().keySet())
                .forEach(sensor -> cells.computeIfAbsent(
                                fit.cells().get(sensor.getId()), cell -> Equipment.NONE.withCell(fit.presets(), cell))
                        .fitCell(sensor));
    }

    private static void listenLess(Change.ListenLess less, Network network) {
        device(network, less.device()).setListening(less.share());
    }

    /** Rehearsed on a copy, since a part may be refused. */
    private static void together(Change.Together together, Network network) {
        for (Network subject : List.of(EcoreUtil.copy(network), network)) {
            together.changes().forEach(part -> part.applyTo(subject));
        }
    }

    private static void lengthen(Change.LongerInterval longer, Network network) {
        Stream.<TargetSettings>concat(Stream.ofNullable(network.getTargetDefaults()), network.getTargets().stream())
                .filter(settings -> settings.isSetInterval() && settings.getInterval() == longer.before())
                .forEach(settings -> settings.setInterval(longer.seconds()));
    }

    /** A measured link was measured at the sender's highest level, so it gains what that level does. */
    private static void addLevel(Change.AddLevel add, Network network) {
        Device device = device(network, add.device());
        PowerLevel level = LongwatchFactory.eINSTANCE.createPowerLevel();
        level.setPower(add.power());
        level.setCurrent(add.current());
        double gain = level.getPower() > Devices.powerLimit(device)
                ? 0
                : Math.max(0, level.getPower() - Devices.highestPower(device));
        Set<String> senders = Parts.radios(network).stream()
                .filter(node -> Effective.device(node).orElse(null) == device)
                .map(Node::getId)
                .collect(Collectors.toSet());
        network.getLinks().stream()
                .filter(link -> senders.contains(link.getFrom()))
                .forEach(link -> Measurements.weaken(link, -gain, network.getRadio()));
        device.getLevels().add(0, level);
    }

    private static void wallMaterial(Change.WallMaterial change, Network network) {
        Walls.opaque(network).forEach(wall -> Walls.make(wall, change.material(), change.loss()));
    }

    private static void raise(Change.Raise raise, Network network) {
        Setting setting = Setting.of(raise.field());
        Object value = setting.type().fromNumber(raise.value()).orElseThrow();
        Stream.<EObject>concat(Stream.ofNullable(network.getSensorDefaults()), network.getSensors().stream())
                .filter(settings -> settings.eGet(setting.attribute()) instanceof Number now
                        && settings.eIsSet(setting.attribute())
                        && now.doubleValue() < raise.value()
                        && (setting != Setting.K || now.intValue() > 0))
                .forEach(settings -> setting.set(settings, value));
    }

    private static Device device(Network network, String id) {
        return Devices.named(network, id)
                .orElseThrow(() -> new IllegalArgumentException("The network has no device '" + id + "'."));
    }

    private static void addBaseStation(Change.AddBaseStation add, Network network) {
        requireFree(network, add.id());
        network.getBaseStations().add(place(LongwatchFactory.eINSTANCE.createBaseStation(), add.id(), add.site(), 0));
    }

    private static void addSensor(Change.AddSensor add, Network network) {
        requireFree(network, add.id());
        Sensor like = find(network.getSensors(), List.of(add.site().near())).get(0);
        Sensor sensor = place(EcoreUtil.copy(like), add.id(), add.site(), Effective.z(like));
        HeldBack.fill(sensor, add.joules(), HeldBack.share(like));
        sensor.setNote(null);
        if (add.relay()) {
            sensor.setK(0);
        }
        if (add.relay() && !Effective.relays(like)) {
            sensor.setRelays(true);
        }
        network.getSensors().add(sensor);
        if (add.relay()) {
            Routers.appoint(network);
        }
    }

    private static <T extends Node> T place(T node, String id, Change.Site site, double zAlready) {
        node.setId(id);
        node.setX(site.x());
        node.setY(site.y());
        if (site.z() != zAlready) {
            node.setZ(site.z());
        }
        return node;
    }

    private static void requireFree(Network network, String id) {
        if (Parts.radios(network).stream().anyMatch(node -> id.equals(node.getId()))) {
            throw new IllegalArgumentException("The network already has a node '" + id + "'.");
        }
    }

    private static <T extends Node> List<T> find(List<T> nodes, Collection<String> ids) {
        Map<String, T> byId = Parts.byId(nodes);
        for (String id : ids) {
            if (!byId.containsKey(id)) {
                throw new IllegalArgumentException("The network has no node '" + id + "'.");
            }
        }
        return ids.stream().map(byId::get).toList();
    }
}
