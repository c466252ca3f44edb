package org.longwatch.io.importing.internal.assembly;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.longwatch.io.format.Problems;
import org.longwatch.io.format.Row;
import org.longwatch.io.format.Table;
import org.longwatch.io.importing.internal.columns.Layout;
import org.longwatch.io.importing.internal.layer.FeatureTable;
import org.longwatch.model.Label;
import org.longwatch.model.LongwatchFactory;
import org.longwatch.model.Network;
import org.longwatch.model.Point;
import org.longwatch.model.Target;
import org.longwatch.model.Wall;
import org.longwatch.model.Zone;
import org.longwatch.model.internal.changes.FreeIds;
import org.longwatch.model.internal.changes.Parts;
import org.longwatch.model.internal.geometry.Spot;
import org.longwatch.model.internal.settings.Setting;
import org.longwatch.model.internal.settings.ValueType;

/** Adds the lines of one table to a network, as walls or as zones; and the text of a drawing. */
record Outlines(Layout layout, Network network, GeographicPlaces site, Problems problems) {

    Wall addWall(Table.Outline outline) {
        Wall wall = outline.wall();
        Parts.append(network.getWalls(), wall);
        problems.place(wall, outline.line());
        if (wall.getId() == null) {
            wall.setId("w" + network.getWalls().size());
        }
        project(outline, wall.getPoints());
        return wall;
    }

    /** The target that its row has made stands for all of the zone's, until they are spread. */
    Zone addZone(Table.Outline outline, Target pattern, FreeIds ids) {
        Zone zone = LongwatchFactory.eINSTANCE.createZone();
        boolean isNamed = layout.column(Setting.ID).isPresent() && pattern.getId() != null;
        zone.setId(isNamed ? ids.plain(pattern.getId(), " ") : ids.numbered(outline.isArea() ? "area" : "line"));
        zone.setEvery(layout.source().targetsEvery().orElseThrow());
        if (outline.isArea()) {
            zone.setArea(true);
        }
        zone.getPoints().addAll(EcoreUtil.copyAll(outline.wall().getPoints()));
        project(outline, zone.getPoints());
        pattern.setZone(zone.getId());
        Parts.append(network.getZones(), zone);
        problems.place(zone, outline.line());
        return zone;
    }

    void addLabels() {
        int column = layout.headings().indexOf(FeatureTable.LABEL);
        for (Row row : column < 0 || layout.table().style() != Table.Style.RECORDS ? List.<Row>of() : layout.data()) {
            double[] position = IntStream.range(0, 2)
                    .mapToDouble(axis -> ValueType.decimal(row.cell(axis)).orElse(0.0))
                    .toArray();
            Label label = LongwatchFactory.eINSTANCE.createLabel();
            label.setText(row.cell(column));
            Parts.append(network.getLabels(), label);
            Consumer<double[]> place = metres -> {
                label.setX(metres[0]);
                label.setY(metres[1]);
            };
            if (layout.column(Setting.LON).isPresent()) {
                site.add(layout.name(), row.line(), position[0], position[1], place);
            } else {
                place.accept(position);
            }
        }
    }

    private void project(Table.Outline outline, List<Point> corners) {
        for (double[] degrees : outline.degrees()) {
            Point point = LongwatchFactory.eINSTANCE.createPoint();
            Parts.append(corners, point);
            site.add(
                    layout.name(),
                    outline.line(),
                    degrees[0],
                    degrees[1],
                    metres -> new Spot(metres[0], metres[1]).place(point));
        }
    }
}
