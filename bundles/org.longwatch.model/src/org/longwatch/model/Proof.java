package org.longwatch.model;

import java.util.Locale;
import java.util.OptionalDouble;
import org.longwatch.text.Numbers;
import org.longwatch.text.Words;

/** What the certificate of a plan covers. It trusts the certificate, so verify a plan from elsewhere first. */
public final class Proof {

    /** The widest gap at which a plan counts as optimal. */
    public static final double OPTIMAL_GAP = 1e-6;

    private static final double ROUNDING = 1e-8;

    private final double lifetime;
    private final double reserve;
    private final boolean reachesHorizon;
    private final OptionalDouble bound;
    private final int mostSessions;

    private Proof(Plan plan) {
        lifetime = plan.getLifetime();
        reserve = plan.getReserve();
        mostSessions = plan.getMostSessions();
        reachesHorizon = plan.isSetHorizon() && lifetime >= plan.getHorizon();
        Certificate certificate = plan.getCertificate();
        bound = certificate == null
                ? OptionalDouble.empty()
                : OptionalDouble.of(certificate.getUpperBound() * (1 - reserve));
    }

    /** Reads a plan as it is now. */
    public static Proof of(Plan plan) {
        return new Proof(plan);
    }

    /** The seconds that no plan with the same reserve exceeds; empty without a certificate. */
    public OptionalDouble bound() {
        return bound;
    }

    /** How far the lifetime is below the bound, as a share of the bound; empty without a certificate. */
    public OptionalDouble gap() {
        return bound.stream().map(most -> Math.max(0, 1 - lifetime / most)).findAny();
    }

    /** Whether the lifetime reaches the bound, to 1e-6. */
    public boolean optimal() {
        return gap().orElse(1) <= OPTIMAL_GAP;
    }

    /** Whether the plan lasts so many seconds. Rounding shrinks its times, so it may show a hair less. */
    public boolean lasts(double seconds) {
        return lifetime >= seconds * (1 - ROUNDING);
    }

    /** Whether the plan ends because its horizon has come, rather than because a battery is empty. */
    public boolean reachesHorizon() {
        return reachesHorizon;
    }

    /**
     * Whether the plan gave up life to keep a limit on its sessions, so that its gap is a choice.
     *
     * @since 1.2
     */
    public boolean inFewSessions() {
        return mostSessions > 0 && !optimal() && !reachesHorizon;
    }

    /** One line that starts in lower case, such as {@code proven optimal (gap 2.1e-12)}. */
    public String describe() {
        String among = reserve > 0 ? " among plans that leave " + Numbers.percent(reserve) + " in every battery" : "";
        if (optimal()) {
            return "proven optimal" + among + String.format(Locale.ROOT, " (gap %.1e)", gap().orElseThrow());
        }
        if (bound.isEmpty()) {
            return reachesHorizon
                    ? "lasts the whole horizon; no certificate is needed"
                    : "valid, but not proven optimal: it has no certificate";
        }
        String verdict = reachesHorizon
                ? "lasts the whole horizon;"
                : inFewSessions()
                        ? "keeping to " + Words.count(mostSessions, "session") + " gives up "
                                + Numbers.percent(gap().orElseThrow()) + " at most:"
                        : "not proven optimal, but within " + Numbers.percent(gap().orElseThrow()) + " of the best:";
        return verdict + among + " no plan lasts longer than " + Durations.exact(bound.orElseThrow());
    }
}
