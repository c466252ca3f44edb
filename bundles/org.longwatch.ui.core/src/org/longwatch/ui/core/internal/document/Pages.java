package org.longwatch.ui.core.internal.document;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.longwatch.text.Numbers;

/** The rows of a table, a page at a time. */
public class Pages<T> {

    /** GTK takes seconds to add or remove 100,000 rows, even of a virtual table. */
    private static final int PAGE = 2000;

    private int first;
    private List<T> rows = List.of();

    /** It stays on its page, if there still is one. */
    public void setRows(List<T> all) {
        rows = all;
        first = first < rows.size() ? first : 0;
    }

    void rewind() {
        first = 0;
    }

    public List<T> rows() {
        return rows;
    }

    /** The rows that the table holds. */
    public List<T> page() {
        return rows.subList(first, Math.min(rows.size(), first + PAGE));
    }

    public boolean hasPage(int step) {
        return first + step * PAGE >= 0 && first + step * PAGE < rows.size();
    }

    public void turn(int step) {
        first += hasPage(step) ? step * PAGE : 0;
    }

    /** Turns to the first of some rows, unless one of them is on this page. Returns whether it turned. */
    public boolean turnTo(Set<EObject> wanted) {
        int before = first;
        if (page().stream().noneMatch(wanted::contains)) {
            IntStream.range(0, rows.size())
                    .filter(row -> wanted.contains(rows.get(row)))
                    .findFirst()
                    .ifPresent(row -> first = row - row % PAGE);
        }
        return first != before;
    }

    /** Which rows are shown, of so many; empty if all are. */
    public String extent(int all) {
        if (rows.size() > PAGE) {
            return " (" + Numbers.count(first + 1) + "–" + Numbers.count(first + page().size()) + " of "
                    + Numbers.count(rows.size()) + ")";
        }
        return rows.size() == all ? "" : " (" + Numbers.count(rows.size()) + " of " + Numbers.count(all) + ")";
    }
}
