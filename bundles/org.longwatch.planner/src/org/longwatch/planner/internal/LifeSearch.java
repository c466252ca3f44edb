package org.longwatch.planner.internal;

import java.util.Optional;
import java.util.function.Supplier;
import org.longwatch.model.Proof;
import org.longwatch.planner.Progress.Phase;
import org.longwatch.planner.internal.cameras.CrewLp;
import org.longwatch.planner.internal.master.Engine;
import org.longwatch.planner.internal.master.Formulation;
import org.longwatch.planner.internal.master.LeastTopUp;
import org.longwatch.planner.internal.master.LongestLife;
import org.longwatch.planner.internal.master.SmallBatteries;
import org.longwatch.planner.internal.master.Solved;
import org.longwatch.planner.internal.run.Backend;
import org.longwatch.planner.internal.run.PlanningRun;
import org.longwatch.planner.internal.run.RunEnded;
import org.longwatch.planner.internal.workload.WorkloadLp;
import org.longwatch.topology.internal.Choices;
import org.longwatch.topology.internal.Topology;

/**
 * From a site that has a plan to its longest life and the bound that proves it: estimate, grow the LP, schedule.
 *
 * <p>Most sites take the {@link WorkloadLp}. Where sensors pay for being awake, or steer, it is the {@link CrewLp}.
 */
final class LifeSearch {

    private final Formulation lp;
    private final Topology topology;
    private final Backend backend;
    private final PlanningRun run;

    LifeSearch(Formulation lp, Topology topology, Backend backend, PlanningRun run) {
        this.lp = lp;
        this.topology = topology;
        this.backend = backend;
        this.run = run;
    }

    /** The choices must allow a session, were all sensors to face all ways. */
    static Formulation formulation(Choices choices, Supplier<Backend> solver, PlanningRun run) {
        return choices.topology().cameras().isPresent()
                ? new CrewLp(choices, solver, run)
                : new WorkloadLp(choices, run);
    }

    /** No session may be free. */
    Solved longest() {
        run.enter(Phase.ESTIMATE);
        return from(new SmallBatteries(topology, lp.steadyLife()));
    }

    /** The joules to add at each sensor, so that the site lasts so many seconds. */
    double[] leastTopUp(double life) {
        run.enter(Phase.WORKLOAD);
        double[] power = lp.leastTopUp(life, new Engine(backend, run))
                .orElseThrow(() -> RunEnded.failed("The time limit came before the least addition was found."));
        return LeastTopUp.joules(topology, power, life);
    }

    /** An attempt is repeated only where the numbers of a site span more than a solver's tolerances can hold. */
    private Solved from(SmallBatteries batteries) {
        Formulation.Attempt attempt = lp.start(batteries, new Engine(backend, run));
        run.startsBy(attempt.regime());
        run.enter(Phase.WORKLOAD);
        LongestLife goal = attempt.goal();
        boolean finished;
        try {
            finished = attempt.grow() && (goal.closed() || !run.outOfTime());
        } catch (RunEnded ended) {
            return from(Optional.of(batteries)
                    .filter(tried -> backend.isToBlame(ended) && !run.outOfTime())
                    .flatMap(tried -> tried.coarser(goal.lifetime()))
                    .orElseThrow(() -> ended));
        }
        if (finished && goal.outgrown()) {
            return from(batteries.forLife(goal.lifetime()));
        }
        Solved solved = new Solved(
                attempt.schedule(finished, finished && run.options().tidies()), attempt.boundOnAllPlans(), finished);
        boolean open = finished && solved.gap() > run.options().gap() - Proof.OPTIMAL_GAP / 2;
        return open ? batteries.coarser(goal.lifetime()).map(this::from).orElse(solved) : solved;
    }
}
