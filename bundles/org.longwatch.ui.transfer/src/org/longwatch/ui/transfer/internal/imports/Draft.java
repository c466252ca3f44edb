package org.longwatch.ui.transfer.internal.imports;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.longwatch.io.FileException;
import org.longwatch.io.ImportOptions;
import org.longwatch.io.Importer;
import org.longwatch.io.Importer.Imported;
import org.longwatch.io.Source;
import org.longwatch.model.Finding;
import org.longwatch.model.Network;
import org.longwatch.model.internal.changes.Merger;
import org.longwatch.model.internal.words.NetworkWords;
import org.longwatch.text.Words;
import org.longwatch.ui.core.Remedies;

/** What the wizard would import with the present choices. */
sealed interface Draft {

    /** What to tell the user, a line each. */
    List<String> lines();

    /**
     * A network to open or, if {@code added}, to take the place of the open one.
     *
     * @param ready whether nothing that a plan needs is missing
     */
    record Built(Network network, boolean added, Merger arrivals, boolean ready, List<String> lines) implements Draft {}

    /** The files or the choices are at fault. */
    record Refused(List<String> lines) implements Draft {}

    static Draft of(Importer importer, List<Source> sources, ImportOptions options, Optional<Network> open) {
        try {
            Imported imported =
                    importer.build(sources, open.map(options::withLike).orElse(options));
            Merger merger = new Merger(imported.network());
            Network network = open.map(merger.edit()::appliedToCopyOf).orElse(imported.network());
            List<String> lines = new ArrayList<>();
            lines.add((open.isPresent() ? "The network will have " : "") + NetworkWords.size(network) + ".");
            if (!merger.updated().isEmpty()) {
                lines.add("The files change " + Words.count(merger.updated().size(), "node")
                        + " whose id is already in the network.");
            }
            open.ifPresent(before -> lines.addAll(Merger.warnings(before, network, "that are there already")));
            imported.missing().forEach(line -> lines.add("Still needed: " + line + "."));
            lines.add("");
            // What the importer took from the open network, or left, is beside the point: the merge keeps it all.
            imported.findings().stream()
                    .filter(note -> note.kind() != Finding.Kind.TAKEN_OVER && note.kind() != Finding.Kind.MISSING)
                    .map(note -> (note.kind() == Finding.Kind.WARNING ? "Warning: " : "") + note.text())
                    .forEach(lines::add);
            return new Built(
                    network, open.isPresent(), merger, imported.missing().isEmpty(), lines);
        } catch (FileException e) {
            return new Refused(lines(e));
        } catch (IllegalArgumentException e) {
            return new Refused(List.of(Remedies.explain(Finding.refusal(e))));
        }
    }

    static List<String> lines(FileException failure) {
        return failure.problems().stream()
                .map(problem -> problem
                        + problem.remedy()
                                .flatMap(Remedies::where)
                                .map(words -> ". " + words)
                                .orElse(""))
                .toList();
    }
}
