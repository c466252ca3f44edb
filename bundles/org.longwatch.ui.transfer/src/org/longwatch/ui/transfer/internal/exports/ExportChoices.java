package org.longwatch.ui.transfer.internal.exports;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalDouble;
import org.eclipse.emf.common.util.Diagnostic;
import org.longwatch.io.AtomicFile;
import org.longwatch.io.Export;
import org.longwatch.io.Exporter;
import org.longwatch.io.Exporter.Extra;
import org.longwatch.model.Durations;
import org.longwatch.model.NetworkRules;
import org.longwatch.model.Remedy;
import org.longwatch.text.Words;
import org.longwatch.ui.core.NetworkDocument;
import org.longwatch.ui.core.Remedies;
import org.longwatch.ui.core.ShownPlan;

/** Turns what the user types into an order for a document. A stale plan is never exported. */
final class ExportChoices {

    private final Export export;
    private final boolean stale;
    private final Optional<Path> networkFile;
    private final Optional<String> fault;

    ExportChoices(NetworkDocument document) {
        stale = document.stale();
        networkFile = document.file();
        Export bare = Export.of(document.snapshot());
        Optional<ShownPlan> shown = document.plan().filter(any -> !stale);
        export = shown.map(plan -> bare.withPlan(plan.plan(), plan.replay())
                        .withMoment(Math.min(document.time(), plan.plan().getLifetime())))
                .orElse(bare);
        fault = NetworkRules.check(export.network()).getChildren().stream()
                .map(Diagnostic::getMessage)
                .findFirst();
    }

    boolean hasPlan() {
        return export.plan().isPresent();
    }

    boolean allows(Exporter format) {
        return format.obstacle(export).isEmpty();
    }

    /** What will be exported, in a sentence or two. */
    String describe(Exporter format) {
        if (!hasPlan()) {
            return (stale ? "The network has changed since it was planned" : "There is no plan yet")
                    + ", so only the network is exported.";
        }
        String moment = export.moment() == 0 ? "its start" : Durations.human(export.moment()) + " into it";
        return "The plan lasts " + Durations.human(export.plan().orElseThrow().getLifetime()) + "."
                + (format.uses(Extra.MOMENT) ? " The picture shows " + moment + ", as the timeline does." : "");
    }

    /** A file beside the network's own, without its extension. */
    String suggestedStem() {
        return networkFile
                .map(file -> file.toString().replaceFirst("\\.\\w+$", "") + "-export")
                .orElseGet(() -> Path.of(System.getProperty("user.home"), "network-export")
                        .toString());
    }

    /** @throws IllegalArgumentException with a message for the user */
    ExportRequest order(Exporter format, String file, String start, Export.Handover cover, boolean explained) {
        fault.ifPresent(why -> {
            throw new IllegalArgumentException("Mend the network first: " + why);
        });
        boolean dated = hasPlan() && format.uses(Extra.START) && !start.isBlank();
        Export timed = dated ? export.withStart(Export.parseStart(start)) : export;
        format.objection(timed).ifPresent(why -> {
            boolean isOutdated = stale && why.remedy().equals(Optional.of(Remedy.Action.MAKE_PLAN));
            throw new IllegalArgumentException(Remedies.explain(
                    isOutdated ? why.worded(why.text() + ", and the network has changed since the last one") : why));
        });
        return new ExportRequest(
                format,
                timed.withHandover(cover),
                destination(file),
                explained && hasPlan() && format.uses(Extra.EXPLANATION));
    }

    /** @throws IllegalArgumentException with a message for the user */
    static Export.Handover cover(String author, String date, String life) {
        OptionalDouble required;
        try {
            required = life.isBlank() ? OptionalDouble.empty() : OptionalDouble.of(Durations.parse(life));
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException("Required life: " + Words.sentence(e.getMessage()), e);
        }
        if (required.orElse(1) <= 0) {
            throw new IllegalArgumentException("The required life must be longer than 0 s.");
        }
        return new Export.Handover(given(author), given(date), required, Optional.empty());
    }

    private static Optional<String> given(String typed) {
        return Optional.of(typed.strip()).filter(text -> !text.isEmpty());
    }

    private Path destination(String typed) {
        try {
            Path file = Path.of(typed);
            if (!file.isAbsolute() || Files.isDirectory(file)) {
                throw new IllegalArgumentException("Give the name of a file, with its folder.");
            }
            if (!Files.isDirectory(file.getParent())) {
                throw new IllegalArgumentException("There is no folder " + file.getParent() + ".");
            }
            if (networkFile.isPresent() && AtomicFile.isSame(file, networkFile.get())) {
                throw new IllegalArgumentException("That is the network's own file. Choose another name.");
            }
            return file;
        } catch (InvalidPathException | IOException e) {
            throw new IllegalArgumentException("That file cannot be used: " + e.getMessage(), e);
        }
    }
}
