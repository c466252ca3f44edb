package org.longwatch.planner.internal.schedule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.longwatch.topology.internal.Topology;

/** Makes a schedule of one whole session after another. */
public final class Timeline {

    private final Topology topology;
    private final double[] spent;
    private final double[] jitter;
    private final Stints watches;
    private final Stints routes;
    private final List<Double> boundaries = new ArrayList<>(List.of(0.0));

    public Timeline(Topology topology) {
        this.topology = topology;
        spent = new double[topology.sensorCount()];
        jitter = new double[spent.length];
        watches = new Stints(topology.coverage().pairCount());
        routes = new Stints(topology.links().count());
    }

    /** Lengths may be in any one unit. */
    public void add(Session session, double length) {
        int number = boundaries.size() - 1;
        boundaries.add(now() + length);
        Arrays.stream(session.watches()).forEach(pair -> watches.add(pair, number, number + 1));
        for (int i = 0; i < spent.length; i++) {
            if (session.sent()[i] > 0) {
                routes.add(session.tree().link()[i], number, number + 1);
            }
            spent[i] += session.watts()[i] * length;
            jitter[i] += 2 * session.watts()[i];
        }
    }

    public double now() {
        return boundaries.get(boundaries.size() - 1);
    }

    public int duties() {
        return watches.size() + routes.size();
    }

    public Schedule schedule() {
        long length = Schedule.finestLength(1);
        long[] tick = boundaries.stream()
                .mapToLong(time -> Math.round(time / now() * length))
                .toArray();
        double[] power = Arrays.stream(spent).map(joules -> joules / now()).toArray();
        return new Schedule(topology, length, retimed(watches, tick), retimed(routes, tick), power, jitter);
    }

    private static List<Stint> retimed(Stints bySession, long[] tick) {
        return bySession.toList().stream()
                .map(stint -> new Stint(stint.choice(), tick[(int) stint.start()], tick[(int) stint.end()]))
                .toList();
    }
}
