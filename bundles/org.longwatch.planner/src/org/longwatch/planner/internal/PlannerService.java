package org.longwatch.planner.internal;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import org.longwatch.lp.LpSolver;
import org.longwatch.lp.NamedProgram;
import org.longwatch.model.Finding;
import org.longwatch.model.Network;
import org.longwatch.model.Sensor;
import org.longwatch.planner.Connectivity;
import org.longwatch.planner.Outcome;
import org.longwatch.planner.PlanOptions;
import org.longwatch.planner.Planner;
import org.longwatch.planner.Progress;
import org.longwatch.planner.RefusedException;
import org.longwatch.planner.TopUp;
import org.longwatch.planner.internal.cameras.CrewLp;
import org.longwatch.planner.internal.estimate.Regime;
import org.longwatch.planner.internal.paper.PaperProgram;
import org.longwatch.planner.internal.run.Backend;
import org.longwatch.planner.internal.run.PlanningRun;
import org.longwatch.planner.internal.run.RunEnded;
import org.longwatch.topology.internal.Choices;
import org.longwatch.topology.internal.Obstacles;
import org.longwatch.topology.internal.Topology;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;

/** The planner service. Solvers come and go while it runs, so they are not injected by the constructor. */
@Component(service = Planner.class)
public class PlannerService implements Planner {

    private static final double SECONDS_FOR_A_CHECK = 3;

    private final List<LpSolver> solvers = new CopyOnWriteArrayList<>();

    @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
    final void addSolver(LpSolver solver) {
        solvers.add(solver);
    }

    final void removeSolver(LpSolver solver) {
        solvers.remove(solver);
    }

    @Override
    public List<LpSolver> solvers() {
        return solvers.stream()
                .sorted(Comparator.comparingInt(LpSolver::rank).reversed().thenComparing(LpSolver::id))
                .toList();
    }

    @Override
    public Outcome plan(Network network, PlanOptions options, Progress progress) {
        return run(network, options, progress, Planning::plan);
    }

    @Override
    public Outcome inFewSessions(Network network, Outcome.Planned planned, PlanOptions options, Progress progress) {
        return run(network, options, progress, planning -> planning.inFewSessions(planned));
    }

    private Outcome run(Network network, PlanOptions options, Progress progress, Function<Planning, Outcome> step) {
        try {
            // A solver that is asked for by name is looked up at once, so that a wrong name is never passed over.
            options.solver().ifPresent(id -> Backend.choose(this::solvers, options.solver()));
            return step.apply(new Planning(
                    network, options, topology -> backend(options, topology), new PlanningRun(options, progress)));
        } catch (RefusedException e) {
            return new Outcome.Refused(e.getMessage());
        } catch (RunEnded ended) {
            return ended.outcome();
        }
    }

    @Override
    public TopUp topUp(Network network, double requiredLife, PlanOptions options, Progress progress) {
        try {
            if (!(requiredLife > 0 && Double.isFinite(requiredLife))) {
                throw new RefusedException("The required life must be longer than 0 s, and finite.");
            }
            PlanningRun run = new PlanningRun(options, progress);
            Topology topology = Networks.plannable(network);
            Choices choices = Choices.all(topology);
            List<Finding> obstacles = Obstacles.apartFromBatteries(choices);
            if (!obstacles.isEmpty()) {
                return new TopUp.Unknown(new Outcome.NoPlan(Networks.withWeakLink(network, topology, obstacles)));
            }
            Backend backend = backend(options, topology);
            double[] added = new LifeSearch(LifeSearch.formulation(choices, () -> backend, run), topology, backend, run)
                    .leastTopUp(requiredLife / (1 - options.reserve()));
            Map<String, Double> joules = new LinkedHashMap<>();
            for (Sensor sensor : network.getSensors()) {
                int i = topology.nodes().number(sensor.getId());
                if (i >= 0 && added[i] > 0) {
                    joules.put(sensor.getId(), added[i]);
                }
            }
            return new TopUp.Needed(Collections.unmodifiableMap(joules));
        } catch (RefusedException e) {
            return new TopUp.Unknown(new Outcome.Refused(e.getMessage()));
        } catch (RunEnded ended) {
            return new TopUp.Unknown(ended.outcome());
        }
    }

    @Override
    public Connectivity connectivity(Network network) {
        return new ListedConnectivity(network, this::conflicts);
    }

    @Override
    public NamedProgram lifetimeProgram(Network network) {
        Choices choices = Choices.powered(Networks.plannable(network));
        Networks.requireLinear(
                choices.topology(), "The lifetime LP", "Such a network can be planned, but not written as one LP.");
        double rough = Obstacles.of(choices).isEmpty()
                ? Regime.roughLifetime(choices, new PlanningRun(PlanOptions.DEFAULT, Progress.SILENT))
                : 1;
        return new PaperProgram(choices, Double.isFinite(rough) ? rough : 1)
                .named(Objects.requireNonNullElse(network.getName(), "a network"));
    }

    /** Only a solver can tell for certain whether sensors that steer can serve every target at once. */
    private List<Finding> conflicts(Choices choices) {
        PlanOptions brief = PlanOptions.DEFAULT.withTimeLimit(SECONDS_FOR_A_CHECK);
        try {
            return CrewLp.conflicts(
                    choices, () -> backend(brief, choices.topology()), new PlanningRun(brief, Progress.SILENT));
        } catch (RunEnded | RefusedException unsettled) {
            return List.of(Finding.of("It is not known whether the sensors can face all their targets at once. "
                            + "Planning will tell.")
                    .as(Finding.Kind.WARNING));
        }
    }

    private Backend backend(PlanOptions options, Topology topology) {
        return topology.cameras().isPresent()
                ? Backend.chooseForIntegers(this::solvers, options.solver())
                : Backend.choose(this::solvers, options.solver());
    }
}
