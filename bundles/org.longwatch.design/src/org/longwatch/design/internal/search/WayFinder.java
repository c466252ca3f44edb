package org.longwatch.design.internal.search;

import java.util.Optional;
import java.util.function.IntPredicate;
import org.longwatch.design.internal.site.Brief;
import org.longwatch.design.internal.site.Option;
import org.longwatch.design.internal.site.RadioGraph;
import org.longwatch.design.internal.site.Site;
import org.longwatch.topology.internal.paths.NodeHeap;

/**
 * Finds the cheapest way from a target to a base station, by A* search. A node costs what must be bought for it
 * to carry the data, and a little more the fuller it is.
 */
final class WayFinder {
    /** What a node that is all but full costs, as a share of a usual price. */
    private static final double CROWDING = 0.1;

    private static final double HOP = 0.01;
    /**
     * What a link that is still to come is taken to cost. That it is more than the least makes the search head home.
     */
    private static final double HOP_AHEAD = 0.02;

    private final Brief brief;
    private final RadioGraph radios;
    private final Scheme scheme;
    private final AskingPrices prices;
    private final Hops hops;
    private final NodeHeap heap;
    private final int[] settled;
    private final double[] distance;
    private final double[] watts;
    private final int[] option;
    private final int[] linkIn;
    private final int[] seen;
    private int search;
    private double nearestBase;
    private Errand errand;

    /**
     * What a way is for.
     *
     * @param bits the bits a second that it must at least carry
     * @param watcher whether an option may be the watcher
     * @param link whether a link may be used
     * @param purchase whether an option may be bought
     */
    record Errand(int target, double bits, IntPredicate watcher, IntPredicate link, IntPredicate purchase) {}

    /**
     * A way that was found.
     *
     * @param options what stands at each of its nodes, the watcher first
     */
    record Way(int[] options, int[] links) {}

    WayFinder(Brief brief, Scheme scheme, AskingPrices prices, Hops hops) {
        this.hops = hops;
        this.brief = brief;
        this.scheme = scheme;
        this.prices = prices;
        radios = brief.site().radios();
        heap = new NodeHeap(radios.count());
        distance = new double[radios.count()];
        watts = new double[radios.count()];
        option = new int[radios.count()];
        linkIn = new int[radios.count()];
        settled = new int[radios.count()];
        seen = new int[radios.count()];
    }

    /** Most ways need nothing bought, and a search among the nodes that are there is far quicker. */
    Optional<Way> find(Errand asked) {
        errand = asked;
        return search(false).or(() -> search(true));
    }

    private Optional<Way> search(boolean buying) {
        search++;
        heap.clear();
        nearestBase = Double.POSITIVE_INFINITY;
        for (int watcher : brief.watchers(errand.target())) {
            start(watcher, buying);
        }
        while (!heap.isEmpty()) {
            int radio = heap.poll();
            settled[radio] = search;
            if (radios.isBase(radio)) {
                return Optional.of(wayTo(radio));
            }
            double room = scheme.room(option[radio]) - watts[radio];
            for (int link : radios.out(radio)) {
                if ((buying || scheme.has(radios.to(link))) && errand.link().test(link)) {
                    follow(link, room, buying);
                }
            }
        }
        return Optional.empty();
    }

    private void start(int watcher, boolean buying) {
        Option candidate = brief.option(watcher);
        boolean isThere = scheme.choice()[candidate.spot()] == watcher;
        if (!isThere && !(buying && errand.purchase().test(watcher) && scheme.suits(watcher))) {
            return;
        }
        double sensing = brief.watching(watcher, errand.bits(), 0);
        double room = scheme.room(watcher);
        if (room >= sensing + errand.bits() * radios.leastSend(candidate.radio())
                && errand.watcher().test(watcher)) {
            double price = isThere ? 0 : prices.asWatcher(watcher);
            reach(candidate.radio(), price + crowding(sensing, room), watcher, sensing, -1);
        }
    }

    private void follow(int link, double room, boolean buying) {
        int from = radios.from(link);
        int to = radios.to(link);
        double sending = errand.bits() * radios.send(link);
        double cost = distance[from] + HOP * prices.usual() + crowding(sending, room);
        if (cost >= nearestBase || seen[to] == search && cost >= distance[to]) {
            return;
        }
        if (sending > room) {
            int stronger = buying ? sender(link) : Site.EMPTY;
            if (stronger == Site.EMPTY) {
                return;
            }
            cost += Math.max(0, prices.toBuy(stronger) - prices.toBuy(option[from]));
        }
        double receiving = errand.bits() * radios.receive(link);
        double relaying = receiving + errand.bits() * radios.leastSend(to);
        int there = scheme.has(to) ? scheme.choice()[radios.spot(to)] : Site.EMPTY;
        if (there != Site.EMPTY && scheme.room(there) >= relaying) {
            reach(to, cost, there, receiving, link);
        } else if (buying) {
            int bought = cheapest(to, relaying, any -> true);
            if (bought != Site.EMPTY) {
                reach(to, cost + prices.toBuy(bought), bought, receiving, link);
            }
        }
    }

    /** The option that a link's sender needs, where the one with which it was reached has too little left. */
    private int sender(int link) {
        int from = radios.from(link);
        return cheapest(
                from,
                watts[from] + errand.bits() * radios.send(link),
                other -> linkIn[from] >= 0
                        || brief.option(other).covers(errand.target())
                                && errand.watcher().test(other));
    }

    private int cheapest(int radio, double needed, IntPredicate wanted) {
        for (int other : brief.ofRadio(radio)) {
            if (scheme.room(other) >= needed
                    && errand.purchase().test(other)
                    && scheme.suits(other)
                    && wanted.test(other)) {
                return other;
            }
        }
        return Site.EMPTY;
    }

    /** By the share of a node's room that the whole watch would take. */
    private double crowding(double needed, double room) {
        double whole = needed * Scheme.TURNS;
        return whole == 0 ? 0 : CROWDING * prices.usual() * whole / (whole + Math.max(0, room));
    }

    private void reach(int radio, double cost, int with, double drawn, int link) {
        if (cost < nearestBase && (seen[radio] != search || cost < distance[radio] && settled[radio] != search)) {
            seen[radio] = search;
            distance[radio] = cost;
            option[radio] = with;
            watts[radio] = drawn;
            linkIn[radio] = link;
            nearestBase = radios.isBase(radio) ? cost : nearestBase;
            heap.offer(radio, cost + (hops.of(radio) == Hops.FAR ? 0 : HOP_AHEAD * prices.usual() * hops.of(radio)));
        }
    }

    private Way wayTo(int base) {
        int length = 0;
        for (int radio = base; linkIn[radio] >= 0; radio = radios.from(linkIn[radio])) {
            length++;
        }
        Way way = new Way(new int[length + 1], new int[length]);
        way.options()[length] = option[base];
        for (int radio = base; length > 0; radio = radios.from(linkIn[radio])) {
            int link = linkIn[radio];
            int from = radios.from(link);
            boolean fits = errand.bits() * radios.send(link) <= scheme.room(option[from]) - watts[from];
            way.links()[--length] = link;
            way.options()[length] = fits ? option[from] : sender(link);
        }
        return way;
    }
}
