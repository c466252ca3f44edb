package org.longwatch.io.importing.internal.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.longwatch.io.FileException;
import org.longwatch.io.Source;
import org.longwatch.io.format.Input;
import org.longwatch.io.format.Problems;
import org.longwatch.io.format.Row;
import org.longwatch.io.format.RowList;
import org.longwatch.io.format.Table;
import org.longwatch.io.format.TableFormat;
import org.osgi.service.component.annotations.Component;

/** The sheets of an .xlsx workbook. A formula counts as the value that was saved with it. */
@Component(service = TableFormat.class)
public final class WorkbookFormat implements TableFormat {

    private static final Pattern STYLES = Pattern.compile("(?i).*styles\\d*\\.xml");
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    @Override
    public boolean recognises(Input input) {
        return Archive.kindOf(input).filter(Archive.Kind.WORKBOOK::equals).isPresent();
    }

    @Override
    public List<Table> read(Input input, Source source, Problems problems) throws IOException {
        byte[] bytes = input.bytes();
        List<Table> tables = new ArrayList<>();
        RowList rows = new RowList(problems);
        try {
            // Some programs write no styles, and the library fails if it is asked for number formats then.
            WorkbookGuard.Contents contents = WorkbookGuard.check(input, problems);
            boolean hasStyles = contents.parts().stream().anyMatch(STYLES.asMatchPredicate());
            byte[] readable = contents.isStrict() ? StrictWorkbooks.transitional(bytes) : bytes;
            try (ReadableWorkbook book =
                    new ReadableWorkbook(new ByteArrayInputStream(readable), new ReadingOptions(hasStyles, true))) {
                for (Sheet sheet : book.getSheets().toList()) {
                    boolean isChosen = source.sheet().orElse("").equalsIgnoreCase(sheet.getName());
                    if (isChosen || sheet.getVisibility() == SheetVisibility.VISIBLE) {
                        read(sheet, rows);
                        tables.add(
                                Table.of(String.valueOf(sheet.getName()), Table.Style.CELLS, rows.take(), List.of()));
                    }
                }
            }
        } catch (FileException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw Archive.damaged(input, problems);
        }
        if (tables.isEmpty()) {
            throw problems.fatal(0, "the workbook has no visible sheet");
        }
        return tables;
    }

    private static void read(Sheet sheet, RowList rows) throws IOException {
        try (Stream<org.dhatim.fastexcel.reader.Row> stream = sheet.openStream()) {
            for (Iterator<org.dhatim.fastexcel.reader.Row> all = stream.iterator(); all.hasNext(); ) {
                org.dhatim.fastexcel.reader.Row row = all.next();
                List<String> cells = new ArrayList<>();
                BitSet typed = new BitSet();
                for (Cell cell : row) {
                    typed.set(cells.size(), cell != null && cell.getValue() instanceof BigDecimal);
                    cells.add(cell == null ? "" : Row.trim(text(cell)));
                }
                rows.add(row(row.getRowNum(), cells, typed));
            }
        }
    }

    /** A row of any kind of sheet. */
    static Row row(int number, List<String> cells, BitSet typed) {
        return new Row(number, cells, !cells.isEmpty() && cells.get(0).matches("(?s)#(\\s.*)?"), typed::get);
    }

    private static String text(Cell cell) {
        if (cell.getValue() instanceof BigDecimal number) {
            return NumberFormats.shown(
                    number,
                    Objects.toString(cell.getDataFormatString(), ""),
                    Objects.requireNonNullElse(cell.getDataFormatId(), 0));
        }
        if (cell.getValue() != null && !"".equals(cell.getValue())) {
            return ESCAPE.matcher(cell.getValue().toString())
                    .replaceAll(escape ->
                            Matcher.quoteReplacement(Character.toString(HexFormat.fromHexDigits(escape.group(1)))));
        }
        String raw = cell.getRawValue() == null ? "" : cell.getRawValue();
        return cell.getValue() == null && raw.isEmpty() && cell.getFormula() != null ? "=" + cell.getFormula() : raw;
    }
}
