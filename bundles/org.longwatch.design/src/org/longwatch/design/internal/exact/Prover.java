package org.longwatch.design.internal.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.longwatch.analysis.internal.common.NoAnswer;
import org.longwatch.design.internal.site.Board;
import org.longwatch.design.internal.site.Brief;
import org.longwatch.lp.Deadline;
import org.longwatch.lp.IntegerProgram;
import org.longwatch.lp.IntegerSolution;
import org.longwatch.lp.IntegerSolver;
import org.longwatch.lp.LinearProgram;
import org.longwatch.lp.LpSession;
import org.longwatch.lp.LpSolver;
import org.longwatch.lp.Solution;
import org.longwatch.lp.SolveOptions;
import org.longwatch.lp.Status;
import org.longwatch.planner.Outcome;

/**
 * Raises the bound on the cost. It solves the {@link Relaxation}, and hands each solution to the {@link Judge}. One
 * that fails shows what the relaxation lacks, which is added; the first optimum that passes is the cheapest design.
 */
public final class Prover {
    /** With more, the solver would not finish even the first LP. */
    private static final int MOST_FLOWS = 200_000;

    /** A solver takes its cutoff only at the start, and in this time the local search makes most of its gains. */
    private static final double SECONDS_BEFORE_RESTART = 1;

    private static final double TIME_FOR_CUTS = 0.3;
    private static final double SLACK = 1.01;
    private static final double STALLED = 2e-4;
    private static final int ROUNDS_STALLED = 3;

    private final Brief brief;
    private final Board board;
    private final Judge judge;
    private final LpSolver solver;
    private final Relaxation relaxation;
    private final Cuts cuts;
    private final double unit;
    private final Set<Sum> necks = new LinkedHashSet<>();
    private final Deadline youth = new Deadline(SolveOptions.DEFAULT.withTimeLimit(SECONDS_BEFORE_RESTART));

    public Prover(Brief brief, Board board, Judge judge, LpSolver solver) {
        this.brief = brief;
        this.board = board;
        this.judge = judge;
        this.solver = solver;
        relaxation = new Relaxation(brief);
        unit = brief.site().money().unit();
        cuts = new Cuts(brief, relaxation, board);
    }

    /** A solver that gives up is a {@link NoAnswer}. */
    public void run() {
        if (relaxation.needsShares()) {
            relax(solver.solve(relaxation.program(), limits()));
            relaxation.addShares();
        }
        tighten();
        boolean learnt = true;
        while (learnt && !board.isOver()) {
            learnt = new Round().run();
        }
    }

    private boolean mayAddFlows() {
        return !relaxation.hasFlows() && brief.site().radios().linkCount() <= MOST_FLOWS;
    }

    private SolveOptions limits() {
        return SolveOptions.DEFAULT
                .withTimeLimit(Math.max(0, board.secondsLeft()))
                .withCancelled(board::isOver);
    }

    /** Adds necks to a copy of the LP until its cost stalls, and keeps those that hold it up. */
    private void tighten() {
        double until = (1 - TIME_FOR_CUTS) * board.secondsLeft();
        LinearProgram program = withNecks();
        try (LpSession session = solver.open(program)) {
            double[] values = {};
            double cost = 0;
            for (int stalled = 0; stalled < ROUNDS_STALLED && !board.isOver(); ) {
                Solution solution = session.solve(limits());
                double before = cost;
                cost = relax(solution);
                if (solution.status() != Status.OPTIMAL) {
                    return;
                }
                values = solution.values();
                Set<Sum> found = board.secondsLeft() > until ? cuts.necks(values) : Set.of();
                found.forEach(neck -> neck.atLeast(1, program));
                necks.addAll(found);
                stalled = found.isEmpty() ? ROUNDS_STALLED : cost > before * (1 + STALLED) ? 0 : stalled + 1;
            }
            double[] last = values;
            necks.removeIf(neck -> last.length > 0 && neck.at(last) > SLACK);
        }
    }

    private double relax(Solution solution) {
        failIf(solution.status(), solution.message());
        double cost = solution.status() == Status.OPTIMAL
                ? unit * whole(relaxation.program()).cost(solution.values())
                : solution.status() == Status.INFEASIBLE ? Double.POSITIVE_INFINITY : 0;
        board.raise(cost);
        return cost;
    }

    private void failIf(Status status, String message) {
        if (status == Status.FAILED || status == Status.UNBOUNDED) {
            throw new NoAnswer(new Outcome.Failed(message.isEmpty() ? "it gave no reason." : message));
        }
    }

    private LinearProgram withNecks() {
        LinearProgram program = relaxation.program().copy();
        necks.forEach(neck -> neck.atLeast(1, program));
        return program;
    }

    private IntegerProgram whole(LinearProgram program) {
        BitSet whole = new BitSet();
        whole.set(0, relaxation.options().length);
        return new IntegerProgram(program, whole);
    }

    /** One solve of the integer program, and what its solutions teach. */
    private final class Round implements IntegerSolver.Follower {
        private final double tooDear = board.tooDear();
        private final Set<List<Integer>> heard = new HashSet<>();
        private final List<Runnable> lessons = new ArrayList<>();
        private final boolean isEarly = youth.secondsLeft() > 0;
        private volatile boolean needsFlows;

        /** False if it has learnt nothing, so that another round would end alike. */
        boolean run() {
            IntegerSolution solution = solver.integerSolver()
                    .orElseGet(() -> IntegerSolver.branchingOn(solver))
                    .solve(
                            whole(withNecks()),
                            limits().withCancelled(() -> needsFlows || isStale() || board.isOver()),
                            this);
            failIf(solution.status(), solution.message());
            if (solution.values().length > 0) {
                found(solution.values());
            }
            bound(solution.status() == Status.INFEASIBLE ? Double.POSITIVE_INFINITY : solution.bound());
            lessons.forEach(Runnable::run);
            if (needsFlows) {
                relaxation.addFlows();
                tighten();
            }
            return needsFlows || isStale() || !lessons.isEmpty();
        }

        private boolean isStale() {
            return isEarly && youth.secondsLeft() == 0 && board.tooDear() < tooDear;
        }

        @Override
        public double cutoff() {
            return brief.site().money().below(tooDear) / unit;
        }

        @Override
        public void bound(double cost) {
            if (cost > cutoff()) {
                board.prove(tooDear);
            } else {
                board.raise(unit * cost);
            }
        }

        @Override
        public void found(double[] values) {
            int[] choice = relaxation.choice(values);
            if (brief.site().cost(choice) >= board.tooDear()
                    || !heard.add(Arrays.stream(choice).boxed().toList())) {
                return;
            }
            Set<Sum> broken = cuts.necks(values);
            if (!broken.isEmpty()) {
                lessons.add(() -> necks.addAll(broken));
                return;
            }
            Judge.Ruling ruling = judge.rule(brief, choice, board);
            switch (ruling.kind()) {
                case MEETS -> board.offer(choice);
                case TOO_SHORT -> {
                    needsFlows |= mayAddFlows();
                    lessons.add(() -> cuts.exclude(choice));
                }
                case NO_PLAN ->
                    lessons.add(() -> {
                        if (ruling.targets().length > 0) {
                            cuts.capacity(ruling.targets(), ruling.lost()).atLeast(1, relaxation.program());
                        }
                        cuts.exclude(choice);
                    });
                default -> heard.clear();
            }
        }
    }
}
