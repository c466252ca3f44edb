package org.longwatch.io.export.internal.field;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.longwatch.io.Export;
import org.longwatch.io.Exporter;
import org.longwatch.io.export.internal.field.InstallerTable.Column;
import org.longwatch.model.Node;
import org.longwatch.model.internal.presets.PresetSource;
import org.longwatch.text.Words;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The installer's table, in RFC 4180. */
@Component(service = Exporter.class)
public final class InstallerCsvExporter extends FieldExporter {

    /** For ServiceLoader. */
    public InstallerCsvExporter() {
        this(PresetSource.load().orElseThrow());
    }

    @Activate
    public InstallerCsvExporter(@Reference PresetSource presets) {
        super("installer", "Installer's table", presets);
    }

    @Override
    public String extension() {
        return "csv";
    }

    @Override
    public boolean uses(Extra extra) {
        return super.uses(extra) || extra == Extra.BYTE_ORDER_MARK;
    }

    @Override
    boolean needsOrigin() {
        return false;
    }

    @Override
    void write(Export export, InstallerTable table, List<Column> columns, OutputStream out) throws IOException {
        StringBuilder text = new StringBuilder(export.byteOrderMark() ? "\uFEFF" : "");
        CSVFormat.RFC4180.printRecord(
                text,
                columns.stream().map(column -> Words.toCell(column.title())).toArray());
        for (Node node : table.nodes()) {
            CSVFormat.RFC4180.printRecord(
                    text,
                    columns.stream()
                            .map(column -> column.isText()
                                    ? Words.toCell(column.cell().apply(node))
                                    : column.cell().apply(node))
                            .toArray());
        }
        out.write(text.toString().getBytes(StandardCharsets.UTF_8));
    }
}
