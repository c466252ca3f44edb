package org.longwatch.ui.map.internal.paint;

import java.util.List;
import org.eclipse.swt.SWT;
import org.longwatch.model.Blocks;
import org.longwatch.model.Point;
import org.longwatch.model.Wall;
import org.longwatch.model.internal.colours.Colour;
import org.longwatch.ui.core.internal.scene.Viewport;

/** Paints walls. Their dashes say what they block, and those that let a signal through are thinner. */
final class WallPainter {

    private WallPainter() {}

    static void paint(Stage stage) {
        stage.pen.gc().setLineCap(SWT.CAP_SQUARE);
        for (Wall wall : stage.document.network().getWalls()) {
            if (stage.onPicture) {
                trace(stage, stage.pen.ink(Colour.BACKGROUND).thick(width(stage, wall) + 3), wall);
            }
        }
        for (Wall wall : stage.document.network().getWalls()) {
            trace(stage, style(stage, wall), wall);
        }
        stage.pen.gc().setLineCap(SWT.CAP_FLAT);
    }

    static Pen style(Stage stage, Wall wall) {
        Pen pen = stage.pen;
        int width = width(stage, wall);
        pen.ink(stage.onPicture ? stage.palette.get(Colour.WALL) : pen.faint(Colour.TEXT, 0.72))
                .thick(width);
        return switch (wall.getBlocks()) {
            case BOTH -> pen;
            case SENSING -> pen.dashed(3 * width, 3 * width);
            case RADIO -> pen.dashed(1, 2 * width);
        };
    }

    /** What the legend calls walls that are drawn like this one. */
    static String kind(Wall wall) {
        if (isLossy(wall)) {
            return wall.getBlocks() == Blocks.BOTH ? "Wall with a loss" : "Weakens radio";
        }
        return wall.getBlocks() == Blocks.BOTH
                ? "Wall"
                : "Blocks " + wall.getBlocks().getLiteral();
    }

    private static boolean isLossy(Wall wall) {
        return wall.isSetLoss() && wall.getBlocks() != Blocks.SENSING;
    }

    private static int width(Stage stage, Wall wall) {
        return (stage.onPicture ? 3 : 2)
                + (stage.document.network().getRadio() != null && !isLossy(wall) && wall.getBlocks() == Blocks.BOTH
                        ? 2
                        : 0);
    }

    static void trace(Stage stage, Pen pen, Wall wall) {
        List<Point> corners = wall.getPoints();
        Viewport view = stage.view;
        for (int i = 1; i < corners.size(); i++) {
            Point from = corners.get(i - 1);
            Point to = corners.get(i);
            pen.line(
                    view.pixelX(from.getX()), view.pixelY(from.getY()), view.pixelX(to.getX()), view.pixelY(to.getY()));
        }
    }
}
