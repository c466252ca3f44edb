package org.longwatch.model.internal.changes;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.longwatch.model.BaseStation;
import org.longwatch.model.Effective;
import org.longwatch.model.LongwatchFactory;
import org.longwatch.model.LongwatchPackage.Literals;
import org.longwatch.model.Network;
import org.longwatch.model.Node;
import org.longwatch.model.Part;
import org.longwatch.model.Place;
import org.longwatch.model.Sensor;
import org.longwatch.model.Target;
import org.longwatch.model.Zone;
import org.longwatch.model.internal.settings.Defaults;
import org.longwatch.model.internal.settings.Setting;
import org.longwatch.text.Words;

/** The edits that others are made of. Coverage, links and readings name nodes by id, so they change with them. */
public final class Edits {
    private Edits() {}

    /** Adds new nodes, walls, zones, places, parts, devices, coverage and links, each to its list. */
    public static Edit add(String label, Collection<? extends EObject> objects) {
        return new Edit(
                label,
                network -> Stream.of(Literals.NETWORK, Literals.DESIGN)
                        .flatMap(owner -> owner.getEAllContainments().stream())
                        .filter(EReference::isMany)
                        .forEach(list -> objects.stream()
                                .filter(list.getEType()::isInstance)
                                .forEach(object -> {
                                    EObject owner = list.getEContainingClass() == Literals.DESIGN
                                            ? Defaults.part(network, Literals.NETWORK__DESIGN)
                                            : network;
                                    Parts.append(new Holding(owner, list).list(), object);
                                })));
    }

    public static Edit set(Setting setting, Collection<? extends EObject> objects, Object value) {
        return new Edit("Set " + setting.label(), network -> objects.forEach(object -> setting.set(object, value)));
    }

    /** Gives sensors their own readings, or takes them away. */
    public static Edit setReadings(List<? extends EObject> sensors, boolean wanted) {
        return new Edit(wanted ? "Add Own Readings" : "Delete", network -> {
            Readings readings = new Readings(network);
            if (wanted) {
                NodeFactory newcomers = new NodeFactory(network);
                sensors.stream()
                        .filter(sensor -> readings.of(sensor).isEmpty())
                        .forEach(sensor -> Parts.append(network.getTargets(), newcomers.readings((Sensor) sensor)));
            } else {
                delete(sensors.stream()
                                .flatMap(sensor -> readings.of(sensor).stream())
                                .toList())
                        .applyTo(network);
            }
        });
    }

    /** A copy of a network that has lost a sensor or a base station. */
    public static Network without(Network network, String radio) {
        Network copy = EcoreUtil.copy(network);
        delete(List.of(Parts.byId(Parts.radios(copy)).get(radio))).applyTo(copy);
        return copy;
    }

    /** Deletes what {@link #add} adds. A sensor takes its readings and its upgrade with it, and a zone its targets. */
    public static Edit delete(Collection<? extends EObject> objects) {
        return new Edit("Delete", network -> {
            Set<EObject> doomed = new Readings(network).addedTo(Zones.withTargets(network, objects));
            Set<String> sensors = lostIds(network.getSensors(), doomed);
            Parts.places(network).stream()
                    .filter(place -> sensors.contains(place.getId()))
                    .forEach(doomed::add);
            Set<String> radios = lostIds(Parts.radiosAndPlaces(network), doomed);
            Set<String> parts = doomed.stream()
                    .filter(Part.class::isInstance)
                    .map(Parts::idOf)
                    .collect(Collectors.toSet());
            Set<String> targets = lostIds(network.getTargets(), doomed);
            Stream.of(
                            network.getSensors(),
                            network.getBaseStations(),
                            network.getTargets(),
                            network.getWalls(),
                            network.getZones(),
                            Parts.places(network),
                            Parts.priceList(network))
                    .forEach(list -> Parts.removeIf(list, doomed::contains));
            Parts.places(network)
                    .forEach(place -> Parts.removeIf(place.getParts(), name -> parts.contains(name.getId())));
            Parts.removeIf(
                    network.getCoverage(),
                    pair -> doomed.contains(pair)
                            || radios.contains(pair.getSensor())
                            || targets.contains(pair.getTarget()));
            Parts.removeIf(
                    network.getLinks(),
                    link -> doomed.contains(link) || radios.contains(link.getFrom()) || radios.contains(link.getTo()));
        });
    }

