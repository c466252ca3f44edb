package org.longwatch.design.internal;

import java.util.List;
import java.util.Optional;
import org.longwatch.analysis.Answer;
import org.longwatch.analysis.Monitor;
import org.longwatch.analysis.internal.common.NoAnswer;
import org.longwatch.design.Designer;
import org.longwatch.design.Proposal;
import org.longwatch.design.Quote;
import org.longwatch.design.Request;
import org.longwatch.design.internal.exact.Judge;
import org.longwatch.design.internal.explain.Proposer;
import org.longwatch.design.internal.site.PlaceMaker;
import org.longwatch.design.internal.site.Site;
import org.longwatch.lp.LpSolver;
import org.longwatch.model.Network;
import org.longwatch.model.Remedy;
import org.longwatch.model.internal.changes.Parts;
import org.longwatch.model.internal.presets.PresetSource;
import org.longwatch.model.internal.settings.Setting;
import org.longwatch.planner.Outcome;
import org.longwatch.planner.PlanOptions;
import org.longwatch.planner.Planner;
import org.longwatch.planner.Progress;
import org.longwatch.planner.RefusedException;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicyOption;

/** The designer service: checks a request, and sets up its search. */
@Component
public final class DesignerService implements Designer {
    private static final int MOST_LIVES = 100;

    private final Planner planner;
    private final PresetSource presets;

    /** For ServiceLoader. */
    public DesignerService() {
        this(Planner.load(), PresetSource.load().orElse(null));
    }

    @Activate
    public DesignerService(
            @Reference Planner planner,
            @Reference(cardinality = ReferenceCardinality.OPTIONAL, policyOption = ReferencePolicyOption.GREEDY)
                    PresetSource presets) {
        this.planner = planner;
        this.presets = presets;
    }

    @Override
    public Answer<Proposal> design(Network network, Request request, Monitor monitor) {
        return NoAnswer.answer(() -> {
            requireParts(network);
            if (request.life().isEmpty() && request.budget().isEmpty()) {
                throw new RefusedException(
                        "Say how long the network must last, or what it may cost: give a life, or a budget.");
            }
            Designing designing = start(network, request, monitor);
            return request.life().isPresent()
                    ? designing.cheapest(request.life().getAsDouble())
                    : designing.longest(request.budget().getAsDouble());
        });
    }

    @Override
    public Answer<List<Quote>> costOfLife(Network network, Request request, List<Double> lives, Monitor monitor) {
        return NoAnswer.answer(() -> {
            requireParts(network);
            if (lives.size() > MOST_LIVES
                    || lives.stream().anyMatch(life -> Setting.LIFE.wanted(life).isPresent())) {
                throw new RefusedException("Give at most " + MOST_LIVES + " lives, each longer than 0 s.");
            }
            return start(network, request, monitor)
                    .costOfLife(lives.stream().distinct().sorted().toList());
        });
    }

    private static void requireParts(Network network) {
        if (Parts.priceList(network).isEmpty()) {
            throw new RefusedException("There is nothing to buy: give a price list, or \"parts\" under \"design\".");
        }
    }

    private Designing start(Network network, Request request, Monitor monitor) {
        long start = System.nanoTime();
        monitor.update("Finding links and coverage", 0, 1);
        PlanOptions asked = request.options();
        Judge judge = new Judge(
                planner,
                PlanOptions.DEFAULT
                        .withSolver(asked.solver().orElse(""))
                        .withReserve(asked.reserve())
                        .withRounds(asked.rounds())
                        .withTidying(false));
        // The planner knows best what is wrong with a network, or with the choice of a solver.
        Outcome asItIs = planner.plan(network, judge.options().withTimeLimit(0), Progress.SILENT);
        Optional<LpSolver> solver = planner.solvers().stream()
                .filter(one -> asked.solver().map(one.id()::equals).orElse(true))
                .filter(one -> one.whyUnavailable().isEmpty())
                .findFirst();
        if (asItIs instanceof Outcome.Refused
                || solver.isEmpty() && asked.solver().isPresent()) {
            throw new NoAnswer(asItIs);
        }
        PlaceMaker places = new PlaceMaker(network, request);
        Site site = Site.of(network, places.places());
        Searches searches = new Searches(
                start,
                site,
                request,
                judge,
                solver.orElseThrow(() -> new NoAnswer(
                        new Outcome.Failed("Designing needs a solver.", Optional.of(Remedy.Action.CHOOSE_SOLVER)))),
                monitor);
        return new Designing(
                searches, new Proposer(judge.tidying(), presets, places.remark(), monitor, searches::secondsToExplain));
    }
}
