package org.longwatch.analysis.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.longwatch.analysis.Advice;
import org.longwatch.analysis.Analyst;
import org.longwatch.analysis.Answer;
import org.longwatch.analysis.Calibration;
import org.longwatch.analysis.Caution;
import org.longwatch.analysis.Diagnosis;
import org.longwatch.analysis.Mending;
import org.longwatch.analysis.Monitor;
import org.longwatch.analysis.Replanning;
import org.longwatch.analysis.Requirement;
import org.longwatch.analysis.RoutingWorth;
import org.longwatch.analysis.Situation;
import org.longwatch.analysis.internal.advise.Adviser;
import org.longwatch.analysis.internal.advise.RequiredLife;
import org.longwatch.analysis.internal.calibrate.PathLossFit;
import org.longwatch.analysis.internal.common.NoAnswer;
import org.longwatch.analysis.internal.common.Optimum;
import org.longwatch.analysis.internal.common.Trials;
import org.longwatch.analysis.internal.explain.CautiousLife;
import org.longwatch.analysis.internal.explain.Explainer;
import org.longwatch.analysis.internal.explain.OtherRouting;
import org.longwatch.analysis.internal.explain.SessionLives;
import org.longwatch.analysis.internal.explain.SinglePoints;
import org.longwatch.analysis.internal.mend.Mender;
import org.longwatch.analysis.internal.replan.Replanner;
import org.longwatch.model.Finding;
import org.longwatch.model.Network;
import org.longwatch.model.Plan;
import org.longwatch.model.Replay;
import org.longwatch.model.SessionLife;
import org.longwatch.model.internal.presets.PresetSource;
import org.longwatch.planner.Outcome;
import org.longwatch.planner.PlanOptions;
import org.longwatch.planner.Planner;
import org.longwatch.planner.RefusedException;
import org.longwatch.planner.Verdict;
import org.longwatch.planner.Verifier;
import org.longwatch.topology.internal.Choices;
import org.longwatch.topology.internal.Topology;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicyOption;

/** Reads the prices of a certificate, and confirms what they suggest with the planner. */
@Component
public final class PriceAnalyst implements Analyst {

    private final Planner planner;
    private final Verifier verifier;
    private final PresetSource presets;

    /** For ServiceLoader. */
    public PriceAnalyst() {
        this(Planner.load(), Verifier.load(), PresetSource.load().orElse(null));
    }

    @Activate
    public PriceAnalyst(
            @Reference Planner planner,
            @Reference Verifier verifier,
            @Reference(cardinality = ReferenceCardinality.OPTIONAL, policyOption = ReferencePolicyOption.GREEDY)
                    PresetSource presets) {
        this.presets = presets;
        this.planner = planner;
        this.verifier = verifier;
    }

    @Override
    public Answer<Diagnosis> explain(Network network, PlanOptions options, Monitor monitor) {
        return NoAnswer.answer(() -> new Explainer(trials(network, options, monitor)).ofNetwork());
    }

    @Override
    public Answer<Diagnosis> explain(Network network, Plan plan, PlanOptions options, Monitor monitor) {
        return NoAnswer.answer(() -> {
            Trials trials = trials(network, options.withReserve(plan.getReserve()), monitor);
            Verdict verdict = valid(network, plan, trials.options(1), monitor);
            return new Explainer(trials)
                    .ofPlan(verdict.trusted(plan), verdict.replay().orElseThrow(), verdict.warnings());
        });
    }

    @Override
    public Answer<Advice> advise(Network network, PlanOptions options, Monitor monitor) {
        return NoAnswer.answer(() -> {
            Trials trials = trials(network, options, monitor);
            Outcome outcome = trials.asItIs();
            if (outcome instanceof Outcome.Unlimited) {
                return Adviser.forEver();
            }
            if (!(outcome instanceof Outcome.Planned best)) {
                throw new NoAnswer(outcome);
            }
            Optimum optimum = new Optimum(
                    best.plan(), best.replay(), Choices.powered(Topology.of(network, RefusedException::new)));
            Advice advice = new Adviser(trials, optimum).advise().advice();
            return new Advice(
                    advice.lifetime(),
                    advice.suggestions(),
                    advice.fruitless(),
                    advice.notes(),
                    advice.spare(),
                    advice.warnings(),
                    SinglePoints.of(trials).sensors().stream()
                            .map(Diagnosis.Critical::sensor)
                            .toList());
        });
    }

    @Override
    public Answer<Caution.Life> cautiousLife(Network network, Caution caution, PlanOptions options, Monitor monitor) {
        return NoAnswer.answer(() -> CautiousLife.of(trials(network, options, monitor), caution));
    }

    @Override
    public Answer<Optional<RoutingWorth>> routingWorth(
            Network network, Plan plan, Replay replay, PlanOptions options, Monitor monitor) {
        return OtherRouting.matters(replay)
                ? routingWorth(network, () -> new Outcome.Planned(plan, replay), options.asIn(plan), monitor)
                : NoAnswer.answer(Optional::empty);
    }

    @Override
    public Answer<Optional<RoutingWorth>> routingWorth(
            Network network, Supplier<Outcome.Planned> planned, PlanOptions options, Monitor monitor) {
        return NoAnswer.answer(() ->
                new OtherRouting(planner, network, options, monitor).worth(planned, Optional.ofNullable(presets)));
    }

    @Override
    public Answer<List<SessionLife>> sessionLives(
            Network network, Plan plan, Replay replay, PlanOptions options, Monitor monitor) {
        return NoAnswer.answer(
                () -> new SessionLives(planner, network, options, monitor).around(new Outcome.Planned(plan, replay)));
    }

    @Override
    public Answer<Calibration> calibrate(Network network) {
        return NoAnswer.answer(() -> PathLossFit.of(network));
    }

    @Override
    public Answer<Requirement> require(Network network, double life, PlanOptions options, Monitor monitor) {
        return NoAnswer.answer(() -> RequiredLife.check(trials(network, options, monitor), life));
    }

    @Override
    public Answer<Replanning> replan(
            Network network, Plan plan, Situation situation, PlanOptions options, Monitor monitor) {
        return NoAnswer.answer(() -> new Replanner(network, plan, situation)
                .replan(planner, presets, valid(network, plan, options, monitor), options, monitor));
    }

    @Override
    public Answer<Mending> mend(Network network, Monitor monitor) {
        return NoAnswer.answer(() -> new Mender(
                        network,
                        planner.connectivity(network).obstacles(),
                        trials(network, PlanOptions.DEFAULT, monitor).presets(),
                        monitor)
                .mend());
    }

    private Trials trials(Network network, PlanOptions options, Monitor monitor) {
        return new Trials(planner, network, options, monitor).withPresets(presets);
    }

    private Verdict valid(Network network, Plan plan, PlanOptions options, Monitor monitor) {
        monitor.update("Verifying the given plan", 0, 1);
        Verdict verdict = verifier.verify(network, plan, options, monitor.asProgress(false));
        NoAnswer.ifCancelled(monitor);
        if (!verdict.valid()) {
            throw new RefusedException("The plan is not valid for this network:\n"
                    + verdict.violations().stream().map(Finding::text).collect(Collectors.joining("\n")));
        }
        return verdict;
    }
}
