package org.longwatch.planner.internal.watches;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.longwatch.matching.Bipartite;
import org.longwatch.topology.internal.Cameras;
import org.longwatch.topology.internal.Groups;
import org.longwatch.topology.internal.IntList;
import org.longwatch.topology.internal.Topology;

/**
 * Finds a cheap set of watches that obeys k and the sectors, with no promise that it is the cheapest, or that it finds
 * one at all. It is ruin and recreate (Schrimpf et al., 2000): put a few neighbours to sleep, cover their targets again
 * greedily, and keep the result unless it is dearer. It is seeded, and its work is about linear in the pairs.
 */
public final class LocalSearch {

    private static final int MOVES_FOR_EACH_TARGET = 6;
    /** Where every sensor sees much, a move looks at many pairs, and fewer moves are made. */
    private static final long LOOKS_FOR_EACH_MOVE = 33;

    private static final int MOST_RUINED = 3;

    private static final int EVICTIONS_FOR_EACH_TARGET = 30;
    private static final double NOISE = 0.5;

    private final Topology topology;
    private final Bipartite coverage;
    private final int[][][] sectors;
    private final int[][] sectorsOfPair;
    private final int[] targetOf;
    private final Groups pairsOf;
    private final SplittableRandom random = new SplittableRandom(1);

    private final boolean[] on;
    private final int[] load;
    private final int[] missing;

    /** How many of a sensor's watches each of its sectors holds. It can face those that hold them all. */
    private final int[][] held;

    /** What each pair costs more than the cheapest of its target. */
    private final double[] extra;

    /** What waking each sensor costs for each target, if it watches as many as it can. */
    private final double[] leastWaking;

    private final boolean hasCameras;
    private final IntList flipped = new IntList();
    private final IntList wanting = new IntList();
    private WatchCosts costs;
    private double change;
    private long looks;

    /** Has the last word on a move that seems to save. */
    @FunctionalInterface
    public interface Judge {
        /** Takes the pairs that were switched on, and the complement of those switched off, in order. */
        boolean accepts(IntList switched);
    }

    public LocalSearch(Topology topology) {
        this.topology = topology;
        coverage = topology.coverage();
        on = new boolean[coverage.pairCount()];
        pairsOf = Groups.byWatcher(coverage);
        sectors = topology.cameras()
                .map(Cameras::sectors)
                .orElseGet(() -> IntStream.range(0, topology.sensorCount())
                        .mapToObj(sensor -> new int[][] {pairsOf.items(sensor)})
                        .toArray(int[][][]::new));
        extra = new double[on.length];
        targetOf = IntStream.range(0, on.length).map(coverage::target).toArray();
        load = new int[sectors.length];
        leastWaking = new double[load.length];
        hasCameras = topology.cameras().isPresent();
        missing = topology.targets().h().clone();
        held = Arrays.stream(sectors).map(own -> new int[own.length]).toArray(int[][]::new);

        List<IntList> holding = Stream.generate(IntList::new).limit(on.length).toList();
        for (int[][] own : sectors) {
            for (int sector = 0; sector < own.length; sector++) {
                for (int pair : own[sector]) {
                    holding.get(pair).add(sector);
                }
            }
        }
        sectorsOfPair = holding.stream().map(IntList::toArray).toArray(int[][]::new);
    }

    /** Starts from those of the given watches that are usable and fit. The result is in rising order. */
    public Optional<int[]> improve(int[] start, WatchCosts at) {
        return improve(
                start,
                at,
                MOVES_FOR_EACH_TARGET,
                IntStream.range(0, missing.length).toArray(),
                switched -> true);
    }

