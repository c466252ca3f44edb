package org.longwatch.planner.internal.workload;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import org.longwatch.lp.SolveOptions.Algorithm;
import org.longwatch.planner.Progress.Phase;
import org.longwatch.planner.internal.certificate.Bound;
import org.longwatch.planner.internal.estimate.Hint;
import org.longwatch.planner.internal.estimate.Regime;
import org.longwatch.planner.internal.master.Engine;
import org.longwatch.planner.internal.master.Formulation;
import org.longwatch.planner.internal.master.LeastTopUp;
import org.longwatch.planner.internal.master.LongestLife;
import org.longwatch.planner.internal.master.SmallBatteries;
import org.longwatch.planner.internal.run.PlanningRun;
import org.longwatch.planner.internal.schedule.Schedule;
import org.longwatch.planner.internal.schedule.Workload;
import org.longwatch.planner.internal.sessions.FewSessions;
import org.longwatch.topology.internal.Choices;
import org.longwatch.topology.internal.Topology;
import org.longwatch.topology.internal.paths.EvenPrices;
import org.longwatch.topology.internal.paths.Paths;

/**
 * Solves the lifetime LP without ever building it. Few batteries limit a network, so it guesses where the load goes,
 * grows a small LP there, and then picks a sparing workload among the optimal ones.
 */
public final class WorkloadLp implements Formulation {

    private final Choices given;
    private final Topology topology;
    private final PlanningRun run;

    /** The choices must allow a session. */
    public WorkloadLp(Choices given, PlanningRun run) {
        this.given = given;
        topology = given.topology();
        this.run = run;
    }

    @Override
    public Optional<Supplier<Schedule>> steady(Choices choices) {
        return Optional.of(choices).filter(Choices::allowSession).map(usable -> () -> {
            EvenPrices even = EvenPrices.of(topology, topology.nodes().energy());
            Paths tree = Paths.of(topology, usable.link(), even.price(), even.toll());
            return Schedule.of(Workload.steady(tree, tree.cheapestWatches(usable)), usable);
        });
    }

    @Override
    public Optional<int[]> cheapWatches(Choices choices, Paths tree) {
        return Optional.of(tree.cheapestWatches(choices));
    }

    @Override
    public double steadyLife() {
        Paths tree = EvenPrices.byShareOfBattery(given);
        return Workload.steady(tree, tree.cheapestWatches(given)).lifetime();
    }

    @Override
    public Attempt start(SmallBatteries batteries, Engine engine) {
        return new FromEstimate(batteries, engine);
    }

    @Override
    public Optional<double[]> leastTopUp(double life, Engine engine) {
        double[] energy = topology.nodes().energy();
        double least = EvenPrices.typical(energy) / 10;
        Regime regime = Regime.balanced(
                given,
                Arrays.stream(energy).map(joules -> Math.max(joules, least)).toArray(),
                run);
        double guess = regime.estimate().lifetime();
        if (Double.isInfinite(guess)) {
            return Optional.of(regime.estimate().average().activePower());
        }
        Engine.Grown<SmallSolution> grown = new SmallProgram(
                        given, Seed.of(regime), new LeastTopUp(topology, life, guess, 0), false)
                .grow(engine, firstSolve(regime));
        return grown.best().filter(best -> grown.finished()).map(SmallSolution::power);
    }

    private static Algorithm firstSolve(Regime regime) {
        return regime.interiorPoint() ? Algorithm.INTERIOR_POINT : Algorithm.PRIMAL_SIMPLEX;
    }

    private final class FromEstimate implements Attempt {
        /** What rounding may cost an estimate that has no gap to keep. */
        private static final double ROUNDING_LOSS = 0.02;

        private final SmallBatteries batteries;
        private final Choices choices;
        private final Engine engine;
        private final Optional<Hint> hint;
        private final Regime regime;
        private final LongestLife goal;
        private Optional<Schedule> rounded = Optional.empty();
        private Seed seed;
        private boolean routesFixed;
        private Workload best;

        FromEstimate(SmallBatteries batteries, Engine engine) {
            this.batteries = batteries;
            choices = batteries.choices();
            this.engine = engine;
            hint = run.options().hint().map(plan -> Hint.of(plan, choices));
            regime = Regime.of(choices, hint, run);
            goal = new LongestLife(
                    batteries, Math.max(batteries.life(), regime.estimate().lifetime()), regime.bound(), run);
            best = regime.estimate().session();
            goal.accepts(best.activePower());
        }

        @Override
        public String regime() {
            return regime.describe();
        }

        @Override
        public LongestLife goal() {
            return goal;
        }

        /** Fixed routes are a guess too, so if their certificate does not close, the routes join the LP after all. */
        @Override
        public boolean grow() {
            double enough = (1 - run.enoughGap()) * regime.bound().lifetime();
            if (regime.needsNoLp(run.options().gap())) {
                rounded = Optional.of(rounded(enough)).filter(schedule -> schedule.lifetime() >= enough);
            }
            rounded.ifPresent(schedule -> goal.accepts(schedule.power()));
            if (rounded.isPresent() || run.outOfTime()) {
                return rounded.isPresent();
            }
            Seed fresh = Seed.of(regime).withIdleLimit();
            seed = hint.map(fresh::plus).orElse(fresh);
            routesFixed = regime.fixedRoutes() && grow(true) && goal.closed();
            return routesFixed || grow(false);
        }

        private Schedule rounded(double wanted) {
            return FewSessions.of(
                    choices, regime.estimate().average(), regime.bound().price(), wanted, run);
        }

        private boolean grow(boolean fixed) {
            Engine.Grown<SmallSolution> grown =
                    new SmallProgram(choices, seed, goal, fixed).grow(engine, firstSolve(regime));
            best = grown.best().map(SmallSolution::workload).orElse(best);
            return grown.finished();
        }

        /** Before the search has finished, the estimate may still be the better. */
        @Override
        public Schedule schedule(boolean finished, boolean tidy) {
            Workload chosen = tidy && rounded.isEmpty()
                    ? new Refinement(
                                    choices,
                                    engine.forTidying(),
                                    routesFixed,
                                    goal.lifetime(),
                                    goal.bound().withoutNoise(choices).price())
                            .refine(best, seed)
                    : best;
            run.enter(Phase.SCHEDULE);
            Schedule found = rounded.orElseGet(() -> Schedule.of(chosen, choices));
            Workload average = regime.estimate().average();
            if (finished || average.lifetime() <= found.lifetime()) {
                return found;
            }
            Schedule other = rounded((1 - ROUNDING_LOSS) * average.lifetime());
            return other.lifetime() > found.lifetime() ? other : found;
        }

        @Override
        public Bound boundOnAllPlans() {
            return batteries.overAllPlans(goal.bound().withoutNoise(choices));
        }
    }
}
