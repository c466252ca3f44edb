package org.longwatch.planner.internal.sessions;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.longwatch.model.Plan;
import org.longwatch.model.Route;
import org.longwatch.model.Watch;
import org.longwatch.planner.internal.schedule.Schedule;
import org.longwatch.planner.internal.schedule.Session;
import org.longwatch.topology.internal.Choices;
import org.longwatch.topology.internal.IntList;
import org.longwatch.topology.internal.Topology;
import org.longwatch.topology.internal.paths.EvenPrices;
import org.longwatch.topology.internal.paths.Paths;

/** The sessions of a schedule or a plan at evenly spaced moments, which together load the batteries much as it does. */
public final class Moments {

    private final Choices choices;
    private final Paths spare;
    private final int[][] links;
    private final List<IntList> watches;

    private Moments(Choices choices, int count) {
        this.choices = choices;
        Topology topology = choices.topology();
        EvenPrices even = EvenPrices.of(topology, topology.nodes().energy());
        spare = Paths.of(topology, choices.link(), even.price(), even.toll());
        links = Stream.generate(spare.link()::clone).limit(count).toArray(int[][]::new);
        watches = Stream.generate(IntList::new).limit(count).toList();
    }

    public static List<Session> of(Choices choices, Schedule schedule, int count) {
        Moments moments = new Moments(choices, count);
        double length = schedule.length();
        schedule.watches()
                .forEach(stint -> moments.watch(stint.choice(), stint.start() / length, stint.end() / length));
        schedule.routes().forEach(stint -> moments.route(stint.choice(), stint.start() / length, stint.end() / length));
        return moments.sessions();
    }

    /** From the first round of a valid plan. */
    public static List<Session> of(Choices choices, Plan plan, int count) {
        Moments moments = new Moments(choices, count);
        Topology topology = choices.topology();
        double round = plan.getLifetime() / plan.getRounds();
        for (Watch watch : plan.getWatches()) {
            moments.watch(topology.pair(watch), watch.getStart() / round, watch.getEnd() / round);
        }
        for (Route route : plan.getRoutes()) {
            moments.route(topology.link(route), route.getStart() / round, route.getEnd() / round);
        }
        return moments.sessions();
    }

    private void watch(int pair, double start, double end) {
        for (int moment = before(start); moment < before(end) && pair >= 0; moment++) {
            watches.get(moment).add(pair);
        }
    }

    private void route(int link, double start, double end) {
        for (int moment = before(start); moment < before(end) && link >= 0; moment++) {
            links[moment][choices.topology().links().from()[link]] = link;
        }
    }

    /** How many moments come before a share of the time. They lie off the middle, where duties tend to change. */
    private int before(double share) {
        return (int) Math.min(links.length, Math.ceil(share * links.length - Math.sqrt(2) + 1));
    }

    /** A sensor with no data takes its spare link, so that others can turn to it. */
    private List<Session> sessions() {
        List<Session> sessions = new ArrayList<>();
        for (int moment = 0; moment < links.length; moment++) {
            int[] link = links[moment];
            double[] distance =
                    Paths.along(choices.topology(), link, spare.price()).distance();
            Arrays.setAll(link, i -> Double.isFinite(distance[i]) ? link[i] : spare.link()[i]);
            sessions.add(Session.of(
                    Paths.along(choices.topology(), link, spare.price()),
                    watches.get(moment).toArray()));
        }
        return sessions;
    }
}
