package org.longwatch.design.internal.explain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.longwatch.design.internal.site.Offer;
import org.longwatch.design.internal.site.Option;
import org.longwatch.design.internal.site.Site;
import org.longwatch.model.Durations;
import org.longwatch.model.Finding;
import org.longwatch.model.Remedy;
import org.longwatch.text.Numbers;
import org.longwatch.text.Words;
import org.longwatch.topology.internal.Obstacles;

/** What is known of a design's cost and life, in words. */
public final class DesignWords {
    private DesignWords() {}

    public static String progress(double cost, double bound) {
        return (Double.isFinite(cost) ? ": cost " + Numbers.money(cost) + "," : ":")
                + (Double.isFinite(bound) ? " at least " + Numbers.money(bound) : " out of reach");
    }

    static List<Finding> ofBound(double cost, double bound, Site site) {
        if (bound >= cost) {
            return List.of(Finding.of("Proven cheapest: no design from these parts and places costs less."));
        }
        List<String> simpler = new ArrayList<>();
        if (site.isStock()) {
            simpler.add("the routes are planned");
        }
        if (Arrays.stream(site.options()).anyMatch(Option::isCamera)) {
            simpler.add("cameras need not keep in step");
        }
        Finding gap = Finding.of("Not proven cheapest, but no design from these parts and places costs less than "
                        + Numbers.money(bound) + ", which is " + Numbers.percent(1 - bound / cost) + " below.")
                .with(Remedy.Action.SEARCH_LONGER);
        return simpler.isEmpty()
                ? List.of(gap)
                : List.of(
                        gap,
                        Finding.of("That bound is the weaker one of a simpler problem, in which " + Words.list(simpler)
                                + "."));
    }

    /** A heading has decimals only where the nearest whole degree would lose a target. */
    static Optional<Finding> ofFineAim(List<Offer> offers) {
        return Optional.of(offers.stream()
                        .filter(offer -> offer.aim().orElse(0) % 1 != 0)
                        .map(offer -> offer.place().getId())
                        .toList())
                .filter(ids -> !ids.isEmpty())
                .map(ids -> Finding.of(
                                Obstacles.names(ids)
                                        + " must be aimed to within half a degree or less. For more leeway,"
                                        + " give the part a narrower field of view than it has.",
                                ids)
                        .as(Finding.Kind.WARNING));
    }

    public static Finding ofBudget(double budget, boolean isProven, double ceiling) {
        String within = " within the budget of " + Numbers.money(budget);
        return isProven && Double.isInfinite(ceiling)
                ? Finding.of("Nothing runs out" + within + ".")
                : Finding.of((isProven ? "" : "A longer life may be possible. ")
                        + (Double.isFinite(ceiling)
                                ? "No design" + within + " lasts " + Durations.exact(ceiling) + "."
                                : "The time limit came before any bound on it."));
    }

    public static String ofReach(double life, boolean isProven, double ceiling) {
        return isProven
                ? "The longest life within reach is " + Durations.exact(Numbers.round(life, 7)) + "."
                : "The longest life that was found is " + Durations.human(life) + ", and none reaches "
                        + Durations.human(ceiling) + ".";
    }

    public static Finding ofTooLittle(double budget, double cost, double bound) {
        return Finding.of("No design within the budget of " + Numbers.money(budget)
                + " has a plan at all. The cheapest that has costs "
                + (bound >= cost
                        ? Numbers.money(cost)
                        : Double.isFinite(cost)
                                ? "from " + Numbers.money(bound) + " to " + Numbers.money(cost)
                                : "at least " + Numbers.money(bound))
                + ".");
    }
}
