package org.longwatch.planner.internal.run;

import org.longwatch.model.Proof;
import org.longwatch.planner.Outcome;
import org.longwatch.planner.PlanOptions;
import org.longwatch.planner.Progress;
import org.longwatch.planner.Progress.Phase;

/** The clock and the progress of one call to the planner. */
public final class PlanningRun {

    private final long start = System.nanoTime();
    private final Thread caller = Thread.currentThread();
    private final PlanOptions options;
    private final Progress progress;
    private Phase phase = Phase.TOPOLOGY;
    private double best;
    private double keptBack;
    private double bound = Double.POSITIVE_INFINITY;

    public PlanningRun(PlanOptions options, Progress progress) {
        this.options = options;
        this.progress = progress;
    }

    public PlanOptions options() {
        return options;
    }

    public void enter(Phase next) {
        phase = next;
        report(best, bound);
    }

    /** Tells of a lifetime that can be reached and one that cannot be passed, both without the reserve. */
    public void report(double lifetime, double upperBound) {
        checkCancelled();
        best = Math.max(best, lifetime);
        bound = Math.min(bound, upperBound);
        double usable = 1 - options.reserve();
        progress.update(phase, Math.min(best * usable, options.horizon()), bound * usable);
    }

    public void startsBy(String regime) {
        progress.starts(regime);
    }

    /** The gap at which a search may end: what was asked for, less what rounding the schedule may cost. */
    public double enoughGap() {
        return Math.max(Precision.NOISE, options.gap() - Proof.OPTIMAL_GAP);
    }

    public boolean cancelled() {
        return progress.cancelled() || caller.isInterrupted();
    }

    public void checkCancelled() {
        if (cancelled()) {
            throw new RunEnded(new Outcome.Cancelled());
        }
    }

    public boolean stopped() {
        return progress.stopped();
    }

    /** 0 or less once the time limit has passed, or the caller has had enough. */
    public double secondsLeft() {
        return stopped() ? 0 : (1 - keptBack) * options.timeLimit() - (System.nanoTime() - start) / 1e9;
    }

    /** Keeps a share of the time limit for a later step; 0 frees it. */
    public void keepBack(double share) {
        keptBack = share;
    }

    /** How a run ends that is out of time with nothing to show. */
    public RunEnded beforeAnyPlan() {
        return stopped()
                ? new RunEnded(new Outcome.Cancelled())
                : RunEnded.failed("The time limit came before any plan. Allow more time.");
    }

    public boolean outOfTime() {
        return secondsLeft() <= 0;
    }
}
