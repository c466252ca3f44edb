package org.longwatch.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.longwatch.analysis.Advice.Suggestion;
import org.longwatch.analysis.internal.words.Phrases;
import org.longwatch.model.Durations;
import org.longwatch.model.Effective;
import org.longwatch.model.Explanation;
import org.longwatch.model.Explanation.Section;
import org.longwatch.model.Finding;
import org.longwatch.model.Remedy;
import org.longwatch.text.Numbers;
import org.longwatch.text.Period;
import org.longwatch.text.Words;

/** Advice in plain words. */
final class AdviceWords {

    private static final int MOST_ADDITIONS = 100;

    private AdviceWords() {}

    static String gain(Suggestion suggestion) {
        if (Double.isInfinite(suggestion.lifetime())) {
            return "no battery runs out";
        }
        String share = suggestion.before() > 0 ? ", +" + Phrases.percent(suggestion.gain() / suggestion.before()) : "";
        return "+" + Durations.human(suggestion.gain()) + share;
    }

    static Explanation explain(Advice advice) {
        List<Finding> ranked = new ArrayList<>();
        for (Suggestion suggestion : advice.suggestions()) {
            ranked.add(promise((ranked.size() + 1) + ". ", suggestion, advice));
        }
        if (ranked.isEmpty()) {
            ranked.add(nothingGains(advice));
        }
        List<Section> sections = new ArrayList<>();
        sections.add(new Section(
                "What to change, "
                        + (advice.suggestions().stream()
                                        .anyMatch(one -> one.price().isPresent())
                                ? "most life for the money first"
                                : "best first"),
                ranked));
        if (!advice.singlePoints().isEmpty()) {
            sections.add(new Section(
                    "Single points of failure",
                    List.of(Finding.of(
                                    "The failure of " + (advice.singlePoints().size() > 1 ? "any one of " : "")
                                            + Words.list(advice.singlePoints()) + " leaves no plan. "
                                            + Phrases.DESIGN_TO_SURVIVE,
                                    advice.singlePoints())
                            .with(Remedy.Action.DESIGN))));
        }
        if (!advice.spare().isEmpty()) {
            sections.add(new Section(
                    "What can go",
                    List.of(Finding.of(
                            Words.count(advice.spare().size(), "sensor has", "sensors have")
                                    + " no duty, and can go without shortening the life: "
                                    + Words.list(advice.spare(), MOST_ADDITIONS)
                                    + ". Keep any that should stand in after a failure.",
                            advice.spare()))));
        }
        if (!advice.fruitless().isEmpty()) {
            sections.add(new Section(
                    "Tried, and gains nothing by itself",
                    advice.fruitless().stream()
                            .map(change -> sentence("", change, ""))
                            .toList()));
        }
        if (!advice.notes().isEmpty()) {
            sections.add(new Section(
                    "Not tried", advice.notes().stream().map(Finding::of).toList()));
        }
        return new Explanation(sections);
    }

    /** The first; and, since we seldom know what each change costs, the best of the cheaper kinds. */
    static Section first(Advice advice) {
        List<Finding> findings = new ArrayList<>();
        List<Suggestion> said = new ArrayList<>();
        List<Map.Entry<String, Predicate<Change>>> choices = List.of(
                Map.entry("", change -> true),
                Map.entry("Or, in one place and with no fewer watchers: ", AdviceWords::isSingle),
                Map.entry("Or, with batteries alone: ", AdviceWords::isBatteries));
        for (Map.Entry<String, Predicate<Change>> choice : choices) {
            advice.suggestions().stream()
                    .filter(suggestion -> choice.getValue().test(suggestion.change()))
                    .findFirst()
                    .filter(best -> !said.contains(best))
                    .ifPresent(best -> {
                        said.add(best);
                        findings.add(promise(choice.getKey(), best, advice));
                    });
        }
        return new Section("What to change first", findings.isEmpty() ? List.of(nothingGains(advice)) : findings);
    }

