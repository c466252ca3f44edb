package org.longwatch.model.internal.changes;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/** A value or a list of an object. Empty stands for unset, which for coverage and links is not an empty list. */
record Holding(EObject owner, EStructuralFeature feature) {
    Optional<Object> get() {
        return owner.eIsSet(feature)
                ? Optional.ofNullable(
                        feature.isMany() ? List.copyOf((List<?>) owner.eGet(feature)) : owner.eGet(feature))
                : Optional.empty();
    }

    void put(Optional<Object> value) {
        if (value.isEmpty()) {
            owner.eUnset(feature);
        } else if (feature.isMany()) {
            Parts.fill(list(), partsIn(value));
        } else {
            owner.eSet(feature, value.get());
        }
    }

    @SuppressWarnings("unchecked")
    List<EObject> list() {
        return (List<EObject>) owner.eGet(feature);
    }

    /** None for a plain value. */
    @SuppressWarnings("unchecked")
    static List<EObject> partsIn(Optional<Object> value) {
        Object held = value.orElse(List.of());
        return held instanceof EObject part ? List.of(part) : held instanceof List ? (List<EObject>) held : List.of();
    }
}
