package org.longwatch.ui.insight.internal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.PlatformUI;
import org.longwatch.analysis.Monitor;
import org.longwatch.io.Export;
import org.longwatch.io.Exporter;
import org.longwatch.model.Finding;
import org.longwatch.model.internal.timeline.Sessions;
import org.longwatch.ui.DocumentView;
import org.longwatch.ui.core.LatestJob;
import org.longwatch.ui.core.NetworkDocument;
import org.longwatch.ui.core.Remedies;
import org.longwatch.ui.core.ShownPlan;
import org.longwatch.ui.map.DisplayThread;
import org.osgi.framework.FrameworkUtil;
import org.osgi.util.tracker.ServiceTracker;

/** The TSCH cells of the session at which the timeline stands. */
public final class SlotframeView extends DocumentView {
    private final ServiceTracker<Exporter, Exporter> exporters =
            new ServiceTracker<>(FrameworkUtil.getBundle(PlatformUI.class).getBundleContext(), Exporter.class, null);
    private ScrolledComposite scroller;
    private ChartCanvas canvas;
    private LatestJob job;
    private int wantedSession;

    @Override
    protected void createContents(Composite parent) {
        exporters.open();
        scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
        Composite page = Widgets.grid(scroller, 1);
        scroller.setContent(page);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        canvas = new ChartCanvas(page);
        job = DisplayThread.jobOf(page, Monitor.SILENT);
    }

    @Override
    protected void show(NetworkDocument shown) {
        job.cancel();
        Optional<ShownPlan> plan = shown.plan().filter(any -> !shown.stale());
        Optional<Exporter> picture = exporters.getTracked().values().stream()
                .filter(format -> "slotframe".equals(format.id()))
                .findAny();
        if (plan.isEmpty() || picture.isEmpty()) {
            showHint("Plan a network that listens in TSCH cells, to see its slotframe.");
            return;
        }
        wantedSession = session(shown);
        Export export = Export.of(plan.get().network())
                .withPlan(plan.get().plan(), plan.get().replay())
                .withMoment(Math.min(shown.time(), plan.get().plan().getLifetime()));
        job.start(
                "Placing cells",
                LatestJob.Showing.HIDDEN,
                monitor -> draw(picture.get(), export),
                done -> {
                    done.run();
                    followTimeline(shown);
                },
                reason -> showHint(reason.message()));
    }

    @Override
    protected void changed(NetworkDocument shown, NetworkDocument.Change change) {
        if (change == NetworkDocument.Change.PLAN || change == NetworkDocument.Change.NETWORK) {
            show(shown);
        } else if (change == NetworkDocument.Change.TIME) {
            followTimeline(shown);
        }
    }

    @Override
    protected void clear() {
        job.cancel();
    }

    @Override
    public void dispose() {
        exporters.close();
        super.dispose();
    }

    /** A picture that is under way is finished first, or none would be while the plan plays. */
    private void followTimeline(NetworkDocument shown) {
        if (!job.busy() && session(shown) != wantedSession) {
            show(shown);
        }
    }

    private static int session(NetworkDocument shown) {
        return shown.plan()
                .map(plan -> Sessions.at(plan.replay().sessionBoundaries(), shown.time()))
                .orElse(0);
    }

    /** Gives what to do on the UI thread. */
    private Runnable draw(Exporter picture, Export export) {
        Optional<Finding> objection = picture.objection(export);
        if (objection.isPresent()) {
            return () -> showHint(Remedies.explain(objection.get()));
        }
        ByteArrayOutputStream svg = new ByteArrayOutputStream();
        try {
            picture.write(export, svg);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        String chart = svg.toString(StandardCharsets.UTF_8);
        return () -> {
            canvas.show(chart);
            scroller.setMinHeight(ChartCanvas.heightOf(chart));
            showContents();
        };
    }
}
