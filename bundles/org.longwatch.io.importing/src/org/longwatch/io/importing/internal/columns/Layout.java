package org.longwatch.io.importing.internal.columns;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.longwatch.io.Source;
import org.longwatch.io.format.Row;
import org.longwatch.io.format.Table;
import org.longwatch.model.Finding;
import org.longwatch.model.Remedy;
import org.longwatch.model.internal.settings.Setting;
import org.longwatch.text.Words;

/** A table as it is understood: its rows of data, what each column holds, and what is in doubt. */
public final class Layout {

    private static final int MOST_HEADINGS_SHOWN = 20;

    /** Words in the heading of a column whose loss could change the answer. */
    private static final Pattern WEIGHTY = Pattern.compile(
            "\\b(quality|lqi?|linkquality|rssi?|si?nr|pdr|prr|etx|plr|ber|loss|lost|signal|gain|deliver\\w*|success\\w*"
                    + "|received|reliability|cost|weight|v?bat(t\\w*)?|energy|charge|capacity|soc|m ah"
                    + "|[mk]?[aw]h|\\w*power|current"
                    + "|\\w*range|radius|reach|heading|bearing|azimuth|direction|orientation|facing|yaw|[hv]?fov"
                    + "|angle|height"
                    + "|altitude|elevation|floor|interval|period|rate|duty|enabled|disabled|status|relay\\w*"
                    + "|device|cell)\\b|^per$");

    private final Source source;
    private final Schema schema;
    private final Mapping mapping;
    private final Table table;
    private final Header header;
    private final List<String> headings;
    private final List<Row> data;
    private final Map<Setting, UsedColumn> columns;
    private final List<Finding> doubts = new ArrayList<>();
    private final List<Finding> assumptions = new ArrayList<>();
    private final List<String> notes;

    public Layout(Source source, Table table, Schema schema) {
        this.source = source;
        this.table = table;
        this.schema = schema;
        header = Header.find(table, schema, source.columns().keySet());
        DataRows body = DataRows.of(table, header, schema);
        data = body.data();
        notes = body.notes();
        boolean hasHeader = !header.headings().isEmpty();
        headings = hasHeader ? header.headings() : Collections.nCopies(widthWithoutHeader(), "");
        mapping = new Mapping(source, schema, headings, doubts);
        columns = mapping.decide(table.style(), hasHeader, data);
        if (Degrees.in(this) == Degrees.SURELY) {
            Map.of(Setting.X, Setting.LON, Setting.Y, Setting.LAT).forEach((axis, angle) -> {
                UsedColumn column = columns.remove(axis);
                columns.put(
                        angle,
                        new UsedColumn(
                                column.index(),
                                column.heading(),
                                angle,
                                angle.measure().standard(),
                                false));
            });
            assumptions.add(Finding.of("x and y are degrees by the look of them, so x was read as the longitude;"
                            + " if not, map the columns, or give their unit")
                    .as(Finding.Kind.WARNING)
                    .with(Remedy.Action.MAP_COLUMNS));
        }
        doubts.addAll(new LayoutChecks(this).find(schema));
    }

    static String describe(List<String> headings) {
        if (headings.stream().allMatch(String::isEmpty)) {
            return "the table has " + headings.size() + " columns and no header";
        }
        return "the columns are "
                + names(IntStream.range(0, headings.size()).boxed().toList(), headings);
    }

    /** The same table, with a column taken for another field. */
    public Layout with(UsedColumn column, Setting field) {
        return new Layout(source.withColumn(Integer.toString(column.index() + 1), field.key()), table, schema);
    }

    /** The file, and the sheet if it has sheets. */
    public String name() {
        return source.file() + (table.sheet().isEmpty() ? "" : ", sheet " + Words.quote(table.sheet()));
    }

    public boolean isByHand(UsedColumn column) {
        return mapping.isByHand(column.index());
    }

    /** Of the numbers in a column that have no unit after them. */
    public DoubleSummaryStatistics bareNumbers(UsedColumn column) {
        return RowScores.bareNumbers(data, column.index());
    }

    public Source source() {
        return source;
    }

    public Table table() {
        return table;
    }

    /** Of the header or, without one, of the first row. */
    public int line() {
        return header.line();
    }

    /** One for each column; they are empty if there is no header. */
    public List<String> headings() {
        return headings;
    }

    public List<Row> data() {
        return data;
    }

    public Optional<UsedColumn> column(Setting field) {
        return Optional.ofNullable(columns.get(field));
    }

