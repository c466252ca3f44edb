package org.longwatch.planner.internal.run;

import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.longwatch.lp.IntegerProgram;
import org.longwatch.lp.IntegerSolution;
import org.longwatch.lp.LinearProgram;
import org.longwatch.lp.LpSession;
import org.longwatch.lp.Solution;
import org.longwatch.lp.SolveOptions;
import org.longwatch.lp.SolveOptions.Algorithm;
import org.longwatch.lp.Status;
import org.longwatch.model.Durations;
import org.longwatch.planner.Outcome;

/**
 * A solver session that trusts nothing. The solver runs on a thread of its own, so that one that throws, hangs, answers
 * nonsense or is unregistered ends the run with a message.
 */
public final class GuardedSession implements AutoCloseable {

    private static final long POLL_MILLIS = 20;
    private static final long CLOSE_MILLIS = 500;

    /** Far above any solver's tolerance. Smaller errors are caught by the certificate and the verifier. */
    private static final double WRONG = 1e-3;

    private final Backend backend;
    private final LinearProgram program;
    private final PlanningRun run;
    private final ExecutorService worker = Executors.newSingleThreadExecutor(task -> {
        Thread thread = new Thread(task, "Longwatch LP solver");
        thread.setDaemon(true);
        return thread;
    });
    private LpSession session;
    private Optional<double[]> start = Optional.empty();
    private volatile boolean abandoned;

    GuardedSession(Backend backend, LinearProgram program, PlanningRun run) {
        this.backend = backend;
        this.program = program;
        this.run = run;
    }

    /** A feasible vertex for the first solve to start from. */
    public void startFrom(double[] values) {
        start = Optional.of(values);
    }

    /** The optimum of a program that is known to have one; empty if the time limit of the run came first. */
    public Optional<Solution> solve(Algorithm algorithm) {
        return solve(algorithm, Long.MAX_VALUE);
    }

    /**
     * The same, but it fails once the solver has asked so many times whether to stop, which HiGHS does at each
     * iteration.
     */
    public Optional<Solution> solve(Algorithm algorithm, long mostPolls) {
        AtomicLong polls = new AtomicLong();
        run.checkCancelled();
        double left = run.secondsLeft();
        if (left <= 0) {
            return Optional.empty();
        }
        double limit = Math.min(left, patience());
        Solution solution = await(
                worker.submit(() -> solveNow(new SolveOptions(
                        limit, () -> abandoned || run.stopped() || polls.incrementAndGet() > mostPolls, algorithm))),
                limit,
                () -> {
                    throw backend.failure("hangs: it did not stop at its time limit of " + Durations.human(limit));
                });
        if (solution == null || solution.status() == null) {
            throw backend.failure("gave no answer");
        }
        if (solution.status() == Status.TIME_LIMIT && limit == left || wasStopped(solution.status())) {
            return Optional.empty();
        }
        return Optional.of(
                switch (solution.status()) {
                    case OPTIMAL -> checked(solution);
                    case TIME_LIMIT -> throw backend.failure("found no optimum in " + Durations.human(limit));
                    case CANCELLED -> throw backend.failure("stopped without being asked to");
                    case FAILED ->
                        throw backend.failure(
                                "failed: " + String.valueOf(solution.message()).replaceAll("\\.$", ""));
                    case INFEASIBLE, UNBOUNDED ->
                        throw backend.failure("reported " + solution.status() + " for a program that has an optimum");
                });
    }

    @Override
    public void close() {
        abandoned = true;
        worker.submit(() -> {
            if (session != null) {
                session.close();
            }
        });
        worker.shutdown();
        try {
            // Time for a solver to end its process and remove its files. One that hangs is left behind.
            worker.awaitTermination(CLOSE_MILLIS, TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** A search looks at its clock seldom, so one that is late counts as out of time, not as hung. */
    IntegerSolution solveWhole(IntegerProgram whole, double seconds, Algorithm algorithm) {
        IntegerSolution late = IntegerSolution.ended(Status.TIME_LIMIT, "");
        // What starts after a stop, as the check of a bound does, has a limit of its own.
        boolean stoppable = !run.stopped();
        SolveOptions options = new SolveOptions(seconds, () -> abandoned || stoppable && run.stopped(), algorithm);
        IntegerSolution answer = seconds <= 0
                ? late
                : await(
                        worker.submit(() ->
                                backend.solver().integerSolver().orElseThrow().solve(whole, options)),
                        seconds,
                        () -> late);
        if (answer == null || answer.status() == null || answer.values() == null) {
            throw backend.failure("gave no answer");
        }
        if (wasStopped(answer.status())) {
            return late;
        }
        boolean timedOut = answer.status() == Status.TIME_LIMIT && Double.isFinite(seconds);
        if (!timedOut && answer.status() != Status.OPTIMAL && answer.status() != Status.INFEASIBLE) {
            throw backend.failure("ended an integer program as "
                    + (answer.status() + " " + answer.message()).strip().replaceAll("\\.$", ""));
        }
        if ((answer.status() == Status.OPTIMAL || answer.values().length > 0)
                && !(whole.violation(answer.values()) <= WRONG)) {
            throw backend.failure("returned values that do not solve the integer program");
        }
        return answer;
    }

    private boolean wasStopped(Status status) {
        return status == Status.CANCELLED && run.stopped();
    }

    private Solution solveNow(SolveOptions options) {
        if (session == null) {
            session = backend.solver().open(program);
            start.ifPresent(session::startFrom);
        }
        return session.solve(options);
    }

    /** Seconds after which a solve counts as hung: many times what a dense textbook simplex would need. */
    private double patience() {
        return 30 + 1e-4 * program.rowCount() * program.columnCount();
    }

    private <T> T await(Future<T> answer, double limit, Supplier<T> overdue) {
        double grace = 2 + program.rowCount() / 1000.0;
        long start = System.nanoTime();
        while (true) {
            try {
                T solution = answer.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
                checkStillWanted();
                return solution;
            } catch (TimeoutException e) {
                checkStillWanted();
                if ((System.nanoTime() - start) / 1e9 > limit + grace) {
                    return overdue.get();
                }
            } catch (ExecutionException e) {
                checkStillWanted();
                throw backend.failure("failed with " + e.getCause());
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new RunEnded(new Outcome.Cancelled());
            }
        }
    }

    private void checkStillWanted() {
        run.checkCancelled();
        if (!backend.registered().getAsBoolean()) {
            throw backend.failure("was unregistered during the run");
        }
    }

    private Solution checked(Solution solution) {
        if (!isFinite(solution.values(), program.columnCount())
                || !isFinite(solution.duals(), program.rowCount())
                || !(solution.violation(program) <= WRONG)) {
            throw backend.failure("returned values or duals that do not solve the program");
        }
        return solution;
    }

    private static boolean isFinite(double[] numbers, int count) {
        return numbers != null
                && numbers.length == count
                && Arrays.stream(numbers).allMatch(Double::isFinite);
    }
}
