package org.longwatch.planner.internal.master;

import java.util.Optional;
import org.longwatch.lp.LinearProgram;
import org.longwatch.lp.Solution;

/**
 * An LP that holds only some of its rows and columns. It only ever grows, so a solver can keep its basis.
 *
 * @param <S> a solution, in the terms of the network
 */
public interface Program<S extends Program.Answer> {

    /** What a solution asks of the batteries. */
    interface Answer {

        /** The mean active watts of each sensor. */
        double[] power();
    }

    LinearProgram lp();

    /** A feasible vertex for the primal simplex method to begin at. */
    default Optional<double[]> start() {
        return Optional.empty();
    }

    S read(Solution solution);

    /** Whether the latest solution keeps the rows that are left out too. */
    default boolean holds(S latest) {
        return true;
    }

    /** Adds the rows that the latest solution breaks, or nearly so. */
    default void addRows(S latest) {}
}
