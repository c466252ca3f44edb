package org.longwatch.model;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.longwatch.model.Breaches.Kind;
import org.longwatch.model.LongwatchPackage.Literals;

/**
 * Ids are present and unique, and coverage and links name nodes that exist. A pair may be listed twice, and a link may
 * start at a base station, as they do in real surveys; but one link cannot have two costs or qualities.
 */
final class Identities {

    private final Network network;
    private final Breaches breaches;
    private final Map<String, Node> radios = new HashMap<>();
    private final Map<String, Node> places = new HashMap<>();
    private final Map<String, Node> targets = new HashMap<>();

    Identities(Network network, Breaches breaches) {
        this.network = network;
        this.breaches = breaches;
    }

    void check() {
        register(network.getBaseStations(), radios);
        // A place may share its id with a sensor, which it then upgrades, but not with a base station.
        places.putAll(radios);
        register(network.getDesign() == null ? List.of() : network.getDesign().getPlaces(), places);
        register(network.getSensors(), radios);
        register(network.getTargets(), targets);
        for (Target target : network.getTargets()) {
            if (target.getSensor() != null) {
                known(
                        radios.get(target.getSensor()) instanceof Sensor,
                        target,
                        Literals.TARGET__SENSOR,
                        target.getSensor(),
                        "sensor");
                if (target.getH() != 1) {
                    breaches.add(
                            Kind.CONFLICTING,
                            target,
                            Literals.TARGET_SETTINGS__H,
                            "is one sensor's own readings, so its h must be 1");
                }
            }
        }
        for (Coverage pair : network.getCoverage()) {
            boolean isSensor =
                    radios.get(pair.getSensor()) instanceof Sensor || places.get(pair.getSensor()) instanceof Place;
            known(isSensor, pair, Literals.COVERAGE__SENSOR, pair.getSensor(), "sensor");
            known(targets.containsKey(pair.getTarget()), pair, Literals.COVERAGE__TARGET, pair.getTarget(), "target");
        }
        for (Link link : network.getLinks()) {
            String radio = "sensor or base station";
            known(isEnd(link.getFrom()), link, Literals.LINK__FROM, link.getFrom(), radio);
            known(isEnd(link.getTo()), link, Literals.LINK__TO, link.getTo(), radio);
            if (link.getFrom() != null && link.getFrom().equals(link.getTo())) {
                breaches.add(Kind.REPEATED, link, Literals.LINK__TO, "ends where it starts");
            }
        }
        oneCostEach(network.getLinks());
    }

    /** The sensor or base station with an id. */
    Optional<Node> radio(String id) {
        return Optional.ofNullable(radios.get(id));
    }

    private boolean isEnd(String id) {
        return radios.containsKey(id) || places.containsKey(id);
    }

    private void register(List<? extends Node> nodes, Map<String, Node> byId) {
        for (Node node : nodes) {
            if (node.getId() == null || node.getId().isEmpty()) {
                breaches.add(Kind.MISSING, node, Literals.NODE__ID, "has no id");
                continue;
            }
            Node first = byId.putIfAbsent(node.getId(), node);
            if (first != null) {
                String other = (first.eClass() == node.eClass() ? "another " : "a ") + Breaches.kind(first);
                breaches.add(Kind.REPEATED, node, Literals.NODE__ID, "is a duplicate: " + other + " has the same id");
            }
        }
    }

    private void known(boolean exists, EObject pair, EAttribute end, String id, String kind) {
        if (id == null) {
            breaches.add(Kind.MISSING, pair, end, "has no \"" + end.getName() + "\"");
        } else if (!exists) {
            breaches.add(Kind.UNKNOWN, pair, end, "names " + Breaches.quote(id) + ", but no " + kind + " has that id");
        }
    }

    /** Sorts hashes first, so that only links that may be repeats need an entry in a map. */
    private void oneCostEach(List<Link> links) {
        int[] hashes = links.stream().mapToInt(Identities::hash).sorted().toArray();
        Map<List<String>, Link> firsts = new HashMap<>();
        for (Link link : links) {
            int hash = hash(link);
            int at = Arrays.binarySearch(hashes, hash);
            if (at > 0 && hashes[at - 1] == hash || at + 1 < hashes.length && hashes[at + 1] == hash) {
                Link first = firsts.putIfAbsent(Arrays.asList(link.getFrom(), link.getTo()), link);
                for (EAttribute figure : first == null ? List.<EAttribute>of() : Literals.LINK.getEAttributes()) {
                    if (first.eIsSet(figure) != link.eIsSet(figure)
                            || !Objects.equals(first.eGet(figure), link.eGet(figure))) {
                        breaches.add(
                                Kind.REPEATED,
                                link,
                                figure,
                                "is listed twice, with different "
                                        + (figure == Literals.LINK__COST ? "costs" : "values of " + figure.getName()));
                    }
                }
            }
        }
    }

    private static int hash(Link link) {
        return String.valueOf(link.getFrom()).hashCode() * 0x9E3779B1
                + String.valueOf(link.getTo()).hashCode();
    }
}
