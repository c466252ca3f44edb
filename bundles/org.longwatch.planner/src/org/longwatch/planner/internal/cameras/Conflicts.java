package org.longwatch.planner.internal.cameras;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.longwatch.matching.Bipartite;
import org.longwatch.model.Finding;
import org.longwatch.text.Words;
import org.longwatch.topology.internal.Choices;
import org.longwatch.topology.internal.Obstacles;
import org.longwatch.topology.internal.Topology;

/** Says which targets cannot all be watched, because their sensors would have to face several ways. */
final class Conflicts {

    private Conflicts() {}

    /** Takes as many watches as can be kept at once. Empty if those are all that are needed. */
    static List<Finding> of(Choices choices, int[] fullest) {
        Topology topology = choices.topology();
        Bipartite coverage = topology.coverage();
        int[] missing = topology.targets().h().clone();
        Arrays.stream(fullest).forEach(pair -> missing[coverage.target(pair)]--);
        return IntStream.range(0, missing.length)
                .filter(target -> missing[target] > 0)
                .mapToObj(target -> {
                    Set<Integer> busy = topology.pairs(target)
                            .filter(pair -> choices.pair()[pair] && Arrays.binarySearch(fullest, pair) < 0)
                            .mapToObj(coverage::watcher)
                            .collect(Collectors.toSet());
                    List<String> sensors = busy.stream()
                            .sorted(Comparator.comparingInt(
                                    i -> topology.nodes().listed()[i]))
                            .map(i -> topology.nodes().id()[i])
                            .toList();
                    List<String> rivals = Arrays.stream(fullest)
                            .filter(pair -> busy.contains(coverage.watcher(pair)))
                            .mapToObj(pair -> topology.targets().id()[coverage.target(pair)])
                            .distinct()
                            .toList();
                    String id = topology.targets().id()[target];
                    return new Finding(
                                    "Target '" + id + "' needs " + Words.count(coverage.h(target), "watcher") + ", but "
                                            + (sensors.size() == 1 ? "sensor " : "sensors ") + Obstacles.names(sensors)
                                            + " cannot face it while watching " + Obstacles.names(rivals)
                                            + ", and no way of turning the sensors serves every target."
                                            + " Widen a fieldOfView, lower h, or add a sensor there.",
                                    sensors,
                                    Stream.concat(Stream.of(id), rivals.stream())
                                            .toList())
                            .as(Finding.Kind.TOO_LITTLE_CAPACITY);
                })
                .toList();
    }
}
