package org.longwatch.planner.internal.master;

import java.util.Optional;
import java.util.function.Supplier;
import org.longwatch.planner.internal.certificate.Bound;
import org.longwatch.planner.internal.schedule.Schedule;
import org.longwatch.topology.internal.Choices;
import org.longwatch.topology.internal.paths.Paths;

/** One of the two ways to state the problem as an LP that the {@link Engine} can grow. */
public interface Formulation {

    /** The way to one session that keeps to these choices and never changes, if there is one. */
    Optional<Supplier<Schedule>> steady(Choices choices);

    /** Cheap watches along these paths, if it finds any. The choices must allow a session. */
    Optional<int[]> cheapWatches(Choices choices, Paths tree);

    /** The seconds that one steady session lasts, which is no less than about 1/n of the optimum. */
    double steadyLife();

    /** Estimates where the load goes, and starts from there. Some plan is known to reach the batteries' life. */
    Attempt start(SmallBatteries batteries, Engine engine);

    /** The active watts of a plan that needs the least energy added to last so long; empty if time ran out. */
    Optional<double[]> leastTopUp(double life, Engine engine);

    /** One search for the longest life. */
    interface Attempt {

        /** How it starts, in a few words. */
        String regime();

        LongestLife goal();

        /** Grows the LP towards the goal. False if the time limit came first. */
        boolean grow();

        /** The best that was found. If it is to be tidy, it is first traded for a better plan of the same life. */
        Schedule schedule(boolean finished, boolean tidy);

        /** The goal's bound, made to hold for the whole batteries and for every duty. */
        Bound boundOnAllPlans();
    }
}
