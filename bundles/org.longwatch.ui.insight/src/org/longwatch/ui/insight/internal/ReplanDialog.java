package org.longwatch.ui.insight.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.TitleAreaDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.longwatch.analysis.Analyst;
import org.longwatch.analysis.Answer;
import org.longwatch.analysis.Monitor;
import org.longwatch.analysis.Replanning;
import org.longwatch.analysis.Situation;
import org.longwatch.io.FileException;
import org.longwatch.io.Importer;
import org.longwatch.io.Source;
import org.longwatch.model.Durations;
import org.longwatch.model.Explanation;
import org.longwatch.model.Sensor;
import org.longwatch.planner.Outcome;
import org.longwatch.planner.PlanOptions;
import org.longwatch.text.Words;
import org.longwatch.ui.core.NetworkDocument;
import org.longwatch.ui.core.ShownPlan;

/** Asks what has happened, shows what is left, and lets the user try again before opening it. */
final class ReplanDialog extends TitleAreaDialog {

    private static final int REPLAN_ID = IDialogConstants.CLIENT_ID;
    private static final int GIVE_UP_ID = REPLAN_ID + 1;

    private final NetworkDocument document;
    private final ShownPlan shown;
    private final Analyst analyst;
    private final Importer importer;
    private final double timeline;
    private Text time;
    private Text failed;
    private Text levels;
    private Button spendReserve;
    private FindingsText findings;
    private Inquiry inquiry;
    private Optional<Replanning> result = Optional.empty();
    private List<String> lost = List.of();

    ReplanDialog(Shell parent, NetworkDocument document, Analyst analyst, Importer importer) {
        super(parent);
        this.document = document;
        this.analyst = analyst;
        this.importer = importer;
        // The network as it is now, for the notes that were edited since it was planned.
        shown = document.plan()
                .map(last -> new ShownPlan(document.snapshot(), last.plan(), last.replay()))
                .orElseThrow();
        timeline = document.time();
        setHelpAvailable(false);
    }

