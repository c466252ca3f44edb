package org.longwatch.analysis.internal.advise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.longwatch.analysis.Change;
import org.longwatch.analysis.Change.Site;
import org.longwatch.analysis.internal.common.NewNodes;
import org.longwatch.analysis.internal.common.Optimum;
import org.longwatch.analysis.internal.common.Optimum.Load;
import org.longwatch.model.EnergyUse;
import org.longwatch.model.Network;
import org.longwatch.model.Node;
import org.longwatch.model.Route;
import org.longwatch.model.Sensor;
import org.longwatch.topology.internal.Links;
import org.longwatch.topology.internal.Topology;

/**
 * Places for one more node. Each lies on the line between two nodes that already reach each other, so it is inside the
 * site and on their side of any wall.
 */
final class Sites {

    private static final int HOT_SENSORS = 8;
    private static final int HOPS_AT_EACH = 2;
    private static final int SPREAD = 40;

    private final Network network;
    private final Optimum optimum;
    private final Topology topology;
    private final List<String> hot;
    private final NewNodes fresh;

    Sites(Network network, Optimum optimum) {
        this.network = network;
        this.optimum = optimum;
        topology = optimum.topology();
        fresh = new NewNodes(network);
        hot = optimum.limiting().stream()
                .limit(HOT_SENSORS)
                .map(EnergyUse::sensor)
                .toList();
    }

    List<Change> relays(double battery) {
        String id = fresh.id("new-relay");
        return aroundHotSensors().stream()
                .<Change>map(site -> fresh.sensor(id, site, battery, true))
                .toList();
    }

    /** Beside the sensors whose own watches cost the most, and a little nearer to that target. */
    List<Change> watchers(double battery, int most) {
        String id = fresh.id("new-sensor");
        Set<String> limiting = new LinkedHashSet<>(hot);
        List<Change> changes = new ArrayList<>();
        List<Load> costliest = optimum.loads().stream()
                .sorted(Comparator.comparingDouble(load -> -load.share()))
                .toList();
        for (Load load : costliest) {
            if (changes.size() < most && load.share() > 0 && limiting.remove(load.sensor())) {
                network.getTargets().stream()
                        .filter(target -> target.getId().equals(load.target()) && target.getSensor() == null)
                        .forEach(target -> changes.add(fresh.sensor(
                                id, NewNodes.towards(sensor(load.sensor()), target, 0.1), battery, false)));
            }
        }
        return changes;
    }

    /** Also beside the costliest watchers, and all over: sensors are numbered along a curve that fills the site. */
    List<Change> baseStations() {
        String id = fresh.id("new-base");
        Set<Site> sites = aroundHotSensors();
        Stream<String> costliest = optimum.loads().stream()
                .sorted(Comparator.comparingDouble(load -> -load.share()))
                .map(Load::sensor)
                .distinct()
                .limit(HOT_SENSORS);
        Stream<String> allOver = IntStream.range(0, SPREAD)
                .mapToObj(i -> topology.nodes().id()[(int) ((i + 0.5) * topology.sensorCount() / SPREAD)]);
        Stream.concat(costliest, allOver).forEach(sensor -> addBeside(sensor, sites));
        return sites.stream()
                .<Change>map(site -> new Change.AddBaseStation(id, site))
                .toList();
    }

    /**
     * Beside each, halfway along its hops, and where a node would stand in for it between a sender and its next hop.
     */
    private Set<Site> aroundHotSensors() {
        Set<Site> sites = new LinkedHashSet<>();
        for (String id : hot) {
            Map<String, Double> senders = new HashMap<>();
            Map<String, Double> receivers = new HashMap<>();
            for (Route route : optimum.plan().getRoutes()) {
                if (route.getNext().equals(id)) {
                    senders.merge(route.getSensor(), route.getEnd() - route.getStart(), Double::sum);
                } else if (route.getSensor().equals(id)) {
                    receivers.merge(route.getNext(), route.getEnd() - route.getStart(), Double::sum);
                }
            }
            addBeside(id, sites);
            for (String receiver : longestUsed(receivers)) {
                sites.add(NewNodes.towards(sensor(id), node(receiver), 0.5));
                sites.add(NewNodes.towards(sensor(id), node(receiver), 0.1));
            }
            longestUsed(senders).forEach(sender -> sites.add(NewNodes.towards(sensor(id), node(sender), 0.1)));
        }
        return sites;
    }

    private static List<String> longestUsed(Map<String, Double> seconds) {
        return seconds.keySet().stream()
                .sorted(Comparator.<String>comparingDouble(id -> -seconds.get(id))
                        .thenComparing(id -> id))
                .limit(HOPS_AT_EACH)
                .toList();
    }

    private void addBeside(String id, Set<Site> sites) {
        Links links = topology.links();
        int number = topology.nodes().number(id);
        Sensor sensor = sensor(id);
        Arrays.stream(links.from(), links.firstInto()[number], links.firstInto()[number + 1])
                .mapToObj(sender -> node(topology.nodes().id()[sender]))
                .min(Comparator.comparingDouble(other -> NewNodes.distance(sensor, other)))
                .ifPresent(nearest -> sites.add(NewNodes.towards(sensor, nearest, 0.4)));
    }

    private Sensor sensor(String id) {
        return (Sensor) node(id);
    }

    private Node node(String id) {
        return topology.nodes().node(network, topology.nodes().number(id));
    }
}
