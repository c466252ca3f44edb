package org.longwatch.planner.internal.verify;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.longwatch.model.Duty;
import org.longwatch.model.Plan;
import org.longwatch.model.Route;
import org.longwatch.model.Watch;
import org.longwatch.topology.internal.Groups;
import org.longwatch.topology.internal.IntList;
import org.longwatch.topology.internal.Topology;

/**
 * The duties of a plan, sorted by the session boundary at which they start or end. Impossible ones are reported and
 * left out.
 */
final class Changes {

    private final Topology topology;
    private final Violations violations;
    private final double lifetime;
    private final double[] boundaries;
    private final Kind watches;
    private final Kind routes;

    /**
     * The watches, as pairs, or the routes, as links.
     *
     * @param choice the pair or link of each duty
     * @param starts the duties by the boundary at which they start
     * @param ends the duties by the boundary at which they end
     */
    record Kind(int[] choice, Groups starts, Groups ends) {

        int[] starting(int boundary) {
            return Arrays.stream(starts.items(boundary))
                    .map(duty -> choice[duty])
                    .toArray();
        }

        int[] ending(int boundary) {
            return Arrays.stream(ends.items(boundary)).map(duty -> choice[duty]).toArray();
        }
    }

    Changes(Topology topology, Plan plan, Violations violations) {
        this.topology = topology;
        this.violations = violations;
        lifetime = plan.getLifetime();
        DoubleStream.Builder times = DoubleStream.builder().add(0).add(lifetime);
        Stream.<Duty>concat(plan.getWatches().stream(), plan.getRoutes().stream())
                .forEach(duty -> {
                    for (double time : new double[] {duty.getStart(), duty.getEnd()}) {
                        if (time > 0 && time < lifetime) {
                            times.add(time);
                        }
                    }
                });
        boundaries = times.build().sorted().distinct().toArray();
        watches = sort(plan.getWatches(), this::pair);
        routes = sort(plan.getRoutes(), this::link);
    }

    /** Rising from 0 to the lifetime. */
    double[] boundaries() {
        return boundaries;
    }

    Kind watches() {
        return watches;
    }

    Kind routes() {
        return routes;
    }

    private <T extends Duty> Kind sort(List<T> duties, ToIntFunction<T> resolve) {
        IntList choices = new IntList();
        IntList starts = new IntList();
        IntList ends = new IntList();
        for (T duty : duties) {
            if (!(duty.getStart() >= 0 && duty.getStart() <= duty.getEnd() && duty.getEnd() <= lifetime)) {
                violations.ofSensor(
                        Rule.TIMES,
                        duty.getSensor(),
                        () -> "has a " + (duty instanceof Watch ? "watch " : "route ") + when(duty)
                                + ", which is not an interval between 0 and the lifetime of "
                                + Violations.number(lifetime) + " s");
            }
            int choice = isSensor(duty) ? resolve.applyAsInt(duty) : -1;
            double start = duty.getStart() > 0 ? duty.getStart() : 0;
            double end = Math.min(duty.getEnd(), lifetime);
            if (choice >= 0 && start < end) {
                choices.add(choice);
                starts.add(Arrays.binarySearch(boundaries, start));
                ends.add(Arrays.binarySearch(boundaries, end));
            }
        }
        return new Kind(
                choices.toArray(),
                Groups.of(starts.toArray(), boundaries.length),
                Groups.of(ends.toArray(), boundaries.length));
    }

    private boolean isSensor(Duty duty) {
        int node = topology.nodes().number(duty.getSensor());
        if (node < 0 || node >= topology.sensorCount()) {
            violations.ofSensor(
                    Rule.NAMES,
                    duty.getSensor(),
                    () -> "has a duty " + when(duty) + ", but the network has no enabled sensor of that name");
            return false;
        }
        return true;
    }

    private int pair(Watch watch) {
        int target = topology.targets().number(watch.getTarget());
        int pair = target < 0 ? -1 : topology.pair(topology.nodes().number(watch.getSensor()), target);
        if (pair < 0) {
            violations.add(
                    target < 0 ? Rule.NAMES : Rule.COVERAGE,
                    List.of(watch.getSensor()),
                    List.of(String.valueOf(watch.getTarget())),
                    () -> "sensor '" + watch.getSensor() + "' watches '" + watch.getTarget() + "' " + when(watch)
                            + (target < 0 ? ", but the network has no such target" : ", but does not cover it"));
        }
        return pair;
    }

    private int link(Route route) {
        int next = topology.nodes().number(route.getNext());
        int link = topology.links().find(topology.nodes().number(route.getSensor()), next);
        if (link < 0) {
            violations.ofSensor(
                    next < 0 ? Rule.NAMES : Rule.LINKS,
                    route.getSensor(),
                    () -> "sends to '" + route.getNext() + "' " + when(route)
                            + (next < 0
                                    ? ", but the network has no such enabled sensor or base station"
                                    : ", but has no link to it"));
        }
        return link;
    }

    private static String when(Duty duty) {
        return Violations.during(duty.getStart(), duty.getEnd());
    }
}
