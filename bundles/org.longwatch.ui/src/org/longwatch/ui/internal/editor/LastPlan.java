package org.longwatch.ui.internal.editor;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.longwatch.analysis.Monitor;
import org.longwatch.io.FileException;
import org.longwatch.io.ModelFiles;
import org.longwatch.model.Plan;
import org.longwatch.planner.RefusedException;
import org.longwatch.planner.Verdict;
import org.longwatch.planner.Verifier;
import org.longwatch.ui.core.LatestJob;
import org.longwatch.ui.core.ShownPlan;
import org.longwatch.ui.core.internal.document.Document;
import org.longwatch.ui.core.internal.document.UiThread;
import org.longwatch.ui.internal.inputs.Memory;
import org.longwatch.ui.internal.widgets.WorkbenchServices;

/** Keeps the plan of a saved network in the user's own folder, and brings it back when the network is opened. */
final class LastPlan {

    private static final int MOST_KEPT = 30;

    private final Document document;
    private final WorkbenchServices services;
    private final LatestJob job;
    private List<Object> kept = List.of();

    LastPlan(Document document, WorkbenchServices services, UiThread thread) {
        this.document = document;
        this.services = services;
        job = new LatestJob(thread::later, Monitor.SILENT);
    }

    /** The verifier has the last word, since the network may have been changed elsewhere. */
    void recall(Path networkFile) {
        Path file = placeFor(networkFile);
        if (Files.exists(file)) {
            ModelFiles files = services.files();
            Verifier verifier = services.verifier();
            document.planning().recall(network -> {
                try {
                    Plan plan = files.readPlan(file);
                    Verdict verdict = verifier.verify(network, plan);
                    return verdict.replay()
                            .filter(any -> verdict.warnings().isEmpty())
                            .map(replay -> new ShownPlan(network, plan, replay));
                } catch (FileException | RefusedException e) {
                    return Optional.empty();
                }
            });
        }
    }

    /** Call it while the network is as its file has it. */
    void keep() {
        if (document.file().isEmpty() || document.plan().isEmpty() || document.stale()) {
            return;
        }
        Path file = placeFor(document.file().get());
        Plan plan = document.plan().get().plan();
        ModelFiles files = services.files();
        if (!kept.equals(List.of(file, plan))) {
            kept = List.of(file, plan);
            job.start(
                    "Keeping the plan",
                    LatestJob.Showing.HIDDEN,
                    monitor -> write(files, plan, file),
                    written -> {},
                    reason -> {});
        }
    }

    private static Path write(ModelFiles files, Plan plan, Path file) {
        try {
            Files.createDirectories(file.getParent());
            files.write(plan, file);
            Stream.ofNullable(file.getParent().toFile().listFiles())
                    .flatMap(Stream::of)
                    .sorted(Comparator.comparingLong(File::lastModified).reversed())
                    .skip(MOST_KEPT)
                    .forEach(File::delete);
        } catch (IOException e) {
            ILog.of(LastPlan.class).warn("The plan cannot be kept for the next start", e);
        }
        return file;
    }

    private static Path placeFor(Path networkFile) {
        return Memory.folder("plans")
                .resolve(UUID.nameUUIDFromBytes(networkFile.toString().getBytes(StandardCharsets.UTF_8)) + ".json");
    }
}
