package org.longwatch.planner.internal.slots;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.longwatch.model.Effective;
import org.longwatch.model.Link;
import org.longwatch.model.Network;
import org.longwatch.topology.internal.Nodes;
import org.longwatch.topology.internal.Propagation;

/**
 * Whose frames disturb whom. A survey seldom has both directions of a pair, so the other one counts too; and a cap on
 * the range stops no signal.
 */
final class Earshot {
    /** The share of arriving frames from which a sender disturbs. */
    private static final double DISTURBING = 0.01;

    private final Propagation air;
    private final boolean predicts;
    private final Map<Ends, Link> listed = new HashMap<>();

    private record Ends(int from, int to) {}

    Earshot(Network network, Nodes nodes) {
        air = new Propagation(network, nodes);
        predicts = Effective.predictsLinks(network);
        network.getLinks()
                .forEach(link -> listed.put(
                        new Ends(nodes.number(link.getFrom()), nodes.number(link.getTo())), EcoreUtil.copy(link)));
    }

    boolean disturbs(int sender, int listener) {
        Link own = listed.get(new Ends(sender, listener));
        if (own != null) {
            return disturbs(sender, listener, own, air.loss(sender, listener, own));
        }
        Link reverse = listed.get(new Ends(listener, sender));
        return reverse != null && disturbs(sender, listener, reverse, air.loss(listener, sender, reverse))
                || predicts
                        && arriving(sender, listener, air.loss(sender, listener)) >= DISTURBING
                        && !air.isBlocked(sender, listener);
    }

    private boolean disturbs(int sender, int listener, Link measured, double loss) {
        return (measured.isSetDelivery() ? measured.getDelivery() : arriving(sender, listener, loss)) >= DISTURBING;
    }

    private double arriving(int sender, int listener, double loss) {
        return air.packets().arriving(loss, air.transceiver(sender), air.transceiver(listener));
    }
}
