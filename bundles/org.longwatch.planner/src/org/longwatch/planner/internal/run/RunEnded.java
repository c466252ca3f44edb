package org.longwatch.planner.internal.run;

import org.longwatch.planner.Outcome;

/** Ends a run from deep inside it, with the outcome for the caller. */
public final class RunEnded extends RuntimeException {

    private static final long serialVersionUID = 1L;

    private final transient Outcome outcome;

    public RunEnded(Outcome outcome) {
        super(outcome.message(), null, false, false);
        this.outcome = outcome;
    }

    public static RunEnded failed(String message) {
        return new RunEnded(new Outcome.Failed(message));
    }

    public Outcome outcome() {
        return outcome;
    }
}
