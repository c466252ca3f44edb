package org.longwatch.ui.insight.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.stream.Stream;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.longwatch.analysis.Advice.Suggestion;
import org.longwatch.analysis.Analyst;
import org.longwatch.analysis.Answer;
import org.longwatch.analysis.Diagnosis;
import org.longwatch.analysis.Mending;
import org.longwatch.model.Durations;
import org.longwatch.model.Explanation;
import org.longwatch.model.Finding;
import org.longwatch.model.Network;
import org.longwatch.model.Plan;
import org.longwatch.planner.Outcome;
import org.longwatch.planner.PlanOptions;
import org.longwatch.text.Words;
import org.longwatch.ui.ChangeList;
import org.longwatch.ui.DocumentView;
import org.longwatch.ui.ReadingPane;
import org.longwatch.ui.core.NetworkDocument;
import org.longwatch.ui.core.ShownPlan;

/** Why the network lasts as long as it does, what to change, and whether it meets a required life. */
public final class ExplainView extends DocumentView {

    static final String ID = "org.longwatch.ui.insight.explain";

    private static final String STALE = "Stale: explain again.";
    private static final String READY = "Click a line to see its nodes.";

    private final Map<NetworkDocument, Insight> insights = new WeakHashMap<>();
    private Optional<Insight> asking = Optional.empty();
    private Inquiry inquiry;
    private Button explain;
    private Action prices;
    private Text requiredLife;
    private CLabel status;
    private ReadingPane pane;
    private FindingsText opening;
    private ChangeList advice;
    private FindingsText details;

