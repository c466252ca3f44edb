package org.longwatch.topology.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.locationtech.jts.shape.fractal.MortonCode;
import org.longwatch.model.Effective;
import org.longwatch.model.Network;
import org.longwatch.model.Node;
import org.longwatch.model.Sensor;
import org.longwatch.topology.internal.radio.Packets;

/**
 * The enabled sensors, then the base stations. Sensors are numbered along a space-filling curve, so that neighbours lie
 * close in memory, and the order of a file has no effect on its plan.
 *
 * @param id of each node
 * @param places of each node
 * @param listed for each node, its place in the network's sensors followed by its base stations
 * @param numbers each node by its id
 * @param energy joules of each sensor; infinite on mains power
 * @param idle watts that each sensor draws on duty or not
 * @param sense joules that each sensor pays to sense a bit
 * @param k of each sensor
 */
public record Nodes(
        String[] id,
        Places places,
        int[] listed,
        Map<String, Integer> numbers,
        double[] energy,
        double[] idle,
        double[] sense,
        int[] k) {

    private static final int CURVE_CELLS = (1 << 15) - 1;

    private record Entry(Node node, int listed, int onCurve) {}

    public static Nodes of(Network network) {
        List<Entry> entries = enabledSensors(network.getSensors());
        int sensors = entries.size();
        for (Node base : network.getBaseStations()) {
            entries.add(new Entry(base, network.getSensors().size() + entries.size() - sensors, 0));
        }
        Nodes nodes = new Nodes(
                new String[entries.size()],
                Places.of(entries.stream().map(Entry::node).toList()),
                new int[entries.size()],
                new HashMap<>(2 * entries.size()),
                new double[sensors],
                new double[sensors],
                new double[sensors],
                new int[sensors]);
        double sense = Effective.energyModel(network).getSense();
        Optional<Packets> packets = Optional.ofNullable(network.getRadio()).map(radio -> new Packets(network));
        for (int i = 0; i < entries.size(); i++) {
            Node node = entries.get(i).node();
            nodes.id[i] = node.getId();
            nodes.listed[i] = entries.get(i).listed();
            nodes.numbers.put(node.getId(), i);
            if (node instanceof Sensor sensor) {
                nodes.energy[i] = Effective.energy(sensor);
                nodes.idle[i] = Effective.standingPower(sensor);
                nodes.sense[i] = packets.isPresent()
                        ? packets.get().sense(Effective.device(sensor).orElseThrow())
                        : sense;
                nodes.k[i] = Effective.k(sensor);
            }
        }
        return nodes;
    }

    Nodes withEnergy(double[] other) {
        return new Nodes(id, places, listed, numbers, other, idle, sense, k);
    }

    /** What a number stands for in the network that these nodes were read from. */
    public Node node(Network network, int node) {
        int sensors = network.getSensors().size();
        return listed[node] < sensors
                ? network.getSensors().get(listed[node])
                : network.getBaseStations().get(listed[node] - sensors);
    }

    public Sensor sensor(Network network, int sensor) {
        return network.getSensors().get(listed[sensor]);
    }

    /** Whether anything may be sent to a node. */
    boolean receives(Network network, int node) {
        return node >= sensorCount() || Effective.relays(sensor(network, node));
    }

    public int sensorCount() {
        return energy.length;
    }

    public int count() {
        return id.length;
    }

    /** The number of an enabled sensor or a base station, or -1. */
    public int number(String nodeId) {
        return numbers.getOrDefault(nodeId, -1);
    }

    public boolean onBattery(int node) {
        return node < energy.length && energy[node] != Effective.MAINS;
    }

    /** The sensors whose batteries hold anything. */
    public int[] batteries() {
        return IntStream.range(0, energy.length)
                .filter(i -> onBattery(i) && energy[i] > 0)
                .toArray();
    }

    private static List<Entry> enabledSensors(List<Sensor> sensors) {
        DoubleSummaryStatistics xs = new DoubleSummaryStatistics();
        DoubleSummaryStatistics ys = new DoubleSummaryStatistics();
        for (Sensor sensor : sensors) {
            if (Effective.enabled(sensor)) {
                xs.accept(sensor.getX());
                ys.accept(sensor.getY());
            }
        }
        double cell = Math.max(xs.getMax() - xs.getMin(), ys.getMax() - ys.getMin()) / CURVE_CELLS;
        List<Entry> entries = new ArrayList<>();
        for (int i = 0; i < sensors.size(); i++) {
            Sensor sensor = sensors.get(i);
            if (Effective.enabled(sensor)) {
                int column = (int) ((sensor.getX() - xs.getMin()) / cell);
                int row = (int) ((sensor.getY() - ys.getMin()) / cell);
                entries.add(new Entry(sensor, i, MortonCode.encode(column, row)));
            }
        }
        entries.sort(Comparator.comparingInt(Entry::onCurve)
                .thenComparing(entry -> entry.node().getId()));
        return entries;
    }
}
