package org.longwatch.planner.internal.cameras;

import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.longwatch.planner.internal.run.PlanningRun;
import org.longwatch.topology.internal.Choices;
import org.longwatch.topology.internal.paths.EvenPrices;
import org.longwatch.topology.internal.paths.Paths;

/**
 * Column generation. Each round solves the master, and adds sessions that the local search finds at its prices and at
 * those prices drawn towards the best so far (Wentges, 1997). The integer program runs when the local search finds
 * nothing, when it seems that the gap has closed, and ever more seldom in between, so that there is always a bound.
 */
final class Search {

    private static final double CLOSED = 2e-8;
    private static final double GAINS = 1 - 2e-9;
    private static final double SMOOTHING = 0.7;

    /** How many of a round's new sessions the master's load counts as. */
    private static final int LOAD_WEIGHT = 5;

    /** From breaking ties to leaning on the choice. */
    private static final double[] STRAIN_SHARES = {1e-6, 1e-3, 0.03};

    private final Choices choices;
    private final Watchers watchers;
    private final Aim.Priced aim;
    private final Master master;
    private final EvenPrices even;
    private final PlanningRun run;
    private final SplittableRandom random = new SplittableRandom(1);
    private Mix best;
    private Optional<Quote> proven = Optional.empty();

    /** The prices whose floor seems highest. Until it is proven, that rests on the local search. */
    private Optional<Quote> promising = Optional.empty();

    /** The cheapest watches that are known at some prices, and the floor that follows if there are none cheaper. */
    record Quote(WatchCosts costs, int[] watches, double floor) {
        double[] price() {
            return costs.tree().price();
        }

        double cost() {
            return costs.of(watches);
        }
    }

    /** The master must hold a session already. */
    Search(Choices choices, Watchers watchers, Aim.Priced aim, Master master, EvenPrices even, PlanningRun run) {
        this.choices = choices;
        this.watchers = watchers;
        this.aim = aim;
        this.master = master;
        this.even = even;
        this.run = run;
    }

    Mix best() {
        return best;
    }

    Optional<Quote> proven() {
        return proven;
    }

    /** Says whether it ended before the time limit. The master's prices are raised as given before they are used. */
    boolean improve(Mix first, UnaryOperator<double[]> raising) {
        best = first;
        for (int round = 1, nextProof = 1; ; round++) {
            Optional<Master.Answer> answer = master.solve();
            if (answer.isEmpty()) {
                return false;
            }
            Mix mix = answer.get().mix();
            // The first mix only stands in until the master has one: it may use duties that are now ruled out.
            best = round == 1 || aim.value(mix.power()) <= aim.value(best.power()) ? mix : best;
            report();
            if (closes(proven) || aim.isOutgrown(aim.value(best.power()))) {
                return true;
            }
            int columns = master.columnCount();
            double paid = Strain.cost(answer.get().price(), mix.power());
            double[] dual = raising.apply(answer.get().price());
            Strain strain = new Strain(choices, even, mix.power(), LOAD_WEIGHT);
            Quote latest = explore(dual, mix, strain);
            add(latest);
            boolean stuck = !(latest.cost() < GAINS * paid && master.columnCount() > columns);
            if (stuck || closes(Optional.of(latest))) {
                stuck &= !(prove(latest, stuck ? 1 : 0.5).cost() < GAINS * paid && master.columnCount() > columns);
            } else {
                double[] centre = promising.orElseThrow().price();
                explore(
                        IntStream.range(0, dual.length)
                                .mapToDouble(i -> SMOOTHING * centre[i] + (1 - SMOOTHING) * dual[i])
                                .toArray(),
                        mix,
                        strain);
                if ((round >= nextProof || closes(promising)) && !promising.equals(proven)) {
                    prove(promising.orElseThrow(), 0.5);
                    nextProof = 2 * round;
                }
            }
            if (closes(proven) || stuck) {
                return closes(proven) || !run.outOfTime();
            }
        }
    }

    /** Adds sessions that are cheap at these prices and easy on the batteries under strain, and quotes the prices. */
    private Quote explore(double[] price, Mix mix, Strain strain) {
        WatchCosts plain = WatchCosts.of(choices, Paths.of(choices.topology(), choices.link(), price));
        int[] cheapest = mix.draw(random);
        for (double share : STRAIN_SHARES) {
            WatchCosts costs = strain.costs(price, share);
            int[] watches = share == STRAIN_SHARES[0]
                    ? watchers.cheap(costs).orElse(cheapest)
                    : watchers.improve(cheapest, costs);
            master.add(costs.tree(), watchers.byPart(watches));
            strain.add(costs.tree(), watches);
            cheapest = plain.of(watches) < plain.of(cheapest) ? watches : cheapest;
        }
        Quote quote = quote(plain, watchers.improve(cheapest, plain));
        promising = higher(promising, quote);
        return quote;
    }

    private Quote prove(Quote guess, double shareOfTime) {
        Watchers.Found found = watchers.cheapest(guess.watches(), guess.costs(), shareOfTime);
        Quote quote = quote(guess.costs(), found.watches());
        add(quote);
        if (found.cheapest()) {
            proven = higher(proven, quote);
            report();
        }
        if (promising.equals(Optional.of(guess))) {
            promising = higher(proven, quote);
        }
        return quote;
    }

    private Quote quote(WatchCosts costs, int[] watches) {
        return new Quote(costs, watches, aim.floor(costs.tree().price(), costs.of(watches)));
    }

    /** Says whether anything in it was new. */
    private void add(Quote quote) {
        master.add(quote.costs().tree(), watchers.byPart(quote.watches()));
    }

    private static Optional<Quote> higher(Optional<Quote> known, Quote other) {
        return known.filter(quote -> quote.floor() > other.floor()).or(() -> Optional.of(other));
    }

    private boolean closes(Optional<Quote> quote) {
        return quote.map(Quote::floor).orElse(0.0) >= aim.value(best.power()) * (1 - Math.max(CLOSED, run.enoughGap()));
    }

    private void report() {
        run.report(
                aim.life(aim.value(best.power())),
                aim.life(proven.map(Quote::floor).orElse(0.0)));
    }
}
