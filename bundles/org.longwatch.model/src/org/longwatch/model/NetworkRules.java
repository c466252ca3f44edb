package org.longwatch.model;

import org.eclipse.emf.common.util.Diagnostic;

/**
 * The constraints on a network: values in range, ids that are unique and known, and nothing missing that planning
 * needs. A network that follows them may still have no plan, for instance because it has no targets yet.
 */
public final class NetworkRules {

    private NetworkRules() {}

    /**
     * Checks every constraint, in about linear time. The result is {@link Diagnostic#OK}, or has one child of severity
     * {@link Diagnostic#ERROR} for each breach. A child's message names the object and starts in lower case; its data
     * are the {@code EObject} and the {@code EStructuralFeature} at fault.
     */
    public static Diagnostic check(Network network) {
        Breaches breaches = new Breaches(network);
        new Ranges(breaches).check(network);
        Identities identities = new Identities(network, breaches);
        identities.check();
        new RadioRules(breaches).check(network);
        new DesignRules(network, breaches).check();
        new Completeness(network, identities, breaches).check();
        return breaches.diagnostic();
    }

    /** The same for a list of presets. */
    public static Diagnostic check(Presets presets) {
        Breaches breaches = new Breaches(presets);
        new Ranges(breaches).checkNumbers(presets);
        new RadioRules(breaches).check(presets);
        return breaches.diagnostic();
    }
}
