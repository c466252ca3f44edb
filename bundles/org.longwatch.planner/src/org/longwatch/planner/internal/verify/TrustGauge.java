package org.longwatch.planner.internal.verify;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.longwatch.model.LinkQuality;
import org.longwatch.model.Network;
import org.longwatch.model.Trust;
import org.longwatch.model.internal.radio.Modulation;
import org.longwatch.topology.internal.Groups;
import org.longwatch.topology.internal.IntList;
import org.longwatch.topology.internal.Links;
import org.longwatch.topology.internal.Qualities;
import org.longwatch.topology.internal.Topology;
import org.longwatch.topology.internal.radio.Packets;

/** Follows a replay, and keeps the worst that its links and its air come to. The routes must be a forest. */
final class TrustGauge {

    private final Topology topology;
    private final Links links;
    private final Qualities qualities;
    private final Optional<Packets> packets;
    /** By sender, the nodes that it has a link to. */
    private final Groups hearers;

    private final BitSet used = new BitSet();
    private final Worst loss = new Worst();
    private final Worst crowding = new Worst();
    private final Worst dutyCycle = new Worst();

    /** The link and the bits a second that each sensor's frames were last counted with. */
    private final int[] countedLink;

    private final double[] countedBits;

    /** The share of time that frames fill at each node: its own, and those of all that have a link to it. */
    private final double[] air;

    /** The share that its own fill. */
    private final double[] sending;

    /** What each sender's share has changed by, and its hearers have yet to be told. */
    private final double[] untold;

    private final Touched speaking;
    private final Touched heard;

    private static final class Worst {
        private int node = -1;
        private double share = -1;

        void offer(int candidate, double itsShare) {
            if (itsShare > share) {
                node = candidate;
                share = itsShare;
            }
        }
    }

    TrustGauge(Network network, Topology topology) {
        this.topology = topology;
        links = topology.links();
        qualities = links.qualities().orElseThrow();
        packets = Optional.ofNullable(network.getRadio()).map(radio -> new Packets(network));
        hearers = Groups.of(links.working().from(), topology.nodes().count());
        int[] to = links.working().to();
        Arrays.setAll(hearers.item(), at -> to[hearers.item()[at]]);
        countedLink = new int[topology.sensorCount()];
        countedBits = new double[countedLink.length];
        air = new double[topology.nodes().count()];
        sending = new double[air.length];
        untold = new double[air.length];
        speaking = new Touched(air.length);
        heard = new Touched(air.length);
    }

    /**
     * After a change of duty, with the routes that started, the sensors whose watches changed, and those whose traffic
     * did.
     */
    void update(int[] started, int[] newWatchers, int[] affected, Routing routing, Watching watching) {
        Arrays.stream(started).forEach(used::set);
        if (packets.isEmpty()) {
            return;
        }
        IntList senders = new IntList();
        Arrays.stream(started).forEach(link -> senders.add(links.from()[link]));
        Set<Integer> seen = new HashSet<>();
        for (int at = 0; at < senders.size(); at++) {
            if (seen.add(senders.get(at))) {
                routing.addChildren(senders.get(at), senders);
            }
        }
        IntStream.concat(Arrays.stream(senders.toArray()), Arrays.stream(newWatchers))
                .distinct()
                .filter(watching::isWatching)
                .forEach(sensor -> loss.offer(sensor, 1 - arriving(sensor, routing)));
        for (int sensor : affected) {
            if (routing.route(sensor) != countedLink[sensor] || routing.sent(sensor) != countedBits[sensor]) {
                count(countedLink[sensor], -countedBits[sensor]);
                countedLink[sensor] = routing.route(sensor);
                countedBits[sensor] = routing.sent(sensor);
                count(countedLink[sensor], countedBits[sensor]);
            }
        }
        int[] speakers = speaking.take();
        // Noting each hearer costs more than looking at all nodes, once the speakers have that many between them.
        boolean many = (long) speakers.length * hearers.item().length > (long) air.length * air.length;
        Arrays.stream(speakers).forEach(sender -> tell(sender, !many));
        for (int node : many ? IntStream.range(0, air.length).toArray() : heard.take()) {
            crowding.offer(node, air[node]);
            if (node < topology.sensorCount()) {
                dutyCycle.offer(node, sending[node]);
            }
        }
    }

    Optional<Trust> trust() {
        String[] ids = topology.nodes().id();
        return used.stream()
                .boxed()
                .min(Comparator.comparingDouble(link -> qualities.delivery()[link]))
                .map(weakest -> new Trust(
                        links.quality(weakest, topology.nodes()),
                        packets.map(any -> new Trust.Extreme(ids[loss.node], 1 - loss.share)),
                        packets.map(any -> new Trust.Extreme(ids[crowding.node], crowding.share)),
                        packets.filter(radio -> crowding.share >= radio.crowdedAir())
                                .isPresent(),
                        packets.map(any -> new Trust.Extreme(ids[dutyCycle.node], dutyCycle.share))));
    }

    /** In the order of the network's sensors. */
    List<LinkQuality> linksInUse() {
        return used.stream()
                .boxed()
                .sorted(Comparator.comparingInt(link -> topology.nodes().listed()[links.from()[link]]))
                .map(link -> links.quality(link, topology.nodes()))
                .toList();
    }

    private double arriving(int sensor, Routing routing) {
        double share = 1;
        for (int node = sensor; node < countedLink.length; node = links.to()[routing.route(node)]) {
            share *= packets.orElseThrow().packetsArriving(qualities.forward()[routing.route(node)]);
        }
        return share;
    }

    private void count(int link, double bits) {
        if (bits != 0) {
            double tries =
                    bits * packets.orElseThrow().triesForEachBit(qualities.delivery()[link]);
            Modulation speed = packets.orElseThrow().modulation(qualities.spreadingFactor()[link]);
            fill(links.from()[link], tries * speed.frame());
            fill(links.to()[link], tries * qualities.forward()[link] * speed.ack());
        }
    }

    private void fill(int sender, double share) {
        untold[sender] += share;
        speaking.add(sender);
    }

    private void tell(int sender, boolean notes) {
        double share = untold[sender];
        untold[sender] = 0;
        sending[sender] += share;
        air[sender] += share;
        int[] hearer = hearers.item();
        int end = hearers.first()[sender + 1];
        for (int at = hearers.first()[sender]; at < end; at++) {
            air[hearer[at]] += share;
        }
        if (notes) {
            heard.add(sender);
            Arrays.stream(hearer, hearers.first()[sender], end).forEach(heard::add);
        }
    }
}
