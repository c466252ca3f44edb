package org.longwatch.ui.core.internal.document;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.longwatch.analysis.Analyst;
import org.longwatch.analysis.Answer;
import org.longwatch.analysis.Monitor;
import org.longwatch.analysis.RoutingWorth;
import org.longwatch.model.Finding;
import org.longwatch.model.SessionLife;
import org.longwatch.model.internal.presets.PresetSource;
import org.longwatch.model.internal.words.TrustWords;
import org.longwatch.planner.PlanOptions;
import org.longwatch.ui.core.LatestJob;
import org.longwatch.ui.core.NetworkDocument;
import org.longwatch.ui.core.ShownPlan;

/**
 * How far the plan that is shown can be trusted, and what its routes and its sessions are worth, which is planned in
 * the background.
 */
public final class Appraisal {
    private final Document document;
    private final Supplier<Analyst> analyst;
    private final PresetSource presets;
    private final LatestJob job;
    private final LatestJob sessionsJob;
    private Runnable onFirstAsk = () -> {};
    private List<SessionLife> sessionLives = List.of();
    private List<Finding> trust = List.of();
    private Optional<RoutingWorth> routing = Optional.empty();

    Appraisal(Document document, Supplier<Analyst> analyst, PresetSource presets, UiThread thread) {
        this.document = document;
        this.analyst = analyst;
        this.presets = presets;
        job = new LatestJob(thread::later, Monitor.SILENT);
        sessionsJob = new LatestJob(thread::later, Monitor.SILENT);
    }

    public Optional<RoutingWorth> routing() {
        return routing;
    }

    /**
     * Life against the number of sessions. It takes several plans, so it is empty until a while after it is asked for.
     */
    public List<SessionLife> sessionLives() {
        onFirstAsk.run();
        onFirstAsk = () -> {};
        return sessionLives;
    }

    /** The routing first, then the warnings. */
    List<Finding> findings() {
        return Stream.concat(
                        routing.map(RoutingWorth::finding).stream(),
                        trust.stream().sorted(Comparator.comparing(finding -> finding.kind() != Finding.Kind.WARNING)))
                .toList();
    }

    void start(ShownPlan shown, PlanOptions options) {
        trust = TrustWords.of(shown.network(), shown.replay(), presets);
        routing = Optional.empty();
        sessionLives = List.of();
        sessionsJob.cancel();
        onFirstAsk = () -> sessionsJob.start(
                "Comparing sessions",
                LatestJob.Showing.HIDDEN,
                monitor -> analyst.get().sessionLives(shown.network(), shown.plan(), shown.replay(), options, monitor),
                answer -> {
                    if (answer instanceof Answer.Found<List<SessionLife>> found) {
                        sessionLives = found.value();
                        document.fire(NetworkDocument.Change.TRUST);
                    }
                },
                reason -> {});
        job.start(
                "Comparing routes",
                LatestJob.Showing.HIDDEN,
                monitor -> analyst.get().routingWorth(shown.network(), shown.plan(), shown.replay(), options, monitor),
                answer -> {
                    if (answer instanceof Answer.Found<Optional<RoutingWorth>> found
                            && found.value().isPresent()) {
                        routing = found.value();
                        document.fire(NetworkDocument.Change.TRUST);
                    }
                },
                reason -> {});
    }

    void cancel() {
        sessionsJob.cancel();
        job.cancel();
    }
}
