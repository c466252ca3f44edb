package org.longwatch.analysis;

import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.function.Supplier;
import org.longwatch.model.Network;
import org.longwatch.model.Plan;
import org.longwatch.model.Replay;
import org.longwatch.model.SessionLife;
import org.longwatch.planner.Outcome;
import org.longwatch.planner.PlanOptions;

/**
 * Answers the questions that follow a lifetime. It changes no argument, and several threads may call it at once. Except
 * in {@link #replan}, it studies the longest life, and takes the solver, the reserve, the gap and the time limit from
 * the options. That limit is for the whole question; where sensors have a watch power or steer, it is a minute unless
 * given. Clients use this interface and do not implement it.
 */
public interface Analyst {

    /** The analyst of a program without OSGi. */
    static Analyst load() {
        return ServiceLoader.load(Analyst.class, Analyst.class.getClassLoader())
                .findFirst()
                .orElseThrow();
    }

    /** Plans a network, and says why it lasts that long and what to change first. */
    Answer<Diagnosis> explain(Network network, PlanOptions options, Monitor monitor);

    /**
     * Does the same for a plan from anywhere, with that plan's reserve. If the plan is not proven optimal, the
     * diagnosis says how it compares with the best plan, and goes on about that one. An invalid plan is refused.
     */
    Answer<Diagnosis> explain(Network network, Plan plan, PlanOptions options, Monitor monitor);

    /**
     * Picks promising changes by the prices, and plans the network with each. The larger it is, the fewer are tried.
     */
    Answer<Advice> advise(Network network, PlanOptions options, Monitor monitor);

    /**
     * Groups the reasons why a network has no plan by cause, and finds the least changes that mend each. It needs no
     * solver.
     */
    Answer<Mending> mend(Network network, Monitor monitor);

    /** Plans the longest life again, of a site that is worse than stated. */
    Answer<Caution.Life> cautiousLife(Network network, Caution caution, PlanOptions options, Monitor monitor);

    /**
     * Plans the site again with the routing that it does not have, under the plan's reserve and horizon and the
     * options' time limit and gap, and for ten seconds at most. The answer is empty for a star without cells.
     */
    Answer<Optional<RoutingWorth>> routingWorth(
            Network network, Plan plan, Replay replay, PlanOptions options, Monitor monitor);

    /**
     * The same for a plan that is still being made with these options, so that both can be made at once. The plan is
     * asked for last.
     *
     * @since 1.2
     */
    Answer<Optional<RoutingWorth>> routingWorth(
            Network network, Supplier<Outcome.Planned> planned, PlanOptions options, Monitor monitor);

    /**
     * How long a few sessions last beside a verified plan, by rising number of sessions. The plan is among them.
     *
     * @since 1.2
     */
    Answer<List<SessionLife>> sessionLives(
            Network network, Plan plan, Replay replay, PlanOptions options, Monitor monitor);

    /** Fits the path loss to the links that have an rssi. Distances that are too few or too alike are refused. */
    Answer<Calibration> calibrate(Network network);

    /** Says whether a life, in seconds, is met; if not, finds the least battery energy to add, and plans with it. */
    Answer<Requirement> require(Network network, double life, PlanOptions options, Monitor monitor);

    /**
     * Plans the rest of the life. The new plan starts at 0. If the options set no horizon, what is left of the old
     * plan's horizon holds, and if they set no reserve, the old one does. A reserve is a share of each full battery. An
     * invalid plan, a time past its end or an unknown sensor is refused.
     */
    Answer<Replanning> replan(Network network, Plan plan, Situation situation, PlanOptions options, Monitor monitor);
}
