package org.longwatch.design.internal;

import java.util.List;
import java.util.OptionalDouble;
import org.longwatch.design.internal.site.Board;
import org.longwatch.design.internal.site.Brief;
import org.longwatch.model.Proof;

/**
 * The longest life that a budget buys, found by asking for one life after another.
 *
 * @param choice a design within the budget
 * @param life its seconds
 * @param ceiling seconds that no design within the budget reaches; infinite if none are known
 * @param isProven whether the ceiling is within the gap of the life
 */
record Reach(int[] choice, double life, double ceiling, boolean isProven) {
    /** Two lives must differ by this much, for the tolerances on both not to meet. */
    private static final double LEAST_STEP = 4 * Proof.OPTIMAL_GAP;

    private static final double GROWTH = 4;
    private static final double TIME_FOR_A_TRY = 0.15;

    /**
     * It halves the lives in doubt, and every other time asks for just more than the best, which is what ends it.
     *
     * @param first a design within the budget
     * @param known a ceiling
     * @param until the seconds of the search's time at which to stop
     */
    static Reach of(Searches searches, double budget, int[] first, double known, double until) {
        double step = 1 + Math.max(LEAST_STEP, searches.gap());
        int[] choice = first;
        double life = searches.lifeOf(first, searches.brief(0));
        double ceiling = known;
        double doubted = known;
        boolean nudges = false;
        while (life * step < ceiling && searches.secondsLeft() > Math.max(0, until)) {
            boolean isLast = doubted <= life * step;
            double asked = nudges || isLast
                    ? life * step
                    : Double.isInfinite(doubted) ? GROWTH * life : Math.max(life * step, Math.sqrt(life * doubted));
            Brief brief = searches.brief(asked);
            double share = isLast ? 1 - until / searches.secondsLeft() : TIME_FOR_A_TRY;
            Board board = searches.run(brief, OptionalDouble.of(budget), share, List.of());
            if (!board.designs().isEmpty() && board.cost() <= budget) {
                choice = board.designs().get(0);
                life = searches.lifeOf(choice, brief);
                doubted = doubted > life * step ? doubted : ceiling;
            } else {
                ceiling = board.isSettled() ? asked : ceiling;
                doubted = asked;
            }
            nudges = !nudges && Double.isFinite(doubted);
        }
        return new Reach(choice, life, ceiling, life * step >= ceiling);
    }
}
