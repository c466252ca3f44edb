package org.longwatch.ui.transfer.internal.exports;

import java.io.File;
import java.nio.file.Files;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.dialogs.TitleAreaDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.longwatch.io.Export;
import org.longwatch.io.Exporter;
import org.longwatch.io.Exporter.Extra;

/** Asks for a format and a file, and says at once why a choice cannot be exported. */
final class ExportDialog extends TitleAreaDialog {

    private final ExportChoices choices;
    private final List<Exporter> formats;
    private Exporter format;
    private Text file;
    private Text start;
    private Text author;
    private Text date;
    private Text life;
    private Button explain;
    private Optional<ExportRequest> order = Optional.empty();

    ExportDialog(Shell parent, ExportChoices choices, List<Exporter> formats) {
        super(parent);
        this.choices = choices;
        this.formats = formats;
        format = formats.stream().filter(choices::allows).findFirst().orElse(formats.get(0));
        setHelpAvailable(false);
    }

    /** Empty if the user cancels. */
    Optional<ExportRequest> ask() {
        return open() == OK ? order : Optional.empty();
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        Composite area = (Composite) super.createDialogArea(parent);
        getShell().setText("Export Results");
        setTitle("Export a report, a table or a map");
        Composite form = new Composite(area, SWT.NONE);
        GridLayoutFactory.swtDefaults()
                .numColumns(3)
                .margins(12, 12)
                .spacing(8, 8)
                .applyTo(form);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(form);
        createFormats(form);
        new Label(form, SWT.NONE).setText("&File:");
        file = new Text(form, SWT.BORDER);
        file.setText(choices.suggestedStem() + "." + format.extension());
        GridDataFactory.fillDefaults().grab(true, false).hint(440, SWT.DEFAULT).applyTo(file);
        WidgetFactory.button(SWT.PUSH)
                .text("&Browse...")
                .onSelect(event -> browse())
                .create(form);
        start = row(form, "Plan &starts:", "2027-03-01T08:00+01:00, for dates in place of seconds");
        author = row(form, "A&uthor:", "for the report's cover");
        date = row(form, "&Date:", "for the report's cover, such as " + LocalDate.now(ZoneId.systemDefault()));
        life = row(form, "Required &life:", "such as 5 years; the report says whether it is met");
        new Label(form, SWT.NONE);
        explain = WidgetFactory.button(SWT.CHECK)
                .text("Include the explanation and &advice, which need further planning")
                .onSelect(event -> validate())
                .create(form);
        explain.setSelection(true);
        GridDataFactory.fillDefaults().span(2, 1).applyTo(explain);
        file.addListener(SWT.Modify, event -> validate());

        return area;
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        super.createButtonsForButtonBar(parent);
        getButton(IDialogConstants.OK_ID).setText("&Export");
        validate();
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected void okPressed() {
        ExportRequest wanted = order.orElseThrow();
        String question = wanted.file().getFileName() + " already exists. Replace it?";
        if (!Files.exists(wanted.file())
                || MessageDialog.open(
                                MessageDialog.QUESTION,
                                getShell(),
                                "Replace File",
                                question.replace("&", "&&"),
                                SWT.NONE,
                                "&Replace",
                                IDialogConstants.CANCEL_LABEL)
                        == 0) {
            super.okPressed();
        }
    }

    private void createFormats(Composite form) {
        Label label = new Label(form, SWT.NONE);
        label.setText("Format:");
        GridDataFactory.swtDefaults()
                .align(SWT.BEGINNING, SWT.BEGINNING)
                .indent(0, 2)
                .applyTo(label);
        Composite list = new Composite(form, SWT.NONE);
        GridLayoutFactory.fillDefaults().applyTo(list);
        GridDataFactory.fillDefaults().span(2, 1).applyTo(list);
        for (Exporter each : formats) {
            Button radio = new Button(list, SWT.RADIO);
            radio.setText(each.description() + " (." + each.extension() + ")");
            radio.setSelection(each == format);
            radio.addListener(SWT.Selection, event -> {
                if (radio.getSelection()) {
                    format = each;
                    file.setText(file.getText().replaceFirst("\\.\\w+$", "") + "." + format.extension());
                }
            });
        }
    }

    private Text row(Composite form, String label, String hint) {
        new Label(form, SWT.NONE).setText(label);
        Text text = new Text(form, SWT.BORDER);
        text.setMessage(hint);
        text.addListener(SWT.Modify, event -> validate());
        GridDataFactory.fillDefaults().applyTo(text);
        new Label(form, SWT.NONE);
        return text;
    }

    private void browse() {
        File typed = new File(file.getText());
        FileDialog dialog = new FileDialog(getShell(), SWT.SAVE);
        dialog.setFilterPath(typed.getParent());
        dialog.setFileName(typed.getName());
        dialog.setFilterExtensions(new String[] {"*." + format.extension()});
        Optional.ofNullable(dialog.open()).ifPresent(file::setText);
    }

    private void validate() {
        start.setEnabled(choices.hasPlan() && format.uses(Extra.START));
        boolean report = choices.hasPlan() && format.uses(Extra.EXPLANATION);
        List.of(author, date, life, explain).forEach(field -> field.setEnabled(report));
        setMessage(choices.describe(format));
        try {
            Export.Handover cover = report
                    ? ExportChoices.cover(author.getText(), date.getText(), life.getText())
                    : Export.Handover.NONE;
            order = Optional.of(choices.order(format, file.getText(), start.getText(), cover, explain.getSelection()));
            setErrorMessage(null);
        } catch (IllegalArgumentException e) {
            order = Optional.empty();
            setErrorMessage(e.getMessage());
        }
        getButton(IDialogConstants.OK_ID).setEnabled(order.isPresent());
    }
}
