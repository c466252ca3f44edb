package org.longwatch.topology.internal;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.ItemDistance;
import org.locationtech.jts.index.strtree.STRtree;
import org.longwatch.model.Blocks;
import org.longwatch.model.Effective;
import org.longwatch.model.Finding;
import org.longwatch.model.Link;
import org.longwatch.model.LongwatchFactory;
import org.longwatch.model.Network;
import org.longwatch.text.Numbers;

/**
 * Where links are too weak for a plan, finds the one that comes closest to connecting the watchers that are cut off.
 */
public final class WeakLinks {

    /**
     * Each sensor is held against all the connected nodes while that makes so few pairs, and else against the nearest.
     */
    private static final int MOST_PAIRS = 200_000;

    private static final int FEWEST_NEIGHBOURS = 4;

    private final Network network;
    private final Topology topology;
    private final Nodes nodes;
    private final LinkCosts costs;
    private final boolean[] connected;
    private final boolean[] stranded;
    private final Set<List<Integer>> listedPairs = new HashSet<>();
    private Optional<Gap> closest = Optional.empty();

    private record Gap(int from, int to, Link listed, double delivery) {}

    private WeakLinks(Network network, Topology topology) {
        this.network = network;
        this.topology = topology;
        nodes = topology.nodes();
        costs = LinkCosts.of(network, nodes);
        connected = Choices.all(topology).connected();
        stranded = new boolean[nodes.count()];
    }

    /** Empty unless a weak link is to blame for one of the obstacles. */
    public static Optional<Finding> closest(Network network, Topology topology, List<Finding> obstacles) {
        if (obstacles.isEmpty() || topology.links().qualities().isEmpty()) {
            return Optional.empty();
        }
        WeakLinks search = new WeakLinks(network, topology);
        search.strand(obstacles);
        search.amongListed();
        if (Effective.predictsLinks(network)) {
            search.byGeometry();
        }
        return search.closest.map(search::describe);
    }

    /** The watchers that are cut off, and all that they can send to. */
    private void strand(List<Finding> obstacles) {
        int[] watchers = obstacles.stream()
                .flatMap(finding -> finding.targets().stream())
                .mapToInt(topology.targets()::number)
                .flatMap(target -> IntStream.range(topology.firstPair()[target], topology.firstPair()[target + 1]))
                .map(topology.coverage()::watcher)
                .filter(sensor -> !connected[sensor])
                .toArray();
        topology.links().working().reachedFrom(watchers, nodes.sensorCount()).stream()
                .forEach(sensor -> stranded[sensor] = true);
    }

    private void amongListed() {
        for (Link link : network.getLinks()) {
            int from = nodes.number(link.getFrom());
            int to = nodes.number(link.getTo());
            if (from >= 0 && to >= 0 && stranded[from] && isWayOut(to)) {
                listedPairs.add(List.of(from, to));
                offer(from, to, link);
            }
        }
    }

    private void byGeometry() {
        Places places = nodes.places();
        STRtree waysOut = new STRtree();
        IntStream.range(0, nodes.count())
                .filter(this::isWayOut)
                .forEach(node -> waysOut.insert(new Envelope(places.flat(node)), node));
        int[] senders = IntStream.range(0, stranded.length)
                .filter(node -> stranded[node] && !waysOut.isEmpty())
                .toArray();
        WallIndex walls = WallIndex.blocking(network.getWalls(), Blocks.RADIO);
        Link unlisted = LongwatchFactory.eINSTANCE.createLink();
        ItemDistance apart = (one, other) -> ((Envelope) one.getBounds()).distance((Envelope) other.getBounds());
        for (int from : senders) {
            double cap = Effective.radioRange(nodes.sensor(network, from));
            for (Object near : waysOut.nearestNeighbour(
                    new Envelope(places.flat(from)),
                    from,
                    apart,
                    Math.max(FEWEST_NEIGHBOURS, MOST_PAIRS / senders.length))) {
                int to = (Integer) near;
                if (places.squaredDistance(from, places, to) <= cap * cap
                        && !listedPairs.contains(List.of(from, to))
                        && !walls.blocks(places.flat(from), places.flat(to))) {
                    offer(from, to, unlisted);
                }
            }
        }
    }

    private boolean isWayOut(int node) {
        return connected[node] && nodes.receives(network, node);
    }

    private void offer(int from, int to, Link listed) {
        double delivery = costs.asListed(from, to, listed).delivery();
        if (closest.isEmpty() || delivery > closest.get().delivery()) {
            closest = Optional.of(new Gap(from, to, listed, delivery));
        }
    }

    private Finding describe(Gap gap) {
        String from = nodes.id()[gap.from()];
        String share = Numbers.percent(gap.delivery(), 1) + " of its tries succeed, and leastDelivery asks for "
                + Numbers.percent(network.getLeastDelivery());
        boolean inDecibels = costs instanceof PacketCosts
                && (gap.delivery() > 0 || !gap.listed().isSetDelivery());
        String shortfall = inDecibels
                ? "It fails by "
                        + Numbers.digits(((PacketCosts) costs).shortfall(gap.from(), gap.to(), gap.listed()), 3)
                        + " dB: "
                : "";
        return Finding.of(
                        "The link that comes closest is from '" + from + "' to '" + nodes.id()[gap.to()] + "'. "
                                + shortfall + share + ".",
                        List.of(from))
                .as(Finding.Kind.WEAK_LINK);
    }
}
