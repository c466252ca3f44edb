package org.longwatch.design.internal.explain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.longwatch.analysis.Diagnosis.Critical;
import org.longwatch.analysis.internal.common.Trials;
import org.longwatch.analysis.internal.explain.SinglePoints;
import org.longwatch.design.Proposal.Loss;
import org.longwatch.design.internal.exact.Judge;
import org.longwatch.model.Durations;
import org.longwatch.model.EnergyUse;
import org.longwatch.model.Finding;
import org.longwatch.model.Network;
import org.longwatch.model.Node;
import org.longwatch.model.Proof;
import org.longwatch.model.Remedy;
import org.longwatch.model.Replay;
import org.longwatch.model.Survival;
import org.longwatch.model.internal.changes.Edits;
import org.longwatch.planner.Outcome;
import org.longwatch.text.Numbers;
import org.longwatch.text.Words;
import org.longwatch.topology.internal.Obstacles;

/**
 * What the loss of any one node does to a design.
 *
 * @param worst empty unless every loss was looked into
 */
record Losses(Optional<Loss> worst, List<Finding> findings) {

    /**
     * Plans the design without each node that serves others, the busiest first, for as long as the trials have time.
     */
    static Losses of(
            Trials trials,
            Outcome.Planned planned,
            double lifetime,
            Roles roles,
            SinglePoints points,
            Survival survive) {
        List<Critical> fatal = Judge.fatal(points, Survival.ANY).toList();
        List<Finding> findings = new ArrayList<>(singlePoints(fatal));
        if (!fatal.isEmpty() && survive == Survival.NOTHING) {
            findings.replaceAll(finding -> finding.with(Remedy.Action.SURVIVE_LOSS));
            return new Losses(Optional.of(new Loss(fatal.get(0).sensor(), 0)), findings);
        }
        List<String> nodes = atStake(trials.network(), planned.replay(), roles, survive);
        trials.startFrom(planned.plan());
        Optional<Loss> worst = Optional.empty();
        int done = 0;
        for (String id : nodes) {
            if (trials.secondsLeft() <= 0 || trials.monitor().stopped()) {
                break;
            }
            trials.monitor().update("Planning each loss", done, nodes.size());
            Outcome outcome = trials.plan(Edits.without(trials.network(), id), trials.secondsLeft());
            if (outcome instanceof Outcome.Unlimited
                    || outcome instanceof Outcome.Planned other
                            && Proof.of(other.plan()).optimal()) {
                done++;
                double life = Trials.lifetime(outcome);
                worst = worst.filter(before -> !Trials.longer(before.lifetime(), life))
                        .or(() -> Optional.of(new Loss(id, life)));
            }
        }
        String noun = survive == Survival.SENSOR ? "sensor" : "node";
        StringJoiner words = new StringJoiner(" ");
        if (points.unchecked().isEmpty()) {
            words.add("A plan remains whichever one " + noun + " is lost.");
        }
        if (done < nodes.size()) {
            words.add("There was time to find the life after " + done + " of "
                    + Words.count(nodes.size(), "loss", "losses") + ".");
        }
        String lead = done < nodes.size() ? "The worst of those is that of " : "The worst loss is that of ";
        worst.filter(loss -> Trials.longer(lifetime, loss.lifetime()))
                .ifPresent(loss -> words.add(lead + Obstacles.names(List.of(loss.node()))
                        + ": without it the network lasts " + Durations.human(loss.lifetime()) + "."));
        if (done == nodes.size() && worst.stream().noneMatch(loss -> Trials.longer(lifetime, loss.lifetime()))) {
            words.add("No such loss shortens the life.");
        }
        findings.add(0, Finding.of(words.toString()));
        return new Losses(done == nodes.size() ? worst : Optional.empty(), findings);
    }

    static List<Finding> singlePoints(List<Critical> fatal) {
        List<String> ids = fatal.stream().map(Critical::sensor).toList();
        return ids.isEmpty()
                ? List.of()
                : List.of(new Finding(
                        ids.size() == 1
                                ? "Losing " + Obstacles.names(ids) + " leaves no plan."
                                : "Losing any one of " + Numbers.count(ids.size()) + " nodes leaves no plan: "
                                        + Obstacles.names(ids) + ".",
                        ids,
                        fatal.stream().map(Critical::target).distinct().toList()));
    }

    private static List<String> atStake(Network network, Replay replay, Roles roles, Survival survive) {
        Stream<String> bases =
                network.getBaseStations().stream().map(Node::getId).filter(any -> survive != Survival.SENSOR);
        Stream<String> sensors = replay.energy().stream()
                .sorted(Comparator.comparingDouble(use -> -use.sending()))
                .map(EnergyUse::sensor);
        return Stream.concat(bases, sensors).filter(roles::servesOthers).toList();
    }
}
