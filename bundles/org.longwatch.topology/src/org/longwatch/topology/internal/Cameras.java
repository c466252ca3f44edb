package org.longwatch.topology.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.longwatch.matching.Bipartite;
import org.longwatch.model.Effective;
import org.longwatch.model.Limits;
import org.longwatch.model.Network;
import org.longwatch.model.Target;
import org.longwatch.text.Numbers;

/**
 * What a network has besides if some sensors pay for being awake, or steer.
 *
 * @param watchPower the watts that each sensor draws while it watches anything
 * @param width the degrees that each sensor's targets of one moment must fit in; 360 unless it steers
 * @param bearing of each pair, in degrees clockwise from +y; NaN if it fits in any sector
 * @param sectors for each sensor, the largest sets of its pairs that fit together; one set if all do
 * @param parts the targets, by the parts of the site that share no sensor
 */
public record Cameras(double[] watchPower, double[] width, double[] bearing, int[][][] sectors, Groups parts) {

    private static final double ALL_ROUND = 360;

    static Optional<Cameras> of(Network network, Nodes nodes, Targets targets, Bipartite coverage) {
        if (network.getSensors().stream().noneMatch(Effective::isCamera)) {
            return Optional.empty();
        }
        double[] watchPower = new double[nodes.sensorCount()];
        double[] width = new double[watchPower.length];
        Arrays.setAll(watchPower, i -> Effective.watchPower(nodes.sensor(network, i)));
        Arrays.setAll(
                width,
                i -> Effective.steerable(nodes.sensor(network, i))
                        ? Effective.fieldOfView(nodes.sensor(network, i))
                        : ALL_ROUND);

        Set<String> unplaced = network.getTargets().stream()
                .filter(target -> !target.isSetX() || target.getSensor() != null)
                .map(Target::getId)
                .collect(Collectors.toSet());
        double[] bearing = new double[coverage.pairCount()];
        Arrays.setAll(bearing, pair -> {
            int i = coverage.watcher(pair);
            int j = coverage.target(pair);
            boolean aimed =
                    width[i] < ALL_ROUND && nodes.sensor(network, i).isSetX() && !unplaced.contains(targets.id()[j]);
            return aimed
                    ? Sightlines.bearing(
                            targets.places().x()[j] - nodes.places().x()[i],
                            targets.places().y()[j] - nodes.places().y()[i])
                    : Double.NaN;
        });
        Groups pairsOf = Groups.byWatcher(coverage);
        Cameras cameras = new Cameras(watchPower, width, bearing, new int[width.length][][], parts(coverage, pairsOf));
        long room = Limits.links();
        for (int i = 0; i < width.length; i++) {
            cameras.sectors[i] = cameras.largestSets(i, pairsOf.items(i), room);
            room -= Arrays.stream(cameras.sectors[i])
                    .mapToLong(set -> set.length)
                    .sum();
        }
        return Optional.of(cameras);
    }

    public boolean steers(int sensor) {
        return width[sensor] < ALL_ROUND;
    }

    public int partCount() {
        return parts.first().length - 1;
    }

    /** Whether a sensor's sector can span so many degrees. */
    public boolean spans(int sensor, double degrees) {
        return degrees <= width[sensor] + 2 * Sightlines.EDGE_DEGREES;
    }

    /** Turns a sector round, with its first edge on one target after another. */
    private int[][] largestSets(int sensor, int[] pairs, long room) {
        int[] anywhere =
                Arrays.stream(pairs).filter(pair -> Double.isNaN(bearing[pair])).toArray();
        int[] round = Arrays.stream(pairs)
                .filter(pair -> !Double.isNaN(bearing[pair]))
                .boxed()
                .sorted(Comparator.comparingDouble(pair -> bearing[pair]))
                .mapToInt(Integer::intValue)
                .toArray();
        int count = round.length;
        int[] end = new int[count];
        for (int first = 0, next = 0; first < count; first++) {
            while (next < first + count
                    && spans(
                            sensor,
                            bearing[round[next % count]] - bearing[round[first]] + ALL_ROUND * (next / count))) {
                next++;
            }
            if (next == first + count) {
                return new int[][] {pairs};
            }
            end[first] = next;
        }
        int[] firsts = IntStream.range(0, count)
                .filter(first -> end[first] > (first == 0 ? end[count - 1] - count : end[first - 1]))
                .toArray();
        if (Arrays.stream(firsts)
                        .mapToLong(first -> end[first] - first + anywhere.length)
                        .sum()
                > room) {
            throw new PastLimit(
                    "The sectors that steerable sensors can face hold more than " + Numbers.count(Limits.links())
                            + " targets in all, which is the limit. Give a lower \"sensingRange\", or fewer targets.");
        }
        return count == 0
                ? new int[][] {pairs}
                : Arrays.stream(firsts)
                        .mapToObj(first -> IntStream.concat(
                                        IntStream.range(first, end[first]).map(at -> round[at % count]),
                                        Arrays.stream(anywhere))
                                .toArray())
                        .toArray(int[][]::new);
    }

    private static Groups parts(Bipartite coverage, Groups pairsOf) {
        int[] leader = IntStream.range(0, coverage.targetCount()).toArray();
        for (int i = 0; i < coverage.watcherCount(); i++) {
            int[] pairs = pairsOf.items(i);
            for (int at = 1; at < pairs.length && coverage.k(i) > 0; at++) {
                leader[root(leader, coverage.target(pairs[at]))] = root(leader, coverage.target(pairs[0]));
            }
        }
        Map<Integer, Integer> numbers = new HashMap<>();
        int[] part = new int[leader.length];
        Arrays.setAll(part, j -> numbers.computeIfAbsent(root(leader, j), root -> numbers.size()));
        return Groups.of(part, numbers.size());
    }

    private static int root(int[] leader, int target) {
        int at = target;
        while (leader[at] != at) {
            leader[at] = leader[leader[at]];
            at = leader[at];
        }
        return at;
    }
}
