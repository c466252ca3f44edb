package org.longwatch.ui.internal.views;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jface.layout.PixelConverter;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.longwatch.model.LongwatchPackage.Literals;
import org.longwatch.model.Node;
import org.longwatch.model.internal.colours.Colour;
import org.longwatch.ui.TableText;
import org.longwatch.ui.core.NetworkDocument.Change;
import org.longwatch.ui.core.internal.document.Document;
import org.longwatch.ui.core.internal.document.NodeRows;
import org.longwatch.ui.core.internal.edit.Property;
import org.longwatch.ui.core.internal.edit.PropertyGroup;
import org.longwatch.ui.internal.widgets.Icons;
import org.longwatch.ui.map.Palette;

/** A virtual table of all nodes, which sorts by any column and is edited in place. Inherited values are grey. */
public final class NodesView extends PagedView<Node> {

    private final List<Property> properties = PropertyGroup.ofNodes();
    private final NodeRows rows = new NodeRows();
    private final Runnable reload = this::reload;
    private final FilterField filter = new FilterField(reload);
    private Table table;
    private CellField field;
    private Function<String, Image> icons;
    private boolean selecting;
    private boolean behind;

    @Override
    protected void createContents(Composite parent) {
        table = new Table(parent, SWT.VIRTUAL | SWT.FULL_SELECTION | SWT.MULTI);
        table.setHeaderVisible(true);
        icons = Icons.of(table);
        column("Kind", "A sensor, a target or a base station.", Optional.empty());
        for (Property property : properties) {
            column(property.setting().title(), property.help(), Optional.of(property));
        }
        field = new CellField(
                table,
                message -> getViewSite().getActionBars().getStatusLineManager().setErrorMessage(message.orElse(null)));
        page(table, field, rows, this::fill);
        filter.addTo(getViewSite().getActionBars());
        offerCopyAsText(() -> asText(rows.rows().stream()));
        TableText.offerSelection(table, () -> asText(selectedRows()));
        table.addListener(SWT.Selection, event -> publishSelection());
        table.addListener(SWT.MouseDoubleClick, this::editAt);
        table.addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.F2 && table.getSelectionIndex() >= 0) {
                edit(table.getSelectionIndex(), 1);
            }
        });
        table.addListener(SWT.Paint, event -> {
            if (behind) {
                table.getDisplay().timerExec(0, reload);
            }
        });
    }

    @Override
    boolean editsSelection() {
        return true;
    }

    @Override
    void load(Document shown) {
        behind = false;
        field.close();
        for (int i = 0; i < properties.size(); i++) {
            table.getColumn(i + 1).setText(properties.get(i).title(shown.network()));
        }
        rows.load(shown.scene(), filter.search());
        showPage(shown);
        showSelection(shown, false);
    }

    @Override
    void follow(Document shown, Change change) {
        if (change == Change.NETWORK || change == Change.SELECTION && !table.isVisible()) {
            // A large table would slow a drag down, so it catches up when the mouse rests, and only if it is seen.
            behind = true;
            table.getDisplay().timerExec(shown.history().isTrying() ? 150 : 0, reload);
        } else if (change == Change.SELECTION && !selecting) {
            showSelection(shown, true);
        }
    }

    @Override
    protected void clear() {
        field.close();
        table.deselectAll();
        table.removeAll();
        setPartName("Nodes");
    }

    @Override
    String title(Document shown) {
        return "Nodes" + rows.extent(shown.scene().size());
    }

    private void reload() {
        if (!table.isDisposed() && table.isVisible()) {
            current().ifPresent(this::load);
        }
    }

    private void column(String title, String help, Optional<Property> property) {
        boolean words = property.isEmpty() || property.get().attribute() == Literals.NODE__ID;
        TableColumn column = new TableColumn(table, words ? SWT.LEFT : SWT.RIGHT);
        column.setText(title);
        column.setToolTipText(help);
        column.setWidth(new PixelConverter(table).convertWidthInCharsToPixels(words ? 18 : title.length() + 5));
        column.addListener(SWT.Selection, event -> {
            rows.sortBy(property);
            table.setSortColumn(column);
            table.setSortDirection(rows.descending() ? SWT.DOWN : SWT.UP);
            reload();
        });
    }

    private void fill(TableItem item, Node node) {
        item.setImage(0, icons.apply(Icons.nameOf(node.eClass())));
        item.setText(0, NodeRows.kindOf(node));
        Color inherited = Palette.of(table).get(Colour.ASLEEP);
        for (int i = 0; i < properties.size(); i++) {
            Property property = properties.get(i);
            if (property.appliesTo(node)) {
                item.setText(i + 1, property.text(node));
                item.setForeground(i + 1, property.isOwn(node) ? null : inherited);
            }
        }
    }

    private Stream<List<String>> asText(Stream<Node> nodes) {
        return Stream.concat(
                Stream.of(
                        Stream.of(table.getColumns()).map(TableColumn::getText).toList()),
                nodes.map(node -> Stream.concat(
                                Stream.of(NodeRows.kindOf(node)),
                                properties.stream()
                                        .map(property -> property.appliesTo(node) ? property.text(node) : ""))
                        .toList()));
    }

    private void publishSelection() {
        selecting = true;
        current()
                .ifPresent(shown -> shown.reveal(selectedRows()
                        .filter(node -> node.eContainer() == shown.network())
                        .toList()));
        selecting = false;
    }

    @Override
    void showSelection(Document shown, boolean reveal) {
        int[] indices = indicesOfSelection(shown, reveal);
        if (indices.length == table.getItemCount()) {
            table.selectAll();
        } else if (reveal) {
            table.setSelection(indices);
        } else {
            table.select(indices);
        }
    }

    private void editAt(Event click) {
        TableItem item = table.getItem(new org.eclipse.swt.graphics.Point(click.x, click.y));
        for (int column = 1; item != null && column < table.getColumnCount(); column++) {
            if (item.getBounds(column).contains(click.x, click.y)) {
                edit(table.indexOf(item), column);
            }
        }
    }

    private void edit(int row, int column) {
        Node node = rows.page().get(row);
        Property property = properties.get(column - 1);
        if (property.appliesTo(node)) {
            Document shown = current().orElseThrow();
            field.open(row, column, property.text(node), text -> {
                if (node.eContainer() == shown.network()) {
                    shown.execute(property.edit(List.of(node), text));
                }
            });
        }
    }
}
