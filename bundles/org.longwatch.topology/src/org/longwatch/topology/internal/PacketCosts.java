package org.longwatch.topology.internal;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.longwatch.model.Link;
import org.longwatch.model.Network;
import org.longwatch.model.Radio;
import org.longwatch.model.internal.radio.Delivery;
import org.longwatch.topology.internal.radio.Hop;
import org.longwatch.topology.internal.radio.Packets;
import org.longwatch.topology.internal.radio.Transceiver;

/** The costs of packets between devices, over the loss that distance and walls give or that a survey states. */
final class PacketCosts implements LinkCosts {
    private final Radio radio;
    private final Propagation air;
    private final Packets packets;
    private final Map<Transceiver, Double> reaches = new IdentityHashMap<>();
    private final Map<List<String>, Double> listedDeliveries = new HashMap<>();

    PacketCosts(Network network, Nodes nodes) {
        radio = network.getRadio();
        air = new Propagation(network, nodes);
        packets = air.packets();
        network.getLinks().stream()
                .filter(Link::isSetDelivery)
                .forEach(link -> listedDeliveries.put(List.of(link.getFrom(), link.getTo()), link.getDelivery()));
    }

    @Override
    public double reach(int sensor) {
        return Math.min(air.rangeCap(sensor), reaches.computeIfAbsent(air.transceiver(sensor), air::reach));
    }

    @Override
    public Hop byGeometry(int from, int to) {
        return packets.across(air.loss(from, to), air.transceiver(from), air.transceiver(to));
    }

    @Override
    public Hop asListed(int from, int to, Link listed) {
        return weakened(from, to, listed, 0);
    }

    /** The dB that a link lacks. One that is not listed is given as an empty one. */
    double shortfall(int from, int to, Link listed) {
        return -packets.greatest(extra -> weakened(from, to, listed, extra));
    }

    private Hop weakened(int from, int to, Link listed, double extra) {
        if (listed.isSetDelivery()) {
            double back =
                    listedDeliveries.getOrDefault(List.of(listed.getTo(), listed.getFrom()), listed.getDelivery());
            return packets.measured(
                    weakened(listed.getDelivery(), extra),
                    weakened(back, extra),
                    air.transceiver(from),
                    air.transceiver(to));
        }
        return packets.across(air.loss(from, to, listed) + extra, air.transceiver(from), air.transceiver(to));
    }

    private double weakened(double delivery, double extra) {
        return extra == 0 ? delivery : Delivery.weakened(delivery, extra, radio);
    }
}
