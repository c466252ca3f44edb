package org.longwatch.analysis.internal.replan;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.longwatch.analysis.Monitor;
import org.longwatch.analysis.Replanning;
import org.longwatch.analysis.Situation;
import org.longwatch.analysis.internal.common.NoAnswer;
import org.longwatch.analysis.internal.common.Trials;
import org.longwatch.analysis.internal.words.Phrases;
import org.longwatch.model.Durations;
import org.longwatch.model.Effective;
import org.longwatch.model.Explanation;
import org.longwatch.model.Finding;
import org.longwatch.model.Network;
import org.longwatch.model.Plan;
import org.longwatch.model.PlanningDefaults;
import org.longwatch.model.Remedy;
import org.longwatch.model.Sensor;
import org.longwatch.model.internal.changes.Parts;
import org.longwatch.model.internal.presets.PresetSource;
import org.longwatch.planner.Outcome;
import org.longwatch.planner.PlanOptions;
import org.longwatch.planner.Planner;
import org.longwatch.planner.RefusedException;
import org.longwatch.planner.Verdict;
import org.longwatch.text.Numbers;
import org.longwatch.text.Words;

/** Checks a situation against its plan, and plans what is left. */
public final class Replanner {

    /** A lifetime that was copied from a summary has nine digits, so it may lie just past the end. */
    private static final double ROUNDING = 1e-8;

    private final Network network;
    private final Plan plan;
    private final Situation situation;

    public Replanner(Network network, Plan plan, Situation situation) {
        this.network = network;
        this.plan = plan;
        this.situation = situation;
    }

    public Replanning replan(
            Planner planner, PresetSource presets, Verdict verdict, PlanOptions asked, Monitor monitor) {
        refuseFaults();
        // The remainder takes the reserve off the batteries, so the planner must not.
        PlanOptions options = withHorizon(asked).withReserve(0);
        Remainder remainder = new Remainder(network, plan, verdict.replay().orElseThrow(), situation, asked.reserve());
        carryOverPlanning(remainder.network(), options);
        LostTargets.giveUp(remainder.network(), situation.givenUp());
        Outcome outcome = planner.plan(remainder.network(), options.withHint(plan), monitor);
        NoAnswer.ifCancelled(monitor);
        double expected = Math.max(0, plan.getLifetime() - situation.time());
        List<Finding> findings = new ArrayList<>();
        verdict.warnings().forEach(warning -> findings.add(Finding.of(warning)));
        findings.addAll(remainder.findings());
        if (!situation.givenUp().isEmpty()) {
            findings.add(new Finding(
                    "Given up, and no longer watched: " + Words.named("target", situation.givenUp()) + ".",
                    List.of(),
                    situation.givenUp()));
        }
        Trials trials = new Trials(planner, remainder.network(), options, monitor).withPresets(presets);
        List<String> lost = outcome instanceof Outcome.NoPlan none
                ? Stream.concat(situation.givenUp().stream(), LostTargets.of(trials, none).stream())
                        .toList()
                : List.of();
        if (lost.size() > situation.givenUp().size()) {
            findings.add(new Finding(
                            "There is no plan for all the targets, but there is one for the other "
                                    + Numbers.count(network.getTargets().size() - lost.size()) + " if you give up "
                                    + Words.named("target", lost) + ".",
                            List.of(),
                            lost)
                    .with(new Remedy.GiveUp(lost)));
        } else {
            lost = List.of();
        }
        if (options.horizon() != asked.horizon()) {
            findings.add(Finding.of("The " + (plan.isSetHorizon() ? "old plan" : "network") + "'s horizon still holds; "
                    + Durations.human(options.horizon()) + " of it is left."));
        }
        if (outcome instanceof Outcome.Planned planned) {
            findings.add(Finding.of(comparison(planned.plan().getLifetime(), expected)));
        }
        String title = "After " + Durations.human(situation.time());
        Explanation explanation = new Explanation(List.of(new Explanation.Section(title, findings)));
        return new Replanning(
                remainder.network(),
                outcome,
                expected,
                explanation,
                lost,
                trials.warnings(remainder.network(), outcome));
    }

    private void refuseFaults() {
        Set<String> known = network.getSensors().stream().map(Sensor::getId).collect(Collectors.toSet());
        refuseUnknown(situation.failed(), known, "sensor", "the failed sensors");
        refuseUnknown(situation.levels().keySet(), known, "sensor", "the measured sensors");
        refuseUnknown(situation.givenUp(), Parts.byId(network.getTargets()).keySet(), "target", "those to give up");
        situation.levels().forEach((id, joules) -> {
            if (!(joules >= 0)) {
                throw new RefusedException("The measured energy of sensor " + id + " must be 0 J or more.");
            }
        });
        if (!(situation.time() >= 0 && Double.isFinite(situation.time()))) {
            throw new RefusedException("The time must be 0 s or more, and finite.");
        }
        if (situation.time() > plan.getLifetime() * (1 + ROUNDING) && needsPrediction()) {
            throw new RefusedException("The plan ends at " + Durations.exact(plan.getLifetime())
                    + ", so it predicts nothing at " + Durations.exact(situation.time())
                    + ". Give an earlier time, or a measured level for every battery.");
        }
    }

    private boolean needsPrediction() {
        Set<String> failed = Set.copyOf(situation.failed());
        return network.getSensors().stream()
                .filter(sensor -> Effective.enabled(sensor) && Effective.energy(sensor) != Effective.MAINS)
                .map(Sensor::getId)
                .anyMatch(id -> !failed.contains(id) && !situation.levels().containsKey(id));
    }

    private static void refuseUnknown(Collection<String> ids, Set<String> known, String kind, String role) {
        List<String> unknown = ids.stream()
                .filter(id -> !known.contains(id))
                .map(id -> "'" + id + "'")
                .toList();
        if (!unknown.isEmpty()) {
            throw new RefusedException(
                    "The network has no " + Words.named(kind, unknown) + ", given among " + role + ".");
        }
    }

    private PlanOptions withHorizon(PlanOptions asked) {
        double horizon = plan.isSetHorizon()
                ? plan.getHorizon()
                : PlanOptions.of(network).horizon();
        if (Double.isFinite(asked.horizon()) || !situation.keepsHorizon()) {
            return asked;
        }
        if (situation.time() >= horizon) {
            throw new RefusedException("The horizon of " + Durations.human(horizon)
                    + " is over by then. Give a new horizon to plan beyond it.");
        }
        return asked.withHorizon(horizon - situation.time());
    }

    /** So that planning the saved network afresh neither takes the reserve twice nor starts the horizon again. */
    private static void carryOverPlanning(Network rest, PlanOptions options) {
        PlanningDefaults planning = rest.getPlanning();
        if (planning != null) {
            planning.unsetReserve();
            if (planning.isSetHorizon() && Double.isFinite(options.horizon())) {
                planning.setHorizon(options.horizon());
            } else {
                planning.unsetHorizon();
            }
        }
    }

    private String comparison(double rest, double expected) {
        double whole = situation.time() + rest;
        double old = situation.time() + expected;
        String lead = "The rest " + Phrases.lasts(rest) + ", ";
        if (!Trials.longer(whole, old) && !Trials.longer(old, whole)) {
            return lead + "as the old plan promised.";
        }
        return lead + Durations.human(Math.abs(rest - expected)) + (rest > expected ? " more" : " less")
                + " than the old plan promised. That makes " + Durations.human(whole) + " in all.";
    }
}
