package org.longwatch.ui.map.internal.paint;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.graphics.Color;
import org.longwatch.model.Effective;
import org.longwatch.model.Place;
import org.longwatch.model.Point;
import org.longwatch.model.Sensor;
import org.longwatch.model.Wall;
import org.longwatch.model.Zone;
import org.longwatch.model.internal.changes.Zones;
import org.longwatch.model.internal.colours.Colour;
import org.longwatch.model.internal.geometry.Area;
import org.longwatch.model.internal.geometry.Spot;
import org.longwatch.text.Numbers;
import org.longwatch.ui.core.internal.gesture.Grips;
import org.longwatch.ui.core.internal.gesture.Sketch;
import org.longwatch.ui.core.internal.scene.Viewport;

/** Paints the selection with its handles, and the gesture that is going on. */
final class SelectionPainter {

    private static final int MOST_HALOS = 300;

    private SelectionPainter() {}

    static void beneath(Stage stage) {
        Pen pen = stage.pen;
        Color colour = stage.palette.get(Colour.SELECTION);
        Grips grips = new Grips(stage.document, stage.view);
        grips.withHandles(Sensor.class).forEach(sensor -> ranges(stage, sensor));
        List<EObject> selection = stage.document.selection();
        int[] nodes = selection.stream()
                .mapToInt(stage.scene::numberOf)
                .filter(node -> node >= 0 && stage.sees(node, node))
                .toArray();
        ScreenGrid taken = new ScreenGrid(pen, 8);
        int radius = stage.radius() + 5;
        for (int node : nodes) {
            if (nodes.length <= MOST_HALOS) {
                pen.ink(colour).disc(stage.x(node), stage.y(node), radius);
                pen.ink(pen.faint(colour, 0.2)).disc(stage.x(node), stage.y(node), radius - 2);
            } else if (taken.claim(stage.x(node), stage.y(node))) {
                pen.ink(pen.faint(colour, 0.4))
                        .box(stage.x(node) - radius + 1, stage.y(node) - radius + 1, 2 * radius - 2, 2 * radius - 2);
            }
        }
        for (EObject object : selection) {
            if (object instanceof Wall wall) {
                WallPainter.trace(stage, pen.ink(colour, 130).thick(9), wall);
            } else if (object instanceof Zone zone) {
                pen.ink(colour, 130).thick(9);
                stage.line(Zones.outline(zone));
            } else if (object instanceof Place place) {
                Spot spot = stage.scene.spotOf(place);
                pen.ink(colour, 130).disc(stage.view.pixelX(spot.x()), stage.view.pixelY(spot.y()), 11);
            }
            int[] ends = stage.scene.endsOf(object);
            if (ends.length > 0 && stage.sees(ends[0], ends[1])) {
                pen.ink(colour).thick(3);
                stage.line(ends[0], ends[1]);
                DutyPainter.arrow(stage, ends[0], ends[1], 5);
            }
        }
    }

    static void above(Stage stage, Optional<Point> chosenCorner) {
        Grips grips = new Grips(stage.document, stage.view);
        for (Sensor sensor : grips.withHandles(Sensor.class)) {
            Spot centre = grips.centre(sensor);
            double heading = Effective.heading(sensor);
            grips.knob(sensor).ifPresent(knob -> {
                stage.pen.ink(Colour.SELECTION);
                stage.line(centre.towards(heading, Effective.sensingRange(sensor)), knob);
                stage.pen.disc(stage.view.pixelX(knob.x()), stage.view.pixelY(knob.y()), 6);
            });
            if (stage.sensesByRange()) {
                handle(stage, centre.towards(heading, Effective.sensingRange(sensor)));
            }
            if (grips.hasRadioRim(sensor)) {
                handle(stage, centre.towards(90, Effective.radioRange(sensor)));
            }
        }
        grips.corners().forEach(corner -> handle(stage, Spot.of(corner)));
        stage.pen.ink(Colour.SELECTION);
        grips.withMiddles()
                .map(segment -> segment.at(0.5))
                .forEach(middle -> stage.pen.ring(
                        stage.view.pixelX(middle.x()),
                        stage.view.pixelY(middle.y()),
                        4,
                        1,
                        stage.palette.get(Colour.SELECTION)));
        chosenCorner.ifPresent(corner -> stage.pen
                .ink(Colour.SELECTION)
                .box(stage.view.pixelX(corner.getX()) - 6, stage.view.pixelY(corner.getY()) - 6, 12, 12));
    }

    static void sketch(Stage stage, Sketch sketch) {
        Viewport view = stage.view;
        Color colour = stage.palette.get(Colour.SELECTION);
        if (sketch instanceof Sketch.Box box) {
            Area area = box.area();
            double left = view.pixelX(area.west());
            double top = view.pixelY(area.north());
            double right = view.pixelX(area.east());
            double bottom = view.pixelY(area.south());
            stage.pen.ink(colour, 36).box(left, top, right - left, bottom - top);
            stage.pen.ink(colour).line(left, top, right, top);
            stage.pen.line(left, bottom, right, bottom);
            stage.pen.line(left, top, left, bottom);
            stage.pen.line(right, top, right, bottom);
            measure(stage, Numbers.digits(area.width(), 3) + " × " + Numbers.digits(area.height(), 3), right, bottom);
        } else if (sketch instanceof Sketch.Line line) {
            List<Spot> corners = line.corners();
            stage.pen.ink(colour).thick(2);
            stage.line(corners);
            corners.forEach(corner -> handle(stage, corner));
            Spot end = corners.get(corners.size() - 1);
            double length = end.distanceTo(corners.get(corners.size() - 2));
            if (length > 0) {
                measure(stage, Numbers.digits(length, 3), view.pixelX(end.x()), view.pixelY(end.y()));
            }
        }
    }

    private static void measure(Stage stage, String metres, double x, double y) {
        stage.pen.tag(metres + " m", x + 14, y + 14, stage.palette.get(Colour.TEXT));
    }

    private static void ranges(Stage stage, Sensor sensor) {
        int node = stage.scene.numberOf(sensor);
        double x = stage.x(node);
        double y = stage.y(node);
        if (stage.sensesByRange()) {
            double radius = Effective.sensingRange(sensor) * stage.view.scale();
            double heading = Effective.heading(sensor);
            double angle = Effective.coveredAngle(sensor);
            stage.pen.ink(Colour.SELECTION, 70).rim(x, y, radius, heading, angle);
            stage.pen.ink(Colour.SELECTION, 24);
            stage.sensing(node, true);
            stage.pen.ink(Colour.SELECTION);
            stage.sensing(node, false);
        }
        if (new Grips(stage.document, stage.view).hasRadioRim(sensor)) {
            double radius = Effective.radioRange(sensor) * stage.view.scale();
            stage.pen.ink(Colour.SELECTION).dashed(5, 4).rim(x, y, radius, 0, 360);
        }
    }

    private static void handle(Stage stage, Spot spot) {
        double x = stage.view.pixelX(spot.x());
        double y = stage.view.pixelY(spot.y());
        stage.pen.ink(Colour.SELECTION).box(x - 4, y - 4, 8, 8);
        stage.pen.ink(Colour.BACKGROUND).box(x - 2, y - 2, 4, 4);
    }
}
