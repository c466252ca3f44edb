package org.longwatch.planner;

import java.util.List;
import java.util.ServiceLoader;
import org.longwatch.lp.LpSolver;
import org.longwatch.lp.NamedProgram;
import org.longwatch.model.Network;

/**
 * Finds the longest life of a network, the schedule that reaches it, and the proof. Several threads may call it at
 * once; a network must not change during a call. Clients use this interface and do not implement it.
 */
public interface Planner {

    /** The planner of a program without OSGi. It uses the solvers on the class path. */
    static Planner load() {
        return ServiceLoader.load(Planner.class, Planner.class.getClassLoader())
                .findFirst()
                .orElseThrow();
    }

    /** Plans optimally with the default solver. */
    default Outcome plan(Network network) {
        return plan(network, PlanOptions.of(network), Progress.SILENT);
    }

    /** Plans, and verifies the plan before returning it. The same input gives the same plan. */
    Outcome plan(Network network, PlanOptions options, Progress progress);

    /**
     * What {@link #plan} gives under the options' limit on the sessions, from what it gave without one. That spares the
     * LP. The reserve, the horizon and the rounds must be those of the plan.
     *
     * @since 1.2
     */
    Outcome inFewSessions(Network network, Outcome.Planned planned, PlanOptions options, Progress progress);

    /**
     * Finds the least battery energy to add so that the network lasts a required life, in seconds. Of the options it
     * uses the solver, the time limit and the reserve.
     */
    TopUp topUp(Network network, double requiredLife, PlanOptions options, Progress progress);

    /** The solvers that are registered now, highest rank first. The first that is available is the default. */
    List<LpSolver> solvers();

    /**
     * Works out who covers what and who reaches whom, without an LP: quick enough to follow an editor.
     *
     * @throws RefusedException if the network breaks the rules of the model, or is past the limits
     */
    Connectivity connectivity(Network network);

    /**
     * The whole lifetime LP, scaled, for other solvers. Its objective unit turns the objective into seconds.
     *
     * @throws RefusedException if the network breaks the rules of the model, or is past the limits
     */
    NamedProgram lifetimeProgram(Network network);
}
