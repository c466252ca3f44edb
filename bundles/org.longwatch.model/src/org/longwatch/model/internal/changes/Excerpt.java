package org.longwatch.model.internal.changes;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.BinaryResourceImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.longwatch.model.Coverage;
import org.longwatch.model.Device;
import org.longwatch.model.Link;
import org.longwatch.model.LongwatchFactory;
import org.longwatch.model.LongwatchPackage.Literals;
import org.longwatch.model.Network;
import org.longwatch.model.Node;
import org.longwatch.model.Place;
import org.longwatch.model.Sensor;
import org.longwatch.model.Target;
import org.longwatch.model.internal.geometry.Spot;
import org.longwatch.model.internal.settings.Defaults;

/** What is copied and pasted: some of what is drawn, with the defaults and the measured pairs that they rely on. */
public record Excerpt(Network part) {
    public static Excerpt of(Network network, Collection<EObject> chosen) {
        Set<EObject> kept = new Readings(network).completing(Zones.withTargets(network, chosen));
        Network part = LongwatchFactory.eINSTANCE.createNetwork();
        part.setSensorDefaults(EcoreUtil.copy(network.getSensorDefaults()));
        part.setTargetDefaults(EcoreUtil.copy(network.getTargetDefaults()));
        part.setRadio(EcoreUtil.copy(network.getRadio()));
        copy(network.getDevices(), any -> true, part.getDevices());
        copy(network.getSensors(), kept::contains, part.getSensors());
        copy(network.getBaseStations(), kept::contains, part.getBaseStations());
        copy(network.getTargets(), kept::contains, part.getTargets());
        copy(network.getWalls(), kept::contains, part.getWalls());
        copy(network.getZones(), kept::contains, part.getZones());
        Edits.add(
                        "Copy",
                        EcoreUtil.copyAll(Parts.places(network).stream()
                                .filter(kept::contains)
                                .toList()))
                .applyTo(part);
        Set<String> radios = Parts.byId(Parts.radios(part)).keySet();
        Set<String> targets = Parts.byId(part.getTargets()).keySet();
        copy(
                network.getCoverage(),
                pair -> radios.contains(pair.getSensor()) && targets.contains(pair.getTarget()),
                part.getCoverage());
        copy(
                network.getLinks(),
                link -> radios.contains(link.getFrom()) && radios.contains(link.getTo()),
                part.getLinks());
        return new Excerpt(part);
    }

    /** Reads what {@link #bytes} wrote; empty if it is anything else. */
    public static Optional<Excerpt> read(byte[] bytes) {
        Resource resource = new BinaryResourceImpl();
        try {
            resource.load(new ByteArrayInputStream(bytes), Map.of());
        } catch (IOException e) {
            return Optional.empty();
        }
        return resource.getContents().stream()
                .filter(Network.class::isInstance)
                .map(root -> new Excerpt((Network) root))
                .findFirst();
    }

    public byte[] bytes() {
        Resource resource = new BinaryResourceImpl();
        resource.getContents().add(part);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            resource.save(out, Map.of());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }

    /** New objects for a network, moved by some metres, with free ids and the same effective values. */
    public List<EObject> copiesFor(Network network, double east, double north) {
        Network copy = EcoreUtil.copy(part);
        if (network.getRadio() == null) {
            IdealRadio.strip(copy);
        } else {
            copy.getLinks().forEach(Link::unsetCost);
        }
        NodeFactory newcomers = new NodeFactory(network);
        Readings readings = new Readings(copy);
        // By their old ids.
        Map<String, Node> radios = Parts.byId(Parts.radios(copy));
        Map<String, Target> targets = Parts.byId(copy.getTargets());
        List<EObject> copies = Parts.drawn(copy);
        for (Node node : Parts.nodes(copy)) {
            Node holder = (Node) readings.holder(node);
            boolean twin = holder != node && radios.get(node.getId()) == holder;
            node.setId(twin ? newcomers.targetIdLike(holder.getId()) : newcomers.idLike(node.getId()));
            if (holder != node && (((Target) node).getSensor() != null || !network.isSetCoverage())) {
                ((Target) node).setSensor(holder.getId());
            }
            if (node.isSetX() && node.isSetY()) {
                Spot.of(node).shifted(east, north).place(node);
            }
            Defaults.keep(node, copy, network);
            if (node instanceof Sensor sensor && network.getRadio() == null && part.getRadio() != null) {
                newcomers.completed(sensor);
            }
        }
        devicesFor(copy, network).forEach(copies::add);
        copy.getWalls().forEach(wall -> wall.setId(newcomers.idLike(wall.getId())));
        Map<String, String> zones = new HashMap<>();
        copy.getZones().forEach(zone -> zone.setId(zones.computeIfAbsent(zone.getId(), newcomers::idLike)));
        copy.getTargets().forEach(target -> target.setZone(zones.get(target.getZone())));
        for (Place place : Parts.places(copy)) {
            place.setId(newcomers.idLike(place.getId()));
            Parts.removeIf(
                    place.getParts(),
                    name -> Parts.priceList(network).stream()
                            .noneMatch(known -> Objects.equals(known.getId(), name.getId())));
            if (place.isSetX()) {
                Spot.of(place).shifted(east, north).place(place);
            }
        }
        copies.stream()
                .flatMap(object -> Parts.corners(object).stream())
                .forEach(corner -> Spot.of(corner).shifted(east, north).place(corner));
        for (Coverage pair : network.isSetCoverage() ? copy.getCoverage() : List.<Coverage>of()) {
            pair.setSensor(radios.get(pair.getSensor()).getId());
            pair.setTarget(targets.get(pair.getTarget()).getId());
            copies.add(pair);
        }
        for (Link link : network.isSetLinks() ? copy.getLinks() : List.<Link>of()) {
            link.setFrom(radios.get(link.getFrom()).getId());
            link.setTo(radios.get(link.getTo()).getId());
            copies.add(link);
        }
        Literals.NETWORK.getEAllContainments().forEach(copy::eUnset);
        return copies;
    }

    /** The devices that the nodes of a copy name, and that a network lacks. */
    private static List<Device> devicesFor(Network copy, Network network) {
        Set<String> named = new HashSet<>();
        copy.getSensors().forEach(sensor -> named.add(sensor.getDevice()));
        copy.getBaseStations().forEach(base -> named.add(base.getDevice()));
        network.getDevices().forEach(device -> named.remove(device.getId()));
        return copy.getDevices().stream()
                .filter(device -> named.contains(device.getId()))
                .toList();
    }

    private static <T extends EObject> void copy(List<T> from, Predicate<T> wanted, List<T> to) {
        from.stream().filter(wanted).map(EcoreUtil::copy).forEach(to::add);
    }
}
