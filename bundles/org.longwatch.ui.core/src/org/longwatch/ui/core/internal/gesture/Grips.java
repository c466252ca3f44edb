package org.longwatch.ui.core.internal.gesture;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.longwatch.design.Proposal;
import org.longwatch.model.BaseStation;
import org.longwatch.model.Effective;
import org.longwatch.model.LongwatchPackage.Literals;
import org.longwatch.model.Network;
import org.longwatch.model.Node;
import org.longwatch.model.Place;
import org.longwatch.model.Point;
import org.longwatch.model.Sensor;
import org.longwatch.model.Wall;
import org.longwatch.model.Zone;
import org.longwatch.model.internal.changes.Parts;
import org.longwatch.model.internal.changes.Zones;
import org.longwatch.model.internal.geometry.Area;
import org.longwatch.model.internal.geometry.Spot;
import org.longwatch.ui.core.internal.document.Document;
import org.longwatch.ui.core.internal.document.Layer;
import org.longwatch.ui.core.internal.scene.Scene;
import org.longwatch.ui.core.internal.scene.Segment;
import org.longwatch.ui.core.internal.scene.Viewport;

/** Finds what lies under the mouse. */
public final class Grips {

    private static final int MOST_WITH_HANDLES = 12;
    private static final int NODE_PIXELS = 9;
    private static final int LINE_PIXELS = 5;
    private static final int KNOB_PIXELS = 20;
    private static final int ROOM_FOR_MIDDLE = 50;
    private static final int MOST_PAIRS = 20_000;

    private final Document document;
    private final Viewport view;

    public Grips(Document document, Viewport view) {
        this.document = document;
        this.view = view;
    }

    /** The selected objects, unless they are so many that their handles would hide the map. */
    public <T> List<T> withHandles(Class<T> type) {
        List<EObject> selection = document.selection();
        return selection.size() > MOST_WITH_HANDLES
                ? List.of()
                : selection.stream().filter(type::isInstance).map(type::cast).toList();
    }

    /** Where the knob of a sector is: just beyond the middle of its rim. */
    public Optional<Spot> knob(Sensor sensor) {
        if (Effective.coveredAngle(sensor) >= 360 || document.network().isSetCoverage()) {
            return Optional.empty();
        }
        double reach = Effective.sensingRange(sensor) + KNOB_PIXELS / view.scale();
        return Optional.of(centre(sensor).towards(Effective.heading(sensor), reach));
    }

    /** A device has none, unless its range is capped. */
    public boolean hasRadioRim(Sensor sensor) {
        return Effective.predictsLinks(document.network()) && Double.isFinite(Effective.radioRange(sensor));
    }

    public Spot centre(Node node) {
        return document.scene().spotOf(node);
    }

    public Optional<Grip> at(Spot spot) {
        return handleAt(spot)
                .or(() -> nodeAt(spot).map(Grip.Body::new))
                .or(() -> nodeAt(spot, Place.class).map(Grip.Body::new))
                .or(() -> rimAt(spot))
                .or(() -> segmentAt(spot).map(segment -> new Grip.Body(segment.wall())))
                .or(() -> zoneAt(spot).map(Grip.Body::new))
                .or(() -> pairAt(spot).map(Grip.Body::new));
    }

    /** A base station, which is drawn on top of all; else the nearest node, and of two in one place the target. */
    public Optional<Node> nodeAt(Spot spot) {
        return nodeAt(spot, Node.class);
    }

    Optional<Node> nodeAt(Spot spot, Class<? extends Node> kind) {
        Scene scene = document.scene();
        if (kind == Place.class) {
            return nearest(spot, Parts.places(document.network()).stream(), scene::spotOf)
                    .map(Node.class::cast);
        }
        return Arrays.stream(scene.within(Area.between(spot, spot).grown(NODE_PIXELS / view.scale())))
                .filter(node -> kind.isInstance(scene.node(node)))
                .boxed()
                .min(Comparator.comparing((Integer node) -> !(scene.node(node) instanceof BaseStation))
                        .thenComparingDouble(node -> spot.distanceTo(scene.spot(node)))
                        .thenComparing(Comparator.reverseOrder()))
                .map(scene::node);
    }

    /** An item of the proposal that is shown. */
    public Optional<Proposal.Item> proposedAt(Spot spot) {
        return document.designing().proposal().flatMap(proposal -> {
            Map<String, Node> nodes = Parts.byId(Parts.radios(proposal.network()));
            return nearest(
                    spot,
                    document.designing().pending().stream()
                            .filter(item -> nodes.get(item.place()).isSetX()),
                    item -> Spot.of(nodes.get(item.place())));
        });
    }

    /** The corners of the selected walls and zones. */
    public Stream<Point> corners() {
        return withHandles(EObject.class).stream().flatMap(object -> Parts.corners(object).stream());
    }

    boolean touches(Spot spot, Spot other) {
        return near(spot.distanceTo(other), NODE_PIXELS);
    }