    /** The rest of the life, if it has a plan and the user chose to open it. */
    Optional<Replanning> ask() {
        return open() == OK ? result : Optional.empty();
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        getShell().setText("Replan");
        setTitle("Plan the rest of the life");
        Composite area = (Composite) super.createDialogArea(parent);
        Composite form = new Composite(area, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(3).margins(12, 12).applyTo(form);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(form);
        time = Widgets.text(form, "Time into the plan", "such as 90 days");
        time.setText(Durations.human(timeline));
        new Label(form, SWT.NONE).setText("of " + Durations.human(shown.plan().getLifetime()));
        failed = Widgets.text(form, "Failed sensors", "ids, separated by commas");
        failed.setText(String.join(", ", selectedSensors()));
        new Label(form, SWT.NONE);
        levels = Widgets.text(form, "Measured levels", "a table of ids and energy; optional");
        Widgets.button(form, SWT.PUSH, "Browse...", this::browse);
        spendReserve = Widgets.button(form, SWT.CHECK, "Spend the reserve", this::forget);
        boolean hasReserve = shown.plan().getReserve() > 0;
        spendReserve.setVisible(hasReserve);
        GridDataFactory.swtDefaults().span(3, 1).exclude(!hasReserve).applyTo(spendReserve);
        Composite frame = new Composite(form, SWT.BORDER);
        frame.setLayout(new FillLayout());
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .span(3, 1)
                .hint(560, 150)
                .applyTo(frame);
        findings =
                new FindingsText(frame, SWT.V_SCROLL, finding -> document.select(finding.sensors(), finding.targets()));
        inquiry = new Inquiry(form, (task, done, total) -> setMessage(task));
        List.of(time, failed, levels).forEach(text -> text.addModifyListener(event -> forget()));
        return area;
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, REPLAN_ID, "Replan", true);
        createButton(parent, GIVE_UP_ID, "Give Up Lost Targets", false);
        createButton(parent, IDialogConstants.OK_ID, "Open the Rest", false);
        createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CANCEL_LABEL, false);
        forget();
    }

    @Override
    protected void buttonPressed(int id) {
        if (id == REPLAN_ID || id == GIVE_UP_ID) {
            replan(id == GIVE_UP_ID ? lost : List.of());
        } else {
            super.buttonPressed(id);
        }
    }

    private void forget() {
        inquiry.cancel();
        result = Optional.empty();
        findings.show(List.of());
        setErrorMessage(null);
        setMessage("Batteries that were not measured hold what the plan predicts.");
        getButton(IDialogConstants.OK_ID).setEnabled(false);
        getButton(GIVE_UP_ID).setEnabled(false);
        getShell().setDefaultButton(getButton(REPLAN_ID));
    }

    private void replan(List<String> givenUp) {
        forget();
        try {
            // The text is rounded, so the timeline's own time holds until it is edited.
            boolean untouched = time.getText().equals(Durations.human(timeline));
            Situation predicted = Situation.at(untouched ? timeline : Durations.parse(time.getText()))
                    .withFailed(failedIds())
                    .withGivenUp(givenUp);
            Situation situation = spendReserve.getSelection() ? predicted.withReserveReleased() : predicted;
            Optional<Path> table = Optional.of(levels.getText().strip())
                    .filter(text -> !text.isEmpty())
                    .map(Path::of);
            // The old plan's own horizon and reserve carry over; those of the options would count twice.
            PlanOptions options =
                    document.options().withHorizon(Double.POSITIVE_INFINITY).withReserve(0);
            inquiry.ask("Replanning", monitor -> replan(situation, table, options, monitor), this::show, this::refuse);
        } catch (IllegalArgumentException e) {
            refuse(e.getMessage());
        }
    }

    private Answer<Replanning> replan(Situation situation, Optional<Path> table, PlanOptions options, Monitor monitor) {
        try {
            Importer.Measured measured = table.isPresent()
                    ? importer.readLevels(
                            Source.of(table.get(), Source.Content.SENSORS), shown.network(), OptionalDouble.empty())
                    : new Importer.Measured(Map.of(), List.of());
            Answer<Replanning> answer = analyst.replan(
                    shown.network(), shown.plan(), situation.withLevels(measured.joules()), options, monitor);
            if (table.isEmpty() || !(answer instanceof Answer.Found<Replanning> found)) {
                return answer;
            }
            Replanning rest = found.value();
            List<Explanation.Section> sections =
                    new ArrayList<>(rest.explanation().sections());
            sections.add(new Explanation.Section("How the table was read", measured.findings()));
            return new Answer.Found<>(new Replanning(
                    rest.network(),
                    rest.outcome(),
                    rest.expected(),
                    new Explanation(sections),
                    rest.lost(),
                    rest.doubts()));
        } catch (FileException e) {
            return new Answer.Missing<>(new Outcome.Refused(e.getMessage()));
        }
    }

    private void show(Replanning rest) {
        List<Explanation.Section> sections = new ArrayList<>(rest.explanation().sections());
        if (rest.outcome() instanceof Outcome.Planned) {
            result = Optional.of(rest);
            setMessage("The rest opens as a new network, with its batteries as they are then.");
            getButton(IDialogConstants.OK_ID).setEnabled(true);
            getShell().setDefaultButton(getButton(IDialogConstants.OK_ID));
        } else if (rest.outcome() instanceof Outcome.NoPlan none) {
            lost = rest.lost();
            getButton(GIVE_UP_ID).setEnabled(!lost.isEmpty());
            setErrorMessage(
                    lost.isEmpty()
                            ? "No plan exists for the rest."
                            : "No plan exists, unless you give up " + Words.named("target", lost) + ".");
            sections.add(new Explanation.Section("Why there is no plan", none.causes()));
        } else {
            refuse(rest.outcome().message());
        }
        if (!rest.doubts().isEmpty()) {
            sections.add(new Explanation.Section("Warnings", rest.doubts()));
        }
        findings.show(sections);
    }

    private void refuse(String reason) {
        setErrorMessage(reason);
    }

    private List<String> selectedSensors() {
        return document.selection().stream()
                .filter(Sensor.class::isInstance)
                .map(node -> ((Sensor) node).getId())
                .toList();
    }

    /** Ids may hold commas themselves, so the selection counts as it is until the text is edited. */
    private List<String> failedIds() {
        if (failed.getText().equals(String.join(", ", selectedSensors()))) {
            return selectedSensors();
        }
        return Stream.of(failed.getText().split(","))
                .map(String::strip)
                .filter(id -> !id.isEmpty())
                .toList();
    }

    private void browse() {
        FileDialog dialog = new FileDialog(getShell(), SWT.OPEN);
        dialog.setText("Measured Levels");
        Optional.ofNullable(dialog.open()).ifPresent(levels::setText);
    }
}