    /** From left to right. */
    public List<UsedColumn> columns() {
        return columns.values().stream()
                .sorted((one, other) -> one.index() - other.index())
                .toList();
    }

    /** The columns with a heading that have no use, and that the user has not asked to leave out. */
    public List<Integer> spareColumns(Collection<Setting> unused) {
        Set<Integer> used = columns.values().stream()
                .filter(column -> !unused.contains(column.field()))
                .map(UsedColumn::index)
                .collect(Collectors.toSet());
        return IntStream.range(0, headings.size())
                .filter(index -> !used.contains(index) && !headings.get(index).isEmpty() && !mapping.isByHand(index))
                .boxed()
                .toList();
    }

    public boolean hasPositions() {
        return columns.keySet().stream().anyMatch(Schema.POSITIONS::contains);
    }

    /** Why nothing can be imported as things stand. */
    public List<Finding> doubts() {
        return doubts;
    }

    public void doubt(Finding cause) {
        doubts.add(cause);
    }

    /** The doubt to raise if a field that has no column turns out to be needed. */
    public Finding lacks(String what) {
        List<Integer> empty = IntStream.range(0, headings.size())
                .filter(this::isEmpty)
                .boxed()
                .toList();
        return Mapping.byHand("no column gives " + what + ": " + describe(headings)
                + (empty.isEmpty() ? "" : ", with nothing in " + names(empty, headings)) + "; rename them, or ");
    }

    /**
     * What the table gave, which columns were used and which ignored, and anything else that was skipped or assumed. A
     * warning names the file itself; the other lines are indented under it.
     *
     * @param unused the fields whose columns were understood, but had no use
     * @param idle those of them whose loss needs no warning
     */
    public List<Finding> report(
            String found, Collection<Setting> unused, Collection<Setting> idle, List<Finding> more) {
        List<Finding> lines = new ArrayList<>();
        if (!data.isEmpty() && source.content() != Source.Content.WALLS) {
            lines.addAll(columnReport(unused, idle));
            lines.addAll(assumptions);
            notes.forEach(note -> lines.add(Finding.of(note)));
        }
        lines.addAll(table.notes());
        lines.addAll(more);
        lines.replaceAll(
                line -> line.worded((line.kind() == Finding.Kind.WARNING ? name() + ": " : "  ") + line.text()));
        lines.add(0, Finding.of(name() + ": " + found));
        return lines;
    }

    private List<Finding> columnReport(Collection<Setting> unused, Collection<Setting> idle) {
        List<String> used = new ArrayList<>();
        List<Integer> ignored =
                new ArrayList<>(IntStream.range(0, headings.size()).boxed().toList());
        for (UsedColumn column : columns()) {
            if (!unused.contains(column.field())) {
                String unit = column.unit().symbol().isEmpty()
                        ? ""
                        : " (" + column.unit().symbol() + ")";
                used.add(column.name() + " as " + column.field().key() + unit);
                ignored.remove(Integer.valueOf(column.index()));
            }
        }
        ignored.removeIf(this::isEmpty);
        List<Integer> weighty = new ArrayList<>(ignored.stream()
                .filter(index -> !mapping.isByHand(index)
                        && WEIGHTY.matcher(Heading.words(headings.get(index))).find())
                .toList());
        idle.forEach(field -> column(field).ifPresent(column -> weighty.remove(Integer.valueOf(column.index()))));
        ignored.removeAll(weighty);
        List<Finding> lines = new ArrayList<>(List.of(Finding.of("used " + String.join(", ", used))));
        if (!ignored.isEmpty()) {
            lines.add(Finding.of("ignored " + names(ignored, headings)));
        }
        if (!weighty.isEmpty()) {
            lines.add(Finding.of("ignored " + names(weighty, headings) + ", which could change the answer")
                    .as(Finding.Kind.WARNING)
                    .with(Remedy.Action.MAP_COLUMNS));
        }
        return lines;
    }

    private static String names(List<Integer> indices, List<String> headings) {
        return Words.list(
                indices.stream()
                        .map(index -> UsedColumn.name(index, headings.get(index)))
                        .toList(),
                MOST_HEADINGS_SHOWN);
    }

    private boolean isEmpty(int column) {
        return data.stream().allMatch(row -> row.cell(column).isEmpty());
    }

    private int widthWithoutHeader() {
        return table.style() == Table.Style.SPACES
                ? RowScores.usualWidth(data)
                : data.stream().mapToInt(Row::width).max().orElse(0);
    }
}
