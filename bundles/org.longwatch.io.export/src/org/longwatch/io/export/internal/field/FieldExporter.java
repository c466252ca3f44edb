package org.longwatch.io.export.internal.field;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.longwatch.io.Export;
import org.longwatch.io.export.internal.field.InstallerTable.Column;
import org.longwatch.io.internal.exports.ExportTimes;
import org.longwatch.io.internal.exports.ObjectingExporter;
import org.longwatch.model.Finding;
import org.longwatch.model.Node;
import org.longwatch.model.internal.geometry.Earth;
import org.longwatch.model.internal.presets.PresetSource;
import org.longwatch.text.Words;

/** A form of the installer's table. None needs a plan. */
abstract class FieldExporter implements ObjectingExporter {

    private final String id;
    private final String description;
    private final PresetSource presets;

    FieldExporter(String id, String description, PresetSource presets) {
        this.id = id;
        this.description = description;
        this.presets = presets;
    }

    abstract void write(Export export, InstallerTable table, List<Column> columns, OutputStream out) throws IOException;

    boolean needsOrigin() {
        return true;
    }

    @Override
    public final String id() {
        return id;
    }

    @Override
    public final String description() {
        return description;
    }

    @Override
    public boolean uses(Extra extra) {
        return extra == Extra.START;
    }

    @Override
    public final Optional<Finding> objection(Export export) {
        if (needsOrigin() && Earth.of(export.network()).isEmpty()) {
            return Optional.of(Earth.lackedBy(id.toUpperCase(Locale.ROOT)));
        }
        return export.plan().flatMap(plan -> ExportTimes.objection(export, "a date"));
    }

    @Override
    public final List<String> remarks(Export export) {
        InstallerTable table = new InstallerTable(export);
        long unplaced = table.nodes().stream()
                .filter(node -> needsOrigin() && !node.isSetX())
                .count();
        return Stream.of(
                        export.plan().isPresent()
                                ? ""
                                : "Without a plan, it has no links and no dates for the batteries.",
                        unplaced == 0 ? "" : "Left out: " + Words.count(unplaced, "node") + " without a position.")
                .filter(remark -> !remark.isEmpty())
                .toList();
    }

    @Override
    public final void write(Export export, OutputStream out) throws IOException {
        InstallerTable table = new InstallerTable(export);
        write(export, table, table.all(presets), out);
    }

    /** A line for each cell of a node but its id. Phones take a description for HTML, so it has no such signs. */
    static String description(Node node, List<Column> columns) {
        return columns.stream()
                .skip(1)
                .filter(column -> !column.cell().apply(node).isEmpty())
                .map(column -> column.title() + ": " + column.cell().apply(node))
                .collect(Collectors.joining("\n"))
                .replace('<', '‹')
                .replace('>', '›');
    }
}
