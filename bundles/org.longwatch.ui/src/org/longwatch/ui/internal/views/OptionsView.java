package org.longwatch.ui.internal.views;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.longwatch.model.Durations;
import org.longwatch.planner.Method;
import org.longwatch.planner.PlanOptions;
import org.longwatch.text.Measure;
import org.longwatch.text.Numbers;
import org.longwatch.text.Quantities;
import org.longwatch.text.Words;
import org.longwatch.ui.core.NetworkDocument.Change;
import org.longwatch.ui.core.internal.document.Document;
import org.longwatch.ui.internal.widgets.WorkbenchServices;

/** How to plan: the method, the solver and the limits. */
public final class OptionsView extends NetworkView {

    private record Option(Text field, Function<PlanOptions, String> printer) {}

    private static final List<String> METHODS = List.of("Optimal", "As in the paper", "Greedy");

    private final List<Option> settings = new ArrayList<>();
    private Form form;
    private Combo method;
    private SolverChoice solver;
    private SessionBars lives;
    private boolean syncing;

    @Override
    protected void createContents(Composite parent) {
        form = new Form(parent);
        method = form.choice(
                "Method",
                "Optimal gives the longest life with a proof. The paper's steps give the same life in more sessions."
                        + " Greedy is a baseline to compare with.");
        method.setItems(METHODS.toArray(String[]::new));
        method.addListener(
                SWT.Selection,
                event -> change(options -> options.withMethod(Method.values()[method.getSelectionIndex()])));
        solver = new SolverChoice(
                form,
                new WorkbenchServices(getSite().getWorkbenchWindow()),
                id -> change(options -> options.withSolver(id)));
        setting(
                form.text("Horizon", "", "Plan for this long at most, such as 2y, and spare the batteries."),
                "none",
                options -> time(options.horizon()),
                (options, text) -> options.withHorizon(time(text)));
        setting(
                form.text("Time limit", "", "Stop after this long, such as 30s, with the best plan so far."),
                "none",
                options -> time(options.timeLimit()),
                (options, text) -> options.withTimeLimit(time(text)));
        setting(
                form.text("Gap", "%", "Stop as soon as the plan is proven to be this close to the best."),
                "0",
                options -> options.gap() > PlanOptions.DEFAULT.gap() ? percent(options.gap()) : "",
                (options, text) -> options.withGap(share("The gap", text)));
        setting(
                form.text("Reserve", "%", "Leave this much of every battery unused."),
                "0",
                options -> options.reserve() > 0 ? percent(options.reserve()) : "",
                (options, text) -> options.withReserve(share("The reserve", text)));
        setting(
                form.text("Rounds", "", "Repeat the schedule this often, so that the batteries fall together."),
                "1",
                options -> options.rounds() > 1 ? Integer.toString(options.rounds()) : "",
                (options, text) ->
                        options.withRounds(text.isEmpty() ? 1 : Quantities.whole("The number of rounds", text)));
        setting(
                form.text("Sessions", "", "Use this many sessions at most, so that the plan can be loaded."),
                "any",
                options -> options.sessions().isPresent()
                        ? Integer.toString(options.sessions().getAsInt())
                        : "",
                (options, text) -> options.withSessions(
                        text.isEmpty()
                                ? OptionalInt.empty()
                                : OptionalInt.of(Quantities.whole("The number of sessions", text))));
        lives = new SessionBars(form);
    }

    @Override
    void load(Document shown) {
        syncing = true;
        PlanOptions options = shown.options();
        method.select(options.method().ordinal());
        solver.show(options.solver());
        settings.forEach(setting -> setting.field().setText(setting.printer().apply(options)));
        syncing = false;
        lives.show(shown.appraisal().sessionLives());
    }

    @Override
    void follow(Document shown, Change change) {
        if (change == Change.OPTIONS && !syncing) {
            load(shown);
        } else if (change == Change.PLAN || change == Change.TRUST) {
            lives.show(shown.appraisal().sessionLives());
        }
    }

    private void setting(
            Text field,
            String prompt,
            Function<PlanOptions, String> printer,
            BiFunction<PlanOptions, String, PlanOptions> parser) {
        Consumer<String> complaint = form.complaint();
        field.setMessage(prompt);
        settings.add(new Option(field, printer));
        Runnable read = () -> {
            try {
                String text = field.getText().strip();
                // Read again, a rounded value would count as an edit.
                change(options -> text.equals(printer.apply(options)) ? options : parser.apply(options, text));
                complaint.accept("");
            } catch (IllegalArgumentException e) {
                complaint.accept(Words.sentence(e.getMessage()));
            }
        };
        field.addListener(SWT.DefaultSelection, event -> read.run());
        field.addListener(SWT.FocusOut, event -> read.run());
        field.addListener(SWT.Modify, event -> complaint.accept(""));
    }

    private void change(UnaryOperator<PlanOptions> change) {
        current().ifPresent(shown -> {
            PlanOptions changed = change.apply(shown.options());
            syncing = true;
            shown.planning().setOptions(changed);
            syncing = false;
        });
    }

    private static double share(String what, String text) {
        return text.isEmpty() ? 0 : Quantities.parse(what, Measure.SHARE, text.replaceFirst("%?$", "%"));
    }

    private static String percent(double share) {
        return Numbers.digits(100 * share, 9);
    }

    private static double time(String text) {
        return text.isEmpty() ? Double.POSITIVE_INFINITY : Durations.parse(text);
    }

    /** In words if they read back as the same time. */
    private static String time(double seconds) {
        if (!Double.isFinite(seconds)) {
            return "";
        }
        String human = Durations.human(seconds);
        return Durations.parse(human) == seconds ? human : Numbers.exact(seconds) + " s";
    }
}
