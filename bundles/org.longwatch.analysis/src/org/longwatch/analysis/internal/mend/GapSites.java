package org.longwatch.analysis.internal.mend;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.longwatch.analysis.Change;
import org.longwatch.analysis.Monitor;
import org.longwatch.analysis.internal.common.NewNodes;
import org.longwatch.analysis.internal.common.NoAnswer;
import org.longwatch.model.Effective;
import org.longwatch.model.Network;
import org.longwatch.model.Node;
import org.longwatch.model.Sensor;
import org.longwatch.planner.RefusedException;
import org.longwatch.topology.internal.Choices;
import org.longwatch.topology.internal.IntList;
import org.longwatch.topology.internal.Links;
import org.longwatch.topology.internal.Nodes;
import org.longwatch.topology.internal.Topology;

/** Places for relays and base stations that would connect the watchers that are cut off. */
record GapSites(Network network, Choices all, int[] stranded) {

    private static final int MOST_CANDIDATES = 1000;

    /** So many, evenly across the narrowest gap between the connected nodes and all that the watchers can send to. */
    List<Change> relays(int count) {
        Nodes nodes = all.topology().nodes();
        int[] ways = IntStream.range(0, nodes.count())
                .filter(node -> all.connected()[node]
                        && (node >= nodes.sensorCount() || Effective.relays(nodes.sensor(network, node))))
                .toArray();
        Optional<Node[]> gap = sample(reached())
                .mapToObj(from -> nodes.node(network, from))
                .flatMap(from -> Arrays.stream(ways).mapToObj(to -> new Node[] {from, nodes.node(network, to)}))
                .min(Comparator.comparingDouble(ends -> NewNodes.distance(ends[0], ends[1])));
        NewNodes fresh = new NewNodes(network);
        return gap.stream()
                .flatMap(ends -> IntStream.rangeClosed(1, count)
                        .<Change>mapToObj(i -> fresh.sensor(
                                fresh.id("new-relay"),
                                NewNodes.towards((Sensor) ends[0], ends[1], i / (count + 1.0)),
                                Effective.fullEnergy((Sensor) ends[0]),
                                true)))
                .toList();
    }

    /** Beside sensors, each time the one that connects the most watchers that are still cut off. */
    List<Change> baseStations(Monitor monitor) {
        Nodes nodes = all.topology().nodes();
        Network crowded = EcoreUtil.copy(network);
        NewNodes trial = new NewNodes(crowded);
        Map<String, Change.Site> sites = new LinkedHashMap<>();
        sample(reached())
                .mapToObj(sensor -> nodes.sensor(network, sensor))
                .forEach(sensor -> sites.put(
                        trial.id("site-" + sensor.getId()), NewNodes.near(sensor, sensor.getX(), sensor.getY())));
        sites.forEach((id, site) -> new Change.AddBaseStation(id, site).applyTo(crowded));
        Topology topology = Topology.of(crowded, RefusedException::new);
        Map<Change.Site, BitSet> served = new LinkedHashMap<>();
        sites.forEach((id, site) ->
                served.put(site, senders(topology, topology.nodes().number(id))));
        BitSet left = new BitSet();
        Arrays.stream(stranded).forEach(left::set);
        NewNodes fresh = new NewNodes(network);
        List<Change> chosen = new ArrayList<>();
        while (true) {
            NoAnswer.ifCancelled(monitor);
            served.values().forEach(senders -> senders.and(left));
            Optional<Change.Site> best = served.keySet().stream()
                    .filter(site -> !served.get(site).isEmpty())
                    .max(Comparator.comparingInt(site -> served.get(site).cardinality()));
            if (best.isEmpty()) {
                return chosen;
            }
            chosen.add(new Change.AddBaseStation(fresh.id("new-base"), best.get()));
            left.andNot(served.get(best.get()));
        }
    }

    /**
     * The sensors that are cut off now, and would have a way to a node. New base stations leave their numbers as they
     * are.
     */
    private BitSet senders(Topology topology, int node) {
        Links links = topology.links();
        BitSet found = new BitSet();
        IntList open = new IntList();
        open.add(node);
        for (int at = 0; at < open.size(); at++) {
            for (int link = links.firstInto()[open.get(at)]; link < links.firstInto()[open.get(at) + 1]; link++) {
                int sender = links.from()[link];
                if (!all.connected()[sender] && !found.get(sender)) {
                    found.set(sender);
                    open.add(sender);
                }
            }
        }
        return found;
    }

    private int[] reached() {
        return all.topology().links().reachedFrom(stranded, all.topology().sensorCount()).stream()
                .toArray();
    }

    private static IntStream sample(int[] nodes) {
        int stride = 1 + (nodes.length - 1) / MOST_CANDIDATES;
        return IntStream.range(0, nodes.length).filter(i -> i % stride == 0).map(i -> nodes[i]);
    }
}
