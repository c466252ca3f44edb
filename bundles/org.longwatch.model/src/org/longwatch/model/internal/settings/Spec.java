package org.longwatch.model.internal.settings;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.longwatch.text.Measure;

/** One row of {@link Setting}, while it is written down. */
final class Spec {
    final String label;
    final String help;
    final List<EAttribute> attributes = new ArrayList<>();
    final String key;
    Measure measure = Measure.NONE;
    Range range = Range.ANY;
    boolean required;
    boolean figure = true;
    boolean builtIn = true;

    private Spec(String key, String label, String help) {
        this.key = key;
        this.label = label;
        this.help = help;
    }

    static Spec of(EAttribute attribute, String label, String help) {
        return new Spec(attribute.getName(), label, help).also(attribute);
    }

    /** For what only helps to read other values, and is not kept. */
    static Spec aside(String key, String label, String help) {
        return new Spec(key, label, help);
    }

    /** Attributes of other classes that mean the same. */
    Spec also(EAttribute... others) {
        attributes.addAll(List.of(others));
        return this;
    }

    Spec in(Measure unit, Range allowed) {
        measure = unit;
        range = allowed;
        return this;
    }

    /** It has no built-in value. */
    Spec required() {
        required = true;
        return noBuiltIn();
    }

    /** It is not typed in for a whole network, though the defaults can hold it. */
    Spec noFigure() {
        figure = false;
        return this;
    }

    /** It may be absent, and then nothing stands in for it. */
    Spec noBuiltIn() {
        builtIn = false;
        return this;
    }

    EAttribute attributeOf(EObject object) {
        for (EAttribute attribute : attributes) {
            if (attribute.getEContainingClass().isInstance(object)) {
                return attribute;
            }
        }
        return attributes.get(0);
    }

    void copy(EObject from, EObject to) {
        if (from.eIsSet(attributeOf(from))) {
            to.eSet(attributeOf(to), from.eGet(attributeOf(from)));
        } else {
            to.eUnset(attributeOf(to));
        }
    }
}
