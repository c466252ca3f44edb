package org.longwatch.planner.internal.schedule;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.IntUnaryOperator;
import org.eclipse.emf.ecore.util.InternalEList;
import org.longwatch.model.Duty;
import org.longwatch.model.LinkQuality;
import org.longwatch.model.LongwatchFactory;
import org.longwatch.model.Plan;
import org.longwatch.model.Route;
import org.longwatch.model.Watch;
import org.longwatch.planner.PlanOptions;
import org.longwatch.planner.RefusedException;
import org.longwatch.topology.internal.Nodes;
import org.longwatch.topology.internal.Topology;

/** Stretches a schedule to the longest time that the batteries and the options allow, and writes it as a plan. */
public final class PlanWriter {

    /** The most watches and routes in a plan. More would pass the limit on the size of its file. */
    public static final int MOST_DUTIES = 4_000_000;

    /** The rounding of the two ends of an interval, as a share of the lifetime. */
    private static final double ROUNDING = 4 * Math.ulp(1.0);

    private final Schedule schedule;
    private final Topology topology;
    private final TickScale clock;
    private final int rounds;
    private final double lifetime;

    private record Span(int choice, double start, double end) {}

    private PlanWriter(Topology topology, Schedule schedule, PlanOptions options) {
        this.schedule = schedule;
        this.topology = topology;
        clock = new TickScale(schedule);
        rounds = options.rounds();
        lifetime = Math.min(options.horizon(), longestLife(1 - options.reserve()));
    }

    /** The lifetime, the watches and the routes: by sensor in the order of the network, then by time. */
    public static Plan of(Topology topology, Schedule schedule, PlanOptions options) {
        return new PlanWriter(topology, schedule, options).plan();
    }

    private double longestLife(double usable) {
        Nodes nodes = topology.nodes();
        double longest = Double.POSITIVE_INFINITY;
        for (int i = 0; i < nodes.sensorCount(); i++) {
            double watts = topology.drain().standing(i) + schedule.power()[i] / clock.keptShare();
            // A hair of the verifier's tolerance covers the usual rounding, so that a life of 150 s prints as 150.
            watts += Math.max(0, ROUNDING * rounds * schedule.jitter()[i] - 1e-12 * watts);
            if (watts > 0) {
                longest = Math.min(longest, usable * nodes.energy()[i] / watts);
            }
        }
        return longest;
    }

    private Plan plan() {
        if (!(lifetime > Double.MIN_NORMAL / ROUNDING && lifetime < Double.POSITIVE_INFINITY)) {
            throw new RefusedException("The lifetime is too " + (lifetime < 1 ? "short" : "long")
                    + " for a number to hold. Check the units: joules, watts, bits.");
        }
        checkSize();
        String[] ids = topology.nodes().id();
        Plan plan = LongwatchFactory.eINSTANCE.createPlan();
        plan.setLifetime(lifetime);
        for (Span span : spans(schedule.watches(), topology.coverage()::watcher)) {
            Watch watch = timed(
                    LongwatchFactory.eINSTANCE.createWatch(),
                    ids[topology.coverage().watcher(span.choice())],
                    span);
            watch.setTarget(topology.targets().id()[topology.coverage().target(span.choice())]);
            ((InternalEList<Watch>) plan.getWatches()).addUnique(watch);
        }
        for (Span span : spans(schedule.routes(), link -> topology.links().from()[link])) {
            Route route = timed(
                    LongwatchFactory.eINSTANCE.createRoute(),
                    ids[topology.links().from()[span.choice()]],
                    span);
            route.setNext(ids[topology.links().to()[span.choice()]]);
            LinkQuality link = topology.links().quality(span.choice(), topology.nodes());
            link.power().ifPresent(route::setPower);
            link.spreadingFactor().ifPresent(route::setSpreadingFactor);
            ((InternalEList<Route>) plan.getRoutes()).addUnique(route);
        }
        return plan;
    }

    private static <T extends Duty> T timed(T duty, String sensor, Span span) {
        duty.setSensor(sensor);
        duty.setStart(span.start());
        duty.setEnd(span.end());
        return duty;
    }

    private void checkSize() {
        long duties = 0;
        for (List<Stint> list : List.of(schedule.watches(), schedule.routes())) {
            for (Stint duty : list) {
                duties += duty.end() - duty.start() == schedule.length() ? 1 : rounds;
            }
        }
        if (duties > MOST_DUTIES) {
            throw new RefusedException(String.format(
                    Locale.ROOT,
                    "The plan would have %,d watches and routes; the limit is %,d.%s",
                    duties,
                    MOST_DUTIES,
                    rounds > 1 ? " Ask for fewer rounds." : ""));
        }
    }

    /** Repeats the duties in every round, and joins those that meet. */
    private List<Span> spans(List<Stint> duties, IntUnaryOperator sensorOf) {
        List<Span> all = new ArrayList<>();
        for (Stint duty : duties) {
            double start = clock.share(duty.start());
            double end = clock.share(duty.end());
            if (start == 0 && end == 1) {
                all.add(new Span(duty.choice(), 0, lifetime));
                continue;
            }
            for (int round = 0; round < rounds; round++) {
                all.add(new Span(
                        duty.choice(), (round + start) / rounds * lifetime, (round + end) / rounds * lifetime));
            }
        }
        all.removeIf(span -> span.start() == span.end());
        all.sort(Comparator.comparingInt(Span::choice).thenComparingDouble(Span::start));
        List<Span> joined = new ArrayList<>(all.size());
        for (Span span : all) {
            Span last = joined.isEmpty() ? span : joined.get(joined.size() - 1);
            if (last.choice() == span.choice() && last.end() == span.start()) {
                joined.set(joined.size() - 1, new Span(span.choice(), last.start(), span.end()));
            } else {
                joined.add(span);
            }
        }
        int[] listed = topology.nodes().listed();
        joined.sort(Comparator.<Span>comparingInt(span -> listed[sensorOf.applyAsInt(span.choice())])
                .thenComparingDouble(Span::start));
        return joined;
    }
}
