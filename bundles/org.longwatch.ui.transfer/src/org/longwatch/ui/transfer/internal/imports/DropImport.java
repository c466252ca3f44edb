package org.longwatch.ui.transfer.internal.imports;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.ui.IWorkbenchWindow;
import org.longwatch.ui.DropHandler;
import org.longwatch.ui.core.NetworkDocument;
import org.osgi.service.component.annotations.Component;

/** Files that are dropped on a map open the import wizard, set to add them to that network. */
@Component(service = DropHandler.class)
public final class DropImport implements DropHandler {

    @Override
    public void dropped(IWorkbenchWindow window, NetworkDocument document, List<Path> files) {
        new ImportWizard(document).open(window, files);
    }
}
