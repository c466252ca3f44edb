package org.longwatch.ui.internal.views;

import java.util.Optional;
import org.eclipse.jface.action.ControlContribution;
import org.eclipse.jface.action.IAction;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IActionBars;
import org.longwatch.ui.core.internal.document.WordFilter;
import org.longwatch.ui.internal.widgets.RunnableAction;

/** A field in a view's toolbar that narrows its table to the rows that hold some words. */
final class FilterField extends ControlContribution {

    private static final int PAUSE_MILLISECONDS = 150;
    private static final int WIDTH = 220;

    private final Runnable changed;
    private String typed = "";
    private Optional<Text> shown = Optional.empty();

    FilterField(Runnable changed) {
        super("filter");
        setVisible(false);
        this.changed = changed;
    }

    /** Behind a button, because the field takes a row from the table. */
    void addTo(IActionBars bars) {
        bars.getToolBarManager().add(this);
        bars.getToolBarManager()
                .add(new RunnableAction("Filter", IAction.AS_CHECK_BOX, self -> {
                            typed = "";
                            setVisible(self.isChecked());
                            bars.getToolBarManager().update(true);
                            bars.updateActionBars();
                            changed.run();
                            shown.filter(field -> !field.isDisposed()).ifPresent(Text::setFocus);
                        })
                        .icon("filter"));
    }

    WordFilter search() {
        return WordFilter.of(typed);
    }

    @Override
    protected Control createControl(Composite parent) {

        Text field = new Text(parent, SWT.BORDER);
        shown = Optional.of(field);
        field.setMessage("Filter");
        field.setText(typed);
        field.addListener(SWT.Modify, event -> {
            typed = field.getText();
            field.getDisplay().timerExec(PAUSE_MILLISECONDS, changed);
        });
        field.addListener(SWT.KeyDown, event -> {
            if (event.character == SWT.ESC) {
                field.setText("");
            }
        });
        field.addListener(SWT.Dispose, event -> field.getDisplay().timerExec(-1, changed));
        return field;
    }

    @Override
    protected int computeWidth(Control control) {
        return WIDTH;
    }
}
