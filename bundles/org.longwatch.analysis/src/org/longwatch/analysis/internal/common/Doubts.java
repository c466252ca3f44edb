package org.longwatch.analysis.internal.common;

import java.util.List;
import java.util.stream.Stream;
import org.longwatch.model.Finding;
import org.longwatch.model.Network;
import org.longwatch.model.Proof;
import org.longwatch.model.Remedy;
import org.longwatch.model.internal.presets.PresetSource;
import org.longwatch.model.internal.words.TrustWords;
import org.longwatch.planner.Method;
import org.longwatch.planner.Outcome;

/** What every answer that rests on a plan must carry. */
public final class Doubts {

    private Doubts() {}

    /** That the plan is unproven, if it is; and what {@code plan} would warn of. */
    public static List<Finding> of(Network network, Outcome.Planned planned, PresetSource presets) {
        Proof proof = Proof.of(planned.plan());
        boolean open = !proof.optimal()
                && !proof.reachesHorizon()
                && !proof.inFewSessions()
                && !Method.GREEDY.id().equals(planned.plan().getMethod());
        Finding unproven = Finding.of("The search stopped early, so the plan is " + proof.describe() + ".")
                .as(Finding.Kind.WARNING)
                .with(Remedy.Action.SEARCH_LONGER);
        return Stream.concat(
                        Stream.of(unproven).filter(any -> open),
                        TrustWords.of(network, planned.replay(), presets).stream())
                .filter(finding -> finding.kind() == Finding.Kind.WARNING)
                .toList();
    }
}
