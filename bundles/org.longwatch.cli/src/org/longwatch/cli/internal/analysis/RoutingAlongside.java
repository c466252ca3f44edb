package org.longwatch.cli.internal.analysis;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.longwatch.analysis.Analyst;
import org.longwatch.analysis.Answer;
import org.longwatch.analysis.Monitor;
import org.longwatch.analysis.RoutingWorth;
import org.longwatch.cli.internal.Context;
import org.longwatch.model.Network;
import org.longwatch.planner.Outcome;
import org.longwatch.planner.PlanOptions;
import org.longwatch.planner.Progress;

/** Plans the other routing on the second core, from when the plan that was asked for reaches its LP. */
public final class RoutingAlongside implements Progress, AutoCloseable {

    /** Two larger sites at once would take too much memory. */
    private static final int MOST_SENSORS = 5000;

    private final long created = System.nanoTime();
    private final Network network;
    private final PlanOptions options;
    private final Context context;
    private final CompletableFuture<Outcome.Planned> planned = new CompletableFuture<>();
    private Optional<CompletableFuture<Answer<Optional<RoutingWorth>>>> started = Optional.empty();
    private volatile boolean closed;

    public RoutingAlongside(Network network, PlanOptions options, Context context) {
        this.network = network;
        this.options = options;
        this.context = context;
    }

    @Override
    public synchronized void update(Phase phase, double bestLifetime, double upperBound) {
        if (phase == Phase.WORKLOAD && started.isEmpty() && network.getSensors().size() <= MOST_SENSORS) {
            Monitor untilClosed = new Monitor() {
                @Override
                public void update(String task, int done, int total) {
                    // The plan's own progress stays on show.
                }

                @Override
                public boolean cancelled() {
                    return closed;
                }
            };
            started = Optional.of(CompletableFuture.supplyAsync(
                    () -> context.service(Analyst.class).routingWorth(network, planned::join, options, untilClosed),
                    work -> new Thread(work, "Other routing").start()));
        }
    }

    /** As {@link Questions#routingWorth}. If it is planned only now, it gets what is left of the time limit. */
    public synchronized Optional<RoutingWorth> beside(Outcome.Planned own) {
        planned.complete(own);
        if (started.isPresent()) {
            return Questions.otherRouting(
                    context, monitor -> started.orElseThrow().join());
        }
        double left = options.timeLimit() - (System.nanoTime() - created) / 1e9;
        return left > 0
                ? Questions.routingWorth(network, own.plan(), own.replay(), options.withTimeLimit(left), context)
                : Optional.empty();
    }

    /** Waits until the work has ended, so that no solver runs on. */
    @Override
    public synchronized void close() {
        closed = true;
        planned.cancel(false);
        started.ifPresent(answer -> answer.exceptionally(failure -> null).join());
    }
}
