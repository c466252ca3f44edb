package org.longwatch.io.importing.internal.columns;

import java.util.ArrayList;
import java.util.List;
import org.longwatch.io.format.Row;
import org.longwatch.io.format.Table;

/**
 * The rows of data in a table, without the comments, repeated headers, totals and footnotes among them.
 *
 * @param notes what was left out that could have been data
 */
record DataRows(List<Row> data, List<String> notes) {

    private static final int MOST_NOTES = 10;
    private static final List<String> TOTALS = List.of("total", "totals", "grandtotal", "sum", "average", "mean");

    static DataRows of(Table table, Header header, Schema schema) {
        DataRows body = new DataRows(new ArrayList<>(), new ArrayList<>());
        List<Row> rows = table.rows();
        if (header.headings().isEmpty()
                && rows.subList(0, header.start()).stream().anyMatch(row -> !row.comment())) {
            body.notes.add("took what stands above line " + header.line() + " for a title");
        }
        body.collect(rows.subList(header.start(), rows.size()), header, schema);
        if (table.style() != Table.Style.RECORDS) {
            body.dropFooter(schema);
        }
        return body;
    }

    private void collect(List<Row> rows, Header header, Schema schema) {
        // Ids such as #1 are no comments, if every row has one.
        boolean idsAreHashed = rows.stream().allMatch(Row::comment);
        List<Integer> struckOut = new ArrayList<>();
        for (Row row : rows) {
            boolean looksLikeData = row.comment() && RowScores.numbers(row) >= Math.max(1, schema.numbersInARow());
            if (row.comment() && !(idsAreHashed && looksLikeData)) {
                if (looksLikeData && row.cells().size() >= header.headings().size()) {
                    struckOut.add(row.line());
                }
            } else if (!row.cells().equals(header.headings()) && !isRule(row)) {
                data.add(row);
            }
        }
        if (!struckOut.isEmpty()) {
            notes.add("skipped " + struckOut.size() + " commented-out row" + (struckOut.size() > 1 ? "s" : "")
                    + ", the first on line " + struckOut.get(0) + "; an id that starts with # needs quotes");
        }
    }

    /** A line of dashes under a header, or the fence around a table that was copied from Markdown. */
    private static boolean isRule(Row row) {
        return row.cells().stream()
                .allMatch(cell ->
                        (cell.length() != 1 || "-".equals(cell)) && cell.chars().allMatch(c -> "-=:`".indexOf(c) >= 0));
    }

    /** A last row that is merely short stays, and is reported, because the file may be cut off. */
    private void dropFooter(Schema schema) {
        int apart = startOfRemarks(schema);
        while (data.size() > 1 && notes.size() < MOST_NOTES) {
            Row last = data.get(data.size() - 1);
            String first = last.cells().stream()
                    .filter(cell -> !cell.isEmpty())
                    .findFirst()
                    .orElseThrow();
            // In a list of pairs, a full row is about a node of that name.
            boolean isTotal = TOTALS.contains(Heading.plain(first))
                    && (schema.numbersInARow() > 0 || filled(last) < filled(data.get(0)));
            boolean isSentence = filled(last) == 1
                    && data.get(0).width() > 1
                    && (last.width() > 1
                                    && schema.numbersInARow() > 0
                                    && !data.get(0).cell(0).isEmpty()
                                    && first.contains(" ")
                                    && !RowScores.isNumber(first)
                            || first.split(" ").length > 3
                            || first.matches("\\(?\\d+ rows?\\b.*"));
            if (!isTotal && !isSentence && data.size() <= apart) {
                return;
            }
            notes.add("took line " + last.line() + " for " + (isTotal ? "totals" : "a footnote") + ", and skipped it");
            data.remove(data.size() - 1);
        }
    }

    /** Lines of words that an empty line sets apart from the last full row; past the end if there are none. */
    private int startOfRemarks(Schema schema) {
        int start = data.size();
        while (start > 0
                && RowScores.numbers(data.get(start - 1)) < schema.numbersInARow()
                && data.get(start - 1).cell(0).matches("(?s).*(\\p{L} +\\p{L}.*|:)")) {
            start--;
        }
        return start > 1 && start < data.size() && linesBefore(start) > linesBefore(start - 1) ? start : data.size();
    }

    private int linesBefore(int row) {
        return data.get(row).line() - data.get(row - 1).line();
    }

    private static long filled(Row row) {
        return row.cells().stream().filter(cell -> !cell.isEmpty()).count();
    }
}
