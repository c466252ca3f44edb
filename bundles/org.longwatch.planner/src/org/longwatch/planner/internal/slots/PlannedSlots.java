package org.longwatch.planner.internal.slots;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.longwatch.model.Device;
import org.longwatch.model.Effective;
import org.longwatch.model.EnergyUse;
import org.longwatch.model.Finding;
import org.longwatch.model.Network;
import org.longwatch.model.Radio;
import org.longwatch.model.Slots;
import org.longwatch.model.internal.radio.DedicatedCells;
import org.longwatch.planner.internal.verify.Flow;
import org.longwatch.planner.internal.verify.MeteredFlows;
import org.longwatch.text.Numbers;
import org.longwatch.text.Words;
import org.longwatch.topology.internal.FewestTries;
import org.longwatch.topology.internal.Links;
import org.longwatch.topology.internal.Nodes;
import org.longwatch.topology.internal.Topology;

/** The cells of a valid plan, session by session. It keeps no reference to the network. */
public final class PlannedSlots implements Slots {
    private static final String REMEDY = " Report less often, lower \"spare\", or add a base station.";

    private final Nodes nodes;
    private final Links links;
    private final Radio radio;
    private final double[] boundaries;
    private final List<List<Flow>> flows;
    private final CellCounts counts;
    private final Earshot earshot;

    /** A sensor with nothing to send keeps in step along the path of fewest tries. */
    private final int[] idleParent;

    private final double lifetime;
    private Placement whole;

    private record Placement(Optional<Finding> misfit, double worstDelay) {}

    private record Attempt(Slotframe.Tree tree, Slotframe frame, OptionalInt stuckAt) {}

    /** Only TSCH has cells. */
    public static Optional<Slots> of(MeteredFlows traffic) {
        return DedicatedCells.of(traffic.network().getRadio()).map(any -> new PlannedSlots(traffic));
    }

    private PlannedSlots(MeteredFlows traffic) {
        Network network = traffic.network();
        Topology topology = traffic.topology();
        nodes = topology.nodes();
        links = topology.links();
        radio = EcoreUtil.copy(network.getRadio());
        boundaries = traffic.boundaries();
        flows = traffic.flows().get();
        counts = new CellCounts(network, radio, topology, flows);
        earshot = new Earshot(network, nodes);
        idleParent = Arrays.stream(FewestTries.firstLinks(links, nodes))
                .map(link -> link < 0 ? -1 : links.to()[link])
                .toArray();
        lifetime = (1 - traffic.reserve()) * wholeCellLife(network, traffic.energy());
    }

    @Override
    public double lifetime() {
        return lifetime;
    }

    @Override
    public Optional<Finding> overload() {
        double[] peaks = counts.peaks();
        int busiest = IntStream.range(0, peaks.length)
                .boxed()
                .max(Comparator.comparingDouble(node -> peaks[node]))
                .orElseThrow();
        // It also sends a beacon, or hears one.
        return peaks[busiest] + 1 <= radio.getTsch().getSlotframe()
                ? Optional.empty()
                : Optional.of(tooMany(
                        busiest,
                        "needs at least " + Numbers.count((long) (peaks[busiest] + 1))
                                + " cells, and the slotframe has "
                                + Words.count(radio.getTsch().getSlotframe(), "slot") + "." + REMEDY));
    }

    @Override
    public Optional<Finding> misfit() {
        return placeAll().misfit();
    }

    @Override
    public double worstDelay() {
        return placeAll().worstDelay();
    }

    @Override
    public Optional<Session> session(int number) {
        Attempt attempt = place(number);
        if (attempt.stuckAt().isPresent()) {
            return Optional.empty();
        }
        int[] parent = attempt.tree().parent();
        Map<String, String> parents = new LinkedHashMap<>();
        IntStream.range(0, parent.length)
                .filter(sensor -> parent[sensor] >= 0)
                .boxed()
                .sorted(Comparator.comparingInt(sensor -> nodes.listed()[sensor]))
                .forEach(sensor -> parents.put(nodes.id()[sensor], nodes.id()[parent[sensor]]));
        return Optional.of(new Session(
                boundaries[number],
                boundaries[number + 1],
                Collections.unmodifiableMap(parents),
                List.copyOf(attempt.frame().cells()),
                attempt.frame().worstDelay()));
    }

    private double wholeCellLife(Network network, List<EnergyUse> energy) {
        DedicatedCells dedicated = new DedicatedCells(radio);
        double planned = boundaries[boundaries.length - 1];
        double[] surplus = counts.surplus(planned, idleParent);
        double life = Double.POSITIVE_INFINITY;
        for (int sensor = 0; sensor < nodes.sensorCount(); sensor++) {
            Device device = Effective.device(nodes.sensor(network, sensor)).orElseThrow();
            EnergyUse use = energy.get(nodes.listed()[sensor]);
            double watts = use.used() / planned
                    + device.getVoltage() * dedicated.idleCell(device) * surplus[sensor] / dedicated.period();
            if (watts > 0) {
                life = Math.min(life, use.energy() / watts);
            }
        }
        return life;
    }

    private synchronized Placement placeAll() {
        if (whole == null) {
            Optional<Finding> misfit = overload();
            double worstDelay = 0;
            for (int session = 0; session + 1 < boundaries.length && misfit.isEmpty(); session++) {
                Attempt attempt = place(session);
                if (attempt.stuckAt().isPresent()) {
                    misfit = Optional.of(tooMany(
                            attempt.stuckAt().getAsInt(),
                            "finds no free slot and channel for its cells in session " + (session + 1)
                                    + ". Use more channels or a longer slotframe." + REMEDY));
                } else {
                    worstDelay = Math.max(worstDelay, attempt.frame().worstDelay());
                }
            }
            whole = new Placement(misfit, worstDelay);
        }
        return whole;
    }

    /** Cells are shared only if they must be, since no model of path loss is sure. */
    private Attempt place(int session) {
        Slotframe.Tree tree = tree(boundaries[session]);
        Attempt apart = attempt(tree, Optional.empty());
        return apart.stuckAt().isEmpty() ? apart : attempt(tree, Optional.of(earshot));
    }

    private Attempt attempt(Slotframe.Tree tree, Optional<Earshot> sharing) {
        Slotframe frame = new Slotframe(radio.getTsch(), tree, sharing);
        return new Attempt(tree, frame, frame.place());
    }

    private Slotframe.Tree tree(double time) {
        Slotframe.Tree tree = new Slotframe.Tree(nodes.id(), idleParent.clone(), new int[idleParent.length]);
        for (int sensor = 0; sensor < idleParent.length; sensor++) {
            int found = Collections.binarySearch(
                    flows.get(sensor), new Flow(time, time, 0, 0), Comparator.comparingDouble(Flow::start));
            int latest = found >= 0 ? found : -found - 2;
            if (latest >= 0 && time < flows.get(sensor).get(latest).end()) {
                Flow flow = flows.get(sensor).get(latest);
                tree.parent()[sensor] = links.to()[flow.link()];
                tree.cells()[sensor] = counts.cells(flow);
            }
        }
        return tree;
    }

    private Finding tooMany(int node, String predicate) {
        String id = nodes.id()[node];
        boolean isSensor = node < nodes.sensorCount();
        return Finding.of(
                        "The cells do not fit: " + (isSensor ? "sensor '" : "base station '") + id + "' " + predicate,
                        isSensor ? List.of(id) : List.of())
                .as(Finding.Kind.TOO_MANY_CELLS);
    }
}
