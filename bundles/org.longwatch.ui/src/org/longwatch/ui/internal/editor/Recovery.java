package org.longwatch.ui.internal.editor;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.longwatch.io.FileException;
import org.longwatch.model.Network;
import org.longwatch.planner.RefusedException;
import org.longwatch.ui.Documents;
import org.longwatch.ui.core.NetworkDocument;
import org.longwatch.ui.internal.inputs.UnsavedInput;
import org.longwatch.ui.internal.widgets.WorkbenchServices;

/** Offers the work that was unsaved when a workbench died. */
public final class Recovery {

    private static final DateTimeFormatter WHEN = DateTimeFormatter.ofPattern("d MMMM, HH:mm", Locale.ENGLISH);

    private Recovery() {}

    /** Asks once in each run of the workbench. */
    public static void offer(IWorkbenchWindow window) {
        Display display = window.getWorkbench().getDisplay();
        if (window.getActivePage() == null || display.getData(Recovery.class.getName()) != null) {
            return;
        }
        display.setData(Recovery.class.getName(), true);
        List<RecoveryCopy> copies = RecoveryCopy.orphans();
        if (copies.isEmpty()) {
            return;
        }
        String list = copies.stream()
                .map(copy ->
                        copy.name() + ", as of " + WHEN.format(copy.written().atZone(ZoneId.systemDefault())))
                .collect(Collectors.joining("\n"));
        int answer = MessageDialog.open(
                MessageDialog.QUESTION,
                window.getShell(),
                "Recover Unsaved Work",
                LegacyActionTools.escapeMnemonics("Longwatch ended before this work was saved:\n\n" + list
                        + "\n\nRecovering it changes no file until you save."),
                SWT.NONE,
                "&Recover",
                "&Discard",
                "Ask &Next Time");
        for (RecoveryCopy copy : copies) {
            switch (answer) {
                case 0 -> recover(window, copy);
                case 1 -> copy.discard();
                default -> copy.release();
            }
        }
    }

    private static void recover(IWorkbenchWindow window, RecoveryCopy copy) {
        IWorkbenchPage page = window.getActivePage();
        try {
            Network network = new WorkbenchServices(window).files().readDraft(copy.contents());
            // Work on an older state of a file must not be saved over the newer one unasked.
            Optional<NetworkDocument> original = copy.origin()
                    .filter(file -> Files.exists(file)
                            && file.toFile().lastModified() <= copy.written().toEpochMilli())
                    .flatMap(file -> Documents.open(page, file))
                    .filter(any -> !page.getActiveEditor().isDirty());
            if (original.isPresent()) {
                original.get().replace("Recover", network);
            } else {
                page.openEditor(
                        new UnsavedInput(network, true, copy.origin().map(Path::getParent)), Documents.EDITOR_ID);
            }
            ((NetworkEditor) page.getActiveEditor())
                    .keeper()
                    .ifPresentOrElse(guard -> guard.supersede(copy), copy::release);
        } catch (FileException | RefusedException | PartInitException e) {
            copy.release();
            MessageDialog.openError(
                    window.getShell(), "Not Recovered", LegacyActionTools.escapeMnemonics(e.getMessage()));
        }
    }
}
