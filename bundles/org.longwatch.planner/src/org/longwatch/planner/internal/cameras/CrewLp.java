package org.longwatch.planner.internal.cameras;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.longwatch.lp.SolveOptions.Algorithm;
import org.longwatch.model.Finding;
import org.longwatch.planner.Outcome;
import org.longwatch.planner.Progress.Phase;
import org.longwatch.planner.internal.certificate.Bound;
import org.longwatch.planner.internal.master.Engine;
import org.longwatch.planner.internal.master.Formulation;
import org.longwatch.planner.internal.master.Goal;
import org.longwatch.planner.internal.master.LeastTopUp;
import org.longwatch.planner.internal.master.LongestLife;
import org.longwatch.planner.internal.master.Margins;
import org.longwatch.planner.internal.master.SmallBatteries;
import org.longwatch.planner.internal.run.Backend;
import org.longwatch.planner.internal.run.PlanningRun;
import org.longwatch.planner.internal.run.Precision;
import org.longwatch.planner.internal.run.RunEnded;
import org.longwatch.planner.internal.schedule.Schedule;
import org.longwatch.planner.internal.watches.WatchCosts;
import org.longwatch.text.Words;
import org.longwatch.topology.internal.Choices;
import org.longwatch.topology.internal.Topology;
import org.longwatch.topology.internal.paths.EvenPrices;
import org.longwatch.topology.internal.paths.Paths;

/** The LP over whole crews, for one run on one network. The solver is asked for only when it is needed. */
public final class CrewLp implements Formulation {

    private final Choices given;
    private final Topology topology;
    private final PlanningRun run;
    private final CrewFinder watchers;
    private final EvenPrices even;
    private final Paths byShare;
    private final int[] valid;
    private Rota best;

    /** Takes choices that would allow a session if sensors faced all ways. If they cannot, it ends the run. */
    public CrewLp(Choices given, Supplier<Backend> solver, PlanningRun run) {
        this.given = given;
        topology = given.topology();
        this.run = run;
        watchers = new CrewFinder(topology, solver, run);
        even = EvenPrices.of(topology, topology.nodes().energy());
        byShare = EvenPrices.byShareOfBattery(given);
        valid = watchers.fullest(evenCosts(given));
        List<Finding> conflicts = Conflicts.of(given, valid);
        if (!conflicts.isEmpty()) {
            throw new RunEnded(new Outcome.NoPlan(conflicts));
        }
    }

    /** Why no way of turning the sensors serves every target; empty if one does. */
    public static List<Finding> conflicts(Choices choices, Supplier<Backend> solver, PlanningRun run) {
        try {
            new CrewLp(choices, solver, run);
            return List.of();
        } catch (RunEnded ended) {
            if (ended.outcome() instanceof Outcome.NoPlan none) {
                return none.causes();
            }
            throw ended;
        }
    }

    @Override
    public Optional<Supplier<Schedule>> steady(Choices choices) {
        return Optional.of(choices)
                .filter(Choices::allowSession)
                .map(usable -> watchers.fullest(evenCosts(usable)))
                .filter(watches -> watches.length == valid.length)
                .map(watches ->
                        () -> Rota.steady(evenCosts(choices).tree(), watches).schedule(choices));
    }

    /** By local search alone. */
    @Override
    public Optional<int[]> cheapWatches(Choices choices, Paths tree) {
        WatchCosts costs = WatchCosts.of(choices, tree);
        return watchers.cheap(costs)
                .or(() -> Optional.of(valid)
                        .filter(pairs -> Arrays.stream(pairs).allMatch(costs::usable))
                        .map(pairs -> watchers.improve(pairs, costs)));
    }

    @Override
    public double steadyLife() {
        best = Rota.steady(byShare, watchers.improve(valid, WatchCosts.of(given, byShare)));
        return topology.drain().lifetime(best.power());
    }

    @Override
    public Attempt start(SmallBatteries batteries, Engine engine) {
        return new FromBest(batteries, engine);
    }

    @Override
    public Optional<double[]> leastTopUp(double life, Engine engine) {
        Goal.Provable goal = new LeastTopUp(topology, life, life, run.enoughGap());
        CrewProgram program = new CrewProgram(topology, goal);
        program.add(evenCosts(given).tree(), watchers.byPart(valid));
        CrewPricing pricing = new CrewPricing(given, watchers, goal, program, even, price -> price, run);
        Engine.Grown<Rota> grown = engine.grow(program, pricing::addColumns, goal, Algorithm.ANY);
        return grown.best().filter(rota -> grown.finished() && !run.outOfTime()).map(Rota::power);
    }

