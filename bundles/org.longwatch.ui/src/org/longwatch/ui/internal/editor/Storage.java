package org.longwatch.ui.internal.editor;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.longwatch.io.FileException;
import org.longwatch.io.ModelFiles;
import org.longwatch.model.Network;
import org.longwatch.planner.RefusedException;
import org.longwatch.ui.core.internal.document.Document;
import org.longwatch.ui.core.internal.document.UiThread;
import org.longwatch.ui.internal.actions.Choosers;
import org.longwatch.ui.internal.inputs.Inputs;
import org.longwatch.ui.internal.inputs.Memory;
import org.longwatch.ui.internal.inputs.UnsavedInput;
import org.longwatch.ui.internal.widgets.Notice;
import org.longwatch.ui.internal.widgets.WorkbenchServices;
import org.longwatch.ui.map.DisplayThread;

/** Keeps an editor and its file in step, and sees that neither silently overwrites the other. */
final class Storage {

    private static final long LARGE_BYTES = 1 << 20;
    private static final int MANY_NODES = 10_000;

    private final NetworkEditor editor;
    private final WorkbenchServices services;
    private Optional<FileWatch> watch = Optional.empty();

    /** Whether the network is in no file, whatever the history says. */
    private boolean onlyCopy;

    Storage(NetworkEditor editor) {
        this.editor = editor;
        services = new WorkbenchServices(editor.getSite().getWorkbenchWindow());
    }

    boolean hasUnsavedWork() {
        return onlyCopy || document().history().isSaveNeeded();
    }

    void load() {
        try {
            services.planner();
            if (editor.getEditorInput() instanceof UnsavedInput unsaved) {
                onlyCopy = unsaved.worthSaving();
                editor.showNetwork(unsaved.network());
            } else {
                Path file = inputFile();
                watch(file);
                editor.showNetwork(read(file)).savedAs(file);
                editor.lastPlan().recall(file);
                Memory.opened(file);
            }
            editor.updateDirtyMark();
        } catch (FileException | RefusedException e) {
            editor.showFailure(e.getMessage().lines().toList());
        }
    }

    /** Tries a file again that could not be read. */
    void retry() {
        try {
            watch.ifPresent(FileWatch::accept);
            if (!(editor.getEditorInput() instanceof UnsavedInput)) {
                read(inputFile());
            }
            editor.reopen();
        } catch (FileException | RefusedException e) {
            editor.showFailure(e.getMessage().lines().toList());
        }
    }

    /** Returns whether the network was saved. */
    boolean save() {
        Optional<Path> file = document().file();
        if (file.isEmpty()) {
            return saveAs();
        }
        if (!watch.orElseThrow().differs() || !Files.exists(file.get())) {
            return write(file.get());
        }
        String name = file.get().getFileName().toString();
        try {
            read(file.get());
        } catch (FileException e) {
            String message = name + " has changed on disk and cannot be read, so it is left as it is.";
            return ask(message, "Save &As…", "Cancel") == 0 && saveAs();
        }
        int answer = ask(name + " has changed on disk since it was read.", "Save &As…", "&Overwrite", "Cancel");
        return answer == 0 ? saveAs() : answer == 1 && write(file.get());
    }

    boolean saveAs() {
        Optional<Path> folder = editor.getEditorInput() instanceof UnsavedInput unsaved
                ? unsaved.folder()
                : document().file().map(Path::getParent);
        String name = document().file().isPresent()
                ? editor.getEditorInput().getName()
                : Choosers.stemOf(document()) + ".json";
        return Choosers.save(editor.getSite().getShell(), "Save Network As", Choosers.NETWORKS, folder, name)
                .filter(this::write)
                .isPresent();
    }

    void close() {
        watch.ifPresent(FileWatch::stop);
    }

    private Network read(Path file) throws FileException {
        ModelFiles files = services.files();
        return FileWork.await(
                "Reading " + file.getFileName(), file.toFile().length() > LARGE_BYTES, () -> files.readDraft(file));
    }

    private Path inputFile() {
        return Inputs.fileOf(editor.getEditorInput())
                .orElseThrow(() -> new RefusedException("It is not a file on this computer. Save a copy first."));
    }

    private boolean write(Path file) {
        // A value that is still being typed is set when its field loses the focus.
        editor.setFocus();
        document().history().abandon();
        try {
            ModelFiles files = services.files();
            Network network = document().snapshot();
            // The watch would take our own writing for another program's.
            watch.ifPresent(FileWatch::stop);
            FileWork.await("Saving " + file.getFileName(), document().scene().size() > MANY_NODES, () -> {
                files.write(network, file);
                return file;
            });
        } catch (FileException e) {
            watch.ifPresent(FileWatch::resume);
            MessageDialog.openError(editor.getSite().getShell(), "Not Saved", e.getMessage());
            return false;
        }
        watch(file);
        inStepWith(file);
        editor.showInput(Inputs.written(file));
        editor.lastPlan().keep();
        Memory.opened(file);
        return true;
    }

    private void watch(Path file) {
        close();
        UiThread thread = new DisplayThread(editor.getSite().getShell().getDisplay());
        watch = Optional.of(new FileWatch(file, thread, () -> changedOnDisk(file)));
    }

    private void changedOnDisk(Path file) {
        if (editor.page().isEmpty()) {
            retry();
        } else if (!Files.exists(file)) {
            onlyCopy = true;
            editor.updateDirtyMark();
            notice().show(file.getFileName() + " has been deleted or moved. Saving writes it again.", Map.of());
        } else if (document().history().isSaveNeeded()) {
            Map<String, Runnable> choices = new LinkedHashMap<>();
            choices.put("Reload", () -> reload(file));
            choices.put("Keep Mine", notice()::hide);
            notice().show(file.getFileName() + " has changed on disk, and you have unsaved changes.", choices);
        } else {
            reload(file);
        }
    }

    /** As a step of the history, so that Undo brings back what was there. */
    private void reload(Path file) {
        try {
            Network network = read(file);
            watch.orElseThrow().accept();
            if (!EcoreUtil.equals(network, document().network())) {
                document().replace("Reload", network);
            }
            inStepWith(file);
        } catch (FileException e) {
            onlyCopy = true;
            editor.updateDirtyMark();
            notice().show(
                            "The file has changed on disk and cannot be read. "
                                    + e.problems().get(0),
                            Map.of());
        }
    }

    private void inStepWith(Path file) {
        onlyCopy = false;
        document().savedAs(file);
        notice().hide();
        editor.updateDirtyMark();
    }

    private int ask(String message, String... answers) {
        return MessageDialog.open(
                MessageDialog.WARNING, editor.getSite().getShell(), "File Changed", message, SWT.NONE, answers);
    }

    private Notice notice() {
        return editor.page().orElseThrow().notice();
    }

    private Document document() {
        return editor.page().orElseThrow().document();
    }
}
