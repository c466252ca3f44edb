package org.longwatch.model.internal.changes;

import java.util.function.Consumer;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.longwatch.model.Finding;
import org.longwatch.model.Network;

/**
 * A change to a network. Applied through a {@link Journal}, it can be undone. One that holds parts of a network, and
 * not their ids, suits that network alone. A refusal is an {@link IllegalArgumentException} with a message for the
 * user.
 *
 * @param description what it does, with no full stop, and the nodes that it concerns
 */
public record Edit(Finding description, Consumer<Network> action) {
    public Edit(String label, Consumer<Network> action) {
        this(Finding.of(label), action);
    }

    public void applyTo(Network network) {
        action.accept(network);
    }

    public Network appliedToCopyOf(Network network) {
        Network copy = EcoreUtil.copy(network);
        applyTo(copy);
        return copy;
    }

    /** This change and then more, as one. */
    public Edit then(Consumer<Network> more) {
        return new Edit(description, action.andThen(more));
    }
}
