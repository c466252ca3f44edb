package org.longwatch.design.internal.search;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.longwatch.design.internal.search.Standby.Gap;
import org.longwatch.design.internal.search.WayFinder.Errand;
import org.longwatch.design.internal.search.WayFinder.Way;
import org.longwatch.design.internal.site.Brief;
import org.longwatch.design.internal.site.Option;
import org.longwatch.design.internal.site.RadioGraph;
import org.longwatch.design.internal.site.Site;
import org.longwatch.model.Survival;

/** Takes duties out of a scheme, and makes it whole again: it buys what they need, and sells what they have left. */
final class Rebuilder {
    private static final int ROUNDS_OF_STANDBY = 12;

    private final Brief brief;
    private final RadioGraph radios;
    private final Scheme scheme;
    private final Hops hops;
    private final WayFinder finder;
    private final Standby standby;
    private final SplittableRandom random;
    private final BooleanSupplier isOver;
    private final BitSet touched = new BitSet();
    private final BitSet toWatch = new BitSet();

    Rebuilder(Brief brief, Scheme scheme, AskingPrices prices, SplittableRandom random, BooleanSupplier isOver) {
        this.brief = brief;
        this.scheme = scheme;
        this.random = random;
        this.isOver = isOver;
        radios = brief.site().radios();
        hops = new Hops(brief, scheme);
        finder = new WayFinder(brief, scheme, prices, hops);
        standby = new Standby(brief, scheme);
    }

    /** Takes out the stretches of a target that fail a test. They are watched again by the next rebuilding. */
    void release(int target, Predicate<Stretch> doomed) {
        for (Stretch stretch : scheme.ofTarget(target)) {
            if (doomed.test(stretch)) {
                scheme.remove(stretch);
                toWatch.set(target);
                touched.set(stretch.spot());
                for (int link : stretch.path()) {
                    touched.set(radios.spot(radios.to(link)));
                }
            }
        }
    }

    /** Readies an empty scheme for its first rebuilding. False if that bought one base station at most. */
    boolean start(int hopsToBase) {
        int[] bases = hops.spreadBases(hopsToBase);
        Arrays.stream(bases).forEach(touched::set);
        toWatch.set(0, brief.targetCount());
        return bases.length > 1;
    }

    void retry(int target) {
        toWatch.set(target);
    }

    /** Lets the next rebuilding sell what a spot does not need. */
    void review(int spot) {
        touched.set(spot);
    }

    /** Gives the turns that are still unwatched, and counts a loss that is not survived as a whole watch. */
    long rebuild() {
        hops.update();
        watchAll(any -> true, any -> true);
        sell(true);
        int gaps = addStandby();
        if (brief.site().isStock()) {
            int[] stock = radios.stockLinks(scheme::has);
            IntPredicate isStock = link -> stock[radios.from(link)] == link;
            for (int target = 0; target < brief.targetCount(); target++) {
                release(target, stretch -> !Arrays.stream(stretch.path()).allMatch(isStock));
            }
            // Another node would move the routes again.
            watchAll(isStock, option -> scheme.has(brief.option(option).radio()));
            sell(false);
            gaps = standby.gaps().size();
        }
        return scheme.unwatched() + (long) Scheme.TURNS * gaps;
    }

    private void watchAll(IntPredicate link, IntPredicate purchase) {
        int[] targets = toWatch.stream().toArray();
        toWatch.clear();
        boolean scarceFirst = random.nextBoolean();
        long[] order = new long[targets.length];
        Arrays.setAll(
                order,
                at -> (scarceFirst ? watchersThere(targets[at]) << 48 : 0)
                        | (long) random.nextInt(1 << 16) << 32
                        | targets[at]);
        Arrays.sort(order);
        for (int at = 0; at < order.length && !isOver.getAsBoolean(); at++) {
            int target = (int) order[at];
            boolean grew = true;
            while (grew && scheme.lacking(target) != 0) {
                Errand errand = new Errand(
                        target,
                        brief.rate(target) / Scheme.TURNS,
                        option -> turns(option, target) != 0,
                        link,
                        purchase);
                grew = finder.find(errand)
                        .filter(this::buy)
                        .filter(way -> watch(target, way))
                        .isPresent();
            }
        }
    }

    private long watchersThere(int target) {
        long count = 0;
        for (int option : brief.watchers(target)) {
            count += scheme.choice()[brief.option(option).spot()] == option ? 1 : 0;
        }
        return count;
    }

