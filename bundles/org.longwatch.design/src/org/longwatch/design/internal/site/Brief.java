package org.longwatch.design.internal.site;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.longwatch.model.Effective;
import org.longwatch.model.Proof;
import org.longwatch.model.Survival;
import org.longwatch.topology.internal.IntList;

/** A site with one life to reach: the watts that each option has to spare, and the options worth considering. */
public final class Brief {
    private final Site site;
    private final double life;
    private final Survival survive;
    private final double[] spare;
    private final int[][] atSpot;
    private final int[][] ofRadio;
    private final int[][] watchers;
    private final int[][] readings;

    /** A life of 0 asks only that some plan exists. */
    public Brief(Site site, double life, double reserve, Survival survive) {
        this.site = site;
        this.life = life;
        this.survive = survive;
        Option[] options = site.options();
        spare = Arrays.stream(options)
                .mapToDouble(option -> afforded(option.energy() * (1 - reserve)) - option.standing())
                .toArray();
        readings = lists(
                site.spotCount(),
                IntStream.range(0, site.owner().length),
                j -> Arrays.stream(new int[] {site.owner()[j]}).filter(spot -> spot >= 0));
        int[][] able = lists(
                site.spotCount(),
                IntStream.range(0, options.length)
                        .filter(this::isAble)
                        .boxed()
                        .sorted(Comparator.comparingDouble(option -> options[option].cost()))
                        .mapToInt(Integer::intValue),
                option -> IntStream.of(options[option].spot()));
        atSpot = Arrays.stream(able).map(this::unmatched).toArray(int[][]::new);
        ofRadio = lists(site.radios().count(), options(), option -> IntStream.of(options[option].radio()));
        watchers = lists(site.owner().length, options(), option -> Arrays.stream(options[option].covers()));
    }

    public Site site() {
        return site;
    }

    public double life() {
        return life;
    }

    /** The seconds that count as reaching the life. */
    public double leastLife() {
        return life * (1 - Proof.OPTIMAL_GAP);
    }

    public Survival survive() {
        return survive;
    }

    public boolean mayLose(int radio) {
        return survive == Survival.ANY
                || survive == Survival.SENSOR && !site.radios().isBase(radio);
    }

    /** The same for one target: the loss of a sensor takes its own readings along, and so does not count. */
    public boolean mayLose(int radio, int target) {
        return mayLose(radio) && site.radios().spot(radio) != site.owner()[target];
    }

    /** Its h, and one more if a watcher may be lost. */
    public int watchersNeeded(int target) {
        return h(target) + (survive != Survival.NOTHING && site.owner()[target] < 0 ? 1 : 0);
    }

    public Option option(int number) {
        return site.options()[number];
    }

    /** The active watts that an option affords; perhaps infinite. */
    public double spare(int option) {
        return spare[option];
    }

    public IntStream options() {
        return Arrays.stream(atSpot).flatMapToInt(Arrays::stream);
    }

    /** The cheapest first. */
    public int[] atSpot(int spot) {
        return atSpot[spot];
    }

    /** The cheapest first. */
    public int[] ofRadio(int radio) {
        return ofRadio[radio];
    }

    /** The options that can watch a target. */
    public int[] watchers(int target) {
        return watchers[target];
    }

    /** The targets that are a spot's own readings. */
    public int[] readings(int spot) {
        return readings[spot];
    }

    public int targetCount() {
        return watchers.length;
    }

    public int h(int target) {
        return site.targets().h()[target];
    }

    public double rate(int target) {
        return site.targets().rate()[target];
    }

    /** The watts of an option for sensing some bits a second, while awake for a share of the time. */
    public double watching(int option, double bits, double awake) {
        return option(option).sense() * bits + option(option).awake() * awake;
    }

    /** The watts that an option has left for sending when it has taken its own readings. */
    public double afterReadings(int option) {
        int spot = option(option).spot();
        return spare[option] - watching(option, ownRate(spot), Math.min(1, readings[spot].length));
    }

    public double ownRate(int spot) {
        return Arrays.stream(readings[spot]).mapToDouble(this::rate).sum();
    }

    private double afforded(double joules) {
        return joules == 0 || joules == Effective.MAINS ? joules : joules / leastLife();
    }

    /** It must last by itself, and take its own readings. */
    private boolean isAble(int number) {
        Option option = option(number);
        return option.watchesAtOnce(readings[option.spot()])
                && afterReadings(number)
                        >= ownRate(option.spot()) * site.radios().leastSend(option.radio());
    }

    /** Leaves out each option that another at its spot can stand in for. Of equals the first stays. */
    private int[] unmatched(int[] options) {
        List<Integer> kept = new ArrayList<>();
        for (int option : options) {
            if (kept.stream().noneMatch(other -> standsIn(other, option))) {
                kept.removeIf(other ->
                        standsIn(option, other) && option(other).offer().isPresent());
                kept.add(option);
            }
        }
        return kept.stream().mapToInt(Integer::intValue).toArray();
    }

    private boolean standsIn(int one, int other) {
        return option(one).cost() <= option(other).cost() && isAsAble(one, other);
    }

    /** Whether one option can do all that another at its spot can. */
    public boolean isAsAble(int one, int other) {
        return spare[one] >= spare[other]
                && option(one).sense() <= option(other).sense()
                && option(one).awake() <= option(other).awake()
                && option(one).seesAllOf(option(other));
    }

    private static int[][] lists(int keys, IntStream items, IntFunction<IntStream> keysOf) {
        IntList[] lists = Stream.generate(IntList::new).limit(keys).toArray(IntList[]::new);
        items.forEachOrdered(item -> keysOf.apply(item).forEach(key -> lists[key].add(item)));
        return Arrays.stream(lists).map(IntList::toArray).toArray(int[][]::new);
    }
}
