package org.longwatch.io.importing.internal.table;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.longwatch.io.FileException;
import org.longwatch.io.Source;
import org.longwatch.io.format.Input;
import org.longwatch.io.format.Problems;
import org.longwatch.io.format.Row;
import org.longwatch.io.format.RowList;
import org.longwatch.io.format.Table;
import org.longwatch.io.format.TableFormat;
import org.longwatch.io.internal.xml.SafeXml;
import org.longwatch.model.internal.settings.ValueType;
import org.osgi.service.component.annotations.Component;
import org.xml.sax.Attributes;

/** The sheets of an OpenDocument workbook, zipped or flat. A formula counts as the value that was saved with it. */
@Component(service = TableFormat.class)
public final class OdsFormat implements TableFormat {

    @Override
    public boolean recognises(Input input) {
        return Archive.kindOf(input)
                .map(Archive.Kind.ODS::equals)
                .orElseGet(() -> input.head().startsWith("<") && input.head().contains("<office:document"));
    }

    @Override
    public List<Table> read(Input input, Source source, Problems problems) throws IOException {
        Grid grid = new Grid(problems);
        if (Archive.kindOf(input).isEmpty()) {
            SafeXml.read(input.stream(), problems, grid);
        } else {
            Archive.read(input, problems, archive -> SafeXml.read(archive.open("content.xml"), problems, grid));
        }
        if (grid.sheets.isEmpty()) {
            throw problems.fatal(0, "the document has no sheet, or is protected by a password");
        }
        return grid.sheets;
    }

    private static final class Grid implements SafeXml.Elements {

        private static final int MOST_COLUMNS = 1 << 14;
        private static final Pattern UNIT = Pattern.compile("[-+\\d.,\\h]*+(?<=\\d\\h?)(\\p{L}[^\\d]*|%)");

        private final Problems problems;
        private final RowList rows;
        private final List<Table> sheets = new ArrayList<>();
        private final StringBuilder shown = new StringBuilder();
        private List<String> cells = new ArrayList<>();
        private BitSet typed = new BitSet();
        private String sheet = "";
        private Optional<BigDecimal> value = Optional.empty();
        private long number;
        private long column;
        private long rowTimes;
        private long cellTimes;
        private int paragraphs;
        private int asides;

        Grid(Problems problems) {
            this.problems = problems;
            rows = new RowList(problems);
        }

        @Override
        public void lead(String text) {
            if (paragraphs > 0 && asides == 0 && shown.length() < SafeXml.LONGEST_TEXT) {
                shown.append(text);
            }
        }

        @Override
        public void start(String namespace, String name, Attributes attributes, int line) {
            switch (name) {
                case "table" -> {
                    sheet = attribute(attributes, "name");
                    number = 0;
                }
                case "table-row" -> {
                    cells = new ArrayList<>();
                    typed = new BitSet();
                    column = 0;
                    rowTimes = times(attributes, "number-rows-repeated");
                }
                case "table-cell", "covered-table-cell" -> {
                    shown.setLength(0);
                    cellTimes = times(attributes, "number-columns-repeated");
                    value = ValueType.decimal(attribute(attributes, "value"))
                            .filter(Double::isFinite)
                            .map(BigDecimal::valueOf);
                }
                case "p" -> {
                    paragraphs++;
                    lead(" ");
                }
                case "s", "tab", "line-break" -> lead(" ");
                default -> asides += name.matches("annotation|frame") ? 1 : 0;
            }
        }

        @Override
        public void end(String name, String text) throws FileException {
            lead(text);
            switch (name) {
                case "table" ->
                    sheets.add(Table.of(sheet.isEmpty() ? "Sheet" : sheet, Table.Style.CELLS, rows.take(), List.of()));
                case "table-row" -> addRows();
                case "table-cell", "covered-table-cell" -> addCells();
                case "p" -> paragraphs--;
                default -> asides -= name.matches("annotation|frame") ? 1 : 0;
            }
        }

        /** A sheet ends in millions of empty cells, which are written as a count, and are only counted here. */
        private void addCells() throws FileException {
            String text = cell(Row.trim(shown.toString()));
            column += cellTimes;
            if (!text.isEmpty() && column > MOST_COLUMNS) {
                throw problems.fatal(0, "the workbook is damaged: a row is wider than any spreadsheet allows");
            }
            while (!text.isEmpty() && cells.size() < column) {
                boolean isFilled = cells.size() >= column - cellTimes;
                typed.set(cells.size(), isFilled && value.isPresent());
                cells.add(isFilled ? text : "");
            }
        }

        private void addRows() throws FileException {
            RowList.checkSize(cells.isEmpty() ? 0 : rowTimes, rowTimes * cells.size(), 0, problems);
            for (int copy = 1; !cells.isEmpty() && copy <= rowTimes; copy++) {
                rows.add(WorkbookFormat.row((int) Math.min(Integer.MAX_VALUE, number + copy), cells, typed));
            }
            number += rowTimes;
        }

        /** A number keeps all its digits, and the leading zeros or the unit with which it is shown. */
        private String cell(String text) {
            if (value.isEmpty() || text.matches("0\\d+")) {
                return text;
            }
            Matcher unit = UNIT.matcher(text);
            String suffix = unit.matches() ? unit.group(1) : "";
            return value.get()
                            .movePointRight("%".equals(suffix) ? 2 : 0)
                            .stripTrailingZeros()
                            .toPlainString()
                    + (suffix.isEmpty() ? "" : " " + suffix);
        }

        private static long times(Attributes attributes, String name) {
            String count = attribute(attributes, name);
            return count.matches("[1-9]\\d{0,9}") ? Long.parseLong(count) : 1;
        }

        private static String attribute(Attributes attributes, String name) {
            return IntStream.range(0, attributes.getLength())
                    .filter(at -> name.equals(attributes.getLocalName(at)))
                    .mapToObj(attributes::getValue)
                    .findFirst()
                    .orElse("");
        }
    }
}
