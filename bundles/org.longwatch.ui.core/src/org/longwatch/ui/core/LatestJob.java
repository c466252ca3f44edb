package org.longwatch.ui.core;

import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.ISchedulingRule;
import org.eclipse.core.runtime.jobs.Job;
import org.longwatch.analysis.Monitor;
import org.longwatch.planner.Outcome;
import org.longwatch.text.Words;

/**
 * Does one piece of work at a time in the background. A new one cancels the last, which is then never heard of again;
 * any other ends in exactly one call on the UI thread, whatever happens to it. Use it on that thread.
 */
public final class LatestJob {
    private final Executor uiThread;
    private final Monitor onProgress;

    /** Cancelled work may take a moment to end, and the next may need the same file. */
    private final ISchedulingRule inTurn = new InTurn();

    private Optional<Job> running = Optional.empty();
    private PlanProgress reached = PlanProgress.NONE;
    private volatile boolean stopping;

    /** How work shows in the workbench's progress view. */
    public enum Showing {
        HIDDEN,
        LISTED,
        IN_DIALOG
    }

    /** Progress is told on the UI thread. */
    public LatestJob(Executor uiThread, Monitor onProgress) {
        this.uiThread = uiThread;
        this.onProgress = onProgress;
    }

    /** Work that breaks down, or is cancelled in the progress view, has no result but a reason. */
    public <T> void start(
            String name, Showing showing, Function<Monitor, T> work, Consumer<T> onResult, Consumer<Outcome> onNone) {
        cancel();
        AtomicReference<Runnable> ending = new AtomicReference<>(() -> onNone.accept(new Outcome.Cancelled()));
        Job job = new Job(name) {
            @Override
            protected IStatus run(IProgressMonitor progress) {
                progress.beginTask(name, IProgressMonitor.UNKNOWN);
                try {
                    T result = work.apply(new Follower(this, progress));
                    ending.set(() -> onResult.accept(result));
                    return Status.OK_STATUS;
                } catch (RuntimeException | Error e) {
                    ending.set(() -> onNone.accept(new Outcome.Failed(
                            e instanceof OutOfMemoryError
                                    ? "There is not enough memory. Give Java more, with -Xmx."
                                    : name + " met a fault, which is in the log: " + e)));
                    return Status.warning(name + " met a fault", e);
                }
            }
        };
        // A listener, because a job that is cancelled while it waits never runs.
        job.addJobChangeListener(IJobChangeListener.onDone(event -> whileWanted(job, () -> {
            running = Optional.empty();
            ending.get().run();
        })));
        running = Optional.of(job);
        stopping = false;
        reached = PlanProgress.NONE;
        job.setSystem(showing == Showing.HIDDEN);
        job.setUser(showing == Showing.IN_DIALOG);
        job.setRule(inTurn);
        job.schedule();
    }

    /** Whether work has started and not yet been heard of. */
    public boolean busy() {
        return running.isPresent();
    }

    /** How far work that is a single plan has come; empty if none is going on. */
    public Optional<PlanProgress> reached() {
        return running.map(any -> reached);
    }

    /** Asks work that is a single plan to end with the best that it has. */
    public void stop() {
        stopping = true;
    }

    /** Whether that has been asked of the work that is going on. */
    public boolean stopping() {
        return stopping && busy();
    }

    /** Ends the work, in silence. */
    public void cancel() {
        running.ifPresent(Job::cancel);
        running = Optional.empty();
    }

    private void whileWanted(Job job, Runnable action) {
        uiThread.execute(() -> {
            if (running.equals(Optional.of(job))) {
                action.run();
            }
        });
    }

    private static final class InTurn implements ISchedulingRule {
        @Override
        public boolean contains(ISchedulingRule rule) {
            return rule == this;
        }

        @Override
        public boolean isConflicting(ISchedulingRule rule) {
            return rule == this;
        }
    }

    private final class Follower implements Monitor {
        private final Job job;
        private final IProgressMonitor progress;

        Follower(Job job, IProgressMonitor progress) {
            this.job = job;
            this.progress = progress;
        }

        @Override
        public void update(String task, int done, int total) {
            String words = Words.progress(task, done, total);
            progress.subTask(words);
            whileWanted(job, () -> onProgress.update(words, done, total));
        }

        @Override
        public void update(Phase phase, double bestLifetime, double upperBound) {
            whileWanted(job, () -> reached = new PlanProgress(phase, bestLifetime, upperBound));
            Monitor.super.update(phase, bestLifetime, upperBound);
        }

        @Override
        public boolean cancelled() {
            return progress.isCanceled();
        }

        @Override
        public boolean stopped() {
            return stopping;
        }
    }
}
