package org.longwatch.planner.internal;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.Diagnostic;
import org.longwatch.model.Finding;
import org.longwatch.model.Network;
import org.longwatch.model.NetworkRules;
import org.longwatch.planner.RefusedException;
import org.longwatch.topology.internal.Topology;
import org.longwatch.topology.internal.WeakLinks;

/** The door of the engine: only a network that keeps the rules of the model becomes a topology. */
final class Networks {

    static final String NO_TARGETS = "The network has no targets, so there is nothing to watch. Add at least one.";

    private static final int BREACHES_SHOWN = 20;

    private Networks() {}

    static Topology topology(Network network) {
        List<Diagnostic> breaches = NetworkRules.check(network).getChildren();
        if (!breaches.isEmpty()) {
            throw new RefusedException(breaches.stream()
                            .limit(BREACHES_SHOWN)
                            .map(Diagnostic::getMessage)
                            .collect(Collectors.joining("\n"))
                    + (breaches.size() > BREACHES_SHOWN
                            ? "\nand " + (breaches.size() - BREACHES_SHOWN) + " more"
                            : ""));
        }

        return Topology.of(network, RefusedException::new);
    }

    static Topology plannable(Network network) {
        Topology topology = topology(network);
        if (topology.targetCount() == 0) {
            throw new RefusedException(NO_TARGETS);
        }
        return topology;
    }

    /** The obstacles, and after them the weak link that is to blame, if one is. */
    static List<Finding> withWeakLink(Network network, Topology topology, List<Finding> obstacles) {
        return Stream.concat(obstacles.stream(), WeakLinks.closest(network, topology, obstacles).stream())
                .toList();
    }

    /** Refuses what rests on the lifetime LP, in which watching is paid by the target and any targets go together. */
    static void requireLinear(Topology topology, String what, String instead) {
        if (topology.cameras().isPresent()) {
            throw new RefusedException(what
                    + " cannot state a watchPower or a steerable sensor: it knows only the share of time"
                    + " for each watch, and not which watches coincide. "
                    + instead);
        }
    }
}
