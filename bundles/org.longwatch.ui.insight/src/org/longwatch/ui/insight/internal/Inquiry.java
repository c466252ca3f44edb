package org.longwatch.ui.insight.internal;

import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.swt.widgets.Control;
import org.longwatch.analysis.Answer;
import org.longwatch.analysis.Monitor;
import org.longwatch.planner.Outcome;
import org.longwatch.ui.core.LatestJob;
import org.longwatch.ui.core.Remedies;
import org.longwatch.ui.map.DisplayThread;

/** Asks one question at a time in the background, and puts the reason for having no answer into words. */
final class Inquiry {
    private final LatestJob job;

    /** Progress is told on the UI thread, until the owner is disposed. */
    Inquiry(Control owner, Monitor onProgress) {
        job = DisplayThread.jobOf(owner, onProgress);
    }

    <T> void ask(String name, Function<Monitor, Answer<T>> question, Consumer<T> onAnswer, Consumer<String> onNone) {
        Consumer<Outcome> without = reason -> onNone.accept((reason instanceof Outcome.NoPlan ? "No plan exists. " : "")
                + Remedies.explain(reason.message(), reason.remedy()));
        job.start(
                name,
                LatestJob.Showing.LISTED,
                question,
                answer -> {
                    if (answer instanceof Answer.Found<T> found) {
                        onAnswer.accept(found.value());
                    } else {
                        without.accept(((Answer.Missing<T>) answer).reason());
                    }
                },
                without);
    }

    boolean busy() {
        return job.busy();
    }

    void cancel() {
        job.cancel();
    }
}
