package org.longwatch.io.importing.internal.table;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.longwatch.io.FileException;
import org.longwatch.io.format.Input;
import org.longwatch.io.format.Problems;
import org.longwatch.io.format.RowList;
import org.longwatch.io.internal.xml.SafeXml;
import org.longwatch.text.Words;
import org.xml.sax.Attributes;

/**
 * Looks through a workbook before the library that reads it does, for what would make that run for hours or out of
 * memory: parts that unpack to gigabytes, entities, a cell far outside any sheet, a number of a million digits.
 */
final class WorkbookGuard implements SafeXml.Elements {

    private static final int LONGEST_VALUE = 40_000;
    private static final Pattern ADDRESS = Pattern.compile("\\$?[A-Z]{1,3}\\$?\\d{1,7}");

    /** The names of the parts, and whether any is in a form that needs {@link StrictWorkbooks}. */
    record Contents(List<String> parts, boolean isStrict) {}

    private final Problems problems;
    private boolean isStrict;
    private int rows;
    private int cells;
    private boolean isRowFilled;

    private WorkbookGuard(Problems problems) {
        this.problems = problems;
    }

    static Contents check(Input input, Problems problems) throws IOException {
        WorkbookGuard guard = new WorkbookGuard(problems);
        List<String> parts = new ArrayList<>();
        Archive.read(input, problems, archive -> {
            parts.addAll(archive.names());
            for (String part : parts) {
                if (part.matches("(?is).*\\.(xml|rels)") && !archive.isEmpty(part)) {
                    SafeXml.read(archive.open(part), problems, guard);
                } else {
                    archive.open(part).transferTo(OutputStream.nullOutputStream());
                }
            }
        });
        return new Contents(parts, guard.isStrict);
    }

    @Override
    public void start(String namespace, String name, Attributes attributes, int line) throws FileException {
        isStrict |= namespace.startsWith(StrictWorkbooks.NAMESPACE)
                || "c".equals(name) && "d".equals(attributes.getValue("t"));
        if ("v".equals(name) || "is".equals(name)) {
            rows += isRowFilled ? 0 : 1;
            RowList.checkSize(rows, ++cells, 0, problems);
            isRowFilled = true;
        }
        isRowFilled &= !"row".equals(name);
        String address = "c".equals(name) ? attributes.getValue("r") : null;
        if (address != null && !ADDRESS.matcher(address).matches()) {
            throw problems.fatal(0, "the workbook is damaged: it has a cell at " + Words.quote(address));
        }
    }

    @Override
    public void end(String name, String text) throws FileException {
        if ("v".equals(name) && text.length() > LONGEST_VALUE) {
            throw problems.fatal(0, "the workbook is damaged: a cell is longer than any spreadsheet allows");
        }
    }
}
