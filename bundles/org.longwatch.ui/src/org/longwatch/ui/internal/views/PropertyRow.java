package org.longwatch.ui.internal.views;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.longwatch.ui.core.internal.document.Document;
import org.longwatch.ui.core.internal.edit.Editable;

/** The field for one property of some objects. A value that they inherit is shown in grey, as a prompt. */
final class PropertyRow {

    private static final int MOST_COMPARED = 10_000;

    private final Document document;
    private Editable property;
    private final Control field;
    private final Consumer<String> complaint;
    private List<? extends EObject> objects = List.of();
    private String shown = "";

    PropertyRow(Form form, Document document, Editable property) {
        this.document = document;
        this.property = property;
        if (property.isFlag()) {
            Button tick = form.row(property.label(), "", property.help(), parent -> new Button(parent, SWT.CHECK));
            // The theme gives a tick box a background that hides its tick on GTK.
            tick.setData("org.eclipse.e4.ui.css.disabled", true);
            tick.addListener(SWT.Selection, event -> set(tick.getSelection() ? "yes" : "no"));
            field = tick;
        } else if (property.choices().isEmpty()) {
            Text text = form.text(property.label(), property.unit(document.network()), property.help());
            text.addListener(SWT.DefaultSelection, event -> commit());
            text.addListener(SWT.FocusOut, event -> commit());
            text.addListener(SWT.Traverse, event -> {
                if (event.detail == SWT.TRAVERSE_ESCAPE) {
                    show(objects);
                }
            });
            field = text;
        } else {
            Combo combo = form.choice(property.label(), property.help());
            combo.setItems(property.choices().toArray(String[]::new));
            combo.addListener(SWT.Selection, event -> set(combo.getText()));
            field = combo;
        }
        complaint = form.complaint();
    }

    /** Sets what has been typed and not yet set. */
    void commit() {
        if (field instanceof Text text && !text.isDisposed() && !text.getText().equals(shown)) {
            String before = shown;
            shown = text.getText();
            if (!set(shown)) {
                shown = before;
            }
        }
    }

    /** The same field, as it is for the network now. */
    void show(Editable renewed, List<? extends EObject> subjects) {
        property = renewed;
        show(subjects);
    }

    private void show(List<? extends EObject> subjects) {
        objects = subjects;
        boolean compared = objects.size() <= MOST_COMPARED;
        boolean same = compared && objects.stream().allMatch(object -> property.agree(objects.get(0), object));
        String value = same && !objects.isEmpty() ? property.text(objects.get(0)) : "";
        if (field instanceof Text text) {
            shown = same && objects.stream().anyMatch(property::isOwn) ? value : "";
            if (!text.getText().equals(shown)) {
                text.setText(shown);
            }
            text.setMessage(same ? value : compared ? "various" : "too many to compare");
        } else if (field instanceof Button tick) {
            tick.setSelection(!"no".equals(value));
            tick.setGrayed(!same);
        } else if (field instanceof Combo combo) {
            if (!value.isEmpty() && combo.indexOf(value) < 0) {
                combo.add(value);
            }
            combo.deselectAll();
            combo.select(combo.indexOf(value));
        }
        complaint.accept("");
    }

    /** Drops what has been typed, so that disposing the field sets nothing. */
    void forget() {
        objects = List.of();
    }

    private boolean set(String text) {
        List<? extends EObject> alive = objects.stream()
                .filter(object -> EcoreUtil.getRootContainer(object) == document.network())
                .toList();
        try {
            if (!alive.isEmpty()) {
                document.execute(property.edit(alive, text));
            }
            complaint.accept("");
            return true;
        } catch (IllegalArgumentException e) {
            complaint.accept(e.getMessage());
            return false;
        }
    }
}
