package org.longwatch.ui;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.longwatch.model.Network;
import org.longwatch.ui.core.NetworkDocument;
import org.longwatch.ui.internal.inputs.PathInput;
import org.longwatch.ui.internal.inputs.UnsavedInput;

/** Finds and opens networks in a workbench page. */
public final class Documents {

    /** The id of the network editor. */
    public static final String EDITOR_ID = "org.longwatch.ui.editor";

    private Documents() {}

    /** The document of the active editor; empty if that is no network editor, or its file is broken. */
    public static Optional<NetworkDocument> active(IWorkbenchPage page) {
        return of(page.getActiveEditor());
    }

    /** Opens a network file. A broken one opens as an explanation, and has no document. */
    public static Optional<NetworkDocument> open(IWorkbenchPage page, Path file) {
        return open(page, new PathInput(file));
    }

    /** Opens a network that has no file yet. The editor takes it over, so the caller must not change it afterwards. */
    public static Optional<NetworkDocument> openUnsaved(IWorkbenchPage page, Network network) {
        return open(page, new UnsavedInput(network, true, Optional.empty()));
    }

    private static Optional<NetworkDocument> open(IWorkbenchPage page, IEditorInput input) {
        try {
            return of(page.openEditor(input, EDITOR_ID, true, IWorkbenchPage.MATCH_ID | IWorkbenchPage.MATCH_INPUT));
        } catch (PartInitException e) {
            MessageDialog.openError(page.getWorkbenchWindow().getShell(), "Cannot Open", e.getMessage());
            return Optional.empty();
        }
    }

    private static Optional<NetworkDocument> of(IEditorPart editor) {
        return Optional.ofNullable(editor).map(part -> part.getAdapter(NetworkDocument.class));
    }

    /** Brings a view to the front, or says why it cannot. */
    public static void showView(IWorkbenchPage page, String id) {
        try {
            page.showView(id);
        } catch (PartInitException e) {
            MessageDialog.openError(page.getWorkbenchWindow().getShell(), "Cannot Open", e.getMessage());
        }
    }
}
