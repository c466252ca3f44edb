package org.longwatch.io.importing.internal.table;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.longwatch.io.FileException;
import org.longwatch.io.Source;
import org.longwatch.io.format.Input;
import org.longwatch.io.format.Problems;
import org.longwatch.io.format.Table;
import org.longwatch.io.format.TableFormat;
import org.longwatch.model.Remedy;
import org.osgi.service.component.annotations.Component;

/** Files that people try, and that are not read: each is refused by its name, with what to export instead. */
@Component(service = TableFormat.class)
public final class ForeignFormats implements TableFormat {

    private record Foreign(String what, String instead, Predicate<Input> sign) {}

    private static final String AS_TABLE = "export the nodes and their coordinates as CSV";
    private static final String AS_DXF = "export the floor as a DXF in ASCII";
    private static final List<Foreign> KNOWN = List.of(
            new Foreign(
                    "a GeoPackage, or another SQLite database",
                    "export the layer as GeoJSON or a shapefile",
                    input -> input.startsWith("SQLite format 3")),
            new Foreign(
                    "a DWG drawing",
                    AS_DXF,
                    input -> input.startsWith("AC10")
                            && (input.head().indexOf(0) >= 0 || "dwg".equals(input.extension()))),
            new Foreign("a binary DXF", AS_DXF, input -> input.startsWith("AutoCAD Binary DXF")),
            new Foreign("an IFC model", AS_DXF, input -> input.startsWith("ISO-10303-21")),
            new Foreign(
                    "an .xls workbook, or one with a password",
                    "save it as .xlsx or CSV",
                    input -> input.startsWith("\u00d0\u00cf\u0011\u00e0")),
            new Foreign(
                    "one part of a shapefile",
                    "name the .shp",
                    input -> input.extension().matches("dbf|shx|prj|cpg")),
            new Foreign(
                    "an EPANET model",
                    "copy the rows under [COORDINATES] into a table of id, x and y",
                    hasLine("\\[(TITLE|JUNCTIONS|RESERVOIRS|PIPES|COORDINATES)]\\h*$")),
            new Foreign(
                    "an ns-2 script",
                    AS_TABLE,
                    hasLine("\\$node_?\\(?\\d+\\)? set [XY]_|set \\w+\\h+\\[new Simulator]|set val\\(")),
            new Foreign("a Castalia or OMNeT++ configuration", AS_TABLE, hasLine("SN\\.\\w+.*=|\\[General]\\h*$")));

    /** For a file that no format knows. */
    public static FileException unknown(String name) {
        return new FileException(
                name,
                "this is not a table, a workbook, a map layer, a drawing or a Cooja simulation; a"
                        + " Longwatch network can only lend its figures to an import",
                Remedy.Action.IMPORT_LIKE);
    }

    @Override
    public boolean recognises(Input input) {
        return KNOWN.stream().anyMatch(format -> format.sign.test(input));
    }

    @Override
    public List<Table> read(Input input, Source source, Problems problems) throws FileException {
        Foreign found = KNOWN.stream()
                .filter(format -> format.sign.test(input))
                .findFirst()
                .orElseThrow();
        throw problems.fatal(0, "this is " + found.what + ", which Longwatch does not read; " + found.instead);
    }

    private static Predicate<Input> hasLine(String start) {
        Pattern line = Pattern.compile("(?m)^\\h*+(?:" + start + ")");
        return input -> !input.head().matches("(?s)[<{].*")
                && line.matcher(input.head()).find();
    }
}
