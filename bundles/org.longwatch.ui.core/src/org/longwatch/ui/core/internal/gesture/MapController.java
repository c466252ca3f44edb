package org.longwatch.ui.core.internal.gesture;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.longwatch.model.BaseStation;
import org.longwatch.model.Network;
import org.longwatch.model.Place;
import org.longwatch.model.Point;
import org.longwatch.model.Sensor;
import org.longwatch.model.Target;
import org.longwatch.model.internal.changes.Edits;
import org.longwatch.model.internal.changes.Excerpt;
import org.longwatch.model.internal.changes.NodeFactory;
import org.longwatch.model.internal.changes.Parts;
import org.longwatch.model.internal.geometry.Area;
import org.longwatch.model.internal.geometry.Rounding;
import org.longwatch.model.internal.geometry.Spot;
import org.longwatch.ui.core.NetworkDocument.Change;
import org.longwatch.ui.core.internal.document.Document;
import org.longwatch.ui.core.internal.edit.MapEdits;
import org.longwatch.ui.core.internal.edit.WallEdits;
import org.longwatch.ui.core.internal.scene.Picture;
import org.longwatch.ui.core.internal.scene.Scene;
import org.longwatch.ui.core.internal.scene.Viewport;

/** Turns the mouse and the keys into changes of a document and of its viewport. It knows no widget. */
public final class MapController {

    private static final Area BLANK_SHEET = new Area(0, 0, 100, 60);
    private static final int PAN_PIXELS = 40;

    private final Document document;
    private final Viewport view = new Viewport();
    private final Gestures gestures;
    private final List<Runnable> listeners = new ArrayList<>();
    private Tool tool = Tool.SELECT;
    private Optional<Gesture> gesture = Optional.empty();
    private Optional<Pointer> panning = Optional.empty();
    private Optional<Point> corner = Optional.empty();
    private String waitingFor = "";
    private boolean acting;

    public MapController(Document document, Prompts questions) {
        this.document = document;
        gestures = new Gestures(document, view, questions);
        document.addListener(this::follow);
        fit();
    }

    /** Hears when the tool, the viewport or the sketch changes. */
    public void addListener(Runnable listener) {
        listeners.add(listener);
    }

    public Document document() {
        return document;
    }

    public Viewport view() {
        return view;
    }

    public Tool tool() {
        return tool;
    }

    public Optional<Sketch> sketch() {
        return gesture.flatMap(Gesture::sketch);
    }

    /** What the map says across its top; mostly nothing. */
    public String banner() {
        if (!waitingFor.isEmpty() || tool != Tool.SCALE_FLOOR_PLAN) {
            return waitingFor;
        }
        return gesture.isPresent()
                ? "Now click the second point."
                : "Set the scale: click two points whose distance you know. Esc skips this.";
    }

    /** Says what is being done in the background; the empty text takes that back. */
    public void announce(String work) {
        waitingFor = work;
        changed();
    }

    public boolean busy() {
        return gesture.isPresent() || panning.isPresent();
    }

    public void use(Tool chosen) {
        gesture = Optional.empty();
        document.history().abandon();
        tool = chosen;
        changed();
    }

    public void press(Pointer pointer) {
        if (tool == Tool.PAN) {
            startPan(pointer);
        } else if (gesture.isEmpty()) {
            corner = new Grips(document, view)
                    .at(pointer.spot(view))
                    .filter(grip -> tool == Tool.SELECT && grip instanceof Grip.Corner)
                    .map(grip -> ((Grip.Corner) grip).corner());
            act(() -> gesture = begin(pointer));
        }
    }

    public void startPan(Pointer pointer) {
        panning = Optional.of(pointer);
    }

    public void move(Pointer pointer) {
        if (panning.isPresent()) {
            view.pan(
                    pointer.x() - panning.get().x(), pointer.y() - panning.get().y());
            panning = Optional.of(pointer);
            changed();
        } else {
            gesture.ifPresent(current -> act(() -> current.move(pointer)));
        }
    }

    public void release(Pointer pointer) {
        if (panning.isPresent()) {
            panning = Optional.empty();
        } else {
            endIf(current -> current.release(pointer));
        }
    }

    /** Ends a wall. */
    public void finish() {
        endIf(Gesture::finish);
    }

    /** Ends a line that is being drawn, selects the zone of a target, or adds a corner to a wall. */
    public void doubleClick(Pointer pointer) {
        if (tool == Tool.SELECT) {
            gestures.selectZone(pointer);
            gestures.addCorner(pointer);
        } else {
            finish();
        }
    }

    /** The corner of a selected wall that was clicked last. */
    public Optional<Point> corner() {
        return corner.filter(
                point -> point.eContainer() != null && document.selection().contains(point.eContainer()));
    }

    /** Takes back the last corner of a wall that is being drawn; else removes the chosen corner, else the selection. */
    public void delete() {
        if (gesture.isPresent()) {
            endIf(Gesture::takeBack);
        } else if (corner().isPresent()) {
            document.execute(WallEdits.removeCorner(corner().get()));
        } else {
            document.execute(Edits.delete(document.selection()));
        }
    }

