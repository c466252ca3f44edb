package org.longwatch.ui.internal.editor;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.Optional;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.longwatch.ui.core.internal.document.UiThread;

/** Notices when another program changes a file. It polls, which works on every file system, and off the UI thread. */
final class FileWatch {

    private static final int POLL_MILLISECONDS = 700;

    private record Stamp(FileTime modified, long size, Object key) {}

    private final Path file;
    private final Job job;
    private volatile Optional<Stamp> seen;
    private volatile boolean stopped;
    private Optional<Stamp> accepted;

    /** Takes the file as it is now to be known. */
    FileWatch(Path file, UiThread thread, Runnable changed) {
        this.file = file;
        accepted = stamp();
        seen = accepted;
        job = Job.createSystem("Watching " + file, (ICoreRunnable) monitor -> poll(thread, changed));
        job.schedule(POLL_MILLISECONDS);
    }

    /** Whether the file is other than it was when it was last accepted. */
    boolean differs() {
        return !stamp().equals(accepted);
    }

    void accept() {
        accepted = stamp();
    }

    void stop() {
        stopped = true;
        job.cancel();
    }

    void resume() {
        stopped = false;
        job.schedule(POLL_MILLISECONDS);
    }

    private void poll(UiThread thread, Runnable changed) {
        Optional<Stamp> now = stamp();
        if (!now.equals(seen)) {
            seen = now;
            thread.later(() -> {
                if (!stopped && differs()) {
                    changed.run();
                }
            });
        }
        if (!stopped) {
            job.schedule(POLL_MILLISECONDS);
        }
    }

    private Optional<Stamp> stamp() {
        try {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            return Optional.of(new Stamp(attributes.lastModifiedTime(), attributes.size(), attributes.fileKey()));
        } catch (IOException e) {
            return Optional.empty();
        }
    }
}
