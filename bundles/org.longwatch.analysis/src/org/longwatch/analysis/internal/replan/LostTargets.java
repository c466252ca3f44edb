package org.longwatch.analysis.internal.replan;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.longwatch.analysis.internal.common.Trials;
import org.longwatch.model.Network;
import org.longwatch.model.Target;
import org.longwatch.model.internal.changes.Edits;
import org.longwatch.planner.Outcome;

/** The targets that failures have left unwatchable. */
final class LostTargets {

    private LostTargets() {}

    static void giveUp(Network network, Collection<String> ids) {
        Set<String> lost = Set.copyOf(ids);
        Edits.delete(network.getTargets().stream()
                        .filter(target -> lost.contains(target.getId()))
                        .toList())
                .applyTo(network);
    }

    /**
     * Those without which the others were seen to have a plan; none if nothing would be left. Of targets that only
     * compete for their sensors, one at a time is given up.
     */
    static List<String> of(Trials trials, Outcome.NoPlan none) {
        trials.monitor().update("Looking for the targets that are lost", 0, 1);
        Network rest = EcoreUtil.copy(trials.network());
        Outcome outcome = none;
        Set<String> lost = new HashSet<>();
        while (outcome instanceof Outcome.NoPlan still) {
            List<String> more = still.causes().stream()
                    .flatMap(cause -> cause.targets().stream().limit(1))
                    .toList();
            if (more.isEmpty()) {
                return List.of();
            }
            lost.addAll(more);
            giveUp(rest, more);
            outcome = trials.anyPlan(rest);
        }
        return outcome instanceof Outcome.Planned
                ? trials.network().getTargets().stream()
                        .map(Target::getId)
                        .filter(lost::contains)
                        .toList()
                : List.of();
    }
}
