package org.longwatch.planner.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.longwatch.model.Effective;
import org.longwatch.model.Finding;
import org.longwatch.model.LinkQuality;
import org.longwatch.model.Network;
import org.longwatch.model.Remedy;
import org.longwatch.model.Target;
import org.longwatch.planner.Connectivity;
import org.longwatch.topology.internal.Choices;
import org.longwatch.topology.internal.Groups;
import org.longwatch.topology.internal.Obstacles;
import org.longwatch.topology.internal.Propagation;
import org.longwatch.topology.internal.Topology;

/** A topology, in the numbering of the network's own lists. */
final class ListedConnectivity implements Connectivity {

    private final Topology topology;
    private final int[] listed;
    private final int[] targetNumbers;
    private final Groups linksBySender;
    private final boolean[] connected;
    private final List<Finding> obstacles;
    private final Optional<Propagation> signals;
    private final int[] nodeNumbers;
    private final Supplier<List<Finding>> facing;
    private final int[] hubs;

    ListedConnectivity(Network network, Function<Choices, List<Finding>> conflicts) {
        topology = Networks.topology(network);
        listed = topology.nodes().listed();
        signals = Optional.ofNullable(network.getRadio()).map(radio -> new Propagation(network, topology.nodes()));
        nodeNumbers = Stream.concat(network.getSensors().stream(), network.getBaseStations().stream())
                .mapToInt(node -> topology.nodes().number(node.getId()))
                .toArray();
        boolean steers =
                network.getSensors().stream().anyMatch(sensor -> Effective.enabled(sensor) && Effective.steers(sensor));
        connected = new boolean[network.getSensors().size()];
        linksBySender = Groups.of(
                Arrays.stream(topology.links().from()).map(i -> listed[i]).toArray(), connected.length);
        boolean[] reaches = Choices.all(topology).connected();
        IntStream.range(0, topology.sensorCount()).forEach(i -> connected[listed[i]] = reaches[i]);
        hubs = IntStream.range(0, topology.nodes().count())
                .filter(node -> node >= topology.sensorCount()
                        || reaches[node]
                                && Effective.relays(network.getSensors().get(listed[node])))
                .toArray();
        obstacles = topology.targetCount() == 0
                ? List.of(
                        Finding.of(Networks.NO_TARGETS).as(Finding.Kind.MISSING).with(Remedy.Action.ADD_TARGETS))
                : Networks.withWeakLink(network, topology, Obstacles.of(Choices.powered(topology)));
        facing = () -> obstacles.isEmpty() && steers ? conflicts.apply(Choices.powered(topology)) : List.of();
        targetNumbers = network.getTargets().stream()
                .map(Target::getId)
                .mapToInt(topology.targets()::number)
                .toArray();
    }

    @Override
    public int[] linksFrom(int sensor) {
        int[] receivers = linksBySender.items(sensor);
        Arrays.setAll(receivers, i -> listed[topology.links().to()[receivers[i]]]);
        Arrays.sort(receivers);
        return receivers;
    }

    @Override
    public int[] sensorsCovering(int listedTarget) {
        int target = targetNumbers[listedTarget];
        return target < 0
                ? new int[0]
                : IntStream.range(topology.firstPair()[target], topology.firstPair()[target + 1])
                        .map(pair -> listed[topology.coverage().watcher(pair)])
                        .sorted()
                        .toArray();
    }

    @Override
    public boolean reachesBase(int sensor) {
        return connected[sensor];
    }

    @Override
    public List<Finding> obstacles() {
        return obstacles;
    }

    @Override
    public List<LinkQuality> qualitiesFrom(int sensor) {
        return Arrays.stream(linksBySender.items(sensor))
                .boxed()
                .sorted(Comparator.comparingInt(link -> listed[topology.links().to()[link]]))
                .map(link -> topology.links().quality(link, topology.nodes()))
                .toList();
    }

    @Override
    public double signalAt(int node, double x, double y) {
        return signals.isEmpty() || nodeNumbers[node] < 0
                ? Double.NaN
                : signals.get().signalAt(nodeNumbers[node], x, y);
    }

    @Override
    public double bestSignalAt(double x, double y) {
        return signals.map(all -> all.bestSignalAt(hubs, x, y)).orElse(Double.NaN);
    }

    @Override
    public List<Finding> conflicts() {
        return facing.get();
    }
}
