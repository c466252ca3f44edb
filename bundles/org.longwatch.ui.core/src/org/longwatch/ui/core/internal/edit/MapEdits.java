package org.longwatch.ui.core.internal.edit;

import java.awt.geom.AffineTransform;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.longwatch.model.FloorPlan;
import org.longwatch.model.Label;
import org.longwatch.model.LongwatchFactory;
import org.longwatch.model.Network;
import org.longwatch.model.Node;
import org.longwatch.model.Presets;
import org.longwatch.model.Target;
import org.longwatch.model.Zone;
import org.longwatch.model.internal.changes.Edit;
import org.longwatch.model.internal.changes.NodeFactory;
import org.longwatch.model.internal.changes.Parts;
import org.longwatch.model.internal.changes.Readings;
import org.longwatch.model.internal.changes.Zones;
import org.longwatch.model.internal.geometry.Area;
import org.longwatch.model.internal.geometry.Spot;
import org.longwatch.site.internal.pdf.PdfDrawing;
import org.longwatch.site.internal.zones.Rooms;
import org.longwatch.site.internal.zones.Spreading;
import org.longwatch.ui.core.internal.scene.Picture;
import org.longwatch.ui.core.internal.scene.Scene;

/** The edits that move what the map shows. */
public final class MapEdits {
    private MapEdits() {}

    /** Moves things from where a scene shows them. A sensor takes its readings along, and a zone its targets. */
    public static Edit move(Collection<EObject> objects, Scene scene, double east, double north) {
        return new Edit("Move", network -> {
            for (EObject object : east == 0 && north == 0
                    ? Set.<EObject>of()
                    : scene.readings().completing(Zones.withTargets(network, objects))) {
                Parts.corners(object)
                        .forEach(corner -> Spot.of(corner).shifted(east, north).place(corner));
                if (object instanceof Node node && (node.isSetX() || !namesItsSensor(node, scene.readings()))) {
                    scene.spotOf(node).shifted(east, north).place(node);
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

    /** Makes walls of some layers of the page that the floor plan shows, and labels of its text. */
    public static Edit traceFloorPlan(
            PdfDrawing page, AffineTransform toPixels, List<String> layers, Optional<Presets> presets) {
        return new Edit("Take Walls", network -> {
            FloorPlan plan = network.getFloorPlan();
            AffineTransform toMap = new AffineTransform(
                    plan.getMetresPerPixel(), 0, 0, -plan.getMetresPerPixel(), plan.getX(), plan.getY());
            toMap.concatenate(toPixels);
            NodeFactory newcomers = new NodeFactory(network);
            layers.stream()
                    .flatMap(layer -> page.layers().get(layer).stream())
                    .distinct()
                    .forEach(side -> Parts.append(
                            network.getWalls(),
                            newcomers.wall(
                                    side.stream()
                                            .map(end ->
                                                    PdfDrawing.moved(toMap, end).rounded())
                                            .toList(),
                                    presets)));
            page.texts().stream()
                    .filter(run -> !layers.isEmpty())
                    .forEach(run -> Rooms.label(
                                    run.text(),
                                    PdfDrawing.moved(toMap, run.at()).rounded())
                            .ifPresent(label -> Parts.append(network.getLabels(), label)));
        });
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
                Parts.corners(object)
                        .forEach(point ->
                                fixed.between(Spot.of(point), factor).rounded().place(point));
                if (object instanceof Node node && node.isSetX() && node.isSetY()) {
                    fixed.between(Spot.of(node), factor).rounded().place(node);
                }
            }
            for (Label label : withDrawing ? network.getLabels() : List.<Label>of()) {
                Spot spot = fixed.between(new Spot(label.getX(), label.getY()), factor)
                        .rounded();
                label.setX(spot.x());
                label.setY(spot.y());
            }
            if (withDrawing) {
                Spreading.of(network.getZones().stream()
                                .filter(Zone::isSetEvery)
                                .toList())
                        .applyTo(network);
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
