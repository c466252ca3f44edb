package org.longwatch.design.internal.search;

import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.longwatch.design.internal.site.Board;
import org.longwatch.design.internal.site.Brief;
import org.longwatch.design.internal.site.Option;
import org.longwatch.design.internal.site.RadioGraph;
import org.longwatch.design.internal.site.Site;

/**
 * Ruin and recreate (Schrimpf et al., 2000) under simulated annealing: sells a few neighbouring nodes, perhaps buys
 * one, and rebuilds. It cools in cycles that double in length, each from the best scheme so far, and its seed is fixed.
 */
public final class Annealing {
    private static final int MOST_SOLD = 5;
    private static final int FIRST_CYCLE = 10;
    private static final int MOST_RETRIED = 30;
    /** As shares of a usual price. */
    private static final double HOT = 0.4;

    private static final double COLD = 0.04;

    private final Brief brief;
    private final RadioGraph radios;
    private final Board board;
    private final SplittableRandom random = new SplittableRandom(1);
    private final Scheme scheme;
    private final AskingPrices prices;
    private final Rebuilder rebuilder;

    /** A scheme that is kept, with what it lacks. */
    private final class Kept {
        private final Scheme copy = new Scheme(brief);
        private long lack = Long.MAX_VALUE;

        boolean takes(long lacking, double allowance) {
            boolean isTaken = lacking < lack || lacking == lack && scheme.cost() < copy.cost() + allowance;
            if (isTaken) {
                copy.become(scheme);
                lack = lacking;
            }
            return isTaken;
        }
    }

    /** Every node that is there must have an option that lasts. */
    public Annealing(Brief brief, Board board) {
        this.brief = brief;
        this.board = board;
        radios = brief.site().radios();
        scheme = new Scheme(brief);
        prices = new AskingPrices(brief, scheme, random);
        rebuilder = new Rebuilder(brief, scheme, prices, random, board::isOver);
    }

    public void run() {
        Kept best = new Kept();
        Kept current = new Kept();
        boolean gains = true;
        for (int hops = 2; gains && !board.isOver(); hops += (hops + 1) / 2) {
            scheme.become(new Scheme(brief));
            gains = rebuilder.start(hops) & record(rebuilder.rebuild(), best);
        }
        scheme.become(best.copy);
        double first = FIRST_CYCLE * (1.0 + bought().length);
        for (long steps = (long) first; !board.isOver(); steps *= 2) {
            scheme.become(best.copy);
            current.lack = Long.MAX_VALUE;
            current.takes(best.lack, 0);
            double seconds = board.secondsLeft();
            // A cycle with few steps for each node could not undo what much heat does.
            double hot = Math.min(HOT, COLD * Math.sqrt(steps / first));
            for (long step = 0; step < steps && !board.isOver(); step++) {
                double done = Math.max(step / (double) steps, 1 - board.secondsLeft() / seconds);
                double heat =
                        prices.usual() * hot * Math.pow(COLD / hot, Double.isNaN(done) ? step / (double) steps : done);
                prices.blur(random);
                ruin();
                long lack = rebuilder.rebuild();
                if (current.takes(lack, -heat * Math.log(random.nextDouble()))) {
                    record(lack, best);
                } else {
                    scheme.become(current.copy);
                }
            }
        }
    }

    private boolean record(long lack, Kept best) {
        boolean isBest = best.takes(lack, -1e-9 * prices.usual());
        if (isBest && lack == 0) {
            board.offer(scheme.choice());
        }
        return isBest;
    }

    private int[] bought() {
        return IntStream.range(0, scheme.choice().length).filter(this::isBought).toArray();
    }

    private boolean isBought(int spot) {
        return scheme.choice()[spot] != scheme.least(spot);
    }

