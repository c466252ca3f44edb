package org.longwatch.planner;

/** Follows a planning run, and can stop it. Its methods may be called from any thread, and must be quick. */
public interface Progress {

    /** Shows nothing, and never cancels. */
    Progress SILENT = (phase, best, bound) -> {};

    /**
     * Called when a phase starts, and when a figure improves.
     *
     * @param phase what is being done now
     * @param bestLifetime the seconds of the best plan so far; 0 before there is one
     * @param upperBound the seconds that no plan exceeds; infinite before there is a bound
     */
    void update(Phase phase, double bestLifetime, double upperBound);

    /**
     * Called when the method {@code optimal} has chosen how to start on this network.
     *
     * @param regime what it chose, in a few words that may change between releases
     * @since 1.2
     */
    default void starts(String regime) {}

    /** Polled often; true ends the run with {@link Outcome.Cancelled}. */
    default boolean cancelled() {
        return false;
    }

    /**
     * Polled often; true ends the search as a time limit would, with the best plan so far. If there is none yet, it
     * cancels the run.
     *
     * @since 1.2
     */
    default boolean stopped() {
        return false;
    }

    /** The steps of planning, in order. A method may skip some. */
    enum Phase {
        /** Links and coverage. */
        TOPOLOGY("Finding links and coverage"),
        /** A first guess at where the load goes. */
        ESTIMATE("Estimating the load"),
        /** The LP. */
        WORKLOAD("Solving the LP"),
        /** Watches and routes. */
        SCHEDULE("Building the schedule"),
        /** The replay of the plan. */
        VERIFY("Verifying the plan");

        private final String label;

        Phase(String label) {
            this.label = label;
        }

        /** A few words for a progress line. */
        public String label() {
            return label;
        }
    }
}
