package org.longwatch.planner.internal.master;

import org.longwatch.lp.LinearProgram;
import org.longwatch.planner.internal.run.Coefficients;
import org.longwatch.topology.internal.Topology;

/** What a {@link Program} minimises, and what an energy row means in it. */
public interface Goal {

    /** Adds the columns that every energy row shares. */
    default void start(LinearProgram program) {}

    /** The watts that count as 1 in the energy row of a sensor. */
    double unit(int sensor);

    /** Adds the energy row of a sensor whose active power, in its unit, is {@code fixed} plus {@code coefficients}. */
    int addEnergyRow(LinearProgram program, int sensor, Coefficients coefficients, double fixed);

    /** The active watts up to which a sensor needs no energy row, in the solution with these values. */
    double allowance(int sensor, double[] values);

    /** What a watt at a sensor adds to the objective directly. */
    default double weight(int sensor) {
        return 0;
    }

    /** What a bit a second on a link adds to the objective directly. */
    default double toll() {
        return 0;
    }

    /** What a bit a second adds to the objective by taking this link instead of the seed's. */
    default double costOfDiverting(int link) {
        return 0;
    }

    /** What a whole share of this pair, which is not the seed's, adds to the objective. */
    default double costOfAdding(int pair) {
        return 0;
    }

    /** Takes note of a solution with these active watts, and says whether it should replace those before it. */
    boolean accepts(double[] power);

    /** Whether more columns are still worth looking for. */
    boolean wantsColumns();

    /** The size of objective at which a unit of flow costs about 1, well clear of a solver's absolute tolerances. */
    static double objectiveScale(Topology topology) {
        return topology.totalRate() / topology.middleRate();
    }

    /** A goal whose very optimum is sought. Any prices prove a floor under its objective. */
    interface Provable extends Goal {

        /**
         * No solution has a lower objective, if no watches cost less than {@code cheapest} a second at these prices.
         */
        double floor(double[] price, double cheapest);

        /** Takes note that no watches do cost less. */
        void prove(double[] price, double cheapest);

        /** Whether this floor is close enough to the best solution so far. */
        boolean isClosedBy(double floor);
    }
}
