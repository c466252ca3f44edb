package org.longwatch.planner.internal.master;

import org.longwatch.lp.LinearProgram;
import org.longwatch.planner.internal.certificate.Bound;
import org.longwatch.planner.internal.run.Coefficients;
import org.longwatch.planner.internal.run.Precision;
import org.longwatch.topology.internal.Topology;
import org.longwatch.topology.internal.paths.EvenPrices;

/**
 * The goal that picks among the plans of one lifetime. It spends as little as it can, which leaves no cycle or needless
 * detour, and pays dearly for the last part of a battery that does not limit the life, which leaves those a margin.
 */
public final class Margins implements Goal {

    /** The strain that is free, and then the further bands of strain, each at its surcharge. */
    public static final double FREE = 0.6;

    private static final double[] BANDS = {0.2, 0.12, 0.08};
    private static final double[] SURCHARGES = {4, 20, 400};

    private final Topology topology;
    private final double lifetime;
    private final double[] limiting;
    private final EvenPrices even;
    private final double scale;
    private int pricingsLeft;

    /**
     * Takes the active watts of an optimal plan, and after how many solves to look beyond the columns that are known.
     * Sensors with a price are empty in every such plan, so they get no margin.
     */
    public Margins(Topology topology, double[] power, double lifetime, double[] price, int pricings) {
        this.topology = topology;
        this.lifetime = lifetime;
        limiting = price;
        even = EvenPrices.of(topology, topology.nodes().energy());
        pricingsLeft = pricings;
        scale = Goal.objectiveScale(topology)
                / (even.toll() * topology.totalRate() + Bound.dot(even.price(), i -> power[i]));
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
    public boolean accepts(double[] power) {
        pricingsLeft--;
        return topology.drain().lifetime(power) >= Precision.SAME * lifetime;
    }

    @Override
    public boolean wantsColumns() {
        return pricingsLeft >= 0;
    }

    private double spare(int sensor) {
        return Math.max(0, topology.drain().spare(sensor, lifetime));
    }
}
