package org.longwatch.planner.internal.schedule;

import java.util.Arrays;
import org.longwatch.matching.CheapestMatching;
import org.longwatch.topology.internal.Topology;
import org.longwatch.topology.internal.paths.Paths;

/**
 * How much of everything is done on average, in no order yet: the paper's x and f, divided by the lifetime.
 *
 * @param topology the network
 * @param share for each pair, the part of the time that the sensor watches the target
 * @param flow for each link, the mean bits a second
 */
public record Workload(Topology topology, double[] share, double[] flow) {

    public static Workload empty(Topology topology) {
        return new Workload(
                topology,
                new double[topology.coverage().pairCount()],
                new double[topology.links().count()]);
    }

    /** One session that never changes. */
    public static Workload steady(Paths tree, int[] watches) {
        Workload workload = empty(tree.topology());
        workload.add(tree, watches, tree.sent(tree.sensed(watches)), 1);
        return workload;
    }

    public void add(Paths tree, int[] watches, double[] sent, double weight) {
        for (int pair : watches) {
            share[pair] += weight;
        }
        for (int sensor : tree.order()) {
            flow[tree.link()[sensor]] += weight * sent[sensor];
        }
    }

    /** The full matching whose pairs have the largest shares. */
    public int[] heaviestWatches() {
        double[] rarity = Arrays.stream(share)
                .map(part -> part > 0 ? Math.max(0, 1 - part) : Double.POSITIVE_INFINITY)
                .toArray();
        return CheapestMatching.of(topology.coverage(), rarity).orElseThrow();
    }

    /** The tree of each sensor's heaviest link, or its link in the fallback. The flow must have no cycle. */
    public Paths heaviestTree(Paths fallback) {
        int[] from = topology.links().from();
        int[] heaviest = fallback.link().clone();
        for (int link = 0; link < flow.length; link++) {
            if (flow[link] > 0 && flow[link] > flow[heaviest[from[link]]]) {
                heaviest[from[link]] = link;
            }
        }
        boolean[] inTree = new boolean[flow.length];
        Arrays.stream(heaviest).filter(link -> link >= 0).forEach(link -> inTree[link] = true);
        return Paths.of(topology, inTree, fallback.price());
    }

    /** The most targets that any sensor watches beyond its k, in the mean; negative if all have room. */
    public double excessWatches() {
        double[] excess =
                Arrays.stream(topology.nodes().k()).mapToDouble(k -> -k).toArray();
        for (int pair = 0; pair < share.length; pair++) {
            excess[topology.coverage().watcher(pair)] += share[pair];
        }
        return Arrays.stream(excess).max().orElse(0);
    }

    /** The mean bits a second that each sensor senses. */
    public double[] sensed() {
        double[] sensed = new double[topology.sensorCount()];
        for (int pair = 0; pair < share.length; pair++) {
            sensed[topology.coverage().watcher(pair)] += share[pair] * topology.rate(pair);
        }
        return sensed;
    }

    /** The mean bits a second that each sensor sends. */
    public double[] sent() {
        double[] sent = new double[topology.sensorCount()];
        for (int link = 0; link < flow.length; link++) {
            if (flow[link] > 0) {
                sent[topology.links().from()[link]] += flow[link];
            }
        }
        return sent;
    }

    /** The mean watts of each sensor, without its standing power. */
    public double[] activePower() {
        return withCarrying(topology.drain().sensing(sensed()));
    }

    /** The mean watts that each sensor spends on receiving and sending. */
    public double[] relaying() {
        return withCarrying(new double[topology.sensorCount()]);
    }

    /** Adds what each sensor spends on receiving and sending to these watts. */
    private double[] withCarrying(double[] watts) {
        for (int link = 0; link < flow.length; link++) {
            if (flow[link] > 0) {
                topology.drain().carry(link, flow[link], watts);
            }
        }
        return watts;
    }

    /** The seconds until the first battery is empty. */
    public double lifetime() {
        return topology.drain().lifetime(activePower());
    }
}
