package org.longwatch.ui.core.internal.gesture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.longwatch.design.Proposal;
import org.longwatch.model.FloorPlan;
import org.longwatch.model.Network;
import org.longwatch.model.Node;
import org.longwatch.model.Point;
import org.longwatch.model.Presets;
import org.longwatch.model.Sensor;
import org.longwatch.model.Zone;
import org.longwatch.model.internal.changes.Edit;
import org.longwatch.model.internal.changes.Edits;
import org.longwatch.model.internal.changes.NodeFactory;
import org.longwatch.model.internal.changes.Parts;
import org.longwatch.model.internal.changes.Zones;
import org.longwatch.model.internal.geometry.Area;
import org.longwatch.model.internal.geometry.Rounding;
import org.longwatch.model.internal.geometry.Spot;
import org.longwatch.site.internal.zones.Spreading;
import org.longwatch.ui.core.internal.document.Document;
import org.longwatch.ui.core.internal.edit.MapEdits;
import org.longwatch.ui.core.internal.edit.SurveyEdits;
import org.longwatch.ui.core.internal.edit.WallEdits;
import org.longwatch.ui.core.internal.scene.Scene;
import org.longwatch.ui.core.internal.scene.Viewport;

/** Decides what a press of the left button begins. */
final class Gestures {

    private static final int HEADING_SNAP = 15;

    private final Document document;
    private final Viewport view;
    private final Prompts questions;
    private final Grips grips;

    Gestures(Document document, Viewport view, Prompts questions) {
        this.document = document;
        this.view = view;
        this.questions = questions;
        grips = new Grips(document, view);
    }

    Gesture select(Pointer start) {
        Optional<Proposal.Item> proposed = grips.proposedAt(start.spot(view));
        document.designing().choose(proposed);
        Optional<Grip> found = grips.at(start.spot(view)).filter(any -> proposed.isEmpty());
        if (found.isEmpty()) {
            return new BoxGesture(start, pointer -> pointer.spot(view), area -> selectWithin(area, start.extend()));
        }
        Grip grip = found.get();
        if (grip instanceof Grip.Body body) {
            // A line is hidden under its targets, so once it is selected they are its handles.
            return move(
                    start,
                    Zones.of(document.network(), List.of(body.object())).stream()
                            .filter(document.selection()::contains)
                            .map(EObject.class::cast)
                            .findAny()
                            .orElse(body.object()));
        }
        return new Drag(document.history(), start, pointer -> reshape(grip, pointer), () -> {});
    }

    /** A click on a node of the same kind takes hold of it, so that a double click does not place two. */
    <T extends Node> Gesture place(Pointer start, String label, Class<T> kind, BiFunction<NodeFactory, Spot, T> maker) {
        Node node = grips.nodeAt(start.spot(view), kind).orElseGet(() -> {
            NodeFactory newcomers = new NodeFactory(document.network());
            T made = maker.apply(newcomers, start.tidySpot(view));
            document.add("Add " + label, newcomers.withReadings(List.of(made)));
            return made;
        });
        return move(start, node);
    }

    Gesture wall(Pointer start) { // Else one Backspace too many would delete the wall before.
        document.select(List.of());
        return new LineGesture(
                start,
                this::wallCorner,
                Integer.MAX_VALUE,
                corners -> document.add(
                        "Add Wall", List.of(new NodeFactory(document.network()).wall(corners, document.presets()))));
    }

    Gesture rectangle(Pointer start) {
        return new BoxGesture(start, pointer -> wallCorner(pointer, List.of()), room -> {
            if (room.width() > 0 && room.height() > 0) {
                NodeFactory newcomers = new NodeFactory(document.network());
                Optional<Presets> presets = document.presets();
                document.add(
                        "Add Room",
                        WallEdits.sidesOf(room, document.network().getWalls()).stream()
                                .map(side -> newcomers.wall(side, presets))
                                .toList());
            }
        });
    }