    /** The turns in which an option could watch a target; only those in which it is awake, if it cannot afford more. */
    private long turns(int option, int target) {
        Option watcher = brief.option(option);
        long turns = scheme.lacking(target) & scheme.freeTurns(option, target);
        double bits = brief.rate(target) / Scheme.TURNS;
        return watcher.awake() > 0
                        && scheme.room(option)
                                < brief.watching(option, bits, 1.0 / Scheme.TURNS)
                                        + bits * radios.leastSend(watcher.radio())
                ? turns & scheme.awake(watcher.spot())
                : turns;
    }

    /** False for a way that needs two radios at one spot. */
    private boolean buy(Way way) {
        int[] options = way.options();
        for (int at = 0; at < options.length; at++) {
            int spot = brief.option(options[at]).spot();
            if (scheme.choice()[spot] != options[at]) {
                if (Arrays.stream(options)
                                .filter(other -> brief.option(other).spot() == spot)
                                .count()
                        > 1) {
                    return false;
                }
                scheme.put(spot, options[at]);
                touched.set(spot);
            }
        }
        return true;
    }

    /** Watches for as many turns as the way can carry, and first in those in which the watcher is awake. */
    private boolean watch(int target, Way way) {
        int watcher = way.options()[0];
        int spot = brief.option(watcher).spot();
        double bits = brief.rate(target) / Scheme.TURNS;
        int[] links = way.links();
        double most = Scheme.TURNS;
        for (int at = 1; at < links.length; at++) {
            double watts = bits * (radios.receive(links[at - 1]) + radios.send(links[at]));
            most = watts > 0 ? Math.min(most, scheme.room(way.options()[at]) / watts) : most;
        }
        long free = turns(watcher, target);
        double room = scheme.room(watcher);
        long taken = 0;
        for (long some : new long[] {free & scheme.awake(spot), free & ~scheme.awake(spot)}) {
            double watts = bits * radios.send(links[0])
                    + brief.watching(watcher, bits, (some & scheme.awake(spot)) == 0 ? 1.0 / Scheme.TURNS : 0);
            for (long left = some; left != 0 && room >= watts && most >= 1; left &= left - 1) {
                taken |= Long.lowestOneBit(left);
                room -= watts;
                most--;
            }
        }
        if (taken != 0) {
            scheme.add(new Stretch(target, spot, taken, links));
        }
        return taken != 0;
    }

    /** Gives each spot that has changed the cheapest option that carries its duties. */
    private void sell(boolean mayRemove) {
        for (int spot = touched.nextSetBit(0); spot >= 0; spot = touched.nextSetBit(spot + 1)) {
            int now = scheme.choice()[spot];
            if (mayRemove && scheme.isIdle(spot)) {
                scheme.put(spot, scheme.least(spot));
            } else if (now != Site.EMPTY) {
                for (int option : brief.ofRadio(brief.option(now).radio())) {
                    if (brief.option(option).cost() < scheme.price(spot)
                            && scheme.room(option) >= 0
                            && scheme.suits(option)
                            && (mayRemove || brief.survive() == Survival.NOTHING || keepsSight(option))) {
                        scheme.put(spot, option);
                    }
                }
            }
        }
        touched.clear();
    }

    /** Buys a way round each loss that is not survived, and gives the number of those that are left. */
    private int addStandby() {
        List<Gap> gaps = standby.gaps();
        for (int round = 0; round < ROUNDS_OF_STANDBY && !gaps.isEmpty(); round++) {
            int[] before = scheme.choice().clone();
            int first = random.nextInt(gaps.size());
            for (int at = 0; at < gaps.size() && !isOver.getAsBoolean(); at++) {
                Gap gap = gaps.get((first + at) % gaps.size());
                finder.find(new Errand(
                                gap.target(),
                                0,
                                gap.watcher(),
                                link -> radios.spot(radios.to(link)) != gap.lost(),
                                this::keepsSight))
                        .ifPresent(this::buy);
            }
            if (Arrays.equals(before, scheme.choice())) {
                break;
            }
            gaps = standby.gaps();
        }
        return gaps.size();
    }

    /** Whether an option can stand by for all that the one at its spot can. */
    private boolean keepsSight(int option) {
        int now = scheme.choice()[brief.option(option).spot()];
        return now == Site.EMPTY || brief.option(option).seesAllOf(brief.option(now));
    }
}
