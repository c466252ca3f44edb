package org.longwatch.model;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.common.util.BasicDiagnostic;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.longwatch.model.internal.settings.Setting;
import org.longwatch.text.Words;

/** Collects broken rules as diagnostics, and names the objects that break them. */
final class Breaches {

    private static final String SOURCE = "org.longwatch.model";
    private static final int LONGEST_ID_SHOWN = 80;

    /** The kinds of breach; a diagnostic's code is the ordinal plus one. */
    enum Kind {
        OUT_OF_RANGE,
        MISSING,
        REPEATED,
        UNKNOWN,
        CONFLICTING
    }

    private final EObject root;
    private final List<Diagnostic> found = new ArrayList<>();

    Breaches(EObject root) {
        this.root = root;
    }

    Diagnostic diagnostic() {
        String summary = found.isEmpty() ? "The network follows the rules" : "The network breaks the rules";
        return new BasicDiagnostic(SOURCE, 0, found, summary, new Object[] {root});
    }

    /** The predicate follows the name of the object: "has no energy". */
    void add(Kind kind, EObject object, EStructuralFeature feature, String predicate) {
        String message = name(object) + " " + predicate;
        found.add(new BasicDiagnostic(
                Diagnostic.ERROR, SOURCE, kind.ordinal() + 1, message, new Object[] {object, feature}));
    }

    /** Asks for each figure that has no built-in value. */
    void requireFigures(EObject object, Setting... exempt) {
        for (EAttribute attribute : object.eClass().getEAllAttributes()) {
            if (!object.eIsSet(attribute)
                    && Setting.find(attribute)
                            .filter(setting ->
                                    setting.isRequired() && !List.of(exempt).contains(setting))
                            .isPresent()) {
                add(
                        Kind.MISSING,
                        object,
                        attribute,
                        "has no " + attribute.getName() + " ("
                                + Words.uncapital(Setting.of(attribute).help()).replaceFirst("\\.$", ")"));
            }
        }
    }

    static String quote(String id) {
        if (id == null) {
            return "nothing";
        }
        return "'" + Words.shortened(id, LONGEST_ID_SHOWN) + "'";
    }

    static String kind(Node node) {
        if (node instanceof Place) {
            return "place";
        }
        return node instanceof Sensor ? "sensor" : node instanceof BaseStation ? "base station" : "target";
    }

    private static String name(EObject object) {
        if (object instanceof Node node) {
            return named(kind(node), node.getId());
        }
        if (object instanceof Wall wall) {
            return named("wall", wall.getId());
        }
        if (object instanceof Zone zone) {
            return named("zone", zone.getId());
        }
        if (object instanceof Preset preset) {
            return named("preset", preset.getId());
        }
        if (object instanceof Part part) {
            return named("part", part.getId());
        }
        if (object.eContainer() instanceof Preset || object.eContainer() instanceof Part) {
            return name(object.eContainer());
        }
        if (object instanceof Device device) {
            return named("device", device.getId());
        }
        if (object instanceof PowerLevel) {
            return "a level of " + name(object.eContainer());
        }
        if (object instanceof Point) {
            return "a point of " + name(object.eContainer());
        }
        if (object instanceof Link link) {
            return "the link from " + quote(link.getFrom()) + " to " + quote(link.getTo());
        }
        if (object instanceof Coverage pair) {
            return "the coverage of " + quote(pair.getTarget()) + " by " + quote(pair.getSensor());
        }
        return object instanceof Network
                ? "the network"
                : object.eContainingFeature().getName();
    }

    private static String named(String kind, String id) {
        return id == null || id.isEmpty() ? "a " + kind : kind + " " + quote(id);
    }
}
