package org.longwatch.ui.transfer.internal.imports;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.longwatch.io.Importer.Column;
import org.longwatch.io.Importer.Preview;

/** The start of a table, with a choice above each column of what it holds and in which unit. */
final class ColumnGrid {

    static final int MOST_COLUMNS = 100;

    private static final String IGNORED = "(ignored)";
    private static final int ROWS = 6;
    private static final int WIDTH = 130;
    private static final int LONGEST = 17;

    /** Hears that the user has mapped a column. */
    interface Listener {
        void mapped(List<Column> columns, int index, String field, String unit);
    }

    private record Cells(Label heading, Combo field, Text unit, Label values) {}

    private final ScrolledComposite scroller;
    private final Composite grid;
    private final Listener listener;
    private final List<Cells> cells = new ArrayList<>();
    private List<Column> columns = List.of();
    private boolean filling;

    ColumnGrid(Composite parent, Listener listener) {
        this.listener = listener;
        scroller = new ScrolledComposite(parent, SWT.BORDER | SWT.H_SCROLL | SWT.V_SCROLL);
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .grab(true, true)
                .hint(600, 200)
                .applyTo(scroller);
        grid = new Composite(scroller, SWT.NONE);
        scroller.setContent(grid);
        scroller.setShowFocusedControl(true);
    }

    /** Keeps the widgets while the number of columns stays, so that the focus stays too. */
    void show(Preview preview, boolean isMapped) {
        int count = Math.min(preview.columns().size(), MOST_COLUMNS);
        if (count != cells.size()) {
            clear();
            GridLayoutFactory.swtDefaults().numColumns(count).applyTo(grid);
            for (int i = 0; i < count; i++) {
                cells.add(create(i));
            }
        }
        columns = preview.columns();
        for (int i = 0; i < count; i++) {
            fill(cells.get(i), i, preview);
            Stream.of(cells.get(i).field, cells.get(i).unit).forEach(control -> control.setVisible(isMapped));
            cells.get(i).values.setEnabled(!isMapped || !columns.get(i).field().isEmpty());
        }
        grid.layout(true, true);
        grid.pack();
    }

    void clear() {
        columns = List.of();
        cells.clear();
        for (Control child : grid.getChildren()) {
            child.dispose();
        }
    }

    private Cells create(int index) {
        Composite strip = new Composite(grid, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 4).applyTo(strip);
        GridDataFactory.fillDefaults().applyTo(strip);
        Cells made = new Cells(
                new Label(strip, SWT.NONE),
                new Combo(strip, SWT.READ_ONLY),
                new Text(strip, SWT.BORDER),
                new Label(strip, SWT.NONE));
        for (Control child : strip.getChildren()) {
            GridDataFactory.fillDefaults().hint(WIDTH, SWT.DEFAULT).applyTo(child);
        }
        made.heading.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
        made.unit.setMessage("unit");
        made.field.addListener(SWT.Selection, event -> listener.mapped(columns, index, field(made), ""));
        made.unit.addListener(SWT.Modify, event -> {
            if (!filling) {
                listener.mapped(columns, index, field(made), made.unit.getText());
            }
        });

        return made;
    }

    private void fill(Cells strip, int index, Preview preview) {
        Column column = columns.get(index);
        strip.heading.setText(plain(column.heading().isEmpty() ? "Column " + (index + 1) : column.heading()));
        strip.heading.setToolTipText(column.heading().replace("&", "&&"));
        strip.field.setItems(preview.fields().toArray(String[]::new));
        strip.field.add(IGNORED, 0);
        strip.field.select(preview.fields().indexOf(column.field()) + 1);
        if (!strip.unit.isFocusControl()) {
            filling = true;
            strip.unit.setText(column.unit());
            filling = false;
        }
        strip.unit.setEnabled(!column.field().isEmpty());

        strip.values.setText(preview.rows().stream()
                .limit(ROWS)
                .map(row -> plain(row.get(index)))
                .collect(Collectors.joining("\n")));
    }

    private static String field(Cells strip) {
        return strip.field.getSelectionIndex() == 0 ? "" : strip.field.getText();
    }

    /** One short line, in which an ampersand is no mnemonic. */
    private static String plain(String text) {
        String line = text.replaceAll("\\s+", " ");
        return (line.length() > LONGEST ? line.substring(0, LONGEST - 1) + "…" : line).replace("&", "&&");
    }
}
