package org.longwatch.model.internal.changes;

import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.longwatch.model.LongwatchPackage.Literals;
import org.longwatch.model.internal.settings.Setting;

/** The parts of a network that can change while its plan still holds. */
final class Remarks {

    /** A cell and a material are only names: the energy and the loss that they stand for are stated beside them. */
    private static final Set<EStructuralFeature> FEATURES = Set.of(
            Literals.NETWORK__NAME,
            Literals.NETWORK__ORIGIN,
            Literals.NETWORK__FLOOR_PLAN,
            Literals.NETWORK__PLANNING,
            Literals.NETWORK__DESIGN,
            Literals.NETWORK__ZONES,
            Literals.NETWORK__LABELS,
            Literals.TARGET__ZONE,
            Literals.NOTED__NOTE,
            Literals.SENSOR_SETTINGS__CELL,
            Literals.WALL__ID,
            Literals.WALL__MATERIAL);

    private static final Set<Setting> FOR_PEOPLE = Set.of(Setting.COLUMNS, Setting.BOUGHT_PART, Setting.BOUGHT_COST);

    private Remarks() {}

    static boolean include(EStructuralFeature feature) {
        return FEATURES.contains(feature)
                || feature instanceof EAttribute field
                        && Setting.find(field).filter(FOR_PEOPLE::contains).isPresent();
    }

    /** Whether an object is, or lies in, a part that no plan reads. */
    static boolean hold(EObject object) {
        return object.eContainer() != null
                && (FEATURES.contains(object.eContainingFeature()) || hold(object.eContainer()));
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
