package org.longwatch.ui.core.internal.scene;

import java.util.Optional;
import org.longwatch.model.internal.geometry.Area;
import org.longwatch.model.internal.geometry.Spot;
import org.longwatch.text.Numbers;

/** The part of the map that is on screen. Pixels run right and down, and metres east and north. */
public final class Viewport {

    private static final double LEAST_SCALE = 1e-5;
    private static final double MOST_SCALE = 2000;
    private static final int MARGIN = 36;
    private static final int LEGEND_ROOM = 26;
    private static final int GRID_PIXELS = 56;
    private static final double SMALLEST_FIT = 1e-3;
    private static final double USUAL_SIDE = 60;

    private int width = 1;
    private int height = 1;
    private Spot centre = new Spot(0, 0);
    private double scale = 1;
    private Optional<Area> fitted = Optional.empty();

    /** Keeps a fitted area fitted, until the user zooms or pans. */
    public void resize(int newWidth, int newHeight) {
        width = Math.max(1, newWidth);
        height = Math.max(1, newHeight);
        fitted.ifPresent(this::fit);
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    /** Pixels for a metre. */
    public double scale() {
        return scale;
    }

    public double pixelX(double x) {
        return width / 2.0 + (x - centre.x()) * scale;
    }

    public double pixelY(double y) {
        return height / 2.0 - (y - centre.y()) * scale;
    }

    public Spot spotAt(double pixelX, double pixelY) {
        return new Spot(centre.x() + (pixelX - width / 2.0) / scale, centre.y() - (pixelY - height / 2.0) / scale);
    }

    public Area visible() {
        return Area.between(spotAt(0, 0), spotAt(width, height));
    }

    /** Zooms so that the place under a pixel stays there. */
    public void zoom(double factor, double pixelX, double pixelY) {
        Spot fixed = spotAt(pixelX, pixelY);
        scale = allowed(scale * factor);
        pan(pixelX - pixelX(fixed.x()), pixelY - pixelY(fixed.y()));
    }

    /** Moves the map by some pixels. */
    public void pan(double right, double down) {
        centre = new Spot(centre.x() - right / scale, centre.y() + down / scale);
        fitted = Optional.empty();
    }

    public void fit(Area area) {
        Area shown = Math.max(area.width(), area.height()) < SMALLEST_FIT ? area.grown(USUAL_SIDE / 2) : area;
        scale = allowed(Math.min(
                Math.max(MARGIN, width - 3 * MARGIN) / shown.width(),
                Math.max(MARGIN, height - 2 * MARGIN - LEGEND_ROOM) / shown.height()));
        centre = new Spot(shown.centre().x(), shown.centre().y() - LEGEND_ROOM / 2.0 / scale);
        fitted = Optional.of(area);
    }

    /** Moves and zooms out only as far as needed to show an area. */
    public void reveal(Area area) {
        Area visible = visible();
        if (area.width() > visible.width() || area.height() > visible.height()) {
            fit(area);
        } else if (!visible.equals(visible.union(area))) {
            centre = area.centre();
            fitted = Optional.empty();
        }
    }

    /** The metres between lines of the grid. */
    public double gridStep() {
        return Numbers.roundStep(GRID_PIXELS / scale);
    }

    /** The power of ten, in metres, that the mouse can tell apart. Positions are rounded to it. */
    public double precision() {
        return Math.pow(10, Math.floor(Math.log10(2 / scale)));
    }

    private static double allowed(double wanted) {
        return Math.max(LEAST_SCALE, Math.min(MOST_SCALE, wanted));
    }
}
