package org.longwatch.ui.insight.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.longwatch.analysis.Advice.Suggestion;
import org.longwatch.analysis.Change;
import org.longwatch.analysis.Diagnosis;
import org.longwatch.analysis.Mending;
import org.longwatch.analysis.Requirement;
import org.longwatch.model.Explanation.Section;
import org.longwatch.model.Finding;
import org.longwatch.ui.core.NetworkDocument;

/**
 * The answers about one state of a network.
 *
 * @param state the revision of the network that they are about, and the reserve
 * @param trouble why the last question had no answer; empty if it had one
 * @param mends what would give a plan to a network that has none
 */
record Insight(
        List<Object> state,
        Optional<Diagnosis> diagnosis,
        Optional<Requirement> requirement,
        List<Finding> trouble,
        List<Change> mends) {

    static Insight none(NetworkDocument document) {
        return new Insight(
                List.of(document.revision(), document.options().reserve()),
                Optional.empty(),
                Optional.empty(),
                List.of(),
                List.of());
    }

    boolean isAbout(NetworkDocument document) {
        return state.equals(none(document).state);
    }

    boolean isEmpty() {
        return diagnosis.isEmpty() && requirement.isEmpty();
    }

    Insight with(Diagnosis found) {
        return new Insight(state, Optional.of(found), requirement, List.of(), List.of());
    }

    Insight with(Requirement found) {
        return new Insight(state, diagnosis, Optional.of(found), List.of(), List.of());
    }

    Insight without(String reason) {
        return new Insight(
                state,
                Optional.empty(),
                Optional.empty(),
                reason.lines().map(Finding::of).toList(),
                List.of());
    }

    Insight with(Mending found) {
        List<Finding> causes = Stream.concat(
                        Stream.of(Finding.of("No plan exists.")),
                        found.causes().stream().map(Mending.Cause::finding))
                .toList();
        return new Insight(state, Optional.empty(), Optional.empty(), causes, found.changes());
    }

    /** What to read before the changes: the answers in short, and the changes' heading. */
    List<Section> opening() {
        if (!trouble.isEmpty()) {
            Section why = new Section("There is no answer", trouble);
            return mends.isEmpty() ? List.of(why) : List.of(why, new Section("The least that mends it", List.of()));
        }
        List<Section> sections = new ArrayList<>();
        requirement.ifPresent(found -> sections.addAll(found.explanation().sections()));
        diagnosis.ifPresent(found -> sections.add(found.explanation().sections().get(0)));
        if (!suggestions().isEmpty()) {
            sections.add(new Section("What to change, best first", List.of()));
        }
        return sections;
    }

    /** The remedy for a required life comes first, since the user asked for it. */
    List<Suggestion> suggestions() {
        return Stream.concat(
                        requirement.flatMap(Requirement::remedy).stream(),
                        diagnosis.stream().flatMap(found -> found.advice().suggestions().stream()))
                .toList();
    }

    /** The rest, without the sections that only repeat the changes. */
    List<Section> details() {
        return diagnosis.stream()
                .flatMap(found -> Stream.concat(
                        found.explanation().sections().stream()
                                .skip(1)
                                .filter(section -> found.advice().suggestions().isEmpty()
                                        || !section.equals(found.advice().summary())),
                        found.advice().explanation().sections().stream().skip(1)))
                .distinct()
                .toList();
    }
}
