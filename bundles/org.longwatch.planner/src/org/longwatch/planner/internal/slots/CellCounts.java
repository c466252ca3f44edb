package org.longwatch.planner.internal.slots;

import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.longwatch.model.Network;
import org.longwatch.model.Radio;
import org.longwatch.model.internal.radio.DedicatedCells;
import org.longwatch.planner.internal.verify.Flow;
import org.longwatch.topology.internal.Links;
import org.longwatch.topology.internal.Nodes;
import org.longwatch.topology.internal.Topology;
import org.longwatch.topology.internal.radio.Packets;

/** How many whole cells the flows of a plan need, and what follows from the numbers alone. */
final class CellCounts {
    private final Nodes nodes;
    private final Links links;
    private final Packets packets;
    private final DedicatedCells dedicated;
    private final List<List<Flow>> flows;

    /** The radio is a copy. */
    CellCounts(Network network, Radio radio, Topology topology, List<List<Flow>> flows) {
        nodes = topology.nodes();
        links = topology.links();
        packets = new Packets(network);
        dedicated = new DedicatedCells(radio);
        this.flows = flows;
    }

    int cells(Flow flow) {
        return (int) Math.ceil(exactCells(flow));
    }

    /**
     * For each sensor, how many more cells it listens in than the linear model charges for, on average over a life. One
     * that has a parent hears one beacon.
     */
    double[] surplus(double lifetime, int[] parent) {
        double[] surplus = new double[nodes.count()];
        for (int sensor = 0; sensor < parent.length; sensor++) {
            surplus[sensor] += (parent[sensor] < 0 ? 0 : 1) - DedicatedCells.STANDING_CELLS;
            for (Flow flow : flows.get(sensor)) {
                surplus[links.to()[flow.link()]] +=
                        (Math.ceil(exactCells(flow)) - exactCells(flow)) * (flow.end() - flow.start()) / lifetime;
            }
        }
        return surplus;
    }

    /** The most cells in which each node sends or hears data at any one time. */
    double[] peaks() {
        List<NavigableMap<Double, Double>> changes = Stream.<NavigableMap<Double, Double>>generate(TreeMap::new)
                .limit(nodes.count())
                .toList();
        for (Flow flow : flows.stream().flatMap(List::stream).toList()) {
            for (int node : new int[] {links.from()[flow.link()], links.to()[flow.link()]}) {
                changes.get(node).merge(flow.start(), Math.ceil(exactCells(flow)), Double::sum);
                changes.get(node).merge(flow.end(), -Math.ceil(exactCells(flow)), Double::sum);
            }
        }
        double[] peaks = new double[nodes.count()];
        for (int node = 0; node < peaks.length; node++) {
            double cells = 0;
            for (double change : changes.get(node).values()) {
                cells += change;
                peaks[node] = Math.max(peaks[node], cells);
            }
        }
        return peaks;
    }

    private double exactCells(Flow flow) {
        return dedicated.cells(flow.bits() * packets.triesForEachBit(links.delivery(flow.link())));
    }
}
