package org.longwatch.io.importing.internal.columns;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.longwatch.io.format.Row;
import org.longwatch.model.internal.settings.ValueType;
import org.longwatch.text.Measure;
import org.longwatch.text.Numeral;

/** How much rows look like a header, like data, or like a table at all. */
public final class RowScores {

    private static final int MOST_CELLS_LOOKED_AT = 500;
    private static final int HEADER_WITHIN_ROWS = 100;

    private RowScores() {}

    /** Higher where more rows are equally wide and hold numbers, and much higher under a header that is understood. */
    public static int score(List<Row> rows, Schema schema) {
        int width = usualWidth(rows);
        boolean hasHeader = rows.stream()
                .limit(HEADER_WITHIN_ROWS)
                .anyMatch(row -> (!row.comment() && row.cells().size() >= width) && fieldsNamed(row, schema) > 1);
        if (width < 2) {
            return 0;
        }
        int score = hasHeader ? rows.size() : 0;
        for (Row row : rows) {
            if (!row.comment() && row.cells().size() == width) {
                score += numbers(row) >= Math.max(1, schema.numbersInARow()) ? 3 : 1;
            }
        }
        return score;
    }

    /** The commonest number of cells; of two that are as common, the one that comes last, after any title. */
    static int usualWidth(List<Row> rows) {
        List<Integer> widths = rows.stream()
                .filter(row -> !row.comment() && row.cells().size() > 1)
                .limit(2 * HEADER_WITHIN_ROWS)
                .map(row -> row.cells().size())
                .toList();
        Map<Integer, Long> counts =
                widths.stream().collect(Collectors.groupingBy(Function.identity(), Collectors.counting()));
        return counts.keySet().stream()
                .max(Comparator.<Integer, Long>comparing(counts::get).thenComparing(widths::lastIndexOf))
                .orElse(1);
    }

    static List<Row> placesForHeader(List<Row> rows) {
        int comments = (int) rows.stream().takeWhile(Row::comment).count();
        return rows.subList(
                Math.max(0, comments - HEADER_WITHIN_ROWS), Math.min(rows.size(), comments + HEADER_WITHIN_ROWS));
    }

    static int fieldsNamed(Row row, Schema schema) {
        return (int) row.cells().stream()
                .limit(MOST_CELLS_LOOKED_AT)
                .flatMap(cell -> Heading.loosely(cell, schema).stream())
                .map(Heading::field)
                .distinct()
                .count();
    }

    static int numbers(Row row) {
        return (int) row.cells().stream()
                .limit(MOST_CELLS_LOOKED_AT)
                .filter(RowScores::isNumber)
                .count();
    }

    static boolean isNumber(String cell) {
        return ValueType.ENERGY.fromWord(cell.toLowerCase(Locale.ROOT)).isPresent()
                || Numeral.parse(cell)
                        .filter(numeral -> numeral.unit().isEmpty() || isUnit(numeral.unit()))
                        .isPresent();
    }

    /** Of the numbers in a column that have no unit after them. */
    static DoubleSummaryStatistics bareNumbers(List<Row> rows, int column) {
        return rows.stream()
                .flatMap(row -> Numeral.parse(row.cell(column)).stream())
                .filter(numeral -> numeral.unit().isEmpty())
                .mapToDouble(numeral -> Double.parseDouble(numeral.digits()))
                .summaryStatistics();
    }

    static boolean isUnit(String text) {
        for (Measure measure : Measure.values()) {
            if (Schema.MEASURES.contains(measure) && measure.unit(text).isPresent()) {
                return true;
            }
        }
        return false;
    }
}
