package org.longwatch.ui.internal.editor;

import java.util.List;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.longwatch.ui.map.internal.paint.Fonts;

/** What an editor shows in place of a file that it cannot read. */
final class FailurePage {

    private FailurePage() {}

    static void create(Composite parent, String name, List<String> problems, Runnable retry) {
        Composite page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().margins(36, 30).spacing(0, 12).applyTo(page);
        Label title = new Label(page, SWT.WRAP);
        title.setText(LegacyActionTools.escapeMnemonics(name) + " cannot be opened");
        title.setFont(Fonts.of(page).large());
        Label advice = new Label(page, SWT.WRAP);
        advice.setText("The file has not been changed. Mend it in a text editor, and it opens here once it is saved.");
        Text causes = new Text(page, SWT.MULTI | SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL | SWT.BORDER);
        causes.setText(String.join("\n", problems));
        Button again = new Button(page, SWT.PUSH);
        again.setText("&Try Again");
        again.addListener(SWT.Selection, event -> retry.run());
        GridDataFactory wide = GridDataFactory.fillDefaults().grab(true, false);
        wide.applyTo(title);
        wide.applyTo(advice);
        wide.hint(SWT.DEFAULT, 140).applyTo(causes);
    }
}
