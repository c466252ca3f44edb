package org.longwatch.ui.insight.internal;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;
import org.eclipse.swt.widgets.Shell;
import org.longwatch.analysis.Answer;
import org.longwatch.analysis.Monitor;
import org.longwatch.analysis.Results;
import org.longwatch.analysis.Results.Measure;
import org.longwatch.analysis.Results.Run;
import org.longwatch.analysis.Sweep;
import org.longwatch.analysis.Sweeper;
import org.longwatch.io.AtomicFile;
import org.longwatch.io.FileException;
import org.longwatch.planner.Outcome;
import org.longwatch.planner.RefusedException;
import org.longwatch.ui.core.NetworkDocument;

/**
 * A sweep and its chart, in a window that stays open beside the editor. The runs go to a temporary table, so a sweep
 * that was stopped, or is given more values or seeds, goes on from there.
 */
final class SweepDialog extends Dialog {

    private static final int RUN_ID = IDialogConstants.CLIENT_ID;
    private static final int SAVE_TABLE_ID = RUN_ID + 1;
    private static final int SAVE_CHART_ID = RUN_ID + 2;

    private final Optional<NetworkDocument> document;
    private final Sweeper sweeper;
    private final Map<List<Object>, Path> tables = new HashMap<>();
    private SweepForm form;
    private Combo measure;
    private ChartCanvas chart;
    private ProgressBar bar;
    private Label status;
    private Inquiry inquiry;
    private Optional<Finished> finished = Optional.empty();

    private record Finished(Results results, Path table, Map<Measure, String> charts) {}

    SweepDialog(Shell parent, Optional<NetworkDocument> document, Sweeper sweeper) {
        super(parent);
        this.document = document;
        this.sweeper = sweeper;
        setShellStyle(SWT.SHELL_TRIM);
        setBlockOnOpen(false);
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        getShell().setText("Sweep");
        Composite area = (Composite) super.createDialogArea(parent);
        ((GridLayout) area.getLayout()).numColumns = 2;
        Composite fields = Widgets.grid(area, 2);
        GridDataFactory.fillDefaults().hint(380, SWT.DEFAULT).applyTo(fields);
        form = new SweepForm(fields, document);
        measure = Widgets.combo(
                fields, "Show", Stream.of(Measure.values()).map(Measure::id).toList());
        measure.addListener(SWT.Selection, event -> chart.show(svg()));
        chart = new ChartCanvas(area);
        bar = new ProgressBar(area, SWT.NONE);
        GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).applyTo(bar);
        status = new Label(area, SWT.WRAP);
        GridDataFactory.fillDefaults().hint(1, convertHeightInCharsToPixels(2)).applyTo(status);
        inquiry = new Inquiry(area, (task, done, total) -> {
            bar.setMaximum(Math.max(1, total));
            bar.setSelection(done);
            say(task);
        });
        area.addDisposeListener(event -> tables.values().stream()
                .map(Path::toFile)
                .filter(file -> !file.delete())
                .forEach(File::deleteOnExit));
        return area;
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, RUN_ID, "Run", true);
        createButton(parent, SAVE_TABLE_ID, "Save Table...", false);
        createButton(parent, SAVE_CHART_ID, "Save Chart...", false);
        createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CLOSE_LABEL, false);
        say("Choose what to vary, then Run.");
    }

    @Override
    protected void buttonPressed(int id) {
        switch (id) {
            case RUN_ID -> runOrStop();
            case SAVE_TABLE_ID ->
                save("sweep.csv", out -> Files.copy(finished.orElseThrow().table(), out));
            case SAVE_CHART_ID -> save("sweep.svg", out -> out.write(svg().getBytes(StandardCharsets.UTF_8)));
            default -> super.buttonPressed(id);
        }
    }

    private void runOrStop() {
        if (inquiry.busy()) {
            inquiry.cancel();
            say("Stopped. Run goes on from here.");
            return;
        }
        try {
            Sweep sweep = form.sweep();
            if (!tables.containsKey(form.study())) {
                Path fresh = Files.createTempFile("longwatch-sweep", ".csv");
                tables.put(form.study(), fresh);
            }
            Path table = tables.get(form.study());
            inquiry.ask("Sweeping", monitor -> run(sweep, table, monitor), this::show, this::say);
            say("Starting");
        } catch (IllegalArgumentException | IOException e) {
            say("Cannot start: " + e.getMessage() + ".");
        }
    }

    private Answer<Finished> run(Sweep sweep, Path table, Monitor monitor) {
        Answer<Results> answer = sweeper.run(sweep, table, monitor);
        if (answer instanceof Answer.Found<Results> found) {
            try {
                Map<Measure, String> charts = Stream.of(Measure.values())
                        .collect(Collectors.toMap(one -> one, one -> sweeper.chart(found.value(), one)));
                return new Answer.Found<>(new Finished(found.value(), table, charts));
            } catch (RefusedException e) {
                return new Answer.Missing<>(new Outcome.Refused(e.getMessage()));
            }
        }
        return new Answer.Missing<>(((Answer.Missing<Results>) answer).reason());
    }

    private void show(Finished done) {
        finished = Optional.of(done);
        chart.show(svg());
        List<Run> runs = done.results().runs();
        List<Run> unplanned = runs.stream()
                .filter(run -> run.status() != Results.Status.PLANNED)
                .toList();
        say((runs.size() - unplanned.size()) + " of " + runs.size() + " runs gave a plan."
                + (unplanned.isEmpty()
                        ? ""
                        : " The first without one: " + unplanned.get(0).message())
                + done.results().warnings().stream()
                        .map(warning -> " " + warning.text())
                        .collect(Collectors.joining()));
    }

    private String svg() {
        return finished.map(done -> done.charts().get(Measure.values()[measure.getSelectionIndex()]))
                .orElse("");
    }

    private void save(String name, AtomicFile.Content content) {
        FileDialog dialog = new FileDialog(getShell(), SWT.SAVE);
        dialog.setFileName(name);
        dialog.setOverwrite(true);
        String chosen = dialog.open();
        try {
            if (chosen != null) {
                AtomicFile.write(Path.of(chosen), content);
                say("Wrote " + chosen);
            }
        } catch (FileException e) {
            MessageDialog.openError(getShell(), "Cannot Save", e.getMessage());
        }
    }

    private void say(String words) {
        status.setText(Widgets.literal(words));
        bar.setVisible(inquiry.busy());
        getButton(RUN_ID).setText(inquiry.busy() ? "Stop" : "Run");
        getButton(SAVE_TABLE_ID).setEnabled(finished.isPresent() && !inquiry.busy());
        getButton(SAVE_CHART_ID).setEnabled(finished.isPresent());
    }
}
