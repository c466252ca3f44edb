package org.longwatch.model.internal.timeline;

import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.longwatch.model.Duty;
import org.longwatch.model.Effective;
import org.longwatch.model.Network;
import org.longwatch.model.Node;
import org.longwatch.model.Plan;
import org.longwatch.model.Route;
import org.longwatch.model.Sensor;
import org.longwatch.model.Target;
import org.longwatch.model.Watch;

/** A valid plan, indexed: the duties of each node by their starts, and the spells in which a sensor lives them. */
public final class Timetable {
    private final Map<String, List<Spell>> spells = new ConcurrentHashMap<>();
    private final NodeIndex nodes;
    private final double lifetime;
    private final List<Duty> duties;
    private final Map<String, List<Duty>> bySensor;
    private final Map<String, List<Duty>> byTarget;

    public Timetable(Network network, Plan plan) {
        nodes = new NodeIndex(network);
        lifetime = plan.getLifetime();
        duties = Stream.<Duty>concat(plan.getWatches().stream(), plan.getRoutes().stream())
                .sorted(Comparator.comparingDouble(Duty::getStart))
                .toList();
        bySensor = duties.stream().collect(groupingBy(Duty::getSensor));
        byTarget =
                duties.stream().filter(Watch.class::isInstance).collect(groupingBy(duty -> ((Watch) duty).getTarget()));
    }

    /** The watches and routes of a sensor, or the watches over a target. */
    public List<Duty> dutiesOf(Node node) {
        return (node instanceof Target ? byTarget : bySensor).getOrDefault(node.getId(), List.of());
    }

    /** Those that go on at a time. */
    public Stream<Duty> dutiesAt(double time) {
        return duties.stream().takeWhile(duty -> duty.getStart() <= time).filter(duty -> time < duty.getEnd());
    }

    /** The spells of a sensor from 0 to the lifetime, sleep included, no two neighbours alike; none if disabled. */
    public List<Spell> of(Sensor sensor) {
        return Effective.enabled(sensor)
                ? spells.computeIfAbsent(sensor.getId(), id -> sweep(dutiesOf(sensor)))
                : List.of();
    }

    /** The spell at a time; at the very end of the plan, the last. */
    public Optional<Spell> at(Sensor sensor, double time) {
        return of(sensor).stream().takeWhile(spell -> spell.start() <= time).reduce((earlier, later) -> later);
    }

    private List<Spell> sweep(List<Duty> own) {
        double[] times = DoubleStream.concat(
                        DoubleStream.of(0, lifetime),
                        own.stream().flatMapToDouble(duty -> DoubleStream.of(duty.getStart(), duty.getEnd())))
                .filter(time -> time >= 0 && time <= lifetime)
                .map(Math::abs)
                .sorted()
                .distinct()
                .toArray();
        List<Duty> current = new ArrayList<>();
        List<Spell> result = new ArrayList<>();
        int begun = 0;
        for (int i = 0; i + 1 < times.length; i++) {
            double now = times[i];
            while (begun < own.size() && own.get(begun).getStart() <= now) {
                current.add(own.get(begun++));
            }
            current.removeIf(duty -> duty.getEnd() <= now);
            spell(now, times[i + 1], current).appendTo(result);
        }
        return result;
    }

    private Spell spell(double start, double end, List<Duty> current) {
        Map<Integer, String> targets = new TreeMap<>();
        Optional<String> next = Optional.empty();
        for (Duty duty : current) {
            if (duty instanceof Watch watch) {
                targets.put(nodes.targetNumber(watch.getTarget()), watch.getTarget());
            } else if (duty instanceof Route route) {
                next = Optional.of(route.getNext());
            }
        }
        return new Spell(
                start,
                end,
                List.copyOf(targets.values()),
                next,
                current.stream()
                        .flatMapToDouble(duty -> Spell.headingOf(duty).stream())
                        .findFirst());
    }
}
