package org.longwatch.ui.internal.views;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.PixelConverter;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.longwatch.model.Coverage;
import org.longwatch.model.Link;
import org.longwatch.model.Network;
import org.longwatch.model.internal.settings.Setting;
import org.longwatch.text.Numbers;
import org.longwatch.ui.TableText;
import org.longwatch.ui.core.NetworkDocument.Change;
import org.longwatch.ui.core.internal.document.Checks;
import org.longwatch.ui.core.internal.document.Document;
import org.longwatch.ui.core.internal.document.Pages;
import org.longwatch.ui.core.internal.edit.Property;
import org.longwatch.ui.core.internal.gesture.Pairing;
import org.longwatch.ui.map.internal.canvas.Dialogs;

/** The listed links and coverage as a virtual table, which is edited in place. */
public final class SurveyView extends PagedView<EObject> {
    private static final int FROM = 1;
    private static final int TO = 2;
    private static final List<Property> FIGURES = Stream.of(Setting.DELIVERY, Setting.RSSI, Setting.COST)
            .map(Property::of)
            .toList();

    private final Runnable reload =
            () -> current().filter(any -> !this.table.isDisposed()).ifPresent(this::load);
    private final FilterField filter = new FilterField(reload);
    private final Pages<EObject> rows = new Pages<>();
    private Table table;
    private CellField field;
    private Text from;
    private Text to;
    private Label remark;
    private boolean selecting;

