package org.longwatch.io.export.internal.report;

import java.util.List;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.longwatch.io.export.internal.Markup;
import org.longwatch.io.export.internal.field.InstallerTable;
import org.longwatch.io.export.internal.field.InstallerTable.Column;
import org.longwatch.model.Node;
import org.longwatch.model.Route;
import org.longwatch.model.internal.presets.PresetSource;
import org.longwatch.model.internal.words.StackWords;
import org.longwatch.text.Words;

/** The installer's table. It prints whole, on pages that lie on their side. */
record InstallationChapter(ReportData report, PresetSource presets) implements Chapter {

    private static final int SHORT = 20;
    private static final int MOST_IMPORTED = 4;
    private static final int MOST_UNFOLDED = 1000;

    @Override
    public String anchor() {
        return "installation";
    }

    @Override
    public String title() {
        return "Installation";
    }

    @Override
    public void write(Markup html) {
        InstallerTable table = new InstallerTable(report.export());
        List<Column> imported = table.imported();
        List<Column> columns = Stream.concat(
                        table.columns(presets).stream(), imported.stream().limit(MOST_IMPORTED))
                .toList();
        StringJoiner words = new StringJoiner(" ");
        if (report.network().getOrigin() != null) {
            words.add("Places are in WGS 84.");
        } else if (table.nodes().stream().anyMatch(Node::isSetX)) {
            words.add("Places are in metres east and north of the origin of the map.");
        }
        words.add(
                StackWords.isStar(report.network(), report.replay())
                        ? StackWords.STAR + "."
                        : "The next hop is a sensor's first.");
        if (report.network().getRadio() != null) {
            words.add("The signal is what should arrive there.");
        }
        if (report.plan().getRoutes().stream().map(Route::getSensor).distinct().count()
                < report.members().size()) {
            words.add("A sensor with no next hop stands by.");
        }
        words.add("A battery is due when it is spent, at its mean drain in this plan, "
                + "or else at the end of its shelf life.");
        if (imported.size() > MOST_IMPORTED) {
            words.add("The table in CSV has " + Words.count(imported.size() - MOST_IMPORTED, "more imported column")
                    + ".");
        }
        html.element("p", words.toString());
        Runnable head = () -> columns.forEach(column -> html.element("th", column.title(), "class", style(column)));
        Consumer<Node> row = node -> columns.forEach(column -> html.element(
                column == columns.get(0) ? "th" : "td",
                column.cell().apply(node),
                "class",
                column.isText() && column.cell().apply(node).length() <= SHORT ? "short" : style(column)));
        if (table.nodes().size() > MOST_UNFOLDED) {
            Tables.folding(html, "installation", "node", table.nodes(), head, row);
        } else {
            Tables.table(html, "installation", table.nodes(), head, row);
        }
    }

    private static String style(Column column) {
        return column.isText() ? "" : "number";
    }
}
