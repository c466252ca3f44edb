package org.longwatch.design.internal.search;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.longwatch.design.internal.site.Brief;
import org.longwatch.design.internal.site.Option;
import org.longwatch.design.internal.site.RadioGraph;
import org.longwatch.design.internal.site.Site;
import org.longwatch.model.Proof;

/**
 * A choice of parts, with a schedule that shows that they last. The life is cut into equal turns, and each watch takes
 * some of them. So k, h, watch power and steering are all kept exactly, with no solver.
 */
final class Scheme {
    /** It divides evenly among two to six sensors, and fits in a long. */
    static final int TURNS = 60;

    private static final long ALWAYS = (1L << TURNS) - 1;
    private static final Stretch[] NONE = {};
    /** Keeps a scheme clear of the tolerance on the life, which is the planner's to use. */
    private static final double MARGIN = 1 - 0.99 * Proof.OPTIMAL_GAP;

    private final Brief brief;
    private final RadioGraph radios;
    private final int[] choice;
    private final int[] radio;
    private final int[] uses;
    private final double[] radioWatts;
    private final double[] sensed;
    private final long[] awake;
    private final Stretch[][] ofTarget;
    private final Stretch[][] ofSpot;
    private double cost;
    private long unwatched;

    /** Has what is there, upgraded where it would not last by itself, and watches nothing. */
    Scheme(Brief brief) {
        this.brief = brief;
        radios = brief.site().radios();
        int spots = brief.site().spotCount();
        choice = new int[spots];
        radio = new int[spots];
        uses = new int[spots];
        radioWatts = new double[spots];
        sensed = new double[spots];
        awake = new long[spots];
        ofTarget = new Stretch[brief.targetCount()][];
        ofSpot = new Stretch[spots][];
        Arrays.fill(choice, Site.EMPTY);
        Arrays.fill(ofTarget, NONE);
        Arrays.fill(ofSpot, NONE);
        IntStream.range(0, spots).forEach(spot -> put(spot, least(spot)));
        unwatched =
                TURNS * IntStream.range(0, ofTarget.length).mapToLong(brief::h).sum();
    }

    void become(Scheme other) {
        System.arraycopy(other.choice, 0, choice, 0, choice.length);
        System.arraycopy(other.radio, 0, radio, 0, choice.length);
        System.arraycopy(other.uses, 0, uses, 0, choice.length);
        System.arraycopy(other.radioWatts, 0, radioWatts, 0, choice.length);
        System.arraycopy(other.sensed, 0, sensed, 0, choice.length);
        System.arraycopy(other.awake, 0, awake, 0, choice.length);
        System.arraycopy(other.ofSpot, 0, ofSpot, 0, choice.length);
        System.arraycopy(other.ofTarget, 0, ofTarget, 0, ofTarget.length);
        cost = other.cost;
        unwatched = other.unwatched;
    }

    int[] choice() {
        return choice;
    }

    double cost() {
        return cost;
    }

    /** The turns of all watches that nobody takes. */
    long unwatched() {
        return unwatched;
    }

    /** What a spot has when nothing is asked of it. */
    int least(int spot) {
        return brief.site().isTaken(spot) ? brief.atSpot(spot)[0] : Site.EMPTY;
    }

    double price(int spot) {
        return choice[spot] == Site.EMPTY ? 0 : brief.option(choice[spot]).cost();
    }

    boolean has(int someRadio) {
        return radio[radios.spot(someRadio)] == someRadio;
    }

    boolean isIdle(int spot) {
        return uses[spot] == 0;
    }

    Stretch[] ofTarget(int target) {
        return ofTarget[target];
    }

    Stretch[] ofSpot(int spot) {
        return ofSpot[spot];
    }

    void put(int spot, int option) {
        cost -= price(spot);
        choice[spot] = option;
        radio[spot] = option == Site.EMPTY ? -1 : brief.option(option).radio();
        cost += price(spot);
    }

    /** The watts that an option would have left with the duties of its spot. */
    double room(int option) {
        int spot = brief.option(option).spot();
        double spare = brief.spare(option);
        double afforded = spare == Double.POSITIVE_INFINITY
                ? spare
                : MARGIN * spare - (1 - MARGIN) * brief.option(option).standing();
        return Math.max(0, afforded)
                - radioWatts[spot]
                - brief.watching(option, sensed[spot], Long.bitCount(awake[spot]) / (double) TURNS);
    }

