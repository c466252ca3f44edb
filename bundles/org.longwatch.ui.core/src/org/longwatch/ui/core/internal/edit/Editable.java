package org.longwatch.ui.core.internal.edit;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.longwatch.model.Network;
import org.longwatch.model.internal.changes.Edit;

/** Something about a part of a network that a form shows and changes. */
public interface Editable {
    String label();

    String unit(Network network);

    String help();

    /** The words to choose from, for a value that is not typed freely. */
    List<String> choices();

    default boolean isFlag() {
        return choices().equals(List.of("yes", "no"));
    }

    default boolean appliesTo(EObject object) {
        return true;
    }

    /** Whether the object states the value itself. */
    default boolean isOwn(EObject object) {
        return true;
    }

    String text(EObject object);

    /** Whether two objects show the same. */
    default boolean agree(EObject one, EObject other) {
        return text(one).equals(text(other));
    }

    /**
     * Sets the value on some objects from what the user typed or chose. A text or a value that is not allowed is an
     * {@link IllegalArgumentException} with a message for the user, here or when the edit is applied.
     */
    Edit edit(List<? extends EObject> objects, String typed);
}
