package org.longwatch.planner.internal.cameras;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.longwatch.lp.IntegerSolution;
import org.longwatch.lp.SolveOptions.Algorithm;
import org.longwatch.lp.Status;
import org.longwatch.matching.Bipartite;
import org.longwatch.matching.CheapestMatching;
import org.longwatch.planner.internal.run.Backend;
import org.longwatch.planner.internal.run.PlanningRun;
import org.longwatch.planner.internal.run.Precision;
import org.longwatch.planner.internal.watches.LocalSearch;
import org.longwatch.planner.internal.watches.WatchCosts;
import org.longwatch.topology.internal.Cameras;
import org.longwatch.topology.internal.Groups;
import org.longwatch.topology.internal.Topology;

/**
 * Finds sets of watches for a whole site: quickly by local search, or for certain by an integer program for each part.
 */
final class CrewFinder {

    private final Bipartite coverage;
    private final Cameras cameras;
    private final int[] partOfTarget;
    private final LocalSearch search;
    private final Supplier<Backend> solver;
    private final PlanningRun run;

    /** Watches, and whether none are cheaper. */
    record Found(int[] watches, boolean cheapest) {}

    CrewFinder(Topology topology, Supplier<Backend> solver, PlanningRun run) {
        coverage = topology.coverage();
        cameras = topology.cameras().orElseThrow();
        this.solver = solver;
        this.run = run;
        search = new LocalSearch(topology);
        partOfTarget = new int[topology.targetCount()];
        for (int part = 0; part < cameras.partCount(); part++) {
            for (int target : cameras.parts().items(part)) {
                partOfTarget[target] = part;
            }
        }
    }

    int[][] byPart(int[] watches) {
        Groups groups = Groups.of(
                Arrays.stream(watches)
                        .map(pair -> partOfTarget[coverage.target(pair)])
                        .toArray(),
                cameras.partCount());
        return IntStream.range(0, cameras.partCount())
                .mapToObj(part ->
                        Arrays.stream(groups.items(part)).map(at -> watches[at]).toArray())
                .toArray(int[][]::new);
    }

    /** Watches that are no dearer than the given ones, which must be valid and usable. */
    int[] improve(int[] watches, WatchCosts costs) {
        run.checkCancelled();
        return search.improve(watches, costs).orElseThrow();
    }

    /** Tries first whether the cheapest matching can be made to obey the sectors. Empty proves nothing. */
    Optional<int[]> cheap(WatchCosts costs) {
        run.checkCancelled();
        return CheapestMatching.of(coverage, spread(costs)).flatMap(matching -> search.improve(matching, costs));
    }

    /** As many watches as can be kept at once. */
    int[] fullest(WatchCosts costs) {
        return cheap(costs)
                .orElseGet(() -> joined(IntStream.range(0, cameras.partCount()).mapToObj(part -> {
                    WatchProgram program =
                            WatchProgram.fullest(costs, cameras.parts().items(part));
                    IntegerSolution answer = solve(program, run.secondsLeft());
                    if (answer.status() != Status.OPTIMAL) {
                        throw run.beforeAnyPlan();
                    }
                    return program.watches(answer.values());
                })));
    }

    /** The cheapest watches, unless this share of the time that is left runs out. */
    Found cheapest(int[] known, WatchCosts costs, double shareOfTime) {
        double[] spread = spread(costs);
        int[][] relaxed = byPart(CheapestMatching.of(coverage, spread).orElseThrow());
        int[][] best = byPart(known);
        double spared =
                shareOfTime < 1 && Double.isFinite(run.secondsLeft()) ? (1 - shareOfTime) * run.secondsLeft() : 0;
        boolean proven = true;
        for (int part = 0; part < best.length && proven; part++) {
            double cost = costs.of(best[part]);
            if (cost
                    > (1 + Precision.NOISE)
                            * Arrays.stream(relaxed[part])
                                    .mapToDouble(pair -> spread[pair])
                                    .sum()) {
                WatchProgram program =
                        WatchProgram.cheapest(costs, cameras.parts().items(part), cost);
                IntegerSolution answer = solve(program, run.secondsLeft() - spared);
                proven = answer.status() == Status.OPTIMAL;
                if (answer.values().length > 0 && costs.of(program.watches(answer.values())) < cost) {
                    best[part] = program.watches(answer.values());
                }
            }
        }
        return new Found(joined(Arrays.stream(best)), proven);
    }

    static int[] joined(Stream<int[]> parts) {
        return parts.flatMapToInt(Arrays::stream).sorted().toArray();
    }

    /** With the cost of being awake spread over as many targets as a sensor can hold, a matching is a lower bound. */
    private double[] spread(WatchCosts costs) {
        double[] waking = new double[coverage.watcherCount()];
        Arrays.setAll(waking, costs::awakeForEachTarget);
        double[] spread = costs.pair().clone();
        for (int pair = 0; pair < spread.length; pair++) {
            spread[pair] += waking[coverage.watcher(pair)];
        }
        return spread;
    }

    private IntegerSolution solve(WatchProgram program, double seconds) {
        Backend backend = solver.get();
        IntegerSolution answer = backend.solve(program.program(), seconds, Algorithm.ANY, run);
        if (answer.status() == Status.INFEASIBLE) {
            throw backend.failure("reported INFEASIBLE for a program that has an optimum");
        }
        return answer;
    }
}
