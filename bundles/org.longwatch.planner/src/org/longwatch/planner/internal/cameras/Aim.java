package org.longwatch.planner.internal.cameras;

import java.util.stream.IntStream;
import org.longwatch.lp.LinearProgram;
import org.longwatch.planner.internal.certificate.Bound;
import org.longwatch.planner.internal.run.Coefficients;
import org.longwatch.topology.internal.Topology;
import org.longwatch.topology.internal.paths.EvenPrices;

/** What a {@link Master} minimises. In it, a sensor's energy row holds its active watts, divided by its unit. */
sealed interface Aim {

    /** The watts that count as 1 in a sensor's energy row. */
    double unit(int sensor);

    /** Adds a sensor's energy row. Column 0 is there for all rows to share. */
    int addEnergyRow(LinearProgram program, int sensor);

    /** What one unit of column 0 costs. */
    default double sharedCost() {
        return 0;
    }

    /** What a watt at a sensor costs directly. */
    default double weight(int sensor) {
        return 0;
    }

    /** What a bit a second on a link costs directly. */
    default double toll() {
        return 0;
    }

    /** An aim that a {@link Search} can price, and bound from below. */
    sealed interface Priced extends Aim {

        /** The objective at these active watts. */
        double value(double[] power);

        /** No plan has a lower value, if no watches cost less than {@code cheapest} at these prices. */
        double floor(double[] price, double cheapest);

        /** The seconds that a plan of this value lasts. */
        double life(double value);

        /**
         * Whether a value is so small that it is lost in a solver's tolerances, and the program must be scaled anew.
         */
        default boolean isOutgrown(double value) {
            return false;
        }
    }

    /** The longest life: the least z = guess / lifetime. */
    record Longest(Topology topology, double guess) implements Priced {
        private static final double LEAST_Z = 0.02;

        @Override
        public boolean isOutgrown(double value) {
            return value < LEAST_Z;
        }

        @Override
        public double unit(int sensor) {
            return topology.nodes().energy()[sensor] / guess;
        }

        @Override
        public int addEnergyRow(LinearProgram program, int sensor) {
            return new Coefficients()
                    .add(0, -1)
                    .addAsRow(
                            program, Double.NEGATIVE_INFINITY, -topology.drain().standing(sensor) / unit(sensor));
        }

        @Override
        public double sharedCost() {
            return 1;
        }

        @Override
        public double value(double[] power) {
            return guess / topology.drain().lifetime(power);
        }

        @Override
        public double floor(double[] price, double cheapest) {
            return guess / Bound.of(topology, price, cheapest).lifetime();
        }

        @Override
        public double life(double value) {
            return guess / value;
        }
    }

    /** The least energy to add for a required life, as watts over that life, in one unit for all. */
    record LeastAdded(Topology topology, double required, double watts) implements Priced {
        @Override
        public double unit(int sensor) {
            return watts;
        }

        @Override
        public int addEnergyRow(LinearProgram program, int sensor) {
            int added = program.addColumn(Master.scale(topology), 0, Double.POSITIVE_INFINITY);
            return new Coefficients()
                    .add(added, -1)
                    .addAsRow(
                            program, Double.NEGATIVE_INFINITY, topology.drain().spare(sensor, required) / watts);
        }

        @Override
        public double value(double[] power) {
            return IntStream.range(0, power.length)
                            .mapToDouble(
                                    i -> Math.max(0, power[i] - topology.drain().spare(i, required)))
                            .sum()
                    / watts;
        }

        @Override
        public double floor(double[] price, double cheapest) {
            return cheapest
                    - IntStream.range(0, price.length)
                            .filter(i -> price[i] > 0)
                            .mapToDouble(i -> price[i] * topology.drain().spare(i, required))
                            .sum();
        }

        @Override
        public double life(double value) {
            return required;
        }
    }

    /**
     * The least spending for a life that is known to be reached, at prices that count each joule as a share of its
     * battery.
     */
    record Sparing(Topology topology, double life, EvenPrices even) implements Aim {
        @Override
        public double unit(int sensor) {
            return topology.nodes().energy()[sensor] / life;
        }

        @Override
        public int addEnergyRow(LinearProgram program, int sensor) {
            return program.addRow(
                    Double.NEGATIVE_INFINITY, Math.max(0, topology.drain().spare(sensor, life)) / unit(sensor));
        }

        @Override
        public double weight(int sensor) {
            return even.price()[sensor] * life / topology.sensorCount();
        }

        @Override
        public double toll() {
            return even.toll() * life / topology.sensorCount();
        }
    }
}
