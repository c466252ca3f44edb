package org.longwatch.topology.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.longwatch.matching.Bipartite;
import org.longwatch.matching.Matcher;
import org.longwatch.model.Finding;
import org.longwatch.model.Remedy;
import org.longwatch.text.Words;

/** Says why a network has no plan, naming the targets and sensors that make it so. */
public final class Obstacles {

    private static final int NAMES_SHOWN = 8;

    private final Topology topology;
    private final Bipartite coverage;
    private final Choices unpowered;
    private final Choices powered;
    private List<String> flatNextHops;

    private Obstacles(Choices unpowered, Choices powered) {
        topology = powered.topology();
        coverage = topology.coverage();
        this.unpowered = unpowered;
        this.powered = powered;
    }

    /** Empty exactly if a plan exists. */
    public static List<Finding> of(Choices powered) {
        Nodes nodes = powered.topology().nodes();
        Obstacles obstacles = new Obstacles(Choices.all(powered.topology()), powered);
        List<Finding> found = new ArrayList<>();
        List<String> deadAtOnce = obstacles.sensorIds(IntStream.range(0, nodes.sensorCount())
                .filter(i ->
                        nodes.energy()[i] == 0 && powered.topology().drain().standing(i) > 0));
        if (!deadAtOnce.isEmpty()) {
            found.add(Finding.of(
                            "Flat battery: " + names(deadAtOnce)
                                    + " cannot pay the idle power that every enabled sensor draws. Give it"
                                    + " energy, or set \"enabled\" to false.",
                            deadAtOnce)
                    .as(Finding.Kind.FLAT_BATTERY));
        }
        found.addAll(obstacles.ofTargets());
        return found;
    }

    /** What would remain with any batteries. */
    public static List<Finding> apartFromBatteries(Choices all) {
        return new Obstacles(all, all).ofTargets();
    }

    private List<Finding> ofTargets() {
        List<Finding> found = new ArrayList<>();
        if (topology.nodes().count() == topology.sensorCount()) {
            found.add(Finding.of("The network has no base station, so data has nowhere to go.")
                    .as(Finding.Kind.MISSING)
                    .with(Remedy.Action.ADD_BASE_STATION));
        }
        Matcher matcher = powered.matcher();
        boolean[] explained = new boolean[topology.targetCount()];
        for (int j = 0; j < explained.length; j++) {
            if (topology.pairs(j).filter(pair -> powered.pair()[pair]).count() < coverage.h(j)) {
                explained[j] = true;
                found.add(tooFewWatchers(j));
                topology.pairs(j).forEach(matcher::forbid);
            }
        }
        int[] crowded = Arrays.stream(matcher.deficientTargets())
                .filter(j -> !explained[j])
                .toArray();
        if (crowded.length > 0) {
            found.add(tooLittleCapacity(crowded));
        }
        return found;
    }

    private Finding tooFewWatchers(int target) {
        List<String> all = watchers(target, pair -> true);
        List<String> relays = watchers(target, this::isRelay);
        List<String> cutOff =
                watchers(target, pair -> !isRelay(pair) && !unpowered.pair()[pair]);
        IntPredicate unpaid = pair -> unpowered.pair()[pair] && !powered.pair()[pair];
        List<String> flat = watchers(target, unpaid.and(pair -> isFlat(coverage.watcher(pair))));
        int[] stranded = topology.pairs(target)
                .filter(unpaid)
                .map(coverage::watcher)
                .filter(i -> !isFlat(i))
                .toArray();
        List<String> reasons = new ArrayList<>();
        if (all.size() < coverage.h(target)) {
            reasons.add(
                    all.isEmpty()
                            ? "no sensor covers it (none is in range and in sight)"
                            : "too few sensors cover it: only " + names(all));
        }
        addReason(reasons, relays, "k = 0, and can only relay");
        addReason(reasons, cutOff, "no way to a base station (cut off)");
        addReason(reasons, flat, "a flat battery");
        List<String> concerned = new ArrayList<>(all);
        if (stranded.length > 0) {
            List<String> inTheWay = flatNextHops();
            addReason(
                    reasons,
                    sensorIds(Arrays.stream(stranded)),
                    "no way to a base station except through a flat battery (" + names(inTheWay) + ")");
            concerned.addAll(inTheWay.subList(0, Math.min(NAMES_SHOWN, inTheWay.size())));
        }
        String id = topology.targets().id()[target];
        return new Finding(
                        "Target '" + id + "' needs " + Words.count(coverage.h(target), "watcher") + ", but "
                                + String.join("; ", reasons) + ".",
                        concerned.stream().distinct().toList(),
                        List.of(id))
                .as(all.size() < coverage.h(target) ? Finding.Kind.TOO_FEW_IN_RANGE : Finding.Kind.TOO_FEW_ABLE);
    }

    private Finding tooLittleCapacity(int[] targets) {
        int[] offered = new int[topology.sensorCount()];
        Arrays.stream(targets)
                .flatMap(topology::pairs)
                .filter(pair -> powered.pair()[pair])
                .forEach(pair -> offered[coverage.watcher(pair)]++);
        long supply = IntStream.range(0, offered.length)
                .mapToLong(i -> Math.min(offered[i], coverage.k(i)))
                .sum();
        long demand = Arrays.stream(targets).mapToLong(coverage::h).sum();
        List<String> sensors = sensorIds(IntStream.range(0, offered.length).filter(i -> offered[i] > 0));
        List<String> ids =
                Arrays.stream(targets).mapToObj(j -> topology.targets().id()[j]).toList();
        return new Finding(
                        "Targets " + names(ids) + " need " + demand
                                + " watches at once, but the k of the sensors that can watch them (" + names(sensors)
                                + ") allows only " + supply + ". Raise k, lower h, or add a sensor there.",
                        sensors,
                        ids)
                .as(Finding.Kind.TOO_LITTLE_CAPACITY);
    }

    /** The flat sensors that would help: each has a link from a sensor that only flat batteries cut off. */
    private List<String> flatNextHops() {
        if (flatNextHops == null) {
            Links links = topology.links();
            flatNextHops = sensorIds(IntStream.range(0, links.count())
                    .filter(e -> isFlat(links.to()[e])
                            && unpowered.connected()[links.to()[e]]
                            && !powered.connected()[links.from()[e]])
                    .map(e -> links.to()[e])
                    .distinct());
        }
        return flatNextHops;
    }

    private boolean isRelay(int pair) {
        return coverage.k(coverage.watcher(pair)) == 0;
    }

    private boolean isFlat(int node) {
        return node < topology.sensorCount() && topology.nodes().energy()[node] == 0;
    }

    private List<String> watchers(int target, IntPredicate ofPair) {
        return sensorIds(topology.pairs(target).filter(ofPair).map(coverage::watcher));
    }

    private List<String> sensorIds(IntStream sensors) {
        Nodes nodes = topology.nodes();
        return sensors.boxed()
                .sorted(Comparator.comparingInt(i -> nodes.listed()[i]))
                .map(i -> nodes.id()[i])
                .toList();
    }

    private static void addReason(List<String> reasons, List<String> sensors, String what) {
        if (!sensors.isEmpty()) {
            reasons.add((sensors.size() == 1
                            ? "sensor " + names(sensors) + " has "
                            : "sensors " + names(sensors) + " have ")
                    + what);
        }
    }

    public static String names(List<String> ids) {
        return Words.list(ids.stream().map(id -> "'" + id + "'").toList(), NAMES_SHOWN);
    }
}
