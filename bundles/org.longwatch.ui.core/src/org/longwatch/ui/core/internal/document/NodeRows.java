package org.longwatch.ui.core.internal.document;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.longwatch.model.BaseStation;
import org.longwatch.model.Node;
import org.longwatch.text.Numbers;
import org.longwatch.ui.core.internal.edit.Property;
import org.longwatch.ui.core.internal.scene.Scene;

/** The rows of the table of nodes, in the order that the user chose. */
public final class NodeRows {

    private static final Pattern DIGITS = Pattern.compile("\\d+");
    private static final int NUMBER_WIDTH = 20;

    /** GTK takes seconds to add or remove 100,000 rows, even of a virtual table. */
    private static final int PAGE = 2000;

    private record Key(Node node, boolean missing, double number, String text) {}

    private Optional<Property> sortedBy = Optional.empty();
    private boolean descending;
    private int first;
    private List<Node> rows = List.of();

    public List<Node> rows() {
        return rows;
    }

    /** The rows that the table holds. */
    public List<Node> page() {
        return rows.subList(first, Math.min(rows.size(), first + PAGE));
    }

    public boolean hasPage(int step) {
        return first + step * PAGE >= 0 && first + step * PAGE < rows.size();
    }

    public void turn(int step) {
        first += hasPage(step) ? step * PAGE : 0;
    }

    /** Turns to the first of some nodes, unless one of them is on this page. Returns whether it turned. */
    public boolean turnTo(Set<EObject> nodes) {
        int before = first;
        if (page().stream().noneMatch(nodes::contains)) {
            IntStream.range(0, rows.size())
                    .filter(row -> nodes.contains(rows.get(row)))
                    .findFirst()
                    .ifPresent(row -> first = row - row % PAGE);
        }
        return first != before;
    }

    /** Which rows are shown, of so many nodes; empty if all are. */
    public String extent(int nodes) {
        if (rows.size() > PAGE) {
            return " (" + Numbers.count(first + 1) + "–" + Numbers.count(first + page().size()) + " of "
                    + Numbers.count(rows.size()) + ")";
        }
        return rows.size() == nodes ? "" : " (" + Numbers.count(rows.size()) + " of " + Numbers.count(nodes) + ")";
    }

    public boolean descending() {
        return descending;
    }

    /** Sorts by a property, or by kind; the same again turns the order round. */
    public void sortBy(Optional<Property> property) {
        descending = property.equals(sortedBy) && !descending;
        sortedBy = property;
        first = 0;
    }

    /** Nodes that lack the value come last, either way round. */
    public void load(Scene scene, WordFilter filter) {
        Comparator<Key> byValue = Comparator.comparingDouble(Key::number).thenComparing(Key::text);
        rows = IntStream.range(0, scene.size())
                .mapToObj(scene::node)
                .filter(node ->
                        filter.words().isEmpty() || filter.matches(kindOf(node) + "\n" + WordFilter.wordsOf(node)))
                .map(this::key)
                .sorted(Comparator.comparing(Key::missing).thenComparing(descending ? byValue.reversed() : byValue))
                .map(Key::node)
                .toList();
        first = first < rows.size() ? first : 0;
    }

    public static String kindOf(Node node) {
        return node instanceof BaseStation ? "Base station" : node.eClass().getName();
    }

    private Key key(Node node) {
        if (sortedBy.isEmpty()) {
            return new Key(node, false, node.eClass().getClassifierID(), "");
        }
        Optional<Object> value = sortedBy.filter(by -> by.appliesTo(node)).flatMap(by -> by.value(node));
        if (value.orElse("") instanceof Number number) {
            return new Key(node, false, number.doubleValue(), "");
        }
        // Padded, so that s2 comes before s10.
        String text = DIGITS.matcher(value.orElse("").toString().toLowerCase(Locale.ROOT))
                .replaceAll(digits ->
                        "0".repeat(Math.max(0, NUMBER_WIDTH - digits.group().length())) + digits.group());
        return new Key(node, value.isEmpty(), 0, text);
    }
}
