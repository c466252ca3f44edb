package org.longwatch.analysis.internal.common;

import java.io.IOException;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.longwatch.analysis.Change;
import org.longwatch.analysis.Monitor;
import org.longwatch.model.Network;
import org.longwatch.model.Plan;
import org.longwatch.model.Presets;
import org.longwatch.model.internal.presets.PresetSource;
import org.longwatch.planner.Outcome;
import org.longwatch.planner.PlanOptions;
import org.longwatch.planner.Planner;
import org.longwatch.planner.RefusedException;
import org.longwatch.planner.TopUp;

/** Plans one network optimally, as it is or with a change. A cancelled plan is a {@link NoAnswer}. */
public final class Trials {

    /** Plans are optimal to this share, so a smaller difference between two proves nothing. */
    private static final double NOISE = 2e-6;

    private static final double ANY_GAP = 0.99;

    private final Planner planner;
    private final Network network;
    private final Monitor monitor;
    private Optional<Presets> presets = Optional.empty();
    private volatile PlanOptions options;

    public Trials(Planner planner, Network network, PlanOptions asked, Monitor monitor) {
        this.planner = planner;
        this.network = network;
        this.monitor = monitor;
        options = PlanOptions.DEFAULT.withSolver(asked.solver().orElse("")).withReserve(asked.reserve());
    }

    public static boolean longer(double lifetime, double than) {
        return lifetime > than * (1 + NOISE);
    }

    /** The seconds of a plan, or infinity; any other outcome is a {@link NoAnswer}. */
    public static double lifetime(Outcome outcome) {
        if (outcome instanceof Outcome.Planned planned) {
            return planned.plan().getLifetime();
        }
        if (outcome instanceof Outcome.Unlimited) {
            return Double.POSITIVE_INFINITY;
        }
        throw new NoAnswer(outcome);
    }

    /** Takes cells to choose from, where the network has devices. The source is null if none is installed. */
    public Trials withPresets(PresetSource source) {
        if (source != null && network.getRadio() != null) {
            try {
                presets = Optional.of(source.presets());
            } catch (IOException e) {
                throw new RefusedException(e.getMessage());
            }
        }
        return this;
    }

    public Optional<Presets> presets() {
        return presets;
    }

    public Network network() {
        return network;
    }

    public Monitor monitor() {
        return monitor;
    }

    public double reserve() {
        return options.reserve();
    }

    public Outcome asItIs() {
        monitor.update("Planning", 0, 1);
        Outcome outcome = plan(planner, network, options, monitor);
        if (outcome instanceof Outcome.Planned planned) {
            startFrom(planned.plan());
        }
        return outcome;
    }

    /** Later trials take this plan as their hint. */
    public void startFrom(Plan plan) {
        options = options.withHint(plan);
    }

    public Outcome with(Change change) {
        Network changed = EcoreUtil.copy(network);
        change.applyTo(changed);
        return plan(changed);
    }

    public TopUp topUp(double life) {
        return planner.topUp(network, life, options, monitor.asProgress(false));
    }

    /** A short plan if there is any, found with little effort. */
    public Outcome anyPlan(Network subject) {
        return plan(planner, subject, options.withGap(ANY_GAP).withHorizon(1).withTidying(false), monitor);
    }

    /** For its lifetime alone, so the plan is not tidied. */
    public Outcome plan(Network subject) {
        return plan(planner, subject, options.withTidying(false), monitor);
    }

    /** One of many plans, whose phases the monitor does not hear. */
    public static Outcome plan(Planner planner, Network subject, PlanOptions how, Monitor monitor) {
        Outcome outcome = planner.plan(subject, how, monitor.asProgress(false));
        NoAnswer.ifCancelled(monitor);
        return outcome;
    }
}
