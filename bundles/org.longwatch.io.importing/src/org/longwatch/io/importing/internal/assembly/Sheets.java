package org.longwatch.io.importing.internal.assembly;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.longwatch.io.FileException;
import org.longwatch.io.Source;
import org.longwatch.io.format.Table;
import org.longwatch.io.importing.internal.columns.Layout;
import org.longwatch.io.importing.internal.columns.NodeKind;
import org.longwatch.io.importing.internal.columns.Schema;
import org.longwatch.model.Finding;
import org.longwatch.model.Remedy;
import org.longwatch.text.Words;

/** Finds the sheet of a workbook that is meant. */
final class Sheets {

    private Sheets() {}

    /** The one that was chosen; else the one named after the content; else the only one that could be it. */
    static Layout choose(Source source, List<Table> tables, Schema schema) throws FileException {
        if (tables.get(0).sheet().isEmpty()) {
            return new Layout(source, tables.get(0), schema);
        }
        String names = tables.stream().map(table -> Words.quote(table.sheet())).collect(Collectors.joining(", "));
        if (source.sheet().isPresent()) {
            String wanted = source.sheet().get();
            Table chosen = tables.stream()
                    .filter(table -> table.sheet().equalsIgnoreCase(wanted))
                    .findFirst()
                    .orElseThrow(() -> new FileException(
                            source.file().toString(),
                            "there is no sheet " + Words.quote(wanted) + "; the sheets are " + names));
            return new Layout(source, chosen, schema);
        }
        List<Table> named = tables.stream()
                .filter(table -> isNamedAfter(source.content(), table))
                .toList();
        List<Layout> filled = (named.isEmpty() ? tables : named)
                .stream()
                        .filter(table -> !table.rows().isEmpty())
                        .map(table -> new Layout(source, table, schema))
                        .toList();
        List<Layout> likely = filled.stream()
                .filter(layout -> schema == Schema.NODES && source.content() != Source.Content.WALLS
                        ? layout.hasPositions()
                                && (!layout.data().isEmpty()
                                        || layout.table().walls().isEmpty())
                        : layout.doubts().isEmpty())
                .toList();
        List<Layout> candidates = likely.isEmpty() ? filled : likely;
        if (candidates.isEmpty()) {
            return new Layout(source, tables.get(0), schema);
        }
        if (candidates.size() > 1) {
            candidates
                    .get(0)
                    .doubt(Finding.refusal(
                            "more than one sheet could be meant; choose among " + names, Remedy.Action.CHOOSE_SHEET));
        }
        return candidates.get(0);
    }

    private static boolean isNamedAfter(Source.Content content, Table table) {
        return content.name().equals(table.sheet().strip().toUpperCase(Locale.ROOT))
                || table.sheet().length() > 2
                        && NodeKind.named(table.sheet())
                                .filter(kind -> kind.content() == content)
                                .isPresent();
    }
}
