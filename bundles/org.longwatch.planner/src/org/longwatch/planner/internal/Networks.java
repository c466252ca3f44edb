package org.longwatch.planner.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.longwatch.model.Effective;
import org.longwatch.model.Finding;
import org.longwatch.model.Network;
import org.longwatch.model.NetworkRules;
import org.longwatch.model.internal.radio.Protocol;
import org.longwatch.model.internal.settings.Setting;
import org.longwatch.planner.RefusedException;
import org.longwatch.text.Numbers;
import org.longwatch.text.Words;
import org.longwatch.topology.internal.Choices;
import org.longwatch.topology.internal.Obstacles;
import org.longwatch.topology.internal.Topology;
import org.longwatch.topology.internal.WeakLinks;

/** The door of the engine: only a network that keeps the rules of the model becomes a topology. */
final class Networks {

    static final String NO_TARGETS = "The network has no targets, so there is nothing to watch. Add at least one.";

    private static final int BREACHES_SHOWN = 20;
    /** Several figures multiply into one cost, which must not round to 0. */
    private static final double TINY = 1e-60;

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

        refuseTiny(network);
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
        return Stream.of(
                        obstacles.stream(),
                        forWantOfRelaying(network, topology, obstacles).stream(),
                        WeakLinks.closest(network, topology, obstacles).stream())
                .flatMap(findings -> findings)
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

    private static Optional<Finding> forWantOfRelaying(Network network, Topology topology, List<Finding> obstacles) {
        if (obstacles.isEmpty()
                || network.getSensors().stream().allMatch(Effective::relays)
                || Protocol.of(network).isLora()) {
            return Optional.empty();
        }
        Network meshed = EcoreUtil.copy(network);
        meshed.getSensors().forEach(sensor -> sensor.setRelays(true));
        Choices then;
        try {
            then = Choices.all(Topology.of(meshed, RefusedException::new));
        } catch (RefusedException tooDense) {
            return Optional.empty();
        }
        boolean[] now = Choices.all(topology).connected();
        List<String> helped = obstacles.stream()
                .flatMap(obstacle -> obstacle.sensors().stream())
                .distinct()
                .filter(id -> !now[topology.nodes().number(id)]
                        && then.connected()[topology.nodes().number(id)])
                .toList();
        return Optional.of(helped)
                .filter(ids -> !ids.isEmpty())
                .map(ids -> Finding.of(
                                "The sensors between " + Obstacles.names(ids)
                                        + " and a base station have \"relays\": false. If they"
                                        + " relayed, there would be a way.",
                                ids)
                        .as(Finding.Kind.WEAK_LINK));
    }

    private static void refuseTiny(Network network) {
        network.eAllContents().forEachRemaining(part -> {
            for (EAttribute figure : part.eClass().getEAllAttributes()) {
                if (part.eIsSet(figure)
                        && part.eGet(figure) instanceof Double value
                        && value > 0
                        && value < TINY
                        && Setting.of(figure).range().least() >= 0) {
                    String id = part.eClass().getEStructuralFeature("id") instanceof EAttribute name
                            ? " of " + Words.quote(String.valueOf(part.eGet(name)))
                            : "";
                    throw new RefusedException("The " + figure.getName() + id + " is " + Numbers.exact(value)
                            + ", which is too small to plan with. The least is " + Numbers.exact(TINY) + ".");
                }
            }
        });
    }
}
