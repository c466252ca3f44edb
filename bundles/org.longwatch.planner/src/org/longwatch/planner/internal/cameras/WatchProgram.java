package org.longwatch.planner.internal.cameras;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.longwatch.lp.IntegerProgram;
import org.longwatch.lp.LinearProgram;
import org.longwatch.matching.Bipartite;
import org.longwatch.planner.internal.run.Coefficients;
import org.longwatch.planner.internal.watches.WatchCosts;
import org.longwatch.topology.internal.Topology;

/**
 * The watches of one part of a site as an integer program, in the strong form of facility location: a column for each
 * pair, and one for each sector that a sensor can face while it is awake.
 */
final class WatchProgram {

    /** What the known watches cost in the program, so that a solver's absolute tolerance is a negligible share. */
    private static final double KNOWN_COST = 1e4;

    private final Topology topology;
    private final LinearProgram program = new LinearProgram();
    private final int[] pairs;

    private WatchProgram(WatchCosts costs, int[] targets, IntPredicate worthTrying, double scale) {
        topology = costs.tree().topology();
        Bipartite coverage = topology.coverage();
        pairs = Arrays.stream(targets)
                .flatMap(topology::pairs)
                .filter(costs::usable)
                .filter(worthTrying)
                .toArray();
        Arrays.stream(targets).forEach(target -> program.addRow(coverage.h(target), coverage.h(target)));
        for (int pair : pairs) {
            new Coefficients()
                    .add(Arrays.binarySearch(targets, coverage.target(pair)), 1)
                    .addAsColumn(program, scale * costs.pair()[pair], 0, 1);
        }
        Arrays.stream(pairs)
                .map(coverage::watcher)
                .distinct()
                .forEach(sensor -> addSensor(sensor, scale * costs.awake(sensor)));
    }

    /** For the cheapest watches, given the cost of some, which must be above 0. */
    static WatchProgram cheapest(WatchCosts costs, int[] targets, double known) {
        Bipartite coverage = costs.tree().topology().coverage();
        return new WatchProgram(
                costs,
                targets,
                pair -> costs.pair()[pair] + costs.awake(coverage.watcher(pair)) <= 2 * known,
                KNOWN_COST / known);
    }

    /** For the most watches that can be kept at once, which may be too few. */
    static WatchProgram fullest(WatchCosts costs, int[] targets) {
        WatchProgram fullest = new WatchProgram(costs, targets, pair -> true, 0);
        for (int row = 0; row < targets.length; row++) {
            new Coefficients().add(row, 1).addAsColumn(fullest.program, 1, 0, Double.POSITIVE_INFINITY);
        }
        return fullest;
    }

    IntegerProgram program() {
        return IntegerProgram.allWhole(program);
    }

    int[] watches(double[] values) {
        return IntStream.range(0, pairs.length)
                .filter(column -> values[column] > 0.5)
                .map(column -> pairs[column])
                .toArray();
    }

    private void addSensor(int sensor, double awake) {
        int[][] sectors = topology.cameras().orElseThrow().sectors()[sensor];
        Map<Integer, Coefficients> faced = new TreeMap<>();
        Coefficients oneWay = new Coefficients();
        Coefficients capacity = new Coefficients();
        int k = topology.coverage().k(sensor);
        for (int[] sector : sectors) {
            int facing = program.addColumn(awake, awake == 0 && sectors.length == 1 ? 1 : 0, 1);
            oneWay.add(facing, 1);
            capacity.add(facing, -Math.min(k, sector.length));
            Arrays.stream(sector)
                    .map(pair -> Arrays.binarySearch(pairs, pair))
                    .filter(column -> column >= 0)
                    .forEach(column -> faced.computeIfAbsent(column, own -> new Coefficients().add(own, 1))
                            .add(facing, -1));
        }
        faced.forEach((column, row) -> {
            row.addAsRow(program, Double.NEGATIVE_INFINITY, 0);
            capacity.add(column, 1);
        });
        if (sectors.length > 1) {
            oneWay.addAsRow(program, Double.NEGATIVE_INFINITY, 1);
        }
        if (faced.size() > k) {
            capacity.addAsRow(program, Double.NEGATIVE_INFINITY, 0);
        }
    }
}
