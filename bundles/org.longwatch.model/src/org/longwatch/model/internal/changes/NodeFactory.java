package org.longwatch.model.internal.changes;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.longwatch.model.BaseStation;
import org.longwatch.model.Effective;
import org.longwatch.model.EnergyPreset;
import org.longwatch.model.LongwatchFactory;
import org.longwatch.model.LongwatchPackage.Literals;
import org.longwatch.model.Network;
import org.longwatch.model.Node;
import org.longwatch.model.Place;
import org.longwatch.model.Presets;
import org.longwatch.model.Sensor;
import org.longwatch.model.Target;
import org.longwatch.model.TargetSettings;
import org.longwatch.model.Wall;
import org.longwatch.model.Zone;
import org.longwatch.model.internal.geometry.Spot;
import org.longwatch.model.internal.settings.Defaults;
import org.longwatch.model.internal.settings.Setting;

/** Makes nodes and walls for a network: with free ids, and with the required values that its defaults lack. */
public final class NodeFactory {

    /** Metres, where nothing else says. */
    public static final double SENSING_RANGE = 15;

    public static final double RADIO_RANGE = 25;

    /** Seconds between packets, where nothing else says. */
    public static final double INTERVAL = 10;

    private final Network network;
    private final FreeIds ids;
    private final FreeIds targetIds;
    private final boolean onlyReadings;

    public NodeFactory(Network network) {
        this.network = network;
        ids = new FreeIds(Parts.drawn(network));
        targetIds = new FreeIds(network.getTargets());
        onlyReadings = new Readings(network).areAll();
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
        return completed(Readings.make(sensor, targetIdLike(sensor.getId())));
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
        if (defaults == null || !Defaults.isStated(Setting.DATA_RATE, defaults)) {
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

    public Place place(Spot spot) {
        return placed(LongwatchFactory.eINSTANCE.createPlace(), "place", spot);
    }

    /** With no spacing and no targets yet. */
    public Zone zone(List<Spot> corners, boolean isArea) {
        Zone zone = LongwatchFactory.eINSTANCE.createZone();
        zone.setId(ids.numbered(isArea ? "area" : "line"));
        corners.forEach(spot -> zone.getPoints().add(spot.point()));

        if (isArea) {
            zone.setArea(true);
        }
        return zone;
    }

    public Wall wall(List<Spot> corners, Optional<Presets> presets) {
        Wall wall = LongwatchFactory.eINSTANCE.createWall();
        wall.setId(ids.numbered("wall"));
        corners.forEach(spot -> wall.getPoints().add(spot.point()));
        // A building's walls come in runs of one kind.
        if (!network.getWalls().isEmpty()) {
            Wall last = network.getWalls().get(network.getWalls().size() - 1);
            wall.setMaterial(last.getMaterial());
            if (last.isSetLoss()) {
                wall.setLoss(last.getLoss());
            }
        }
        if (network.getRadio() != null && !wall.isSetLoss()) {
            presets.flatMap(Walls::usual).ifPresent(usual -> Walls.make(wall, usual.getId(), usual.getLoss()));
        }
        return wall;
    }

    /** The id itself if it is free, else one like it. */
    public String idLike(String wanted) {
        return ids.like(wanted);
    }

    /** A target may share the id of a sensor. */
    String targetIdLike(String sensor) {
        return targetIds.take(sensor) ? sensor : idLike(sensor);
    }

    private <T extends Node> T placed(T node, String stem, Spot spot) {
        node.setId(ids.numbered(stem));
        return spot.place(node);
    }

    private static void complete(
            Node node, EAttribute attribute, EObject defaults, List<? extends Node> peers, double usual) {
        if (!node.eIsSet(attribute) && (defaults == null || !defaults.eIsSet(attribute))) {
            boolean likeLast = !peers.isEmpty() && peers.get(peers.size() - 1).eIsSet(attribute);
            node.eSet(attribute, likeLast ? peers.get(peers.size() - 1).eGet(attribute) : usual);
        }
    }
}
