package org.longwatch.ui.internal.editor;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.longwatch.text.Numbers;
import org.longwatch.ui.core.internal.document.Document;
import org.longwatch.ui.core.internal.document.WordFilter;

/** A strip above the map that finds nodes and walls as their id or note is typed. */
final class FindBar {

    private final Document document;
    private final Composite strip;
    private final Text field;
    private final Label count;
    private final Runnable leave;
    private int position;

    FindBar(Composite parent, Document document, Runnable leave) {
        this.document = document;
        this.leave = leave;
        strip = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(5).margins(14, 4).applyTo(strip);
        GridDataFactory.fillDefaults().exclude(true).applyTo(strip);
        strip.setVisible(false);
        field = new Text(strip, SWT.SEARCH | SWT.ICON_SEARCH);
        field.setMessage("Find an id or a note");
        GridDataFactory.fillDefaults().grab(true, false).hint(80, SWT.DEFAULT).applyTo(field);
        field.addListener(SWT.Modify, event -> {
            position = 0;
            step(0);
        });
        field.addListener(SWT.KeyDown, event -> {
            if (event.character == SWT.CR) {
                step((event.stateMask & SWT.SHIFT) == 0 ? 1 : -1);
            }
        });
        strip.addListener(SWT.Traverse, this::traversed);
        field.addListener(SWT.Traverse, this::traversed);
        count = new Label(strip, SWT.NONE);
        button("Next", "Enter; with Shift, the one before", () -> step(1));
        button("Select All", "Select all that match", () -> {
            document.reveal(matches());
            close();
        });
        button("Close", "Esc", this::close);
    }

    void open() {
        setShown(true);
        field.selectAll();
        field.setFocus();
    }

    private void close() {
        setShown(false);
        leave.run();
    }

    private void traversed(Event event) {
        if (event.detail == SWT.TRAVERSE_ESCAPE) {
            event.doit = false;
            close();
        }
    }

    private List<EObject> matches() {
        return field.getText().isBlank()
                ? List.of()
                : WordFilter.of(field.getText()).in(document.network());
    }

    private void step(int by) {
        List<EObject> found = matches();
        if (found.isEmpty()) {
            count.setText(field.getText().isBlank() ? "" : "No match");
            document.select(List.of());
        } else {
            position = Math.floorMod(position + by, found.size());
            count.setText(Numbers.count(position + 1) + " of " + Numbers.count(found.size()));
            document.reveal(List.of(found.get(position)));
        }
        strip.layout();
    }

    private void button(String text, String tip, Runnable action) {
        Button button = new Button(strip, SWT.PUSH);
        button.setText(text);
        button.setToolTipText(tip);
        button.addListener(SWT.Selection, event -> action.run());
    }

    private void setShown(boolean shown) {
        ((GridData) strip.getLayoutData()).exclude = !shown;
        strip.setVisible(shown);
        strip.getParent().layout(true, true);
    }
}
