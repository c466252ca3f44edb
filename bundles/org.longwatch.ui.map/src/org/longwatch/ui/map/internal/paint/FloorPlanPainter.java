package org.longwatch.ui.map.internal.paint;

import java.io.ByteArrayInputStream;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.graphics.Device;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Rectangle;
import org.longwatch.model.FloorPlan;
import org.longwatch.model.internal.colours.Colour;
import org.longwatch.ui.core.internal.document.Layer;
import org.longwatch.ui.core.internal.scene.Picture;
import org.longwatch.ui.core.internal.scene.Viewport;

/** Paints the floor plan, and keeps its decoded image. */
final class FloorPlanPainter {

    private byte[] source = {};
    private Optional<Image> image = Optional.empty();
    private String fault = "";

    /** Shrinking a large picture takes many frames' time, so the last result is kept. */
    private record Shrunk(Rectangle part, int wide, int high, Image image) {}

    private Optional<Shrunk> shrunk = Optional.empty();

    void paint(Stage stage) {
        FloorPlan plan = stage.document.network().getFloorPlan();
        if (plan == null || plan.getImage() == null || !stage.document.shows(Layer.FLOOR_PLAN)) {
            return;
        }
        if (plan.getImage() != source) {
            decode(plan.getImage(), stage.pen.gc().getDevice());
        }
        stage.onPicture |= image.isPresent();
        image.ifPresentOrElse(
                decoded -> draw(stage, plan, decoded),
                () -> stage.pen.ink(Colour.BAD).text("The floor plan cannot be shown: " + fault, 40, 50));
    }

    void dispose() {
        image.ifPresent(Image::dispose);
        image = Optional.empty();
        shrunk.ifPresent(old -> old.image.dispose());
        shrunk = Optional.empty();
    }

    private void decode(byte[] bytes, Device device) {
        dispose();
        source = bytes;
        try {
            Picture.of(bytes);
            image = Optional.of(new Image(device, new ImageData(new ByteArrayInputStream(bytes))));
        } catch (IllegalArgumentException | SWTException e) {
            fault = e.getMessage();
        }
    }

    /** Draws only the pixels that are in sight, since the whole may be millions of pixels wide when zoomed in. */
    private void draw(Stage stage, FloorPlan plan, Image decoded) {
        Viewport view = stage.view;
        Rectangle size = decoded.getBounds();
        double zoom = plan.getMetresPerPixel() * view.scale();
        double left = view.pixelX(plan.getX());
        double top = view.pixelY(plan.getY());
        int x1 = (int) Math.max(0, -left / zoom);
        int y1 = (int) Math.max(0, -top / zoom);
        int x2 = (int) Math.min(size.width, Math.ceil((view.width() - left) / zoom));
        int y2 = (int) Math.min(size.height, Math.ceil((view.height() - top) / zoom));
        if (x1 < x2 && y1 < y2 && zoom > 0 && zoom < view.width()) {
            GC gc = stage.pen.gc();
            gc.setAlpha(stage.palette.dark() ? 70 : 150);
            gc.setInterpolation(SWT.DEFAULT);
            int x = (int) Math.round(left + x1 * zoom);
            int y = (int) Math.round(top + y1 * zoom);
            int wide = (int) Math.ceil((x2 - x1) * zoom);
            int high = (int) Math.ceil((y2 - y1) * zoom);
            if (zoom < 1) {
                gc.drawImage(shrink(decoded, new Rectangle(x1, y1, x2 - x1, y2 - y1), wide, high), x, y);
            } else {
                gc.drawImage(decoded, x1, y1, x2 - x1, y2 - y1, x, y, wide, high);
            }
        }
    }

    private Image shrink(Image decoded, Rectangle part, int wide, int high) {
        if (shrunk.filter(old -> old.part.equals(part) && old.wide == wide && old.high == high)
                .isEmpty()) {
            shrunk.ifPresent(old -> old.image.dispose());
            Image small = new Image(decoded.getDevice(), wide, high);
            GC gc = new GC(small);
            gc.setInterpolation(SWT.DEFAULT);
            gc.drawImage(decoded, part.x, part.y, part.width, part.height, 0, 0, wide, high);
            gc.dispose();
            shrunk = Optional.of(new Shrunk(part, wide, high, small));
        }
        return shrunk.get().image;
    }
}