    private <T> Optional<T> nearest(Spot spot, Stream<T> things, Function<T, Spot> place) {
        return things.filter(thing -> touches(spot, place.apply(thing)))
                .min(Comparator.comparingDouble(thing -> spot.distanceTo(place.apply(thing))));
    }

    private Optional<Zone> zoneAt(Spot spot) {
        return document.network().getZones().stream()
                .filter(zone -> !Zones.isRoom(zone))
                .filter(zone -> {
                    List<Spot> line = Zones.outline(zone);
                    return IntStream.range(1, line.size())
                            .anyMatch(end -> near(spot.distanceTo(line.get(end - 1), line.get(end)), LINE_PIXELS));
                })
                .findFirst();
    }

    private Optional<Grip> handleAt(Spot spot) {
        for (Sensor sensor : withHandles(Sensor.class)) {
            if (knob(sensor)
                    .filter(knob -> near(spot.distanceTo(knob), NODE_PIXELS))
                    .isPresent()) {
                return Optional.of(new Grip.Heading(sensor, centre(sensor)));
            }
        }
        return corners()
                .filter(corner -> near(spot.distanceTo(Spot.of(corner)), NODE_PIXELS))
                .findFirst()
                .<Grip>map(Grip.Corner::new)
                .or(() -> withMiddles()
                        .filter(segment -> near(spot.distanceTo(segment.at(0.5)), LINE_PIXELS))
                        .findFirst()
                        .map(Grip.Middle::new));
    }

    private Optional<Grip> rimAt(Spot spot) {
        Network network = document.network();
        for (Sensor sensor : withHandles(Sensor.class)) {
            Spot centre = centre(sensor);
            double distance = centre.distanceTo(spot);
            double offHeading = Math.abs(Math.IEEEremainder(centre.bearingTo(spot) - Effective.heading(sensor), 360));
            if (!network.isSetCoverage()
                    && !document.scene().onlyReadings()
                    && near(distance - Effective.sensingRange(sensor), LINE_PIXELS)
                    && offHeading <= Effective.coveredAngle(sensor) / 2) {
                return Optional.of(new Grip.Rim(centre, Literals.SENSOR_SETTINGS__SENSING_RANGE));
            }
            if (hasRadioRim(sensor) && near(distance - Effective.radioRange(sensor), LINE_PIXELS)) {
                return Optional.of(new Grip.Rim(centre, Literals.SENSOR_SETTINGS__RADIO_RANGE));
            }
        }
        return Optional.empty();
    }

    /** The segments of selected walls that are long enough for a handle in their middle. */
    public Stream<Segment> withMiddles() {
        return withHandles(Wall.class).stream()
                .flatMap(Segment::of)
                .filter(segment -> segment.length() * view.scale() >= ROOM_FOR_MIDDLE);
    }

    Optional<Segment> segmentAt(Spot spot) {
        return document.network().getWalls().stream()
                .flatMap(Segment::of)
                .filter(segment -> near(spot.distanceTo(segment.from(), segment.to()), LINE_PIXELS))
                .min(Comparator.comparingDouble(segment -> spot.distanceTo(segment.from(), segment.to())));
    }

    /** The nearest corner of a wall, or of some others, that is close enough to snap to. */
    Optional<Spot> cornerNear(Spot spot, Predicate<Point> allowed, List<Spot> others) {
        return Stream.concat(
                        others.stream(),
                        document.network().getWalls().stream()
                                .flatMap(wall -> wall.getPoints().stream())
                                .filter(allowed)
                                .map(Spot::of))
                .filter(corner -> near(spot.distanceTo(corner), NODE_PIXELS))
                .min(Comparator.comparingDouble(spot::distanceTo));
    }

    /** Of two links on one line, the one whose sender is nearer. */
    private Optional<EObject> pairAt(Spot spot) {
        Scene scene = document.scene();
        Network network = document.network();
        record Hit(EObject pair, long tenthsOfAPixel, double fromSender) {}
        return Stream.<List<? extends EObject>>of(
                        document.shows(Layer.LINKS) ? network.getLinks() : List.of(),
                        document.shows(Layer.COVERAGE) ? network.getCoverage() : List.of())
                .filter(pairs -> pairs.size() <= MOST_PAIRS)
                .flatMap(List::stream)
                .flatMap(pair -> {
                    int[] ends = scene.endsOf(pair);
                    return ends.length == 0
                            ? Stream.empty()
                            : Stream.of(new Hit(
                                    pair,
                                    Math.round(10
                                            * view.scale()
                                            * spot.distanceTo(scene.spot(ends[0]), scene.spot(ends[1]))),
                                    spot.distanceTo(scene.spot(ends[0]))));
                })
                .filter(hit -> hit.tenthsOfAPixel <= 10 * LINE_PIXELS)
                .min(Comparator.comparingLong(Hit::tenthsOfAPixel).thenComparingDouble(Hit::fromSender))
                .map(Hit::pair);
    }

    private boolean near(double metres, int pixels) {
        return Math.abs(metres) * view.scale() <= pixels;
    }
}
