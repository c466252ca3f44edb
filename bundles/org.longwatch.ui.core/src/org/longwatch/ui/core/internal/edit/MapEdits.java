package org.longwatch.ui.core.internal.edit;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.longwatch.model.FloorPlan;
import org.longwatch.model.LongwatchFactory;
import org.longwatch.model.Network;
import org.longwatch.model.Node;
import org.longwatch.model.Target;
import org.longwatch.model.Wall;
import org.longwatch.model.internal.changes.Edit;
import org.longwatch.model.internal.changes.Parts;
import org.longwatch.model.internal.changes.Readings;
import org.longwatch.model.internal.geometry.Area;
import org.longwatch.model.internal.geometry.Spot;
import org.longwatch.ui.core.internal.scene.Picture;
import org.longwatch.ui.core.internal.scene.Scene;

/** The edits that move what the map shows. */
public final class MapEdits {
    private MapEdits() {}

    /** Moves nodes and walls from where a scene shows them. A sensor and its readings go together. */
    public static Edit move(Collection<EObject> objects, Scene scene, double east, double north) {
        return new Edit("Move", network -> {
            for (EObject object : east == 0 && north == 0
                    ? Set.<EObject>of()
                    : scene.readings().completing(objects)) {
                if (object instanceof Wall wall) {
                    wall.getPoints()
                            .forEach(corner ->
                                    Spot.of(corner).shifted(east, north).place(corner));
                } else if (object instanceof Node node && (node.isSetX() || !namesItsSensor(node, scene.readings()))) {
                    scene.spot(scene.numberOf(node)).shifted(east, north).place(node);
                }
            }
        });
    }

    /** Lays a picture over an area of the map, as a first guess at its scale. */
    public static Edit layFloorPlan(byte[] image, Area area) {
        Picture picture = Picture.of(image);
        double scale = Math.min(area.width() / picture.width(), area.height() / picture.height());
        FloorPlan plan = LongwatchFactory.eINSTANCE.createFloorPlan();
        plan.setImage(image);
        plan.setMetresPerPixel(scale);
        plan.setX(area.centre().x() - scale * picture.width() / 2);
        plan.setY(area.centre().y() + scale * picture.height() / 2);
        return new Edit("Add Floor Plan", network -> network.setFloorPlan(plan));
    }

    /**
     * Stretches the floor plan about a place, and perhaps the nodes and walls with it. Ranges and heights stay. On an
     * empty map that is not on the Earth, the place becomes x = y = 0.
     */
    public static Edit scaleFloorPlan(Spot fixed, double factor, boolean withDrawing) {
        return new Edit("Scale Floor Plan", network -> {
            FloorPlan plan = network.getFloorPlan();
            Spot corner = fixed.between(new Spot(plan.getX(), plan.getY()), factor);
            if (Parts.drawn(network).isEmpty() && network.getOrigin() == null) {
                corner = new Spot(corner.x() - fixed.x(), corner.y() - fixed.y());
            }
            plan.setMetresPerPixel(plan.getMetresPerPixel() * factor);
            plan.setX(corner.rounded().x());
            plan.setY(corner.rounded().y());
            for (EObject object : withDrawing ? Parts.drawn(network) : List.<EObject>of()) {
                if (object instanceof Wall wall) {
                    wall.getPoints()
                            .forEach(point -> fixed.between(Spot.of(point), factor)
                                    .rounded()
                                    .place(point));
                } else if (object instanceof Node node && node.isSetX() && node.isSetY()) {
                    fixed.between(Spot.of(node), factor).rounded().place(node);
                }
            }
        });
    }

    /** Some nodes, and those of their readings that keep a position of their own, which must stay the same. */
    static List<EObject> withPlacedReadings(Network network, List<? extends EObject> nodes) {
        Readings readings = new Readings(network);
        return readings.completing(nodes).stream()
                .filter(node -> !namesItsSensor(node, readings))
                .toList();
    }

    private static boolean namesItsSensor(EObject node, Readings readings) {
        return readings.include(node) && ((Target) node).getSensor() != null;
    }
}
