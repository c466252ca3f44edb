package org.longwatch.ui.core.internal.document;

import org.longwatch.model.LongwatchFactory;
import org.longwatch.model.Network;
import org.longwatch.model.PlanningDefaults;
import org.longwatch.model.internal.changes.Edit;
import org.longwatch.planner.PlanOptions;

/** The options that are saved with a network: the reserve, the horizon and the rounds. */
final class SiteOptions {

    private SiteOptions() {}

    /** Some options, with those three as a network states them. */
    static PlanOptions over(PlanOptions chosen, Network network) {
        PlanOptions stated;
        try {
            stated = PlanOptions.of(network);
        } catch (IllegalArgumentException e) {
            // The checks name the value, and the planner refuses it.
            stated = PlanOptions.DEFAULT;
        }
        return chosen.withReserve(stated.reserve())
                .withHorizon(stated.horizon())
                .withRounds(stated.rounds());
    }

    /** The edit that puts them in a network, which states only what is not the default. */
    static Edit stating(PlanOptions chosen) {
        PlanningDefaults stated = LongwatchFactory.eINSTANCE.createPlanningDefaults();
        if (chosen.reserve() > 0) {
            stated.setReserve(chosen.reserve());
        }
        if (Double.isFinite(chosen.horizon())) {
            stated.setHorizon(chosen.horizon());
        }
        if (chosen.rounds() > 1) {
            stated.setRounds(chosen.rounds());
        }
        boolean isNeeded = stated.isSetReserve() || stated.isSetHorizon() || stated.isSetRounds();
        return new Edit("Set Plan Options", network -> network.setPlanning(isNeeded ? stated : null));
    }
}
