package org.longwatch.analysis.internal.advise;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.longwatch.analysis.Advice.Suggestion;
import org.longwatch.analysis.Change;
import org.longwatch.analysis.Requirement;
import org.longwatch.analysis.internal.common.DeviceChanges;
import org.longwatch.analysis.internal.common.NoAnswer;
import org.longwatch.analysis.internal.common.Trials;
import org.longwatch.analysis.internal.words.Phrases;
import org.longwatch.model.Durations;
import org.longwatch.model.Effective;
import org.longwatch.model.Network;
import org.longwatch.model.Proof;
import org.longwatch.model.Sensor;
import org.longwatch.model.internal.settings.HeldBack;
import org.longwatch.planner.Outcome;
import org.longwatch.planner.RefusedException;
import org.longwatch.planner.TopUp;

/** Holds a network against a required life, and confirms the planner's top-up with a new plan. */
public final class RequiredLife {

    private static final MathContext UPWARDS = new MathContext(7, RoundingMode.UP);

    /** A plan may fall short of its optimum by up to 1e-6, and the remedy must reach the life, not nearly reach it. */
    private static final double[] MARGINS = {1e-8, 2e-6};

    private RequiredLife() {}

    public static Requirement check(Trials trials, double life) {
        if (!(life > 0 && Double.isFinite(life))) {
            throw new RefusedException("The required life must be longer than 0 s, and finite.");
        }
        Outcome now = trials.asItIs();
        trials.closeGap();
        if (!lasts(now, life) && Trials.bound(now) >= life && now instanceof Outcome.Planned) {
            now = trials.asItIs();
        }
        double lifetime = now instanceof Outcome.NoPlan ? 0 : Trials.lifetime(now);
        if (lasts(now, life)) {
            return new Requirement(life, lifetime, Map.of(), Optional.empty(), trials.warnings(trials.network(), now));
        }
        String known = now instanceof Outcome.Planned planned
                ? " As it is, the network " + Phrases.lasts(lifetime) + ", "
                        + Proof.of(planned.plan()).describe() + "."
                : "";
        if (now instanceof Outcome.Planned planned
                && !Proof.of(planned.plan()).optimal()
                && Trials.bound(now) >= life) {
            throw new NoAnswer(
                    new Outcome.Failed("The time limit came before it was known whether the life is met." + known));
        }
        for (double margin : MARGINS) {
            trials.monitor().update("Finding the least energy to add", 0, 2);
            TopUp topUp = trials.topUp(life * (1 + margin));
            if (topUp instanceof TopUp.Unknown unknown) {
                throw new NoAnswer(
                        unknown.reason() instanceof Outcome.Failed failed
                                ? new Outcome.Failed(failed.message() + known)
                                : unknown.reason());
            }
            Map<String, Double> needed = ((TopUp.Needed) topUp).joules();
            Map<String, Double> added = new LinkedHashMap<>();
            Map<String, Double> sizes = new LinkedHashMap<>();
            for (Sensor sensor : trials.network().getSensors()) {
                if (needed.containsKey(sensor.getId())) {
                    double energy = Effective.energy(sensor);
                    double spendable = 1 - HeldBack.share(sensor);
                    double size = BigDecimal.valueOf((energy + needed.get(sensor.getId())) / spendable)
                            .round(UPWARDS)
                            .doubleValue();
                    sizes.put(sensor.getId(), size);
                    added.put(sensor.getId(), size * spendable - energy);
                }
            }
            trials.monitor().update("Finding the least energy to add", 1, 2);
            Change change = DeviceChanges.cells(trials, added, life * (1 + margin) / (1 - trials.reserve()))
                    .orElse(DeviceChanges.batteries(trials.network(), sizes));
            Network changed = trials.changed(change);
            Outcome then = trials.plan(changed, trials.secondsLeft());
            double reached = Trials.lifetime(then);
            if (reached >= life) {
                Suggestion remedy = new Suggestion(change, lifetime, reached);
                return new Requirement(
                        life,
                        lifetime,
                        Collections.unmodifiableMap(added),
                        Optional.of(remedy),
                        trials.warnings(changed, then));
            }
        }
        throw new NoAnswer(new Outcome.Failed("The solver's additions did not give a plan of " + Durations.human(life)
                + " when they were checked. Try another solver."));
    }

    private static boolean lasts(Outcome outcome, double life) {
        return outcome instanceof Outcome.Planned planned
                ? Proof.of(planned.plan()).lasts(life)
                : outcome instanceof Outcome.Unlimited;
    }
}
