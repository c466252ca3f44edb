package org.longwatch.io.export.internal.field;

import java.io.IOException;
import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import org.longwatch.io.Export;
import org.longwatch.io.Exporter;
import org.longwatch.io.export.internal.Markup;
import org.longwatch.io.export.internal.field.InstallerTable.Column;
import org.longwatch.model.Network;
import org.longwatch.model.Node;
import org.longwatch.model.Zone;
import org.longwatch.model.internal.changes.Zones;
import org.longwatch.model.internal.geometry.Earth;
import org.longwatch.model.internal.geometry.Spot;
import org.longwatch.model.internal.presets.PresetSource;
import org.longwatch.model.internal.words.NetworkWords;
import org.longwatch.text.Words;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** A pin for each node to install, in a folder for its role, and the lines and areas that are watched. */
@Component(service = Exporter.class)
public final class KmlExporter extends FieldExporter {

    /** For ServiceLoader. */
    public KmlExporter() {
        this(PresetSource.load().orElseThrow());
    }

    @Activate
    public KmlExporter(@Reference PresetSource presets) {
        super("kml", "Pins, for a phone or Google Earth", presets);
    }

    @Override
    void write(Export export, InstallerTable table, List<Column> columns, OutputStream out) throws IOException {
        Network network = export.network();
        Earth earth = Earth.of(network).orElseThrow();
        Markup kml = Markup.xml()
                .open("kml", "xmlns", "http://www.opengis.net/kml/2.2")
                .open("Document")
                .element("name", NetworkWords.title(network));
        table.nodes().stream()
                .filter(Node::isSetX)
                .collect(Collectors.groupingBy(InstallerTable::role, LinkedHashMap::new, Collectors.toList()))
                .forEach((role, nodes) -> {
                    kml.open("Folder")
                            .element("name", Words.capital(role) + "s")
                            .trusted("\n");
                    nodes.forEach(node -> kml.open("Placemark")
                            .element("name", node.getId())
                            .element("description", description(node, columns))
                            .open("Point")
                            .element("coordinates", position(earth, Spot.of(node)))
                            .close()
                            .closeLine());
                    kml.closeLine();
                });
        for (Zone zone : network.getZones()) {
            kml.open("Placemark")
                    .element("name", zone.getId())
                    .open("LineString")
                    .element("tessellate", "1")
                    .element(
                            "coordinates",
                            Zones.outline(zone).stream()
                                    .map(corner -> position(earth, corner))
                                    .collect(Collectors.joining(" ")))
                    .close()
                    .closeLine();
        }
        kml.close().closeLine().writeTo(out);
    }

    private static String position(Earth earth, Spot spot) {
        Earth.Place place = earth.placeOf(spot);
        return Earth.degrees(place.lon()) + "," + Earth.degrees(place.lat());
    }
}
