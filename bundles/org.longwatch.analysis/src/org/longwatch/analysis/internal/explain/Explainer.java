package org.longwatch.analysis.internal.explain;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.longwatch.analysis.Advice;
import org.longwatch.analysis.Diagnosis;
import org.longwatch.analysis.Diagnosis.Critical;
import org.longwatch.analysis.Diagnosis.TargetCost;
import org.longwatch.analysis.internal.advise.Adviser;
import org.longwatch.analysis.internal.common.Optimum;
import org.longwatch.analysis.internal.common.Trials;
import org.longwatch.analysis.internal.words.Phrases;
import org.longwatch.model.Durations;
import org.longwatch.model.EnergyUse;
import org.longwatch.model.Explanation;
import org.longwatch.model.Explanation.Section;
import org.longwatch.model.Finding;
import org.longwatch.model.Plan;
import org.longwatch.model.Proof;
import org.longwatch.model.Replay;
import org.longwatch.planner.Outcome;
import org.longwatch.planner.RefusedException;
import org.longwatch.topology.internal.Choices;
import org.longwatch.topology.internal.Topology;

/** Gathers a {@link Diagnosis}. */
public final class Explainer {

    private final Trials trials;
    private final List<Finding> opening = new ArrayList<>();

    public Explainer(Trials trials) {
        this.trials = trials;
    }

    public Diagnosis ofNetwork() {
        return of(trials.asItIs());
    }

    /** Only the prices of a plan that reaches its bound say anything about the life. */
    public Diagnosis ofPlan(Plan plan, Replay replay, List<String> warnings) {
        warnings.forEach(warning -> opening.add(Finding.of(warning)));
        trials.startFrom(plan);
        if (Proof.of(plan).optimal()) {
            return of(new Outcome.Planned(plan, replay));
        }
        Outcome best = trials.asItIs();
        double longest = Trials.lifetime(best);
        String verdict;
        if (Proof.of(plan).reachesHorizon()) {
            verdict = ", because its horizon ends there";
        } else if (Trials.longer(longest, plan.getLifetime())) {
            verdict = Double.isFinite(longest)
                    ? ", which is " + Durations.human(longest - plan.getLifetime()) + " less than the same network can."
                            + " So change the plan before anything else"
                    : ", and could go on";
        } else {
            verdict = ", which is as long as any can, but it does not carry the proof";
        }
        opening.add(Finding.of("The given plan " + Phrases.lasts(plan.getLifetime()) + verdict
                + ". What follows is about the longest life, which was planned afresh."));
        return of(best);
    }

    private Diagnosis of(Outcome best) {
        double lifetime = Trials.lifetime(best);
        trials.monitor().update("Looking for single points of failure", 0, 1);
        Choices powered = Choices.powered(Topology.of(trials.network(), RefusedException::new));
        List<Critical> critical = CriticalCameras.plus(CriticalSensors.of(powered, trials.monitor()), trials);
        if (!(best instanceof Outcome.Planned planned)) {
            opening.add(Finding.of("The network can last for ever: the watch can be kept without draining a battery."));
            Advice none = Adviser.forEver();
            Explanation words = new Explanation(List.of(
                    new Section("How long", List.copyOf(opening)), DiagnosisWords.critical(critical), none.summary()));
            return new Diagnosis(lifetime, List.of(), List.of(), List.of(), List.of(), critical, none, words);
        }
        Optimum optimum = new Optimum(planned.plan(), planned.replay(), powered);
        Adviser.Result advised = new Adviser(trials, optimum).advise();
        Set<String> limitingIds = Set.copyOf(advised.limiting());
        var byLimiting = optimum.emptied().stream()
                .collect(Collectors.partitioningBy(use -> limitingIds.contains(use.sensor())));
        List<EnergyUse> limiting = List.copyOf(byLimiting.get(true));
        List<String> merelyEmpty =
                byLimiting.get(false).stream().map(EnergyUse::sensor).toList();
        List<TargetCost> targets = limiting.stream().allMatch(EnergyUse::limiting)
                ? optimum.targetCosts()
                : optimum.targetCostsAmong(limiting);
        opening.add(DiagnosisWords.lifetime(lifetime, trials.reserve()));
        Explanation words = new Explanation(List.of(
                new Section("How long", List.copyOf(opening)),
                DiagnosisWords.limits(optimum, limiting, merelyEmpty, advised),
                DiagnosisWords.targets(targets, trials.network().getTargets().size()),
                DiagnosisWords.critical(critical),
                advised.advice().summary()));
        return new Diagnosis(
                lifetime, limiting, merelyEmpty, optimum.idlers(), targets, critical, advised.advice(), words);
    }
}
