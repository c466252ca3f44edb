package org.longwatch.design.internal.explain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.longwatch.analysis.Monitor;
import org.longwatch.analysis.internal.common.NoAnswer;
import org.longwatch.analysis.internal.common.Trials;
import org.longwatch.analysis.internal.explain.SinglePoints;
import org.longwatch.design.Proposal;
import org.longwatch.design.internal.exact.Judge;
import org.longwatch.design.internal.site.Board;
import org.longwatch.design.internal.site.Brief;
import org.longwatch.design.internal.site.Site;
import org.longwatch.lp.Deadline;
import org.longwatch.lp.SolveOptions;
import org.longwatch.model.EnergyUse;
import org.longwatch.model.Explanation;
import org.longwatch.model.Finding;
import org.longwatch.model.Network;
import org.longwatch.model.Remedy;
import org.longwatch.model.Survival;
import org.longwatch.model.internal.presets.PresetSource;
import org.longwatch.planner.Outcome;
import org.longwatch.planner.Progress;
import org.longwatch.text.Period;
import org.longwatch.topology.internal.Obstacles;

/**
 * Has the planner confirm what the searches found, and turns it into a proposal.
 *
 * @param presets null if none are installed
 * @param places how the places were made, if they were
 * @param seconds for proving the life of a design, and for planning its losses
 */
