package org.longwatch.model.internal.changes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.longwatch.model.Design;
import org.longwatch.model.Device;
import org.longwatch.model.Effective;
import org.longwatch.model.Link;
import org.longwatch.model.LongwatchPackage.Literals;
import org.longwatch.model.Network;
import org.longwatch.model.Node;
import org.longwatch.model.Part;
import org.longwatch.model.Place;
import org.longwatch.model.Sensor;
import org.longwatch.model.Zone;
import org.longwatch.model.internal.settings.Defaults;
import org.longwatch.model.internal.settings.Setting;

/**
 * Adds one network to another. A node whose id is there already takes the values that the added one states, and keeps
 * the rest; a sensor gives way to a base station of its id. The receiving network keeps its defaults: where the others
 * differ, they are written on the new nodes.
 *
 * @param radios filled by the edit with the ids of the sensors and base stations that it brings or changes
 * @param targets the same, of targets
 * @param updated those of the ids that were there already
 */
public record Merger(Network added, List<String> radios, List<String> targets, List<String> updated) {
    public Merger(Network added) {
        this(added, new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    }

    public Edit edit() {
        return new Edit("Merge", this::merge);
    }

    /**
     * Where the lists of a merged network have taken the place of the ranges of one of its parts.
     *
     * @param whose follows "the sensors", and says which they are
     */
    public static List<String> warnings(Network part, Network merged, String whose) {
        List<String> lines = new ArrayList<>();
        if (merged.isSetCoverage()
                && !part.isSetCoverage()
                && !part.getTargets().isEmpty()) {
            lines.add("Listed coverage will replace the sensing ranges, for the targets " + whose + " too.");
        }
        if (!Effective.predictsLinks(merged)
                && Effective.predictsLinks(part)
                && !part.getSensors().isEmpty()) {
            lines.add("Listed links will replace the radio ranges, for the sensors " + whose + " too.");
        }
        return lines;
    }

    private void merge(Network network) {
        if (network.getRadio() == null && added.getRadio() != null) {
            network.getLinks().forEach(Link::unsetCost);
        }
        for (EReference part :
                List.of(Literals.NETWORK__RADIO, Literals.NETWORK__ORIGIN, Literals.NETWORK__ENERGY_MODEL)) {
            if (!network.eIsSet(part)) {
                network.eSet(part, EcoreUtil.copy((EObject) added.eGet(part)));
            }
        }
        union(network.getDevices(), added.getDevices(), Device::getId);
        takeDefaults(network, Literals.NETWORK__SENSOR_DEFAULTS);
        takeDefaults(network, Literals.NETWORK__TARGET_DEFAULTS);
        nodes(network, network.getBaseStations(), added.getBaseStations(), radios);
        Set<String> bases = Parts.byId(added.getBaseStations()).keySet();
        List<Sensor> ousted = network.getSensors().stream()
                .filter(sensor -> bases.contains(sensor.getId()))
                .toList();
        ousted.forEach(sensor -> updated.add(sensor.getId()));
        Edits.delete(ousted).applyTo(network);
        nodes(network, network.getSensors(), added.getSensors(), radios);
        replaceZones(network);
        nodes(network, network.getTargets(), added.getTargets(), targets);
        union(
                network.getLabels(),
                added.getLabels(),
                label -> Arrays.asList(label.getText(), label.getX(), label.getY()));
        if (added.getDesign() != null) {
            Design design = (Design) Defaults.part(network, Literals.NETWORK__DESIGN);
            union(design.getParts(), added.getDesign().getParts(), Part::getId);
            union(design.getPlaces(), added.getDesign().getPlaces(), Place::getId);
        }
        union(network.getCoverage(), added.getCoverage(), pair -> Arrays.asList(pair.getSensor(), pair.getTarget()));
        union(network.getLinks(), added.getLinks(), link -> Arrays.asList(link.getFrom(), link.getTo()));
        union(
                network.getWalls(),
                added.getWalls(),
                wall -> wall.getPoints().stream()
                        .map(point -> List.of(point.getX(), point.getY()))
                        .toList());
    }

    /** A zone that comes again may have fewer targets. */
    private void replaceZones(Network network) {
        Set<String> ids = added.getZones().stream().map(Zone::getId).collect(Collectors.toSet());
        Set<String> staying = Parts.byId(added.getTargets()).keySet();
        if (!ids.isEmpty()) {
            Edits.delete(network.getTargets().stream()
                            .filter(target -> ids.contains(target.getZone()) && !staying.contains(target.getId()))
                            .toList())
                    .applyTo(network);
            Parts.removeIf(network.getZones(), zone -> ids.contains(zone.getId()));
            union(network.getZones(), added.getZones(), Zone::getId);
        }
    }

    /** A figure with no built-in value can get a default without changing any node that could be planned before. */
    private void takeDefaults(Network network, EReference part) {
        if (added.eGet(part) instanceof EObject theirs) {
            EObject ours = Defaults.part(network, part);
            Setting.of(theirs.eClass()).stream()
                    .filter(setting -> setting.isRequired() || setting == Setting.INTERVAL || setting == Setting.DEVICE)
                    .filter(setting -> setting != Setting.RADIO_RANGE || network.getRadio() == null)
                    .filter(setting -> !Defaults.isStated(setting, ours))
                    .forEach(setting -> setting.copy(theirs, ours));
        }
    }

    private <T extends Node> void nodes(Network network, List<T> ours, List<T> theirs, List<String> ids) {
        Map<String, T> byId = Parts.byId(ours);
        for (T node : theirs) {
            T old = byId.get(node.getId());
            if (old == null) {
                T copy = EcoreUtil.copy(node);
                Defaults.keep(copy, added, network);
                Parts.append(ours, copy);
                ids.add(node.getId());
            } else if (overlay(node, old)) {
                updated.add(node.getId());
                ids.add(node.getId());
            }
        }
    }

    /** Whether any value changed. */
    private static boolean overlay(EObject from, EObject onto) {
        boolean changed = false;
        for (EAttribute field : from.eClass().getEAllAttributes()) {
            if (from.eIsSet(field) && !(onto.eIsSet(field) && from.eGet(field).equals(onto.eGet(field)))) {
                Setting.of(field).set(onto, from.eGet(field));
                changed = true;
            }
        }
        return changed;
    }

    private static <T extends EObject> void union(List<T> ours, List<T> theirs, Function<T, Object> key) {
        Map<Object, T> known = new HashMap<>();
        ours.forEach(item -> known.put(key.apply(item), item));
        for (T item : theirs) {
            T old = known.get(key.apply(item));
            if (old == null) {
                Parts.append(ours, EcoreUtil.copy(item));
            } else {
                overlay(item, old);
            }
        }
    }
}
