package org.longwatch.analysis;

import org.longwatch.planner.Progress;

/**
 * Follows work that makes many plans, and can stop it. It can follow a single plan too. Its methods may be called from
 * any thread, and must be quick.
 */
public interface Monitor extends Progress {

    /** Shows nothing, and never cancels. */
    Monitor SILENT = (task, done, total) -> {};

    /**
     * Called when a task starts, and after each of its steps.
     *
     * @param task what is being done now, in a few words
     * @param done the steps that are finished
     * @param total the steps in this task
     */
    void update(String task, int done, int total);

    /** Each phase of a single plan is a task. */
    @Override
    default void update(Phase phase, double bestLifetime, double upperBound) {
        update(phase.label(), phase.ordinal(), Phase.values().length);
    }

    /** Polled often; true ends the work with {@link org.longwatch.planner.Outcome.Cancelled}. */
    @Override
    default boolean cancelled() {
        return false;
    }

    /** This monitor, for one planning run. It hears the phases only if the run is the whole of the work. */
    default Progress asProgress(boolean hearsPhases) {
        return hearsPhases
                ? this
                : new Progress() {
                    @Override
                    public void update(Phase phase, double bestLifetime, double upperBound) {
                        // The task that this run is a step of stays on show.
                    }

                    @Override
                    public boolean cancelled() {
                        return Monitor.this.cancelled();
                    }
                };
    }
}
