package org.longwatch.design.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.longwatch.design.internal.site.Brief;
import org.longwatch.design.internal.site.Option;
import org.longwatch.design.internal.site.RadioGraph;
import org.longwatch.design.internal.site.Site;
import org.longwatch.model.Survival;
import org.longwatch.topology.internal.Adjacency;
import org.longwatch.topology.internal.IntList;
import org.longwatch.topology.internal.paths.Dominators;

/**
 * Finds the losses that a scheme is not known to survive. It starts from the watches of the first turn, and hands each
 * that a loss cuts off to a sensor with room for it. That never shuffles other watches, so it errs on the safe side.
 */
final class Standby {
    private final Brief brief;
    private final RadioGraph radios;
    private final Scheme scheme;
    private final int[] vertex;
    private int[] spots;
    private int[] dominator;
    private boolean[] connected;

    /**
     * A target that nobody could take over.
     *
     * @param lost the spot whose loss does it
     * @param watcher whether an option would have room for it
     */
    record Gap(int lost, int target, IntPredicate watcher) {}

    Standby(Brief brief, Scheme scheme) {
        this.brief = brief;
        this.scheme = scheme;
        radios = brief.site().radios();
        vertex = new int[brief.site().spotCount()];
    }

    List<Gap> gaps() {
        if (brief.survive() == Survival.NOTHING) {
            return List.of();
        }
        findDominators();
        List<Gap> gaps = new ArrayList<>();
        Map<Long, IntList> takenOver = new HashMap<>();
        for (int spot : spots) {
            for (Stretch stretch : scheme.ofSpot(spot)) {
                int target = stretch.target();
                int first = brief.site().owner()[target] == spot ? dominator[vertex[spot]] : vertex[spot];
                for (int at = first; at >= 0 && (stretch.turns() & 1) != 0; at = dominator[at]) {
                    if (brief.mayLose(radio(spots[at]))) {
                        handOver(spots[at], target, takenOver).ifPresent(gaps::add);
                    }
                }
            }
        }
        return gaps;
    }

    private Optional<Gap> handOver(int lost, int target, Map<Long, IntList> takenOver) {
        IntPredicate hasRoom = option -> {
            Option watcher = brief.option(option);
            if (watcher.spot() == lost || watcher.energy() == 0) {
                return false;
            }
            if (brief.site().owner()[target] >= 0 || brief.h(target) == 1 && !watcher.mustChoose()) {
                return true;
            }
            int[] targets = IntStream.concat(
                            Arrays.stream(scheme.ofSpot(watcher.spot()))
                                    .filter(stretch -> (stretch.turns() & 1) != 0)
                                    .mapToInt(Stretch::target),
                            Arrays.stream(takenOver
                                    .getOrDefault(key(lost, watcher.spot()), new IntList())
                                    .toArray()))
                    .toArray();
            return Arrays.stream(targets).noneMatch(other -> other == target)
                    && watcher.watchesAtOnce(IntStream.concat(Arrays.stream(targets), IntStream.of(target))
                            .toArray());
        };
        for (int option : brief.watchers(target)) {
            int spot = brief.option(option).spot();
            if (scheme.choice()[spot] == option && reachesBaseWithout(spot, lost) && hasRoom.test(option)) {
                takenOver.computeIfAbsent(key(lost, spot), any -> new IntList()).add(target);
                return Optional.empty();
            }
        }
        return Optional.of(new Gap(lost, target, hasRoom));
    }

    private long key(int lost, int spot) {
        return (long) lost * vertex.length + spot;
    }

    private boolean reachesBaseWithout(int spot, int lost) {
        for (int at = vertex[spot]; at >= 0; at = dominator[at]) {
            if (spots[at] == lost) {
                return false;
            }
        }
        return connected[vertex[spot]];
    }

    /** Base stations count as sensors with a link to one root, so that they can dominate too. */
    private void findDominators() {
        spots = IntStream.range(0, vertex.length)
                .filter(spot -> scheme.choice()[spot] != Site.EMPTY)
                .toArray();
        IntStream.range(0, spots.length).forEach(at -> vertex[spots[at]] = at);
        IntList from = new IntList();
        IntList to = new IntList();
        for (int at = 0; at < spots.length; at++) {
            int radio = radio(spots[at]);
            if (radios.isBase(radio)) {
                from.add(at);
                to.add(spots.length);
            } else if (brief.option(scheme.choice()[spots[at]]).energy() > 0) {
                for (int link : radios.out(radio)) {
                    if (scheme.has(radios.to(link))) {
                        from.add(at);
                        to.add(vertex[radios.spot(radios.to(link))]);
                    }
                }
            }
        }
        Adjacency arcs = Adjacency.of(from, to, spots.length + 1);
        dominator = Dominators.of(arcs, any -> true, spots.length);
        connected = new boolean[spots.length + 1];
        IntList queue = new IntList();
        queue.add(spots.length);
        for (int head = 0; head < queue.size(); head++) {
            for (int arc = arcs.firstInto()[queue.get(head)]; arc < arcs.firstInto()[queue.get(head) + 1]; arc++) {
                if (!connected[arcs.from()[arc]]) {
                    connected[arcs.from()[arc]] = true;
                    queue.add(arcs.from()[arc]);
                }
            }
        }
    }

    private int radio(int spot) {
        return brief.option(scheme.choice()[spot]).radio();
    }
}
