package org.longwatch.planner.internal.cameras;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.util.InternalEList;
import org.longwatch.model.Plan;
import org.longwatch.model.Watch;
import org.longwatch.topology.internal.Arc;
import org.longwatch.topology.internal.Cameras;
import org.longwatch.topology.internal.Topology;

/**
 * Says where each steerable sensor points. It turns only when it must, and a watch that goes on through a turn is split
 * there.
 */
public final class Headings {

    /** Headings are rounded to a tenth of a degree where the sector has that to spare. */
    private static final double STEPS_IN_A_DEGREE = 10;

    private final Topology topology;
    private final Cameras cameras;
    private final int sensor;
    private final List<Watch> watches;

    private Headings(Topology topology, int sensor, List<Watch> watches) {
        this.topology = topology;
        cameras = topology.cameras().orElseThrow();
        this.sensor = sensor;
        this.watches = watches;
    }

    /** The plan's watches must be by sensor, and then by time. They stay so. */
    public static void addTo(Plan plan, Topology topology) {
        Map<String, List<Watch>> bySensor = plan.getWatches().stream()
                .collect(Collectors.groupingBy(Watch::getSensor, LinkedHashMap::new, Collectors.toList()));
        plan.getWatches().clear();
        bySensor.forEach((id, own) -> ((InternalEList<Watch>) plan.getWatches())
                .addAllUnique(new Headings(topology, topology.nodes().number(id), own).aimed()));
    }

    private List<Watch> aimed() {
        if (!cameras.steers(sensor)) {
            return watches;
        }
        List<Watch> aimed = new ArrayList<>();
        List<Watch> held = new ArrayList<>();
        double since = 0;
        for (List<Watch> starting : watches.stream()
                .collect(Collectors.groupingBy(Watch::getStart, TreeMap::new, Collectors.toList()))
                .values()) {
            if (!cameras.spans(
                    sensor, arc(Stream.concat(held.stream(), starting.stream())).width())) {
                double turn = starting.get(0).getStart();
                aimed.addAll(during(held, since, turn));
                held.removeIf(watch -> watch.getEnd() <= turn);
                since = turn;
            }
            held.addAll(starting);
        }
        aimed.addAll(during(held, since, Double.POSITIVE_INFINITY));
        return aimed;
    }

    private List<Watch> during(List<Watch> held, double from, double to) {
        Arc arc = arc(held.stream());
        double heading = arc.width() + 1 / STEPS_IN_A_DEGREE <= cameras.width()[sensor]
                ? Math.rint(arc.middle() * STEPS_IN_A_DEGREE) / STEPS_IN_A_DEGREE % 360
                : arc.middle();
        return held.stream()
                .map(whole -> {
                    Watch piece = EcoreUtil.copy(whole);
                    piece.setStart(Math.max(from, whole.getStart()));
                    piece.setEnd(Math.min(to, whole.getEnd()));
                    if (!Double.isNaN(heading)) {
                        piece.setHeading(heading);
                    }
                    return piece;
                })
                .toList();
    }

    private Arc arc(Stream<Watch> some) {
        return Arc.around(some.mapToDouble(watch ->
                cameras.bearing()[topology.pair(sensor, topology.targets().number(watch.getTarget()))]));
    }
}
