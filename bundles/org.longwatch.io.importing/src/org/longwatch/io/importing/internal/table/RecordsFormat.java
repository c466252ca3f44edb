package org.longwatch.io.importing.internal.table;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.longwatch.io.Source;
import org.longwatch.io.format.Input;
import org.longwatch.io.format.Problems;
import org.longwatch.io.format.Row;
import org.longwatch.io.format.RowList;
import org.longwatch.io.format.Table;
import org.longwatch.io.format.TableFormat;
import org.longwatch.io.internal.json.Json;
import org.longwatch.io.internal.json.JsonFormat;
import org.longwatch.io.internal.json.JsonTree;
import org.osgi.service.component.annotations.Component;

/**
 * A JSON array of records, alone or as a member of an object, as network servers export them. Nested fields are columns
 * too.
 */
@Component(service = TableFormat.class)
public final class RecordsFormat implements TableFormat {

    private static final List<String> AXES = List.of("longitude", "latitude", "altitude");

    @Override
    public boolean recognises(Input input) {
        // So that a comment or a fence at the start is reported as bad JSON.
        String head = input.head().replaceFirst("^(//|/\\*|```).*\\R\\s*", "");
        return head.matches("(?s)\\[\\s*[{\\]].*") && !"geojson".equals(input.extension())
                || head.matches("(?s)\\{\\s*\".*")
                        && !JsonFormat.isGeoJson(input)
                        && !head.contains("\"longwatch-")
                        && !Dialects.hasPreamble(head);
    }

    @Override
    public List<Table> read(Input input, Source source, Problems problems) throws IOException {
        RowList rows = new RowList(problems);
        List<Table> tables = Json.read(input, problems, parser -> {
            if (parser.currentToken() == JsonToken.START_ARRAY) {
                return List.of(table("", parser, rows, problems));
            }
            return lists(input, parser, rows, problems);
        });
        List<Table> filled =
                tables.stream().filter(table -> !table.rows().isEmpty()).toList();
        if (filled.isEmpty()) {
            throw problems.fatal(0, "this JSON has no list of records, such as [{\"id\": ...}, ...]");
        }
        return filled;
    }

    /** Those of an object, and of the objects in it, as in {"data": {"devices": [...]}}. */
    private static List<Table> lists(Input input, JsonParser parser, RowList rows, Problems problems)
            throws IOException {
        List<Table> lists = new ArrayList<>();
        for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
            if (parser.nextToken() == JsonToken.START_ARRAY) {
                lists.add(table(name, parser, rows, problems));
            } else if (parser.currentToken() == JsonToken.START_OBJECT) {
                lists.addAll(lists(input, parser, rows, problems));
            } else if ("format".equals(name) && parser.getText().startsWith("longwatch-")) {
                throw ForeignFormats.unknown(input.name());
            }
        }
        return lists;
    }

    private static Table table(String name, JsonParser parser, RowList rows, Problems problems) throws IOException {
        Map<String, Integer> columns = new LinkedHashMap<>();
        List<Row> records = new ArrayList<>();
        long cellCount = 0;
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            int line = Json.line(parser);
            if (JsonTree.read(parser, problems) instanceof Map<?, ?> record) {
                List<String> cells = new ArrayList<>();
                BitSet typed = new BitSet();
                flatten("", record, (heading, value) -> {
                    int column = columns.computeIfAbsent(heading, any -> columns.size());
                    cells.addAll(Collections.nCopies(Math.max(0, column + 1 - cells.size()), ""));
                    cells.set(column, Row.trim(value.toString()));
                    typed.set(column, value instanceof JsonTree.Literal);
                });
                records.add(new Row(line, cells, false, typed::get));
                cellCount += columns.size();
                RowList.checkSize(records.size(), cellCount, line, problems);
            } else if (name.isEmpty()) {
                problems.add("record", line, "a record must be an object, {...}");
            }
        }
        rows.add(new Row(0, List.copyOf(columns.keySet()), false, Row.ALL_TEXT));
        for (Row record : records) {
            rows.add(record);
        }
        return Table.of(name, Table.Style.CELLS, rows.take(), List.of());
    }

    /** A list of one, such as a gateway's antennas, stands for its item, and a GeoJSON point for its degrees. */
    private static void flatten(String path, Object value, BiConsumer<String, Object> cell) {
        if (value instanceof Map<?, ?> point
                && "Point".equals(point.get("type"))
                && point.get("coordinates") instanceof List<?> position
                && !path.isEmpty()) {
            for (int axis = 0; axis < Math.min(AXES.size(), position.size()); axis++) {
                flatten(path + "." + AXES.get(axis), position.get(axis), cell);
            }
        } else if (value instanceof Map<?, ?> members) {
            members.forEach((key, member) -> flatten(path.isEmpty() ? key.toString() : path + "." + key, member, cell));
        } else if (value instanceof List<?> items && items.size() == 1) {
            flatten(path, items.get(0), cell);
        } else if (value != null) {
            cell.accept(path, value);
        }
    }
}
