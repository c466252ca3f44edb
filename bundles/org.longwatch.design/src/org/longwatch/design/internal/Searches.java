package org.longwatch.design.internal;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.longwatch.analysis.Monitor;
import org.longwatch.analysis.internal.common.NoAnswer;
import org.longwatch.analysis.internal.common.Trials;
import org.longwatch.design.Request;
import org.longwatch.design.internal.exact.Impossibility;
import org.longwatch.design.internal.exact.Judge;
import org.longwatch.design.internal.exact.Prover;
import org.longwatch.design.internal.explain.DesignWords;
import org.longwatch.design.internal.search.Annealing;
import org.longwatch.design.internal.site.Board;
import org.longwatch.design.internal.site.Brief;
import org.longwatch.design.internal.site.Site;
import org.longwatch.lp.LpSolver;
import org.longwatch.model.Durations;
import org.longwatch.model.Remedy;
import org.longwatch.planner.Outcome;
import org.longwatch.text.Words;

/** One call to the designer: its site, its clock, and the two searches that it runs for each life that it tries. */
final class Searches {
    /** The share of the time limit that is kept for planning the design, and its losses. */
    private static final double TIME_TO_EXPLAIN = 0.15;
    /** Explaining may take this long if the search has left that much, and a fifth of it in any case. */
    private static final double SECONDS_TO_EXPLAIN = 10;
    /** A solver that is told to stop gets this long to do so, and is then left behind. */
    private static final long GRACE_MILLIS = 500;

    private final long start;
    private final Thread caller = Thread.currentThread();
    private final Site site;
    private final Request request;
    private final Judge judge;
    private final LpSolver solver;
    private final Monitor monitor;
    private volatile Optional<String> failure = Optional.empty();

    /** The clock starts at a time of {@link System#nanoTime}. */
    Searches(long start, Site site, Request request, Judge judge, LpSolver solver, Monitor monitor) {
        this.start = start;
        this.site = site;
        this.request = request;
        this.judge = judge;
        this.solver = solver;
        this.monitor = monitor;
    }

    Brief brief(double life) {
        return new Brief(site, life, request.options().reserve(), request.survive());
    }

    double gap() {
        return request.options().gap();
    }

    /** For searching; 0 or less once the time is up, or the caller has had enough. */
    double secondsLeft() {
        return monitor.stopped() || monitor.cancelled() || caller.isInterrupted()
                ? 0
                : (1 - TIME_TO_EXPLAIN) * request.options().timeLimit() - elapsed();
    }

    double secondsToExplain() {
        double limit = request.options().timeLimit();
        return Math.max(
                Math.max(TIME_TO_EXPLAIN * limit, SECONDS_TO_EXPLAIN / 5),
                Math.min(SECONDS_TO_EXPLAIN, limit - elapsed()));
    }

    /** Why a proof broke off, if one did. */
    Optional<String> failure() {
        return failure;
    }

    /**
     * Runs the local search and the proof, one on each core, until the question is settled or its share of the time
     * that is left has passed.
     *
     * @param known designs that meet the brief
     */
    Board run(Brief brief, OptionalDouble budget, double shareOfTime, List<int[]> known) {
        double until = elapsed() + (shareOfTime > 0 ? shareOfTime * secondsLeft() : 0);
        String task = brief.life() > 0 ? "Designing for " + Durations.human(brief.life()) : "Designing";
        monitor.update(task, 0, 1);
        Board board = new Board(
                site,
                new Board.Terms(
                        budget,
                        gap(),
                        () -> Math.min(secondsLeft(), until - elapsed()),
                        (cost, bound) -> monitor.update(task + DesignWords.progress(cost, bound), 0, 1)));
        known.forEach(board::offer);
        if (!Impossibility.ofSensors(brief).isEmpty()) {
            board.prove(Double.POSITIVE_INFINITY);
        } else if (!board.isOver()) {
            race(brief, board);
        }
        NoAnswer.ifCancelled(monitor);
        return board;
    }

    /** The seconds that a design lasts, as far as the time allows finding out; at least those of its brief. */
    double lifeOf(int[] choice, Brief met) {
        Outcome outcome = judge.plan(site.network(choice), met, () -> secondsLeft() <= 0);
        return Judge.lasting(outcome, met) == Judge.Kind.MEETS ? Trials.lifetime(outcome) : met.leastLife();
    }

    /** How a call ends that has neither a design nor a proof that there is none. */
    NoAnswer beforeAnyDesign() {
        return new NoAnswer(
                monitor.stopped()
                        ? new Outcome.Failed("The search was stopped before any design.")
                        : failure.map(why -> new Outcome.Failed(why, Optional.of(Remedy.Action.CHOOSE_SOLVER)))
                                .orElse(new Outcome.Failed(
                                        "The time limit came before any design, or a proof that there is none.",
                                        Optional.of(Remedy.Action.SEARCH_LONGER))));
    }

    private void race(Brief brief, Board board) {
        Thread proof = new Thread(() -> prove(brief, board), "Longwatch design bound");
        proof.setDaemon(true);
        proof.start();
        try {
            new Annealing(brief, board).run();
            board.close();
            proof.join(GRACE_MILLIS);
        } catch (InterruptedException e) {
            caller.interrupt();
        } finally {
            board.close();
        }
    }

    private void prove(Brief brief, Board board) {
        try {
            new Prover(brief, board, judge, solver).run();
        } catch (RuntimeException | LinkageError | OutOfMemoryError e) {
            failure = Optional.of("The solver " + Words.quote(solver.id()) + " failed: "
                    + (e instanceof NoAnswer ? e.getMessage() : e));
        }
    }

    private double elapsed() {
        return (System.nanoTime() - start) / 1e9;
    }
}
