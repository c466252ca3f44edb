package org.longwatch.model.internal.words;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.longwatch.model.Effective;
import org.longwatch.model.Finding;
import org.longwatch.model.Network;
import org.longwatch.model.Sensor;
import org.longwatch.text.Words;

/** What every summary says of a network. */
public final class NetworkWords {
    private NetworkWords() {}

    public static String title(Network network) {
        return network.getName() == null || network.getName().isBlank() ? "Sensor network" : network.getName();
    }

    /** "54 sensors, 12 targets, 1 base station". */
    public static String size(Network network) {
        return Words.count(network.getSensors().size(), "sensor") + ", "
                + Words.count(network.getTargets().size(), "target") + ", "
                + Words.count(network.getBaseStations().size(), "base station");
    }

    /** The enabled sensors whose data cannot reach a base station. The tests are given a sensor's number. */
    public static List<Finding> cutOff(Network network, IntPredicate reachesBase, IntPredicate hasLinks) {
        List<Finding> findings = new ArrayList<>();
        for (int i = 0;
                i < network.getSensors().size() && !network.getBaseStations().isEmpty();
                i++) {
            Sensor sensor = network.getSensors().get(i);
            if (Effective.enabled(sensor) && !reachesBase.test(i)) {
                String text = "Sensor '" + sensor.getId() + "' is cut off: "
                        + (hasLinks.test(i)
                                ? "no chain of radio links leads from it to a base station."
                                : "its radio reaches no other node.");
                findings.add(Finding.of(text, List.of(sensor.getId())).as(Finding.Kind.CUT_OFF));
            }
        }
        return findings;
    }
}
