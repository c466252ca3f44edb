package org.longwatch.design.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.longwatch.analysis.internal.common.NoAnswer;
import org.longwatch.design.Proposal;
import org.longwatch.design.Quote;
import org.longwatch.design.internal.exact.Impossibility;
import org.longwatch.design.internal.explain.DesignWords;
import org.longwatch.design.internal.explain.Proposer;
import org.longwatch.design.internal.site.Board;
import org.longwatch.design.internal.site.Brief;
import org.longwatch.model.Durations;
import org.longwatch.model.Finding;
import org.longwatch.model.Remedy;
import org.longwatch.planner.Outcome;

/**
 * The three questions that the designer answers, and what it says when no design is enough.
 *
 * <pre>
 * Network → site → for each life: search ∥ exact → explain → Proposal
 * </pre>
 */
record Designing(Searches searches, Proposer proposer) {
    private static final OptionalDouble NO_BUDGET = OptionalDouble.empty();
    private static final OptionalDouble ANY_COST = OptionalDouble.of(Double.POSITIVE_INFINITY);
    /** Of a budget's time, for finding the least that its life costs. */
    private static final double TIME_TO_SAVE = 0.2;
    /** A refusal should not take the whole of a long time limit. */
    private static final double SECONDS_TO_REFUSE = 15;

    Proposal cheapest(double life) {
        Brief brief = searches.brief(life);
        Board board = searches.run(brief, NO_BUDGET, 1, List.of());
        if (board.designs().isEmpty()) {
            throw board.isSettled() ? outOfReach(brief) : searches.beforeAnyDesign();
        }
        return proposer.propose(brief, board, remarks(), true);
    }

    Proposal longest(double budget) {
        Board any = searches.run(searches.brief(0), OptionalDouble.of(budget), 1, List.of());
        if (any.cost() > budget) {
            throw any.isSettled() ? tooPoor(budget, any) : searches.beforeAnyDesign();
        }
        double until = Double.isFinite(searches.secondsLeft()) ? TIME_TO_SAVE * searches.secondsLeft() : 0;
        Reach reach = Reach.of(searches, budget, any.designs().get(0), Double.POSITIVE_INFINITY, until);
        Brief brief = searches.brief(reach.life());
        Board board = searches.run(brief, NO_BUDGET, 1, List.of(reach.choice()));
        board.prove(any.bound());
        List<Finding> remarks = new ArrayList<>(remarks());
        remarks.add(0, DesignWords.ofBudget(budget, reach.isProven(), reach.ceiling()));
        return proposer.propose(brief, board, remarks, true);
    }

    /** A design serves the shorter lives too, and a bound the longer. Those left open share the time that is left. */
    List<Quote> costOfLife(List<Double> lives) {
        List<Brief> briefs = lives.stream().map(searches::brief).toList();
        Board[] boards = new Board[briefs.size()];
        for (int pass = 0; pass < 2; pass++) {
            List<int[]> known = new ArrayList<>();
            for (int at = boards.length - 1; at >= 0; at--) {
                Optional<Board> before = Optional.ofNullable(boards[at]);
                long open = Arrays.stream(boards, 0, at + 1)
                        .filter(board -> board == null || !board.isSettled())
                        .count();
                before.ifPresent(board -> board.designs().stream().limit(1).forEach(known::add));
                Board board = searches.run(
                        briefs.get(at),
                        NO_BUDGET,
                        before.filter(Board::isSettled).isPresent() ? 0 : 1.0 / open,
                        known);
                before.map(Board::bound).ifPresent(board::prove);
                board.designs().stream().limit(1).forEach(known::add);
                boards[at] = board;
            }
            IntStream.range(1, boards.length).forEach(at -> boards[at].prove(boards[at - 1].bound()));
        }
        return IntStream.range(0, boards.length)
                .mapToObj(at -> new Quote(
                        lives.get(at),
                        boards[at].bound(),
                        Optional.of(boards[at])
                                .filter(board -> !board.designs().isEmpty())
                                .map(board -> proposer.propose(briefs.get(at), board, remarks(), false))))
                .toList();
    }

    private List<Finding> remarks() {
        return searches
                .failure()
                .map(why -> Finding.of(why).as(Finding.Kind.WARNING).with(Remedy.Action.CHOOSE_SOLVER))
                .stream()
                .toList();
    }

    private NoAnswer outOfReach(Brief brief) {
        Board any = anyDesign();
        if (any.designs().isEmpty() && any.isSettled()) {
            return withoutAnyPlan();
        }
        List<Finding> causes = new ArrayList<>();
        String none = "No choice of parts lasts " + Durations.exact(brief.life()) + ".";
        if (any.designs().isEmpty()) {
            causes.add(Finding.of(none + " The time limit came before any that lasts less was found."));
        } else {
            double until = Double.isFinite(searches.secondsLeft())
                    ? Math.max(0, searches.secondsLeft() - SECONDS_TO_REFUSE)
                    : 0;
            Reach reach =
                    Reach.of(searches, Double.POSITIVE_INFINITY, any.designs().get(0), brief.life(), until);
            causes.add(Finding.of(none + " " + DesignWords.ofReach(reach.life(), reach.isProven(), reach.ceiling())));
            causes.addAll(proposer.neck(searches.brief(reach.life()), reach.choice()));
        }
        causes.addAll(Impossibility.ofSensors(brief));
        return refusal(causes);
    }

    private NoAnswer tooPoor(double budget, Board withinBudget) {
        Board cheapest = searches.run(searches.brief(0), NO_BUDGET, shareToRefuse(), withinBudget.designs());
        if (cheapest.designs().isEmpty() && cheapest.isSettled()) {
            return withoutAnyPlan();
        }
        cheapest.prove(withinBudget.bound());
        return refusal(List.of(DesignWords.ofTooLittle(budget, cheapest.cost(), cheapest.bound())));
    }

    private Board anyDesign() {
        return searches.run(searches.brief(0), ANY_COST, shareToRefuse(), List.of());
    }

    private double shareToRefuse() {
        return Double.isFinite(searches.secondsLeft())
                ? SECONDS_TO_REFUSE / Math.max(SECONDS_TO_REFUSE, searches.secondsLeft())
                : 1;
    }

    private NoAnswer withoutAnyPlan() {
        Brief brief = searches.brief(0);
        List<Finding> causes = new ArrayList<>(Impossibility.ofSensors(brief));
        if (causes.isEmpty()) {
            causes.addAll(Impossibility.ofTargets(brief));
        }
        return refusal(causes.isEmpty() ? proposer.obstacles(brief) : causes);
    }

    private NoAnswer refusal(List<Finding> causes) {
        return new NoAnswer(new Outcome.NoPlan(
                Stream.concat(causes.stream(), proposer.places().stream()).toList()));
    }
}
