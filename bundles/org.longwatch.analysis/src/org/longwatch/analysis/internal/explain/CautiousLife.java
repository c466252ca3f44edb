package org.longwatch.analysis.internal.explain;

import org.eclipse.emf.ecore.util.EcoreUtil;
import org.longwatch.analysis.Caution;
import org.longwatch.analysis.internal.common.Trials;
import org.longwatch.analysis.internal.words.Phrases;
import org.longwatch.model.Effective;
import org.longwatch.model.Finding;
import org.longwatch.model.Network;
import org.longwatch.model.Radio;
import org.longwatch.model.internal.settings.Measurements;
import org.longwatch.model.internal.settings.Setting;
import org.longwatch.planner.Outcome;
import org.longwatch.text.Numbers;

/** Plans a site again with more loss and weaker cells. */
public final class CautiousLife {
    private CautiousLife() {}

    public static Caution.Life of(Trials trials, Caution caution) {
        Network worse = EcoreUtil.copy(trials.network());
        worse.getSensors().forEach(sensor -> sensor.setEnergy(Effective.energy(sensor) * caution.capacity()));
        Radio radio = worse.getRadio();
        if (radio != null) {
            radio.setLossAt1m(radio.getLossAt1m() + caution.extraLoss());
            worse.getLinks().forEach(link -> Measurements.weaken(link, caution.extraLoss(), radio));
        }
        trials.monitor().update("Planning with caution", 0, 1);
        Outcome outcome = trials.plan(worse, trials.secondsLeft());
        String lead = "With " + (radio == null ? "" : Setting.LOSS.describe(caution.extraLoss()) + " more loss and ")
                + "cells that give " + Numbers.percent(caution.capacity()) + ", ";
        if (outcome instanceof Outcome.NoPlan none) {
            Finding cause = none.causes().get(none.causes().size() - 1);
            return new Caution.Life(
                    0, cause.worded(lead + "no plan exists. " + cause.text()).as(Finding.Kind.WARNING));
        }
        double lifetime = Trials.lifetime(outcome);
        return new Caution.Life(
                lifetime, Finding.of(lead + "the site, planned again, " + Phrases.lasts(outcome, lifetime) + "."));
    }
}
