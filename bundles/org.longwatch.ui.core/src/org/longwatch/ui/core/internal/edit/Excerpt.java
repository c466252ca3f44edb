package org.longwatch.ui.core.internal.edit;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.eclipse.emf.ecore.EAttribute;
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
import org.longwatch.model.Point;
import org.longwatch.model.Sensor;
import org.longwatch.model.Target;
import org.longwatch.model.Wall;
import org.longwatch.model.internal.settings.Setting;
import org.longwatch.ui.core.internal.scene.Area;
import org.longwatch.ui.core.internal.scene.Rounding;
import org.longwatch.ui.core.internal.scene.Scene;
import org.longwatch.ui.core.internal.scene.Spot;

/** What is copied and pasted: some nodes and walls, with the defaults and the measured pairs that they rely on. */
public final class Excerpt {

    private final Network part;

    private Excerpt(Network part) {
        this.part = part;
    }

    public static Excerpt of(Network network, Collection<EObject> chosen) {
        Scene whole = new Scene(network);
        Set<EObject> kept = whole.withReadings(chosen.stream()
                .map(object -> object instanceof Target ? whole.node(whole.holder(whole.numberOf(object))) : object)
                .toList());
        Network part = LongwatchFactory.eINSTANCE.createNetwork();
        part.setSensorDefaults(EcoreUtil.copy(network.getSensorDefaults()));
        part.setTargetDefaults(EcoreUtil.copy(network.getTargetDefaults()));
        part.setRadio(EcoreUtil.copy(network.getRadio()));
        copy(network.getDevices(), any -> true, part.getDevices());
        copy(network.getSensors(), kept::contains, part.getSensors());
        copy(network.getBaseStations(), kept::contains, part.getBaseStations());
        copy(network.getTargets(), kept::contains, part.getTargets());
        copy(network.getWalls(), kept::contains, part.getWalls());
        Scene scene = new Scene(part);
        copy(
                network.getCoverage(),
                pair -> scene.radioNumber(pair.getSensor()) >= 0 && scene.targetNumber(pair.getTarget()) >= 0,
                part.getCoverage());
        copy(
                network.getLinks(),
                link -> scene.radioNumber(link.getFrom()) >= 0 && scene.radioNumber(link.getTo()) >= 0,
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

    /** The middle of what it holds. */
    public Spot centre() {
        return Area.around(new Scene(part).spotsOf(drawn(part)))
                .map(Area::centre)
                .orElse(new Spot(0, 0));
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
        Scene scene = new Scene(copy);
        List<EObject> copies = drawn(copy);
        for (int i = 0; i < scene.size(); i++) {
            Node node = scene.node(i);
            Node holder = scene.node(scene.holder(i));
            boolean twin = holder != node && scene.id(i).equals(scene.id(scene.holder(i)));
            node.setId(twin ? newcomers.targetIdLike(holder.getId()) : newcomers.idLike(node.getId()));
            if (holder != node && (((Target) node).getSensor() != null || !network.isSetCoverage())) {
                ((Target) node).setSensor(holder.getId());
            }
            if (node.isSetX() && node.isSetY()) {
                node.setX(Rounding.sum(node.getX(), east));
                node.setY(Rounding.sum(node.getY(), north));
            }
            keepValues(node, copy, network);
            if (node instanceof Sensor sensor && network.getRadio() == null && part.getRadio() != null) {
                newcomers.completed(sensor);
            }
        }
        devicesFor(copy, network).forEach(copies::add);
        for (Wall wall : copy.getWalls()) {
            wall.setId(newcomers.idLike(wall.getId()));
            for (Point corner : wall.getPoints()) {
                corner.setX(Rounding.sum(corner.getX(), east));
                corner.setY(Rounding.sum(corner.getY(), north));
            }
        }
        // The scene still knows the nodes by their old ids.
        UnaryOperator<String> radio = id -> scene.node(scene.radioNumber(id)).getId();
        for (Coverage pair : network.isSetCoverage() ? copy.getCoverage() : List.<Coverage>of()) {
            pair.setSensor(radio.apply(pair.getSensor()));
            pair.setTarget(scene.node(scene.targetNumber(pair.getTarget())).getId());
            copies.add(pair);
        }
        for (Link link : network.isSetLinks() ? copy.getLinks() : List.<Link>of()) {
            link.setFrom(radio.apply(link.getFrom()));
            link.setTo(radio.apply(link.getTo()));
            copies.add(link);
        }
        Literals.NETWORK.getEAllContainments().forEach(copy::eUnset);
        return copies;
    }

    /** The nodes and walls of a network: all that can be selected. */
    public static List<EObject> drawn(Network network) {
        List<EObject> all = new ArrayList<>(network.getSensors());
        all.addAll(network.getBaseStations());
        all.addAll(network.getTargets());
        all.addAll(network.getWalls());
        return all;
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

    private static void keepValues(Node node, Network source, Network destination) {
        boolean ownTraffic = node instanceof Target target && (target.isSetInterval() || target.isSetDataRate());
        for (EAttribute attribute : node.eClass().getEAllAttributes()) {
            Setting setting = Setting.of(attribute);
            Optional<Object> here = setting.inherited(source, node);
            boolean overruled = ownTraffic && (setting == Setting.INTERVAL || setting == Setting.DATA_RATE)
                    || setting == Setting.H && ((Target) node).getSensor() != null;
            if (!node.eIsSet(attribute) && !overruled && !here.equals(setting.inherited(destination, node))) {
                here.ifPresent(value -> node.eSet(attribute, value));
            }
        }
    }

    private static <T extends EObject> void copy(List<T> from, Predicate<T> wanted, List<T> to) {
        from.stream().filter(wanted).map(EcoreUtil::copy).forEach(to::add);
    }
}
