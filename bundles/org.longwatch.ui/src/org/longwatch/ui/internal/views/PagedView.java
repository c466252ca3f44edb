package org.longwatch.ui.internal.views;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.action.IAction;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.longwatch.ui.core.internal.document.Document;
import org.longwatch.ui.core.internal.document.Pages;
import org.longwatch.ui.internal.widgets.RunnableAction;

/** A view whose virtual table holds one page of its rows, with two buttons that turn the pages. */
abstract class PagedView<T extends EObject> extends NetworkView {

    private Table table;
    private CellField field;
    private Pages<T> rows;
    private IAction previous;
    private IAction next;

    abstract String title(Document shown);

    abstract void showSelection(Document shown, boolean reveal);

    /** The filler gets the rows as they come into sight. */
    final void page(Table virtual, CellField editor, Pages<T> pages, BiConsumer<TableItem, T> filler) {
        table = virtual;
        field = editor;
        rows = pages;
        table.addListener(SWT.SetData, event -> {
            // GTK also asks for rows that are just being removed.
            if (event.index >= 0 && event.index < rows.page().size()) {
                filler.accept((TableItem) event.item, rows.page().get(event.index));
            }
        });
        previous = new RunnableAction("Previous Page", () -> turn(-1)).icon("previous");
        next = new RunnableAction("Next Page", () -> turn(1)).icon("next");
        List.of(previous, next).forEach(getViewSite().getActionBars().getToolBarManager()::add);
    }

    final void showPage(Document shown) {
        field.close();
        table.deselectAll();
        table.setItemCount(rows.page().size());
        table.clearAll();
        setPartName(title(shown));
        previous.setEnabled(rows.hasPage(-1));
        next.setEnabled(rows.hasPage(1));
    }

    final Stream<T> selectedRows() {
        return IntStream.of(table.getSelectionIndices()).mapToObj(rows.page()::get);
    }

    /** Where the document's selection is on the page, which is first turned to it if it is to be revealed. */
    final int[] indicesOfSelection(Document shown, boolean reveal) {
        Set<EObject> selected = new HashSet<>(rows.rows().isEmpty() ? List.of() : shown.selection());
        if (reveal && rows.turnTo(selected)) {
            showPage(shown);
        }
        List<T> page = rows.page();
        return IntStream.range(0, page.size())
                .filter(row -> selected.contains(page.get(row)))
                .toArray();
    }

    private void turn(int step) {
        rows.turn(step);
        current().ifPresent(shown -> {
            showPage(shown);
            table.setTopIndex(0);
            showSelection(shown, false);
        });
    }
}
