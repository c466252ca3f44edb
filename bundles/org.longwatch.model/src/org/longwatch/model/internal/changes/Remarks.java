package org.longwatch.model.internal.changes;

import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.longwatch.model.LongwatchPackage.Literals;

/** The parts of a network that can change while its plan still holds. */
final class Remarks {

    /** A cell and a material are only names: the energy and the loss that they stand for are stated beside them. */
    private static final Set<EStructuralFeature> FEATURES = Set.of(
            Literals.NETWORK__NAME,
            Literals.NETWORK__ORIGIN,
            Literals.NETWORK__FLOOR_PLAN,
            Literals.NETWORK__PLANNING,
            Literals.NETWORK__DESIGN,
            Literals.NOTED__NOTE,
            Literals.SENSOR_SETTINGS__CELL,
            Literals.WALL__ID,
            Literals.WALL__MATERIAL);

    private Remarks() {}

    static boolean include(EStructuralFeature feature) {
        return FEATURES.contains(feature)
                || feature.getEContainingClass() == Literals.FLOOR_PLAN
                || feature.getEContainingClass() == Literals.ORIGIN;
    }

    static boolean differOnlyInThem(List<EObject> one, List<EObject> other) {
        return new Comparison().equals(one, other);
    }

    private static final class Comparison extends EcoreUtil.EqualityHelper {
        private static final long serialVersionUID = 1;

        @Override
        protected boolean haveEqualFeature(EObject one, EObject other, EStructuralFeature feature) {
            return include(feature) || super.haveEqualFeature(one, other, feature);
        }
    }
}
