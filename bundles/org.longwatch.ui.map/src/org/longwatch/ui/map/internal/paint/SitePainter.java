package org.longwatch.ui.map.internal.paint;

import java.util.List;
import org.longwatch.model.Network;
import org.longwatch.model.Place;
import org.longwatch.model.Zone;
import org.longwatch.model.internal.changes.Parts;
import org.longwatch.model.internal.changes.Zones;
import org.longwatch.model.internal.colours.Colour;
import org.longwatch.model.internal.geometry.Area;
import org.longwatch.model.internal.geometry.Spot;
import org.longwatch.ui.core.internal.document.Layer;

/** Paints the lines and areas that are watched, and the places of a design. */
final class SitePainter {

    private static final int MOST_PLACES = 4000;
    private static final int MOST_NAMES = 40;
    private static final int WIDEST = 140;

    private SitePainter() {}

    static void paint(Stage stage) {
        Network network = stage.document.network();
        Pen pen = stage.pen;
        List<Zone> zones = network.getZones().stream()
                .filter(zone -> !Zones.isRoom(zone) && !zone.getPoints().isEmpty())
                .toList();
        for (Zone zone : zones) {
            pen.ink(Colour.TARGET, 150).thick(2);
            stage.line(Zones.outline(zone));
            if (zones.size() <= MOST_NAMES && stage.document.shows(Layer.LABELS)) {
                Spot start = Spot.of(zone.getPoints().get(0));
                pen.tag(
                        pen.fitted(String.valueOf(zone.getId()), WIDEST),
                        stage.view.pixelX(start.x()),
                        stage.view.pixelY(start.y()) + 18,
                        stage.palette.get(Colour.TEXT));
            }
        }
        Area visible = stage.view.visible();
        List<Place> places = Parts.places(network).stream()
                .filter(place -> visible.contains(
                        stage.scene.spotOf(place).x(), stage.scene.spotOf(place).y()))
                .toList();
        if (places.size() > MOST_PLACES) {
            stage.leftOut.add("places");
            return;
        }
        for (Place place : places) {
            boolean isForbidden = Parts.isForbidden(place);
            Spot spot = stage.scene.spotOf(place);
            Glyphs.place(pen, stage.view.pixelX(spot.x()), stage.view.pixelY(spot.y()), isForbidden);
            stage.samples.putIfAbsent(
                    isForbidden ? "Forbidden" : "Place", (x, y) -> Glyphs.place(pen, x, y, isForbidden));
        }
    }
}
