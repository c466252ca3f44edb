package org.longwatch.analysis.internal.advise;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.longwatch.analysis.Advice;
import org.longwatch.analysis.Advice.Suggestion;
import org.longwatch.analysis.Change;
import org.longwatch.analysis.internal.common.NoAnswer;
import org.longwatch.analysis.internal.common.Optimum;
import org.longwatch.analysis.internal.common.Trials;
import org.longwatch.analysis.internal.common.Workers;
import org.longwatch.model.Effective;
import org.longwatch.model.EnergyUse;
import org.longwatch.model.Proof;
import org.longwatch.planner.Outcome;
import org.longwatch.planner.TopUp;
import org.longwatch.text.Words;

/** Plans the network with each candidate change, and ranks what comes out. The prices only choose what to try. */
public final class Adviser {

    private static final int SHOWN_OF_EACH_KIND = 2;

    /** Far above the solver's noise, and too little for a battery with energy to spare to come into it. */
    private static final double A_LITTLE_LONGER = 1 + 1e-4;

    /** If the limiting batteries gain less than this, others are close behind, and a larger group is tried too. */
    private static final double MODEST = 1.1;

    private static final double MARKEDLY_LONGER = 1.25;

    private final Trials trials;
    private final Optimum optimum;
    private final List<String> notes = new ArrayList<>();

    /**
     * Advice, and what finding it showed.
     *
     * @param limiting the batteries that limit the life, with those that do so only in a tie
     * @param tied whether separate groups of batteries limit it to the same length
     * @param modestGain the seconds that doubling them all gains, if other batteries are close behind
     */
    public record Result(Advice advice, List<String> limiting, boolean tied, OptionalDouble modestGain) {}

    /** What a change is known to reach, and what it is known not to pass. */
    private record Trial(Change change, double lifetime, double bound, String fault) {}

    public Adviser(Trials trials, Optimum optimum) {
        this.trials = trials;
        this.optimum = optimum;
    }

    public static Advice forEver() {
        return new Advice(Double.POSITIVE_INFINITY, List.of(), List.of(), List.of());
    }

    public Result advise() {
        trials.monitor().update("Choosing what to try", 0, 1);
        List<String> limiting = ids(optimum.limiting());
        Change together = new Change.DoubleBatteries(limiting);
        Candidates candidates = new Candidates(trials, optimum, notes::add);
        List<List<Change>> kinds = candidates.byKind();
        List<Trial> done = attempt(Stream.concat(
                        Stream.of(together, candidates.larger(limiting)),
                        kinds.stream().flatMap(List::stream))
                .distinct()
                .toList());
        List<List<Trial>> byKind = new ArrayList<>();
        kinds.forEach(kind -> byKind.add(
                done.stream().filter(trial -> kind.contains(trial.change())).toList()));
        Trial group = done.stream()
                .filter(trial -> trial.change().equals(together))
                .findAny()
                .orElseThrow();
        boolean tied = optimum.proven() && isFruitless(group);
        if (tied) {
            limiting = withTies(limiting);
            group = attempt(List.of(new Change.DoubleBatteries(limiting))).get(0);
        }
        Change larger = candidates.larger(limiting);
        byKind.add(Stream.concat(Stream.of(group), done.stream())
                .filter(trial -> trial.change().equals(larger))
                .findFirst()
                .map(List::of)
                .orElseGet(() -> attempt(List.of(larger))));
        OptionalDouble modestGain = OptionalDouble.empty();
        if (optimum.proven() && group.fault().isEmpty() && group.bound() < optimum.lifetime() * MODEST) {
            modestGain = OptionalDouble.of(Math.max(0, group.lifetime() - optimum.lifetime()));
            List<String> wider = raisedFor(MARKEDLY_LONGER);
            byKind.add(
                    wider.isEmpty() || Set.copyOf(limiting).equals(Set.copyOf(wider))
                            ? List.of()
                            : attempt(List.of(candidates.larger(wider))));
        }
        List<Trial> singly = done.stream()
                .filter(trial -> trial.change() instanceof Change.Batteries batteries
                        && batteries.joules().containsValue(Effective.MAINS))
                .toList();
        boolean onlyTogether = limiting.size() > 1 && singly.stream().allMatch(this::isFruitless);
        return new Result(rank(byKind), limiting, optimum.proven() && (tied || onlyTogether), modestGain);
    }

    /**
     * A certificate needs only one of several tied groups, but the least top-up for a longer life raises them all.
     */
    private List<String> withTies(List<String> priced) {
        Set<String> known = new HashSet<>(priced);
        known.addAll(raisedFor(A_LITTLE_LONGER));
        return ids(optimum.emptied()).stream().filter(known::contains).toList();
    }