    static Explanation explain(Requirement requirement) {
        String title = "A required life of " + Durations.human(requirement.required());
        double spare = requirement.lifetime() - requirement.required();
        if (requirement.met()) {
            String text = "It is met: the network " + Phrases.lasts(requirement.lifetime())
                    + (Double.isFinite(spare) && spare > 0 ? ", with " + Durations.human(spare) + " to spare." : ".");
            return new Explanation(List.of(new Section(title, List.of(Finding.of(text)))));
        }
        Map<String, Double> added = requirement.added();
        Suggestion remedy = requirement.remedy().orElseThrow();
        double total = added.values().stream().mapToDouble(Double::doubleValue).sum();
        List<Finding> findings = new ArrayList<>();
        findings.add(Finding.of(
                requirement.lifetime() > 0
                        ? "It is not met: the network " + Phrases.lasts(requirement.lifetime()) + ", which is "
                                + Durations.human(-spare) + " short."
                        : "It is not met: flat batteries leave no plan at all."));
        String outcome = " With that, a new plan " + Phrases.lasts(remedy.lifetime()) + ".";
        if (!(remedy.change() instanceof Change.Batteries batteries)) {
            findings.add(sentence("", remedy.change(), outcome));
            return new Explanation(List.of(new Section(title, findings)));
        }
        Map<String, Double> volts = batteries.volts();
        findings.add(Finding.of(
                (volts.isEmpty()
                                ? "The least energy that meets it is " + Phrases.joules(total) + " more, in "
                                : "No cell among the presets is large enough. It takes more in ")
                        + Words.count(added.size(), "battery", "batteries") + "." + outcome,
                added.keySet()));
        Map<String, Double> sizes = batteries.joules();
        List<String> largestFirst = added.keySet().stream()
                .sorted(Comparator.comparing(added::get, Comparator.reverseOrder()))
                .toList();
        for (String id : largestFirst.subList(0, Math.min(MOST_ADDITIONS, added.size()))) {
            findings.add(Finding.of(
                    "Sensor " + id + ": add " + Phrases.battery(added.get(id), volts.get(id)) + ", to make "
                            + Phrases.battery(sizes.get(id), volts.get(id)) + ".",
                    List.of(id)));
        }
        if (added.size() > MOST_ADDITIONS) {
            List<String> rest = largestFirst.subList(MOST_ADDITIONS, added.size());
            findings.add(Finding.of("The rest goes to " + Words.named("sensor", rest) + ".", rest));
        }
        return new Explanation(List.of(new Section(title, findings)));
    }

    private static Finding nothingGains(Advice advice) {
        return Finding.of(
                Double.isInfinite(advice.lifetime())
                        ? "Nothing: the network already lasts for ever."
                        : "None of the changes that were tried was seen to lengthen the life by itself.");
    }

    private static Finding promise(String lead, Suggestion suggestion, Advice advice) {
        boolean isUnproven = advice.warnings().stream()
                .anyMatch(warning -> warning.remedy().equals(Optional.of(Remedy.Action.SEARCH_LONGER)));
        return sentence(
                lead,
                suggestion.change(),
                " The network then " + Phrases.lasts(suggestion.lifetime(), isUnproven) + " (" + gain(suggestion) + ")."
                        + suggestion
                                .price()
                                .map(price -> costs(price, suggestion))
                                .orElse(""));
    }

    private static String costs(Advice.Price price, Suggestion suggestion) {
        List<String> parts = price.parts().stream()
                .distinct()
                .map(part -> Collections.frequency(price.parts(), part) + " of " + Words.quote(part))
                .toList();
        Period unit = Period.fitting(suggestion.before());
        String rate = ", or " + Numbers.grouped(price.cost() / suggestion.gain() * unit.seconds(), 3) + " for each "
                + unit.singular() + " gained";
        return " From the price list that takes " + Words.list(parts) + ", for " + Numbers.money(price.cost())
                + (Double.isFinite(suggestion.gain()) ? rate : "") + ".";
    }

    private static Finding sentence(String lead, Change change, String more) {
        Finding what = change.describe();
        String text = what.text();
        if (lead.endsWith(": ")) {
            text = Words.uncapital(text);
        }
        return what.worded(lead + text + "." + more);
    }

    private static boolean isSingle(Change change) {
        return change.describe().sensors().size() == 1;
    }

    private static boolean isBatteries(Change change) {
        return change instanceof Change.DoubleBatteries
                || change instanceof Change.FitCells
                || change instanceof Change.Batteries batteries
                        && !batteries.joules().containsValue(Effective.MAINS);
    }
}