    @Override
    protected void createContents(Composite parent) {
        Composite page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(page);
        Composite bar = new Composite(page, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(7)
                .extendedMargins(6, 6, 4, 0)
                .applyTo(bar);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
        from = idField(bar, "From");
        to = idField(bar, "To");
        WidgetFactory.button(SWT.PUSH)
                .text("Add Link")
                .onSelect(event -> add(false))
                .create(bar);
        WidgetFactory.button(SWT.PUSH)
                .text("Add Coverage")
                .onSelect(event -> add(true))
                .create(bar);
        remark = new Label(bar, SWT.WRAP);
        GridDataFactory.swtDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(1, SWT.DEFAULT)
                .applyTo(remark);
        table = new Table(page, SWT.VIRTUAL | SWT.FULL_SELECTION | SWT.MULTI);
        table.setHeaderVisible(true);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(table);
        for (String title : List.of("Kind", "From", "To", "", "", "", "Tries that succeed")) {
            TableColumn column = new TableColumn(table, SWT.LEFT);
            column.setText(title);
            column.setWidth(new PixelConverter(table).convertWidthInCharsToPixels(15));
        }
        field = new CellField(table, message -> say(message.orElse("")));
        page(table, field, rows, (item, pair) -> item.setText(cells(pair).toArray(String[]::new)));
        table.addListener(SWT.Selection, event -> {
            selecting = true;
            current()
                    .ifPresent(shown -> shown.reveal(selectedRows()
                            .filter(pair -> pair.eContainer() != null)
                            .toList()));
            selecting = false;
        });
        table.addListener(SWT.MouseDoubleClick, this::editAt);
        filter.addTo(getViewSite().getActionBars());
        offerCopyAsText(() -> asText(rows.rows().stream()));
        TableText.offerSelection(table, () -> asText(selectedRows()));
    }

    @Override
    boolean editsSelection() {
        return true;
    }

    @Override
    void load(Document shown) {
        Network network = shown.network();
        field.close();
        rows.setRows(Stream.<EObject>concat(network.getLinks().stream(), network.getCoverage().stream())
                .filter(filter.search()::matches)
                .toList());
        for (int i = 0; i < FIGURES.size(); i++) {
            table.getColumn(TO + 1 + i).setText(FIGURES.get(i).title(network));
        }
        showPage(shown);
        say(
                rows.rows().isEmpty() && filter.search().words().isEmpty()
                        ? "None are listed: ranges and walls give them."
                        : "");
        showSelection(shown, false);
    }

    @Override
    void follow(Document shown, Change change) {
        if (change == Change.NETWORK && !shown.history().isTrying()) {
            table.getDisplay().timerExec(0, reload);
        } else if (change == Change.CHECKS) {
            table.clearAll();
        } else if (change == Change.SELECTION && !selecting) {
            showSelection(shown, true);
        }
    }

    @Override
    protected void clear() {
        field.close();
        rows.setRows(List.of());
        table.setItemCount(0);
        setPartName("Survey");
    }

    @Override
    String title(Document shown) {
        return "Survey"
                + rows.extent(shown.network().getLinks().size()
                        + shown.network().getCoverage().size());
    }

    @Override
    void showSelection(Document shown, boolean reveal) {
        table.setSelection(indicesOfSelection(shown, reveal));
    }

    private List<String> cells(EObject pair) {
        List<String> cells =
                new ArrayList<>(List.of(pair instanceof Link ? "Link" : "Coverage", end(pair, FROM), end(pair, TO)));
        if (pair instanceof Link link) {
            FIGURES.forEach(figure -> cells.add(figure.isOwn(link) ? figure.text(link) : ""));
            current().ifPresent(shown -> cells.add(quality(shown.checks(), link)));
        }
        return cells;
    }

    private Stream<List<String>> asText(Stream<EObject> pairs) {
        return Stream.concat(
                Stream.of(
                        Stream.of(table.getColumns()).map(TableColumn::getText).toList()),
                pairs.map(this::cells));
    }

    private static String quality(Checks checks, Link link) {
        int sender = checks.scene().radioNumber(link.getFrom());
        return checks.connectivity()
                .filter(any -> sender >= 0 && sender < checks.scene().sensors())
                .map(connectivity -> connectivity.qualitiesFrom(sender).stream()
                        .filter(quality -> quality.to().equals(link.getTo()))
                        .findAny()
                        .map(quality -> Numbers.percent(quality.delivery(), 1)
                                + quality.power().stream()
                                        .mapToObj(power -> " at " + Setting.LEVEL_POWER.describe(power))
                                        .findAny()
                                        .orElse(""))
                        .orElse("cannot be used"))
                .orElse("");
    }

    private static String end(EObject pair, int column) {
        return Objects.toString(
                pair instanceof Link link
                        ? column == FROM ? link.getFrom() : link.getTo()
                        : column == FROM ? ((Coverage) pair).getSensor() : ((Coverage) pair).getTarget(),
                "");
    }

    private void editAt(Event click) {
        TableItem item = table.getItem(new org.eclipse.swt.graphics.Point(click.x, click.y));
        for (int column = FROM; item != null && column <= TO + FIGURES.size(); column++) {
            if (item.getBounds(column).contains(click.x, click.y)) {
                edit(table.indexOf(item), column, item.getText(column));
            }
        }
    }

    private void edit(int row, int column, String initial) {
        Document shown = current().orElseThrow();
        EObject pair = rows.page().get(row);
        if (column <= TO) {
            field.open(
                    row,
                    column,
                    initial,
                    text -> shown.execute(pairing(shown)
                            .edits()
                            .setEnds(
                                    pair,
                                    column == FROM ? text : end(pair, FROM),
                                    column == TO ? text : end(pair, TO))));
        } else if (pair instanceof Link) {
            Property figure = FIGURES.get(column - TO - 1);
            boolean devices = shown.network().getRadio() != null;
            if (figure.setting() == (devices ? Setting.COST : Setting.RSSI) && initial.isEmpty()) {
                say(devices ? "With devices, the cost follows from the datasheet." : "A signal needs devices.");
            } else {
                field.open(row, column, initial, text -> shown.execute(figure.edit(List.of(pair), text)));
            }
        }
    }

    private void add(boolean coverage) {
        Pairing pairing = pairing(current().orElseThrow());
        try {
            pairing.join(
                    pairing.edits().node(from.getText(), false), pairing.edits().node(to.getText(), coverage));
        } catch (IllegalArgumentException e) {
            say(e.getMessage());
        }
    }

    private Pairing pairing(Document shown) {
        return new Pairing(shown, new Dialogs(getSite()));
    }

    private void say(String words) {
        remark.setText(LegacyActionTools.escapeMnemonics(words));
        remark.requestLayout();
    }

    private static Text idField(Composite bar, String label) {
        new Label(bar, SWT.NONE).setText(label);
        Text text = new Text(bar, SWT.BORDER);
        text.setMessage("id");
        GridDataFactory.swtDefaults().hint(70, SWT.DEFAULT).applyTo(text);
        return text;
    }
}
