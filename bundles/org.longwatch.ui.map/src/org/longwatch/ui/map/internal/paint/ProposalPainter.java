package org.longwatch.ui.map.internal.paint;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.graphics.Color;
import org.longwatch.design.Proposal;
import org.longwatch.design.Proposal.Item;
import org.longwatch.model.Effective;
import org.longwatch.model.internal.colours.Colour;
import org.longwatch.ui.core.internal.document.DocumentDesigner;
import org.longwatch.ui.core.internal.scene.Facing;
import org.longwatch.ui.core.internal.scene.Scene;
import org.longwatch.ui.core.internal.scene.Sight;

/** Paints what a design proposes, beside what is there: its nodes, their sectors and their first routes. */
final class ProposalPainter {

    private static final int MOST_IN_FULL = 600;

    private record Drawn(Proposal proposal, Sight sight) {}

    private Optional<Drawn> drawn = Optional.empty();

    void paint(Stage stage) {
        DocumentDesigner designing = stage.document.designing();
        List<Item> items = designing.pending();
        if (items.isEmpty()) {
            drawn = Optional.empty();
            return;
        }
        Proposal proposal = designing.proposal().orElseThrow();
        drawn = drawn.filter(old -> old.proposal == proposal)
                .or(() ->
                        Optional.of(new Drawn(proposal, new Sight(proposal.network(), new Scene(proposal.network())))));
        Scene scene = drawn.get().sight.scene();
        Pen pen = stage.pen;
        Color colour = pen.faint(Colour.GOOD, designing.isFresh() ? 1 : 0.45);
        if (items.size() <= MOST_IN_FULL && designing.isFresh()) {
            pen.ink(Colour.GOOD, 70);
            proposal.plan().getRoutes().stream()
                    .filter(route -> route.getStart() == 0)
                    .forEach(route -> stage.line(
                            scene.spot(scene.radioNumber(route.getSensor())),
                            scene.spot(scene.radioNumber(route.getNext()))));
        }
        Optional<Item> chosen = designing.chosen();
        for (Item item : items) {
            int node = scene.radioNumber(item.place());
            double x = stage.view.pixelX(scene.x(node));
            double y = stage.view.pixelY(scene.y(node));
            boolean isChosen = chosen.equals(Optional.of(item));
            if (node < scene.sensors()
                    && stage.sensesByRange()
                    && Effective.k(scene.sensor(node)) > 0
                    && (isChosen || item.heading().isPresent() && items.size() <= MOST_IN_FULL)) {
                pen.ink(colour, isChosen ? 60 : 24);
                stage.sensing(drawn.get().sight, node, Facing.of(scene.sensor(node)), true);
            }
            if (pen.sees(x, y, x, y)) {
                stage.patches.take(x - 7, y - 7, 14, 14);
                Glyphs.proposed(
                        pen, x, y, isChosen ? stage.palette.get(Colour.SELECTION) : colour, node >= scene.sensors());
            }
        }
        chosen.ifPresent(item -> stage.notes.add(item.place() + ": " + item.part() + ", " + item.role()));
        stage.samples.put("Proposed", (x, y) -> Glyphs.proposed(pen, x, y, colour, false));
    }
}
