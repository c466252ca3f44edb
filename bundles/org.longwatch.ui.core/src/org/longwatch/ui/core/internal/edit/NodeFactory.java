package org.longwatch.ui.core.internal.edit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.longwatch.model.BaseStation;
import org.longwatch.model.Effective;
import org.longwatch.model.EnergyPreset;
import org.longwatch.model.LongwatchFactory;
import org.longwatch.model.LongwatchPackage.Literals;
import org.longwatch.model.Network;
import org.longwatch.model.Node;
import org.longwatch.model.Point;
import org.longwatch.model.Sensor;
import org.longwatch.model.Target;
import org.longwatch.model.TargetSettings;
import org.longwatch.model.Wall;
import org.longwatch.ui.core.internal.scene.Scene;
import org.longwatch.ui.core.internal.scene.Spot;

/** Makes nodes and walls for a network: with free ids, and with the required values that its defaults lack. */
public final class NodeFactory {

    /** Metres, where nothing else says. */
    public static final double SENSING_RANGE = 15;

    public static final double RADIO_RANGE = 25;

    /** Seconds between packets, where nothing else says. */
    public static final double INTERVAL = 10;

    private static final Pattern NUMBERED = Pattern.compile("(.*?)\\d+");

    private final Network network;
    private final Set<String> taken = new HashSet<>();
    private final Set<String> targetIds = new HashSet<>();
    private final boolean onlyReadings;
    private final Map<String, Integer> counters = new HashMap<>();

    public NodeFactory(Network network) {
        this.network = network;
        Stream.of(network.getSensors(), network.getBaseStations(), network.getTargets())
                .flatMap(List::stream)
                .forEach(node -> taken.add(node.getId()));
        network.getWalls().forEach(wall -> taken.add(wall.getId()));
        network.getTargets().forEach(target -> targetIds.add(target.getId()));
        onlyReadings = new Scene(network).onlyReadings();
    }

    public Sensor sensor(Spot spot) {
        return completed(placed(LongwatchFactory.eINSTANCE.createSensor(), "s", spot));
    }

    /** New nodes with what belongs to them: where all targets are own readings, each sensor brings its own. */
    public List<Node> withReadings(List<? extends Node> nodes) {
        List<Node> all = new ArrayList<>(nodes);
        nodes.stream()
                .filter(node -> onlyReadings && node instanceof Sensor)
                .forEach(sensor -> all.add(readings((Sensor) sensor)));
        return all;
    }

    Target readings(Sensor sensor) {
        Target target = LongwatchFactory.eINSTANCE.createTarget();
        target.setId(targetIdLike(sensor.getId()));
        target.setSensor(sensor.getId());
        return completed(target);
    }

    Sensor completed(Sensor sensor) {
        BiConsumer<EAttribute, Double> require = (attribute, usual) ->
                complete(sensor, attribute, network.getSensorDefaults(), network.getSensors(), usual);
        require.accept(Literals.SENSOR_SETTINGS__ENERGY, EnergyPreset.MOTE.battery());
        if (!network.isSetCoverage() && !onlyReadings) {
            require.accept(Literals.SENSOR_SETTINGS__SENSING_RANGE, SENSING_RANGE);
        }
        if (Effective.predictsLinks(network) && network.getRadio() == null) {
            require.accept(Literals.SENSOR_SETTINGS__RADIO_RANGE, RADIO_RANGE);
        }
        return withDevice(sensor, Literals.SENSOR_SETTINGS__DEVICE);
    }

    private <T extends Node> T withDevice(T node, EAttribute attribute) {
        if (!node.eIsSet(attribute)
                && Effective.defaultDevice(network).isEmpty()
                && !network.getDevices().isEmpty()) {
            node.eSet(attribute, network.getDevices().get(0).getId());
        }
        return node;
    }

    private Target completed(Target target) {
        TargetSettings defaults = network.getTargetDefaults();
        if (defaults == null || !defaults.isSetInterval() && !defaults.isSetDataRate()) {
            List<Target> peers = network.getTargets();
            if (network.getRadio() != null
                    && (peers.isEmpty() || !peers.get(peers.size() - 1).isSetDataRate())) {
                complete(target, Literals.TARGET_SETTINGS__INTERVAL, defaults, peers, INTERVAL);
            } else {
                complete(target, Literals.TARGET_SETTINGS__DATA_RATE, defaults, peers, EnergyPreset.MOTE.dataRate());
            }
        }
        return target;
    }

    public Target target(Spot spot) {
        return completed(placed(LongwatchFactory.eINSTANCE.createTarget(), "t", spot));
    }

    public BaseStation baseStation(Spot spot) {
        return withDevice(
                placed(LongwatchFactory.eINSTANCE.createBaseStation(), "base", spot), Literals.BASE_STATION__DEVICE);
    }

    public Wall wall(List<Spot> corners) {
        Wall wall = LongwatchFactory.eINSTANCE.createWall();
        wall.setId(numbered("wall"));
        corners.forEach(spot -> wall.getPoints().add(corner(spot))); // A building's walls come in runs of one kind.
        if (!network.getWalls().isEmpty()) {
            Wall last = network.getWalls().get(network.getWalls().size() - 1);
            wall.setMaterial(last.getMaterial());
            if (last.isSetLoss()) {
                wall.setLoss(last.getLoss());
            }
        }
        return wall;
    }

    static Point corner(Spot spot) {
        Point corner = LongwatchFactory.eINSTANCE.createPoint();
        corner.setX(spot.x());
        corner.setY(spot.y());
        return corner;
    }

    /** The id itself if it is free, else one like it. */
    String idLike(String wanted) {
        String id = Objects.toString(wanted, "");
        if (!id.isEmpty() && taken.add(id)) {
            return id;
        }
        Matcher numbered = NUMBERED.matcher(id);
        return numbered(numbered.matches() ? numbered.group(1) : id + "-");
    }

    /** A target may share the id of a sensor. */
    String targetIdLike(String sensor) {
        return targetIds.add(sensor) ? sensor : idLike(sensor);
    }

    private String numbered(String stem) {
        String id;
        do {
            id = stem + counters.merge(stem, 1, Integer::sum);
        } while (!taken.add(id));
        return id;
    }

    private <T extends Node> T placed(T node, String stem, Spot spot) {
        node.setId(numbered(stem));
        node.setX(spot.x());
        node.setY(spot.y());
        return node;
    }

    private static void complete(
            Node node, EAttribute attribute, EObject defaults, List<? extends Node> peers, double usual) {
        if (!node.eIsSet(attribute) && (defaults == null || !defaults.eIsSet(attribute))) {
            boolean likeLast = !peers.isEmpty() && peers.get(peers.size() - 1).eIsSet(attribute);
            node.eSet(attribute, likeLast ? peers.get(peers.size() - 1).eGet(attribute) : usual);
        }
    }
}
