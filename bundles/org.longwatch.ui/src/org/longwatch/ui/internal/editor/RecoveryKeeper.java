package org.longwatch.ui.internal.editor;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.longwatch.analysis.Monitor;
import org.longwatch.io.FileException;
import org.longwatch.io.ModelFiles;
import org.longwatch.model.Network;
import org.longwatch.ui.core.LatestJob;
import org.longwatch.ui.core.internal.document.UiThread;
import org.longwatch.ui.internal.widgets.WorkbenchServices;

/** Keeps a recovery copy of an editor for as long as it has unsaved work. */
final class RecoveryKeeper {

    private static final int DELAY_MILLISECONDS = 5000;

    private final NetworkEditor editor;
    private final EditorPage page;
    private final UiThread thread;
    private final LatestJob job;
    private final Runnable write = this::write;
    private final List<RecoveryCopy> superseded = new ArrayList<>();
    private Optional<RecoveryCopy> copy = Optional.empty();
    private boolean due;
    private boolean warned;

    RecoveryKeeper(NetworkEditor editor, EditorPage page, UiThread thread) {
        this.editor = editor;
        this.page = page;
        this.thread = thread;
        job = new LatestJob(thread::later, Monitor.SILENT);
    }

    /** Further edits do not put the copy off, so that steady work is copied too. */
    void changed() {
        if (!editor.isDirty()) {
            close();
        } else if (!due) {
            due = true;
            thread.after(DELAY_MILLISECONDS, write);
        }
    }

    /** Keeps the copy that the work was recovered from, until there is a newer one or no need of one. */
    void supersede(RecoveryCopy old) {
        superseded.add(old);
        changed();
    }

    void close() {
        due = false;
        job.cancel();
        copy.ifPresent(RecoveryCopy::discard);
        copy = Optional.empty();
        dropSuperseded();
    }

    private void write() {
        if (due && job.busy()) {
            thread.after(DELAY_MILLISECONDS, write);
        } else if (due) {
            due = false;
            RecoveryCopy target = copy.orElseGet(RecoveryCopy::fresh);
            copy = Optional.of(target);
            ModelFiles files = new WorkbenchServices(editor.getSite().getWorkbenchWindow()).files();
            Network network = page.document().snapshot();
            Optional<Path> origin = page.document().file();
            String name = editor.getEditorInput().getName();
            job.<Runnable>start(
                    "Keeping a recovery copy",
                    LatestJob.Showing.HIDDEN,
                    monitor -> {
                        try {
                            target.write(files, network, name, origin);
                            return this::dropSuperseded;
                        } catch (IOException e) {
                            return () -> warn(FileException.of(target.contents().toString(), e)
                                    .getMessage());
                        }
                    },
                    Runnable::run,
                    reason -> warn(reason.message()));
        }
    }

    private void dropSuperseded() {
        superseded.forEach(RecoveryCopy::discard);
        superseded.clear();
    }

    private void warn(String why) {
        if (!warned) {
            warned = true;
            page.notice()
                    .show(
                            "No recovery copy can be kept, so save often. " + why,
                            Map.of("Dismiss", page.notice()::hide));
        }
    }
}
