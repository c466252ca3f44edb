package org.longwatch.design.internal.site;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.longwatch.design.Request;
import org.longwatch.model.Effective;
import org.longwatch.model.Finding;
import org.longwatch.model.Limits;
import org.longwatch.model.LongwatchFactory;
import org.longwatch.model.Network;
import org.longwatch.model.Node;
import org.longwatch.model.Place;
import org.longwatch.model.Remedy;
import org.longwatch.model.Sensor;
import org.longwatch.model.SensorDefaults;
import org.longwatch.model.Target;
import org.longwatch.model.Wall;
import org.longwatch.model.internal.changes.FreeIds;
import org.longwatch.model.internal.changes.Parts;
import org.longwatch.model.internal.changes.SensorGrid;
import org.longwatch.model.internal.geometry.Area;
import org.longwatch.model.internal.geometry.Spot;
import org.longwatch.model.internal.settings.Setting;
import org.longwatch.planner.RefusedException;
import org.longwatch.text.Numbers;
import org.longwatch.text.Words;

/**
 * The places of a request: those that it lists, and those that it asks to have made, or that it needs for want of any.
 */
public final class PlaceMaker {
    /** Metres between a wall and a place beside it, since a line of sight that touches a wall is blocked. */
    private static final double CLEARANCE = 0.25;

    private static final int FEWEST_ON_A_GRID = 100;
    private static final int MOST_ON_A_GRID = 2000;

    private final Network network;
    private final List<Place> places;
    private final FreeIds ids;
    private final List<Spot[]> walls = new ArrayList<>();
    private final List<String> made = new ArrayList<>();

    /** Where a place is forbidden, or a design has put a node already. */
    private final Set<Spot> settled = new HashSet<>();

    public PlaceMaker(Network network, Request request) {
        this.network = network;
        places = new ArrayList<>(Parts.places(network));
        ids = new FreeIds(Parts.radiosAndPlaces(network));
        for (Wall wall : network.getWalls()) {
            for (int end = 1; end < wall.getPoints().size(); end++) {
                walls.add(new Spot[] {
                    Spot.of(wall.getPoints().get(end - 1)),
                    Spot.of(wall.getPoints().get(end))
                });
            }
        }
        Stream.concat(
                        places.stream().filter(Parts::isForbidden),
                        Parts.radios(network).stream()
                                .filter(node -> Setting.BOUGHT_PART.value(node).isPresent()))
                .filter(Node::isSetX)
                .forEach(node -> settled.add(Spot.of(node)));
        boolean listsNone = isAllForbidden();
        request.grid().ifPresent(this::addGrid);
        request.placesAlongWalls().ifPresent(this::addAlongWalls);
        if (isAllForbidden() && area().isPresent() && (Effective.predictsLinks(network))) {
            addGrid(usualSpacing());
            addAtTargets();
        }
        if (listsNone) {
            Set<String> listed = Parts.byId(places).keySet();
            List<Sensor> sensors = network.getSensors().stream()
                    .filter(sensor -> !listed.contains(sensor.getId()))
                    .toList();
            sensors.forEach(sensor -> add(sensor.getId()));
            tell(sensors.size(), "to upgrade the sensors that are there");
        }
    }

    public List<Place> places() {
        return places;
    }

    /** How the places were made; empty if all were listed. */
    public Optional<Finding> remark() {
        return Optional.of(made)
                .filter(ways -> !ways.isEmpty())
                .map(ways -> Finding.of("Places were made: " + Words.list(ways)
                                + ". Check that a node can stand at those chosen, or give your own.")
                        .with(Remedy.Action.GIVE_PLACES));
    }

    private boolean isAllForbidden() {
        return places.stream().allMatch(Parts::isForbidden);
    }

    private Optional<Area> area() {
        return Area.around(Stream.concat(
                Parts.nodes(network).stream().filter(Node::isSetX).map(Spot::of),
                walls.stream().flatMap(Arrays::stream)));
    }

