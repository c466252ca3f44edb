package org.longwatch.planner.internal.cameras;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.longwatch.planner.internal.certificate.Bound;
import org.longwatch.planner.internal.master.Goal;
import org.longwatch.planner.internal.run.PlanningRun;
import org.longwatch.planner.internal.run.Precision;
import org.longwatch.planner.internal.watches.WatchCosts;
import org.longwatch.topology.internal.Choices;
import org.longwatch.topology.internal.Topology;
import org.longwatch.topology.internal.paths.EvenPrices;
import org.longwatch.topology.internal.paths.Paths;

/**
 * Finds the crews that a {@link CrewProgram} lacks, by local search. The integer program runs when that finds nothing,
 * when it seems that the gap has closed, and seldom in between, so that there is a bound.
 */
final class CrewPricing {

    private static final double SHARPNESS = 4;
    /** What the prices by strain add to the cost of the load. */
    private static final double STRAIN_SHARE = 0.3;

    /** The longer a search has run, the harder its integer programs, and the more often the local search is retried. */
    private static final int ROUNDS_FOR_A_RETRY = 8;

    /** While twice the rounds still gain this share, a bound is not worth its integer program. */
    private static final double RISING = 0.02;

    private final Choices choices;
    private final CrewFinder watchers;
    private final Goal.Provable goal;
    private final CrewProgram master;
    private final EvenPrices even;
    private final UnaryOperator<double[]> raising;
    private final PlanningRun run;
    private final SplittableRandom random = new SplittableRandom(1);

    private int round;
    private int nextCheck = 1;
    private double lastChecked;
    private boolean hadLastCall;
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

    /** The program's prices are raised as given before they are used. */
    CrewPricing(
            Choices choices,
            CrewFinder watchers,
            Goal.Provable goal,
            CrewProgram master,
            EvenPrices even,
            UnaryOperator<double[]> raising,
            PlanningRun run) {
        this.run = run;
        this.choices = choices;
        this.watchers = watchers;
        this.goal = goal;
        this.master = master;
        this.even = even;
        this.raising = raising;
    }

    /** Says whether another solve could gain anything. */
    boolean addColumns(Rota rota) {
        round++;

        int columns = master.lp().columnCount();
        double paid = Bound.dot(rota.price(), i -> rota.power()[i]);
        Predicate<Quote> gains =
                quote -> quote.cost() < Precision.SAME * paid && master.lp().columnCount() > columns;
        Quote latest = explore(raising.apply(rota.price()), rota);
        add(latest);
        for (int tries = round / ROUNDS_FOR_A_RETRY; tries > 0 && !gains.test(latest) && !run.outOfTime(); tries--) {
            latest = quote(latest.costs(), watchers.improve(rota.draw(random), latest.costs()));
            add(latest);
        }
        if (!gains.test(latest)) {
            return gains.test(prove(latest, 1)) && goal.wantsColumns();
        }
        if (goal.isClosedBy(latest.floor())) {
            prove(latest, 0.5);
            return goal.wantsColumns();
        }
        if ((isTimeForABound(rota) || goal.isClosedBy(promising.orElseThrow().floor())) && !promising.equals(proven)) {
            prove(promising.orElseThrow(), 0.5);
        }
        return goal.wantsColumns();
    }

    /** When the search has slowed down, and once towards the end of a time limit. */
    private boolean isTimeForABound(Rota rota) {
        if (!hadLastCall && run.secondsLeft() < run.options().timeLimit() / 4) {
            hadLastCall = true;
            return true;
        }
        if (round < nextCheck) {
            return false;
        }
        double life = choices.topology().drain().lifetime(rota.power());
        boolean slow = life < (1 + RISING) * lastChecked;
        nextCheck = 2 * round;
        lastChecked = life;
        return slow;
    }

    /** Adds a session that is cheap at these prices and easy on the batteries under strain, and quotes the prices. */
    private Quote explore(double[] price, Rota rota) {
        WatchCosts plain = WatchCosts.of(choices, Paths.of(choices.topology(), choices.link(), price));
        WatchCosts strained = withStrain(price, rota.power());
        int[] drawn = rota.draw(random);
        int[] watches = watchers.cheap(strained).orElse(drawn);
        master.add(strained.tree(), watchers.byPart(watches));
        Quote quote = quote(plain, watchers.improve(plain.of(watches) < plain.of(drawn) ? watches : drawn, plain));
        promising = higher(promising, quote);
        return quote;
    }

    /**
     * An LP's prices are 0 at all but a few batteries, so watches that heed only those would overdraw the others in
     * turn, one in each round. These also follow how hard each battery is pressed.
     */
    private WatchCosts withStrain(double[] base, double[] power) {
        Topology topology = choices.topology();
        double[] used = new double[power.length];
        Arrays.setAll(
                used,
                i -> topology.nodes().onBattery(i)
                        ? (power[i] + topology.drain().standing(i)) * even.price()[i]
                        : 0);
        double most = Math.max(Double.MIN_NORMAL, Arrays.stream(used).max().orElseThrow());
        double[] price = new double[power.length];
        Arrays.setAll(price, i -> even.price()[i] * StrictMath.exp(SHARPNESS * (used[i] / most - 1)));
        double paid = Bound.dot(base, i -> power[i]);
        double factor = paid > 0 ? STRAIN_SHARE * paid / Bound.dot(price, i -> power[i]) : 1;
        Arrays.setAll(price, i -> base[i] + factor * price[i]);
        return WatchCosts.of(
                choices, Paths.of(topology, choices.link(), price, factor * even.toll() * StrictMath.exp(-SHARPNESS)));
    }

    private Quote prove(Quote guess, double shareOfTime) {
        CrewFinder.Found found = watchers.cheapest(guess.watches(), guess.costs(), shareOfTime);

        Quote quote = quote(guess.costs(), found.watches());
        add(quote);
        if (found.cheapest()) {
            proven = higher(proven, quote);
            goal.prove(quote.price(), quote.cost());
        }
        if (promising.equals(Optional.of(guess))) {
            promising = higher(proven, quote);
        }
        return quote;
    }

    private Quote quote(WatchCosts costs, int[] watches) {
        return new Quote(costs, watches, goal.floor(costs.tree().price(), costs.of(watches)));
    }

    private void add(Quote quote) {
        master.add(quote.costs().tree(), watchers.byPart(quote.watches()));
    }

    private static Optional<Quote> higher(Optional<Quote> known, Quote other) {
        return known.filter(quote -> quote.floor() > other.floor()).or(() -> Optional.of(other));
    }
}
