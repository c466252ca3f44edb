package org.longwatch.planner.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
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
import org.longwatch.planner.RefusedException;
import org.longwatch.planner.Verdict;
import org.longwatch.planner.internal.cameras.Headings;
import org.longwatch.planner.internal.certificate.Bound;
import org.longwatch.planner.internal.certificate.Ties;
import org.longwatch.planner.internal.greedy.Greedy;
import org.longwatch.planner.internal.master.Formulation;
import org.longwatch.planner.internal.master.SmallBatteries;
import org.longwatch.planner.internal.master.Solved;
import org.longwatch.planner.internal.paper.PaperMethod;
import org.longwatch.planner.internal.run.Backend;
import org.longwatch.planner.internal.run.PlanningRun;
import org.longwatch.planner.internal.run.SecondCore;
import org.longwatch.planner.internal.schedule.PlanWriter;
import org.longwatch.planner.internal.schedule.Schedule;
import org.longwatch.planner.internal.sessions.FewSessions;
import org.longwatch.planner.internal.slots.PlannedSlots;
import org.longwatch.planner.internal.verify.Verification;
import org.longwatch.topology.internal.Choices;
import org.longwatch.topology.internal.Fingerprint;
import org.longwatch.topology.internal.Nodes;
import org.longwatch.topology.internal.Obstacles;
import org.longwatch.topology.internal.Topology;

/**
 * One planning run, in the order of the paper's section 5. Each step is a package, and {@link LifeSearch} runs the
 * middle three.
 *
 * <pre>
 * Network → topology → estimate → master (the LP and its bound) → schedule → verify → Plan
 * </pre>
 */
final class Planning {

    /** The share of a time limit. */
    private static final double TIME_FOR_FEW_SESSIONS = 0.3;

    private final Network network;
    private final PlanOptions options;
    private final PlanningRun run;
    private final Topology topology;
    private final Nodes nodes;
    private final Supplier<Backend> solver;

    Planning(Network network, PlanOptions options, Function<Topology, Backend> backend, PlanningRun run) {
        if (options.sessions().orElse(options.rounds()) < options.rounds()) {
            throw new RefusedException("Each of " + options.rounds()
                    + " rounds needs a session of its own. Allow more sessions, or ask for fewer rounds.");
        }
        this.network = network;
        this.options = options;
        this.run = run;
        run.enter(Phase.TOPOLOGY);
        topology = Networks.plannable(network);
        nodes = topology.nodes();
        solver = () -> backend.apply(topology);
    }

    Outcome plan() {
        run.keepBack(options.sessions().isPresent() ? TIME_FOR_FEW_SESSIONS : 0);
        Outcome any = inAnySessions();
        run.keepBack(0);
        return any instanceof Outcome.Planned planned ? inFewSessions(planned) : any;
    }

    /** A verified plan as it is, if it keeps the limit; else the longest that does, with the same certificate. */
    Outcome inFewSessions(Outcome.Planned any) {
        int most = options.sessions().orElse(Integer.MAX_VALUE);
        if (any.replay().sessions() <= most) {
            return any;
        }
        run.enter(Phase.SCHEDULE);
        Plan plan = PlanWriter.of(
                topology, FewSessions.of(Choices.powered(topology), any.plan(), most / options.rounds(), run), options);
        plan.setSolver(any.plan().getSolver());
        plan.setCertificate(EcoreUtil.copy(any.plan().getCertificate()));
        plan.setMostSessions(most);
        return verified(plan);
    }

    private Outcome inAnySessions() {
        if (options.method() == Method.PAPER) {
            Networks.requireLinear(topology, "The method 'paper'", "Use the method 'optimal'.");
        }
        Choices powered = Choices.powered(topology);
        List<Finding> obstacles = Obstacles.of(powered);
        if (!obstacles.isEmpty()) {
            return new Outcome.NoPlan(Networks.withWeakLink(network, topology, obstacles));
        }
        Formulation lp = LifeSearch.formulation(powered, solver, run);
        Optional<Supplier<Schedule>> free =
                idlesForFree() ? lp.steady(Choices.sparing(topology, nodes::onBattery)) : Optional.empty();
        if (free.isPresent()) {
            return withoutBatteries(free.get());
        }
        if (run.outOfTime()) {
            throw run.beforeAnyPlan();
        }
        return switch (options.method()) {
            case OPTIMAL -> certified(backend -> new LifeSearch(lp, topology, backend, run).longest());
            case PAPER -> certified(new PaperMethod(new SmallBatteries(topology, lp.steadyLife()), run)::solve);
            case GREEDY -> greedy(lp);
        };
    }

    private boolean idlesForFree() {
        return IntStream.range(0, nodes.sensorCount())
                .noneMatch(i -> nodes.onBattery(i) && topology.drain().standing(i) > 0);
    }

    private Outcome greedy(Formulation lp) {
        run.enter(Phase.SCHEDULE);
        Choices choices = new SmallBatteries(topology, lp.steadyLife()).choices();
        return verified(PlanWriter.of(topology, new Greedy(choices, lp::cheapWatches, run).schedule(), options));
    }

    private Outcome withoutBatteries(Supplier<Schedule> steady) {
        if (Double.isInfinite(options.horizon())) {
            return new Outcome.Unlimited(
                    "This network would last for ever: mains power, or work that costs nothing, keeps every"
                            + " target watched. Give a horizon to plan for.");
        }
        return verified(PlanWriter.of(topology, steady.get(), options));
    }

    private Outcome certified(Function<Backend, Solved> method) {
        Backend backend = solver.get();
        Solved solved = method.apply(backend);
        Bound bound = Ties.priced(solved.bound(), topology, solved.schedule().lifetime());
        Plan plan = PlanWriter.of(topology, solved.schedule(), options);
        plan.setSolver(backend.id());

        double gap = 1 - plan.getLifetime() / Math.min(options.horizon(), bound.lifetime() * (1 - options.reserve()));
        if (solved.finished() && !(gap <= options.gap())) {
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
        Supplier<String> fingerprint = SecondCore.start(() -> Fingerprint.of(topology));
        Verdict verdict = Verification.of(network, topology, plan, new ProofSolver(solver, run), PlannedSlots::of);
        plan.setNetworkFingerprint(fingerprint.get());
        run.checkCancelled();
        return verdict.replay()
                .<Outcome>map(replay -> new Outcome.Planned(plan, replay))
                .orElseGet(() -> new Outcome.Failed("The plan failed its own check, and was not kept. "
                        + verdict.violations().get(0).text()));
    }
}
