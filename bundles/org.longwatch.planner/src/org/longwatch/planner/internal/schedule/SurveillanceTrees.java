package org.longwatch.planner.internal.schedule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.longwatch.topology.internal.Topology;

/**
 * Gives every session its tree (Liu et al. 2011, section 5.3). From the leaves inward, each sensor sends to one next
 * hop until that link has carried its share of the flow, and then to the next. The flows have no cycle, so no session
 * has. The work follows the changes in each sensor's traffic, not the number of sessions.
 */
public final class SurveillanceTrees {

    private final FlowGraph flows;
    private final Topology topology;
    private final Traffic[] traffic;
    private final Schedule schedule;

    private SurveillanceTrees(FlowGraph flows, List<Stint> watches, long length) {
        this.flows = flows;
        topology = flows.topology();
        int sensors = topology.sensorCount();
        traffic = new Traffic[sensors];
        Arrays.fill(traffic, Traffic.NONE);
        schedule = new Schedule(topology, length, watches, new ArrayList<>(), new double[sensors], new double[sensors]);
    }

    public static Schedule route(FlowGraph flows, List<Stint> watches, long length) {
        SurveillanceTrees trees = new SurveillanceTrees(flows, watches, length);
        Topology topology = flows.topology();
        for (Stint watch : watches) {
            Traffic sensed = Traffic.steady(watch.start(), watch.end(), topology.rate(watch.choice()));
            int sensor = topology.coverage().watcher(watch.choice());
            trees.take(sensor, sensed, topology.drain().sense(sensor));
        }
        if (topology.cameras().isPresent()) {
            IntStream.range(0, topology.sensorCount()).forEach(trees::chargeForBeingAwake);
        }
        for (int sensor : flows.leavesFirst()) {
            if (trees.traffic[sensor].steps() > 0) {
                trees.split(sensor);
            }
        }
        return trees.schedule;
    }

    /** While the sensor's traffic is still all its own. */
    private void chargeForBeingAwake(int sensor) {
        Traffic own = traffic[sensor];
        charge(
                sensor,
                new Traffic(
                        own.start(), Arrays.stream(own.rate()).map(Math::signum).toArray()),
                topology.drain().awake(sensor));
    }

    private void split(int sensor) {
        Traffic all = traffic[sensor];
        traffic[sensor] = Traffic.NONE;
        int[] links = flows.linksFrom(sensor);
        if (links.length == 1) {
            send(sensor, links[0], all);
            return;
        }
        // Each link is owed its share of all that has passed, so that rounding does not add up. The heaviest goes last.
        List<Integer> rising = Arrays.stream(links)
                .boxed()
                .sorted(Comparator.comparingDouble(flows::flow))
                .toList();
        double volumeForEachFlow =
                all.volume() / Arrays.stream(links).mapToDouble(flows::flow).sum();
        long from = 0;
        double passed = 0;
        for (int i = 0; i < links.length; i++) {
            int link = rising.get(i);
            passed += volumeForEachFlow * flows.flow(link);
            long to = i == links.length - 1 ? schedule.length() : all.tickAfter(passed);
            if (to > from) {
                send(sensor, link, all.during(from, to));
                from = to;
            }
        }
    }

    private void send(int sensor, int link, Traffic sent) {
        charge(sensor, sent, topology.drain().send(link));
        int began = -1;
        for (int step = 0; step <= sent.steps(); step++) {
            if (sent.rate()[step] > 0 && began < 0) {
                began = step;
            } else if (sent.rate()[step] == 0 && began >= 0) {
                schedule.routes().add(new Stint(link, sent.start()[began], sent.start()[step]));
                began = -1;
            }
        }
        int next = topology.links().to()[link];
        if (next < traffic.length) {
            take(next, sent, topology.drain().receive(link));
        }
    }

    private void take(int sensor, Traffic arriving, double joulesForEachBit) {
        charge(sensor, arriving, joulesForEachBit);
        traffic[sensor] = traffic[sensor].plus(arriving);
    }

    private void charge(int sensor, Traffic handled, double joulesForEachBit) {
        schedule.power()[sensor] += joulesForEachBit * handled.volume() / schedule.length();
        for (double rate : handled.rate()) {
            schedule.jitter()[sensor] += joulesForEachBit * rate;
        }
    }
}
