package org.longwatch.ui.map.internal.canvas;

import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.window.IShellProvider;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.longwatch.text.Measure;
import org.longwatch.text.Numbers;
import org.longwatch.text.Quantities;
import org.longwatch.text.Words;

/** Asks for a length in metres, and says at once what would come of it. */
final class LengthDialog extends Dialog {

    private final String title;
    private final String question;
    private final DoubleFunction<String> consequence;
    private double metres;
    private Text field;
    private Label remark;

    /** The consequence may refuse a length by an {@link IllegalArgumentException}. */
    LengthDialog(
            IShellProvider parent, String title, String question, double usual, DoubleFunction<String> consequence) {
        super(parent);
        this.title = title;
        this.question = question;
        this.consequence = consequence;
        metres = usual;
    }

    OptionalDouble ask() {
        return open() == OK ? OptionalDouble.of(metres) : OptionalDouble.empty();
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        getShell().setText(title);
        Composite area = (Composite) super.createDialogArea(parent);
        ((GridLayout) area.getLayout()).numColumns = 2;
        GridDataFactory row = GridDataFactory.fillDefaults().span(2, 1);
        Label label = new Label(area, SWT.NONE);
        label.setText(question);
        row.applyTo(label);
        field = new Text(area, SWT.BORDER);
        field.setLayoutData(new GridData(SWT.FILL, SWT.CENTER, true, false));
        new Label(area, SWT.NONE).setText("m");
        remark = new Label(area, SWT.NONE);
        row.applyTo(remark);
        return area;
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        super.createButtonsForButtonBar(parent);
        field.addModifyListener(event -> read());
        field.setText(Numbers.digits(metres, 3));
        field.selectAll();
        field.setFocus();
    }

    private void read() {
        try {
            metres = Quantities.parse("It", Measure.LENGTH, field.getText());
            remark.setText(metres > 0 ? consequence.apply(metres) : "It must be more than 0 m.");
            getButton(OK).setEnabled(metres > 0);
        } catch (IllegalArgumentException e) {
            remark.setText(LegacyActionTools.escapeMnemonics(Words.sentence(e.getMessage())));
            getButton(OK).setEnabled(false);
        }
    }
}