    /** Puts a base station in the place of a sensor. It keeps the links. */
    public static Edit makeBase(Sensor sensor) {
        BaseStation base = LongwatchFactory.eINSTANCE.createBaseStation();
        base.setDevice(sensor.getDevice());
        Stream.of(Setting.ID, Setting.NOTE, Setting.COLUMNS).forEach(setting -> setting.copy(sensor, base));
        if (sensor.isSetX() && sensor.isSetY()) {
            base.setX(sensor.getX());
            base.setY(sensor.getY());
        }
        if (sensor.isSetZ() || Effective.z(sensor) != 0) {
            base.setZ(Effective.z(sensor));
        }
        return add("Sensor " + Words.quote(sensor.getId()) + " is now a base station", List.of(base))
                .then(delete(List.of(sensor))::applyTo);
    }

    /** Refuses an id that is empty or taken. Readings that share their sensor's id go on doing so. */
    public static Edit rename(Node node, String id) {
        return new Edit("Rename", network -> {
            String old = node.getId();
            boolean isAlone = node instanceof Target target && target.getSensor() != null;
            for (EObject twin : isAlone ? Set.<EObject>of(node) : new Readings(network).completing(List.of(node))) {
                if (Objects.equals(((Node) twin).getId(), old)) {
                    rename(network, (Node) twin, id);
                }
            }
        });
    }

    /** Renames a zone or a part. A zone's targets go on being named after it. */
    public static Edit renameGroup(EObject group, String id) {
        return new Edit("Rename", network -> {
            String old = Parts.idOf(group);
            List<? extends EObject> peers = group instanceof Zone ? network.getZones() : Parts.priceList(network);
            if (id.isEmpty() || peers.stream().anyMatch(peer -> peer != group && id.equals(Parts.idOf(peer)))) {
                throw new IllegalArgumentException("It needs a name of its own.");
            }
            if (group instanceof Zone zone) {
                for (Target target : Zones.targetsOf(network, zone)) {
                    target.setZone(id);
                    if (String.valueOf(target.getId()).startsWith(old)) {
                        rename(network, target, id + target.getId().substring(old.length()));
                    }
                }
                zone.setId(id);
            } else {
                Parts.places(network).stream()
                        .flatMap(place -> place.getParts().stream())
                        .filter(name -> Objects.equals(old, name.getId()))
                        .forEach(name -> name.setId(id));
                ((Part) group).setId(id);
            }
        });
    }

    /** Gives a network a copy of everything in another. */
    public static Edit replace(String label, Network contents) {
        return new Edit(label, network -> {
            Network copy = EcoreUtil.copy(contents);
            for (EStructuralFeature feature : Literals.NETWORK.getEAllStructuralFeatures()) {
                Optional<Object> value = new Holding(copy, feature).get();
                copy.eUnset(feature);
                new Holding(network, feature).put(value);
            }
        });
    }

    private static void rename(Network network, Node node, String id) {
        List<? extends Node> peers = node instanceof Target
                ? network.getTargets()
                : node instanceof Place ? Parts.radiosAndPlaces(network) : Parts.radios(network);
        if (id.isEmpty()) {
            throw new IllegalArgumentException("A node needs an id.");
        }
        if ((node instanceof Target ? peers : Parts.radiosAndPlaces(network))
                .stream()
                        .anyMatch(peer -> peer != node
                                && id.equals(peer.getId())
                                && !(peer instanceof Place && id.equals(node.getId())))) {
            throw new IllegalArgumentException("The id '" + id + "' is taken.");
        }
        Set<String> old = lostIds(peers, Set.of(node));
        node.setId(id);
        BiConsumer<List<? extends EObject>, EAttribute> follow = (users, attribute) -> users.stream()
                .filter(user -> user.eIsSet(attribute) && old.contains(user.eGet(attribute)))
                .forEach(user -> user.eSet(attribute, id));
        if (node instanceof Target) {
            follow.accept(network.getCoverage(), Literals.COVERAGE__TARGET);
        } else {
            follow.accept(network.getTargets(), Literals.TARGET__SENSOR);
            follow.accept(Parts.places(network), Literals.NODE__ID);
            follow.accept(network.getCoverage(), Literals.COVERAGE__SENSOR);
            follow.accept(network.getLinks(), Literals.LINK__FROM);
            follow.accept(network.getLinks(), Literals.LINK__TO);
        }
    }

    /** Where an id is used twice, what names it stays with the node that is left. */
    private static Set<String> lostIds(List<? extends Node> nodes, Set<EObject> leaving) {
        Set<String> lost = new HashSet<>();
        nodes.stream().filter(leaving::contains).forEach(node -> lost.add(node.getId()));
        nodes.stream().filter(node -> !leaving.contains(node)).forEach(node -> lost.remove(node.getId()));
        return lost;
    }
}
