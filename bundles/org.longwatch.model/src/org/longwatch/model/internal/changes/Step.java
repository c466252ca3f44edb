package org.longwatch.model.internal.changes;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EReference;

/**
 * What an edit did. Steps are undone in the reverse of the order in which they were taken.
 *
 * @param affectsPlan false for a change, such as moving the floor plan, after which a plan still holds
 */
public record Step(String label, List<Swap> swaps, boolean affectsPlan) {
    record Swap(Holding holding, Optional<Object> before, Optional<Object> after) {
        boolean affectsPlan() {
            return !Remarks.include(holding.feature())
                    && !Remarks.hold(holding.owner())
                    && !(holding.feature() instanceof EReference
                            && before.isPresent() == after.isPresent()
                            && Remarks.differOnlyInThem(Holding.partsIn(before), Holding.partsIn(after)));
        }
    }

    /** Whether the edit left all as it was. */
    public boolean isEmpty() {
        return swaps.isEmpty();
    }

    public void undo() {
        swaps.forEach(swap -> swap.holding.put(swap.before));
    }

    public void redo() {
        swaps.forEach(swap -> swap.holding.put(swap.after));
    }
}
