package org.longwatch.model;

import java.util.HashSet;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.longwatch.model.Breaches.Kind;
import org.longwatch.model.LongwatchPackage.Literals;
import org.longwatch.model.internal.settings.Setting;

/** Every value that planning reads is given. A value that nothing reads, as on a disabled sensor, may be absent. */
final class Completeness {

    private final Network network;
    private final Identities identities;
    private final Breaches breaches;
    private final boolean sensesByRange;
    private final Set<Node> placedForLinks = new HashSet<>();
    private final Set<Node> rangedForLinks = new HashSet<>();

    Completeness(Network network, Identities identities, Breaches breaches) {
        this.network = network;
        this.identities = identities;
        this.breaches = breaches;
        sensesByRange = !network.isSetCoverage()
                && (network.getTargets().isEmpty()
                        || network.getTargets().stream().anyMatch(target -> target.getSensor() == null));
    }

    void check() {
        findWhatLinkCostsNeed();
        for (BaseStation base : network.getBaseStations()) {
            position(base, Effective.predictsLinks(network));
            requireDevice(base, base.getDevice(), Literals.BASE_STATION__DEVICE);
        }
        network.getSensors().forEach(this::sensor);
        for (Target target : network.getTargets()) {
            position(target, !network.isSetCoverage() && target.getSensor() == null);
            if (Setting.DATA_RATE.value(target).isEmpty()
                    && Setting.INTERVAL.value(target).isEmpty()) {
                require(target, network.getRadio() == null ? Setting.DATA_RATE : Setting.INTERVAL);
            }
        }
        for (Wall wall : network.getWalls()) {
            if (wall.getPoints().size() < 2) {
                breaches.add(Kind.MISSING, wall, Literals.WALL__POINTS, "needs at least two points");
            }
        }
        Set<String> zones = new HashSet<>();
        for (Zone zone : network.getZones()) {
            breaches.requireFigures(zone);
            if (zone.getPoints().size() < 2) {
                breaches.add(Kind.MISSING, zone, Literals.ZONE__POINTS, "needs at least two points");
            }
            if (zone.getId() != null && !zones.add(zone.getId())) {
                breaches.add(Kind.REPEATED, zone, Literals.ZONE__ID, "is a duplicate: another zone has the same id");
            }
        }
        network.getLabels().forEach(breaches::requireFigures);
        Origin origin = network.getOrigin();
        if (origin != null && !(origin.isSetLat() && origin.isSetLon())) {
            EAttribute missing = origin.isSetLat() ? Literals.ORIGIN__LON : Literals.ORIGIN__LAT;
            breaches.add(Kind.MISSING, origin, missing, "needs both lat and lon");
        }
        FloorPlan picture = network.getFloorPlan();
        if (picture != null && (picture.getImage() == null || picture.getImage().length == 0)) {
            breaches.add(Kind.MISSING, picture, Literals.FLOOR_PLAN__IMAGE, "has no image");
        }
    }

    /**
     * A listed link that states no cost, or with a radio no quality, is priced by its length, or by the range of its
     * sender.
     */
    private void findWhatLinkCostsNeed() {
        EnergyModel model = Effective.energyModel(network);
        boolean hasRadio = network.getRadio() != null;
        if (!hasRadio && model.getAmplifier() == 0) {
            return;
        }
        for (Link link : network.getLinks()) {
            if (link.isSetCost() || hasRadio && (link.isSetDelivery() || link.isSetRssi())) {
                continue;
            }
            Node from = identities.radio(link.getFrom()).orElse(null);
            Node to = identities.radio(link.getTo()).orElse(null);
            if (from instanceof Sensor && to != null && isInUse(from) && isInUse(to)) {
                if (model.isAdjustableRange()) {
                    placedForLinks.add(from);
                    placedForLinks.add(to);
                } else {
                    rangedForLinks.add(from);
                }
            }
        }
    }

    private void sensor(Sensor sensor) {
        if (!isInUse(sensor)) {
            return;
        }
        requireDevice(sensor, sensor.getDevice(), Literals.SENSOR_SETTINGS__DEVICE);
        boolean senses = sensesByRange && Effective.k(sensor) > 0;
        position(sensor, senses || Effective.predictsLinks(network));
        require(sensor, Setting.ENERGY);
        if (senses) {
            require(sensor, Setting.SENSING_RANGE);
        }
        if (network.getRadio() == null && (Effective.predictsLinks(network) || rangedForLinks.contains(sensor))) {
            require(sensor, Setting.RADIO_RANGE);
        }
    }

    private void requireDevice(Node node, String own, EAttribute attribute) {
        if (network.getRadio() != null
                && own == null
                && (network.getSensorDefaults() == null
                        || network.getSensorDefaults().getDevice() == null)) {
            breaches.add(Kind.MISSING, node, attribute, "has no device; give it one, or set one in sensorDefaults");
        }
    }

    private void position(Node node, boolean needed) {
        if (node.isSetX() != node.isSetY()) {
            EAttribute missing = node.isSetX() ? Literals.NODE__Y : Literals.NODE__X;
            breaches.add(Kind.MISSING, node, missing, "has no " + missing.getName());
        } else if (!node.isSetX() && needed) {
            breaches.add(Kind.MISSING, node, Literals.NODE__X, "has no x and y");
        } else if (!node.isSetX() && placedForLinks.contains(node)) {
            breaches.add(
                    Kind.MISSING,
                    node,
                    Literals.NODE__X,
                    "has no x and y, which a link without "
                            + (network.getRadio() == null ? "a cost" : "a delivery or an rssi") + " needs");
        }
    }

    private void require(Node node, Setting setting) {
        if (setting.value(node).isEmpty()) {
            String advice = "; give it one, or set one in "
                    + setting.holder().orElseThrow().getName();
            breaches.add(Kind.MISSING, node, setting.attribute(), "has no " + setting.key() + advice);
        }
    }

    private static boolean isInUse(Node node) {
        return !(node instanceof Sensor sensor) || Effective.enabled(sensor);
    }
}
