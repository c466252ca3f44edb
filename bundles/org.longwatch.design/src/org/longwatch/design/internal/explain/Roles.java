package org.longwatch.design.internal.explain;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.StringJoiner;
import org.longwatch.design.Proposal;
import org.longwatch.design.internal.site.Offer;
import org.longwatch.model.Effective;
import org.longwatch.model.Network;
import org.longwatch.model.Node;
import org.longwatch.model.Plan;
import org.longwatch.model.Sensor;
import org.longwatch.model.Survival;
import org.longwatch.model.Target;
import org.longwatch.model.Watch;
import org.longwatch.model.internal.changes.Parts;
import org.longwatch.text.Words;

/** What each node of a design does in its plan. */
final class Roles {
    private static final int NAMES_SHOWN = 3;

    private final Map<String, Node> nodes;
    private final Survival survive;
    private final Map<String, Set<String>> watched = new HashMap<>();
    private final Map<String, Set<String>> heard = new HashMap<>();
    private final Set<String> reporting = new HashSet<>();

    Roles(Network network, Plan plan, Survival survive) {
        this.survive = survive;
        nodes = Parts.byId(Parts.radios(network));
        Map<String, Target> targets = Parts.byId(network.getTargets());
        for (Watch watch : plan.getWatches()) {
            if (targets.get(watch.getTarget()).getSensor() != null) {
                reporting.add(watch.getSensor());
            } else {
                watched.computeIfAbsent(watch.getSensor(), any -> new LinkedHashSet<>())
                        .add(watch.getTarget());
            }
        }
        plan.getRoutes()
                .forEach(route -> heard.computeIfAbsent(route.getNext(), any -> new LinkedHashSet<>())
                        .add(route.getSensor()));
    }

    boolean isIdle(String node) {
        return !servesOthers(node) && !reporting.contains(node);
    }

    /** Otherwise the plan holds without it. */
    boolean servesOthers(String node) {
        return watched.containsKey(node) || heard.containsKey(node);
    }

    Proposal.Item item(Offer offer) {
        Node node = nodes.get(offer.place().getId());
        OptionalDouble heading = node instanceof Sensor sensor && Effective.coveredAngle(sensor) < 360
                ? OptionalDouble.of(Effective.heading(sensor))
                : OptionalDouble.empty();
        return new Proposal.Item(node.getId(), offer.part().getId(), offer.cost(), heading, words(node));
    }

    private String words(Node node) {
        String id = node.getId();
        StringJoiner duties = new StringJoiner("; ")
                .setEmptyValue(survive == Survival.NOTHING ? "has no duty in this plan" : "stands by for a loss");
        if (reporting.contains(id)) {
            duties.add("reports its own readings");
        }
        if (watched.containsKey(id)) {
            duties.add("watches " + few(watched.get(id), "target"));
        }
        if (heard.containsKey(id)) {
            duties.add((node instanceof Sensor ? "relays for " : "hears ") + few(heard.get(id), "sensor"));
        }
        return duties.toString();
    }

    private static String few(Set<String> ids, String noun) {
        return ids.size() > NAMES_SHOWN ? Words.count(ids.size(), noun) : Words.list(ids);
    }
}
