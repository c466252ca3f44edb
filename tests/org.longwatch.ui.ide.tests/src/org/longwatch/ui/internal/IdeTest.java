package org.longwatch.ui.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.part.FileEditorInput;
import org.eclipse.ui.views.IViewDescriptor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.longwatch.model.internal.changes.Edit;
import org.longwatch.testing.Checkout;
import org.longwatch.ui.DocumentView;
import org.longwatch.ui.Documents;
import org.longwatch.ui.core.internal.document.Document;
import org.longwatch.ui.internal.inputs.Inputs;
import org.longwatch.ui.internal.views.Perspective;

/** The bundle inside someone else's Eclipse IDE. */
class IdeTest {

    private final IWorkbenchWindow window = PlatformUI.getWorkbench().getWorkbenchWindows()[0];
    private final IWorkbenchPage page = window.getActivePage();
    private final IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject("site");
    private final List<IStatus> errors = new CopyOnWriteArrayList<>();
    private final ILogListener log = (status, bundle) -> {
        if (status.matches(IStatus.ERROR)) {
            errors.add(status);
        }
    };
    private String example;

    @BeforeEach
    void createProject() throws Exception {
        Platform.addLogListener(log);
        example = Files.readString(Checkout.file("examples/factory-floor.json"));
        project.create(null);
        project.open(null);
        window.getWorkbench().showPerspective(Perspective.ID, window);
    }

    @AfterEach
    void deleteProject() throws CoreException {
        page.closeAllEditors(false);
        project.delete(true, null);
        while (window.getShell().getDisplay().readAndDispatch()) {
            continue;
        }
        Platform.removeLogListener(log);
        assertEquals(List.of(), errors);
    }

    private IFile file(String name, String text, Charset charset) throws CoreException {
        IFile file = project.getFile(name);
        file.create(new ByteArrayInputStream(text.getBytes(charset)), true, null);
        return file;
    }

    private boolean opensHere(String name, String text, Charset charset) throws CoreException {
        return Documents.EDITOR_ID.equals(
                IDE.getEditorDescriptor(file(name, text, charset), true, false).getId());
    }

    private void rename(String name) {
        Document document = (Document) Documents.active(page).orElseThrow();
        document.execute(new Edit("Rename", network -> network.setName(name)));
    }

    @Test
    void takesNetworksAndNoOtherJson() throws CoreException {
        assertTrue(opensHere("a.json", example, StandardCharsets.UTF_8));
        assertTrue(opensHere("b.json", example, StandardCharsets.UTF_16));
        assertTrue(opensHere("c.longwatch", "<broken", StandardCharsets.UTF_8));
        assertFalse(opensHere("package.json", "{\"name\": \"longwatch-network/1\"}", StandardCharsets.UTF_8));
        assertFalse(opensHere("plan.json", "{\"format\": \"longwatch-plan/1\"}", StandardCharsets.UTF_8));
        assertFalse(opensHere("empty.json", "", StandardCharsets.UTF_8));
    }

    @Test
    void savesInAWorkspaceAndLeavesItInStep() throws Exception {
        IFile file = file("my site.json", example, StandardCharsets.UTF_8);
        IEditorPart editor = IDE.openEditor(page, file);
        rename("Works");
        assertTrue(editor.getEditorSite()
                .getActionBars()
                .getGlobalActionHandler("undo")
                .isEnabled());
        assertTrue(page.saveEditor(editor, false));
        assertFalse(editor.isDirty());
        assertTrue(file.isSynchronized(IResource.DEPTH_ZERO));
        assertTrue(file.readString().contains("Works"));
        assertEquals(new FileEditorInput(file), editor.getEditorInput());
    }

    @Test
    void editsAFileOutsideTheWorkspaceInOneEditor(@TempDir Path folder) throws Exception {
        Path file = Files.writeString(folder.resolve("my site.json"), example);
        IEditorPart editor =
                IDE.openEditorOnFileStore(page, EFS.getLocalFileSystem().getStore(file.toUri()));
        rename("Works");
        page.saveEditor(editor, false);
        assertTrue(Files.readString(file).contains("Works"));
        assertSame(
                editor, IDE.openEditorOnFileStore(page, EFS.getLocalFileSystem().getStore(file.toUri())));
    }

    @Test
    void theWizardAndEveryViewWork() throws CoreException {
        IWorkbenchWizard wizard = window.getWorkbench()
                .getNewWizardRegistry()
                .findWizard("org.longwatch.ui.newNetwork")
                .createWizard();
        wizard.init(window.getWorkbench(), new StructuredSelection(project));
        WizardDialog dialog = new WizardDialog(window.getShell(), wizard);
        dialog.create();
        assertTrue(wizard.performFinish());
        dialog.close();
        assertTrue(page.getActiveEditor().isDirty());
        List<String> views = Stream.of(window.getWorkbench().getViewRegistry().getViews())
                .map(IViewDescriptor::getId)
                .filter(id -> id.startsWith("org.longwatch."))
                .toList();
        assertEquals(10, views.size());
        for (String view : views) {
            assertInstanceOf(DocumentView.class, page.showView(view));
        }
        assertEquals(Optional.of(project.getLocation().toPath()), Inputs.folderOf(new StructuredSelection(project)));
    }
}
