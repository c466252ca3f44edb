package org.longwatch.analysis.internal.explain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.longwatch.analysis.Diagnosis.Critical;
import org.longwatch.analysis.Diagnosis.TargetCost;
import org.longwatch.analysis.internal.advise.Adviser;
import org.longwatch.analysis.internal.common.Optimum;
import org.longwatch.analysis.internal.words.Phrases;
import org.longwatch.model.Durations;
import org.longwatch.model.EnergyUse;
import org.longwatch.model.Explanation.Section;
import org.longwatch.model.Finding;
import org.longwatch.model.Remedy;
import org.longwatch.model.Route;
import org.longwatch.text.Numbers;
import org.longwatch.text.Words;

/** The sections of an explanation, for a reader who knows no LP. */
final class DiagnosisWords {

    private static final int MOST_LINES = 5;
    private static final double WORTH_SAYING = 0.005;
    private static final double ALIKE = 1.02;

    /** Relaying is all the work of the radio; for a sensor that receives nothing, it is called sending. */
    private static final List<Map.Entry<String, ToDoubleFunction<EnergyUse>>> DRAINS = List.of(
            Map.entry("sensing", EnergyUse::sensing),
            Map.entry("relaying", use -> use.receiving() + use.sending()),
            Map.entry("idling", EnergyUse::idle));

    private DiagnosisWords() {}

    static Finding lifetime(Optimum optimum) {
        double reserve = optimum.plan().getReserve();
        String rest = optimum.proven()
                ? "It is proven that no schedule lasts longer."
                : "A longer life is not ruled out"
                        + (Double.isFinite(optimum.bound()) ? ", up to " + Durations.human(optimum.bound()) : "")
                        + ", so what follows is about this plan, and a change counts as a gain only if it passes that.";
        return Finding.of("The network can keep watch for " + Durations.human(optimum.lifetime())
                + (reserve > 0 ? " and leave " + Phrases.percent(reserve) + " in every battery" : "") + ". " + rest);
    }

    static Section limits(Optimum optimum, List<EnergyUse> limiting, List<String> emptied, Adviser.Result advised) {
        List<String> ids = limiting.stream().map(EnergyUse::sensor).toList();
        Set<String> relays =
                optimum.plan().getRoutes().stream().map(Route::getNext).collect(Collectors.toSet());
        String runOut = optimum.plan().getReserve() > 0 ? "down to the reserve" : "empty";
        List<Finding> findings = new ArrayList<>();
        findings.add(Finding.of(
                (optimum.proven()
                                ? Words.count(ids.size(), "battery limits", "batteries limit") + " the life, in "
                                        + Words.named("sensor", ids) + ". Every schedule that lasts this long runs "
                                        + (ids.size() == 1 ? "it " : "them ") + runOut + ". "
                                : "Which batteries limit the life is not proven. This plan runs "
                                        + Words.count(ids.size(), "battery", "batteries") + " " + runOut + ", in "
                                        + Words.named("sensor", ids) + ". ")
                        + (ids.size() == 1 ? "Its" : "Their") + " energy goes on " + drains(limiting, relays)
                        + ".",
                ids));
        List<String> idlers = optimum.idlers();
        if (!idlers.isEmpty() && optimum.proven()) {
            boolean one = idlers.size() == 1;
            findings.add(Finding.of(
                    "Nobody needs " + Words.named("sensor", idlers) + ": the plan gives " + (one ? "it" : "them")
                            + " no duty. Yet " + (one ? "it limits" : "they limit")
                            + " the life by idling alone, because the life ends when any enabled sensor runs out.",
                    idlers));
        }
        Set<String> group = Set.copyOf(advised.limiting());
        Map<Boolean, List<String>> others = emptied.stream().collect(Collectors.partitioningBy(group::contains));
        List<String> merelyEmpty = others.get(false);
        if (!others.get(true).isEmpty()) {
            findings.add(Finding.of(
                    "So that the life gains, " + Words.named("sensor", others.get(true))
                            + " must gain too: for separate reasons, they all run out at the same moment.",
                    others.get(true)));
        } else if (advised.tied()) {
            findings.add(Finding.of(
                    "Several of them run out at the same moment for separate reasons, so they gain only as a group.",
                    ids));
        }
        Map<String, List<String>> byDrain = new LinkedHashMap<>();
        limiting.forEach(use -> byDrain.computeIfAbsent(drains(List.of(use), relays), drain -> new ArrayList<>())
                .add(use.sensor()));
        if (byDrain.size() > 1) {
            byDrain.entrySet().stream()
                    .limit(MOST_LINES)
                    .forEach(alike -> findings.add(Finding.of(
                            Words.capital(Words.named("sensor", alike.getValue())) + ": " + alike.getKey() + ".",
                            alike.getValue())));
        }
        if (!merelyEmpty.isEmpty()) {
            findings.add(Finding.of(
                    Words.count(merelyEmpty.size(), "more battery merely ends ", "more batteries merely end ") + runOut
                            + ", in " + Words.named("sensor", merelyEmpty)
                            + ". More energy there alone would gain nothing.",
                    merelyEmpty));
        }
        advised.modestGain()
                .ifPresent(gain -> findings.add(
                        Finding.of("Other batteries are close behind: doubling all the limiting ones adds only "
                                + Durations.human(gain) + ".")));
        List<String> missed = optimum.missed();
        if (!missed.isEmpty()) {
            findings.add(Finding.of(
                    "The plan has to work around " + Words.named("sensor", missed) + ", flat from the start.", missed));
        }
        return new Section("What limits the life", findings);
    }