    /** Asks how wide the whole floor plan is. */
    public void scaleFloorPlanByWidth() {
        Picture.areaOf(document.network().getFloorPlan())
                .ifPresent(area -> gestures.scale(
                        "How wide is the whole picture on the ground?",
                        new Spot(area.west(), area.south()),
                        new Spot(area.east(), area.south()),
                        this::scaled));
    }

    /** Gives up the gesture, else the tool, else the selection. */
    public void escape() {
        if (gesture.isEmpty() && tool == Tool.SELECT) {
            document.select(List.of());
        }
        use(gesture.isPresent() ? tool : Tool.SELECT);
    }

    /** Moves the selection by steps of a tenth of the grid; with nothing selected, moves the map. */
    public void nudge(int east, int north) {
        if (document.selection().isEmpty()) {
            view.pan(-Integer.signum(east) * PAN_PIXELS, Integer.signum(north) * PAN_PIXELS);
            changed();
        } else if (gesture.isEmpty()) {
            double step = view.gridStep() / 10;
            document.execute(MapEdits.move(
                    document.selection(),
                    document.scene(),
                    Rounding.snap(east * step, step),
                    Rounding.snap(north * step, step)));
        }
    }

    public void zoom(double factor, double x, double y) {
        view.zoom(factor, x, y);
        changed();
    }

    public void zoom(double factor) {
        zoom(factor, view.width() / 2.0, view.height() / 2.0);
    }

    public void fit() {
        Network network = document.network();
        view.fit(Stream.of(
                        Area.around(document.scene().spotsOf(Parts.drawn(network))),
                        Optional.ofNullable(network.getFloorPlan()).flatMap(Picture::areaOf))
                .flatMap(Optional::stream)
                .reduce(Area::union)
                .orElse(BLANK_SHEET));
        changed();
    }

    /** Pastes around the mouse if it is on the map; else beside the originals, or mid-view if those are out of it. */
    public void paste(Excerpt excerpt, Optional<Pointer> pointer) {
        Spot from = Area.around(new Scene(excerpt.part()).spotsOf(Parts.drawn(excerpt.part())))
                .map(Area::centre)
                .orElse(new Spot(0, 0));
        double step = view.gridStep() / 2;
        Spot beside = new Spot(from.x() + step, from.y() - step);
        Spot to = pointer.map(at -> at.spot(view))
                .filter(at -> at.distanceTo(from) > step / 2)
                .orElse(
                        view.visible().contains(from.x(), from.y())
                                ? beside
                                : view.visible().centre());
        double east = Rounding.snap(to.x() - from.x(), view.precision());
        double north = Rounding.snap(to.y() - from.y(), view.precision());
        document.add("Paste", excerpt.copiesFor(document.network(), east, north));
    }

    private Optional<Gesture> begin(Pointer pointer) {
        return switch (tool) {
            case SELECT, PAN -> Optional.of(gestures.select(pointer));
            case SENSOR -> Optional.of(gestures.place(pointer, tool.label(), Sensor.class, NodeFactory::sensor));
            case TARGET -> Optional.of(gestures.place(pointer, tool.label(), Target.class, NodeFactory::target));
            case BASE_STATION ->
                Optional.of(gestures.place(pointer, tool.label(), BaseStation.class, NodeFactory::baseStation));
            case WALL -> Optional.of(gestures.wall(pointer));
            case RECTANGLE -> Optional.of(gestures.rectangle(pointer));
            case LINE, AREA -> Optional.of(gestures.zone(pointer, tool == Tool.AREA, () -> use(Tool.SELECT)));
            case PLACE -> Optional.of(gestures.place(pointer, tool.label(), Place.class, NodeFactory::place));
            case DOOR -> gestures.door(pointer);
            case LINK -> gestures.link(pointer);
            case GRID -> Optional.of(gestures.grid(pointer));
            case MOVE_FLOOR_PLAN -> Optional.of(gestures.moveFloorPlan(pointer));
            case SCALE_FLOOR_PLAN -> Optional.of(gestures.scaleFloorPlan(pointer, this::scaled));
        };
    }

    private void scaled() {
        use(Tool.SELECT);
        fit();
    }

    private void endIf(Predicate<Gesture> ends) {
        gesture.ifPresent(current -> act(() -> {
            if (ends.test(current)) {
                gesture = Optional.empty();
            }
        }));
    }

    /** A gesture may open a dialog, during which further events must not reach it. */
    private void act(Runnable step) {
        if (!acting) {
            acting = true;
            try {
                step.run();
            } finally {
                acting = false;
            }
            changed();
        }
    }

    private void follow(Change change) {
        if (change == Change.REVEAL) {
            Area.around(document.scene().spotsOf(document.selection())).ifPresent(view::reveal);
            changed();
        } else if (change == Change.SELECTION) {
            corner = Optional.empty();
        } else if (change == Change.NETWORK && !acting) {
            // Something else, such as Undo, changed what the gesture was holding.
            gesture = Optional.empty();
            if (tool.needsFloorPlan() && document.network().getFloorPlan() == null) {
                use(Tool.SELECT);
            }
        }
    }

    private void changed() {
        listeners.forEach(Runnable::run);
    }
}
