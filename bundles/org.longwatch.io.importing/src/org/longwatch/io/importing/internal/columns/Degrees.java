package org.longwatch.io.importing.internal.columns;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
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
        List<DoubleSummaryStatistics> ranges = axes.stream()
                .map(axis -> cells(layout, axis)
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
        if (span > WIDEST
                || farthest <= Math.max(2, 2 * span)
                || farthest > 180
                || Math.min(far[0], far[1]) > 90
                || axes.stream()
                        .flatMap(axis -> cells(layout, axis))
                        .noneMatch(cell -> cell.matches(".*[.,]\\d{4,}"))) {
            return NO;
        }
        boolean isPlain = axes.stream()
                        .flatMap(axis -> cells(layout, axis))
                        .filter(cell -> cell.matches(".*[.,]\\d{5,}"))
                        .count()
                > layout.data().size();
        return isPlain && span > 0 && span < 1 && far[1] <= 90 && axes.stream().noneMatch(layout::isByHand)
                ? SURELY
                : PERHAPS;
    }

    private static Stream<String> cells(Layout layout, UsedColumn column) {
        return layout.data().stream().map(row -> row.cell(column.index()));
    }
}
