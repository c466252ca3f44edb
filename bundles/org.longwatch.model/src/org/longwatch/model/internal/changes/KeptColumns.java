package org.longwatch.model.internal.changes;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.longwatch.model.internal.settings.Setting;

/** The imported columns that a node keeps for people, such as a DevEUI. Each is a line of its {@code columns}. */
public final class KeptColumns {

    private static final String SEPARATOR = ": ";

    private KeptColumns() {}

    /** By their headings, in order. */
    public static Map<String, String> of(EObject node) {
        Map<String, String> columns = new LinkedHashMap<>();
        Objects.toString(node.eGet(Setting.COLUMNS.attributeOf(node)), "")
                .lines()
                .filter(line -> !line.isBlank())
                .map(line -> line.split(SEPARATOR, 2))
                .forEach(sides ->
                        columns.put(sides.length > 1 ? sides[0] : Setting.COLUMNS.label(), sides[sides.length - 1]));
        return columns;
    }

    /** Adds to those that it has, or replaces them. An empty value takes one away. */
    public static void put(EObject node, Map<String, String> more) {
        Map<String, String> columns = of(node);
        more.forEach((heading, value) -> columns.put(oneLine(heading.replace(':', ' ')), oneLine(value)));
        columns.values().removeIf(String::isEmpty);
        Setting.COLUMNS.set(
                node,
                columns.isEmpty()
                        ? null
                        : columns.entrySet().stream()
                                .map(column -> column.getKey() + SEPARATOR + column.getValue())
                                .collect(Collectors.joining("\n")));
    }

    private static String oneLine(String text) {
        return text.replaceAll("[\\s\\p{Cntrl}]+", " ").strip();
    }
}
