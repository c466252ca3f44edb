package org.longwatch.ui.insight.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.longwatch.analysis.Analyst;
import org.longwatch.analysis.Caution;
import org.longwatch.analysis.Monitor;
import org.longwatch.model.Explanation;
import org.longwatch.model.Finding;
import org.longwatch.model.Network;
import org.longwatch.model.internal.settings.Setting;
import org.longwatch.model.internal.words.StackWords;
import org.longwatch.model.internal.words.TrustWords;
import org.longwatch.planner.PlanOptions;
import org.longwatch.text.Measure;
import org.longwatch.text.Numbers;
import org.longwatch.text.Quantities;
import org.longwatch.text.Words;
import org.longwatch.ui.DocumentView;
import org.longwatch.ui.core.NetworkDocument;
import org.longwatch.ui.core.Remedies;
import org.longwatch.ui.core.ShownPlan;

/** How far the plan of the active editor can be trusted, and on request the life of a worse site. */
public final class TrustView extends DocumentView {
    private static final String ASK = "Cautious Life";

    private Inquiry inquiry;
    private FindingsText findings;
    private Text loss;
    private Text capacity;
    private Button ask;
    private Optional<Finding> cautious = Optional.empty();

    @Override
    protected void createContents(Composite parent) {
        Composite page = Widgets.grid(parent, 1);
        Composite bar = new Composite(page, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(5)
                .extendedMargins(6, 6, 4, 0)
                .applyTo(bar);
        ask = Widgets.button(bar, SWT.PUSH, ASK, this::askOrStop);
        GridDataFactory.swtDefaults()
                .hint(ask.computeSize(SWT.DEFAULT, SWT.DEFAULT).x, SWT.DEFAULT)
                .applyTo(ask);
        loss = figure(bar, "with more loss", Setting.LOSS.describe(Caution.USUAL.extraLoss()));
        capacity = figure(bar, "and cells that give", Numbers.percent(Caution.USUAL.capacity()));
        Composite text = new Composite(page, SWT.NONE);
        text.setLayout(new FillLayout());
        GridDataFactory.fillDefaults().grab(true, true).applyTo(text);
        findings = new FindingsText(
                text,
                SWT.V_SCROLL,
                finding -> document().ifPresent(shown -> shown.select(finding.sensors(), finding.targets())));
        inquiry = new Inquiry(page, Monitor.SILENT);
    }

    @Override
    protected void show(NetworkDocument shown) {
        inquiry.cancel();
        cautious = Optional.empty();
        draw(shown);
    }

    @Override
    protected void changed(NetworkDocument shown, NetworkDocument.Change change) {
        if (change == NetworkDocument.Change.PLAN
                || change == NetworkDocument.Change.OPTIONS
                || change == NetworkDocument.Change.NETWORK) {
            show(shown);
        } else if (change == NetworkDocument.Change.TRUST) {
            draw(shown);
        }
    }

    @Override
    protected void clear() {
        inquiry.cancel();
    }

    private Text figure(Composite bar, String label, String usual) {
        Text text = Widgets.text(bar, label, "");
        text.setText(usual);
        GridDataFactory.swtDefaults().hint(60, SWT.DEFAULT).applyTo(text);
        text.addListener(SWT.DefaultSelection, event -> askOrStop());
        return text;
    }

    private void draw(NetworkDocument shown) {
        Optional<ShownPlan> plan = shown.plan().filter(any -> !shown.stale());
        if (plan.isEmpty()) {
            showHint(
                    shown.stale()
                            ? "The network has changed. Plan again to see how far the plan can be trusted."
                            : "Plan, to see how far the plan can be trusted.");
            return;
        }
        List<Finding> lines = new ArrayList<>(cautious.stream().toList());
        lines.addAll(shown.trust());
        List<Explanation.Section> sections = new ArrayList<>(List.of(new Explanation.Section(
                TrustWords.TITLE,
                lines.stream()
                        .map(line -> line.worded(
                                (line.kind() == Finding.Kind.WARNING ? "Warning: " : "") + Remedies.explain(line)))
                        .toList())));
        List<List<String>> star =
                StackWords.star(plan.get().network(), plan.get().replay());
        if (!star.isEmpty()) {
            sections.add(new Explanation.Section(
                    StackWords.STAR,
                    star.stream().skip(1).map(row -> link(star.get(0), row)).toList()));
        }
        findings.show(sections);
        loss.setEnabled(plan.get().network().getRadio() != null);
        ask.setText(inquiry.busy() ? "Stop" : ASK);
        showContents();
    }

    private static Finding link(List<String> headings, List<String> row) {
        return Finding.of(
                Words.sentence(IntStream.range(0, row.size())
                        .mapToObj(column -> headings.get(column) + " " + row.get(column))
                        .collect(Collectors.joining(", "))),
                List.of(row.get(0)));
    }

    private void askOrStop() {
        NetworkDocument shown = document().orElseThrow();
        if (inquiry.busy()) {
            show(shown);
            return;
        }
        Consumer<Finding> answer = finding -> {
            cautious = Optional.of(finding);
            draw(shown);
        };
        try {
            Caution caution = new Caution(
                    Quantities.parse("The loss", Measure.DECIBELS, loss.getText()),
                    Quantities.parse(
                            "The share",
                            Measure.SHARE,
                            capacity.getText().strip().replaceFirst("(?<=\\d)$", "%")));
            Analyst analyst = getSite().getService(Analyst.class);
            Network network = shown.snapshot();
            PlanOptions options = shown.options();
            inquiry.ask(
                    "Planning with caution",
                    monitor -> analyst.cautiousLife(network, caution, options, monitor),
                    life -> answer.accept(life.finding()),
                    reason -> answer.accept(Finding.of(reason)));
            answer.accept(Finding.of("Planning the worse site…"));
        } catch (IllegalArgumentException e) {
            answer.accept(Finding.of(e.getMessage()));
        }
    }
}
