package org.longwatch.ui.internal.views;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.longwatch.design.Proposal;
import org.longwatch.design.Proposal.Item;
import org.longwatch.model.Finding;
import org.longwatch.text.Numbers;
import org.longwatch.ui.core.Remedies;
import org.longwatch.ui.core.internal.document.Document;
import org.longwatch.ui.core.internal.document.DocumentDesigner;

/** The bill of the proposal that is shown, what is known of it, and what can be done with it. */
final class ProposalPane {

    private final Supplier<Optional<Document>> document;
    private final Composite pane;
    private final Tree bill;
    private final Text words;
    private final Button apply;
    private final Button pin;
    private final Button forbid;
    private final Button discard;
    private final Map<Item, TreeItem> rows = new HashMap<>();
    private Optional<Proposal> listed = Optional.empty();

    /** After an edit, the last of these gives Undo to the editor. */
    ProposalPane(Composite parent, Supplier<Optional<Document>> document, Runnable afterEdit) {
        this.document = document;
        pane = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().margins(4, 4).applyTo(pane);
        bill = new Tree(pane, SWT.FULL_SELECTION);
        GridDataFactory.fillDefaults().grab(true, true).hint(40, 60).applyTo(bill);
        WidgetFactory.treeColumn(SWT.LEFT).width(225).create(bill);
        WidgetFactory.treeColumn(SWT.RIGHT).width(55).create(bill);
        bill.addListener(
                SWT.Selection,
                event -> designing().choose(Optional.ofNullable(event.item).map(row -> (Item) row.getData())));
        words = new Text(pane, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
        GridDataFactory.fillDefaults().grab(true, true).hint(40, 110).applyTo(words);
        Composite buttons = Buttons.row(pane);
        apply = Buttons.add(buttons, "Apply", () -> {
            designing().apply();
            afterEdit.run();
        });
        pin = Buttons.add(buttons, "Pin", () -> designing().chosen().ifPresent(designing()::pin));
        forbid = Buttons.add(buttons, "Forbid", () -> designing().chosen().ifPresent(designing()::forbid));
        discard = Buttons.add(buttons, "Discard", () -> designing().discard());
        apply.setToolTipText("Put it all in the network, and plan. Undo takes it back.");
        pin.setToolTipText("Put the chosen node in, so that the next design keeps it");
        forbid.setToolTipText("Let no design use the place of the chosen node");
    }

    Control control() {
        return pane;
    }

    void show(Document shown) {
        DocumentDesigner designing = shown.designing();
        if (listed.orElse(null) != designing.proposal().orElse(null)) {
            listed = designing.proposal();
            list();
        }
        String text = designing
                .setback()
                .map(reason -> Remedies.explain(reason.message(), reason.remedy()))
                .orElseGet(() -> listed.stream()
                        .flatMap(found -> found.explanation().sections().stream())
                        .flatMap(section -> section.findings().stream())
                        .sorted(Comparator.comparing(finding -> finding.kind() != Finding.Kind.WARNING))
                        .map(Remedies::explain)
                        .collect(Collectors.joining("\n\n")));
        if (!text.equals(words.getText())) {
            words.setText(text);
        }
        Optional<Item> chosen = designing.chosen();
        chosen.map(rows::get).ifPresent(bill::setSelection);
        apply.setEnabled(designing.isFresh() && !designing.pending().isEmpty());
        pin.setEnabled(chosen.isPresent());
        forbid.setEnabled(chosen.isPresent());
        discard.setEnabled(listed.isPresent());
    }

    /** The bill, a row for each item. */
    Stream<List<String>> asText() {
        return Stream.concat(
                Stream.of(List.of("Place", "Part", "Cost", "Role")),
                listed.stream()
                        .flatMap(found -> found.items().stream())
                        .map(item -> List.of(item.place(), item.part(), Numbers.plain(item.cost()), item.role())));
    }

    private DocumentDesigner designing() {
        return document.get().orElseThrow().designing();
    }

    private void list() {
        bill.removeAll();
        rows.clear();
        listed.ifPresent(found -> found.byPart().forEach((part, items) -> {
            TreeItem group = new TreeItem(bill, SWT.NONE);
            group.setText(new String[] {
                Numbers.count(items.size()) + " × " + part,
                Numbers.money(Numbers.sum(items.stream().mapToDouble(Item::cost)))
            });
            for (Item item : items) {
                TreeItem row = new TreeItem(group, SWT.NONE);
                row.setText(new String[] {item.place(), Numbers.money(item.cost())});
                row.setData(item);
                rows.put(item, row);
            }
        }));
    }
}
