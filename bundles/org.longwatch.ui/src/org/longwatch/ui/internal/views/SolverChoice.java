package org.longwatch.ui.internal.views;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.ui.PlatformUI;
import org.longwatch.analysis.Monitor;
import org.longwatch.lp.LpSolver;
import org.longwatch.planner.Planner;
import org.longwatch.text.Words;
import org.longwatch.ui.core.LatestJob;
import org.longwatch.ui.core.internal.document.UiThread;
import org.longwatch.ui.internal.widgets.WorkbenchServices;
import org.longwatch.ui.map.DisplayThread;
import org.osgi.framework.AllServiceListener;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;

/** The list of solvers, which follows their bundles as they come and go. */
final class SolverChoice {

    private record Entry(String id, String label, String trouble) {}

    private final Combo combo;
    private final Consumer<String> complaint;
    private final WorkbenchServices services;
    private final UiThread thread;
    private final Runnable survey = this::survey;
    private List<Entry> registered = List.of(new Entry("", "Default", ""));
    private List<Entry> entries = registered;
    private final LatestJob surveying;
    private String chosen = "";

    SolverChoice(Form form, WorkbenchServices services, Consumer<String> onChoice) {
        this.services = services;
        combo = form.choice("Solver", "The backend that solves the linear program.");
        complaint = form.complaint();
        thread = new DisplayThread(combo.getDisplay());
        surveying = DisplayThread.jobOf(combo, Monitor.SILENT);
        combo.addListener(SWT.Selection, event -> {
            chosen = entries.get(combo.getSelectionIndex()).id();
            onChoice.accept(chosen);
            fill();
        });
        BundleContext context = FrameworkUtil.getBundle(PlatformUI.class).getBundleContext();
        // The planner hears of a solver in the same event, so it is asked a moment later.
        AllServiceListener listener = event -> thread.later(() -> thread.after(100, survey));
        try {
            context.addServiceListener(listener, "(objectClass=" + LpSolver.class.getName() + ")");
        } catch (InvalidSyntaxException e) {
            throw new IllegalStateException(e);
        }
        combo.addDisposeListener(event -> context.removeServiceListener(listener));
        thread.after(0, survey);
    }

    void show(Optional<String> id) {
        chosen = id.orElse("");
        fill();
    }

    /** In the background, because asking whether a solver can run may load a library or start a program. */
    private void survey() {
        if (combo.isDisposed() || current().isEmpty()) {
            return;
        }
        Planner planner = current().get();
        surveying.start(
                "Looking for solvers",
                LatestJob.Showing.HIDDEN,
                monitor -> entriesOf(planner.solvers()),
                found -> {
                    registered = found;
                    fill();
                },
                reason -> complaint.accept(reason.message()));
    }

    private Optional<Planner> current() {
        return Optional.ofNullable(services.locator().getService(Planner.class));
    }

    private static List<Entry> entriesOf(List<LpSolver> solvers) {
        List<Entry> found = new ArrayList<>();
        for (LpSolver solver : solvers) {
            String trouble = solver.whyUnavailable().orElse("");
            found.add(new Entry(solver.id(), solver.id() + (trouble.isEmpty() ? "" : " (unavailable)"), trouble));
        }
        found.add(
                0,
                found.stream()
                        .filter(entry -> entry.trouble().isEmpty())
                        .findFirst()
                        .map(first -> new Entry("", "Default: " + first.id(), ""))
                        .orElse(new Entry("", "Default", "No solver can run here.")));
        return found;
    }

    private void fill() {
        entries = new ArrayList<>(registered);
        if (entries.stream().noneMatch(entry -> entry.id().equals(chosen))) {
            entries.add(new Entry(chosen, chosen + " (gone)", "Its bundle has stopped."));
        }
        int index = entries.stream().map(Entry::id).toList().indexOf(chosen);
        String[] labels = entries.stream().map(Entry::label).toArray(String[]::new);
        if (!Arrays.equals(labels, combo.getItems())) {
            combo.setItems(labels);
        }
        combo.select(index);
        complaint.accept(Words.sentence(entries.get(index).trouble()));
    }
}
