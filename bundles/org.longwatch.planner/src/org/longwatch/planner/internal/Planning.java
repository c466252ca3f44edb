package org.longwatch.planner.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.longwatch.model.Certificate;
import org.longwatch.model.EnergyPrice;
import org.longwatch.model.Finding;
import org.longwatch.model.LongwatchFactory;
import org.longwatch.model.Network;
import org.longwatch.model.Plan;
import org.longwatch.planner.Method;
import org.longwatch.planner.Outcome;
import org.longwatch.planner.PlanOptions;
import org.longwatch.planner.Progress.Phase;
import org.longwatch.planner.Verdict;
import org.longwatch.planner.internal.cameras.CameraMethod;
import org.longwatch.planner.internal.cameras.Headings;
import org.longwatch.planner.internal.certificate.Bound;
import org.longwatch.planner.internal.greedy.Greedy;
import org.longwatch.planner.internal.paper.PaperMethod;
import org.longwatch.planner.internal.run.Backend;
import org.longwatch.planner.internal.run.PlanningRun;
import org.longwatch.planner.internal.run.RunEnded;
import org.longwatch.planner.internal.run.SecondCore;
import org.longwatch.planner.internal.schedule.PlanWriter;
import org.longwatch.planner.internal.schedule.Schedule;
import org.longwatch.planner.internal.slots.PlannedSlots;
import org.longwatch.planner.internal.verify.Verification;
import org.longwatch.planner.internal.workload.NearlyFlat;
import org.longwatch.planner.internal.workload.OptimalWorkload;
import org.longwatch.planner.internal.workload.Solved;
import org.longwatch.planner.internal.workload.Workload;
import org.longwatch.topology.internal.Choices;
import org.longwatch.topology.internal.Fingerprint;
import org.longwatch.topology.internal.Nodes;
import org.longwatch.topology.internal.Obstacles;
import org.longwatch.topology.internal.Topology;
import org.longwatch.topology.internal.paths.EvenPrices;
import org.longwatch.topology.internal.paths.Paths;

/**
 * One planning run, in the order of the paper's section 5. Each step is a package.
 *
 * <pre>
 * Network → topology → workload (the LP) → schedule (watches, routes) → certificate → verify → Plan
 * </pre>
 */
final class Planning {

    private final Network network;
    private final PlanOptions options;
    private final PlanningRun run;
    private final Topology topology;
    private final Nodes nodes;
    private final Supplier<Backend> solver;

    Planning(Network network, PlanOptions options, Function<Topology, Backend> backend, PlanningRun run) {
        this.network = network;
        this.options = options;
        this.run = run;
        run.enter(Phase.TOPOLOGY);
        topology = Networks.plannable(network);
        nodes = topology.nodes();
        solver = () -> backend.apply(topology);
    }

    Outcome plan() {
        if (options.method() == Method.PAPER) {
            Networks.requireLinear(topology, "The method 'paper'", "Use the method 'optimal'.");
        }
        Choices powered = Choices.powered(topology);
        List<Finding> obstacles = Obstacles.of(powered);
        if (!obstacles.isEmpty()) {
            return new Outcome.NoPlan(Networks.withWeakLink(network, topology, obstacles));
        }
        Choices free = Choices.sparing(topology, nodes::onBattery);
        if (topology.cameras().isPresent()) {
            return withCameras(powered, free);
        }
        if (idlesForFree() && free.allowSession()) {
            EvenPrices even = EvenPrices.of(topology, nodes.energy());
            Paths tree = Paths.of(topology, free.link(), even.price(), even.toll());
            return withoutBatteries(() -> Schedule.of(Workload.steady(tree, tree.cheapestWatches(free)), free));
        }
        if (run.outOfTime()) {
            throw RunEnded.beforeAnyPlan();
        }
        Choices choices = NearlyFlat.setAside(powered);
        return switch (options.method()) {
            case OPTIMAL -> optimal(choices, solver.get());
            case PAPER -> paper(new PaperMethod(choices, run), solver.get());
            case GREEDY -> greedy(choices, (usable, tree) -> Optional.of(tree.cheapestWatches(usable)));
        };
    }

    private boolean idlesForFree() {
        return IntStream.range(0, nodes.sensorCount())
                .noneMatch(i -> nodes.onBattery(i) && topology.drain().standing(i) > 0);
    }

