package org.longwatch.planner.internal.paper;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.longwatch.lp.LinearProgram;
import org.longwatch.lp.NamedProgram;
import org.longwatch.lp.Solution;
import org.longwatch.matching.Bipartite;
import org.longwatch.planner.internal.run.Coefficients;
import org.longwatch.planner.internal.schedule.Workload;
import org.longwatch.topology.internal.Choices;
import org.longwatch.topology.internal.Links;
import org.longwatch.topology.internal.Nodes;
import org.longwatch.topology.internal.Topology;

/**
 * The LP of Liu et al. (2011), section 5.1, as printed: maximise L subject to constraints (1) to (6). It also takes a
 * k, an h and a data rate for each node, mains power and idle power. Time, data and each battery are scaled to be near
 * 1.
 */
public final class PaperProgram {

    private static final double INFINITY = Double.POSITIVE_INFINITY;

    private final LinearProgram program = new LinearProgram();
    private final List<String> rowNames = new ArrayList<>();
    private final List<String> columnNames = new ArrayList<>();
    private final Topology topology;
    private final Nodes nodes;
    private final double timeUnit;
    private final double rateUnit;
    private final double objectiveScale;
    private final int[] capacityRow;
    private final int[] watchersRow;
    private final int[] energyRow;
    private final int[] flowRow;
    private final int[] x;
    private final int[] f;
    private final int lifetime;

    /** Takes a rough lifetime in seconds. What the choices rule out gets no column, since it must be 0. */
    public PaperProgram(Choices choices, double roughLifetime) {
        topology = choices.topology();
        nodes = topology.nodes();
        timeUnit = Double.parseDouble("1e" + Math.round(Math.log10(roughLifetime)));
        rateUnit = topology.middleRate();
        objectiveScale = Double.parseDouble("1e" + Math.round(Math.log10(topology.totalRate() / rateUnit)));
        Bipartite coverage = topology.coverage();
        int[] covered = new int[nodes.sensorCount()];
        IntStream.range(0, coverage.pairCount())
                .filter(pair -> choices.pair()[pair])
                .forEach(pair -> covered[coverage.watcher(pair)]++);
        capacityRow = sensors()
                .map(i -> covered[i] > 0 && coverage.k(i) < coverage.targetCount()
                        ? row("k", nodes.id()[i], -INFINITY, 0)
                        : -1)
                .toArray();
        watchersRow = Arrays.stream(topology.targets().id())
                .mapToInt(id -> row("h", id, 0, 0))
                .toArray();
        energyRow = sensors().map(this::energyRow).toArray();
        flowRow = sensors().map(i -> row("flow", nodes.id()[i], 0, 0)).toArray();
        lifetime = lifetimeColumn();
        x = IntStream.range(0, coverage.pairCount())
                .map(pair -> choices.pair()[pair] ? watchColumn(pair) : -1)
                .toArray();
        f = IntStream.range(0, topology.links().count())
                .map(link -> choices.link()[link] ? flowColumn(link) : -1)
                .toArray();
    }

    LinearProgram program() {
        return program;
    }

    public NamedProgram named(String networkName) {
        double secondsInObjective = -timeUnit / objectiveScale;
        return new NamedProgram(
                program,
                rowNames,
                columnNames,
                List.of(
                        "The lifetime LP of " + networkName + ", after Liu et al. (2011), section 5.1.",
                        "Minimise the objective. Lifetime in seconds = objective * " + secondsInObjective,
                        "L and x(sensor,target) are times, in units of " + timeUnit + " s.",
                        "f(from,to) is data, in units of " + timeUnit * rateUnit + " bits.",
                        "Rows: k is (1), h is (2), energy is (3) as a share of the battery, flow is (4), once"
                                + " is (5)."),
                secondsInObjective);
    }

    Workload workload(Solution solution) {
        double[] values = solution.values();
        double life = values[lifetime];
        return new Workload(
                topology,
                Arrays.stream(x)
                        .mapToDouble(column -> column < 0 ? 0 : Math.max(0, values[column] / life))
                        .toArray(),
                Arrays.stream(f)
                        .mapToDouble(column -> column < 0 ? 0 : Math.max(0, rateUnit * values[column] / life))
                        .toArray());
    }

    double[] prices(Solution solution) {
        return sensors()
                .mapToDouble(i -> energyRow[i] < 0 ? 0 : Math.max(0, -solution.duals()[energyRow[i]]) / battery(i))
                .toArray();
    }

    private int energyRow(int sensor) {
        boolean flat = nodes.energy()[sensor] == 0;
        return nodes.onBattery(sensor) && (!flat || topology.drain().standing(sensor) > 0)
                ? row("energy", nodes.id()[sensor], -INFINITY, flat ? 0 : 1)
                : -1;
    }

    private int lifetimeColumn() {
        Coefficients line = new Coefficients();
        sensors()
                .forEach(i -> line.add(capacityRow[i], -nodes.k()[i])
                        .add(energyRow[i], topology.drain().standing(i) * timeUnit / battery(i)));
        for (int j = 0; j < watchersRow.length; j++) {
            line.add(watchersRow[j], -topology.targets().h()[j]);
        }
        columnNames.add("L");
        return line.addAsColumn(program, -objectiveScale, 0, INFINITY);
    }

    private int watchColumn(int pair) {
        int sensor = topology.coverage().watcher(pair);
        int target = topology.coverage().target(pair);
        String name = "(" + nodes.id()[sensor] + "," + topology.targets().id()[target] + ")";
        columnNames.add("x" + name);
        int column = new Coefficients()
                .add(capacityRow[sensor], 1)
                .add(watchersRow[target], 1)
                .add(
                        energyRow[sensor],
                        topology.drain().sense(sensor) * topology.rate(pair) * timeUnit / battery(sensor))
                .add(flowRow[sensor], topology.rate(pair) / rateUnit)
                .addAsColumn(program, 0, 0, INFINITY);
        rowNames.add("once" + name);
        new Coefficients().add(column, 1).add(lifetime, -1).addAsRow(program, -INFINITY, 0);
        return column;
    }

    private int flowColumn(int link) {
        Links links = topology.links();
        int from = links.from()[link];
        int to = links.to()[link];
        double bits = rateUnit * timeUnit;
        Coefficients line = new Coefficients()
                .add(energyRow[from], topology.drain().send(link) * bits / battery(from))
                .add(flowRow[from], -1);
        if (to < flowRow.length) {
            line.add(energyRow[to], topology.drain().receive(link) * bits / battery(to))
                    .add(flowRow[to], 1);
        }
        columnNames.add("f(" + nodes.id()[from] + "," + nodes.id()[to] + ")");
        return line.addAsColumn(program, 0, 0, INFINITY);
    }

    private int row(String kind, String id, double least, double most) {
        rowNames.add(kind + "(" + id + ")");
        return program.addRow(least, most);
    }

    private double battery(int sensor) {
        return nodes.energy()[sensor] > 0 ? nodes.energy()[sensor] : 1;
    }

    private IntStream sensors() {
        return IntStream.range(0, nodes.sensorCount());
    }
}
