package org.longwatch.ui.internal.views;

import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.TableEditor;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.longwatch.model.internal.colours.Colour;
import org.longwatch.ui.map.Palette;

/** A text field over one cell of a table. Enter or leaving it sets the value, and Escape gives up. */
final class CellField {

    private final Table table;
    private final TableEditor editor;
    private final Consumer<Optional<String>> complaint;
    private Optional<Text> open = Optional.empty();

    CellField(Table table, Consumer<Optional<String>> complaint) {
        this.table = table;
        this.complaint = complaint;
        editor = new TableEditor(table);
        editor.grabHorizontal = true;
    }

    /** The setter may refuse a text by an {@link IllegalArgumentException}. */
    void open(int row, int column, String initial, Consumer<String> setter) {
        close();
        complaint.accept(Optional.empty());
        Text text = new Text(table, SWT.NONE);
        open = Optional.of(text);
        text.setText(initial);
        text.addListener(SWT.FocusOut, event -> {
            if (open.isPresent()) {
                set(text, initial, setter);
                close();
            }
        });
        text.addListener(SWT.Traverse, event -> {
            if (event.detail == SWT.TRAVERSE_ESCAPE || event.detail == SWT.TRAVERSE_RETURN) {
                event.doit = false;
                if (event.detail == SWT.TRAVERSE_ESCAPE || set(text, initial, setter)) {
                    complaint.accept(Optional.empty());
                    close();
                    table.setFocus();
                }
            }
        });
        editor.setEditor(text, table.getItem(row), column);
        text.selectAll();
        text.setFocus();
    }

    void close() {
        Optional<Text> closing = open;
        open = Optional.empty();
        closing.ifPresent(Text::dispose);
    }

    private boolean set(Text text, String initial, Consumer<String> setter) {
        try {
            if (!text.getText().equals(initial)) {
                setter.accept(text.getText());
            }
            return true;
        } catch (IllegalArgumentException e) {
            text.setForeground(Palette.of(table).get(Colour.BAD));
            complaint.accept(Optional.of(e.getMessage()));
            return false;
        }
    }
}
