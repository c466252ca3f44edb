package org.longwatch.ui.core.internal.document;

import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.longwatch.model.BaseStation;
import org.longwatch.model.Node;
import org.longwatch.ui.core.internal.edit.Property;
import org.longwatch.ui.core.internal.scene.Scene;

/** The rows of the table of nodes, in the order that the user chose. */
public final class NodeRows extends Pages<Node> {

    private static final Pattern DIGITS = Pattern.compile("\\d+");
    private static final int NUMBER_WIDTH = 20;

    private record Key(Node node, boolean missing, double number, String text) {}

    private Optional<Property> sortedBy = Optional.empty();
    private boolean descending;

    public boolean descending() {
        return descending;
    }

    /** Sorts by a property, or by kind; the same again turns the order round. */
    public void sortBy(Optional<Property> property) {
        descending = property.equals(sortedBy) && !descending;
        sortedBy = property;
        rewind();
    }

    /** Nodes that lack the value come last, either way round. */
    public void load(Scene scene, WordFilter filter) {
        Comparator<Key> byValue = Comparator.comparingDouble(Key::number).thenComparing(Key::text);
        setRows(IntStream.range(0, scene.size())
                .mapToObj(scene::node)
                .filter(node ->
                        filter.words().isEmpty() || filter.matches(kindOf(node) + "\n" + WordFilter.wordsOf(node)))
                .map(this::key)
                .sorted(Comparator.comparing(Key::missing).thenComparing(descending ? byValue.reversed() : byValue))
                .map(Key::node)
                .toList());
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
