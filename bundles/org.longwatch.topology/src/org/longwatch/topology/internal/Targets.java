package org.longwatch.topology.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.longwatch.model.Effective;
import org.longwatch.model.Network;
import org.longwatch.model.Target;

/**
 * The targets, in the order of the network, without the readings of disabled sensors.
 *
 * @param id of each target
 * @param places of each target
 * @param numbers each target by its id
 * @param owner the sensor whose own readings each is, or -1
 * @param h the watchers that each needs
 * @param rate the bits a second that each of its watchers produces
 */
public record Targets(String[] id, Places places, Map<String, Integer> numbers, int[] owner, int[] h, double[] rate) {

    static Targets of(Network network, Nodes nodes) {
        List<Target> listed = network.getTargets().stream()
                .filter(target -> target.getSensor() == null || nodes.number(target.getSensor()) >= 0)
                .toList();
        int count = listed.size();
        Targets targets = new Targets(
                new String[count],
                Places.of(listed),
                new HashMap<>(2 * count),
                new int[count],
                new int[count],
                new double[count]);
        for (int j = 0; j < count; j++) {
            Target target = listed.get(j);
            targets.id[j] = target.getId();
            targets.numbers.put(target.getId(), j);
            targets.owner[j] = nodes.number(target.getSensor());
            targets.h[j] = Effective.h(target);
            targets.rate[j] = Effective.dataRate(target);
        }
        return targets;
    }

    public int count() {
        return id.length;
    }

    /** The bits a second that all watchers produce together. */
    public double totalRate() {
        double total = 0;
        for (int j = 0; j < count(); j++) {
            total += h[j] * rate[j];
        }
        return total;
    }

    /** The number of a target, or -1. */
    public int number(String targetId) {
        return numbers.getOrDefault(targetId, -1);
    }
}
