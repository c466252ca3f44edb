package org.longwatch.ui.core.internal.edit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.longwatch.model.Coverage;
import org.longwatch.model.FloorPlan;
import org.longwatch.model.Link;
import org.longwatch.model.LongwatchFactory;
import org.longwatch.model.LongwatchPackage.Literals;
import org.longwatch.model.Network;
import org.longwatch.model.Node;
import org.longwatch.model.Point;
import org.longwatch.model.Sensor;
import org.longwatch.model.Target;
import org.longwatch.model.Wall;
import org.longwatch.ui.core.internal.scene.Area;
import org.longwatch.ui.core.internal.scene.Picture;
import org.longwatch.ui.core.internal.scene.Rounding;
import org.longwatch.ui.core.internal.scene.Scene;
import org.longwatch.ui.core.internal.scene.Spot;

/** The changes that a user can make to a network. Coverage and links name nodes by id, so they change with them. */
public final class Edits {

    private final EditingDomain domain;
    private final Network network;

    public Edits(EditingDomain domain, Network network) {
        this.domain = domain;
        this.network = network;
    }

    /** An edit that changes nothing yet. */
    public Edit start(String label) {
        return new Edit(domain, label);
    }

    /** Adds new nodes, walls, coverage and links, each to its list. */
    public Edit add(String label, Collection<? extends EObject> objects) {
        Edit edit = start(label);
        for (EReference list : Literals.NETWORK.getEAllContainments()) {
            if (list.isMany()) {
                edit.add(
                        network,
                        list,
                        objects.stream().filter(list.getEType()::isInstance).toList());
            }
        }
        return edit;
    }

    public Edit delete(Collection<EObject> objects) {
        Set<EObject> doomed = new Scene(network).withReadings(objects);
        Edit edit = start("Delete");
        for (EReference list : List.of(
                Literals.NETWORK__SENSORS,
                Literals.NETWORK__BASE_STATIONS,
                Literals.NETWORK__TARGETS,
                Literals.NETWORK__WALLS)) {
            edit.removeIf(network, list, EObject.class, doomed::contains);
        }
        Set<String> radios = lostIds(radios(), doomed);
        Set<String> targets = lostIds(network.getTargets(), doomed);
        return edit.removeIf(
                        network,
                        Literals.NETWORK__COVERAGE,
                        Coverage.class,
                        pair -> doomed.contains(pair)
                                || radios.contains(pair.getSensor())
                                || targets.contains(pair.getTarget()))
                .removeIf(
                        network,
                        Literals.NETWORK__LINKS,
                        Link.class,
                        link -> doomed.contains(link)
                                || radios.contains(link.getFrom())
                                || radios.contains(link.getTo()));
    }

    /** Moves nodes and walls from where a scene shows them. A sensor and its readings go together. */
    public Edit move(Collection<EObject> objects, Scene scene, double east, double north) {
        Edit edit = start("Move");
        List<EObject> held = objects.stream()
                .map(object -> object instanceof Target ? scene.node(scene.holder(scene.numberOf(object))) : object)
                .toList();
        for (EObject object : east == 0 && north == 0 ? Set.<EObject>of() : scene.withReadings(held)) {
            if (object instanceof Wall wall) {
                for (Point corner : wall.getPoints()) {
                    edit.set(corner, Literals.POINT__X, Rounding.sum(corner.getX(), east));
                    edit.set(corner, Literals.POINT__Y, Rounding.sum(corner.getY(), north));
                }
            } else if (object instanceof Node node && (node.isSetX() || !namesItsSensor(node, scene))) {
                Spot from = scene.spot(scene.numberOf(object));
                edit.set(object, Literals.NODE__X, Rounding.sum(from.x(), east));
                edit.set(object, Literals.NODE__Y, Rounding.sum(from.y(), north));
            }
        }
        return edit;
    }

    /** Throws {@link IllegalArgumentException}, with a message for the user, if the id is empty or taken. */
    public Edit rename(Node node, String id) {
        Scene scene = new Scene(network);
        Edit edit = rename(start("Rename"), node, id);
        Node holder = scene.node(scene.holder(scene.numberOf(node)));
        for (EObject twin : scene.withReadings(List.of(holder))) {
            if (twin != node
                    && twin instanceof Node other
                    && Objects.equals(other.getId(), node.getId())
                    && !(node instanceof Target target && target.getSensor() != null)) {
                rename(edit, other, id);
            }
        }
        return edit;
    }

    /** Gives sensors their own readings, or takes them away. */
    public Edit setReadings(List<? extends EObject> sensors, boolean wanted) {
        Scene scene = new Scene(network);
        if (!wanted) {
            return delete(sensors.stream()
                    .<EObject>flatMap(sensor -> scene.readingsOf(scene.numberOf(sensor)).stream())
                    .toList());
        }
        NodeFactory newcomers = new NodeFactory(network);
        return add(
                "Add Own Readings",
                sensors.stream()
                        .filter(sensor ->
                                scene.readingsOf(scene.numberOf(sensor)).isEmpty())
                        .map(sensor -> newcomers.readings((Sensor) sensor))
                        .toList());
    }

