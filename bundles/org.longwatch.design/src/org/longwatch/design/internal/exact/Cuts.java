package org.longwatch.design.internal.exact;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import org.longwatch.design.internal.site.Board;
import org.longwatch.design.internal.site.Brief;
import org.longwatch.design.internal.site.Option;
import org.longwatch.design.internal.site.Site;
import org.longwatch.model.Survival;

/** Finds rows that every design keeps and a solution breaks. Each says that a sum is at least 1. */
final class Cuts {
    /** A row that is broken by less does not repay its cost. */
    private static final double KEPT = 0.99;

    private final Brief brief;
    private final Site site;
    private final Relaxation relaxation;
    private final Board board;

    Cuts(Brief brief, Relaxation relaxation, Board board) {
        this.brief = brief;
        this.relaxation = relaxation;
        this.board = board;
        site = brief.site();
    }

    /** Each neck must hold a node; to survive a loss it must hold two, or one that cannot be lost. */
    Set<Sum> necks(double[] values) {
        double[] use = new double[site.radios().count()];
        Arrays.setAll(use, radio -> relaxation.anyOf(brief.ofRadio(radio)).at(values));
        MinCut graph = new MinCut(site.radios(), use);
        Set<Sum> cuts = new LinkedHashSet<>();
        for (int each = 0; each < brief.targetCount() && !board.isOver(); each++) {
            int target = each;
            IntUnaryOperator share = option -> relaxation.share(option, target);
            neck(new Weights(target, share, 1.0 / brief.h(target), radio -> 1), graph, use, values)
                    .ifPresent(cuts::add);
            if (brief.survive() != Survival.NOTHING) {
                Weights spare = new Weights(
                        target,
                        relaxation::column,
                        1.0 / brief.watchersNeeded(target),
                        radio -> brief.mayLose(radio, target) ? 0.5 : 1);
                neck(spare, graph, use, values).ifPresent(cuts::add);
            }
        }
        return cuts;
    }

    /** What a watcher beyond a neck, and a radio in it, count for. */
    private record Weights(int target, IntUnaryOperator column, double watcher, IntToDoubleFunction radio) {}

    private Optional<Sum> neck(Weights weights, MinCut graph, double[] use, double[] values) {
        Map<Integer, Double> supply = new HashMap<>();
        for (int option : brief.watchers(weights.target())) {
            supply.merge(
                    brief.option(option).radio(),
                    weights.watcher() * values[weights.column().applyAsInt(option)],
                    Double::sum);
        }
        return graph.below(KEPT, supply, radio -> weights.radio().applyAsDouble(radio) * use[radio])
                .map(cut -> {
                    Neck neck = Neck.of(brief, weights.target(), cut);
                    Sum sum = new Sum();
                    for (int radio : neck.radios()) {
                        sum.plus(
                                relaxation.anyOf(brief.ofRadio(radio)),
                                weights.radio().applyAsDouble(radio));
                    }
                    for (int option : neck.beyond()) {
                        sum.plus(weights.column().applyAsInt(option), weights.watcher());
                    }
                    return sum;
                })
                .filter(sum -> sum.at(values) < KEPT);
    }

    /** The sensors at all spots but one must have the k for some targets (Hall's condition). */
    Sum capacity(int[] targets, int lost) {
        double needed = Arrays.stream(targets).map(brief::h).sum();
        Sum sum = new Sum();
        for (int number : relaxation.options()) {
            Option option = brief.option(number);
            long most = Arrays.stream(option.sectors())
                    .mapToLong(sector -> Arrays.stream(targets)
                            .filter(target -> Arrays.binarySearch(sector, target) >= 0)
                            .count())
                    .max()
                    .orElse(0);
            if (option.spot() != lost && most > 0) {
                sum.plus(relaxation.column(number), Math.min(most, option.k()) / needed);
            }
        }
        return sum;
    }

    /**
     * A choice that has failed needs something that it lacks. Under stock routing it may also do better with less,
     * since a node draws routes to it.
     */
    void exclude(int[] choice) {
        Sum sum = new Sum();
        int chosen = 0;
        for (int option : relaxation.options()) {
            int there = choice[brief.option(option).spot()];
            if (there == Site.EMPTY || !brief.isAsAble(there, option)) {
                sum.plus(relaxation.column(option), 1);
            } else if (site.isStock()) {
                sum.plus(relaxation.column(option), -1);
                chosen += there == option ? 1 : 0;
            }
        }
        sum.atLeast(1 - chosen, relaxation.program());
    }
}
