package org.longwatch.ui.core.internal.document;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.longwatch.analysis.Monitor;
import org.longwatch.model.Network;
import org.longwatch.planner.Planner;
import org.longwatch.ui.core.LatestJob;
import org.longwatch.ui.core.NetworkDocument.Change;

/** Validates a document in the background, whenever editing pauses. */
final class Checker {
    private static final int PAUSE_MILLISECONDS = 40;

    private final Document document;
    private final Supplier<Planner> planner;
    private final UiThread thread;
    private final LatestJob job;
    private final Runnable start = this::start;
    private Checks latest;
    private boolean behind;

    Checker(Document document, Supplier<Planner> planner, UiThread thread) {
        this.document = document;
        this.planner = planner;
        this.thread = thread;
        job = new LatestJob(thread::later, Monitor.SILENT);
        latest = new Checks(document.scene(), List.of(), Optional.empty());
    }

    Checks latest() {
        return latest;
    }

    void networkChanged() {
        behind = true;
        thread.after(PAUSE_MILLISECONDS, start);
    }

    void close() {
        behind = false;
        job.cancel();
    }

    /** A check that is under way goes on, so that a long drag still shows some. */
    private void start() {
        if (behind && !job.busy()) {
            behind = false;
            Network network = document.snapshot();
            Planner service = planner.get();
            job.start(
                    "Checking the network",
                    LatestJob.Showing.HIDDEN,
                    monitor -> Checks.of(network, service),
                    this::show,
                    reason -> show(Checks.refused(document.scene(), reason.message())));
        }
    }

    private void show(Checks checks) {
        latest = checks;
        document.fire(Change.CHECKS);
        start();
    }
}
