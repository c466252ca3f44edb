package org.longwatch.topology.internal;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.longwatch.matching.Bipartite;
import org.longwatch.model.Network;
import org.longwatch.model.Route;
import org.longwatch.model.Watch;

/**
 * A network as arrays, which nothing changes once they are built.
 *
 * @param nodes the enabled sensors, then the base stations
 * @param targets in the order of the network
 * @param links who can send to whom, and at what cost
 * @param coverage who can watch what, with k and h; its pairs are sorted by target, then by sensor
 * @param firstPair the pairs of target j run from {@code firstPair[j]} up to {@code firstPair[j + 1]}
 * @param drain what all work costs
 * @param cameras present if any sensor has a watch power or steers
 */
public record Topology(
        Nodes nodes,
        Targets targets,
        Links links,
        Bipartite coverage,
        int[] firstPair,
        Drain drain,
        Optional<Cameras> cameras) {

    /** Reads a network that keeps the rules of the model. One that is past the limits gets the caller's refusal. */
    public static Topology of(Network network, Function<String, RuntimeException> refusal) {
        try {
            return read(network);
        } catch (PastLimit e) {
            throw refusal.apply(e.getMessage());
        }
    }

    private static Topology read(Network network) {
        Nodes nodes = Nodes.of(network);
        Targets targets = Targets.of(network, nodes);
        LinkCosts costs = LinkCosts.of(network, nodes);
        Sightlines sightlines = new Sightlines(network, nodes, targets);
        Adjacency radio = sightlines.radio(costs);
        Adjacency sensing = sightlines.sensing();
        Links links = FewestTries.left(network, Links.of(network, nodes, radio, costs), nodes);
        Bipartite coverage = new Bipartite(nodes.k(), targets.h(), sensing.from(), sensing.to());
        Optional<Cameras> cameras = Cameras.of(network, nodes, targets, coverage);
        return new Topology(
                nodes, targets, links, coverage, sensing.firstInto(), new Drain(nodes, links, cameras), cameras);
    }

    /** The same network with other batteries. */
    public Topology withEnergy(double[] energy) {
        Nodes changed = nodes.withEnergy(energy);
        return new Topology(changed, targets, links, coverage, firstPair, new Drain(changed, links, cameras), cameras);
    }

    public int sensorCount() {
        return nodes.sensorCount();
    }

    public int targetCount() {
        return targets.count();
    }

    /** The pairs in which a target is covered. */
    public IntStream pairs(int target) {
        return IntStream.range(firstPair[target], firstPair[target + 1]);
    }

    /** The pair in which a sensor covers a target, or -1. */
    public int pair(int sensor, int target) {
        int low = firstPair[target];
        int high = firstPair[target + 1];
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (coverage.watcher(middle) < sensor) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low < firstPair[target + 1] && coverage.watcher(low) == sensor ? low : -1;
    }

    /** The pair of a plan's watch, or -1. */
    public int pair(Watch watch) {
        int target = targets.number(watch.getTarget());
        return target < 0 ? -1 : pair(nodes.number(watch.getSensor()), target);
    }

    /** The link of a plan's route, or -1. */
    public int link(Route route) {
        return links.find(nodes.number(route.getSensor()), nodes.number(route.getNext()));
    }

    /** The bits a second that a pair produces while it is matched. */
    public double rate(int pair) {
        return targets.rate()[coverage.target(pair)];
    }

    public double totalRate() {
        return targets.totalRate();
    }

    /** The bits a second of a watch in the middle: as many times above the least as below the most. */
    public double middleRate() {
        DoubleSummaryStatistics rates = Arrays.stream(targets.rate()).summaryStatistics();
        return Math.sqrt(rates.getMin()) * Math.sqrt(rates.getMax());
    }
}
