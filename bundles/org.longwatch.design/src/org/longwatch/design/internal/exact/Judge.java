package org.longwatch.design.internal.exact;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.longwatch.analysis.Diagnosis.Critical;
import org.longwatch.analysis.Monitor;
import org.longwatch.analysis.internal.common.Trials;
import org.longwatch.analysis.internal.explain.SinglePoints;
import org.longwatch.design.internal.site.Board;
import org.longwatch.design.internal.site.Brief;
import org.longwatch.design.internal.site.Site;
import org.longwatch.lp.Deadline;
import org.longwatch.lp.SolveOptions;
import org.longwatch.model.Network;
import org.longwatch.model.Proof;
import org.longwatch.model.Survival;
import org.longwatch.planner.Outcome;
import org.longwatch.planner.PlanOptions;
import org.longwatch.planner.Planner;
import org.longwatch.planner.Progress;

/** Asks the planner whether a choice meets a brief. Nothing that the searches believe counts until it agrees. */
public record Judge(Planner planner, PlanOptions options) {
    /** No design is returned unconfirmed, so confirming one may take this long past the time limit. */
    public static final double MOST_SECONDS = 30;

    /** How a choice fares. */
    public enum Kind {
        MEETS,
        TOO_SHORT,
        /** It has no plan, as it is or after a loss. */
        NO_PLAN,
        /** The time ran out. */
        UNKNOWN
    }

    /**
     * What was found.
     *
     * @param lost the spot after whose loss there is no plan, or -1
     * @param targets those that cannot all be watched then
     */
    record Ruling(Kind kind, int lost, int[] targets) {
        Ruling(Kind kind) {
            this(kind, -1, new int[0]);
        }
    }

    Ruling rule(Brief brief, int[] choice, Board board) {
        Site site = brief.site();
        Network network = site.network(choice);
        Outcome outcome = plan(network, brief, board.secondsLeft(), () -> true);
        if (outcome instanceof Outcome.NoPlan none) {
            return new Ruling(
                    Kind.NO_PLAN, -1, targets(site, none.causes().stream().flatMap(cause -> cause.targets().stream())));
        }
        Kind lasting = lasting(outcome, brief);
        if (lasting != Kind.MEETS || brief.survive() == Survival.NOTHING) {
            return new Ruling(lasting);
        }
        SinglePoints points = singlePoints(network, board.secondsLeft());
        return fatal(points, brief.survive())
                .findFirst()
                .map(point -> new Ruling(
                        Kind.NO_PLAN,
                        List.of(site.id()).indexOf(point.sensor()),
                        targets(site, Stream.of(point.target()))))
                .orElse(new Ruling(points.unchecked().isEmpty() ? Kind.MEETS : Kind.UNKNOWN));
    }

    /**
     * The longest life. It ends early if the life of the brief is past reach, or if it is reached and the
     * caller has had enough.
     */
    public Outcome plan(Network network, Brief brief, BooleanSupplier hasEnough) {
        return plan(network, brief, MOST_SECONDS, hasEnough);
    }

    /** A run that is stopped may round an estimate, and so fall short of the life that it had reported. */
    private Outcome plan(Network network, Brief brief, double seconds, BooleanSupplier hasEnough) {
        Deadline deadline = new Deadline(SolveOptions.DEFAULT.withTimeLimit(seconds));
        Outcome early = attempt(network, brief, seconds, hasEnough);
        return lasting(early, brief) == Kind.UNKNOWN && deadline.secondsLeft() > 0
                ? attempt(network, brief, deadline.secondsLeft(), () -> false)
                : early;
    }

    private Outcome attempt(Network network, Brief brief, double seconds, BooleanSupplier hasEnough) {
        return planner.plan(network, options.withTimeLimit(Math.max(0, seconds)), new Progress() {
            private volatile double best;
            private volatile double bound = Double.POSITIVE_INFINITY;

            @Override
            public void update(Phase phase, double bestLifetime, double upperBound) {
                best = bestLifetime;
                bound = upperBound;
            }

            @Override
            public boolean stopped() {
                return best > 0 && (bound < brief.leastLife() || best > brief.life() && hasEnough.getAsBoolean());
            }
        });
    }

    /** One whose plans are fit to be used, and not only to be measured. */
    public Judge tidying() {
        return new Judge(planner, options.withTidying(true));
    }

    public static Kind lasting(Outcome outcome, Brief brief) {
        if (outcome instanceof Outcome.Unlimited
                || outcome instanceof Outcome.Planned planned && planned.plan().getLifetime() >= brief.leastLife()) {
            return Kind.MEETS;
        }
        boolean isShort = Trials.bound(outcome) < brief.leastLife()
                || outcome instanceof Outcome.Planned planned
                        && Proof.of(planned.plan()).optimal();
        return isShort ? Kind.TOO_SHORT : Kind.UNKNOWN;
    }

    public Trials trials(Network network, double seconds, Monitor monitor) {
        return new Trials(planner, network, options.withTimeLimit(Math.max(0, seconds)), monitor);
    }

    public SinglePoints singlePoints(Network network, double seconds) {
        return SinglePoints.of(trials(network, seconds, Monitor.SILENT));
    }

    /** The single points of failure that a design may not have. */
    public static Stream<Critical> fatal(SinglePoints points, Survival survive) {
        return Stream.concat(
                survive == Survival.NOTHING ? Stream.empty() : points.sensors().stream(),
                survive == Survival.ANY ? points.bases().stream() : Stream.empty());
    }

    private static int[] targets(Site site, Stream<String> ids) {
        return ids.mapToInt(site.targets()::number).distinct().toArray();
    }
}
