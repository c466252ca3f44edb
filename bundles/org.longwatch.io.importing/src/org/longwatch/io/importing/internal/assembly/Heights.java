package org.longwatch.io.importing.internal.assembly;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.longwatch.io.format.Table;
import org.longwatch.io.importing.internal.columns.Heading;
import org.longwatch.io.importing.internal.columns.Layout;
import org.longwatch.model.Effective;
import org.longwatch.model.Finding;
import org.longwatch.model.Network;
import org.longwatch.model.Node;
import org.longwatch.model.internal.changes.Parts;
import org.longwatch.model.internal.settings.Setting;
import org.longwatch.text.Numbers;
import org.longwatch.text.Words;

/** Puts nodes whose heights are altitudes, as from GPS, on the same ground as those that have none. */
final class Heights {
    /** Altitudes that stay within this of sea level can pass for heights above the ground. */
    private static final double LOW = 10;
    /** A site whose lowest node is above this is in altitudes, whatever the heading says. */
    private static final double HIGH = 100;

    private final Set<Node> altitudes = new HashSet<>();
    private boolean isGeographic;

    /** Takes the nodes of one table. */
    void add(Layout layout, Collection<Node> nodes) {
        layout.column(Setting.Z).ifPresent(column -> {
            // A receiver that has no fix writes 0.
            List<Node> raised = nodes.stream().filter(node -> node.getZ() != 0).toList();
            boolean hasLatitudes = layout.column(Setting.LAT).isPresent();
            boolean isNamed = Heading.plain(column.heading()).matches("(alt|ele).*")
                    || hasLatitudes && layout.table().style() == Table.Style.RECORDS && column.index() == 2;
            boolean isHigh = !raised.isEmpty() && raised.stream().allMatch(node -> node.getZ() > HIGH);
            if (isHigh && (hasLatitudes || isNamed)) {
                nodes.stream().filter(node -> node.getZ() == 0).forEach(Node::unsetZ);
            }
            if (isHigh && nodes.stream().noneMatch(node -> node.isSetZ() && node.getZ() == 0)
                    || isNamed && raised.stream().anyMatch(node -> Math.abs(node.getZ()) > LOW)) {
                nodes.stream().filter(Node::isSetZ).forEach(altitudes::add);
                isGeographic |= hasLatitudes;
            }
        });
    }

    /** For a network that has all its nodes. */
    void settle(Network network, Optional<Network> like, List<Finding> notes) {
        if (altitudes.isEmpty()) {
            return;
        }
        double lowest = altitudes.stream().mapToDouble(Node::getZ).min().orElseThrow();
        Predicate<Node> isAltitude = node -> altitudes.contains(node)
                || Math.abs(lowest) > LOW && Math.abs(node.getZ() - lowest) < Math.abs(node.getZ());
        List<Node> measured = nodes(network).filter(isAltitude).toList();
        if (isGeographic && like.stream().flatMap(Heights::nodes).noneMatch(isAltitude)) {
            measured.forEach(node -> node.setZ(Math.rint((node.getZ() - lowest) * 1e6) / 1e6));
            notes.add(Finding.of("The heights are altitudes, so z is now metres above the lowest, which is at "
                    + Numbers.exact(lowest) + " m"));
        }
        Node[] byX = measured.stream()
                .filter(Node::isSetX)
                .sorted(Comparator.comparingDouble(Node::getX))
                .toArray(Node[]::new);
        List<Node> without = nodes(network)
                .filter(node -> byX.length > 0 && node.isSetX() && !node.isSetZ())
                .toList();
        without.forEach(node -> node.setZ(nearest(node, byX).getZ() + Effective.z(node)));
        if (!without.isEmpty()) {
            notes.add(Finding.of("With no height, and so as high as the nearest node that has one: "
                    + Words.list(without.stream().map(Node::getId).toList())));
        }
    }

    private static Stream<Node> nodes(Network network) {
        return Stream.<List<? extends Node>>of(
                        network.getBaseStations(), network.getSensors(), network.getTargets(), Parts.places(network))
                .flatMap(List::stream);
    }

    private static Node nearest(Node node, Node[] byX) {
        int found = Arrays.binarySearch(byX, node, Comparator.comparingDouble(Node::getX));
        int start = found < 0 ? -found - 1 : found;
        Node best = byX[0];
        double least = Double.POSITIVE_INFINITY;
        for (int step : new int[] {1, -1}) {
            for (int at = step > 0 ? start : start - 1;
                    at >= 0 && at < byX.length && Math.abs(byX[at].getX() - node.getX()) < least;
                    at += step) {
                double distance = Math.hypot(byX[at].getX() - node.getX(), byX[at].getY() - node.getY());
                if (distance < least) {
                    least = distance;
                    best = byX[at];
                }
            }
        }
        return best;
    }
}
