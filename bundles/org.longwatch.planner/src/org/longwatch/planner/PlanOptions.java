package org.longwatch.planner;

import java.util.Optional;
import java.util.OptionalInt;
import org.longwatch.model.Network;
import org.longwatch.model.Plan;
import org.longwatch.model.PlanningDefaults;
import org.longwatch.model.Proof;
import org.longwatch.model.internal.settings.Setting;

/**
 * How to plan, as an immutable value: start from {@link #DEFAULT}. A value out of range is an
 * {@link IllegalArgumentException} with a message for the user.
 */
public final class PlanOptions {

    /** The optimal method on the default solver, for as long as the batteries last, in one round. */
    public static final PlanOptions DEFAULT = new PlanOptions(
            Method.OPTIMAL,
            "",
            Double.POSITIVE_INFINITY,
            Double.POSITIVE_INFINITY,
            0,
            1,
            Proof.OPTIMAL_GAP,
            Optional.empty(),
            true,
            OptionalInt.empty());

    private final Method method;
    private final String solver;
    private final double horizon;
    private final double timeLimit;
    private final double reserve;
    private final int rounds;
    private final double gap;
    private final Optional<Plan> hint;
    private final boolean tidies;
    private final OptionalInt sessions;

    private PlanOptions(
            Method method,
            String solver,
            double horizon,
            double timeLimit,
            double reserve,
            int rounds,
            double gap,
            Optional<Plan> hint,
            boolean tidies,
            OptionalInt sessions) {
        if (horizon != Double.POSITIVE_INFINITY) {
            require(Setting.HORIZON, horizon);
        }
        require(timeLimit >= 0, "the time limit cannot be negative");
        require(Setting.RESERVE, reserve);
        require(Setting.ROUNDS, rounds);
        require(gap >= 0 && gap < 1, "the gap must be at least 0% and less than 100%");
        require(sessions.orElse(1) >= 1, "a plan needs at least 1 session");
        this.method = method;
        this.solver = solver;
        this.horizon = horizon;
        this.timeLimit = timeLimit;
        this.reserve = reserve;
        this.rounds = rounds;
        this.gap = Math.max(gap, Proof.OPTIMAL_GAP);
        this.hint = hint;
        this.tidies = tidies;
        this.sessions = sessions;
    }

    /** {@link #DEFAULT}, with the reserve, the horizon and the rounds that a network states in its {@code planning}. */
    public static PlanOptions of(Network network) {
        PlanningDefaults stated = network.getPlanning();
        if (stated == null) {
            return DEFAULT;
        }
        return DEFAULT.withReserve(stated.getReserve())
                .withHorizon(stated.isSetHorizon() ? stated.getHorizon() : DEFAULT.horizon)
                .withRounds(stated.isSetRounds() ? stated.getRounds() : DEFAULT.rounds);
    }

    /**
     * These options, with the reserve, the horizon, the rounds and the limit on the sessions that a plan was made with.
     *
     * @since 1.2
     */
    public PlanOptions asIn(Plan plan) {
        return withReserve(plan.getReserve())
                .withHorizon(plan.isSetHorizon() ? plan.getHorizon() : DEFAULT.horizon)
                .withRounds(Math.max(1, plan.getRounds()))
                .withSessions(
                        plan.getMostSessions() > 0 ? OptionalInt.of(plan.getMostSessions()) : OptionalInt.empty());
    }

    /** Chooses the method. */
    public PlanOptions withMethod(Method chosen) {
        return new PlanOptions(chosen, solver, horizon, timeLimit, reserve, rounds, gap, hint, tidies, sessions);
    }

    /** Chooses a solver by its id; the empty text means the default. */
    public PlanOptions withSolver(String id) {
        return new PlanOptions(method, id, horizon, timeLimit, reserve, rounds, gap, hint, tidies, sessions);
    }

    /** Plans for this long at most, and leaves the most drained battery as full as it can be. */
    public PlanOptions withHorizon(double seconds) {
        return new PlanOptions(method, solver, seconds, timeLimit, reserve, rounds, gap, hint, tidies, sessions);
    }

    /** Stops improving after this long, and returns the best plan so far with its gap. */
    public PlanOptions withTimeLimit(double seconds) {
        return new PlanOptions(method, solver, horizon, seconds, reserve, rounds, gap, hint, tidies, sessions);
    }

    /** Leaves this share of every battery unused. */
    public PlanOptions withReserve(double share) {
        return new PlanOptions(method, solver, horizon, timeLimit, share, rounds, gap, hint, tidies, sessions);
    }

    /** Repeats the schedule this many times, each as much shorter, so that the batteries fall together. */
    public PlanOptions withRounds(int count) {
        return new PlanOptions(method, solver, horizon, timeLimit, reserve, count, gap, hint, tidies, sessions);
    }

    /** Stops as soon as the plan is proven to be within this share of the best. The default, 1e-6, is the finest. */
    public PlanOptions withGap(double share) {
        return new PlanOptions(method, solver, horizon, timeLimit, reserve, rounds, share, hint, tidies, sessions);
    }

    /**
     * Starts from an earlier plan of a similar network, which is quicker. Any plan will do: it can change which of the
     * best plans is found, but not how long that lasts. It must not change while these options are in use.
     */
    public PlanOptions withHint(Plan earlier) {
        return new PlanOptions(
                method, solver, horizon, timeLimit, reserve, rounds, gap, Optional.of(earlier), tidies, sessions);
    }

    /**
     * With false, takes the first plan of the longest life, whatever its margins: for when only the lifetime matters.
     */
    public PlanOptions withTidying(boolean wanted) {
        return new PlanOptions(method, solver, horizon, timeLimit, reserve, rounds, gap, hint, wanted, sessions);
    }

    /**
     * Makes the longest plan that it can find of at most so many sessions, all rounds counted; empty lifts the limit.
     * The certificate is still that of the best plan with any number.
     *
     * @since 1.2
     */
    public PlanOptions withSessions(OptionalInt most) {
        return new PlanOptions(method, solver, horizon, timeLimit, reserve, rounds, gap, hint, tidies, most);
    }

    /**
     * The most sessions; empty if there is no limit.
     *
     * @since 1.2
     */
    public OptionalInt sessions() {
        return sessions;
    }

    /** The method. */
    public Method method() {
        return method;
    }

    /** The id of the solver; empty for the default. */
    public Optional<String> solver() {
        return solver.isEmpty() ? Optional.empty() : Optional.of(solver);
    }

    /** Seconds, or infinity. */
    public double horizon() {
        return horizon;
    }

    /** Seconds, or infinity. */
    public double timeLimit() {
        return timeLimit;
    }

    /** A share from 0 up to 1. */
    public double reserve() {
        return reserve;
    }

    /** At least 1. */
    public int rounds() {
        return rounds;
    }

    /** A share from 1e-6 up to 1. */
    public double gap() {
        return gap;
    }

    /** Whether it chooses among the plans of the longest life, as it does by default. */
    public boolean tidies() {
        return tidies;
    }

    /** The earlier plan to start from. */
    public Optional<Plan> hint() {
        return hint;
    }

    private static void require(boolean holds, String message) {
        if (!holds) {
            throw new IllegalArgumentException(message);
        }
    }

    private static void require(Setting setting, Number value) {
        setting.wanted(value).ifPresent(wanted -> require(false, "the " + setting.key() + " must be " + wanted));
    }
}
