package org.longwatch.planner.internal.paper;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;
import org.longwatch.lp.Solution;
import org.longwatch.lp.SolveOptions.Algorithm;
import org.longwatch.matching.Bipartite;
import org.longwatch.matching.Ticks;
import org.longwatch.planner.Progress.Phase;
import org.longwatch.planner.RefusedException;
import org.longwatch.planner.internal.certificate.Bound;
import org.longwatch.planner.internal.estimate.Regime;
import org.longwatch.planner.internal.master.SmallBatteries;
import org.longwatch.planner.internal.master.Solved;
import org.longwatch.planner.internal.run.Backend;
import org.longwatch.planner.internal.run.GuardedSession;
import org.longwatch.planner.internal.run.PlanningRun;
import org.longwatch.planner.internal.schedule.FlowGraph;
import org.longwatch.planner.internal.schedule.Schedule;
import org.longwatch.planner.internal.schedule.Stints;
import org.longwatch.planner.internal.schedule.SurveillanceTrees;
import org.longwatch.planner.internal.schedule.UsedPairs;
import org.longwatch.planner.internal.schedule.Workload;
import org.longwatch.topology.internal.Choices;
import org.longwatch.topology.internal.Topology;

/** The solution of Liu et al. (2011), section 5: the LP, Decompose-Matrix, and the surveillance trees. */
public final class PaperMethod {

    private static final int MOST_SENSORS = 500;
    private static final int MOST_CELLS = 400_000;

    private final SmallBatteries batteries;
    private final Choices choices;
    private final Topology topology;
    private final PlanningRun run;
    private final int[] watchers;
    private final int k;
    private final int h;
    private final FillMatrix.Size size;

    /**
     * Refuses a network with more than one k or h, or a large one. Pure relays need no row, so their k = 0 is allowed.
     */
    public PaperMethod(SmallBatteries batteries, PlanningRun run) {
        this.batteries = batteries;
        choices = batteries.choices();
        topology = choices.topology();
        this.run = run;
        Bipartite coverage = topology.coverage();
        watchers = IntStream.range(0, topology.sensorCount())
                .filter(i -> coverage.k(i) > 0)
                .toArray();
        int[] covered = new int[topology.sensorCount()];
        IntStream.range(0, coverage.pairCount()).forEach(pair -> covered[coverage.watcher(pair)]++);
        // As in section 3, a k that is never reached stands for the most targets that any sensor covers.
        k = Arrays.stream(watchers)
                .map(i -> Math.min(coverage.k(i), covered[i]))
                .max()
                .orElseThrow();
        h = coverage.h(0);
        for (int i : watchers) {
            refuseIf(
                    coverage.k(i) < Math.min(k, covered[i]),
                    "takes one k for the whole network, but sensor '"
                            + topology.nodes().id()[i] + "' has k = " + coverage.k(i) + " and others have more");
        }
        for (int j = 0; j < topology.targetCount(); j++) {
            refuseIf(
                    coverage.h(j) != h,
                    "takes one h for the whole network, but target '"
                            + topology.targets().id()[0] + "' has h = " + h + " and '"
                            + topology.targets().id()[j] + "' has h = " + coverage.h(j));
        }
        refuseIf(
                topology.sensorCount() > MOST_SENSORS,
                "takes at most " + MOST_SENSORS + " sensors, and this network has " + topology.sensorCount());
        size = FillMatrix.Size.of(watchers.length, topology.targetCount(), k, h);
        refuseIf(
                size.p() * size.q() > MOST_CELLS,
                String.format(
                        Locale.ROOT,
                        "would fill a matrix of %,d by %,d, and takes at most %,d cells",
                        size.p(),
                        size.q(),
                        MOST_CELLS));
    }

    /** Section 5.1, and then the schedule. */
    public Solved solve(Backend backend) {
        run.enter(Phase.WORKLOAD);
        PaperProgram paper = new PaperProgram(choices, Regime.roughLifetime(choices, run));
        try (GuardedSession session = backend.open(paper.program(), run)) {
            Solution solution = session.solve(Algorithm.ANY).orElseThrow(run::beforeAnyPlan);
            run.enter(Phase.SCHEDULE);
            Bound bound = Bound.of(choices, paper.prices(solution)).withoutNoise(choices);
            return new Solved(schedule(paper.workload(solution)), batteries.overAllPlans(bound), true);
        }
    }

    /** Sections 5.2 and 5.3. */
    private Schedule schedule(Workload workload) {
        int targets = topology.targetCount();
        Stints watches = new Stints(topology.coverage().pairCount());
        long length = DecomposeMatrix.decompose(matrix(workload), session -> {
            run.checkCancelled();
            if (run.outOfTime()) {
                throw run.beforeAnyPlan();
            }
            for (int cell : session.cells()) {
                watches.add(topology.pair(watchers[cell / targets], cell % targets), session.start(), session.end());
            }
        });
        return SurveillanceTrees.route(FlowGraph.of(workload, choices), watches.toList(), length);
    }

    private WorkloadMatrix matrix(Workload workload) {
        UsedPairs used = UsedPairs.of(workload);
        long dummies = Math.max(1, size.q() - topology.targetCount());
        long lifetime = Long.highestOneBit(Schedule.finestLength(Math.max(k, h)) / dummies);
        long[] ticks = Ticks.round(used.graph(), used.share(), lifetime);
        long[][] x = new long[watchers.length][topology.targetCount()];
        for (int pair = 0; pair < ticks.length; pair++) {
            x[Arrays.binarySearch(watchers, used.graph().watcher(pair))][
                    used.graph().target(pair)] = ticks[pair];
        }
        return new WorkloadMatrix(x, k, h, lifetime);
    }

    private static void refuseIf(boolean refused, String reason) {
        if (refused) {
            throw new RefusedException("The method 'paper' " + reason + ". The method 'optimal' has no such limit.");
        }
    }
}
