package org.longwatch.ui.core.internal.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.longwatch.analysis.RoutingWorth;
import org.longwatch.model.Durations;
import org.longwatch.model.Finding;
import org.longwatch.model.Network;
import org.longwatch.model.Plan;
import org.longwatch.model.Proof;
import org.longwatch.model.RoutingRule;
import org.longwatch.model.internal.words.NetworkWords;
import org.longwatch.planner.Outcome;
import org.longwatch.text.Numbers;
import org.longwatch.text.Words;
import org.longwatch.ui.core.PlanProgress;
import org.longwatch.ui.core.Remedies;

/**
 * What the editor says about planning, above the map.
 *
 * @param badges short facts beside the title
 */
public record Headline(String title, Tone tone, List<Badge> badges, String detail) {

    private static final double LEAST_CHANGE = 1e-6;
    private static final String GAP = "  ·  ";

    public enum Tone {
        PLAIN,
        QUIET,
        GOOD,
        WARNING,
        BAD
    }

    public record Badge(String text, Tone tone) {}

    public static Headline of(Document document) {
        DocumentPlanner planning = document.planning();
        Optional<Headline> shown = planning.playback().map(playback -> ofPlan(document, playback));
        if (planning.running().isPresent()) {
            PlanProgress advance = planning.running().get();
            String detail = Stream.concat(
                            Stream.of((planning.stopping()
                                            ? "Stopping with the best plan"
                                            : advance.phase().label()) + "…"),
                            advance.figures().stream())
                    .collect(Collectors.joining(GAP));
            return new Headline(
                    shown.map(Headline::title).orElse("Planning"),
                    Tone.QUIET,
                    shown.isPresent() ? List.of(new Badge("Planning", Tone.QUIET)) : List.of(),
                    detail);
        }
        return planning.setback()
                .map(outcome ->
                        outcome instanceof Outcome.NoPlan none && none.causes().size() > 1
                                ? ofCauses(none)
                                : ofSetback(outcome, shown))
                .or(() -> shown)
                .orElseGet(() -> unplanned(document));
    }

    private static Headline unplanned(Document document) {
        Network network = document.network();
        String size = NetworkWords.size(network);
        long errors = document.checks().errors();
        if (errors == 0 || document.scene().size() == 0) {
            return new Headline(
                    "Not planned yet", Tone.PLAIN, List.of(), size + ". Plan finds the longest life, and proves it.");
        }
        if (document.designing().isCalledFor()) {
            return new Headline(
                    "Not designed yet", Tone.PLAIN, List.of(), size + ". Place sensors, or let Design choose them.");
        }
        return new Headline(
                "Not planned yet",
                Tone.PLAIN,
                List.of(new Badge(Words.count(errors, "problem"), Tone.BAD)),
                size + ". " + document.checks().groups().get(0).summary().text());
    }

    private static Headline ofCauses(Outcome.NoPlan none) {
        List<Checks.Remark> causes = none.causes().stream()
                .map(cause -> new Checks.Remark(true, cause))
                .toList();
        return new Headline(
                "No plan exists",
                Tone.BAD,
                List.of(),
                CheckGroup.of(causes).stream()
                        .map(group -> group.summary().text())
                        .limit(3)
                        .collect(Collectors.joining(" ")));
    }

    private static Headline ofSetback(Outcome outcome, Optional<Headline> shown) {
        String message = Words.sentence(outcome.message().replace('\n', ' '));
        if (outcome instanceof Outcome.Cancelled) {
            return shown.map(old -> new Headline(old.title, old.tone, old.badges, message))
                    .orElse(new Headline("Not planned yet", Tone.PLAIN, List.of(), message));
        }
        if (outcome instanceof Outcome.Unlimited) {
            return new Headline(
                    "Lasts for ever",
                    Tone.PLAIN,
                    List.of(new Badge(outcome.remedy().flatMap(Remedies::where).orElseThrow(), Tone.WARNING)),
                    message);
        }
        String title = outcome instanceof Outcome.NoPlan
                ? "No plan exists"
                : outcome instanceof Outcome.Refused ? "Cannot plan" : "Planning failed";
        return new Headline(title, Tone.BAD, List.of(), Remedies.explain(message, outcome.remedy()));
    }

    private static Headline ofPlan(Document document, Playback playback) {
        DocumentPlanner planning = document.planning();
        String title = Durations.human(playback.lifetime());
        if (planning.stale()) {
            return new Headline(
                    title,
                    Tone.QUIET,
                    List.of(new Badge("Stale", Tone.WARNING)),
                    "The network has changed since this plan was made.");
        }
        Plan plan = playback.shown().plan();
        Proof proof = Proof.of(plan);
        List<Badge> badges = new ArrayList<>();
        badges.add(proof.optimal() ? new Badge("Proven optimal", Tone.GOOD) : new Badge("Verified", Tone.QUIET));
        planning.earlierLifetime().ifPresent(earlier -> badges.add(change(earlier, playback.lifetime())));
        if (planning.optionsChanged()) {
            badges.add(new Badge("Options changed", Tone.WARNING));
        }
        if (playback.shown().network().getRadio() == null) {
            badges.add(new Badge("Ideal radio", Tone.QUIET));
        }
        if (document.trust().stream().anyMatch(finding -> finding.kind() == Finding.Kind.WARNING)) {
            badges.add(new Badge("See Trust", Tone.WARNING));
        }
        List<String> facts = new ArrayList<>();
        facts.add(claim(plan));
        document.appraisal()
                .routing()
                .map(worth -> otherRouting(worth, playback.shown().network()))
                .ifPresent(facts::add);
        facts.add(Words.count(playback.shown().replay().sessions(), "session"));
        if (playback.limiting() > 0) {
            facts.add("limited by " + Words.count(playback.limiting(), "battery"));
        }
        return new Headline(title, Tone.PLAIN, badges, String.join(GAP, facts));
    }

    private static String otherRouting(RoutingWorth worth, Network network) {
        boolean isStock = network.getRouting() == RoutingRule.FEWEST_TRIES;
        double life = isStock ? worth.planned() : worth.stock();
        return Durations.human(life) + (isStock ? " with planned routes" : " under stock routing");
    }

    /** What is proven. The gap of an optimal plan is rounding noise, so it is left out. */
    private static String claim(Plan plan) {
        Proof proof = Proof.of(plan);
        if (!proof.optimal()) {
            return Words.capital(proof.describe());
        }
        return plan.getReserve() == 0
                ? "No schedule lasts longer"
                : "No schedule that leaves " + Numbers.percent(plan.getReserve()) + " in every battery lasts longer";
    }

    private static Badge change(double earlier, double now) {
        double share = now / earlier - 1;
        if (!(Math.abs(share) > LEAST_CHANGE) || earlier == 0) {
            return new Badge("No change", Tone.QUIET);
        }
        String sign = share > 0 ? "+" : "−";
        return new Badge(
                sign + Durations.human(Math.abs(now - earlier)) + " (" + sign + Numbers.percent(Math.abs(share)) + ")",
                share > 0 ? Tone.GOOD : Tone.BAD);
    }
}
