package org.longwatch.io.importing.internal.assembly;

import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.longwatch.io.FileException;
import org.longwatch.io.format.Problems;
import org.longwatch.io.format.Row;
import org.longwatch.io.format.Table;
import org.longwatch.io.importing.internal.columns.Layout;
import org.longwatch.io.importing.internal.columns.Schema;
import org.longwatch.io.internal.Contents;
import org.longwatch.model.Design;
import org.longwatch.model.Finding;
import org.longwatch.model.LongwatchPackage.Literals;
import org.longwatch.model.Network;
import org.longwatch.model.Node;
import org.longwatch.model.Part;
import org.longwatch.model.Sensor;
import org.longwatch.model.Target;
import org.longwatch.model.internal.changes.Parts;
import org.longwatch.model.internal.radio.Routers;
import org.longwatch.model.internal.settings.Defaults;
import org.longwatch.model.internal.settings.Setting;
import org.longwatch.text.Words;

/** Reads a price list into a network's parts. Each row is read as a node, as in any table, and then becomes a part. */
record PriceList(Network network, Outfitter outfitter, OptionalDouble voltage, Problems problems) {

    /** The network must have its figures, since a cell's joules depend on them. */
    List<Finding> read(Layout given) throws FileException {
        problems.enter(given.name());
        Table table = new PriceTable(outfitter, problems).plain(given.table());
        problems.throwIfAny();
        Layout layout = new Layout(given.source(), table, Schema.PARTS);
        layout.doubts().forEach(doubt -> problems.add("doubt", layout.line(), doubt));
        problems.throwIfAny();
        TableReader reader = new TableReader(layout, network, new GeographicPlaces(problems), voltage, problems);
        reader.read(Set.of(), true, false);
        reader.equip(outfitter);
        Routers.appoint(network);
        Design design = (Design) Defaults.part(network, Literals.NETWORK__DESIGN);
        for (Node node : reader.nodes()) {
            Row row = reader.row(node);
            Part part = (Part) Contents.add(design, Literals.DESIGN__PARTS, problems, row.line());
            problems.place(part, row.line());
            part.setId(layout.column(Setting.ID).isPresent() ? node.getId() : name(layout, row));
            reader.value(row, Setting.PART_COST).ifPresent(price -> part.setCost((Double) price));
            if (node instanceof Target) {
                problems.add("kind", row.line(), "a part is a sensor, a relay or a base station, and not a target");
            }
            EObject fields = Contents.add(
                    part,
                    node instanceof Sensor ? Literals.PART__SENSOR : Literals.PART__BASE_STATION,
                    problems,
                    row.line());
            problems.place(fields, row.line());
            Parts.copyFields(node, fields);
        }
        Set<Node> read = new HashSet<>(reader.nodes());
        Stream.of(network.getSensors(), network.getBaseStations(), network.getTargets())
                .forEach(nodes -> Parts.removeIf(nodes, read::contains));
        List<String> ids = design.getParts().stream().map(Part::getId).toList();
        // Columns that were made here would only puzzle.
        return reader.report(Words.count(ids.size(), "part") + ": " + Words.list(ids)).stream()
                .filter(line -> layout.line() > 0 || !line.text().startsWith(" "))
                .toList();
    }

    /** What a row says of a part that has no id, as in {@code nrf52840+2xaa-alkaline}. */
    private static String name(Layout layout, Row row) {
        return layout.columns().stream()
                .filter(column -> column.field() != Setting.PART_COST && column.field() != Setting.NOTE)
                .map(column -> row.cell(column.index()))
                .filter(cell -> !cell.isEmpty())
                .collect(Collectors.joining("+"));
    }
}
