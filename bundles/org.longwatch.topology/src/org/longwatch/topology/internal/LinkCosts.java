package org.longwatch.topology.internal;

import org.longwatch.model.Link;
import org.longwatch.model.Network;
import org.longwatch.topology.internal.radio.Hop;

/** What one link costs, by the energy model or by the radio. */
interface LinkCosts {

    static LinkCosts of(Network network, Nodes nodes) {
        return network.getRadio() == null ? new BitCosts(network, nodes) : new PacketCosts(network, nodes);
    }

    /** The metres past which a sensor has no link. */
    double reach(int sensor);

    /** Between two nodes by their places, however poorly it delivers. */
    Hop byGeometry(int from, int to);

    /** The same for a link of a survey. */
    Hop asListed(int from, int to, Link listed);
}
