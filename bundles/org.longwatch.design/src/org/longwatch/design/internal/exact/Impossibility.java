package org.longwatch.design.internal.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.longwatch.design.internal.site.Brief;
import org.longwatch.design.internal.site.Site;
import org.longwatch.model.Finding;
import org.longwatch.model.Survival;
import org.longwatch.text.Words;
import org.longwatch.topology.internal.Obstacles;

/** The reasons why no choice of parts meets a brief, as far as they show with every part in every place at once. */
public final class Impossibility {
    private Impossibility() {}

    /** The sensors that are there, and that fail by themselves with any upgrade. */
    public static List<Finding> ofSensors(Brief brief) {
        Site site = brief.site();
        List<String> ids = IntStream.range(0, site.spotCount())
                .filter(spot -> site.isTaken(spot) && brief.atSpot(spot).length == 0)
                .mapToObj(spot -> site.id()[spot])
                .toList();
        return Stream.of(ids)
                .filter(some -> !some.isEmpty())
                .map(some -> Finding.of(
                                "No upgrade lets " + Words.named("sensor", some) + " stay on and report"
                                        + (brief.life() > 0 ? " for that long." : "."),
                                some)
                        .as(Finding.Kind.FLAT_BATTERY))
                .toList();
    }

    /** The targets that cannot be watched, or not after a loss, grouped by the reason. */
    public static List<Finding> ofTargets(Brief brief) {
        Site site = brief.site();
        double[] able = new double[site.radios().count()];
        Arrays.setAll(able, radio -> Math.min(1, brief.ofRadio(radio).length));
        MinCut graph = new MinCut(site.radios(), able);
        BitSet connected = Neck.reached(brief, new BitSet());
        Map<Reason, List<String>> targets = new LinkedHashMap<>();
        for (int target = 0; target < brief.targetCount(); target++) {
            String id = site.targets().id()[target];
            reason(brief, target, graph, connected)
                    .ifPresent(reason -> targets.computeIfAbsent(reason, any -> new ArrayList<>())
                            .add(id));
        }
        return targets.entrySet().stream()
                .map(group -> new Finding(
                                Words.capital(Words.named("target", group.getValue())) + ": "
                                        + group.getKey().words() + ".",
                                group.getKey().nodes(),
                                group.getValue())
                        .as(group.getKey().kind()))
                .toList();
    }

    private record Reason(Finding.Kind kind, String words, List<String> nodes) {}

    private static Optional<Reason> reason(Brief brief, int target, MinCut graph, BitSet connected) {
        Site site = brief.site();
        int[] watchers = Arrays.stream(brief.watchers(target))
                .map(option -> brief.option(option).radio())
                .toArray();
        List<String> inSight = ids(site, Arrays.stream(watchers));
        List<String> able = ids(site, Arrays.stream(watchers).filter(connected::get));
        int needed = brief.watchersNeeded(target);
        String need = Words.count(needed, "watcher is", "watchers are") + " needed"
                + (needed > brief.h(target) ? " to survive a loss" : "");
        if (inSight.size() < needed) {
            return Optional.of(new Reason(
                    Finding.Kind.TOO_FEW_IN_RANGE,
                    inSight.isEmpty()
                            ? "no sensor and no place is in range and in sight"
                            : need + ", and only " + Obstacles.names(inSight) + " can watch",
                    inSight));
        }
        if (able.size() < needed) {
            return Optional.of(new Reason(
                    Finding.Kind.CUT_OFF,
                    able.isEmpty()
                            ? "no watcher has a way to a base station, whatever is bought"
                            : need + ", and only " + Obstacles.names(able) + " can reach a base station",
                    able));
        }
        if (brief.survive() == Survival.NOTHING) {
            return Optional.empty();
        }
        Map<Integer, Double> supply = new HashMap<>();
        Arrays.stream(watchers).forEach(radio -> supply.put(radio, 2.0));
        return graph.below(2, supply, radio -> brief.mayLose(radio, target) ? 1 : 2)
                .map(cut -> ids(site, Arrays.stream(Neck.of(brief, target, cut).radios())))
                .map(neck -> new Reason(
                        Finding.Kind.WEAK_LINK,
                        "every way to deliver the data needs " + Obstacles.names(neck)
                                + ", so its loss cannot be survived",
                        neck));
    }

    private static List<String> ids(Site site, IntStream radios) {
        return radios.map(site.radios()::spot)
                .distinct()
                .mapToObj(spot -> site.id()[spot])
                .toList();
    }
}
