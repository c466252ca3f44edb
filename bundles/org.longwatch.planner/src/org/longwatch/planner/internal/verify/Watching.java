package org.longwatch.planner.internal.verify;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.longwatch.matching.Bipartite;
import org.longwatch.text.Numbers;
import org.longwatch.text.Words;
import org.longwatch.topology.internal.Arc;
import org.longwatch.topology.internal.Cameras;
import org.longwatch.topology.internal.Obstacles;
import org.longwatch.topology.internal.Topology;

/** Who watches what at one moment of a replay, and rule 1. */
final class Watching {

    private final Topology topology;
    private final Bipartite coverage;
    private final Violations violations;
    private final int[] copies;
    private final int[] watchers;
    private final int[] targets;
    private final double[] sensed;
    private final Map<Integer, Set<Integer>> steeredPairs = new HashMap<>();
    private final Touched touchedTargets;
    private final Touched touchedSensors;

    Watching(Topology topology, Violations violations) {
        this.topology = topology;
        coverage = topology.coverage();
        this.violations = violations;
        copies = new int[coverage.pairCount()];
        watchers = new int[topology.targetCount()];
        targets = new int[topology.sensorCount()];
        sensed = new double[targets.length];
        touchedTargets = new Touched(watchers.length);
        touchedSensors = new Touched(targets.length);
        for (int target = 0; target < watchers.length; target++) {
            touchedTargets.add(target);
        }
    }

    double sensed(int sensor) {
        return sensed[sensor];
    }

    double watts(int sensor) {
        return topology.nodes().sense()[sensor] * sensed[sensor]
                + (isWatching(sensor) && topology.cameras().isPresent()
                        ? topology.cameras().get().watchPower()[sensor]
                        : 0);
    }

    boolean isWatching(int sensor) {
        return targets[sensor] > 0;
    }

    /** Moves into a session, and returns the sensors whose watches changed. */
    int[] advance(int[] ending, int[] starting, Supplier<String> when) {
        for (int pair : ending) {
            if (--copies[pair] == 0) {
                count(pair, -1);
            }
        }
        for (int pair : starting) {
            if (copies[pair]++ == 0) {
                count(pair, 1);
            } else {
                violations.ofSensor(
                        Rule.WATCHERS,
                        topology.nodes().id()[coverage.watcher(pair)],
                        () -> "watches '" + topology.targets().id()[coverage.target(pair)] + "' twice " + when.get());
            }
        }
        for (int target : touchedTargets.take()) {
            if (watchers[target] != coverage.h(target)) {
                String id = topology.targets().id()[target];
                violations.add(
                        Rule.WATCHERS,
                        List.of(),
                        List.of(id),
                        () -> "target '" + id + "' has " + Words.count(watchers[target], "watcher") + " " + when.get()
                                + ", and needs exactly " + coverage.h(target));
            }
        }
        int[] changed = touchedSensors.take();
        for (int sensor : changed) {
            if (targets[sensor] > coverage.k(sensor)) {
                violations.ofSensor(
                        Rule.CAPACITY,
                        topology.nodes().id()[sensor],
                        () -> "watches " + Words.count(targets[sensor], "target") + " " + when.get() + ", and its k is "
                                + coverage.k(sensor));
            }
            if (steeredPairs.containsKey(sensor)) {
                checkSector(sensor, topology.cameras().orElseThrow(), when);
            }
        }
        return changed;
    }

    private void checkSector(int sensor, Cameras cameras, Supplier<String> when) {
        double width = Arc.around(steeredPairs.get(sensor).stream().mapToDouble(pair -> cameras.bearing()[pair]))
                .width();
        if (!cameras.spans(sensor, width)) {
            String id = topology.nodes().id()[sensor];
            List<String> faced = steeredPairs.get(sensor).stream()
                    .map(pair -> topology.targets().id()[coverage.target(pair)])
                    .toList();
            violations.add(
                    Rule.SECTOR,
                    List.of(id),
                    faced,
                    () -> "sensor '" + id + "' watches " + Obstacles.names(faced) + " " + when.get() + ", which span "
                            + Numbers.digits(width, 9) + " degrees, and its fieldOfView is "
                            + Violations.number(cameras.width()[sensor]));
        }
    }

    private void count(int pair, int change) {
        int sensor = coverage.watcher(pair);
        watchers[coverage.target(pair)] += change;
        targets[sensor] += change;
        sensed[sensor] = targets[sensor] == 0 ? 0 : sensed[sensor] + change * topology.rate(pair);
        if (topology.cameras().isPresent() && topology.cameras().get().steers(sensor)) {
            Set<Integer> own = steeredPairs.computeIfAbsent(sensor, unused -> new TreeSet<>());
            if (change > 0) {
                own.add(pair);
            } else {
                own.remove(pair);
            }
        }
        touchedTargets.add(coverage.target(pair));
        touchedSensors.add(sensor);
    }
}
