package org.longwatch.io.export.internal.report;

import org.longwatch.io.export.internal.Markup;
import org.longwatch.io.export.internal.slots.SlotframePicture;
import org.longwatch.model.Finding;
import org.longwatch.model.internal.words.StackWords;

/** What to load into the nodes: a session's cells. */
record StackChapter(ReportData report) implements Chapter {
    @Override
    public String anchor() {
        return "stack";
    }

    @Override
    public String title() {
        return "What to load";
    }

    @Override
    public boolean hasContent() {
        return report.replay().slots().isPresent();
    }

    @Override
    public void write(Markup html) {
        report.replay().slots().ifPresent(slots -> {
            html.element(
                    "p",
                    slots.misfit()
                            .map(Finding::text)
                            .orElseGet(() -> StackWords.wholeCells(slots) + " " + StackWords.delay(slots.worstDelay())
                                    + " That is over all sessions; the picture shows one."));
            SlotframePicture.of(report.export()).ifPresent(picture -> picture.draw(html));
        });
    }
}