    /** It does not snap to walls, in which no target can be seen. */
    Gesture zone(Pointer start, boolean isArea, Runnable added) {
        document.select(List.of());
        BiFunction<Pointer, List<Spot>, Spot> corner =
                (pointer, before) -> before.size() > 2 && grips.touches(pointer.spot(view), before.get(0))
                        ? before.get(0)
                        : pointer.extend() && !before.isEmpty()
                                ? straight(before.get(before.size() - 1), pointer.tidySpot(view))
                                : pointer.tidySpot(view);
        return new LineGesture(start, corner, Integer.MAX_VALUE, corners -> {
            Zone zone = new NodeFactory(document.network()).zone(corners, isArea && corners.size() > 2);
            questions.spacing(zone).ifPresent(metres -> {
                zone.setEvery(metres);
                document.execute(Edits.add(isArea ? "Add Area" : "Add Line", List.of(zone))
                        .then(Spreading.of(List.of(zone))::applyTo));
                document.select(List.of(zone));
                added.run();
            });
        });
    }

    /** Selects the line or the area of the target under the mouse. */
    void selectZone(Pointer pointer) {
        grips.nodeAt(pointer.spot(view))
                .map(node -> Zones.of(document.network(), List.of(node)))
                .filter(zones -> !zones.isEmpty())
                .ifPresent(document::select);
    }

    Optional<Gesture> door(Pointer start) {
        return grips.segmentAt(start.spot(view))
                .map(segment -> new DoorGesture(
                        segment, start, view, (from, to) -> document.execute(WallEdits.cutDoor(segment, from, to))));
    }

    Optional<Gesture> link(Pointer start) {
        return grips.nodeAt(start.spot(view))
                .map(from -> new LineGesture(
                        start,
                        (pointer, before) -> grips.nodeAt(pointer.spot(view))
                                .map(grips::centre)
                                .orElse(pointer.spot(view)),
                        2,
                        ends -> grips.nodeAt(ends.get(1))
                                .filter(to -> SurveyEdits.canJoin(from, to))
                                .ifPresent(to -> new Pairing(document, questions).join(from, to))));
    }

    /** Adds a corner to the wall under the mouse, unless something else is in the way. */
    void addCorner(Pointer pointer) {
        Spot spot = pointer.spot(view);
        if (grips.nodeAt(spot).isEmpty()
                && grips.cornerNear(spot, any -> true, List.of()).isEmpty()) {
            grips.segmentAt(spot)
                    .ifPresent(segment -> document.execute(WallEdits.addCorner(
                            segment,
                            segment.at(spot.shareAlong(segment.from(), segment.to()))
                                    .rounded())));
        }
    }

    /**
     * On a corner that is near. Else, with Shift, straight across or up from the one before; and on a wall that is
     * near.
     */
    private Spot wallCorner(Pointer pointer, List<Spot> before) {
        Spot free = pointer.tidySpot(view);
        return grips.cornerNear(pointer.spot(view), any -> true, before.size() > 2 ? before.subList(0, 1) : List.of())
                .orElseGet(() -> {
                    Spot aimed = pointer.extend() && !before.isEmpty()
                            ? straight(before.get(before.size() - 1), free)
                            : free;
                    return grips.segmentAt(aimed)
                            .filter(any -> !pointer.snap())
                            .map(wall -> wall.at(aimed.shareAlong(wall.from(), wall.to()))
                                    .rounded())
                            .orElse(aimed);
                });
    }

    private static Spot straight(Spot from, Spot to) {
        return Math.abs(to.x() - from.x()) > Math.abs(to.y() - from.y())
                ? new Spot(to.x(), from.y())
                : new Spot(from.x(), to.y());
    }

    Gesture grid(Pointer start) {
        return new BoxGesture(start, pointer -> pointer.tidySpot(view), area -> {
            if (area.width() + area.height() > 0) {
                questions.grid(area).ifPresent(grid -> {
                    NodeFactory newcomers = new NodeFactory(document.network());
                    document.add(
                            "Fill with Sensors",
                            newcomers.withReadings(
                                    grid.spots().stream().map(newcomers::sensor).toList()));
                });
            }
        });
    }

    Gesture scaleFloorPlan(Pointer start, Runnable scaled) {
        return new LineGesture(
                start,
                (pointer, before) -> pointer.spot(view),
                2,
                ends -> scale("How far apart are these two points on the ground?", ends.get(0), ends.get(1), scaled));
    }

    /** Asks for the distance between two places of the floor plan. */
    void scale(String question, Spot fixed, Spot other, Runnable scaled) {
        boolean drawn =
                document.scene().size() > 0 || !document.network().getWalls().isEmpty();
        questions
                .distance(question, fixed.distanceTo(other))
                .ifPresent(metres -> (drawn
                                ? questions.either(
                                        "Scale What Is Drawn",
                                        "Should nodes and walls keep their places on the picture?"
                                                + " Ranges stay as they are.",
                                        "Scale Them Too",
                                        "Only the Picture")
                                : Optional.of(false))
                        .ifPresent(withDrawing -> {
                            document.execute(
                                    MapEdits.scaleFloorPlan(fixed, metres / fixed.distanceTo(other), withDrawing));
                            scaled.run();
                        }));
    }

