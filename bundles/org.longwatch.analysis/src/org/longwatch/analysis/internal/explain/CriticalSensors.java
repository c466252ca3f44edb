package org.longwatch.analysis.internal.explain;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.longwatch.analysis.Diagnosis.Critical;
import org.longwatch.analysis.Monitor;
import org.longwatch.analysis.internal.common.NoAnswer;
import org.longwatch.matching.Bipartite;
import org.longwatch.matching.Matcher;
import org.longwatch.topology.internal.Choices;
import org.longwatch.topology.internal.Groups;
import org.longwatch.topology.internal.Topology;
import org.longwatch.topology.internal.paths.Dominators;

/**
 * The sensors whose failure alone leaves no plan, in a network that has one. No LP is needed: a plan exists exactly if
 * the watchers that still reach a base station have a full (k,h)-matching. A failure takes out a sensor's subtree of
 * {@link Dominators}, so one matching is repaired for each subtree, from the leaves up. Each subtree is a run of one
 * order, with its largest child last, so a pair is taken out only O(log sensors) times.
 */
public final class CriticalSensors {

    private static final int NONE = -1;

    private final Choices choices;
    private final Topology topology;
    private final Bipartite coverage;
    private final Groups pairsOf;
    private final Matcher matcher;
    private final int[] dominator;
    private final int[] size;
    private final int[] order;
    private final int[] lostTarget;
    private int outFrom;
    private int outTo;

    private CriticalSensors(Choices choices) {
        this.choices = choices;
        topology = choices.topology();
        coverage = topology.coverage();
        int sensors = topology.sensorCount();
        pairsOf = Groups.byWatcher(coverage);
        matcher = choices.matcher();
        dominator = Dominators.of(choices);
        size = subtreeSizes(dominator);
        order = new int[sensors];
        lostTarget = new int[sensors];
        Arrays.fill(lostTarget, NONE);
    }

    public static List<Critical> of(Choices powered, Monitor monitor) {
        return new CriticalSensors(powered).find(monitor);
    }

    private List<Critical> find(Monitor monitor) {
        arrange();
        markIrreplaceableWatchers();
        matcher.complete();
        for (int at = 0; at < order.length; at++) {
            NoAnswer.ifCancelled(monitor);
            int sensor = order[at];
            if (lostTarget[sensor] == NONE) {
                lostTarget[sensor] = lostWithout(at + 1 - size[sensor], at + 1);
            }
            if (lostTarget[sensor] != NONE && dominator[sensor] != NONE) {
                lostTarget[dominator[sensor]] = lostTarget[sensor];
            }
        }
        return IntStream.range(0, order.length)
                .filter(sensor -> lostTarget[sensor] != NONE)
                .boxed()
                .sorted(Comparator.comparingInt(sensor -> topology.nodes().listed()[sensor]))
                .map(sensor -> new Critical(
                        topology.nodes().id()[sensor], topology.targets().id()[lostTarget[sensor]]))
                .toList();
    }

    private static int[] subtreeSizes(int[] dominator) {
        int[] size = new int[dominator.length];
        int[] waiting = new int[dominator.length];
        Arrays.stream(dominator).filter(above -> above != NONE).forEach(above -> waiting[above]++);
        for (int start = 0; start < size.length; start++) {
            for (int sensor = start; sensor != NONE && waiting[sensor] == 0; sensor = dominator[sensor]) {
                waiting[sensor] = NONE;
                size[sensor]++;
                if (dominator[sensor] != NONE) {
                    size[dominator[sensor]] += size[sensor];
                    waiting[dominator[sensor]]--;
                }
            }
        }
        return size;
    }

    /** From the largest subtree down, each takes the last free places of its dominator's run. */
    private void arrange() {
        int[] freeEnd = new int[order.length];
        int freeAtTop = order.length;
        List<Integer> largestFirst = IntStream.range(0, order.length)
                .boxed()
                .sorted(Comparator.comparingInt(sensor -> -size[sensor]))
                .toList();
        for (int sensor : largestFirst) {
            int end;
            if (dominator[sensor] == NONE) {
                end = freeAtTop;
                freeAtTop -= size[sensor];
            } else {
                end = freeEnd[dominator[sensor]];
                freeEnd[dominator[sensor]] -= size[sensor];
            }
            order[end - 1] = sensor;
            freeEnd[sensor] = end - 1;
        }
    }

    /** The commonest case needs no search: a target that has no watcher to spare. */
    private void markIrreplaceableWatchers() {
        for (int target = 0; target < topology.targetCount(); target++) {
            int[] usable = pairsAt(target).filter(pair -> choices.pair()[pair]).toArray();
            int owner = topology.targets().owner()[target];
            if (owner != NONE) {
                // A sensor's own readings go with it, so only those that pass through another can be stranded.
                if (dominator[owner] != NONE) {
                    lostTarget[dominator[owner]] = target;
                }
            } else if (usable.length == coverage.h(target)) {
                for (int pair : usable) {
                    lostTarget[coverage.watcher(pair)] = target;
                }
            }
        }
    }

    private int lostWithout(int from, int to) {
        takeOut(from, to);
        if (matcher.complete()) {
            return NONE;
        }
        int lost = pairsIn(from, to)
                .map(coverage::target)
                .filter(target -> pairsAt(target).filter(matcher::contains).count() < coverage.h(target))
                .findFirst()
                .orElseThrow();
        takeOut(to, to);
        matcher.complete();
        return lost;
    }

    /** Runs come in the order of their ends, so the last one is either inside the new one or before it. */
    private void takeOut(int from, int to) {
        if (from <= outFrom) {
            pairsIn(from, outFrom).forEach(matcher::forbid);
            pairsIn(outTo, to).forEach(matcher::forbid);
        } else {
            pairsIn(outFrom, outTo).forEach(matcher::allow);
            pairsIn(from, to).forEach(matcher::forbid);
        }
        outFrom = from;
        outTo = to;
    }

    private IntStream pairsIn(int from, int to) {
        return IntStream.range(from, to)
                .flatMap(at -> Arrays.stream(pairsOf.items(order[at])))
                .filter(pair -> choices.pair()[pair] && topology.targets().owner()[coverage.target(pair)] == NONE);
    }

    private IntStream pairsAt(int target) {
        return IntStream.range(topology.firstPair()[target], topology.firstPair()[target + 1]);
    }
}
