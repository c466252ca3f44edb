package org.longwatch.cli.internal;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.longwatch.io.FileException;
import org.longwatch.io.Importer;
import org.longwatch.io.Source;
import picocli.CommandLine.Option;

/** The options that say how to read a table, whatever it holds. */
public class TableOptions {
    private static final Pattern SCOPED =
            Pattern.compile("(?s)(?:(sensors|targets|bases|coverage|links|places|parts):)?(.*)");

    @Option(
            names = "--column",
            paramLabel = "FIELD=COLUMN",
            description = "Map a column by its heading or number, as in id=Mote or 'energy (mAh)=3'. With several"
                    + " files, start "
                    + "with targets: or the like to mean one only, here and in the next two options.")
    List<String> columns = new ArrayList<>();

    @Option(names = "--ignore-column", paramLabel = "COLUMN", description = "Leave a column out.")
    List<String> ignored = new ArrayList<>();

    @Option(names = "--sheet", paramLabel = "NAME", description = "The sheet of a workbook.")
    List<String> sheets = new ArrayList<>();

    @Option(names = "--decimal", paramLabel = "MARK", description = "point or comma, for numbers such as 1,234.")
    String decimal;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "That of text that is not Unicode, such as cp1251.")
    String encoding;

    public boolean isGiven() {
        return !columns.isEmpty() || !ignored.isEmpty() || !sheets.isEmpty() || decimal != null || encoding != null;
    }

    /** Applies the options to files, each of which is known by the name of its own option. */
    public List<Source> applyTo(Map<String, Source> files, Importer importer) throws FileException {
        Map<String, Source> sources = new LinkedHashMap<>(files);
        if (decimal != null) {
            sources.replaceAll((list, source) -> source.withDecimalMark(decimalMark()));
        }
        if (encoding != null) {
            sources.replaceAll((list, source) -> source.withEncoding(charset()));
        }
        for (String sheet : sheets) {
            scope(sheet, sources).stream()
                    .filter(list -> sources.get(list).content() != Source.Content.WALLS)
                    .forEach(list -> sources.put(list, sources.get(list).withSheet(unscoped(sheet))));
        }
        for (String column : columns) {
            String[] sides = unscoped(column).split("=", 2);
            if (sides.length < 2 || sides[0].isBlank()) {
                throw CommandFailure.badInput("--column takes FIELD=COLUMN, such as x=East, and not '" + column + "'");
            }
            map(importer, sources, scope(column, sources), sides[1], sides[0]);
        }
        for (String column : ignored) {
            map(importer, sources, scope(column, sources), unscoped(column), "");
        }
        return List.copyOf(sources.values());
    }

    /** A heading applies to the files that have it, and a number to the first file that can hold the field. */
    private static void map(
            Importer importer, Map<String, Source> sources, List<String> lists, String column, String field)
            throws FileException {
        List<String> having = new ArrayList<>();
        List<String> able = new ArrayList<>();
        for (String list : lists.size() > 1 ? lists : List.<String>of()) {
            Importer.Preview preview = importer.preview(sources.get(list).withColumn(column, field));
            if (preview.columns().stream().anyMatch(found -> found.heading().equalsIgnoreCase(column.strip()))) {
                having.add(list);
            }
            if (preview.fields().contains(field.strip().split("[ (]", 2)[0])) {
                able.add(list);
            }
        }
        for (String list : having.isEmpty() ? (able.isEmpty() ? lists : able).subList(0, 1) : having) {
            sources.put(list, sources.get(list).withColumn(column, field));
        }
    }

    private static List<String> scope(String option, Map<String, Source> sources) {
        Matcher parts = SCOPED.matcher(option);
        String list = parts.matches() ? parts.group(1) : null;
        if (list != null && !sources.containsKey(list)) {
            throw CommandFailure.badInput("'" + option + "' is about --" + list + ", which is not given");
        }
        return list == null ? List.copyOf(sources.keySet()) : List.of(list);
    }

    private static String unscoped(String option) {
        return SCOPED.matcher(option).replaceFirst("$2");
    }

    private char decimalMark() {
        return switch (decimal) {
            case ".", "point", "dot" -> '.';
            case ",", "comma" -> ',';
            default -> throw CommandFailure.badInput("--decimal takes point or comma, and not '" + decimal + "'");
        };
    }

    private Charset charset() {
        try {
            return Charset.forName(encoding);
        } catch (IllegalArgumentException e) {
            throw CommandFailure.badInput("'" + encoding + "' is not an encoding, such as windows-1252 or Shift_JIS");
        }
    }
}
