package org.longwatch.planner.internal.cameras;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.longwatch.lp.LinearProgram;
import org.longwatch.lp.Solution;
import org.longwatch.planner.internal.master.Goal;
import org.longwatch.planner.internal.master.Program;
import org.longwatch.planner.internal.run.Coefficients;
import org.longwatch.planner.internal.run.Precision;
import org.longwatch.topology.internal.Drain;
import org.longwatch.topology.internal.Topology;
import org.longwatch.topology.internal.paths.Paths;

/**
 * The LP over the crews and links that are known so far. Each part's crews share its time, and their mean data flows
 * over the links as in the lifetime LP. It has one energy row for each battery, so a vertex has at most n + 1 sessions.
 */
final class CrewProgram implements Program<Rota> {

    private final Topology topology;
    private final Drain drain;
    private final Goal goal;
    private final double bits;

    private final LinearProgram program = new LinearProgram();

    private final int[] flowRow;
    private final int[] energyRow;
    private final Map<Crew, Integer> crewColumns = new LinkedHashMap<>();
    private final Map<Integer, Integer> linkColumns = new LinkedHashMap<>();

    CrewProgram(Topology topology, Goal goal) {
        this.topology = topology;
        drain = topology.drain();
        this.goal = goal;
        bits = topology.middleRate();
        flowRow = new int[topology.sensorCount()];
        Arrays.fill(flowRow, -1);
        energyRow = flowRow.clone();
        goal.start(program);
        IntStream.range(0, topology.cameras().orElseThrow().partCount()).forEach(part -> program.addRow(1, 1));
        IntStream.range(0, flowRow.length).filter(i -> drain.standing(i) > 0).forEach(this::addRows);
    }

    @Override
    public LinearProgram lp() {
        return program;
    }

    /** Adds the crews of a session, and the links that its data takes. */
    void add(Paths tree, int[][] byPart) {
        for (int part = 0; part < byPart.length; part++) {
            add(new Crew(part, byPart[part]));
        }
        double[] sent = tree.sent(tree.sensed(CrewFinder.joined(Arrays.stream(byPart))));
        Arrays.stream(tree.order()).filter(i -> sent[i] > 0).forEach(i -> addLink(tree.link()[i]));
    }

    void addAll(CrewProgram other) {
        other.crewColumns.keySet().forEach(this::add);
        other.linkColumns.keySet().forEach(this::addLink);
    }

    private void add(Crew crew) {
        crewColumns.computeIfAbsent(crew, unused -> {
            Coefficients column = new Coefficients().add(crew.part(), 1);
            double cost = 0;
            for (Map.Entry<Integer, Double> own : sensed(crew).entrySet()) {
                int i = own.getKey();
                addRows(i);
                column.add(flowRow[i], -own.getValue() / bits);
                cost += spend(column, i, drain.watching(i, own.getValue()));
            }
            return column.addAsColumn(program, cost, 0, Double.POSITIVE_INFINITY);
        });
    }

    private void addLink(int link) {
        linkColumns.computeIfAbsent(link, unused -> {
            int from = topology.links().from()[link];
            int to = topology.links().to()[link];
            addRows(from);
            Coefficients column = new Coefficients().add(flowRow[from], 1);
            double cost = goal.toll() * bits + spend(column, from, drain.send(link) * bits);
            if (to < flowRow.length) {
                addRows(to);
                cost += spend(column.add(flowRow[to], -1), to, drain.receive(link) * bits);
            }
            return column.addAsColumn(program, cost, 0, Double.POSITIVE_INFINITY);
        });
    }

    /** Enters watts in a sensor's energy row, and returns what they cost directly. */
    private double spend(Coefficients column, int sensor, double watts) {
        column.add(energyRow[sensor], watts / goal.unit(sensor));
        return watts * goal.weight(sensor);
    }

    private void addRows(int sensor) {
        if (flowRow[sensor] < 0) {
            flowRow[sensor] = program.addRow(0, 0);
            if (topology.nodes().onBattery(sensor) && goal.unit(sensor) > 0) {
                energyRow[sensor] = goal.addEnergyRow(program, sensor, new Coefficients(), 0);
            }
        }
    }

    private Map<Integer, Double> sensed(Crew crew) {
        Map<Integer, Double> sensed = new TreeMap<>();
        Arrays.stream(crew.pairs())
                .forEach(pair -> sensed.merge(topology.coverage().watcher(pair), topology.rate(pair), Double::sum));
        return sensed;
    }

    @Override
    public Rota read(Solution solution) {
        double[] values = solution.values();
        Rota rota = new Rota(
                Stream.<Map<Crew, Double>>generate(LinkedHashMap::new)
                        .limit(topology.cameras().orElseThrow().partCount())
                        .toList(),
                new double[topology.links().count()],
                new double[flowRow.length],
                prices(solution.duals()));
        crewColumns.forEach((crew, column) -> {
            if (values[column] > Precision.ROUNDING) {
                rota.shares().get(crew.part()).put(crew, values[column]);
                sensed(crew).forEach((i, own) -> rota.power()[i] += values[column] * drain.watching(i, own));
            }
        });
        linkColumns.forEach((link, column) -> {
            if (values[column] > Precision.ROUNDING) {
                rota.flow()[link] = values[column] * bits;
                drain.carry(link, rota.flow()[link], rota.power());
            }
        });
        return rota;
    }

    private double[] prices(double[] duals) {
        double[] price = new double[flowRow.length];
        Arrays.setAll(price, i -> energyRow[i] < 0 ? 0 : Math.max(0, -duals[energyRow[i]]) / goal.unit(i));
        return price;
    }
}
