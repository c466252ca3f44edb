package org.longwatch.io.export.internal.report;

import java.util.List;
import org.longwatch.io.export.internal.Markup;
import org.longwatch.model.internal.changes.Purchases;

/** What to buy, for a network that was designed. */
record BillChapter(Purchases bought) implements Chapter {

    @Override
    public String anchor() {
        return "bill";
    }

    @Override
    public String title() {
        return "Bill";
    }

    @Override
    public boolean hasContent() {
        return !bought.lines().isEmpty();
    }

    @Override
    public void write(Markup html) {
        List<List<String>> rows = bought.rows();
        html.element(
                "p",
                "The costs are those of the price list, with any cost of a place. "
                        + "The installer's table says where each part goes.");
        Tables.table(
                html,
                "bill",
                rows.subList(1, rows.size()),
                () -> rows.get(0).forEach(title -> html.element("th", title)),
                row -> row.forEach(cell -> html.element("td", cell)));
    }
}
