package org.longwatch.io.importing.internal.columns;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.longwatch.io.format.Row;
import org.longwatch.io.format.Table;

/**
 * Where the data of a table starts, below any title and comments, and what stands over its columns.
 *
 * @param headings empty if the table has no header
 * @param line of the header, or of the first row of data
 * @param start the index of the first row of data
 */
record Header(List<String> headings, int line, int start) {

    /** A heading that is mapped by hand counts as one that is understood. */
    static Header find(Table table, Schema schema, Collection<String> mapped) {
        List<Row> rows = table.rows();
        if (rows.isEmpty()) {
            return new Header(List.of(), 0, 0);
        }
        if (table.style() == Table.Style.RECORDS) {
            return new Header(rows.get(0).cells(), 0, 1);
        }
        return new Search(table, schema, mapped, RowScores.usualWidth(rows)).find();
    }

    private record Search(Table table, Schema schema, Collection<String> mapped, int width) {

        Header find() {
            List<Row> candidates = RowScores.placesForHeader(table.rows());
            Row best = candidates.get(0);
            for (Row row : candidates) {
                best = score(row) > score(best) ? row : best;
            }
            if (score(best) > 0) {
                return at(best);
            }
            Optional<Row> firstData = candidates.stream().filter(this::isData).findFirst();
            if (firstData.isEmpty()) {
                return at(candidates.stream()
                        .filter(row -> !row.comment() && row.cells().size() >= width)
                        .findFirst()
                        .orElse(best));
            }
            int start = table.rows().indexOf(firstData.get());
            // A row with a bad number in it is data too, to be reported as such.
            while (start > 0
                    && isFull(start - 1)
                    && RowScores.numbers(table.rows().get(start - 1)) > 0) {
                start--;
            }
            // A full row of words is a header in names that are not known. It may give units, so it is never skipped.
            return start > 0 && isFull(start - 1)
                    ? at(table.rows().get(start - 1))
                    : new Header(List.of(), table.rows().get(start).line(), start);
        }

        private boolean isFull(int index) {
            Row row = table.rows().get(index);
            return !row.comment()
                    && fits(row)
                    && row.width() > 1
                    && row.width() >= table.rows().get(index + 1).width() - 1;
        }

        /** 0 unless the row names two fields. A row that is as wide as the data wins, then one that is no comment. */
        private int score(Row row) {
            Row joined = new Row(row.line(), joinWords(row.cells()), row.comment(), Row.ALL_TEXT);
            long byHand = joined.cells().stream()
                    .filter(cell -> !RowScores.isNumber(cell) && mapped.stream().anyMatch(cell::equalsIgnoreCase))
                    .count();
            int named = RowScores.fieldsNamed(joined, schema) + (int) byHand;
            if (named < 2 || row.comment() && !fits(joined)) {
                return 0;
            }
            return (fits(joined) ? 2000 : 0) + (row.comment() ? 0 : 1000) + named;
        }

        private boolean fits(Row row) {
            return table.style() == Table.Style.SPACES
                    ? row.cells().size() == width
                    : row.cells().size() >= width;
        }

        private boolean isData(Row row) {
            return !row.comment()
                    && row.width() > 1
                    && (fits(row) || table.style() != Table.Style.SPACES || RowScores.numbers(row) == row.width())
                    && RowScores.numbers(row) >= schema.numbersInARow();
        }

        private Header at(Row row) {
            List<String> headings = new ArrayList<>(joinWords(row.cells()));
            if (row.comment() && headings.get(0).length() > 1) {
                headings.set(0, Row.trim(headings.get(0).substring(1)));
            }
            int start = table.rows().indexOf(row) + 1;
            if (start < table.rows().size()
                    && (isUnits(table.rows().get(start))
                            || isUnitsOf(headings, table.rows().get(start)))) {
                Row units = table.rows().get(start++);
                for (int i = 0; i < headings.size(); i++) {
                    String unit = bare(units.cell(i));
                    if (!unit.isEmpty() && !headings.get(i).endsWith("(" + unit + ")")) {
                        headings.set(i, headings.get(i) + " (" + unit + ")");
                    }
                }
            }
            return new Header(headings, row.line(), start);
        }

        /** Spreadsheets often give the units in a row of their own. */
        private boolean isUnits(Row row) {
            return schema.numbersInARow() > 0
                    && RowScores.numbers(row) == 0
                    && row.cells().stream().anyMatch(cell -> bare(cell).isEmpty())
                    && row.cells().stream()
                            .map(Search::bare)
                            .allMatch(cell -> cell.isEmpty() || RowScores.isUnit(cell));
        }

        /** Whatever stands under other headings: no id, and a unit under each figure that has anything. */
        private boolean isUnitsOf(List<String> headings, Row row) {
            boolean hasUnit = false;
            for (int i = 0; i < headings.size(); i++) {
                String unit = bare(row.cell(i));
                Optional<Heading> heading =
                        Heading.loosely(headings.get(i), schema).filter(any -> !unit.isEmpty());
                if (heading.isPresent()
                        && heading.get().field().measure().unit(unit).isEmpty()) {
                    return false;
                }
                hasUnit |= heading.isPresent();
            }
            return hasUnit && RowScores.numbers(row) == 0;
        }

        private static String bare(String unit) {
            return unit.replaceAll("^[(\\[]|[)\\]]$", "").replaceFirst("^-$", "");
        }

        /** Between spaces, "node id" is two cells, which leaves the header wider than the data. */
        private List<String> joinWords(List<String> cells) {
            if (table.style() != Table.Style.SPACES || cells.size() > 3 * width) {
                return cells;
            }
            List<String> joined = new ArrayList<>(cells);
            for (int i = 0; i + 1 < joined.size() && joined.size() > width; i++) {
                String pair = joined.get(i) + " " + joined.get(i + 1);
                if (Heading.parse(pair, schema).isPresent()) {
                    joined.remove(i + 1);
                    joined.set(i--, pair);
                }
            }
            return joined;
        }
    }
}
