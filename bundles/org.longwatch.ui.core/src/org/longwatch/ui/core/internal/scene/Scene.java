package org.longwatch.ui.core.internal.scene;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.longwatch.model.Coverage;
import org.longwatch.model.Link;
import org.longwatch.model.Network;
import org.longwatch.model.Node;
import org.longwatch.model.Place;
import org.longwatch.model.Sensor;
import org.longwatch.model.Target;
import org.longwatch.model.internal.changes.Parts;
import org.longwatch.model.internal.changes.Readings;
import org.longwatch.model.internal.geometry.Area;
import org.longwatch.model.internal.geometry.Spot;

/**
 * The nodes of a network at one moment, as arrays. They are numbered sensors first, then base stations, then targets,
 * which agrees with the planner. Nodes without a position get one for display: on a ring for each kind. A target that
 * is a sensor's own readings lies where the sensor is, and is not drawn.
 */
public final class Scene {

    private static final double RING_SPACING = 10;

    private final Node[] nodes;
    private final String[] ids;
    private final double[] x;
    private final double[] y;
    private final int sensors;
    private final int firstTarget;
    private final int unplaced;
    private final List<Node> drawnTargets;
    private final Readings readings;
    private final Map<Object, Integer> numbers = new IdentityHashMap<>();
    private final Map<String, Integer> radioIds = new HashMap<>();
    private final Map<String, Integer> targetIds = new HashMap<>();

    public Scene(Network network) {
        nodes = Parts.nodes(network).toArray(Node[]::new);
        sensors = network.getSensors().size();
        firstTarget = sensors + network.getBaseStations().size();
        ids = new String[nodes.length];
        x = new double[nodes.length];
        y = new double[nodes.length];
        Arrays.setAll(ids, i -> nodes[i].getId());
        readings = new Readings(network);
        drawnTargets = IntStream.range(firstTarget, nodes.length)
                .filter(i -> !isReadings(i))
                .mapToObj(this::node)
                .toList();
        int missing = 0;
        for (int i = 0; i < nodes.length; i++) {
            Node node = nodes[i];
            boolean placed = node.isSetX() && node.isSetY();
            Spot spot = isReadings(i) ? spot(holder(i)) : placed ? new Spot(node.getX(), node.getY()) : onRing(i);
            missing += placed || isReadings(i) ? 0 : 1;
            x[i] = spot.x();
            y[i] = spot.y();
        }
        unplaced = missing;
    }

    /** Whether a node is the own readings of a sensor. */
    public boolean isReadings(int number) {
        return number >= firstTarget && readings.include(nodes[number]);
    }

    /** The node that stands for one on the map: the sensor for its readings, else itself. */
    public int holder(int number) {
        return isReadings(number) ? numberOf(readings.holder(nodes[number])) : number;
    }

    /** The targets that are the own readings of a node; usually one or none. */
    public List<Target> readingsOf(int number) {
        return readings.of(nodes[number]);
    }

    /** Whether there are targets, and all are own readings. */
    public boolean onlyReadings() {
        return readings.areAll();
    }

    /** The targets that are no sensor's own readings. */
    public List<Node> drawnTargets() {
        return drawnTargets;
    }

    public Readings readings() {
        return readings;
    }

    /** The numbers of the two nodes of a listed link or coverage; empty for anything else, or if one is unknown. */
    public int[] endsOf(EObject object) {
        int[] ends = object instanceof Link link
                ? new int[] {radioNumber(link.getFrom()), radioNumber(link.getTo())}
                : object instanceof Coverage pair
                        ? new int[] {radioNumber(pair.getSensor()), targetNumber(pair.getTarget())}
                        : new int[0];
        return ends.length > 0 && Math.min(ends[0], ends[1]) < 0 ? new int[0] : ends;
    }

    public int size() {
        return nodes.length;
    }

    public int sensors() {
        return sensors;
    }

    public int firstTarget() {
        return firstTarget;
    }

    /** How many nodes have no position of their own. */
    public int unplaced() {
        return unplaced;
    }

    public Node node(int number) {
        return nodes[number];
    }

    public Sensor sensor(int number) {
        return (Sensor) nodes[number];
    }

    /** The id, or the empty text in a draft that has none. */
    public String id(int number) {
        return Objects.toString(ids[number], "");
    }

    public double x(int number) {
        return x[number];
    }

    public double y(int number) {
        return y[number];
    }

    public Spot spot(int number) {
        return new Spot(x[number], y[number]);
    }

    /** Of a node or a place. An upgrade is where its sensor is. */
    public Spot spotOf(Node node) {
        int number = node instanceof Place && !node.isSetX() ? radioNumber(node.getId()) : numberOf(node);
        return number < 0 ? Spot.of(node) : spot(number);
    }

    /** Whether numbers mean the same in both scenes, wherever the nodes are. */
    public boolean sameNodes(Scene other) {
        return sensors == other.sensors && firstTarget == other.firstTarget && Arrays.equals(ids, other.ids);
    }

    /** The number of a node, or -1 for anything else. */
    public int numberOf(Object node) {
        if (numbers.isEmpty()) {
            for (int i = 0; i < nodes.length; i++) {
                numbers.put(nodes[i], i);
            }
        }
        return numbers.getOrDefault(node, -1);
    }

    /** The number of the sensor or base station with an id, or -1. */
    public int radioNumber(String id) {
        return indexed(radioIds, 0, firstTarget).getOrDefault(id, -1);
    }

    /** The number of the target with an id, or -1. */
    public int targetNumber(String id) {
        return indexed(targetIds, firstTarget, nodes.length).getOrDefault(id, -1);
    }

    /** The numbers of the nodes with these ids, leaving out the unknown. */
    public IntStream numbers(Collection<String> sensorIds, Collection<String> idsOfTargets) {
        return IntStream.concat(
                        sensorIds.stream().mapToInt(this::radioNumber),
                        idsOfTargets.stream().mapToInt(this::targetNumber))
                .filter(number -> number >= 0);
    }

    /**
     * The numbers of the nodes that are drawn in an area, rising. A scan of 100,000 is quicker than keeping an index up
     * to date.
     */
    public int[] within(Area area) {
        return IntStream.range(0, nodes.length)
                .filter(i -> area.contains(x[i], y[i]) && !isReadings(i))
                .toArray();
    }

    /** Where nodes are, the corners of walls and zones, and the ends of links and coverage. */
    public Stream<Spot> spotsOf(Collection<? extends EObject> objects) {
        return objects.stream()
                .flatMap(object -> object instanceof Node node
                        ? Stream.of(spotOf(node))
                        : Stream.concat(
                                Parts.corners(object).stream().map(Spot::of),
                                Arrays.stream(endsOf(object)).mapToObj(this::spot)));
    }

    private Map<String, Integer> indexed(Map<String, Integer> index, int from, int to) {
        if (index.isEmpty()) {
            for (int i = from; i < to; i++) {
                index.putIfAbsent(ids[i], i);
            }
        }
        return index;
    }

    private Spot onRing(int number) {
        double radius = RING_SPACING * Math.max(2, Math.max(sensors, nodes.length - firstTarget) / (2 * Math.PI));
        Spot centre = new Spot(0, 0);
        if (number < sensors) {
            return centre.towards(360.0 * number / sensors, radius);
        }
        if (number >= firstTarget) {
            return centre.towards(360 * (number - firstTarget + 0.5) / (nodes.length - firstTarget), 1.6 * radius);
        }
        int bases = firstTarget - sensors;
        return bases == 1 ? centre : centre.towards(360.0 * (number - sensors) / bases, 0.35 * radius);
    }
}
