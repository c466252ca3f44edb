package org.longwatch.ui.internal.views;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;

/** A row of buttons, which wraps in a narrow view. */
final class Buttons {

    private Buttons() {}

    static Composite row(Composite parent) {
        Composite row = new Composite(parent, SWT.NONE);
        RowLayoutFactory.fillDefaults().spacing(4).applyTo(row);
        GridDataFactory.fillDefaults().grab(true, false).hint(40, SWT.DEFAULT).applyTo(row);
        return row;
    }

    static Button add(Composite row, String text, Runnable action) {
        return WidgetFactory.button(SWT.PUSH)
                .text(text)
                .onSelect(event -> action.run())
                .create(row);
    }
}
