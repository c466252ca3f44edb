package org.longwatch.ui.core.internal.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.emf.common.command.CompoundCommand;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.edit.command.SetCommand;
import org.eclipse.emf.edit.domain.EditingDomain;

/** One step in the undo history. */
public final class Edit extends CompoundCommand {

    private final EditingDomain domain;
    private boolean affectsPlan = true;

    public Edit(EditingDomain domain, String label) {
        super(label);
        this.domain = domain;
    }

    /** Marks a change, such as moving the floor plan, after which a plan still holds. */
    public Edit cosmetic() {
        affectsPlan = false;
        return this;
    }

    public boolean affectsPlan() {
        return affectsPlan;
    }

    /** Adds nothing if the value is already set so. */
    public Edit set(EObject owner, EStructuralFeature feature, Object value) {
        if (!Objects.equals(owner.eGet(feature), value) || feature.isUnsettable() && !owner.eIsSet(feature)) {
            append(SetCommand.create(domain, owner, feature, value));
        }
        return this;
    }

    public Edit unset(EObject owner, EStructuralFeature feature) {
        if (owner.eIsSet(feature)) {
            append(
                    feature.isMany()
                            ? new ContentsCommand(domain, owner, feature, Optional.empty())
                            : SetCommand.create(domain, owner, feature, SetCommand.UNSET_VALUE));
        }
        return this;
    }

    /** Gives a list other contents. An edit may change each list once. */
    public Edit fill(EObject owner, EStructuralFeature feature, List<?> contents) {
        append(new ContentsCommand(domain, owner, feature, Optional.of(List.copyOf(contents))));
        return this;
    }

    public Edit add(EObject owner, EStructuralFeature feature, List<? extends EObject> added) {
        List<Object> contents = new ArrayList<>((List<?>) owner.eGet(feature));
        return contents.addAll(added) ? fill(owner, feature, contents) : this;
    }

    public <T> Edit removeIf(EObject owner, EStructuralFeature feature, Class<T> type, Predicate<T> doomed) {
        List<?> contents = (List<?>) owner.eGet(feature);
        List<T> kept = contents.stream().map(type::cast).filter(doomed.negate()).toList();
        return kept.size() < contents.size() ? fill(owner, feature, kept) : this;
    }

    /** Gives an object the values of a changed copy of it. */
    public Edit assign(EObject owner, EObject changed) {
        for (EAttribute attribute : owner.eClass().getEAllAttributes()) {
            if (changed.eIsSet(attribute)) {
                set(owner, attribute, changed.eGet(attribute));
            } else {
                unset(owner, attribute);
            }
        }
        return this;
    }
}
