package org.longwatch.planner.internal.workload;

import java.util.Optional;
import org.longwatch.lp.LinearProgram;
import org.longwatch.planner.internal.run.Coefficients;
import org.longwatch.topology.internal.Topology;
import org.longwatch.topology.internal.paths.EvenPrices;

/**
 * The goal that picks among the plans of one lifetime. It spends as little as it can, which leaves no cycle or needless
 * detour, and pays dearly for the last part of a battery that does not limit the life, which leaves those a margin.
 */
final class Margins implements Goal {

    /** The strain that is free, and then the further bands of strain, each at its surcharge. */
    static final double FREE = 0.6;

    private static final double[] BANDS = {0.2, 0.12, 0.08};
    private static final double[] SURCHARGES = {4, 20, 400};

    private final Topology topology;
    private final double lifetime;
    private final double[] limiting;
    private final EvenPrices even;
    private final double scale;
    private int roundsLeft;
    private Optional<Workload> lasting = Optional.empty();

    /** Sensors with a price are empty in every such plan, so they get no margin. */
    Margins(Workload optimal, double lifetime, double[] price, int rounds) {
        topology = optimal.topology();
        this.lifetime = lifetime;
        limiting = price;
        even = EvenPrices.of(topology, topology.nodes().energy());
        roundsLeft = rounds;
        double[] power = optimal.activePower();
        double spent = even.toll() * topology.totalRate();
        for (int i = 0; i < power.length; i++) {
            spent += even.price()[i] * power[i];
        }
        scale = LongestLife.objectiveScale(topology) / spent;
    }

    @Override
    public double unit(int sensor) {
        return topology.nodes().energy()[sensor] / lifetime;
    }

    @Override
    public int addEnergyRow(LinearProgram program, int sensor, Coefficients coefficients, double fixed) {
        double spare = spare(sensor) / unit(sensor);
        if (limiting[sensor] > 0) {
            return coefficients.addAsRow(program, Double.NEGATIVE_INFINITY, spare - fixed);
        }
        for (int band = 0; band < BANDS.length; band++) {
            coefficients.add(program.addColumn(SURCHARGES[band] * scale / lifetime, 0, BANDS[band] * spare), -1);
        }
        return coefficients.addAsRow(program, Double.NEGATIVE_INFINITY, FREE * spare - fixed);
    }

    @Override
    public double allowance(int sensor, double[] values) {
        return FREE * spare(sensor);
    }

    @Override
    public double weight(int sensor) {
        return scale * even.price()[sensor];
    }

    @Override
    public double toll() {
        return scale * even.toll();
    }

    @Override
    public void observe(SmallSolution solution) {
        roundsLeft--;
        if (topology.drain().lifetime(solution.power()) >= Refinement.SAME_LIFE * lifetime) {
            lasting = Optional.of(solution.workload());
        }
    }

    @Override
    public boolean wantsColumns() {
        return roundsLeft >= 0;
    }

    @Override
    public boolean seeksOptimum() {
        return false;
    }

    /** The last workload seen that lasts the whole life, for when a later round cannot finish. */
    Optional<Workload> lasting() {
        return lasting;
    }

    private double spare(int sensor) {
        return Math.max(0, topology.drain().spare(sensor, lifetime));
    }
}
