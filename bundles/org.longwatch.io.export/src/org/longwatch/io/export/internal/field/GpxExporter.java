package org.longwatch.io.export.internal.field;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.longwatch.io.Export;
import org.longwatch.io.Exporter;
import org.longwatch.io.export.internal.Markup;
import org.longwatch.io.export.internal.field.InstallerTable.Column;
import org.longwatch.model.Node;
import org.longwatch.model.internal.geometry.Earth;
import org.longwatch.model.internal.presets.PresetSource;
import org.longwatch.model.internal.words.NetworkWords;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** A waypoint for each node to install. */
@Component(service = Exporter.class)
public final class GpxExporter extends FieldExporter {

    /** For ServiceLoader. */
    public GpxExporter() {
        this(PresetSource.load().orElseThrow());
    }

    @Activate
    public GpxExporter(@Reference PresetSource presets) {
        super("gpx", "Waypoints, for a phone or a GPS receiver", presets);
    }

    @Override
    void write(Export export, InstallerTable table, List<Column> columns, OutputStream out) throws IOException {
        Markup gpx = Markup.xml()
                .open("gpx", "version", "1.1", "creator", "Longwatch", "xmlns", "http://www.topografix.com/GPX/1/1");
        gpx.open("metadata")
                .element("name", NetworkWords.title(export.network()))
                .closeLine();
        for (Node node : table.nodes()) {
            table.placeOf(node)
                    .ifPresent(place -> gpx.open(
                                    "wpt", "lat", Earth.degrees(place.lat()), "lon", Earth.degrees(place.lon()))
                            .element("name", node.getId())
                            .element("desc", description(node, columns))
                            .element("type", InstallerTable.role(node))
                            .closeLine());
        }
        gpx.closeLine().writeTo(out);
    }
}
