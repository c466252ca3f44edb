package org.longwatch.analysis.internal.common;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.longwatch.analysis.Change;
import org.longwatch.analysis.Monitor;
import org.longwatch.model.Effective;
import org.longwatch.model.Finding;
import org.longwatch.model.LongwatchFactory;
import org.longwatch.model.Network;
import org.longwatch.model.Plan;
import org.longwatch.model.Presets;
import org.longwatch.model.Proof;
import org.longwatch.model.internal.presets.PresetSource;
import org.longwatch.planner.Outcome;
import org.longwatch.planner.PlanOptions;
import org.longwatch.planner.Planner;
import org.longwatch.planner.RefusedException;
import org.longwatch.planner.TopUp;

/**
 * Plans one network, as it is or with a change, within one time limit for all the plans. A cancelled plan is a {@link
 * NoAnswer}.
 */
public final class Trials {

    public static final String OUT_OF_TIME = "The time limit came first.";

    /** Plans are optimal to this share, so a smaller difference between two proves nothing. */
    private static final double NOISE = 2e-6;

    private static final double ANY_GAP = 0.99;
    /** The limit for a site with cameras, if none is given: its proof may never end. */
    private static final double CAMERA_SECONDS = 60;

    private final long start = System.nanoTime();
    private final Planner planner;
    private final Network network;
    private final Monitor monitor;
    private final double limit;
    private PresetSource source = LongwatchFactory.eINSTANCE::createPresets;
    private Optional<Presets> presets = Optional.empty();
    private volatile PlanOptions options;

    public Trials(Planner planner, Network network, PlanOptions asked, Monitor monitor) {
        this.planner = planner;
        this.network = network;
        this.monitor = monitor;
        boolean hasCameras = network.getSensors().stream()
                .anyMatch(sensor -> Effective.steers(sensor) || Effective.watchPower(sensor) > 0);
        limit = hasCameras && Double.isInfinite(asked.timeLimit()) ? CAMERA_SECONDS : asked.timeLimit();
        options = PlanOptions.DEFAULT
                .withSolver(asked.solver().orElse(""))
                .withReserve(asked.reserve())
                .withGap(asked.gap());
    }

    /** Seconds that no plan exceeds, in the network that this outcome is about. */
    public static double bound(Outcome outcome) {
        return outcome instanceof Outcome.Planned planned
                ? Proof.of(planned.plan()).bound().orElse(Double.POSITIVE_INFINITY)
                : outcome instanceof Outcome.NoPlan ? 0 : Double.POSITIVE_INFINITY;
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
    public Trials withPresets(PresetSource installed) {
        source = installed == null ? source : installed;
        if (installed != null && network.getRadio() != null) {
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

    public double secondsLeft() {
        return Math.max(0, limit - (System.nanoTime() - start) / 1e9);
    }

    /** The options of the question, with a share of the time that is left. */
    public PlanOptions options(double shareOfTime) {
        return options.withTimeLimit(shareOfTime * secondsLeft());
    }

    /** What {@code plan} would warn of, and whether the plan is unproven. */
    public List<Finding> warnings(Network subject, Outcome outcome) {
        return outcome instanceof Outcome.Planned planned ? Doubts.of(subject, planned, source) : List.of();
    }

    /** Leaves half of the time for what follows. */
    public Outcome asItIs() {
        monitor.update("Planning", 0, 1);
        Outcome outcome = planner.plan(network, options(0.5), monitor.asProgress(false));
        NoAnswer.ifCancelled(monitor);
        if (outcome instanceof Outcome.Planned planned) {
            startFrom(planned.plan());
        }
        return outcome;
    }

    /** Later trials go on to a proof, whatever gap was asked for. */
    public void closeGap() {
        options = options.withGap(0);
    }

    /** Later trials take this plan as their hint. */
    public void startFrom(Plan plan) {
        options = options.withHint(plan);
    }

    public Network changed(Change change) {
        Network changed = EcoreUtil.copy(network);
        change.applyTo(changed);
        return changed;
    }

    public TopUp topUp(double life) {
        return planner.topUp(network, life, options(0.5), monitor.asProgress(false));
    }

    /** A short plan if there is any, found with little effort. */
    public Outcome anyPlan(Network subject) {
        return plan(subject, options(0.5).withGap(ANY_GAP).withHorizon(1));
    }

    /** For its lifetime alone, so the plan is not tidied. */
    public Outcome plan(Network subject, double seconds) {
        return plan(subject, options.withTimeLimit(Math.min(seconds, secondsLeft())));
    }

    private Outcome plan(Network subject, PlanOptions how) {
        return how.timeLimit() > 0
                ? plan(planner, subject, how.withTidying(false), monitor)
                : new Outcome.Failed(OUT_OF_TIME);
    }

    /** One of many plans, whose phases the monitor does not hear. */
    public static Outcome plan(Planner planner, Network subject, PlanOptions how, Monitor monitor) {
        Outcome outcome = planner.plan(subject, how, monitor.asProgress(false));
        NoAnswer.ifCancelled(monitor);
        return outcome;
    }
}
