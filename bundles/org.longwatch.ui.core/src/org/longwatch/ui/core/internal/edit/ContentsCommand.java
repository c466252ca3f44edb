package org.longwatch.ui.core.internal.edit;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.InternalEList;
import org.eclipse.emf.edit.command.AbstractOverrideableCommand;
import org.eclipse.emf.edit.domain.EditingDomain;

/** Swaps the contents of a list in linear time, where the stock commands take quadratic time on many objects. */
final class ContentsCommand extends AbstractOverrideableCommand {

    private final EObject owner;
    private final EStructuralFeature feature;
    private final Optional<List<?>> before;
    private final Optional<List<?>> after;

    /** No contents at all leave the list unset, which for coverage and links is not the same as empty. */
    ContentsCommand(EditingDomain domain, EObject owner, EStructuralFeature feature, Optional<List<?>> contents) {
        super(domain);
        this.owner = owner;
        this.feature = feature;
        before = owner.eIsSet(feature) ? Optional.of(List.copyOf((List<?>) owner.eGet(feature))) : Optional.empty();
        after = contents;
    }

    @Override
    protected boolean prepare() {
        return true;
    }

    @Override
    public void doExecute() {
        put(after);
    }

    @Override
    public void doUndo() {
        put(before);
    }

    @Override
    public void doRedo() {
        put(after);
    }

    @SuppressWarnings("unchecked")
    private void put(Optional<List<?>> contents) {
        owner.eUnset(feature);
        if (contents.isPresent()) {
            InternalEList<Object> list = (InternalEList<Object>) owner.eGet(feature);
            list.clear();
            list.addAllUnique(contents.get());
        }
    }
}