    /** About three places for each target, and close enough for a relay to reach the next but one. */
    private double usualSpacing() {
        Area area = area().orElseThrow();
        DoubleUnaryOperator forCount = count ->
                Math.max(Math.sqrt(area.width() * area.height() / count), (area.width() + area.height()) / count);
        SensorDefaults defaults = network.getSensorDefaults();
        double reach = defaults != null && defaults.isSetRadioRange()
                ? defaults.getRadioRange() / 2
                : Double.POSITIVE_INFINITY;
        double spacing = Math.max(
                forCount.applyAsDouble(MOST_ON_A_GRID),
                Math.min(
                        reach,
                        forCount.applyAsDouble(Math.max(
                                FEWEST_ON_A_GRID, 3 * network.getTargets().size()))));
        return spacing > 0 ? Numbers.round(spacing, 2) : 1;
    }

    private void addGrid(double spacing) {
        Area area = area().orElseThrow(() -> new RefusedException("A grid needs nodes or walls that have positions."));
        requireRoom((area.width() / spacing + 1) * (area.height() / spacing + 1));
        List<Spot> spots = new SensorGrid(area, spacing).spots();
        add("grid", spots.stream().filter(this::isClear).toList(), "on a grid " + metres(spacing) + " apart");
    }

    private void addAlongWalls(double spacing) {
        if (walls.isEmpty()) {
            throw new RefusedException("The network has no walls to put places along.");
        }
        requireRoom(walls.stream()
                .mapToDouble(wall -> 2 * Math.rint(wall[0].distanceTo(wall[1]) / spacing))
                .sum());
        Area site = area().orElseThrow();
        List<Spot> spots = new ArrayList<>();
        for (Spot[] wall : walls) {
            double length = wall[0].distanceTo(wall[1]);
            int count = (int) Math.max(length >= 4 * CLEARANCE ? 1 : 0, Math.rint(length / spacing));
            for (int at = 0; at < count; at++) {
                Spot on = wall[0].between(wall[1], (at + 0.5) / count);
                List<Spot> sides = DoubleStream.of(-90, 90)
                        .mapToObj(turn -> on.towards(wall[0].bearingTo(wall[1]) + turn, CLEARANCE)
                                .rounded())
                        .toList();
                // The far side of an outer wall is out of doors.
                List<Spot> inside = sides.stream()
                        .filter(side -> site.contains(side.x(), side.y()))
                        .toList();
                spots.addAll(inside.isEmpty() ? sides : inside);
            }
        }
        add(
                "wall",
                spots.stream().filter(this::isClear).toList(),
                "along the walls, about " + metres(spacing) + " apart");
    }

    /** A grid can miss a small room. But a camera at a target's own position would see it whichever way it faced. */
    private void addAtTargets() {
        boolean hasSectors = network.getSensorDefaults() != null
                        && network.getSensorDefaults().isSetFieldOfView()
                || network.getDesign().getParts().stream()
                        .anyMatch(part ->
                                part.getSensor() != null && part.getSensor().isSetFieldOfView());
        List<Target> targets = network.getTargets().stream()
                .filter(target -> !hasSectors
                        && !network.isSetCoverage()
                        && target.isSetX()
                        && target.getSensor() == null
                        && !settled.contains(Spot.of(target)))
                .toList();
        requireRoom(targets.size());
        targets.forEach(target -> Spot.of(target).place(add(ids.plain("at-" + target.getId(), "-"))));
        tell(targets.size(), "at the targets");
    }

    private boolean isClear(Spot spot) {
        return !settled.contains(spot)
                && walls.stream().allMatch(wall -> spot.distanceTo(wall[0], wall[1]) >= CLEARANCE / 2);
    }

    private void add(String stem, List<Spot> spots, String how) {
        requireRoom(spots.size());
        spots.forEach(spot -> spot.place(add(ids.numbered(stem + "-"))));
        tell(spots.size(), how);
    }

    private Place add(String id) {
        Place place = LongwatchFactory.eINSTANCE.createPlace();
        place.setId(id);
        places.add(place);
        return place;
    }

    private void tell(int count, String how) {
        if (count > 0) {
            made.add(Numbers.count(count) + " " + how);
        }
    }

    private void requireRoom(double more) {
        if (places.size() + more > Limits.places()) {
            throw new RefusedException("That makes more than " + Words.count(Limits.places(), "place")
                    + ", which is the limit. Choose a wider spacing.");
        }
    }

    private static String metres(double length) {
        return Setting.SENSING_RANGE.describe(length);
    }
}
