package org.longwatch.planner;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.stream.IntStream;
import org.longwatch.lp.LinearProgram;
import org.longwatch.lp.Solution;
import org.longwatch.lp.SolveOptions;
import org.longwatch.lp.Status;
import org.longwatch.matching.Bipartite;
import org.longwatch.model.Effective;
import org.longwatch.model.Network;
import org.longwatch.model.Sensor;
import org.longwatch.topology.internal.Links;
import org.longwatch.topology.internal.Topology;

/** The longest life of a small network by brute force: one LP over every valid set of watches, and every link. */
final class AllSessions {

    private final Network network;
    private final Topology topology;
    private final Bipartite coverage;
    private final double life;
    private final LinearProgram program = new LinearProgram();
    private final Deque<Integer> watches = new ArrayDeque<>();

    /** Rows 2i and 2i + 1 are the flow and the energy of sensor i. Time counts in lives of about the given length. */
    private AllSessions(Network network, double life) {
        this.network = network;
        this.life = life;
        topology = Topology.of(network, RefusedException::new);
        coverage = topology.coverage();
        for (int i = 0; i < topology.sensorCount(); i++) {
            program.addRow(0, 0);
            program.addRow(Double.NEGATIVE_INFINITY, topology.nodes().energy()[i] / 1e4);
        }
        Links links = topology.links();
        for (int link = 0; link < links.count(); link++) {
            double[] column = new double[2 * topology.nodes().count()];
            column[2 * links.from()[link]] = 1;
            column[2 * links.from()[link] + 1] = joules(100 * links.send()[link]);
            column[2 * links.to()[link]] = -1;
            column[2 * links.to()[link] + 1] = joules(100 * links.receive(link));
            add(0, column);
        }
        list(0, 0, 0);
    }

    /** 0 if there is no plan, and infinity if one never ends. */
    static double lifetime(Network network, double about) {
        LinearProgram program = new AllSessions(network, about).program;
        Solution solution = Fixtures.PLANNER.solvers().get(0).solve(program, SolveOptions.DEFAULT);
        if (solution.status() == Status.UNBOUNDED) {
            return Double.POSITIVE_INFINITY;
        }
        assertEquals(Status.OPTIMAL, solution.status());
        return -about
                * IntStream.range(0, program.columnCount())
                        .mapToDouble(column -> program.cost(column) * solution.values()[column])
                        .sum();
    }

    private void list(int target, int chosen, int from) {
        if (target == topology.targetCount()) {
            addSession();
        } else if (chosen == coverage.h(target)) {
            list(target + 1, 0, topology.firstPair()[target + 1]);
        } else {
            for (int pair = from; pair < topology.firstPair()[target + 1]; pair++) {
                watches.push(pair);
                if (canHold(coverage.watcher(pair))) {
                    list(target, chosen + 1, pair + 1);
                }
                watches.pop();
            }
        }
    }

    private boolean canHold(int i) {
        Sensor sensor = topology.nodes().sensor(network, i);
        double[] bearings = watches.stream()
                .filter(pair -> coverage.watcher(pair) == i)
                .map(pair -> network.getTargets().get(coverage.target(pair)))
                .mapToDouble(target ->
                        Math.toDegrees(Math.atan2(target.getX() - sensor.getX(), target.getY() - sensor.getY())))
                .toArray();
        return bearings.length <= Effective.k(sensor)
                && (!Effective.steerable(sensor)
                        || Arrays.stream(bearings)
                                .anyMatch(edge -> Arrays.stream(bearings)
                                        .allMatch(
                                                other -> (other - edge + 360) % 360 <= Effective.fieldOfView(sensor))));
    }

    private void addSession() {
        double[] column = new double[program.rowCount()];
        for (int i = 0; i < topology.sensorCount(); i++) {
            int sensor = i;
            double bits = watches.stream()
                    .filter(pair -> coverage.watcher(pair) == sensor)
                    .mapToDouble(topology::rate)
                    .sum();
            column[2 * i] = -bits / 100;
            column[2 * i + 1] = joules(topology.nodes().idle()[i]
                    + topology.nodes().sense()[i] * bits
                    + (bits > 0 ? Effective.watchPower(topology.nodes().sensor(network, i)) : 0));
        }
        add(-1, column);
    }

    private double joules(double watts) {
        return watts * life / 1e4;
    }

    private void add(double cost, double[] column) {
        program.addColumn(
                cost,
                0,
                Double.POSITIVE_INFINITY,
                IntStream.range(0, program.rowCount()).toArray(),
                Arrays.copyOf(column, program.rowCount()));
    }
}
