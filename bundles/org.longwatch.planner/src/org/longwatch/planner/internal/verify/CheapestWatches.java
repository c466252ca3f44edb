package org.longwatch.planner.internal.verify;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.longwatch.lp.IntegerProgram;
import org.longwatch.lp.IntegerSolution;
import org.longwatch.lp.LinearProgram;
import org.longwatch.lp.Status;
import org.longwatch.matching.Bipartite;
import org.longwatch.topology.internal.Cameras;
import org.longwatch.topology.internal.IntList;
import org.longwatch.topology.internal.Topology;

/**
 * The least that a second of watching can cost where sensors pay for being awake, or steer: one integer program for
 * each part of the site. It is written apart from the planner's, so that it can catch that one's mistakes.
 */
final class CheapestWatches {

    /** What the stated cost is in the programs, so that a solver's absolute tolerance is a negligible share. */
    private static final double STATED = 1e4;

    /** Far dearer than anything in a cheapest set, and still within a solver's range. */
    private static final double DEAREST = 1e10;

    /** Small parts are solved together up to about this size, since each call to a solver has its own cost. */
    private static final int PAIRS_TOGETHER = 100;

    private final Topology topology;
    private final Bipartite coverage;
    private final Cameras cameras;
    private final double[] price;
    private final IntToDoubleFunction costOfPair;
    private final double scale;

    /** Ends the check when the solver cannot settle a program. Its message says why. */
    static final class Unsettled extends Exception {
        private static final long serialVersionUID = 1L;

        Unsettled(String why) {
            super(why);
        }
    }

    CheapestWatches(Topology topology, double[] price, IntToDoubleFunction costOfPair, double stated) {
        this.topology = topology;
        coverage = topology.coverage();
        cameras = topology.cameras().orElseThrow();
        this.price = price;
        this.costOfPair = costOfPair;
        scale = STATED / stated;
    }

    double cost(Function<IntegerProgram, IntegerSolution> solver) throws Unsettled {
        double total = 0;
        IntList targets = new IntList();
        long pairs = 0;
        for (int part = 0; part < cameras.partCount(); part++) {
            for (int target : cameras.parts().items(part)) {
                targets.add(target);
                pairs += topology.pairs(target).count();
            }
            if (pairs >= PAIRS_TOGETHER || part == cameras.partCount() - 1) {
                IntegerSolution answer = solver.apply(program(targets.toArray()));
                if (answer.status() == Status.INFEASIBLE) {
                    return Double.POSITIVE_INFINITY;
                }
                if (answer.status() != Status.OPTIMAL) {
                    throw new Unsettled(answer.message());
                }
                total += answer.bound() / scale;
                targets.clear();
                pairs = 0;
            }
        }
        return total;
    }

    private IntegerProgram program(int[] targets) {
        LinearProgram program = new LinearProgram();
        Map<Integer, Integer> facedRow = new HashMap<>();
        Map<Integer, Integer> capacityRow = new TreeMap<>();
        for (int target : targets) {
            int watched = program.addRow(coverage.h(target), coverage.h(target));
            topology.pairs(target)
                    .filter(pair ->
                            coverage.k(coverage.watcher(pair)) > 0 && Double.isFinite(costOfPair.applyAsDouble(pair)))
                    .forEach(pair -> {
                        int capacity = capacityRow.computeIfAbsent(
                                coverage.watcher(pair), sensor -> program.addRow(Double.NEGATIVE_INFINITY, 0));
                        facedRow.put(pair, program.addRow(Double.NEGATIVE_INFINITY, 0));
                        program.addColumn(
                                scaled(costOfPair.applyAsDouble(pair)),
                                0,
                                1,
                                new int[] {watched, capacity, facedRow.get(pair)},
                                new double[] {1, 1, 1});
                    });
        }

        capacityRow.forEach((sensor, capacity) -> {
            int oneWay = program.addRow(0, 1);
            for (int[] sector : cameras.sectors()[sensor]) {
                int[] rows = IntStream.concat(
                                IntStream.of(oneWay, capacity),
                                Arrays.stream(sector)
                                        .filter(facedRow::containsKey)
                                        .map(facedRow::get))
                        .toArray();
                double[] entries = new double[rows.length];
                Arrays.fill(entries, -1);
                entries[0] = 1;
                entries[1] = -Math.min(coverage.k(sensor), sector.length);
                program.addColumn(scaled(price[sensor] * cameras.watchPower()[sensor]), 0, 1, rows, entries);
            }
        });
        return IntegerProgram.allWhole(program);
    }

    private double scaled(double cost) {
        return cost == 0 ? 0 : Math.min(DEAREST, scale * cost);
    }
}
