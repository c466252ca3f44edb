package org.longwatch.ui.internal.views;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;
import org.eclipse.swt.widgets.Text;
import org.longwatch.design.Designer;
import org.longwatch.design.Proposal;
import org.longwatch.design.Request;
import org.longwatch.model.Design;
import org.longwatch.model.Durations;
import org.longwatch.model.LongwatchFactory;
import org.longwatch.model.Network;
import org.longwatch.model.Survival;
import org.longwatch.model.internal.changes.Parts;
import org.longwatch.model.internal.changes.Purchases;
import org.longwatch.model.internal.settings.Setting;
import org.longwatch.planner.Outcome;
import org.longwatch.planner.RefusedException;
import org.longwatch.text.Numbers;
import org.longwatch.text.Period;
import org.longwatch.text.Words;
import org.longwatch.ui.core.NetworkDocument.Change;
import org.longwatch.ui.core.internal.document.Document;
import org.longwatch.ui.core.internal.document.DocumentDesigner;
import org.longwatch.ui.core.internal.edit.DesignEdits;
import org.longwatch.ui.internal.widgets.WorkbenchServices;
import org.longwatch.ui.map.internal.charts.CostChart;

/** Asks what to buy: the request above, and under it the price list, the proposal, and cost against life. */
public final class DesignView extends NetworkView {

    static final String ID = "org.longwatch.ui.views.design";

    private static final List<String> LOSSES = List.of("nothing", "losing any one sensor", "losing any one node");

    private Text life;
    private Text budget;
    private Combo survive;
    private Text grid;
    private Button design;
    private Button compare;
    private ProgressBar bar;
    private Label status;
    private CTabFolder tabs;
    private PricesPane prices;
    private ProposalPane proposal;
    private CostChart chart;
    private Label chartNote;
    private List<Object> stated = List.of();
    private Optional<CTabItem> awaited = Optional.empty();

    @Override
    protected void createContents(Composite parent) {
        Composite page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .margins(8, 6)
                .spacing(8, 3)
                .applyTo(page);
        life = field(page, "Life", "such as 5 years");
        budget = field(page, "Or budget", "for the longest life");
        life.addListener(SWT.Modify, event -> yieldTo(life, budget));
        budget.addListener(SWT.Modify, event -> yieldTo(budget, life));
        new Label(page, SWT.NONE).setText("Survive");
        survive = new Combo(page, SWT.READ_ONLY);
        survive.setItems(LOSSES.toArray(String[]::new));
        survive.setToolTipText(Setting.SURVIVE.help());
        GridDataFactory.fillDefaults().hint(40, SWT.DEFAULT).applyTo(survive);
        grid = field(page, "Grid of places", "such as 4 m");
        grid.setToolTipText("Adds places so far apart to those on the map. Without any, they are made.");
        Composite buttons = Buttons.row(page);
        design = Buttons.add(buttons, "Design", () -> startOrStop(false));
        compare = Buttons.add(buttons, "Cost against Life", () -> startOrStop(true));
        GridDataFactory wide =
                GridDataFactory.fillDefaults().span(2, 1).grab(true, false).hint(40, SWT.DEFAULT);
        wide.applyTo(buttons);
        bar = new ProgressBar(page, SWT.INDETERMINATE);
        wide.applyTo(bar);
        status = new Label(page, SWT.WRAP);
        wide.applyTo(status);
        tabs = new CTabFolder(page, SWT.BORDER);
        wide.copy().grab(true, true).hint(40, 100).applyTo(tabs);
        prices = new PricesPane(tabs, getViewSite(), this::current);
        proposal = new ProposalPane(
                tabs,
                this::current,
                () -> getSite().getPage().activate(getSite().getPage().getActiveEditor()));
        tab("Prices", prices.control());
        tab("Proposal", proposal.control());
        tab("Chart", createChart());
        tabs.setSelection(0);
        offerCopyAsText(proposal::asText);
    }

    @Override
    public void setFocus() {
        if (current().isEmpty() || !life.setFocus()) {
            super.setFocus();
        }
    }

    @Override
    void load(Document shown) {
        stated = List.of();
        awaited = Optional.empty();
        tabs.setSelection(shown.designing().proposal().isPresent() ? 1 : 0);
        follow(shown, Change.NETWORK);
    }

    @Override
    void follow(Document shown, Change change) {
        if (change == Change.NETWORK && !shown.history().isTrying()) {
            showRequest(shown.network());
            prices.show(shown);
            showResult(shown);
        } else if (change == Change.DESIGN) {
            showResult(shown);
        }
    }

    private Control createChart() {
        Composite pane = new Composite(tabs, SWT.NONE);
        GridLayoutFactory.fillDefaults().margins(4, 4).applyTo(pane);
        chart = new CostChart(
                pane, quote -> current().ifPresent(shown -> shown.designing().show(quote.proposal())));
        GridDataFactory.fillDefaults().grab(true, true).applyTo(chart);
        chartNote = new Label(pane, SWT.WRAP);
        GridDataFactory.fillDefaults().hint(40, SWT.DEFAULT).applyTo(chartNote);
        return pane;
    }

