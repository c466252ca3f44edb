package org.longwatch.model.internal.changes;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.longwatch.model.Network;
import org.longwatch.model.Node;
import org.longwatch.model.internal.settings.Setting;
import org.longwatch.text.Numbers;

/**
 * What designs have bought for a network, as its nodes state it.
 *
 * @param lines one for each part, in the order in which the parts first come
 */
public record Purchases(List<Line> lines) {

    /** So many of one part, and what they and their places cost together. */
    public record Line(String part, int count, double cost) {}

    public static Purchases of(Network network) {
        Map<Object, List<Node>> byPart = new LinkedHashMap<>();
        Parts.radios(network)
                .forEach(node -> Setting.BOUGHT_PART
                        .value(node)
                        .ifPresent(part -> byPart.computeIfAbsent(part, any -> new ArrayList<>())
                                .add(node)));
        return new Purchases(byPart.entrySet().stream()
                .map(entry -> new Line(
                        (String) entry.getKey(),
                        entry.getValue().size(),
                        Numbers.sum(entry.getValue().stream().mapToDouble(Setting.BOUGHT_COST::number))))
                .toList());
    }

    public double cost() {
        return Numbers.sum(lines.stream().mapToDouble(Line::cost));
    }

    /** A heading, a row for each part, and the sum. */
    public List<List<String>> rows() {
        Line total = new Line("Total", lines.stream().mapToInt(Line::count).sum(), cost());
        return Stream.concat(
                        Stream.of(List.of(Setting.BOUGHT_PART.label(), "Count", Setting.BOUGHT_COST.label())),
                        Stream.concat(lines.stream(), Stream.of(total))
                                .map(line -> List.of(line.part, Numbers.count(line.count), Numbers.money(line.cost))))
                .toList();
    }
}