    /** The same, with so many moves for each of some targets, each of which a judge must accept. */
    public Optional<int[]> improve(int[] start, WatchCosts at, int moves, int[] targets, Judge judge) {
        costs = at;
        topology.cameras().ifPresent(cameras -> Arrays.setAll(leastWaking, at::awakeForEachTarget));
        for (int j = 0; j < missing.length; j++) {
            double least = Double.POSITIVE_INFINITY;
            for (int pair = topology.firstPair()[j]; pair < topology.firstPair()[j + 1]; pair++) {
                least = Math.min(least, at.pair()[pair]);
                if (on[pair]) {
                    flip(pair);
                }
            }
            for (int pair = topology.firstPair()[j]; pair < topology.firstPair()[j + 1]; pair++) {
                extra[pair] = at.usable(pair) ? at.pair()[pair] - least : Double.POSITIVE_INFINITY;
            }
        }
        for (int pair : start) {
            if (isOpen(pair) && fits(pair)) {
                flip(pair);
            }
        }
        wanting.clear();
        IntStream.range(0, missing.length).forEach(wanting::add);
        if (!refill(EVICTIONS_FOR_EACH_TARGET * missing.length)) {
            return Optional.empty();
        }
        looks = 0;
        for (int move = 0; move < moves * targets.length && looks < LOOKS_FOR_EACH_MOVE * moves * on.length; move++) {
            tryMove(targets[random.nextInt(targets.length)], judge);
        }
        IntList found = new IntList();
        for (int pair = 0; pair < on.length; pair++) {
            if (on[pair]) {
                found.add(pair);
            }
        }
        return Optional.of(found.toArray());
    }

    private void tryMove(int target, Judge judge) {
        flipped.clear();
        wanting.clear();
        change = 0;
        int hub = coverage.watcher(drawPair(target, pair -> true));
        int near = target;
        for (int left = random.nextInt(MOST_RUINED); left >= 0; left--) {
            int drawn = drawPair(near, pair -> on[pair]);
            int watcher = coverage.watcher(drawn);
            // Only a camera gains by giving up all that it watches.
            boolean all = costs.awake(watcher) > 0 || sectors[watcher].length > 1;
            releaseWhere(watcher, pair -> all || pair == drawn);
            near = coverage.target(pairsOf.item()[random.nextInt(pairsOf.first()[hub], pairsOf.first()[hub + 1])]);
            if (missing[near] > 0) {
                break;
            }
        }
        if (change == 0 || !refill(MOST_RUINED) || change > 0 || !judge.accepts(flipped)) {
            for (int at = flipped.size() - 1; at >= 0; at--) {
                flip(Math.max(flipped.get(at), ~flipped.get(at)));
            }
        }
    }

    /** Gives the wanting targets their watchers, from a random one on. Where nobody has room, somebody makes it. */
    private boolean refill(int evictions) {
        int left = evictions;
        int count = wanting.size();
        int offset = random.nextInt(count);
        for (int at = 0; at < count && hasCameras; at++) {
            takeIfAwake(wanting.get((at + offset) % count));
        }
        for (int at = 0; at < wanting.size(); at++) {
            int target = wanting.get(at < count ? (at + offset) % count : at);
            while (missing[target] > 0) {
                if (!takeCheapest(target) && (left-- == 0 || !evictFor(target))) {
                    return false;
                }
            }
        }
        return true;
    }

    /** What those awake can do for next to nothing must not count towards waking another. */
    private void takeIfAwake(int target) {
        int bestPair = -1;
        double least = Double.POSITIVE_INFINITY;
        for (int pair = topology.firstPair()[target]; pair < topology.firstPair()[target + 1]; pair++) {
            int sensor = coverage.watcher(pair);
            double cost = extra[pair] + (load[sensor] > 0 ? 0 : leastWaking[sensor]);
            if ((cost < least || cost == least && load[sensor] > 0) && isOpen(pair) && fits(pair)) {
                least = cost;
                bestPair = pair;
            }
        }
        if (bestPair >= 0 && load[coverage.watcher(bestPair)] > 0) {
            toggle(bestPair);
        }
    }