    Gesture moveFloorPlan(Pointer start) {
        FloorPlan plan = document.network().getFloorPlan();
        Spot from = start.spot(view);
        Function<Pointer, Edit> change = pointer -> new Edit("Move Floor Plan", network -> {
            plan.setX(plan.getX() + pointer.spot(view).x() - from.x());
            plan.setY(plan.getY() + pointer.spot(view).y() - from.y());
        });
        return new Drag(document.history(), start, change, () -> {});
    }

    private Gesture move(Pointer start, EObject held) {
        List<EObject> before = document.selection();
        boolean wasSelected = before.contains(held);
        if (!wasSelected) {
            document.select(Stream.concat(start.extend() ? before.stream() : Stream.empty(), Stream.of(held))
                    .toList());
        }
        Scene scene = document.scene();
        List<EObject> moving = document.selection();
        Spot from = start.spot(view);
        Spot anchor = scene.spotsOf(List.of(held)).findFirst().orElse(from);
        Function<Pointer, Edit> change = pointer -> {
            Spot to = pointer.spot(view);
            return MapEdits.move(
                    moving,
                    scene,
                    shift(pointer, anchor.x(), to.x() - from.x()),
                    shift(pointer, anchor.y(), to.y() - from.y()));
        };
        return new Drag(document.history(), start, change, () -> {
            if (wasSelected) {
                document.select(
                        start.extend()
                                ? before.stream()
                                        .filter(object -> object != held)
                                        .toList()
                                : List.of(held));
            }
        });
    }

    /** Snapping puts the held object on the grid; otherwise the distance is what is rounded. */
    private double shift(Pointer pointer, double from, double metres) {
        return pointer.snap() ? Rounding.sum(pointer.tidy(from + metres, view), -from) : pointer.tidy(metres, view);
    }

    private Edit reshape(Grip grip, Pointer pointer) {
        Spot spot = pointer.spot(view);
        if (grip instanceof Grip.Rim rim) {
            double range = Math.max(view.precision(), pointer.tidy(rim.centre().distanceTo(spot), view));
            return new Edit(
                    "Set Range",
                    network -> grips.withHandles(Sensor.class).forEach(sensor -> sensor.eSet(rim.range(), range)));
        }
        if (grip instanceof Grip.Heading knob) {
            double heading = Rounding.snap(knob.centre().bearingTo(spot), pointer.snap() ? HEADING_SNAP : 1) % 360;
            return new Edit("Turn", network -> knob.sensor().setHeading(heading));
        }
        if (grip instanceof Grip.Middle middle) {
            return WallEdits.addCorner(
                    middle.segment(),
                    grips.cornerNear(spot, any -> true, List.of()).orElse(pointer.tidySpot(view)));
        }
        Point corner = ((Grip.Corner) grip).corner();
        Spot to = grips.cornerNear(spot, other -> !Spot.of(other).equals(Spot.of(corner)), List.of())
                .orElse(pointer.tidySpot(view));
        // Corners that meet stay together, so that a closed room stays closed.
        List<Point> meeting = grips.corners()
                .filter(other -> Spot.of(other).equals(Spot.of(corner)))
                .toList();
        List<Zone> reshaped = Zones.of(
                document.network(), meeting.stream().map(Point::eContainer).toList());
        return new Edit("Move Corner", network -> meeting.forEach(to::place)).then(Spreading.of(reshaped)::applyTo);
    }

    private void selectWithin(Area area, boolean extend) {
        Scene scene = document.scene();
        List<EObject> chosen = new ArrayList<>(extend ? document.selection() : List.of());
        Arrays.stream(scene.within(area)).forEach(node -> chosen.add(scene.node(node)));
        Network network = document.network();
        Stream.of(network.getWalls(), network.getZones(), Parts.places(network))
                .<EObject>flatMap(List::stream)
                .filter(object -> Area.around(scene.spotsOf(List.of(object)))
                        .filter(box -> area.union(box).equals(area))
                        .isPresent())
                .forEach(chosen::add);
        document.select(chosen);
    }
}
