package org.longwatch.topology.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.OptionalDouble;
import org.longwatch.model.Effective;
import org.longwatch.model.Link;
import org.longwatch.model.LinkQuality;
import org.longwatch.model.Network;
import org.longwatch.topology.internal.radio.Hop;

/**
 * Directed radio links, sorted by receiver and then by sender, because paths are searched from the base stations
 * outward.
 *
 * @param from the sending sensor
 * @param to the receiving sensor or base station
 * @param send joules that the sender pays for a bit
 * @param receive joules that the receiver pays for a bit; a single figure if all links are perfect
 * @param firstInto the links into v run from {@code firstInto[v]} up to {@code firstInto[v + 1]}
 * @param qualities empty if all links are perfect
 * @param beforeRouting all the links that work, where stock routing has left only these
 */
public record Links(
        int[] from,
        int[] to,
        double[] send,
        double[] receive,
        int[] firstInto,
        Optional<Qualities> qualities,
        Optional<Links> beforeRouting) {

    /** Prices the arcs, and keeps those that deliver enough. It takes over their arrays. */
    static Links of(Network network, Nodes nodes, Adjacency arcs, LinkCosts costs) {
        Link[] listed = new Link[network.isSetLinks() ? arcs.from().length : 0];
        for (Link link : network.getLinks()) {
            int arc = find(arcs.from(), arcs.firstInto(), nodes.number(link.getFrom()), nodes.number(link.getTo()));
            if (arc >= 0) {
                listed[arc] = link;
            }
        }
        boolean lossy =
                network.getRadio() != null || network.getLinks().stream().anyMatch(Link::isSetDelivery);
        int[] from = arcs.from();
        int[] to = arcs.to();
        double[] send = new double[from.length];
        double[] receive = lossy
                ? new double[from.length]
                : new double[] {Effective.energyModel(network).getReceive()};
        Qualities qualities = Qualities.forLinks(lossy ? from.length : 0);
        int[] firstInto = new int[arcs.firstInto().length];
        int kept = 0;
        for (int arc = 0; arc < from.length; arc++) {
            Hop hop = listed.length > 0 && listed[arc] != null
                    ? costs.asListed(from[arc], to[arc], listed[arc])
                    : costs.byGeometry(from[arc], to[arc]);
            if (hop.delivery() < network.getLeastDelivery()) {
                continue;
            }
            if (!Double.isFinite(hop.send() + hop.receive())) {
                throw new PastLimit("Sending a bit from '" + nodes.id()[from[arc]] + "' to '" + nodes.id()[to[arc]]
                        + "' costs more than a number can hold. Check the amplifier and the exponent.");
            }
            if (lossy) {
                receive[kept] = hop.receive();
                qualities.set(kept, hop);
            }
            send[kept] = hop.send();
            from[kept] = from[arc];
            to[kept++] = to[arc];
            firstInto[to[arc] + 1]++;
        }
        Arrays.parallelPrefix(firstInto, Integer::sum);
        return lossy
                ? new Links(
                        Arrays.copyOf(from, kept),
                        Arrays.copyOf(to, kept),
                        Arrays.copyOf(send, kept),
                        Arrays.copyOf(receive, kept),
                        firstInto,
                        Optional.of(qualities.first(kept)),
                        Optional.empty())
                : new Links(from, to, send, receive, firstInto, Optional.empty(), Optional.empty());
    }

    /** Only some of the links, which are given in rising order. */
    Links only(int[] kept) {
        int[] first = new int[firstInto.length];
        Arrays.stream(kept).forEach(link -> first[to[link] + 1]++);
        Arrays.parallelPrefix(first, Integer::sum);
        return new Links(
                Arrays.stream(kept).map(link -> from[link]).toArray(),
                Arrays.stream(kept).map(link -> to[link]).toArray(),
                Arrays.stream(kept).mapToDouble(link -> send[link]).toArray(),
                qualities.isEmpty()
                        ? receive
                        : Arrays.stream(kept).mapToDouble(this::receive).toArray(),
                first,
                qualities.map(all -> all.only(kept)),
                Optional.of(this));
    }

    /** All the links that work, whatever the routing. */
    public Links working() {
        return beforeRouting.orElse(this);
    }

    /** The share of tries that succeed. */
    public double delivery(int link) {
        return qualities.isEmpty() ? 1 : qualities.get().delivery()[link];
    }

    public double receive(int link) {
        return receive[receive.length == 1 ? 0 : link];
    }

    public int count() {
        return from.length;
    }

    /** The link between two nodes, or -1; either may be -1 itself. */
    public int find(int sender, int receiver) {
        return find(from, firstInto, sender, receiver);
    }

    /** Some sensors that are cut off, and all those to which they have a way. */
    public BitSet reachedFrom(int[] cutOff, int sensors) {
        Groups outgoing = Groups.of(from, sensors);
        BitSet reached = new BitSet();
        IntList open = new IntList();
        Arrays.stream(cutOff).forEach(open::add);
        for (int at = 0; at < open.size(); at++) {
            if (!reached.get(open.get(at))) {
                reached.set(open.get(at));
                Arrays.stream(outgoing.items(open.get(at))).forEach(link -> open.add(to[link]));
            }
        }
        return reached;
    }

    public LinkQuality quality(int link, Nodes nodes) {
        String sender = nodes.id()[from[link]];
        String receiver = nodes.id()[to[link]];
        return qualities
                .map(all -> all.of(link, sender, receiver))
                .orElseGet(() -> new LinkQuality(sender, receiver, 1, OptionalDouble.empty()));
    }

    private static int find(int[] from, int[] firstInto, int sender, int receiver) {
        return receiver < 0
                ? -1
                : Math.max(-1, Arrays.binarySearch(from, firstInto[receiver], firstInto[receiver + 1], sender));
    }
}
