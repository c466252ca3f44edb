package org.longwatch.ui.internal.wizard;

import java.util.Optional;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Shell;
import org.longwatch.model.Presets;
import org.longwatch.ui.core.internal.document.Document;
import org.longwatch.ui.internal.widgets.Icons;

/** Gives an open network other hardware. */
public final class HardwareWizard extends Wizard {
    private final Document document;
    private final HardwarePage page;

    private HardwareWizard(Document document, Presets presets) {
        this.document = document;
        page = new HardwarePage(presets, Optional.of(document.network()));
        setWindowTitle("Choose Hardware");
        setDefaultPageImageDescriptor(Icons.descriptor("banner"));
        addPage(page);
    }

    public static void open(Shell shell, Document document, Presets presets) {
        new WizardDialog(shell, new HardwareWizard(document, presets)).open();
    }

    @Override
    public boolean performFinish() {
        document.execute(page.choice().edit());
        return true;
    }
}
