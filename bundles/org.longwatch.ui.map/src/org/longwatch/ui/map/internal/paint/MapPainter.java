package org.longwatch.ui.map.internal.paint;

import java.util.Optional;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Control;
import org.longwatch.model.internal.colours.Colour;
import org.longwatch.ui.core.internal.document.Document;
import org.longwatch.ui.core.internal.gesture.MapController;
import org.longwatch.ui.core.internal.scene.Sight;
import org.longwatch.ui.core.internal.scene.Viewport;
import org.longwatch.ui.map.Palette;

/** Paints the map, layer on layer. Each layer culls, and leaves out detail that would be too small or too slow. */
public final class MapPainter {

    private final MapController controller;
    private final Fonts fonts;
    private final FloorPlanPainter floorPlan;
    private final TilePainter tiles;
    private final SignalPainter signal;
    private final UnseenPainter unseen;
    private final ProposalPainter proposal = new ProposalPainter();
    private Optional<Sight> sight = Optional.empty();

    public MapPainter(MapController controller, Control canvas) {
        this.controller = controller;
        fonts = Fonts.of(canvas);
        floorPlan = new FloorPlanPainter();
        tiles = new TilePainter(canvas);
        signal = new SignalPainter(canvas);
        unseen = new UnseenPainter(canvas);
        canvas.addDisposeListener(event -> floorPlan.dispose());
    }

    public void paint(GC gc, Palette palette) {
        Viewport view = controller.view();
        Pen pen = new Pen(gc, palette, view.width(), view.height());
        Document document = controller.document();
        sight = sight.filter(old -> old.scene() == document.scene())
                .or(() -> Optional.of(new Sight(document.network(), document.scene())));
        Stage stage = new Stage(pen, document, view, sight.get());
        gc.setFont(fonts.small());
        pen.ink(Colour.BACKGROUND).box(0, 0, view.width(), view.height());
        tiles.paint(stage);
        floorPlan.paint(stage);
        signal.paint(stage);
        unseen.paint(stage);
        GridPainter.lines(stage);
        ReachPainter.paint(stage);
        LinkPainter.tooWeak(stage);
        WallPainter.paint(stage);
        SitePainter.paint(stage);
        stage.moment.ifPresent(moment -> DutyPainter.paint(stage, moment));
        SelectionPainter.beneath(stage);
        NodePainter.paint(stage);
        proposal.paint(stage);
        LinkPainter.qualities(stage);
        LabelPainter.paint(stage);
        SelectionPainter.above(stage, controller.corner());
        controller.sketch().ifPresent(sketch -> SelectionPainter.sketch(stage, sketch));
        GridPainter.figures(stage);
        LegendPainter.paint(stage);
        if (!controller.banner().isEmpty()) {
            gc.setFont(fonts.bold());
            banner(pen, controller.banner());
        } else if (stage.scene.size() == 0
                && !controller.busy()
                && !stage.onPicture
                && document.network().getWalls().isEmpty()) {
            gc.setFont(fonts.normal());
            String hint = "Choose Base Station, Sensor or Target above, and click here to place it.";
            pen.ink(Colour.MUTED).text(hint, (view.width() - pen.widthOf(hint)) / 2.0, view.height() / 2.0);
        }
    }

    private static void banner(Pen pen, String words) {
        String text = pen.fitted(words, pen.width() - 40);
        int wide = pen.widthOf(text) + 28;
        int high = pen.lineHeight() + 12;
        int left = (pen.width() - wide) / 2;
        pen.ink(Colour.SENSOR).gc().fillRoundRectangle(left, 4, wide, high, high, high);
        pen.ink(Colour.BACKGROUND).text(text, left + 14, 4 + high / 2.0);
    }
}
