package org.longwatch.planner.internal.sessions;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import org.longwatch.planner.internal.schedule.Session;
import org.longwatch.planner.internal.watches.LocalSearch;
import org.longwatch.planner.internal.watches.WatchCosts;
import org.longwatch.topology.internal.Choices;
import org.longwatch.topology.internal.Drain;
import org.longwatch.topology.internal.IntList;
import org.longwatch.topology.internal.Topology;
import org.longwatch.topology.internal.paths.Paths;

/** Improves one session while the others stay. Prices suggest a move, and it is made if its exact cost is below 0. */
final class SessionSearch {

    /** A move must save this share of what its own hop costs, or else it is a change of duty for nothing. */
    private static final double WORTH_MOVING = 0.1;

    private static final int TRIES = 2;

    private final Choices choices;
    private final Topology topology;
    private final Drain drain;
    private final Pressure pressure;
    private final Change change;
    private final Optional<LocalSearch> watchers;
    private final SplittableRandom random;

    /** Under a focused pressure, it moves only what is near a battery that falls short. */
    SessionSearch(Choices choices, Pressure pressure, SplittableRandom random) {

        this.choices = choices;
        topology = choices.topology();
        drain = topology.drain();
        this.pressure = pressure;
        this.random = random;
        change = new Change(topology, pressure);
        boolean hasChoice = topology.coverage().pairCount()
                > Arrays.stream(topology.targets().h()).sum();
        watchers = hasChoice ? Optional.of(new LocalSearch(topology)) : Optional.empty();
    }

    /** Takes the session's share of the time, and the hops that count as near. */
    Session improve(Session session, double length, Shortlist shortlist, int near) {
        int[] link = session.tree().link().clone();
        double[] sent = session.sent().clone();
        change.in(link, sent, length);
        Paths before = Paths.along(topology, link, pressure.price());
        int[] nearness = new int[topology.nodes().count()];
        for (int sensor : before.order()) {
            boolean lasts = pressure.isFocused() && pressure.shortfall(sensor, 0) == 0;
            nearness[sensor] = lasts ? nearness[before.next(sensor)] - 1 : near;
            if (nearness[sensor] > 0) {
                reroute(sensor, before, length * sent[sensor], shortlist);
            }
        }
        Paths tree = Paths.along(topology, link, pressure.price());
        return Session.of(
                tree,
                watchers.map(search -> rewatch(search, tree, session.watches(), length, nearness))
                        .orElse(session.watches()));
    }

    /** It keeps the tree's links and its own distance up to date. */
    private void reroute(int sensor, Paths tree, double bits, Shortlist shortlist) {
        int[] to = topology.links().to();
        int[] link = tree.link();
        double[] price = pressure.price();
        double[] distance = tree.distance();
        double now = drain.cost(link[sensor], price) + distance[to[link[sensor]]];
        distance[sensor] = now;
        int first = shortlist.first()[sensor];
        int end = shortlist.first()[sensor + 1];
        if (now == 0 || end - first < 2) {
            return;
        }
        double least = WORTH_MOVING * drain.cost(link[sensor], price);
        int tries = TRIES;
        for (int left = end - first, at = random.nextInt(first, end); left > 0 && tries > 0; left--) {
            at = at + 1 < end ? at + 1 : first;
            int other = shortlist.link()[at];
            int next = to[other];
            double onward = distance[next];
            if (onward < now && other != link[sensor]) {
                double through = onward + drain.cost(other, price);
                if (now - through > least + (bits > 0 ? crowding(sensor, other, link, bits) : 0)) {
                    tries -= bits > 0 ? 1 : 0;
                    if (change.reroute(sensor, other) && change.makeIfItSaves(bits > 0 ? bits * least : -1)) {
                        link[sensor] = other;
                        now = onward + drain.cost(other, price);
                        distance[sensor] = now;
                    }
                }
            }
        }
    }

    /** What each bit costs the three sensors of a move beyond their prices. That rules out most moves with no walk. */
    private double crowding(int sensor, int other, int[] link, double bits) {
        int[] to = topology.links().to();
        int old = link[sensor];
        double beyond = beyondPrice(sensor, bits * (drain.send(other) - drain.send(old)));
        int next = to[other];
        int last = to[old];
        if (next < link.length && (last >= link.length || to[link[last]] != next)) {
            beyond += beyondPrice(next, bits * (drain.receive(other) + drain.send(link[next])));
        }
        if (last < link.length && (next >= link.length || to[link[next]] != last)) {
            beyond += beyondPrice(last, -bits * (drain.receive(old) + drain.send(link[last])));
        }
        return beyond / bits;
    }

    private double beyondPrice(int sensor, double watts) {
        return pressure.cost(sensor, watts) - pressure.price()[sensor] * watts;
    }

    private int[] rewatch(LocalSearch search, Paths tree, int[] watches, double length, int[] nearness) {
        int[] held = new int[topology.sensorCount()];
        IntList targets = new IntList();
        for (int pair : watches) {
            held[topology.coverage().watcher(pair)]++;
            if (nearness[topology.coverage().watcher(pair)] > 0) {
                targets.add(topology.coverage().target(pair));
            }
        }
        // A watch is a large step, so its price is what it saves to stop, or what it costs to start.
        double[] price = new double[held.length];
        double rate = topology.middleRate();
        for (int i = 0; i < held.length; i++) {
            double step = (held[i] > 0 ? -length : length) * drain.watching(i, rate);
            price[i] = step == 0 ? 0 : pressure.cost(i, step) / step;
        }
        WatchCosts costs =
                WatchCosts.of(choices, new Paths(topology, price, tree.distance(), tree.link(), tree.order()));
        return search.improve(watches, costs, 1, targets.toArray(), switched -> judge(switched, held))
                .orElse(watches);
    }

    private boolean judge(IntList switched, int[] held) {
        for (int at = 0; at < switched.size(); at++) {
            int step = switched.get(at) < 0 ? -1 : 1;
            int pair = step < 0 ? ~switched.get(at) : switched.get(at);
            int sensor = topology.coverage().watcher(pair);
            double bits = step * topology.rate(pair);
            double waking = held[sensor] == 0 || held[sensor] + step == 0 ? step * drain.awake(sensor) : 0;
            held[sensor] += step;
            change.sense(sensor, bits, bits * drain.sense(sensor) + waking);
        }
        boolean saves = change.makeIfItSaves(0);
        for (int at = 0; at < switched.size() && !saves; at++) {
            int pair = switched.get(at);
            held[topology.coverage().watcher(Math.max(pair, ~pair))] += pair < 0 ? 1 : -1;
        }
        return saves;
    }
}
