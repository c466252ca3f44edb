package org.longwatch.ui.core.internal.document;

import org.longwatch.model.LongwatchFactory;
import org.longwatch.model.LongwatchPackage.Literals;
import org.longwatch.model.Network;
import org.longwatch.model.Plan;
import org.longwatch.model.PlanningDefaults;
import org.longwatch.planner.PlanOptions;
import org.longwatch.ui.core.internal.edit.Edit;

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

    /** Some options, with those three as a plan was made with. */
    static PlanOptions over(PlanOptions chosen, Plan plan) {
        return chosen.withReserve(plan.getReserve())
                .withHorizon(plan.isSetHorizon() ? plan.getHorizon() : PlanOptions.DEFAULT.horizon())
                .withRounds(Math.max(1, plan.getRounds()));
    }

    /** The edit that puts them in a network, which states only what is not the default. */
    static Edit stating(PlanOptions chosen, Document document) {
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
        Edit edit = document.edits().start("Set Plan Options").cosmetic();
        return stated.isSetReserve() || stated.isSetHorizon() || stated.isSetRounds()
                ? edit.set(document.network(), Literals.NETWORK__PLANNING, stated)
                : edit.unset(document.network(), Literals.NETWORK__PLANNING);
    }
}