    /** The batteries that the least top-up raises, for a life that is so many times as long. */
    private List<String> raisedFor(double factor) {
        trials.monitor().update("Looking for the next batteries to run out", 0, 1);
        TopUp topUp = trials.topUp(optimum.lifetime() * factor);
        if (topUp instanceof TopUp.Unknown unknown) {
            NoAnswer.ifCancelled(trials.monitor());
            notes.add("A larger group of batteries: " + unknown.reason().message());
            return List.of();
        }
        return List.copyOf(((TopUp.Needed) topUp).joules().keySet());
    }

    private List<Trial> attempt(List<Change> changes) {
        int threads = Workers.threadsFor(trials.network().getSensors().size());
        // A part is left for the larger groups of batteries that follow.
        double seconds = trials.secondsLeft() * 0.7 * Math.min(1, (double) threads / changes.size());
        return Workers.map(
                changes, change -> attempt(change, seconds), threads, "Planning with each change", trials.monitor());
    }

    private Trial attempt(Change change, double seconds) {
        Outcome outcome = trials.plan(trials.changed(change), seconds);
        if (outcome instanceof Outcome.Failed || outcome instanceof Outcome.Refused) {
            return new Trial(change, 0, Double.POSITIVE_INFINITY, outcome.message());
        }
        return new Trial(
                change, outcome instanceof Outcome.NoPlan ? 0 : Trials.lifetime(outcome), Trials.bound(outcome), "");
    }

    private Advice rank(List<List<Trial>> byKind) {
        // Gains that differ only by rounding keep the order of the kinds, in which the cheaper come first.
        Comparator<Trial> bestFirst = Comparator.comparing(trial -> -rounded(trial.lifetime() / optimum.lifetime()));
        List<Trial> gaining = new ArrayList<>();
        List<Change> fruitless = new ArrayList<>();
        Set<Change> undecided = new HashSet<>();
        for (List<Trial> kind : byKind) {
            for (Trial trial : kind) {
                if (!trial.fault().isEmpty() && trials.secondsLeft() > 0) {
                    notes.add(trial.change().describe().text() + ": " + trial.fault());
                } else if (!gains(trial) && !isFruitless(trial)) {
                    undecided.add(trial.change());
                }
            }
            List<Trial> best = kind.stream()
                    .filter(this::gains)
                    .sorted(bestFirst)
                    .limit(SHOWN_OF_EACH_KIND)
                    .toList();
            gaining.addAll(best);
            if (best.isEmpty()) {
                kind.stream().filter(this::isFruitless).limit(1).forEach(trial -> fruitless.add(trial.change()));
            }
        }
        if (!undecided.isEmpty()) {
            notes.add(
                    "Within the time limit and the gap, " + Words.count(undecided.size(), "change was", "changes were")
                            + " neither shown to gain, nor ruled out.");
        }
        List<Suggestion> suggestions = gaining.stream()
                .distinct()
                .filter(trial -> !isNeedlessMains(trial, gaining))
                .sorted(bestFirst)
                .map(trial ->
                        new Suggestion(trial.change(), optimum.lifetime(), trial.lifetime(), price(trial.change())))
                .sorted(Comparator.comparingDouble(suggestion -> suggestion
                        .price()
                        .map(price -> -suggestion.gain() / price.cost())
                        .orElse(0.0)))
                .toList();
        return new Advice(
                optimum.lifetime(),
                suggestions,
                fruitless.stream().distinct().toList(),
                notes.stream().distinct().toList(),
                optimum.offDuty(),
                trials.warnings(trials.network(), optimum.outcome()));
    }

    private Optional<Advice.Price> price(Change change) {
        return trials.network().getDesign() == null
                ? Optional.empty()
                : PriceTags.of(trials.network(), trials.changed(change));
    }

    /** Where a second battery does as much as mains power, only the battery is worth naming. */
    private static boolean isNeedlessMains(Trial trial, List<Trial> all) {
        if (!(trial.change() instanceof Change.Batteries batteries)
                || !batteries.joules().containsValue(Effective.MAINS)) {
            return false;
        }
        Change doubled =
                new Change.DoubleBatteries(List.copyOf(batteries.joules().keySet()));
        return all.stream()
                .anyMatch(
                        other -> other.change().equals(doubled) && !Trials.longer(trial.lifetime(), other.lifetime()));
    }

    /** A plan that only beats an unproven one might have been found without the change. */
    private boolean gains(Trial trial) {
        return Trials.longer(trial.lifetime(), optimum.bound());
    }

    private boolean isFruitless(Trial trial) {
        return !gains(trial) && !Trials.longer(trial.bound() * (1 - Proof.OPTIMAL_GAP), optimum.lifetime());
    }

    private static double rounded(double ratio) {
        return Math.rint(ratio * 1e6);
    }

    private static List<String> ids(List<EnergyUse> uses) {
        return uses.stream().map(EnergyUse::sensor).toList();
    }
}
