package org.longwatch.topology.internal;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.Map;
import org.locationtech.jts.geom.Coordinate;
import org.longwatch.model.Blocks;
import org.longwatch.model.Device;
import org.longwatch.model.Effective;
import org.longwatch.model.Link;
import org.longwatch.model.Network;
import org.longwatch.model.Sensor;
import org.longwatch.model.internal.radio.PathLoss;
import org.longwatch.topology.internal.radio.Packets;
import org.longwatch.topology.internal.radio.Transceiver;

/** How signals carry between the nodes of a network with devices. It does not read the network again. */
public final class Propagation {
    private final Nodes nodes;
    private final Packets packets;
    private final PathLoss pathLoss;
    private final WallIndex weakening;
    private final WallIndex blocking;
    private final Transceiver[] transceiver;
    private final Transceiver bestReceiver;
    private final double[] rangeCap;

    public Propagation(Network network, Nodes nodes) {
        this.nodes = nodes;
        packets = new Packets(network);
        pathLoss = PathLoss.of(network.getRadio());
        weakening = WallIndex.weakening(network.getWalls());
        blocking = WallIndex.blocking(network.getWalls(), Blocks.RADIO);
        Map<Device, Transceiver> made = new IdentityHashMap<>();
        transceiver = new Transceiver[nodes.count()];
        Arrays.setAll(
                transceiver,
                i -> made.computeIfAbsent(
                        Effective.device(nodes.node(network, i)).orElseThrow(),
                        device -> Transceiver.of(device, network.getRadio())));
        bestReceiver = Transceiver.bestOf(made.values());
        rangeCap = new double[nodes.count()];
        Arrays.setAll(
                rangeCap,
                i -> nodes.node(network, i) instanceof Sensor sensor
                        ? Effective.radioRange(sensor)
                        : Double.POSITIVE_INFINITY);
    }

    public Packets packets() {
        return packets;
    }

    public Transceiver transceiver(int node) {
        return transceiver[node];
    }

    /** The dBm that arrive at a place from a node. */
    public double signalAt(int node, double x, double y) {
        Coordinate from = nodes.places().flat(node);
        Coordinate to = new Coordinate(x, y);
        return from.distance(to) > rangeCap[node] || blocking.blocks(from, to)
                ? Double.NEGATIVE_INFINITY
                : transceiver[node].highestPower() - pathLoss.over(from.distance(to)) - weakening.loss(from, to);
    }

    /** The strongest of some nodes' signals. Walls are looked for only where a node could win without them. */
    public double bestSignalAt(int[] senders, double x, double y) {
        Coordinate place = new Coordinate(x, y);
        double[] clear = new double[senders.length];
        int strongest = 0;
        for (int at = 0; at < senders.length; at++) {
            clear[at] = transceiver[senders[at]].highestPower()
                    - pathLoss.over(nodes.places().flat(senders[at]).distance(place));
            strongest = clear[at] > clear[strongest] ? at : strongest;
        }
        double best = senders.length == 0 ? Double.NEGATIVE_INFINITY : signalAt(senders[strongest], x, y);
        for (int at = 0; at < senders.length; at++) {
            if (clear[at] > best && at != strongest) {
                best = Math.max(best, signalAt(senders[at], x, y));
            }
        }
        return best;
    }

    public double metres(int from, int to) {
        return Math.sqrt(nodes.places().squaredDistance(from, nodes.places(), to));
    }

    /** The dB that walls take, apart from those that block. */
    public double wallLoss(int from, int to) {
        return weakening.loss(nodes.places().flat(from), nodes.places().flat(to));
    }

    public boolean isBlocked(int from, int to) {
        return blocking.blocks(nodes.places().flat(from), nodes.places().flat(to));
    }

    /** The dB that distance and walls take. */
    public double loss(int from, int to) {
        return pathLoss.over(metres(from, to)) + wallLoss(from, to);
    }

    /** The dB that a signal was measured to lose; without an rssi, those of the geometry. */
    public double loss(int from, int to, Link listed) {
        return listed.isSetRssi() ? transceiver[from].highestPower() - listed.getRssi() : loss(from, to);
    }

    /** The metres past which no receiver has a link from such a sender. */
    double reach(Transceiver sender) {
        return pathLoss.distance(packets.budget(sender, bestReceiver));
    }

    double rangeCap(int node) {
        return rangeCap[node];
    }
}
