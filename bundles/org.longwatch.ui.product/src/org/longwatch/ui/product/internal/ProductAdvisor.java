package org.longwatch.ui.product.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.application.IWorkbenchConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.longwatch.io.FileException;
import org.longwatch.model.Network;
import org.longwatch.planner.RefusedException;
import org.longwatch.ui.Documents;
import org.longwatch.ui.internal.editor.Recovery;
import org.longwatch.ui.internal.inputs.UnsavedInput;
import org.longwatch.ui.internal.views.Perspective;
import org.longwatch.ui.internal.widgets.WorkbenchServices;
import org.longwatch.ui.internal.wizard.Example;

/** Starts the workbench where it was left, with the files that were asked for; or else with an example. */
final class ProductAdvisor extends WorkbenchAdvisor {

    private final List<Path> files;

    ProductAdvisor(List<Path> files) {
        this.files = files;
    }

    @Override
    public void initialize(IWorkbenchConfigurer configurer) {
        configurer.setSaveAndRestore(true);
    }

    @Override
    public String getInitialWindowPerspectiveId() {
        return Perspective.ID;
    }

    @Override
    public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(IWorkbenchWindowConfigurer configurer) {
        return new WindowAdvisor(configurer);
    }

    @Override
    public void postStartup() {
        IWorkbenchWindow window = getWorkbenchConfigurer().getWorkbench().getWorkbenchWindows()[0];
        IWorkbenchPage page = window.getActivePage();
        closeLostEditors(page);
        Recovery.offer(window);
        files.forEach(file -> Documents.open(page, file));
        if (page.getEditorReferences().length == 0) {
            try {
                Network example = Example.FACTORY_FLOOR.read(new WorkbenchServices(window).files());
                page.openEditor(new UnsavedInput(example, false, Optional.empty()), Documents.EDITOR_ID);
            } catch (FileException | RefusedException | PartInitException e) {
                MessageDialog.openError(window.getShell(), "Cannot Open the Example", e.getMessage());
            }
        }
    }

    /** After a crash the saved layout may hold the tabs of untitled networks, whose contents come by recovery. */
    private static void closeLostEditors(IWorkbenchPage page) {
        page.closeEditors(
                Stream.of(page.getEditorReferences())
                        .filter(editor -> editor.getFactoryId() == null)
                        .toArray(IEditorReference[]::new),
                false);
    }
}
