package org.longwatch.model.internal.changes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.InternalEList;
import org.longwatch.model.Network;
import org.longwatch.model.Node;
import org.longwatch.model.Part;
import org.longwatch.model.Place;
import org.longwatch.model.Point;
import org.longwatch.model.Wall;
import org.longwatch.model.Zone;
import org.longwatch.model.internal.settings.Setting;

/** The lists of a network, changed in linear time where their own methods take quadratic time. */
public final class Parts {
    private Parts() {}

    /** For an item that is not in the list. */
    public static <T> void append(List<T> list, T item) {
        ((InternalEList<T>) list).addUnique(item);
    }

    /** A list that loses nothing is not touched, so one that is unset stays so. */
    public static <T> void removeIf(List<T> list, Predicate<? super T> doomed) {
        List<T> kept = list.stream().filter(doomed.negate()).toList();
        if (kept.size() < list.size()) {
            fill(list, kept);
        }
    }

    static <T> void fill(List<T> list, List<T> items) {
        list.clear();
        ((InternalEList<T>) list).addAllUnique(items);
    }

    /** The sensors, and then the base stations. */
    public static List<Node> radios(Network network) {
        List<Node> radios = new ArrayList<>(network.getSensors());
        radios.addAll(network.getBaseStations());
        return radios;
    }

    /** The radios, and then the targets. */
    public static List<Node> nodes(Network network) {
        List<Node> nodes = radios(network);
        nodes.addAll(network.getTargets());
        return nodes;
    }

    /** Where a design may put parts; none if the network asks for no design. */
    public static List<Place> places(Network network) {
        return network.getDesign() == null ? List.of() : network.getDesign().getPlaces();
    }

    /** The radios, and then the places, whose ids no new node should take. */
    public static List<Node> radiosAndPlaces(Network network) {
        List<Node> all = radios(network);
        all.addAll(places(network));
        return all;
    }

    public static boolean takes(Place place, Part part) {
        return !place.isSetParts()
                || place.getParts().stream().anyMatch(name -> name.getId().equals(part.getId()));
    }

    /** Gives an object those of the fields stated by another that it has too, by name. */
    public static void copyFields(EObject from, EObject to) {
        for (EAttribute field : from.eClass().getEAllAttributes()) {
            if (from.eIsSet(field) && to.eClass().getEStructuralFeature(field.getName()) instanceof EAttribute same) {
                to.eSet(same, from.eGet(field));
            }
        }
    }

    /** The nodes, walls, zones and places: all that can be selected on the map. */
    public static List<EObject> drawn(Network network) {
        List<EObject> all = new ArrayList<>(nodes(network));
        all.addAll(network.getWalls());
        all.addAll(network.getZones());
        all.addAll(places(network));
        return all;
    }

    /** A draft may use an id twice; it then stands for the first. */
    public static <T extends Node> Map<String, T> byId(List<T> nodes) {
        Map<String, T> byId = new HashMap<>();
        nodes.forEach(node -> byId.putIfAbsent(node.getId(), node));
        return byId;
    }

    /** Those of a wall or a zone; none for anything else. */
    public static List<Point> corners(EObject object) {
        return object instanceof Wall wall
                ? wall.getPoints()
                : object instanceof Zone zone ? zone.getPoints() : List.of();
    }

    /** Of a node, a wall, a zone or a part; null in a draft that has none. */
    public static String idOf(EObject object) {
        return (String) object.eGet(object.eClass().getEStructuralFeature(Setting.ID.key()));
    }

    /** What may be bought; nothing if the network asks for no design. */
    public static List<Part> priceList(Network network) {
        return network.getDesign() == null ? List.of() : network.getDesign().getParts();
    }

    /** A place that takes no part. */
    public static boolean isForbidden(Place place) {
        return place.isSetParts() && place.getParts().isEmpty();
    }
}
