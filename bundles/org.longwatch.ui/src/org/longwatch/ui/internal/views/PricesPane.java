package org.longwatch.ui.internal.views;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IViewSite;
import org.longwatch.io.FileException;
import org.longwatch.io.ImportOptions;
import org.longwatch.io.Importer;
import org.longwatch.io.Source;
import org.longwatch.model.Finding;
import org.longwatch.model.Part;
import org.longwatch.model.internal.changes.Edit;
import org.longwatch.model.internal.changes.Edits;
import org.longwatch.model.internal.changes.Merger;
import org.longwatch.model.internal.changes.Parts;
import org.longwatch.model.internal.settings.Setting;
import org.longwatch.planner.RefusedException;
import org.longwatch.ui.Documents;
import org.longwatch.ui.core.Remedies;
import org.longwatch.ui.core.internal.document.Document;
import org.longwatch.ui.core.internal.edit.DesignEdits;
import org.longwatch.ui.core.internal.edit.Property;
import org.longwatch.ui.internal.actions.Choosers;
import org.longwatch.ui.internal.widgets.WorkbenchServices;

/** The price list. A price is edited in place, and the rest of a part in Properties. */
final class PricesPane {

    private static final int PRICE = 1;
    private static final Property COST = Property.of(Setting.PART_COST);

    private final IViewSite site;
    private final Supplier<Optional<Document>> document;
    private final Composite pane;
    private final Table table;
    private final CellField field;
    private final List<Button> ofSelection;
    private List<Part> parts = List.of();

    PricesPane(Composite parent, IViewSite site, Supplier<Optional<Document>> document) {
        this.site = site;
        this.document = document;
        pane = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().margins(4, 4).applyTo(pane);
        table = new Table(pane, SWT.FULL_SELECTION);
        table.setHeaderVisible(true);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(table);
        WidgetFactory.tableColumn(SWT.LEFT).text("Part").width(200).create(table);
        WidgetFactory.tableColumn(SWT.RIGHT).text(COST.label()).width(70).create(table);
        field = new CellField(
                table, message -> site.getActionBars().getStatusLineManager().setErrorMessage(message.orElse(null)));
        Composite buttons = Buttons.row(pane);
        Buttons.add(buttons, "Import…", this::importList);
        Buttons.add(buttons, "Add Sensor", () -> add(false));
        Buttons.add(buttons, "Add Gateway", () -> add(true));
        ofSelection = List.of(
                Buttons.add(buttons, "Edit", this::edit),
                Buttons.add(buttons, "Remove", () -> shown().execute(Edits.delete(selected()))));
        table.addListener(SWT.Selection, event -> {
            enable();
            shown().select(selected());
        });
        table.addListener(SWT.DefaultSelection, event -> editPrice(table.getSelectionIndex()));
    }

    Control control() {
        return pane;
    }

    void show(Document shown) {
        parts = List.copyOf(Parts.priceList(shown.network()));
        table.setItemCount(parts.size());
        for (int row = 0; row < parts.size(); row++) {
            table.getItem(row)
                    .setText(new String[] {String.valueOf(parts.get(row).getId()), COST.text(parts.get(row))});
        }
        enable();
    }

    private Document shown() {
        return document.get().orElseThrow();
    }

    private List<Part> selected() {
        return IntStream.of(table.getSelectionIndices()).mapToObj(parts::get).toList();
    }

    private void enable() {
        ofSelection.forEach(button -> button.setEnabled(table.getSelectionCount() > 0));
    }

    private void add(boolean isBaseStation) {
        shown().add("Add Part", List.of(DesignEdits.newPart(shown().network(), isBaseStation)));
        table.setSelection(parts.size() - 1);
        enable();
        editPrice(parts.size() - 1);
    }

    private void editPrice(int row) {
        if (row >= 0) {
            Part part = parts.get(row);
            Document owner = shown();
            field.open(row, PRICE, COST.text(part), text -> {
                if (part.eContainer() != null) {
                    owner.execute(COST.edit(List.of(part), text));
                }
            });
        }
    }

    private void edit() {
        shown().select(selected());
        Documents.showView(site.getPage(), IPageLayout.ID_PROP_SHEET);
    }

    private void importList() {
        Choosers.open(
                        site.getShell(),
                        "Import a Price List",
                        List.of("Tables", "*"),
                        shown().file().map(Path::getParent))
                .ifPresent(file -> {
                    try {
                        Importer.Imported list = new WorkbenchServices(site)
                                .importer()
                                .build(
                                        List.of(Source.of(file, Source.Content.PARTS)),
                                        ImportOptions.NONE.withLike(shown().snapshot()));
                        shown().execute(new Edit(
                                "Import Prices",
                                new Merger(list.network()).edit().action()));
                        List<String> warnings = list.findings().stream()
                                .filter(note -> note.kind() == Finding.Kind.WARNING)
                                .map(Remedies::explain)
                                .toList();
                        if (!warnings.isEmpty()) {
                            refuse(String.join("\n", warnings));
                        }
                    } catch (FileException | IllegalArgumentException | RefusedException e) {
                        refuse(e.getMessage());
                    }
                });
    }

    private void refuse(String why) {
        MessageDialog.openWarning(site.getShell(), "Price List", LegacyActionTools.escapeMnemonics(why));
    }
}
