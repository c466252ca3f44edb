package org.longwatch.planner;

import java.util.ServiceLoader;
import org.longwatch.model.Network;
import org.longwatch.model.Plan;

/**
 * Replays a plan from anywhere and rechecks its certificate, without a solver. Only the bound for sensors that have a
 * watch power or steer needs one, and stays unchecked without it. Safe to call from several threads.
 */
public interface Verifier {

    /** The verifier of a program without OSGi. */
    static Verifier load() {
        return ServiceLoader.load(Verifier.class, Verifier.class.getClassLoader())
                .findFirst()
                .orElseThrow();
    }

    /**
     * Checks every rule of a valid plan.
     *
     * @throws RefusedException if the network breaks the rules of the model, or is past the limits
     */
    Verdict verify(Network network, Plan plan);

    /**
     * The same, for a caller who waits. Where the bound needs a solver, it takes that of the options and a quarter of
     * their time limit. If that is not enough, or the run is cancelled, the bound is unchecked.
     *
     * @since 1.2
     */
    default Verdict verify(Network network, Plan plan, PlanOptions options, Progress progress) {
        return verify(network, plan);
    }
}
