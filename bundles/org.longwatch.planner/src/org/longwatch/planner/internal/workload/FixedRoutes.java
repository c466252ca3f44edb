package org.longwatch.planner.internal.workload;

import java.util.Arrays;
import java.util.Optional;
import org.longwatch.planner.internal.run.Precision;
import org.longwatch.planner.internal.schedule.Workload;
import org.longwatch.topology.internal.Choices;
import org.longwatch.topology.internal.Drain;
import org.longwatch.topology.internal.paths.Paths;

/**
 * Keeps the routes out of the LP, where relaying costs next to nothing beside sensing. In it they would double its
 * size, and their tiny coefficients would make each pivot slow. So the data follows one tree, and the energy rows take
 * what that costs as a constant, which is corrected until it is true. The certificate judges the result.
 */
final class FixedRoutes {

    private static final int MOST_CORRECTIONS = 5;

    private final Drain drain;
    private Paths tree;
    private double[] assumed;
    private int corrections;

    /** Begins with the heaviest links of the seed's start. */
    FixedRoutes(Seed seed) {
        tree = seed.start().heaviestTree(seed.tree());
        drain = tree.topology().drain();
        assumed = routed(seed.start().share()).relaying();
    }

    /** The watts that the energy row of a sensor takes it to spend on relaying. */
    double assumed(int sensor) {
        return assumed[sensor];
    }

    /** The workload of these shares. */
    Workload routed(double[] share) {
        Workload workload = new Workload(
                tree.topology(), share, new double[tree.topology().links().count()]);
        workload.add(tree, new int[0], tree.sent(workload.sensed()), 1);
        return workload;
    }

    /** The prices at which sensing and delivering a bit together cost what sensing alone does at the LP's duals. */
    double[] prices(Choices choices, double[] duals) {
        double[] distance = Paths.of(tree.topology(), choices.link(), duals).distance();
        double[] price = new double[duals.length];
        Arrays.setAll(
                price,
                i -> duals[i] > 0 && drain.sense(i) > 0
                        ? Math.max(0, duals[i] - distance[i] / drain.sense(i))
                        : duals[i]);
        return price;
    }

    /** Before the first correction, moves the data to the cheapest paths. Later moves would keep it from settling. */
    void reroute(Choices choices, SmallSolution solution) {
        if (corrections == 0) {
            tree = Paths.of(
                    tree.topology(), choices.link(), Pricing.withTiesBroken(solution.energyPrice(), solution, tree));
        }
    }

    /** The watts by which each constant changes to suit a solution; empty if they are true, or will not settle. */
    Optional<double[]> correct(SmallSolution solution) {
        double[] actual = routed(solution.workload().share()).relaying();
        double[] change = new double[actual.length];
        boolean wrong = false;
        for (int i = 0; i < change.length; i++) {
            change[i] = actual[i] - assumed[i];
            wrong |= Math.abs(change[i]) > Precision.NOISE / 10 * Math.max(solution.power()[i], actual[i]);
        }
        if (!wrong || corrections++ == MOST_CORRECTIONS) {
            return Optional.empty();
        }
        assumed = actual;
        return Optional.of(change);
    }
}
