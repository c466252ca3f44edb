package org.longwatch.ui.internal.views;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.longwatch.analysis.Analyst;
import org.longwatch.analysis.Answer;
import org.longwatch.analysis.Mending;
import org.longwatch.analysis.Monitor;
import org.longwatch.model.Finding;
import org.longwatch.model.Network;
import org.longwatch.planner.RefusedException;
import org.longwatch.text.Words;
import org.longwatch.ui.ChangeList;
import org.longwatch.ui.ReadingPane;
import org.longwatch.ui.core.LatestJob;
import org.longwatch.ui.core.Remedies;
import org.longwatch.ui.core.internal.document.Document;
import org.longwatch.ui.internal.widgets.WorkbenchServices;
import org.longwatch.ui.map.DisplayThread;
import org.longwatch.ui.map.internal.paint.Fonts;

/** Beside the checks: the least changes that would give the network a plan, each with its button. */
final class MendPane {

    private static final int PAUSE_MILLISECONDS = 300;

    private final ReadingPane pane;
    private final LatestJob job;
    private final WorkbenchServices services;
    private final Consumer<Finding> onChosen;
    private final Consumer<ChangeList.Offer> onApply;
    private final Runnable search = this::search;
    private final Fonts fonts;
    private Optional<Document> document = Optional.empty();

    MendPane(
            Composite parent,
            WorkbenchServices services,
            Consumer<Finding> onChosen,
            Consumer<ChangeList.Offer> onApply) {
        this.services = services;
        this.onChosen = onChosen;
        this.onApply = onApply;
        pane = new ReadingPane(parent);
        fonts = Fonts.of(pane);
        job = DisplayThread.jobOf(pane, Monitor.SILENT);
    }

    /** The search tries many copies of the network, so it waits until editing pauses. */
    void show(Document shown) {
        forget();
        document = Optional.of(shown);
        say("Looking for the least change…");
        pane.getDisplay().timerExec(PAUSE_MILLISECONDS, search);
    }

    void offerDesign(Runnable open) {
        forget();
        clear();
        Composite row = line("There are targets, and no sensors. "
                        + "Longwatch can choose the cheapest from a price list, and place them.")
                .getParent();
        Buttons.add(row, "Design the Network…", open);
        pane.reflow();
    }

    /** What was found holds only for the network that it was found for. */
    void forget() {
        job.cancel();
        document = Optional.empty();
        Stream.of(pane.body().getChildren()).forEach(child -> child.setEnabled(false));
    }

    private void search() {
        if (!pane.isDisposed() && document.isPresent()) {
            Network network = document.get().snapshot();
            Analyst analyst;
            try {
                analyst = services.analyst();
            } catch (RefusedException e) {
                say(e.getMessage());
                return;
            }
            job.start(
                    "Looking for the least change",
                    LatestJob.Showing.HIDDEN,
                    monitor -> analyst.mend(network, monitor),
                    this::list,
                    reason -> say(reason.message()));
        }
    }

    private void list(Answer<Mending> answer) {
        if (answer instanceof Answer.Missing<Mending> missing) {
            say(Remedies.explain(missing.reason().message(), missing.reason().remedy()));
            return;
        }
        List<Mending.Cause> causes = ((Answer.Found<Mending>) answer)
                .value().causes().stream()
                        .filter(cause -> !cause.changes().isEmpty())
                        .toList();
        if (causes.isEmpty()) {
            say("No single change mends this.");
            return;
        }
        clear();
        for (Mending.Cause cause : causes) {
            line(heading(cause)).setFont(fonts.bold());
            new ChangeList(pane, onChosen, onApply)
                    .show(cause.changes().stream()
                            .map(change -> new ChangeList.Offer(change, ""))
                            .toList());
        }
        pane.reflow();
    }

    private static String heading(Mending.Cause cause) {
        return (cause.finding().kind() == Finding.Kind.CUT_OFF
                        ? "To connect the sensors"
                        : "To watch " + Words.count(cause.finding().targets().size(), "target"))
                + (cause.changes().size() > 1 ? ", do one of these" : "");
    }

    private void say(String words) {
        clear();
        line(words);
        pane.reflow();
    }

    private void clear() {
        Stream.of(pane.body().getChildren()).forEach(Control::dispose);
    }

    private Label line(String words) {
        Composite indented = new Composite(pane.body(), SWT.NONE);
        GridLayoutFactory.fillDefaults().margins(8, 0).applyTo(indented);
        Label label = new Label(indented, SWT.WRAP);
        label.setText(LegacyActionTools.escapeMnemonics(words));
        GridDataFactory.fillDefaults().grab(true, false).applyTo(label);
        return label;
    }
}
