package org.longwatch.io.export.internal.report;

import java.util.List;
import java.util.function.Consumer;
import org.longwatch.io.export.internal.Markup;
import org.longwatch.text.Words;

/** The tables of the report. */
final class Tables {

    private static final int MOST_UNFOLDED = 120;
    private static final int SHOWN_WHEN_FOLDED = 30;

    private Tables() {}

    static void fact(Markup html, String name, String value) {
        html.open("tr").element("th", name, "scope", "row").element("td", value).closeLine();
    }

    /** Whether {@link #folding} hides some of this many rows. */
    static boolean folds(int rows) {
        return rows > MOST_UNFOLDED;
    }

    /** A table with every item. Most of a long one is folded away, so that it neither buries nor prints as a book. */
    static <T> void folding(Markup html, String style, String noun, List<T> items, Runnable head, Consumer<T> row) {
        int shown = folds(items.size()) ? SHOWN_WHEN_FOLDED : items.size();
        table(html, style, items.subList(0, shown), head, row);
        if (shown < items.size()) {
            html.open("details").element("summary", Words.count(items.size() - shown, "more " + noun));
            table(html, style, items.subList(shown, items.size()), head, row);
            html.closeLine();
        }
    }

    /** A key to colours, given as style class, meaning, style class, meaning. */
    static void key(Markup html, String... entries) {
        html.open("p", "class", "swatches");
        for (int i = 0; i < entries.length; i += 2) {
            html.open("span")
                    .element("i", "", "class", entries[i])
                    .text(entries[i + 1])
                    .close();
        }
        html.closeLine();
    }

    /** A share as a CSS length. */
    static String width(double share) {
        return Markup.number(100 * share) + "%";
    }

    static <T> void table(Markup html, String style, List<T> items, Runnable head, Consumer<T> row) {
        html.open("div", "class", "wide")
                .open("table", "class", style)
                .open("thead")
                .open("tr");
        head.run();
        html.close().close().open("tbody");
        for (T item : items) {
            html.open("tr");
            row.accept(item);
            html.closeLine();
        }
        html.close().close().closeLine();
    }
}
