package org.longwatch.planner.internal.verify;

import java.util.List;
import java.util.function.Predicate;
import org.longwatch.model.EnergyUse;
import org.longwatch.model.Plan;
import org.longwatch.model.Proof;

/**
 * The one rule for what limits the life. A certificate holds at any scale, so its prices are scaled until the batteries
 * are worth the bound, which makes them seconds for each joule. They say something only if the plan reaches that bound.
 */
final class FinalPrices {
    /** A battery with less than this share of the worth has only a solver's rounding for a price. */
    private static final double NOISE = 1e-9;

    /** One with more than this share left is not seen to run out, whatever tiny price it has. */
    private static final double EMPTY = 1e-3;

    private FinalPrices() {}

    /** Takes the prices as the certificate states them. */
    static List<EnergyUse> of(List<EnergyUse> stated, Plan plan) {
        Proof proof = Proof.of(plan);
        double noise = NOISE * stated.stream().mapToDouble(EnergyUse::weight).sum();
        Predicate<EnergyUse> limits =
                use -> use.weight() > noise && use.usedShare() >= (1 - plan.getReserve()) * (1 - EMPTY);
        double worth =
                stated.stream().filter(limits).mapToDouble(EnergyUse::weight).sum();
        double scale = proof.optimal() && worth > 0 ? proof.bound().orElseThrow() / worth : 0;
        return stated.stream()
                .map(use -> use.withPrice(use.energy() == 0 || limits.test(use) ? use.price() * scale : 0))
                .toList();
    }
}
