package org.longwatch.io.importing.internal.columns;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.longwatch.io.format.Row;
import org.longwatch.io.format.Table;
import org.longwatch.model.internal.settings.Setting;
import org.longwatch.text.Numeral;

/**
 * Whether columns that are headed x and y hold longitude and latitude. Nobody measures a site of a few metres, far from
 * its origin, to a tenth of a millimetre.
 */
enum Degrees {
    NO,
    PERHAPS,
    SURELY;

    /** About the degrees that the largest site spans. */
    private static final double WIDEST = 8;
    /** No site is so few metres across, however its positions are rounded. */
    private static final double TINY = 0.1;

    static Degrees in(Layout layout) {
        List<UsedColumn> axes = Stream.of(Setting.X, Setting.Y)
                .flatMap(axis -> layout.column(axis).stream())
                .filter(column -> !column.statesUnit())
                .toList();
        if (axes.size() < 2
                || layout.table().style() == Table.Style.RECORDS
                || layout.source().coordinates().isPresent()) {
            return NO;
        }
        // A receiver that had no fix writes 0, 0.
        List<Row> placed = layout.data().stream()
                .filter(row ->
                        !axes.stream().allMatch(axis -> row.cell(axis.index()).matches("0([.,]0*)?")))
                .toList();
        Degrees found = in(placed, axes);
        if (found != SURELY) {
            return placed.size() < layout.data().size() ? NO : found;
        }
        return axes.stream().anyMatch(layout::isByHand) ? PERHAPS : SURELY;
    }

    private static Degrees in(List<Row> rows, List<UsedColumn> axes) {
        List<DoubleSummaryStatistics> ranges = axes.stream()
                .map(axis -> cells(rows, axis)
                        .flatMap(cell -> Numeral.parse(cell).stream())
                        .mapToDouble(numeral -> Double.parseDouble(numeral.digits()))
                        .summaryStatistics())
                .toList();
        double span = ranges.stream()
                .mapToDouble(range -> range.getMax() - range.getMin())
                .max()
                .orElseThrow();
        double[] far = ranges.stream()
                .mapToDouble(range -> Math.abs(range.getAverage()))
                .toArray();
        double farthest = Math.max(far[0], far[1]);
        if (farthest <= span || farthest > 180 || Math.min(far[0], far[1]) > 90) {
            return NO;
        }
        boolean isPlain = withDecimals(5, rows, axes) > rows.size();
        boolean isApart = farthest > Math.max(2, 2 * span);
        if (isPlain && isApart && span > 0 && span < 1 && far[1] <= 90) {
            return SURELY;
        }
        boolean isTiny = span > 0 && span < TINY && farthest > 10 * span;
        boolean fits = span > WIDEST
                ? isPlain && isApart
                : isPlain && farthest > 2 || isApart && withDecimals(4, rows, axes) > 0;
        return isTiny || fits ? PERHAPS : NO;
    }

    private static long withDecimals(int least, List<Row> rows, List<UsedColumn> axes) {
        return axes.stream()
                .flatMap(axis -> cells(rows, axis))
                .filter(Pattern.compile(".*[.,]\\d{" + least + ",}").asMatchPredicate())
                .count();
    }

    private static Stream<String> cells(List<Row> rows, UsedColumn column) {
        return rows.stream().map(row -> row.cell(column.index()));
    }
}
