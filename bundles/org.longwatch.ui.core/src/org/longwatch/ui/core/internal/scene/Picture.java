package org.longwatch.ui.core.internal.scene;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import net.coobird.thumbnailator.Thumbnails;
import net.coobird.thumbnailator.util.exif.ExifUtils;
import net.coobird.thumbnailator.util.exif.Orientation;
import org.longwatch.model.FloorPlan;
import org.longwatch.model.internal.geometry.Area;

/** The size of a floor plan's image, read from its header so that a huge one is refused before it is decoded. */
public record Picture(int width, int height) {

    public static final int MOST_BYTES = 20 << 20;
    private static final long MOST_PIXELS = 40_000_000;
    private static final int LONGEST_SIDE = 32_000;

    /** Throws {@link IllegalArgumentException}, with the cause for the user, unless it is a PNG or JPEG that fits. */
    public static Picture of(byte[] bytes) {
        try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes))) {
            for (String format : List.of("png", "jpeg")) {
                ImageReader reader = ImageIO.getImageReadersByFormatName(format).next();
                try {
                    if (reader.getOriginatingProvider().canDecodeInput(in)) {
                        reader.setInput(in, true, true);
                        return checked(reader.getWidth(0), reader.getHeight(0));
                    }
                } finally {
                    reader.dispose();
                }
            }
        } catch (IOException e) {
            throw new IllegalArgumentException("it is not a whole PNG or JPEG picture", e);
        }
        throw new IllegalArgumentException("it is not a PNG or JPEG picture");
    }

    /** The ground that a floor plan covers; empty if its image cannot be shown. */
    public static Optional<Area> areaOf(FloorPlan plan) {
        try {
            return Optional.ofNullable(plan.getImage()).map(Picture::of).map(picture -> picture.area(plan));
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    public Area area(FloorPlan plan) {
        double scale = plan.getMetresPerPixel();
        return new Area(plan.getX(), plan.getY() - height * scale, plan.getX() + width * scale, plan.getY());
    }

    /**
     * A photo is often stored on its side, with a note that says so. This one is turned as that says; any other stays
     * as it is.
     */
    public static byte[] upright(byte[] bytes) {
        of(bytes);
        ImageReader reader = ImageIO.getImageReadersByFormatName("jpeg").next();
        try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes))) {
            reader.setInput(in);
            Orientation stored =
                    reader.getOriginatingProvider().canDecodeInput(in) ? ExifUtils.getExifOrientation(reader, 0) : null;
            if (stored == null || stored == Orientation.TOP_LEFT) {
                return bytes;
            }
            ByteArrayOutputStream turned = new ByteArrayOutputStream();
            Thumbnails.of(new ByteArrayInputStream(bytes))
                    .scale(1)
                    .outputFormat("jpeg")
                    .outputQuality(0.92)
                    .toOutputStream(turned);
            return turned.toByteArray();
        } catch (IOException | RuntimeException unreadableNote) {
            return bytes;
        } finally {
            reader.dispose();
        }
    }

    private static Picture checked(int width, int height) {
        if ((long) width * height > MOST_PIXELS || Math.max(width, height) > LONGEST_SIDE) {
            throw new IllegalArgumentException("at " + width + " × " + height
                    + " pixels it is too large: scale it down to 40 megapixels and 32,000 pixels a side");
        }
        return new Picture(width, height);
    }
}
