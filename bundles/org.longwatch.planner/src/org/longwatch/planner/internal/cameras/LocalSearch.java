package org.longwatch.planner.internal.cameras;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.longwatch.matching.Bipartite;
import org.longwatch.topology.internal.Groups;
import org.longwatch.topology.internal.IntList;
import org.longwatch.topology.internal.Topology;

/**
 * Finds a cheap set of watches that obeys k and the sectors, with no promise that it is the cheapest, or that it finds
 * one at all. It is ruin and recreate (Schrimpf et al., 2000): put a few neighbours to sleep, cover their targets again
 * greedily, and keep the result unless it is dearer. It is seeded, and its work is about linear in the pairs.
 */
final class LocalSearch {

    private static final int MOVES_FOR_EACH_TARGET = 6;
    /** Where every sensor sees much, a move looks at many pairs, and fewer moves are made. */
    private static final long LOOKS_FOR_EACH_PAIR = 200;

    private static final int MOST_RUINED = 3;

    private static final int EVICTIONS_FOR_EACH_TARGET = 30;
    private static final double NOISE = 0.5;

    private final Topology topology;
    private final Bipartite coverage;
    private final int[][][] sectors;
    private final int[][] sectorsOfPair;
    private final Groups pairsOf;
    private final SplittableRandom random = new SplittableRandom(1);

    private final boolean[] on;
    private final int[] load;
    private final int[] missing;

    /** How many of a sensor's watches each of its sectors holds. It can face those that hold them all. */
    private final int[][] held;

    /** What each pair costs more than the cheapest of its target. */
    private final double[] extra;

    private final IntList flipped = new IntList();
    private final IntList wanting = new IntList();
    private WatchCosts costs;
    private double change;
    private long looks;

    LocalSearch(Topology topology) {
        this.topology = topology;
        coverage = topology.coverage();
        sectors = topology.cameras().orElseThrow().sectors();
        on = new boolean[coverage.pairCount()];
        extra = new double[on.length];
        load = new int[sectors.length];
        missing = topology.targets().h().clone();
        held = Arrays.stream(sectors).map(own -> new int[own.length]).toArray(int[][]::new);
        pairsOf = Groups.of(IntStream.range(0, on.length).map(coverage::watcher).toArray(), sectors.length);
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
    Optional<int[]> improve(int[] start, WatchCosts at) {
        costs = at;
        IntStream.range(0, on.length).filter(pair -> on[pair]).forEach(this::flip);
        for (int j = 0; j < missing.length; j++) {
            double least =
                    topology.pairs(j).mapToDouble(pair -> at.pair()[pair]).min().orElse(0);
            topology.pairs(j)
                    .forEach(
                            pair -> extra[pair] = at.usable(pair) ? at.pair()[pair] - least : Double.POSITIVE_INFINITY);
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
        for (int move = 0;
                move < MOVES_FOR_EACH_TARGET * missing.length && looks < LOOKS_FOR_EACH_PAIR * on.length;
                move++) {
            tryMove(random.nextInt(missing.length));
        }
        return Optional.of(
                IntStream.range(0, on.length).filter(pair -> on[pair]).toArray());
    }

    private void tryMove(int target) {
        flipped.clear();
        wanting.clear();
        change = 0;
        int hub = coverage.watcher(drawPair(target, pair -> true));
        int near = target;
        for (int left = random.nextInt(MOST_RUINED); left >= 0; left--) {
            int watcher = coverage.watcher(drawPair(near, pair -> on[pair]));
            releaseWhere(watcher, pair -> true);
            near = coverage.target(pairsOf.item()[random.nextInt(pairsOf.first()[hub], pairsOf.first()[hub + 1])]);
            if (missing[near] > 0) {
                break;
            }
        }
        if (change == 0 || !refill(MOST_RUINED) || change > 0) {
            for (int at = flipped.size() - 1; at >= 0; at--) {
                flip(flipped.get(at));
            }
        }
    }

    /** Gives the wanting targets their watchers, from a random one on. Where nobody has room, somebody makes it. */
    private boolean refill(int evictions) {
        int left = evictions;
        int count = wanting.size();
        int offset = random.nextInt(count);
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
        looks += waking > 0 ? sectors[sensor][sector].length : 1;
        for (int at = 0; waking > 0 && count < room && at < sectors[sensor][sector].length; at++) {
            int other = sectors[sensor][sector][at];
            if (other != pair && isOpen(other) && extra[other] * count < sum) {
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
        return missing[coverage.target(pair)] > 0 && !on[pair] && costs.usable(pair);
    }

    private boolean fits(int pair) {
        int sensor = coverage.watcher(pair);
        return load[sensor] < coverage.k(sensor)
                && Arrays.stream(sectorsOfPair[pair]).anyMatch(sector -> held[sensor][sector] == load[sensor]);
    }

    /** Flips a pair as part of a move, which may be taken back. */
    private void toggle(int pair) {
        int sensor = coverage.watcher(pair);
        double cost = extra[pair] + (load[sensor] == (on[pair] ? 1 : 0) ? costs.awake(sensor) : 0);
        change += on[pair] ? -cost : cost;
        flipped.add(pair);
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
