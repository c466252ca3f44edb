package org.longwatch.planner.internal.workload;

import org.longwatch.planner.internal.master.Program;
import org.longwatch.planner.internal.schedule.Workload;

/**
 * One solution of a {@link SmallProgram}, in the terms of the network.
 *
 * @param workload valid, though it may overdraw sensors that have no energy row yet
 * @param power the active watts of each sensor
 * @param energyPrice the dual of each energy row, for a watt; 0 without a row
 * @param capacityPrice the dual of each sensor's k; 0 without a row
 * @param values of the program's columns
 */
record SmallSolution(Workload workload, double[] power, double[] energyPrice, double[] capacityPrice, double[] values)
        implements Program.Answer {

    /** What all that the sensors draw costs at these prices, standing power included. */
    double costOfASecond(double[] price) {
        double cost = 0;
        for (int i = 0; i < price.length; i++) {
            cost += price[i] * (power[i] + workload.topology().drain().standing(i));
        }
        return cost;
    }
}