    private Outcome withCameras(Choices powered, Choices free) {
        CameraMethod cameras = new CameraMethod(topology, solver, run);
        int[] watches = cameras.requireWatches(powered);
        Optional<int[]> forFree = idlesForFree() ? cameras.watches(free) : Optional.empty();
        if (forFree.isPresent()) {
            return withoutBatteries(() -> cameras.steady(free, forFree.get()));
        }
        if (run.outOfTime()) {
            throw RunEnded.beforeAnyPlan();
        }
        if (options.method() == Method.GREEDY) {
            return greedy(powered, (usable, tree) -> cameras.cheapWatches(usable, tree, watches));
        }
        CameraMethod.Result found = cameras.longest(powered, watches);
        return certified(found.schedule(), found.bound(), found.finished(), solver.get());
    }

    private Outcome optimal(Choices choices, Backend backend) {
        Solved solved = new OptimalWorkload(choices, backend, run).solve();
        run.enter(Phase.SCHEDULE);
        Schedule schedule = Schedule.of(solved.workload(), solved.choices());
        Schedule best = solved.estimate()
                .map(estimate -> Schedule.ofThinned(estimate, solved.choices()))
                .filter(thinned -> thinned.lifetime() > schedule.lifetime())
                .orElse(schedule);
        return certified(best, solved, backend);
    }

    private Outcome paper(PaperMethod paper, Backend backend) {
        Solved solved = paper.solve(backend);
        run.enter(Phase.SCHEDULE);
        return certified(paper.schedule(solved.workload()), solved, backend);
    }

    private Outcome greedy(Choices choices, BiFunction<Choices, Paths, Optional<int[]>> watchers) {
        run.enter(Phase.SCHEDULE);
        return verified(PlanWriter.of(topology, new Greedy(choices, watchers, run).schedule(), options));
    }

    private Outcome withoutBatteries(Supplier<Schedule> steady) {
        if (Double.isInfinite(options.horizon())) {
            return new Outcome.Unlimited(
                    "This network would last for ever: mains power, or work that costs nothing, keeps every"
                            + " target watched. Give a horizon to plan for.");
        }
        return verified(PlanWriter.of(topology, steady.get(), options));
    }

    private Outcome certified(Schedule schedule, Solved solved, Backend backend) {
        return certified(
                schedule,
                solved.bound()
                        .overAllPlans(topology, schedule.topology().nodes().energy()),
                solved.finished(),
                backend);
    }

    private Outcome certified(Schedule schedule, Bound bound, boolean finished, Backend backend) {
        Plan plan = PlanWriter.of(topology, schedule, options);
        plan.setSolver(backend.id());

        double gap = 1 - plan.getLifetime() / Math.min(options.horizon(), bound.lifetime() * (1 - options.reserve()));
        if (finished && !(gap <= options.gap())) {
            throw backend.failure(String.format(
                    Locale.ROOT, "gave an answer that its own prices do not prove optimal (gap %.1e)", gap));
        }
        if (Double.isFinite(bound.lifetime())) {
            plan.setCertificate(certificate(bound));
        }
        return verified(plan);
    }

    private Certificate certificate(Bound bound) {
        Certificate certificate = LongwatchFactory.eINSTANCE.createCertificate();
        certificate.setUpperBound(bound.lifetime());
        IntStream.range(0, nodes.sensorCount())
                .filter(i -> bound.price()[i] > 0)
                .boxed()
                .sorted(Comparator.comparingInt(i -> nodes.listed()[i]))
                .forEach(i -> {
                    EnergyPrice price = LongwatchFactory.eINSTANCE.createEnergyPrice();
                    price.setSensor(nodes.id()[i]);
                    price.setPrice(bound.price()[i]);
                    certificate.getEnergyPrices().add(price);
                });
        return certificate;
    }

    private Outcome verified(Plan plan) {
        plan.setNetworkName(network.getName());
        plan.setMethod(options.method().id());
        if (Double.isFinite(options.horizon())) {
            plan.setHorizon(options.horizon());
        }
        if (options.reserve() > 0) {
            plan.setReserve(options.reserve());
        }
        if (options.rounds() > 1) {
            plan.setRounds(options.rounds());
        }
        topology.cameras().ifPresent(cameras -> Headings.addTo(plan, topology));
        run.enter(Phase.VERIFY);
        // The search has proven the bound once, so a second opinion that is not ready in time is no fault.
        double seconds = Math.min(ProofSolver.MOST_SECONDS, Math.max(1, options.timeLimit() / 4));
        Supplier<String> fingerprint = SecondCore.start(() -> Fingerprint.of(topology));
        Verdict verdict =
                Verification.of(network, topology, plan, new ProofSolver(solver, run, seconds), PlannedSlots::of);
        plan.setNetworkFingerprint(fingerprint.get());
        run.checkCancelled();
        return verdict.replay()
                .<Outcome>map(replay -> new Outcome.Planned(plan, replay))
                .orElseGet(() -> new Outcome.Failed("The plan failed its own check, and was not kept. "
                        + verdict.violations().get(0).text()));
    }
}
