package org.longwatch.planner.internal.cameras;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.longwatch.lp.LinearProgram;
import org.longwatch.lp.Solution;
import org.longwatch.lp.SolveOptions.Algorithm;
import org.longwatch.planner.internal.run.Backend;
import org.longwatch.planner.internal.run.Coefficients;
import org.longwatch.planner.internal.run.GuardedSession;
import org.longwatch.planner.internal.run.PlanningRun;
import org.longwatch.topology.internal.Drain;
import org.longwatch.topology.internal.Topology;
import org.longwatch.topology.internal.paths.Paths;

/**
 * The LP over the shifts and links that are known so far. Each part's shifts share its time, and their mean data flows
 * over the links as in the lifetime LP. It has one energy row for each battery, so a vertex has at most n + 1 sessions.
 */
final class Master implements AutoCloseable {

    /** A share of the time that is only a solver's rounding. */
    private static final double NOISE = 1e-13;

    private final Topology topology;
    private final Drain drain;
    private final Aim aim;
    private final double bits;
    private final double scale;
    private final LinearProgram program = new LinearProgram();
    private final GuardedSession session;
    private final int[] flowRow;
    private final int[] energyRow;
    private final Map<Shift, Integer> shiftColumns = new LinkedHashMap<>();
    private final Map<Integer, Integer> linkColumns = new LinkedHashMap<>();
    private Algorithm algorithm = Algorithm.ANY;

    /** A solution, with the price of a watt at each sensor. */
    record Answer(Mix mix, double[] price) {}

    Master(Topology topology, Aim aim, Backend backend, PlanningRun run) {
        this.topology = topology;
        drain = topology.drain();
        this.aim = aim;
        bits = topology.middleRate();
        scale = scale(topology);
        flowRow = new int[topology.sensorCount()];
        Arrays.fill(flowRow, -1);
        energyRow = flowRow.clone();
        program.addColumn(scale * aim.sharedCost(), 0, Double.POSITIVE_INFINITY);
        IntStream.range(0, topology.cameras().orElseThrow().partCount()).forEach(part -> program.addRow(1, 1));
        IntStream.range(0, flowRow.length).filter(i -> drain.standing(i) > 0).forEach(this::addRows);
        session = backend.open(program, run);
    }

    /** The size of objective at which a unit of flow costs about 1, well clear of a solver's absolute tolerances. */
    static double scale(Topology topology) {
        return topology.totalRate() / topology.middleRate();
    }

    int columnCount() {
        return program.columnCount();
    }

    /** Adds the shifts of a session, and the links that its data takes. */
    void add(Paths tree, int[][] byPart) {
        for (int part = 0; part < byPart.length; part++) {
            add(new Shift(part, byPart[part]));
        }
        double[] sent = tree.sent(tree.sensed(Watchers.joined(Arrays.stream(byPart))));
        Arrays.stream(tree.order()).filter(i -> sent[i] > 0).forEach(i -> addLink(tree.link()[i]));
    }

    void addAll(Master other) {
        other.shiftColumns.keySet().forEach(this::add);
        other.linkColumns.keySet().forEach(this::addLink);
    }

    /** Empty if the time limit came first. */
    Optional<Answer> solve() {
        Optional<Solution> solution = session.solve(algorithm);
        algorithm = Algorithm.PRIMAL_SIMPLEX;
        return solution.map(found -> new Answer(mix(found.values()), prices(found.duals())));
    }

    @Override
    public void close() {
        session.close();
    }

    private void add(Shift shift) {
        shiftColumns.computeIfAbsent(shift, unused -> {
            Coefficients column = new Coefficients().add(shift.part(), 1);
            double cost = 0;
            for (Map.Entry<Integer, Double> own : sensed(shift).entrySet()) {
                int i = own.getKey();
                addRows(i);
                column.add(flowRow[i], -own.getValue() / bits);
                cost += spend(column, i, drain.watching(i, own.getValue()));
            }
            return column.addAsColumn(program, scale * cost, 0, Double.POSITIVE_INFINITY);
        });
    }

    private void addLink(int link) {
        linkColumns.computeIfAbsent(link, unused -> {
            int from = topology.links().from()[link];
            int to = topology.links().to()[link];
            addRows(from);
            Coefficients column = new Coefficients().add(flowRow[from], 1);
            double cost = aim.toll() * bits + spend(column, from, drain.send(link) * bits);
            if (to < flowRow.length) {
                addRows(to);
                cost += spend(column.add(flowRow[to], -1), to, drain.receive(link) * bits);
            }
            return column.addAsColumn(program, scale * cost, 0, Double.POSITIVE_INFINITY);
        });
    }

    /** Enters watts in a sensor's energy row, and returns what they cost directly. */
    private double spend(Coefficients column, int sensor, double watts) {
        column.add(energyRow[sensor], watts / aim.unit(sensor));
        return watts * aim.weight(sensor);
    }

    private void addRows(int sensor) {
        if (flowRow[sensor] < 0) {
            flowRow[sensor] = program.addRow(0, 0);
            if (topology.nodes().onBattery(sensor) && aim.unit(sensor) > 0) {
                energyRow[sensor] = aim.addEnergyRow(program, sensor);
            }
        }
    }

    private Map<Integer, Double> sensed(Shift shift) {
        Map<Integer, Double> sensed = new TreeMap<>();
        Arrays.stream(shift.pairs())
                .forEach(pair -> sensed.merge(topology.coverage().watcher(pair), topology.rate(pair), Double::sum));
        return sensed;
    }

    private Mix mix(double[] values) {
        Mix mix = new Mix(
                Stream.<Map<Shift, Double>>generate(LinkedHashMap::new)
                        .limit(topology.cameras().orElseThrow().partCount())
                        .toList(),
                new double[topology.links().count()],
                new double[flowRow.length]);
        shiftColumns.forEach((shift, column) -> {
            if (values[column] > NOISE) {
                mix.shares().get(shift.part()).put(shift, values[column]);
                sensed(shift).forEach((i, own) -> mix.power()[i] += values[column] * drain.watching(i, own));
            }
        });
        linkColumns.forEach((link, column) -> {
            if (values[column] > NOISE) {
                mix.flow()[link] = values[column] * bits;
                drain.carry(link, mix.flow()[link], mix.power());
            }
        });
        return mix;
    }

    private double[] prices(double[] duals) {
        double[] price = new double[flowRow.length];
        Arrays.setAll(price, i -> energyRow[i] < 0 ? 0 : Math.max(0, -duals[energyRow[i]]) / scale / aim.unit(i));
        return price;
    }
}