    @Override
    protected void createContents(Composite parent) {
        Composite page = Widgets.grid(parent, 1);
        Composite bar = new Composite(page, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(3)
                .extendedMargins(6, 6, 4, 0)
                .applyTo(bar);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
        explain = Widgets.button(bar, SWT.PUSH, "Explain", this::explainOrStop);
        GridDataFactory.fillDefaults()
                .hint(explain.computeSize(SWT.DEFAULT, SWT.DEFAULT).x, SWT.DEFAULT)
                .applyTo(explain);
        status = new CLabel(bar, SWT.NONE);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .span(2, 1)
                .hint(1, SWT.DEFAULT)
                .applyTo(status);

        requiredLife = Widgets.text(bar, "Required life", "such as 5 years");
        ((GridData) requiredLife.getLayoutData()).widthHint = 1;
        requiredLife.addListener(SWT.DefaultSelection, event -> check());
        Widgets.button(bar, SWT.PUSH, "Check", this::check);
        pane = new ReadingPane(page);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(pane);
        opening = new FindingsText(pane.body(), SWT.NONE, this::select);
        advice = new ChangeList(pane, this::select, offer -> apply(offer.change()));
        details = new FindingsText(pane.body(), SWT.NONE, this::select);
        prices = new Action("Colour by Price", IAction.AS_CHECK_BOX) {
            @Override
            public void run() {
                document().ifPresent(document -> document.showPrices(isChecked()));
            }
        };
        ResourceLocator.imageDescriptorFromBundle(getClass(), "icons/prices.svg")
                .ifPresent(prices::setImageDescriptor);
        getViewSite().getActionBars().getToolBarManager().add(prices);
        offerCopyAsText(this::asText);
        inquiry = new Inquiry(page, (task, done, total) -> say(task));
    }

    @Override
    protected void show(NetworkDocument shown) {
        inquiry.cancel();
        prices.setChecked(shown.showsPrices());
        Insight known = insights.getOrDefault(shown, Insight.none(shown));
        opening.show(known.opening());
        advice.show(Stream.concat(
                        known.mends().stream().map(mend -> new ChangeList.Offer(mend, "")),
                        known.suggestions().stream().map(one -> new ChangeList.Offer(one.change(), outcome(one))))
                .toList());
        details.show(known.details());
        pane.reflow();
        pane.setOrigin(0, 0);
        showFreshness(shown);
    }

    @Override
    protected void changed(NetworkDocument shown, NetworkDocument.Change change) {
        if (change == NetworkDocument.Change.LAYERS) {
            prices.setChecked(shown.showsPrices());
        } else if (change == NetworkDocument.Change.NETWORK || change == NetworkDocument.Change.PLAN) {
            if (asking.filter(question -> question.isAbout(shown)).isEmpty()) {
                inquiry.cancel();
            }
            // That there was no answer is not worth keeping in grey, and a new plan refutes it.
            Insight known = insights.get(shown);
            if (known != null && known.isEmpty() && (change == NetworkDocument.Change.PLAN || !known.isAbout(shown))) {
                insights.remove(shown);
                show(shown);
            } else if (!inquiry.busy()) {
                showFreshness(shown);
            }
        }
    }

    @Override
    protected void clear() {
        inquiry.cancel();
    }

    /** The editor makes the plan, so that it is made once and both show it. */
    void explain() {
        document().ifPresent(document -> {
            if (usablePlan(document).isPresent()) {
                explain(document);
                return;
            }
            Insight asked = Insight.none(document);
            say("Planning");
            document.whenPlanned(() -> {
                if (!status.isDisposed() && document().equals(Optional.of(document)) && asked.isAbout(document)) {
                    explain(document);
                }
            });
        });
    }

    private void explain(NetworkDocument document) {
        Analyst analyst = getSite().getService(Analyst.class);
        PlanOptions options = document.options();
        Insight before = current(document);
        Optional<Plan> plan = usablePlan(document);
        Network network = document.snapshot();
        asking = Optional.of(before);
        inquiry.<Insight>ask(
                "Explaining the network",
                monitor -> {
                    Answer<Diagnosis> answer = plan.isPresent()
                            ? analyst.explain(network, plan.get(), options, monitor)
                            : analyst.explain(network, options, monitor);
                    if (answer instanceof Answer.Found<Diagnosis> found) {
                        return new Answer.Found<>(before.with(found.value()));
                    }
                    Outcome reason = ((Answer.Missing<Diagnosis>) answer).reason();
                    return reason instanceof Outcome.NoPlan
                                    && analyst.mend(network, monitor) instanceof Answer.Found<Mending> mending
                                    && !mending.value().causes().isEmpty()
                            ? new Answer.Found<>(before.with(mending.value()))
                            : new Answer.Missing<>(reason);
                },
                insight -> {
                    document.showPrices(insight.diagnosis().isPresent());
                    learn(document, insight);
                },
                this::showNoAnswer);
        say("Starting");
    }

    private static Optional<Plan> usablePlan(NetworkDocument document) {
        return document.plan()
                .map(ShownPlan::plan)
                .filter(shown -> !document.stale()
                        && shown.getReserve() == document.options().reserve());
    }

    /** After an undo the answers hold again, so one piece of advice after another can be tried. */
    private void showFreshness(NetworkDocument shown) {
        Insight known = insights.getOrDefault(shown, Insight.none(shown));
        boolean fresh = known.isAbout(shown);
        opening.setStale(!fresh);
        details.setStale(!fresh);
        advice.setApplicable(fresh);
        say(known.isEmpty() ? "What limits the life?" : fresh ? READY : STALE);
    }

    private void explainOrStop() {
        if (inquiry.busy()) {
            inquiry.cancel();
            say("Stopped.");
        } else {
            explain();
        }
    }

    private void check() {
        double life;
        try {
            life = Durations.parse(requiredLife.getText());
        } catch (IllegalArgumentException e) {
            say("Required life: " + e.getMessage());
            return;
        }
        document().ifPresent(document -> {
            Analyst analyst = getSite().getService(Analyst.class);
            PlanOptions options = document.options();
            Insight before = current(document);
            Network network = document.snapshot();
            asking = Optional.of(before);
            inquiry.ask(
                    "Checking the required life",
                    monitor -> analyst.require(network, life, options, monitor),
                    requirement -> learn(document, before.with(requirement)),
                    this::showNoAnswer);
            say("Starting");
        });
    }

    /** What is known of the network as it is now. */
    private Insight current(NetworkDocument document) {
        Insight known = insights.get(document);
        return known != null && known.isAbout(document) ? known : Insight.none(document);
    }

    private void learn(NetworkDocument document, Insight insight) {
        insights.put(document, insight);
        show(document);
    }

    private void showNoAnswer(String reason) {
        document().ifPresent(document -> learn(document, current(document).without(reason)));
    }

    private static String outcome(Suggestion suggestion) {
        return Double.isFinite(suggestion.lifetime())
                ? "Lasts " + Durations.human(suggestion.lifetime()) + " (" + suggestion.describeGain() + ")"
                : Words.capital(suggestion.describeGain());
    }

    private Stream<List<String>> asText() {
        return document().map(insights::get).stream()
                .flatMap(known -> Stream.of(
                                lines(known.opening()),
                                known.suggestions().stream()
                                        .map(one -> Words.sentence(
                                                        one.change().describe().text()) + " " + outcome(one)),
                                lines(known.details()))
                        .flatMap(part -> part))
                .map(List::of);
    }

    private static Stream<String> lines(List<Explanation.Section> sections) {
        return sections.stream()
                .flatMap(section -> Stream.concat(
                        Stream.of(section.title()), section.findings().stream().map(Finding::text)));
    }

    private void select(Finding finding) {
        document().ifPresent(document -> document.select(finding.sensors(), finding.targets()));
    }

    private void say(String words) {
        status.setText(Widgets.literal(words));
        status.setToolTipText(Widgets.literal(words));
        explain.setText(inquiry.busy() ? "Stop" : "Explain");
    }
}
