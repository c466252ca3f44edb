package org.longwatch.ui.core.internal.scene;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.longwatch.model.internal.geometry.Area;
import org.longwatch.model.internal.geometry.Spot;

/** The ground that some sensors see, as the map shows it: heights play no part. */
public final class Seen {

    private static final int MOST_SAMPLES = 20_000;
    private static final double FINEST_METRES = 0.05;

    /** The edge of a sector is inside, and a fence often lies on it. */
    private static final double EDGE_METRES = 0.01;

    private final List<Path2D> views = new ArrayList<>();
    private final List<Area> bounds = new ArrayList<>();

    /** Takes the way that each sensor faces, by its number. */
    public Seen(Sight sight, Map<Integer, Facing> watchers) {
        watchers.forEach((sensor, facing) -> {
            List<Spot> view = sight.view(sensor, facing);
            views.add(Spot.path(view));
            bounds.add(Area.around(view.stream()).orElseThrow().grown(EDGE_METRES));
        });
    }

    /** The metres of the longest part of a line that nobody sees. */
    public double longestGap(List<Spot> line) {
        double length = IntStream.range(1, line.size())
                .mapToDouble(end -> line.get(end - 1).distanceTo(line.get(end)))
                .sum();
        double step = Math.max(FINEST_METRES, length / MOST_SAMPLES);
        double longest = 0;
        double first = -1;
        double gap = 0;
        for (int end = 1; end < line.size(); end++) {
            double side = line.get(end - 1).distanceTo(line.get(end));
            int samples = (int) Math.ceil(side / step);
            for (int at = 0; at < samples; at++) {
                boolean isSeen = sees(line.get(end - 1).between(line.get(end), (at + 0.5) / samples));
                first = isSeen && first < 0 ? gap : first;
                gap = isSeen ? 0 : gap + side / samples;
                longest = Math.max(longest, gap);
            }
        }
        boolean isClosed = !line.isEmpty() && line.get(0).equals(line.get(line.size() - 1));
        return isClosed ? Math.max(longest, gap + first) : longest;
    }

    /** A byte for each pixel of a viewport, row by row: a strength where it shows an unseen part of an area, else 0. */
    public byte[] unseen(Viewport view, Area area, int strength) {
        BufferedImage mask = new BufferedImage(view.width(), view.height(), BufferedImage.TYPE_BYTE_GRAY);
        Graphics2D pen = mask.createGraphics();
        pen.transform(new AffineTransform(view.scale(), 0, 0, -view.scale(), view.pixelX(0), view.pixelY(0)));
        pen.setColor(Color.WHITE);
        pen.fill(new Rectangle2D.Double(area.west(), area.south(), area.width(), area.height()));
        pen.setColor(Color.BLACK);
        views.forEach(pen::fill);
        pen.dispose();
        byte[] pixels = ((DataBufferByte) mask.getRaster().getDataBuffer()).getData();
        for (int pixel = 0; pixel < pixels.length; pixel++) {
            pixels[pixel] &= (byte) strength;
        }
        return pixels;
    }

    private boolean sees(Spot spot) {
        return IntStream.range(0, views.size())
                .anyMatch(at -> bounds.get(at).contains(spot.x(), spot.y())
                        && views.get(at)
                                .intersects(
                                        spot.x() - EDGE_METRES,
                                        spot.y() - EDGE_METRES,
                                        2 * EDGE_METRES,
                                        2 * EDGE_METRES));
    }
}
