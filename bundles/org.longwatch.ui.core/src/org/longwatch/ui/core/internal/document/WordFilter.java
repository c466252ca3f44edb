package org.longwatch.ui.core.internal.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EcorePackage;
import org.longwatch.model.Network;
import org.longwatch.model.Node;
import org.longwatch.model.internal.changes.Parts;

/** Words that are looked for. A text matches if it holds them all, in any order and in either case. */
public record WordFilter(List<String> words) {

    public static final WordFilter EVERYTHING = new WordFilter(List.of());

    public static WordFilter of(String typed) {
        return new WordFilter(Stream.of(typed.toLowerCase(Locale.ROOT).split("\\s+"))
                .filter(word -> !word.isEmpty())
                .toList());
    }

    public boolean matches(String text) {
        String lower = text.toLowerCase(Locale.ROOT);
        return words.stream().allMatch(lower::contains);
    }

    /** By what it says in words: its id, note, device, cell or material. */
    public boolean matches(EObject object) {
        return words.isEmpty() || matches(wordsOf(object));
    }

    /** The nodes and walls that match, with one whose id is exactly the word first. */
    public List<EObject> in(Network network) {
        List<EObject> found = new ArrayList<>();
        for (EObject object : Parts.drawn(network)) {
            if (matches(object)) {
                found.add(
                        object instanceof Node node && String.join(" ", words).equalsIgnoreCase(node.getId())
                                ? 0
                                : found.size(),
                        object);
            }
        }
        return found;
    }

    public static String wordsOf(EObject object) {
        StringBuilder text = new StringBuilder();
        for (EAttribute attribute : object.eClass().getEAllAttributes()) {
            if (attribute.getEType() == EcorePackage.Literals.ESTRING && object.eIsSet(attribute)) {
                text.append(object.eGet(attribute)).append('\n');
            }
        }
        return text.toString();
    }
}