    static Section targets(List<TargetCost> costs, int targets) {
        String title = "Which targets cost the most";
        if (costs.isEmpty()) {
            return new Section(title, List.of(Finding.of("None: no watch drains the limiting batteries.")));
        }
        List<Finding> findings = new ArrayList<>();
        int start = 0;
        while (start < costs.size() && findings.size() < MOST_LINES) {
            double share = costs.get(start).share();
            List<String> alike = costs.subList(start, costs.size()).stream()
                    .takeWhile(cost -> cost.share() * ALIKE >= share)
                    .map(TargetCost::target)
                    .toList();
            String who = alike.size() == 1
                    ? "Target " + alike.get(0) + " takes "
                    : (alike.size() == targets && targets > 2
                                    ? "All " + Numbers.count(targets) + " targets"
                                    : "Targets " + Words.list(alike))
                            + " each take about ";
            findings.add(new Finding(
                    who + Phrases.percent(share) + (start == 0 ? " of the energy that limits the life." : "."),
                    List.of(),
                    alike));
            start += alike.size();
        }
        if (costs.size() < targets) {
            findings.add(Finding.of(Words.count(targets - costs.size(), "target costs", "targets cost")
                    + " the limiting batteries nothing."));
        }
        return new Section(title, findings);
    }

    static Section critical(SinglePoints points, boolean hasOwnReadings) {
        List<Critical> critical = points.sensors();
        List<String> ids = critical.stream().map(Critical::sensor).toList();
        List<Finding> findings = new ArrayList<>();
        points.bases().stream()
                .limit(MOST_LINES)
                .forEach(one -> findings.add(new Finding(
                        "Without base station " + one.sensor() + " there is no plan: too few watchers can report on "
                                + Words.named("target", points.cutOff().get(one.sensor())) + ".",
                        List.of(one.sensor()),
                        points.cutOff().get(one.sensor()))));
        if (points.bases().size() > MOST_LINES) {
            List<String> bases = points.bases().stream()
                    .skip(MOST_LINES)
                    .map(Critical::sensor)
                    .toList();
            findings.add(Finding.of("The same holds for " + Words.named("base station", bases) + ".", bases));
        }
        if (ids.size() > 1) {
            findings.add(Finding.of(
                    "No plan is left if any one of " + Numbers.count(ids.size()) + " sensors fails: " + Words.list(ids)
                            + ".",
                    ids));
        }
        critical.stream()
                .limit(MOST_LINES)
                .forEach(one -> findings.add(new Finding(
                        "Without sensor " + one.sensor() + (ids.size() > 1 ? "," : " there is no plan:") + " target "
                                + one.target() + " has too few watchers that can report.",
                        List.of(one.sensor()),
                        List.of(one.target()))));
        if (!points.unchecked().isEmpty()) {
            findings.add(Finding.of(
                            "The time limit came before these were checked: " + Words.list(points.unchecked()) + ".",
                            points.unchecked())
                    .with(Remedy.Action.SEARCH_LONGER));
        } else if (critical.isEmpty()) {
            findings.add(Finding.of(
                    findings.isEmpty()
                            ? "None: whichever one sensor or base station fails, there is still a plan."
                            : "Whichever one sensor fails, there is still a plan."));
        }
        if (!critical.isEmpty()) {
            findings.add(Finding.of(Phrases.DESIGN_TO_SURVIVE).with(Remedy.Action.DESIGN));
        }
        if (hasOwnReadings) {
            findings.add(Finding.of("A sensor that fails takes its own readings with it, which is not counted here."));
        }
        return new Section("Single points of failure", findings);
    }

    private static String drains(List<EnergyUse> uses, Set<String> relays) {
        double total = uses.stream().mapToDouble(EnergyUse::used).sum();
        boolean ownDataOnly = uses.stream().noneMatch(use -> relays.contains(use.sensor()));
        Stream<Map.Entry<String, Double>> shares = DRAINS.stream()
                .map(drain -> Map.entry(
                        ownDataOnly && "relaying".equals(drain.getKey()) ? "sending" : drain.getKey(),
                        uses.stream().mapToDouble(drain.getValue()).sum() / total));
        return Words.list(shares.filter(share -> share.getValue() >= WORTH_SAYING)
                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                .map(share -> share.getKey() + " (" + Numbers.percent(share.getValue(), 0) + ")")
                .toList());
    }
}
