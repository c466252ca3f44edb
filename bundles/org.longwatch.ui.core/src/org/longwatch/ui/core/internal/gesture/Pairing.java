package org.longwatch.ui.core.internal.gesture;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.longwatch.model.Link;
import org.longwatch.model.Node;
import org.longwatch.model.internal.changes.Edits;
import org.longwatch.text.Words;
import org.longwatch.ui.core.internal.document.Document;
import org.longwatch.ui.core.internal.document.Layer;
import org.longwatch.ui.core.internal.edit.SurveyEdits;

/** Adds a link or a coverage to a document, for the map and for the table. */
public record Pairing(Document document, Prompts questions) {

    public SurveyEdits edits() {
        return new SurveyEdits(document.network(), document.scene());
    }

    /** Selects the pair, which is listed first if need be. Refuses as {@link SurveyEdits} does. */
    public void join(Node from, Node to) {
        EObject pair = edits().pair(from, to);
        if (pair.eContainer() == null
                && pair instanceof Link
                && !document.network().isSetLinks()) {
            document.execute(Edits.add("Add Link", List.of(pair)).then(network -> network.setPredictLinks(true)));
        } else if (pair.eContainer() == null) {
            Optional<List<EObject>> others =
                    document.network().eIsSet(SurveyEdits.listOf(pair)) ? Optional.of(List.of()) : startList(pair);
            if (others.isEmpty()) {
                return;
            }
            document.execute(Edits.add(
                    pair instanceof Link ? "Add Link" : "Add Coverage",
                    Stream.concat(others.get().stream(), Stream.of(pair)).toList()));
        }
        document.show(pair instanceof Link ? Layer.LINKS : Layer.COVERAGE, true);
        document.select(List.of(pair));
    }

    /** A list of coverage replaces the geometry altogether, so the first pair would silently take all others away. */
    private Optional<List<EObject>> startList(EObject pair) {
        List<EObject> computed = document.checks()
                .connectivity()
                .filter(any -> document.checks().scene().sameNodes(document.scene()))
                .map(connectivity -> edits().computedBeside(pair, connectivity))
                .orElse(List.of());
        if (computed.isEmpty()) {
            return Optional.of(computed);
        }

        return questions
                .either(
                        "List the Coverage",
                        "Once a network lists any pair, only those that it lists exist. Ranges and walls now give "
                                + Words.count(computed.size(), "other pair") + ".",
                        "List Them Too",
                        "Start with This One")
                .map(keep -> keep ? computed : List.of());
    }
}
