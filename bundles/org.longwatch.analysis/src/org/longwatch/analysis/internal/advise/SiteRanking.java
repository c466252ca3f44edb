package org.longwatch.analysis.internal.advise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.longwatch.analysis.Change;
import org.longwatch.analysis.Monitor;
import org.longwatch.analysis.internal.common.NoAnswer;
import org.longwatch.analysis.internal.common.Optimum;
import org.longwatch.analysis.internal.common.Optimum.Load;
import org.longwatch.model.Network;
import org.longwatch.model.Node;
import org.longwatch.planner.RefusedException;
import org.longwatch.topology.internal.Choices;
import org.longwatch.topology.internal.Links;
import org.longwatch.topology.internal.Topology;
import org.longwatch.topology.internal.paths.Paths;

/**
 * Guesses which new nodes gain the most, with one shortest-path search each. At today's prices a node saves a share s
 * of what a second costs, which would stretch the life by s / (1 - s); but it saves only on as many bits as its own
 * battery, or those of its neighbours, can carry. The guess is the smaller of the two gains.
 */
final class SiteRanking {

    private final Network network;
    private final Optimum optimum;
    private final Monitor monitor;

    SiteRanking(Network network, Optimum optimum, Monitor monitor) {
        this.network = network;
        this.optimum = optimum;
        this.monitor = monitor;
    }

    /** At most so many of the new relays or base stations, the likeliest first, and each near another sensor. */
    List<Change> best(List<Change> changes, int most) {
        Network crowded = EcoreUtil.copy(network);
        List<Node> added = changes.stream().map(change -> add(change, crowded)).toList();
        Choices choices = Choices.powered(Topology.of(crowded, RefusedException::new));
        Topology topology = choices.topology();
        int[] nodes = added.stream()
                .mapToInt(node -> topology.nodes().number(node.getId()))
                .toArray();
        boolean[] closed = choices.link().clone();
        int[] firstInto = topology.links().firstInto();
        Arrays.stream(nodes).forEach(node -> Arrays.fill(closed, firstInto[node], firstInto[node + 1], false));
        Paths before = Paths.of(topology, closed, optimum.prices(topology));
        double[] sensed = new double[topology.sensorCount()];
        for (Load load : optimum.loads()) {
            sensed[topology.nodes().number(load.sensor())] += load.bits();
        }
        double[] guess = new double[nodes.length];
        for (int c = 0; c < nodes.length; c++) {
            NoAnswer.ifCancelled(monitor);
            int first = firstInto[nodes[c]];
            boolean[] open = closed.clone();
            System.arraycopy(choices.link(), first, open, first, firstInto[nodes[c] + 1] - first);
            guess[c] = guess(before, Paths.of(topology, open, before.price()), nodes[c], sensed);
        }
        List<Change> best = new ArrayList<>();
        IntStream.range(0, nodes.length)
                .boxed()
                .sorted(Comparator.comparingDouble(c -> -guess[c]))
                .map(changes::get)
                .filter(change -> best.size() < most && best.stream().noneMatch(other -> isAlike(change, other)))
                .forEachOrdered(best::add);
        return best;
    }

    private static Node add(Change change, Network crowded) {
        change.applyTo(crowded);
        List<? extends Node> grown =
                change instanceof Change.AddSensor ? crowded.getSensors() : crowded.getBaseStations();
        Node node = grown.get(grown.size() - 1);
        // All the candidates have one id, which the next one needs.
        node.setId(
                "\0" + (crowded.getSensors().size() + crowded.getBaseStations().size()));
        return node;
    }

    private double guess(Paths before, Paths after, int node, double[] sensed) {
        double saved = 0;
        double bitsHelped = 0;
        for (int i = 0; i < sensed.length; i++) {
            if (sensed[i] > 0 && after.distance()[i] < before.distance()[i]) {
                saved += sensed[i] * (before.distance()[i] - after.distance()[i]);
                bitsHelped += sensed[i];
            }
        }
        if (saved == 0) {
            return 0;
        }
        double stretch = saved < 1 ? optimum.lifetime() * saved / (1 - saved) : Double.POSITIVE_INFINITY;
        return Math.min(stretch, capacity(after, node) * saved / bitsHelped);
    }

    /** The bits that can pass through a relay, or into a base station, before the batteries there are empty. */
    private static double capacity(Paths paths, int node) {
        Topology topology = paths.topology();
        Links links = topology.links();
        double[] energy = topology.nodes().energy();
        if (node < topology.sensorCount()) {
            return energy[node] / topology.drain().relay(paths.link()[node]);
        }
        return IntStream.range(links.firstInto()[node], links.firstInto()[node + 1])
                .filter(link -> energy[links.from()[link]] > 0)
                .mapToDouble(
                        link -> energy[links.from()[link]] / topology.drain().relay(link))
                .sum();
    }

    private static boolean isAlike(Change one, Change other) {
        return one.describe().sensors().equals(other.describe().sensors());
    }
}
