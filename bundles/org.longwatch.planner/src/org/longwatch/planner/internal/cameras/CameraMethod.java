package org.longwatch.planner.internal.cameras;

import java.util.ArrayList;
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
import org.longwatch.model.Finding;
import org.longwatch.model.Proof;
import org.longwatch.planner.Outcome;
import org.longwatch.planner.Progress.Phase;
import org.longwatch.planner.internal.certificate.Bound;
import org.longwatch.planner.internal.run.Backend;
import org.longwatch.planner.internal.run.PlanningRun;
import org.longwatch.planner.internal.run.RunEnded;
import org.longwatch.planner.internal.schedule.Schedule;
import org.longwatch.topology.internal.Choices;
import org.longwatch.topology.internal.Topology;
import org.longwatch.topology.internal.paths.EvenPrices;
import org.longwatch.topology.internal.paths.Paths;

/** The way into this package, for one run on one network. The solver is asked for only when it is needed. */
public final class CameraMethod {

    private static final int FIRST_SESSIONS = 30;
    private static final double SAME_LIFE = 1 - 2e-9;

    /** How much more of the smallest batteries is given up, when a solver's tolerance has overdrawn one. */
    private static final double COARSE = 50;

    private final Topology topology;
    private final Supplier<Backend> solver;
    private final PlanningRun run;
    private final Watchers watchers;
    private final EvenPrices even;

    /** The best schedule, the bound on all plans, and whether the search ended before the time limit. */
    public record Result(Schedule schedule, Bound bound, boolean finished) {}

    private record Session(Paths tree, int[] watches) {}

    public CameraMethod(Topology topology, Supplier<Backend> solver, PlanningRun run) {
        this.topology = topology;
        this.solver = solver;
        this.run = run;
        watchers = new Watchers(topology, solver, run);
        even = EvenPrices.of(topology, topology.nodes().energy());
    }

    /** Valid watches, if there are any. */
    public Optional<int[]> watches(Choices choices) {
        return Optional.of(choices)
                .filter(Choices::allowSession)
                .map(this::fullest)
                .filter(watches ->
                        watches.length == Arrays.stream(topology.targets().h()).sum());
    }

    /**
     * Valid watches for choices that would allow a session if sensors faced all ways; or it ends the run with the
     * cause.
     */
    public int[] requireWatches(Choices choices) {
        int[] watches = fullest(choices);
        List<Finding> conflicts = Conflicts.of(choices, watches);
        if (!conflicts.isEmpty()) {
            throw new RunEnded(new Outcome.NoPlan(conflicts));
        }
        return watches;
    }

    /** Cheap watches along these paths, by local search alone, and from the known ones if it finds no others. */
    public Optional<int[]> cheapWatches(Choices choices, Paths tree, int[] known) {
        WatchCosts costs = WatchCosts.of(choices, tree);
        return watchers.cheap(costs)
                .or(() -> Optional.of(known)
                        .filter(pairs -> Arrays.stream(pairs).allMatch(costs::usable))
                        .map(pairs -> watchers.improve(pairs, costs)));
    }

    /** One session that never changes. */
    public Schedule steady(Choices choices, int[] watches) {
        return Mix.steady(evenCosts(choices).tree(), watches).schedule(choices);
    }

    /** The longest life, from valid watches. No session may be free. */
    public Result longest(Choices powered, int[] valid) {
        Backend backend = solver.get();
        run.enter(Phase.ESTIMATE);
        Paths tree = EvenPrices.byShareOfBattery(powered);
        // Even prices make light of the smallest batteries, which here end the life.
        double[] price = even.price().clone();
        Arrays.setAll(price, i -> Math.max(price[i], tree.price()[i]));
        return longestFrom(
                Mix.steady(tree, watchers.improve(valid, WatchCosts.of(powered, tree))),
                new EvenPrices(price, even.toll()),
                1,
                backend);
    }