    private final class FromBest implements Attempt {

        private final Choices choices;
        private final Engine engine;
        private final LongestLife goal;
        private final CrewProgram program;
        private final CrewPricing pricing;

        FromBest(SmallBatteries batteries, Engine engine) {
            choices = batteries.choices();
            this.engine = engine;
            // Even prices make light of the smallest batteries, which here end the life.
            double[] price = even.price().clone();
            Arrays.setAll(price, i -> Math.max(price[i], byShare.price()[i]));

            goal = new LongestLife(batteries, batteries.life(), ofWeakestTarget(batteries, best.longest()), run);
            goal.accepts(best.power());
            program = new CrewProgram(choices.topology(), goal);
            program.add(Paths.of(topology, choices.link(), price, even.toll()), watchers.byPart(best.longest()));
            pricing = new CrewPricing(
                    choices, watchers, goal, program, new EvenPrices(price, even.toll()), batteries::deterring, run);
        }

        @Override
        public String regime() {
            return "whole crews, in "
                    + Words.count(topology.cameras().orElseThrow().partCount(), "part");
        }

        @Override
        public LongestLife goal() {
            return goal;
        }

        @Override
        public boolean grow() {
            Engine.Grown<Rota> grown = engine.grow(program, pricing::addColumns, goal, Algorithm.ANY);
            best = grown.best().orElse(best);
            return grown.finished();
        }

        @Override
        public Schedule schedule(boolean finished, boolean tidy) {
            Rota chosen = best;
            if (tidy) {
                Margins margins = new Margins(
                        choices.topology(),
                        best.power(),
                        goal.lifetime(),
                        goal.bound().price(),
                        0);
                CrewProgram known = new CrewProgram(choices.topology(), margins);
                known.addAll(program);
                chosen = engine.forTidying()
                        .grow(known, rota -> false, margins, Algorithm.ANY)
                        .best()
                        .orElse(best);
            }
            run.enter(Phase.SCHEDULE);
            Schedule longest = best.schedule(given);
            Schedule sparing = chosen == best ? longest : chosen.schedule(given);
            return sparing.lifetime() >= Precision.SAME * longest.lifetime() ? sparing : longest;
        }

        /** Its prices deter what was ruled out, so only the margins are to be added. */
        @Override
        public Bound boundOnAllPlans() {
            Bound found = goal.bound();
            return Double.isInfinite(found.lifetime())
                    ? found
                    : new Bound(Bound.worth(topology, found.price()), found.price());
        }
    }

    /**
     * Prices only the watchers of one target. That integer program is easy, so there is a bound even where all others
     * are hard.
     */
    private Bound ofWeakestTarget(SmallBatteries small, int[] watches) {
        Choices choices = small.choices();
        IntUnaryOperator watcher = topology.coverage()::watcher;
        IntToDoubleFunction watts = pair -> topology.drain().watching(watcher.applyAsInt(pair), topology.rate(pair));
        IntFunction<IntStream> usable = target -> topology.pairs(target).filter(pair -> choices.pair()[pair]);
        ToDoubleFunction<Integer> lasts = target -> usable.apply(target)
                        .mapToDouble(
                                pair -> topology.nodes().energy()[watcher.applyAsInt(pair)] / watts.applyAsDouble(pair))
                        .sum()
                / topology.coverage().h(target);
        int weakest = IntStream.range(0, topology.targetCount())
                .boxed()
                .min(Comparator.comparingDouble(lasts))
                .orElseThrow();
        if (!Double.isFinite(lasts.applyAsDouble(weakest))) {
            return Bound.none(topology);
        }
        double[] price = new double[topology.sensorCount()];
        usable.apply(weakest).forEach(pair -> price[watcher.applyAsInt(pair)] = 1 / watts.applyAsDouble(pair));
        WatchCosts costs = WatchCosts.of(choices, Paths.of(topology, choices.link(), small.deterring(price)));
        CrewFinder.Found found = watchers.cheapest(watchers.improve(watches, costs), costs, 0.5);
        return found.cheapest()
                ? Bound.of(topology, costs.tree().price(), costs.of(found.watches()))
                : Bound.none(topology);
    }

    private WatchCosts evenCosts(Choices choices) {
        return WatchCosts.of(choices, Paths.of(topology, choices.link(), even.price(), even.toll()));
    }
}
