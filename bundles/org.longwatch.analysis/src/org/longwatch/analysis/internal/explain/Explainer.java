package org.longwatch.analysis.internal.explain;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.longwatch.analysis.Advice;
import org.longwatch.analysis.Diagnosis;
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
import org.longwatch.text.Words;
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
        Outcome.Planned given = new Outcome.Planned(plan, replay);
        if (Proof.of(plan).gap().orElse(1) <= trials.options(1).gap()) {
            return of(given);
        }
        Outcome best = trials.asItIs();
        boolean isSettled = best instanceof Outcome.Unlimited
                || best instanceof Outcome.Planned fresh
                        && (Proof.of(fresh.plan()).optimal() || fresh.plan().getLifetime() > plan.getLifetime());
        if (!isSettled && !Proof.of(plan).reachesHorizon() && !(best instanceof Outcome.Refused)) {
            return of(given);
        }
        double longest = Trials.lifetime(best);
        String verdict;
        if (Proof.of(plan).reachesHorizon()) {
            verdict = ", because its horizon ends there";
        } else if (Proof.of(plan).inFewSessions()) {
            verdict = " in " + Words.count(replay.sessions(), "session");
        } else if (Trials.longer(longest, plan.getLifetime())) {
            verdict = Double.isFinite(longest)
                    ? ", which is " + Durations.human(longest - plan.getLifetime()) + " less than the same network can."
                            + " So change the plan before anything else"
                    : ", and could go on";
        } else {
            verdict = ", which is as long as any that was found, but it does not carry the proof";
        }
        opening.add(Finding.of("The given plan " + Phrases.lasts(plan.getLifetime()) + verdict
                + ". What follows is about the longest life"
                + (Trials.longer(Trials.bound(best), longest) ? " that was found" : "")
                + ", which was planned afresh."));
        return of(best);
    }

    private Diagnosis of(Outcome best) {
        double lifetime = Trials.lifetime(best);
        SinglePoints points = SinglePoints.of(trials);
        Section critical = DiagnosisWords.critical(
                points, trials.network().getTargets().stream().anyMatch(target -> target.getSensor() != null));
        if (!(best instanceof Outcome.Planned planned)) {
            opening.add(Finding.of("The network can last for ever: the watch can be kept without draining a battery."));
            Advice none = Adviser.forEver();
            Explanation words =
                    new Explanation(List.of(new Section("How long", List.copyOf(opening)), critical, none.summary()));
            return new Diagnosis(
                    lifetime,
                    List.of(),
                    List.of(),
                    List.of(),
                    List.of(),
                    points.sensors(),
                    none,
                    words,
                    points.bases());
        }
        Optimum optimum = new Optimum(
                planned.plan(),
                planned.replay(),
                Choices.powered(Topology.of(trials.network(), RefusedException::new)));
        Adviser.Result advised = new Adviser(trials, optimum).advise();
        List<EnergyUse> limiting = planned.replay().limiting();
        List<EnergyUse> shown = optimum.proven() ? limiting : optimum.emptied();
        Set<String> group = Set.copyOf(advised.limiting());
        Set<EnergyUse> named = Set.copyOf(shown);
        List<String> others = optimum.emptied().stream()
                .filter(use -> !named.contains(use))
                .map(EnergyUse::sensor)
                .toList();
        List<TargetCost> targets = advised.tied()
                ? optimum.targetCostsAmong(optimum.emptied().stream()
                        .filter(use -> group.contains(use.sensor()))
                        .toList())
                : optimum.targetCosts();
        opening.add(DiagnosisWords.lifetime(optimum));
        Explanation words = new Explanation(List.of(
                new Section("How long", List.copyOf(opening)),
                DiagnosisWords.limits(optimum, shown, others, advised),
                DiagnosisWords.targets(targets, trials.network().getTargets().size()),
                critical,
                advised.advice().summary()));
        return new Diagnosis(
                lifetime,
                limiting,
                others,
                optimum.idlers(),
                targets,
                points.sensors(),
                advised.advice(),
                Phrases.warned(words, advised.advice().warnings()),
                points.bases());
    }
}