    private Result longestFrom(Mix first, EvenPrices shares, double coarseness, Backend backend) {
        double life = topology.drain().lifetime(first.power());
        run.report(life, Double.POSITIVE_INFINITY);
        SmallBatteries small = new SmallBatteries(topology, life, coarseness);
        Choices choices = small.choices();
        Bound simple = ofWeakestTarget(small, first.longest());
        run.report(life, simple.lifetime());
        Strain strain = new Strain(choices, shares, first.power(), 0);
        List<Session> sessions = firstSessions(first.longest(), strain);
        Aim.Longest aim = new Aim.Longest(
                choices.topology(), Math.max(life, topology.drain().lifetime(strain.power())));
        run.enter(Phase.WORKLOAD);
        try (Master master = new Master(topology, aim, backend, run)) {
            sessions.forEach(session -> master.add(session.tree(), watchers.byPart(session.watches())));
            Search search = new Search(choices, watchers, aim, master, shares, run);
            boolean finished = search.improve(first, small::deterring);
            if (aim.isOutgrown(aim.value(search.best().power()))) {
                return longestFrom(search.best(), shares, coarseness, backend);
            }
            Optional<Mix> sparing = sparing(choices.topology(), search.best(), master, backend);
            run.enter(Phase.SCHEDULE);
            Choices powered = Choices.powered(topology);
            Schedule longest = search.best().schedule(powered);
            Schedule chosen = sparing.map(mix -> mix.schedule(powered))
                    .filter(other -> other.lifetime() >= SAME_LIFE * longest.lifetime())
                    .orElse(longest);
            Bound bound = search.proven()
                    .map(quote -> Bound.of(topology, quote.price(), quote.cost()))
                    .filter(found -> finished || found.lifetime() < simple.lifetime())
                    .orElse(simple);
            boolean open = 1 - chosen.lifetime() / bound.lifetime() > run.enoughGap() + Proof.OPTIMAL_GAP / 2;
            return finished && open && coarseness < COARSE
                    ? longestFrom(search.best(), shares, COARSE, backend)
                    : new Result(chosen, bound, finished);
        }
    }

    /** The mean active watts of a plan that needs the least energy added to last so long. */
    public double[] leastTopUp(Choices all, double life) {
        int[] watches = requireWatches(all);
        Mix first = Mix.steady(evenCosts(all).tree(), watches);
        Aim.LeastAdded aim = new Aim.LeastAdded(
                topology, life, EvenPrices.typical(topology.nodes().energy()) / life);
        try (Master master = new Master(topology, aim, solver.get(), run)) {
            firstSessions(watches, new Strain(all, even, first.power(), 0))
                    .forEach(session -> master.add(session.tree(), watchers.byPart(session.watches())));
            Search search = new Search(all, watchers, aim, master, even, run);
            if (!search.improve(first, price -> price)) {
                throw RunEnded.failed("The time limit came before the least addition was found.");
            }
            return search.best().power();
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
        Watchers.Found found = watchers.cheapest(watchers.improve(watches, costs), costs, 0.5);
        return found.cheapest()
                ? Bound.of(topology, costs.tree().price(), costs.of(found.watches()))
                : Bound.none(topology);
    }

    /** Sessions that take turns: each avoids the batteries that those before it have pressed. */
    private List<Session> firstSessions(int[] watches, Strain strain) {
        List<Session> sessions = new ArrayList<>();
        int[] latest = watches;
        while (sessions.size() < FIRST_SESSIONS && !run.outOfTime()) {
            WatchCosts costs = strain.costs(new double[topology.sensorCount()], 1);
            latest = watchers.improve(latest, costs);
            strain.add(costs.tree(), latest);
            sessions.add(new Session(costs.tree(), latest));
        }
        return sessions;
    }

    /** Among the mixes of the same shifts that last as long, the one that spends least. */
    private Optional<Mix> sparing(Topology planned, Mix longest, Master known, Backend backend) {
        double life = planned.drain().lifetime(longest.power());
        if (run.outOfTime()) {
            return Optional.empty();
        }
        try (Master master = new Master(topology, new Aim.Sparing(planned, life, even), backend, run)) {
            master.addAll(known);
            return master.solve().map(Master.Answer::mix);
        } catch (RunEnded ended) {
            // This program has no slack, so a sound solver may call it infeasible.
            if (ended.outcome() instanceof Outcome.Failed
                    && backend.registered().getAsBoolean()) {
                return Optional.empty();
            }
            throw ended;
        }
    }

    private int[] fullest(Choices choices) {
        return watchers.fullest(evenCosts(choices));
    }

    private WatchCosts evenCosts(Choices choices) {
        return WatchCosts.of(choices, Paths.of(topology, choices.link(), even.price(), even.toll()));
    }
}