    /** Some nodes, and those of their readings that keep a position of their own, which must stay the same. */
    List<EObject> withPlacedReadings(List<? extends EObject> nodes) {
        Scene scene = new Scene(network);
        return scene
                .withReadings(nodes.stream()
                        .map(node -> scene.node(scene.holder(scene.numberOf(node))))
                        .toList())
                .stream()
                .filter(node -> !namesItsSensor((Node) node, scene))
                .toList();
    }

    private static boolean namesItsSensor(Node node, Scene scene) {
        return node instanceof Target target && target.getSensor() != null && scene.isReadings(scene.numberOf(node));
    }

    private Edit rename(Edit edit, Node node, String id) {
        List<? extends Node> peers = node instanceof Target ? network.getTargets() : radios();
        if (id.isEmpty()) {
            throw new IllegalArgumentException("A node needs an id.");
        }
        if (peers.stream().anyMatch(peer -> peer != node && id.equals(peer.getId()))) {
            throw new IllegalArgumentException("The id '" + id + "' is taken.");
        }
        edit.set(node, Literals.NODE__ID, id);
        Set<String> old = lostIds(peers, Set.of(node));
        BiConsumer<List<? extends EObject>, EAttribute> follow = (users, attribute) -> users.stream()
                .filter(user -> user.eIsSet(attribute) && old.contains(user.eGet(attribute)))
                .forEach(user -> edit.set(user, attribute, id));
        if (node instanceof Target) {
            follow.accept(network.getCoverage(), Literals.COVERAGE__TARGET);
        } else {
            follow.accept(network.getTargets(), Literals.TARGET__SENSOR);
            follow.accept(network.getCoverage(), Literals.COVERAGE__SENSOR);
            follow.accept(network.getLinks(), Literals.LINK__FROM);
            follow.accept(network.getLinks(), Literals.LINK__TO);
        }
        return edit;
    }

    /** Gives the network a copy of everything in another. */
    public Edit replace(String label, Network contents) {
        Network copy = EcoreUtil.copy(contents);
        Edit edit = start(label);
        for (EStructuralFeature feature : Literals.NETWORK.getEAllStructuralFeatures()) {
            if (!copy.eIsSet(feature)) {
                edit.unset(network, feature);
            } else if (feature.isMany()) {
                edit.fill(network, feature, (List<?>) copy.eGet(feature));
            } else {
                edit.set(network, feature, copy.eGet(feature));
            }
            copy.eUnset(feature);
        }
        return edit;
    }

    /** Lays a picture over an area of the map, as a first guess at its scale. */
    public Edit layFloorPlan(byte[] image, Area area) {
        Picture picture = Picture.of(image);
        double scale = Math.min(area.width() / picture.width(), area.height() / picture.height());
        FloorPlan plan = LongwatchFactory.eINSTANCE.createFloorPlan();
        plan.setImage(image);
        plan.setMetresPerPixel(scale);
        plan.setX(area.centre().x() - scale * picture.width() / 2);
        plan.setY(area.centre().y() + scale * picture.height() / 2);
        return start("Add Floor Plan").cosmetic().set(network, Literals.NETWORK__FLOOR_PLAN, plan);
    }

    /**
     * Stretches the floor plan about a place, and perhaps the nodes and walls with it. Ranges and heights stay. On an
     * empty map that is not on the Earth, the place becomes x = y = 0.
     */
    public Edit scaleFloorPlan(Spot fixed, double factor, boolean withDrawing) {
        FloorPlan plan = network.getFloorPlan();
        Spot corner = fixed.between(new Spot(plan.getX(), plan.getY()), factor);
        if (Excerpt.drawn(network).isEmpty() && network.getOrigin() == null) {
            corner = new Spot(corner.x() - fixed.x(), corner.y() - fixed.y());
        }
        Edit edit = start("Scale Floor Plan")
                .set(plan, Literals.FLOOR_PLAN__METRES_PER_PIXEL, plan.getMetresPerPixel() * factor)
                .set(plan, Literals.FLOOR_PLAN__X, corner.rounded().x())
                .set(plan, Literals.FLOOR_PLAN__Y, corner.rounded().y());
        if (!withDrawing) {
            return edit.cosmetic();
        }
        for (EObject object : Excerpt.drawn(network)) {
            if (object instanceof Wall wall) {
                for (Point point : wall.getPoints()) {
                    Spot to = fixed.between(Spot.of(point), factor).rounded();
                    edit.set(point, Literals.POINT__X, to.x()).set(point, Literals.POINT__Y, to.y());
                }
            } else if (object instanceof Node node && node.isSetX() && node.isSetY()) {
                Spot to = fixed.between(new Spot(node.getX(), node.getY()), factor)
                        .rounded();
                edit.set(node, Literals.NODE__X, to.x()).set(node, Literals.NODE__Y, to.y());
            }
        }
        return edit;
    }

    private List<Node> radios() {
        List<Node> radios = new ArrayList<>(network.getSensors());
        radios.addAll(network.getBaseStations());
        return radios;
    }

    /** A draft may use an id twice; what names it then stays with the node that is left. */
    private static Set<String> lostIds(List<? extends Node> nodes, Set<EObject> leaving) {
        Set<String> lost = new HashSet<>();
        nodes.stream().filter(leaving::contains).forEach(node -> lost.add(node.getId()));
        nodes.stream().filter(node -> !leaving.contains(node)).forEach(node -> lost.remove(node.getId()));
        return lost;
    }
}