    /** Takes the sensor and sector that cost least for each wanting target that they serve. */
    private boolean takeCheapest(int target) {
        int bestPair = -1;
        int bestSector = -1;
        double least = Double.POSITIVE_INFINITY;
        for (int pair = topology.firstPair()[target]; pair < topology.firstPair()[target + 1]; pair++) {
            int sensor = coverage.watcher(pair);
            if (isOpen(pair) && load[sensor] < coverage.k(sensor)) {
                for (int sector : sectorsOfPair[pair]) {
                    double each = held[sensor][sector] < load[sensor]
                            ? Double.POSITIVE_INFINITY
                            : serve(pair, sector, false) * (1 + NOISE * random.nextDouble());
                    if (each < least) {
                        least = each;
                        bestPair = pair;
                        bestSector = sector;
                    }
                }
            }
        }
        if (bestPair >= 0) {
            serve(bestPair, bestSector, true);
        }
        return bestPair >= 0;
    }

    /** The mean cost of a pair and of those in its sector that lower that mean. */
    private double serve(int pair, int sector, boolean take) {
        int sensor = coverage.watcher(pair);
        int room = coverage.k(sensor) - load[sensor];
        double waking = load[sensor] == 0 ? costs.awake(sensor) : 0;
        double sum = waking + extra[pair];
        int count = 1;
        int[] others = sectors[sensor][sector];

        looks += waking > 0 ? others.length : 1;
        for (int at = 0; waking > 0 && count < room && at < others.length; at++) {
            int other = others[at];
            if (missing[targetOf[other]] > 0 && other != pair && !on[other] && extra[other] * count < sum) {
                sum += extra[other];
                count++;
                if (take) {
                    toggle(other);
                }
            }
        }
        if (take) {
            toggle(pair);
        }
        return sum / count;
    }

    private boolean evictFor(int target) {
        int pair = drawPair(target, this::isOpen);
        if (pair < 0) {
            return false;
        }
        int sensor = coverage.watcher(pair);
        int sector = sectorsOfPair[pair][random.nextInt(sectorsOfPair[pair].length)];
        releaseWhere(sensor, other -> Arrays.binarySearch(sectorsOfPair[other], sector) < 0);
        if (load[sensor] == coverage.k(sensor)) {
            int evicted = Arrays.stream(pairsOf.items(sensor))
                    .filter(other -> on[other])
                    .toArray()[random.nextInt(load[sensor])];
            releaseWhere(sensor, other -> other == evicted);
        }
        toggle(pair);
        return true;
    }

    private void releaseWhere(int sensor, IntPredicate released) {
        for (int at = pairsOf.first()[sensor]; at < pairsOf.first()[sensor + 1]; at++) {
            int pair = pairsOf.item()[at];
            if (on[pair] && released.test(pair)) {
                toggle(pair);
                wanting.add(coverage.target(pair));
            }
        }
    }

    /** One of a target's pairs that pass a test, each as likely as another; -1 if none does. */
    private int drawPair(int target, IntPredicate test) {
        int drawn = -1;
        int seen = 0;
        for (int pair = topology.firstPair()[target]; pair < topology.firstPair()[target + 1]; pair++) {
            if (test.test(pair) && random.nextInt(++seen) == 0) {
                drawn = pair;
            }
        }
        return drawn;
    }

    private boolean isOpen(int pair) {
        return missing[targetOf[pair]] > 0 && !on[pair] && extra[pair] < Double.POSITIVE_INFINITY;
    }

    private boolean fits(int pair) {
        int sensor = coverage.watcher(pair);
        for (int sector : sectorsOfPair[pair]) {
            if (held[sensor][sector] == load[sensor]) {
                return load[sensor] < coverage.k(sensor);
            }
        }
        return false;
    }

    /** Flips a pair as part of a move, which may be taken back. */
    private void toggle(int pair) {
        int sensor = coverage.watcher(pair);
        double cost = extra[pair] + (load[sensor] == (on[pair] ? 1 : 0) ? costs.awake(sensor) : 0);
        change += on[pair] ? -cost : cost;
        flipped.add(on[pair] ? ~pair : pair);
        flip(pair);
    }

    private void flip(int pair) {
        int step = on[pair] ? -1 : 1;
        int sensor = coverage.watcher(pair);
        on[pair] = !on[pair];
        load[sensor] += step;
        missing[coverage.target(pair)] -= step;
        for (int sector : sectorsOfPair[pair]) {
            held[sensor][sector] += step;
        }
    }
}
