package org.longwatch.planner.internal.verify;

import java.util.List;
import java.util.function.Supplier;
import org.longwatch.model.EnergyUse;
import org.longwatch.model.Network;
import org.longwatch.topology.internal.Topology;

/**
 * What the replay of a valid plan saw, from which its cells follow.
 *
 * @param flows of each sensor of the topology
 * @param energy in the order of the network
 */
public record MeteredFlows(
        Network network,
        Topology topology,
        double[] boundaries,
        Supplier<List<List<Flow>>> flows,
        List<EnergyUse> energy,
        double reserve) {}