    /** Whether an option could take over the duties of its spot, watts aside. */
    boolean suits(int option) {
        Option other = brief.option(option);
        int spot = other.spot();
        if (choice[spot] == option || uses[spot] == 0) {
            return true;
        }
        if (radio[spot] != other.radio()) {
            return false;
        }
        if (!other.mustChoose()
                && Arrays.equals(other.covers(), brief.option(choice[spot]).covers())) {
            return true;
        }
        for (Stretch stretch : ofSpot[spot]) {
            if (!other.covers(stretch.target())
                    || (turnsWithRoom(other, stretch.target()) & stretch.turns()) != stretch.turns()) {
                return false;
            }
        }
        return true;
    }

    /** The turns in which a target lacks a watcher. */
    long lacking(int target) {
        return ALWAYS & ~inAtLeast(brief.h(target), ofTarget[target], -1);
    }

    /** The turns in which an option could start to watch a target. */
    long freeTurns(int option, int target) {
        long free = turnsWithRoom(brief.option(option), target);
        for (Stretch stretch : ofSpot[brief.option(option).spot()]) {
            free &= stretch.target() == target ? ~stretch.turns() : ALWAYS;
        }
        return free;
    }

    long awake(int spot) {
        return awake[spot];
    }

    void add(Stretch stretch) {
        ofTarget[stretch.target()] = with(ofTarget[stretch.target()], stretch);
        ofSpot[stretch.spot()] = with(ofSpot[stretch.spot()], stretch);
        load(stretch, 1);
    }

    void remove(Stretch stretch) {
        ofTarget[stretch.target()] = without(ofTarget[stretch.target()], stretch);
        ofSpot[stretch.spot()] = without(ofSpot[stretch.spot()], stretch);
        load(stretch, -1);
    }

    private void load(Stretch stretch, int sign) {
        double bits = sign * stretch.share() * brief.rate(stretch.target());
        int watcher = stretch.spot();
        unwatched -= sign * Long.bitCount(stretch.turns());
        sensed[watcher] = ofSpot[watcher].length == 0 ? 0 : sensed[watcher] + bits;
        awake[watcher] = inAtLeast(1, ofSpot[watcher], -1);
        for (int link : stretch.path()) {
            draw(radios.from(link), sign, bits * radios.send(link));
            draw(radios.to(link), sign, bits * radios.receive(link));
        }
    }

    private void draw(int someRadio, int sign, double watts) {
        int spot = radios.spot(someRadio);
        uses[spot] += sign;
        radioWatts[spot] = uses[spot] == 0 ? 0 : radioWatts[spot] + watts;
    }

    /** The turns in which k and the sector leave room for a target, beside the spot's other targets. */
    private long turnsWithRoom(Option option, int target) {
        if (!option.mustChoose()) {
            return ALWAYS;
        }
        Stretch[] held = ofSpot[option.spot()];
        long facing = 0;
        for (int[] sector : option.sectors()) {
            if (Arrays.binarySearch(sector, target) >= 0) {
                long turns = ALWAYS;
                for (Stretch stretch : held) {
                    turns &= Arrays.binarySearch(sector, stretch.target()) < 0 ? ~stretch.turns() : ALWAYS;
                }
                facing |= turns;
            }
        }
        return facing & ~inAtLeast(option.k(), held, target);
    }

    /** The turns that so many of some stretches share, leaving out those of one target. */
    private static long inAtLeast(int count, Stretch[] stretches, int butTarget) {
        if (count > stretches.length) {
            return 0;
        }
        long[] moreThan = new long[count];
        for (Stretch stretch : stretches) {
            for (int level = count - 1; level >= 0 && stretch.target() != butTarget; level--) {
                moreThan[level] |= stretch.turns() & (level == 0 ? ALWAYS : moreThan[level - 1]);
            }
        }
        return moreThan[count - 1];
    }

    private static Stretch[] with(Stretch[] stretches, Stretch added) {
        Stretch[] longer = Arrays.copyOf(stretches, stretches.length + 1);
        longer[stretches.length] = added;
        return longer;
    }

    private static Stretch[] without(Stretch[] stretches, Stretch removed) {
        Stretch[] shorter = Arrays.copyOf(stretches, stretches.length - 1);
        for (int at = 0; at < shorter.length; at++) {
            shorter[at] = shorter[at] == removed ? stretches[shorter.length] : shorter[at];
        }
        return shorter;
    }
}
