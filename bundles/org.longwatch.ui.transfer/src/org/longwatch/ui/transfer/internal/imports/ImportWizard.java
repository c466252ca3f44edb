package org.longwatch.ui.transfer.internal.imports;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.ui.IImportWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchWindow;
import org.longwatch.io.FileException;
import org.longwatch.io.Importer;
import org.longwatch.io.ModelFiles;
import org.longwatch.model.Presets;
import org.longwatch.ui.Documents;
import org.longwatch.ui.core.NetworkDocument;

/** Builds a network from the user's files, and opens it or adds it to the one that is open. */
public final class ImportWizard extends Wizard implements IImportWizard {

    private final Optional<NetworkDocument> droppedOn;
    private IWorkbenchWindow window;
    private Optional<NetworkDocument> document;
    private FilesPage first;
    private NetworkPage network;

    public ImportWizard() {
        droppedOn = Optional.empty();
    }

    ImportWizard(NetworkDocument droppedOn) {
        this.droppedOn = Optional.of(droppedOn);
    }

    @Override
    public void init(IWorkbench workbench, IStructuredSelection selection) {
        prepare(workbench.getActiveWorkbenchWindow(), List.of());
    }

    void open(IWorkbenchWindow parent, List<Path> files) {
        prepare(parent, files);
        if (network == null) {
            return;
        }
        WizardDialog dialog = new WizardDialog(parent.getShell(), this);
        dialog.setMinimumPageSize(820, 500);
        dialog.open();
    }

    private void prepare(IWorkbenchWindow parent, List<Path> files) {
        window = parent;
        document = droppedOn.or(() -> Documents.active(window.getActivePage()));
        Importer importer = window.getService(Importer.class);
        Presets presets;
        try {
            presets = window.getService(ModelFiles.class).readPresets();
        } catch (FileException e) {
            MessageDialog.openError(
                    window.getShell(), "Cannot Import", e.getMessage().replace("&", "&&"));
            return;
        }
        first = new FilesPage(importer, presets, files);
        network = new NetworkPage(
                importer, presets, first::sources, document.map(NetworkDocument::snapshot), droppedOn.isPresent());
        setWindowTitle("Import Sensors and Targets");
        addPage(first);
        addPage(network);
    }

    /** Only from the last page, which says what was used, ignored and assumed. */
    @Override
    public boolean canFinish() {
        return network != null && getContainer().getCurrentPage() == network && network.isPageComplete();
    }

    @Override
    public boolean performFinish() {
        Draft.Built built = network.built().orElseThrow();
        if (built.added()) {
            document.orElseThrow().replace("Import", built.network());
            document.orElseThrow()
                    .select(built.arrivals().radios(), built.arrivals().targets());
        } else {
            if (built.network().getName() == null) {
                built.network()
                        .setName(first.sources()
                                .get(0)
                                .file()
                                .getFileName()
                                .toString()
                                .replaceFirst("\\.[^.]*$", ""));
            }
            Documents.openUnsaved(window.getActivePage(), built.network());
        }
        return true;
    }
}