public record Proposer(
        Judge judge, PresetSource presets, Optional<Finding> places, Monitor monitor, DoubleSupplier seconds) {
    private static final double SECONDS_FOR_A_REASON = 2;

    private static final int MOST_TRIED = 3;

    /** A design with a plan that lasts, and with its single points of failure. */
    private record Confirmed(
            int[] choice, Network network, Outcome outcome, Outcome.Planned planned, SinglePoints points) {}

    /** With {@code plansLosses} false it only checks that the losses are survived. */
    public Proposal propose(Brief brief, Board board, List<Finding> remarks, boolean plansLosses) {
        monitor.update("Planning the design", 0, 1);
        Deadline deadline = new Deadline(SolveOptions.DEFAULT.withTimeLimit(seconds.getAsDouble()));
        DoubleSupplier left = deadline::secondsLeft;
        Confirmed design = board.designs().stream()
                .limit(MOST_TRIED)
                .flatMap(choice -> confirm(brief, choice, left).stream())
                .findFirst()
                .map(found -> withoutIdlers(brief, found, left))
                .orElseThrow(() -> new NoAnswer(new Outcome.Failed(
                        "A design was found, but the planner could not confirm it.",
                        Optional.of(Remedy.Action.CHOOSE_SOLVER))));
        Site site = brief.site();
        double cost = site.cost(design.choice());
        double bound = Math.min(cost, board.bound());
        double lifetime = Trials.lifetime(design.outcome());
        Roles roles = new Roles(design.network(), design.planned().plan(), brief.survive());
        Trials trials = judge.trials(design.network(), plansLosses ? left.getAsDouble() : 0, monitor)
                .withPresets(presets);
        Losses losses = Losses.of(trials, design.planned(), lifetime, roles, design.points(), brief.survive());
        List<Finding> findings = new ArrayList<>(remarks);
        findings.addAll(DesignWords.ofBound(cost, bound, site));
        List<Finding> warnings = new ArrayList<>(trials.warnings(design.network(), design.planned()));
        DesignWords.ofFineAim(site.offers(design.choice())).ifPresent(warnings::add);
        List<Explanation.Section> sections = Stream.of(
                        new Explanation.Section("Proof", findings),
                        new Explanation.Section("Losses", plansLosses ? losses.findings() : List.of()),
                        new Explanation.Section("Places", places.stream().toList()),
                        new Explanation.Section("Warnings", warnings))
                .filter(section -> !section.findings().isEmpty())
                .toList();
        return new Proposal(
                design.network(),
                design.planned().plan(),
                site.offers(design.choice()).stream().map(roles::item).toList(),
                cost,
                bound,
                lifetime,
                losses.worst(),
                new Explanation(sections));
    }

    /** The batteries that end a design's life. */
    public List<Finding> neck(Brief brief, int[] choice) {
        return confirm(brief, choice, () -> SECONDS_FOR_A_REASON).stream()
                .map(design -> design.planned().replay().limiting().stream()
                        .map(EnergyUse::sensor)
                        .toList())
                .filter(ids -> !ids.isEmpty())
                .map(ids -> Finding.of(
                        "The neck is at " + Obstacles.names(ids)
                                + ". Offer larger batteries, mains power or more places there.",
                        ids))
                .toList();
    }

    /** For want of a plainer reason, what the planner says of the part that sees most at each place. */
    public List<Finding> obstacles(Brief brief) {
        int[] fullest = IntStream.range(0, brief.site().spotCount())
                .map(spot -> Arrays.stream(brief.atSpot(spot))
                        .boxed()
                        .max(Comparator.comparingInt(option -> Math.min(
                                brief.option(option).k(), brief.option(option).covers().length)))
                        .orElse(Site.EMPTY))
                .toArray();
        Network network = brief.site().network(fullest);
        Outcome outcome = judge.trials(network, SECONDS_FOR_A_REASON, monitor).anyPlan(network);
        List<Finding> causes = outcome instanceof Outcome.NoPlan none
                ? none.causes()
                : Losses.singlePoints(Judge.fatal(judge.singlePoints(network, SECONDS_FOR_A_REASON), brief.survive())
                        .toList());
        Finding lead = Finding.of("No choice of parts has a plan"
                + (brief.survive() == Survival.NOTHING ? "" : " after every loss") + ", as a place takes only one."
                + (causes.isEmpty() ? "" : " With the part that sees most at each place:"));
        return Stream.concat(Stream.of(lead), causes.stream()).toList();
    }

    private Optional<Confirmed> confirm(Brief brief, int[] choice, DoubleSupplier left) {
        Network network = brief.site().network(choice);
        double half = left.getAsDouble() / 2;
        Outcome outcome = judge.plan(network, brief, () -> left.getAsDouble() <= half);
        NoAnswer.ifCancelled(monitor);
        if (Judge.lasting(outcome, brief) != Judge.Kind.MEETS) {
            return Optional.empty();
        }
        SinglePoints points = judge.singlePoints(
                network, brief.survive() == Survival.NOTHING ? left.getAsDouble() : Judge.MOST_SECONDS);
        boolean survives = brief.survive() == Survival.NOTHING
                || points.unchecked().isEmpty()
                        && Judge.fatal(points, brief.survive()).findAny().isEmpty();
        // A network that never runs out has a plan only for a stated time.
        Outcome plan = outcome instanceof Outcome.Unlimited
                ? judge.planner()
                        .plan(
                                network,
                                judge.options()
                                        .withHorizon(
                                                Double.isFinite(brief.life()) && brief.life() > 0
                                                        ? brief.life()
                                                        : Period.YEAR.seconds()),
                                Progress.SILENT)
                : outcome;
        return survives && plan instanceof Outcome.Planned planned
                ? Optional.of(new Confirmed(choice, network, outcome, planned, points))
                : Optional.empty();
    }

    /** A solver is free to take what costs nothing, but nobody wants to install it for nothing. */
    private Confirmed withoutIdlers(Brief brief, Confirmed design, DoubleSupplier left) {
        Site site = brief.site();
        Roles roles = new Roles(design.network(), design.planned().plan(), brief.survive());
        int[] fewer = IntStream.range(0, site.spotCount())
                .map(spot -> roles.isIdle(site.id()[spot]) && !site.isTaken(spot) ? Site.EMPTY : design.choice()[spot])
                .toArray();
        return Arrays.equals(fewer, design.choice())
                ? design
                : confirm(brief, fewer, left).orElse(design);
    }
}
