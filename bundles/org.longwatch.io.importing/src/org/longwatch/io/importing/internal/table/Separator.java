package org.longwatch.io.importing.internal.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.longwatch.io.FileException;
import org.longwatch.io.Source;
import org.longwatch.io.format.Problems;
import org.longwatch.io.format.Row;
import org.longwatch.io.format.RowList;
import org.longwatch.io.format.Table;
import org.longwatch.io.importing.internal.columns.RowScores;
import org.longwatch.io.importing.internal.columns.Schema;

/** What stands between the cells of a text table. Lines end in \n alone by now. */
record Separator(String symbol) {

    private static final String SPACES = " ";
    private static final String WIDE_GAPS = "  ";
    /** In the order of preference, where two do equally well. */
    private static final List<String> CANDIDATES = List.of("\t", ";", "|", ",", SPACES, WIDE_GAPS);

    private static final int SAMPLE_LINES = 200;
    /** A unit in brackets belongs to the heading before it. */
    private static final Pattern WORD = Pattern.compile("\"([^\"]*+)\"|\\H++(?:\\h[(\\[][^)\\]]{1,20}+[)\\]])?+");

    private static final Pattern PHRASE = Pattern.compile("\"([^\"]*+)\"|\\H++(?: \\H++){0,50}+");
    private static final Pattern REMARK = Pattern.compile("#( .*)?");
    private static final Pattern EXCEL_TEXT = Pattern.compile("=\"([^\"]*)\"");

    /** The one that makes the start of the text look most like a table. */
    static Separator detect(String text, Source source) {
        String sample = String.join("\n", text.lines().limit(SAMPLE_LINES).toList());
        if (source.content() == Source.Content.PARTS) {
            // Its rows differ in width, and a sign of currency hides their one number.
            String last = sample.lines()
                    .filter(line -> !line.isBlank() && !line.startsWith("#"))
                    .reduce("", (one, next) -> next);
            return new Separator(
                    CANDIDATES.stream().filter(last::contains).findFirst().orElse(","));
        }
        Separator best = new Separator(",");
        int bestScore = 0;
        for (String symbol : CANDIDATES) {
            int score = RowScores.score(new Separator(symbol).attempt(sample), Schema.of(source.content()));
            if (score > bestScore) {
                best = new Separator(symbol);
                bestScore = score;
            }
        }
        return best;
    }

    Table.Style style() {
        if (SPACES.equals(symbol) || WIDE_GAPS.equals(symbol)) {
            return Table.Style.SPACES;
        }
        return ";".equals(symbol) ? Table.Style.SEMICOLONS : Table.Style.CELLS;
    }

    /** Refuses a table that is past the limits before any of it is kept. */
    void checkSize(String text, Problems problems) throws FileException {
        boolean bySpaces = style() == Table.Style.SPACES;
        int gapNeeded = WIDE_GAPS.equals(symbol) ? 2 : 1;
        long rows = 0;
        long cells = 0;
        int line = 1;
        int gap = gapNeeded;
        boolean isFilled = false;
        boolean isQuoted = false;
        for (int at = 0; at < text.length(); at++) {
            char c = text.charAt(at);
            isQuoted ^= c == '"';
            if (c == '\n' && !isQuoted) {
                rows += isFilled ? 1 : 0;
                cells += isFilled && !bySpaces ? 1 : 0;
                RowList.checkSize(rows, cells, line, problems);
                isFilled = false;
                gap = gapNeeded;
            } else if (!isQuoted && (bySpaces ? c == ' ' || c == '\t' : c == symbol.charAt(0))) {
                cells += bySpaces ? 0 : 1;
                gap++;
            } else {
                cells += bySpaces && gap >= gapNeeded ? 1 : 0;
                gap = 0;
                isFilled = true;
            }
            line += c == '\n' ? 1 : 0;
        }
    }

    void split(String text, RowList rows, Problems problems) throws IOException {
        if (style() == Table.Style.SPACES) {
            splitAtSpaces(text, rows);
        } else {
            splitAtSymbol(text, rows, problems);
        }
    }

    /** As many rows as can be had, since a sample may end inside quotes. */
    private List<Row> attempt(String sample) {
        Problems ignored = new Problems("");
        RowList rows = new RowList(ignored);
        try {
            split(sample, rows, ignored);
            return rows.take();
        } catch (IOException unfinished) {
            return rows.take();
        }
    }

    private void splitAtSymbol(String text, RowList rows, Problems problems) throws IOException {
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(symbol)
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true)
                .get();
        int line = 1;
        try (CSVParser parser = CSVParser.parse(text, format)) {
            for (CSVRecord record : parser) {
                boolean comment =
                        record.get(0).startsWith("#") && text.charAt((int) record.getCharacterPosition()) != '"';
                rows.add(new Row(line, record.stream().map(Separator::clean).toList(), comment, Row.ALL_TEXT));
                line = (int) parser.getCurrentLineNumber() + 1;
            }
        } catch (UncheckedIOException e) {
            throw problems.fatal(line, "a quote is opened here and never closed; the file may be cut off");
        }
    }

    private void splitAtSpaces(String text, RowList rows) throws FileException {
        Iterator<String> lines = text.lines().iterator();
        for (int line = 1; lines.hasNext(); line++) {
            String content = Row.trim(lines.next());
            boolean comment = content.startsWith("#");
            List<String> cells = new ArrayList<>();
            Matcher cell = (SPACES.equals(symbol) ? WORD : PHRASE).matcher(content);
            while (cell.find() && (comment || !REMARK.matcher(cell.group()).matches())) {
                cells.add(clean(cell.group(1) != null ? cell.group(1) : cell.group()));
            }
            if (cells.size() > 1 && "#".equals(cells.get(0))) {
                cells.set(0, "# " + cells.remove(1));
            }
            rows.add(new Row(line, cells, comment, Row.ALL_TEXT));
        }
    }

    /** {@code ="007"} is how a CSV file tells a spreadsheet to keep the zeros. */
    private static String clean(String cell) {
        String trimmed = Row.trim(cell);
        return trimmed.startsWith("=\"") && EXCEL_TEXT.matcher(trimmed).matches()
                ? trimmed.substring(2, trimmed.length() - 1)
                : trimmed;
    }
}
