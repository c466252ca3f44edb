package org.longwatch.ui.core.internal.document;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.eclipse.emf.ecore.EObject;
import org.longwatch.model.Node;
import org.longwatch.model.internal.changes.Edit;
import org.longwatch.model.internal.geometry.Rounding;
import org.longwatch.ui.core.internal.edit.MapEdits;
import org.longwatch.ui.core.internal.scene.Scene;

/** The ways to line up nodes. */
public enum Alignment {
    LEFT("&Left", true),
    CENTRE("&Centres, in a Column", true),
    RIGHT("&Right", true),
    TOP("&Top", false),
    MIDDLE("&Middles, in a Row", false),
    BOTTOM("&Bottom", false),
    ACROSS("Space Evenly &Across", true),
    DOWN("Space Evenly &Down", false);

    private final String label;
    private final boolean alongX;

    Alignment(String label, boolean alongX) {
        this.label = label;
        this.alongX = alongX;
    }

    public String label() {
        return label;
    }

    /** Moves the selected nodes, as one step. */
    public Edit of(Document document) {
        Scene scene = document.scene();
        ToDoubleFunction<EObject> place = node -> alongX
                ? scene.spotOf((Node) node).x()
                : scene.spotOf((Node) node).y();
        List<EObject> nodes = document.selection().stream()
                .filter(Node.class::isInstance)
                .sorted(Comparator.comparingDouble(place))
                .toList();
        DoubleSummaryStatistics span = nodes.stream().mapToDouble(place).summaryStatistics();
        return new Edit("Align", network -> {
            for (int rank = 0; rank < nodes.size(); rank++) {
                double wanted = span.getMin() + share(rank, nodes.size()) * (span.getMax() - span.getMin());
                double by = Rounding.sum(wanted, -place.applyAsDouble(nodes.get(rank)));
                MapEdits.move(List.of(nodes.get(rank)), scene, alongX ? by : 0, alongX ? 0 : by)
                        .applyTo(network);
            }
        });
    }

    /** How far a node goes, from the lowest of them to the highest. */
    private double share(int rank, int count) {
        return switch (this) {
            case LEFT, BOTTOM -> 0;
            case CENTRE, MIDDLE -> 0.5;
            case RIGHT, TOP -> 1;
            case ACROSS, DOWN -> (double) rank / Math.max(1, count - 1);
        };
    }
}