    /** What is being typed stays, unless the network now asks for something else. */
    private void showRequest(Network network) {
        Design asked = Optional.ofNullable(network.getDesign()).orElseGet(LongwatchFactory.eINSTANCE::createDesign);
        List<Object> now = List.of(asked.getLife(), asked.getSurvive());
        if (!now.equals(stated)) {
            stated = now;
            if (budget.getText().isBlank()) {
                life.setText(asked.isSetLife() ? inFull(asked.getLife()) : "");
            }
            survive.select(asked.getSurvive().getValue());
        }
    }

    private static String inFull(double seconds) {
        Period unit = Period.fitting(seconds);
        return Numbers.tidy(seconds / unit.seconds()) + " "
                + (seconds == unit.seconds() ? unit.singular() : unit.plural());
    }

    private void showResult(Document shown) {
        DocumentDesigner designing = shown.designing();
        Optional<String> progress = designing.progress();
        design.setText(progress.isPresent() ? "Stop" : "Design");
        compare.setEnabled(progress.isEmpty());
        bar.setVisible(progress.isPresent());
        say(progress.or(() -> designing
                        .setback()
                        .map(reason -> reason instanceof Outcome.NoPlan ? "No design exists." : "There is no design."))
                .orElseGet(() -> summary(shown)));
        proposal.show(shown);
        chart.show(designing.quotes(), designing.proposal());
        chartNote.setText(
                designing.quotes().isEmpty()
                        ? "Cost against Life prices some lives around the one above."
                        : "Click a point to see its design. "
                                + "A pale bar reaches down to the lower bound; × is out of reach, and ? unsettled.");
        chartNote.requestLayout();
        if (progress.isEmpty()) {
            awaited.ifPresent(tab -> tabs.setSelection(designing.setback().isPresent() ? tabs.getItem(1) : tab));
            awaited = Optional.empty();
        }
    }

    private static String summary(Document shown) {
        DocumentDesigner designing = shown.designing();
        if (designing.proposal().isEmpty()) {
            return Parts.priceList(shown.network()).isEmpty()
                    ? "Add the parts that may be bought, or import a price list."
                    : "";
        }
        Proposal found = designing.proposal().get();
        if (!designing.isFresh()) {
            return designing.pending().isEmpty() && !found.items().isEmpty()
                    ? "It is in the network. Undo takes it back."
                    : "The network has changed. Design again.";
        }
        double whole = Purchases.of(found.network()).cost();
        return "Costs " + Numbers.money(found.cost()) + (found.lowerBound() >= found.cost() ? ", proven cheapest" : "")
                + (whole == found.cost() ? "" : "; " + Numbers.money(whole) + " with what is there") + ". "
                + (Double.isFinite(found.lifetime())
                        ? "Lasts " + Durations.human(found.lifetime()) + "."
                        : "Nothing runs out.");
    }

    private void startOrStop(boolean forManyLives) {
        Document shown = current().orElseThrow();
        DocumentDesigner designing = shown.designing();
        if (designing.progress().isPresent()) {
            designing.stop();
            return;
        }
        try {
            OptionalDouble seconds = read(life, "the life", Setting.LIFE);
            OptionalDouble money = read(budget, "the budget", Setting.PART_COST);
            OptionalDouble spacing = read(grid, "the spacing", Setting.EVERY);
            if (seconds.isEmpty() && (forManyLives || money.isEmpty())) {
                throw new IllegalArgumentException(
                        forManyLives ? "give a life, around which others are priced" : "give a life or a budget");
            }
            shown.execute(DesignEdits.ask(seconds, Survival.get(survive.getSelectionIndex())));
            Request request = spacing.isPresent()
                    ? designing.request(money).withGrid(spacing.getAsDouble())
                    : designing.request(money);
            Designer designer = new WorkbenchServices(getSite()).designer();
            if (forManyLives) {
                designing.compare(designer, request, seconds.getAsDouble());
            } else {
                designing.design(designer, request);
            }
            awaited = Optional.of(tabs.getItem(forManyLives ? 2 : 1));
        } catch (IllegalArgumentException | RefusedException e) {
            say(Words.sentence(e.getMessage()));
        }
    }

    private static OptionalDouble read(Text field, String subject, Setting as) {
        return field.getText().isBlank()
                ? OptionalDouble.empty()
                : OptionalDouble.of((Double) as.parse(subject, field.getText(), OptionalDouble.empty()));
    }

    private void say(String words) {
        String text = LegacyActionTools.escapeMnemonics(words);
        if (!text.equals(status.getText())) {
            status.setText(text);
            status.requestLayout();
        }
    }

    private void tab(String title, Control contents) {
        CTabItem item = new CTabItem(tabs, SWT.NONE);
        item.setText(title);
        item.setControl(contents);
    }

    private Text field(Composite page, String label, String hint) {
        new Label(page, SWT.NONE).setText(label);
        Text text = new Text(page, SWT.BORDER);
        text.setMessage(hint);
        text.addListener(SWT.DefaultSelection, event -> startOrStop(false));
        GridDataFactory.fillDefaults().grab(true, false).hint(40, SWT.DEFAULT).applyTo(text);
        return text;
    }

    private static void yieldTo(Text typed, Text other) {
        if (!typed.getText().isBlank() && !other.getText().isEmpty()) {
            other.setText("");
        }
    }
}
