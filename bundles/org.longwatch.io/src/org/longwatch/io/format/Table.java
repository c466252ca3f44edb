package org.longwatch.io.format;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.longwatch.model.Finding;
import org.longwatch.model.Wall;

/**
 * What any file to import is reduced to: rows of text, whose meaning is not yet known, and a few things beside them.
 *
 * @param sheet its name in a workbook; otherwise empty
 * @param rows none is blank
 * @param radioRange that of a simulation, in metres
 * @param notes what the user should know of how the file was read; a refusal among them stops the import
 * @param links those that a file of nodes lists too
 */
public record Table(
        String sheet,
        Style style,
        List<Row> rows,
        List<Outline> walls,
        OptionalDouble radioRange,
        List<Finding> notes,
        Optional<Table> links) {

    /** A table that comes with no links. */
    public Table(
            String sheet,
            Style style,
            List<Row> rows,
            List<Outline> walls,
            OptionalDouble radioRange,
            List<Finding> notes) {
        this(sheet, style, rows, walls, radioRange, notes, Optional.empty());
    }

    /** How the cells were told apart, which says how far they can be trusted. */
    public enum Style {
        /** By commas, tabs or a workbook's grid. */
        CELLS,
        /** By semicolons, as where the comma is the decimal mark. */
        SEMICOLONS,
        /** By runs of spaces, so that an empty cell cannot be seen. */
        SPACES,
        /** From a structured file: the first row is the header, and its first two columns are the position. */
        RECORDS
    }

    /**
     * A wall that has no points yet, and their longitudes and latitudes; or one that has its points, in metres.
     *
     * @param watched the row that describes it, if it is to be watched and is no wall
     * @param isArea whether it is then its inside that counts
     */
    public record Outline(int line, Wall wall, List<double[]> degrees, Optional<Row> watched, boolean isArea) {

        /** A wall. */
        public Outline(int line, Wall wall, List<double[]> degrees) {
            this(line, wall, degrees, Optional.empty(), false);
        }
    }

    /** A table of rows alone. */
    public static Table of(String sheet, Style style, List<Row> rows, List<Finding> notes) {
        return new Table(sheet, style, rows, List.of(), OptionalDouble.empty(), notes);
    }
}