    private void ruin() {
        int centre = centre();
        BitSet sold = new BitSet();
        BitSet eased = new BitSet();
        int toSell = random.nextInt(MOST_SOLD + 1);
        int toEase = random.nextInt(2 * MOST_SOLD);
        int opened = random.nextBoolean() ? Site.EMPTY : purchaseNear(centre);
        int spot = centre;
        for (int step = 0; step < 40 * MOST_SOLD && (toSell > 0 || toEase > 0); step++) {
            if (toSell > 0 && isBought(spot) && !sold.get(spot)) {
                sold.set(spot);
                toSell--;
            } else if (toEase > 0 && scheme.choice()[spot] != Site.EMPTY && !eased.get(spot)) {
                eased.set(spot);
                toEase--;
            }
            spot = beside(random.nextInt(3) == 0 ? centre : spot);
        }
        if (opened != Site.EMPTY) {
            sold.set(brief.option(opened).spot());
            Arrays.stream(brief.option(opened).covers()).forEach(target -> rebuilder.release(target, any -> true));
            Arrays.stream(radios.in(brief.option(opened).radio()))
                    .filter(link -> brief.site().isBase(opened) && scheme.has(radios.from(link)))
                    .forEach(link -> eased.set(radios.spot(radios.from(link))));
        }
        boolean reroutes = random.nextInt(4) == 0;
        Predicate<Stretch> doomed = stretch -> eased.get(stretch.spot())
                || sold.get(stretch.spot())
                || passes(stretch, sold)
                || reroutes && passes(stretch, eased) && random.nextBoolean();
        for (int target = 0; target < brief.targetCount(); target++) {
            rebuilder.release(target, doomed);
        }
        sold.stream().forEach(gone -> scheme.put(gone, scheme.least(gone)));
        eased.stream().forEach(rebuilder::review);
        if (opened != Site.EMPTY) {
            scheme.put(brief.option(opened).spot(), opened);
            rebuilder.review(brief.option(opened).spot());
        }
    }

    /** Beside a target that is unwatched, if one is; else at something that was bought. */
    private int centre() {
        if (scheme.unwatched() > 0) {
            int[] lacking = IntStream.range(0, brief.targetCount())
                    .filter(target -> scheme.lacking(target) != 0)
                    .toArray();
            IntStream.range(0, MOST_RETRIED).forEach(any -> rebuilder.retry(oneOf(lacking)));
            int[] watchers = brief.watchers(oneOf(lacking));
            if (watchers.length > 0 && random.nextBoolean()) {
                return brief.option(oneOf(watchers)).spot();
            }
        }
        int spot = random.nextInt(scheme.choice().length);
        for (int tries = 0; tries < scheme.choice().length && !isBought(spot); tries++) {
            spot = random.nextInt(scheme.choice().length);
        }
        return spot;
    }

    private int purchaseNear(int centre) {
        int spot = centre;
        for (int steps = random.nextInt(3); steps > 0; steps--) {
            spot = beside(spot);
        }
        return brief.atSpot(spot).length == 0 ? Site.EMPTY : oneOf(brief.atSpot(spot));
    }

    /** A spot that shares a link or a target with another. Surveys have no positions to go by. */
    private int beside(int spot) {
        if (brief.atSpot(spot).length == 0) {
            return spot;
        }
        Option option = brief.option(oneOf(brief.atSpot(spot)));
        int[] in = radios.in(option.radio());
        int[] out = radios.out(option.radio());
        if (option.covers().length > 0 && random.nextBoolean()) {
            return brief.option(oneOf(brief.watchers(oneOf(option.covers())))).spot();
        }
        if (in.length + out.length == 0) {
            return spot;
        }
        int at = random.nextInt(in.length + out.length);
        return radios.spot(at < in.length ? radios.from(in[at]) : radios.to(out[at - in.length]));
    }

    private boolean passes(Stretch stretch, BitSet spots) {
        for (int link : stretch.path()) {
            if (spots.get(radios.spot(radios.to(link)))) {
                return true;
            }
        }
        return false;
    }

    private int oneOf(int[] items) {
        return items[random.nextInt(items.length)];
    }
}
