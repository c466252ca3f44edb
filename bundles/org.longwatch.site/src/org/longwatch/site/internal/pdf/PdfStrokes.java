package org.longwatch.site.internal.pdf;

import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.pdfbox.contentstream.PDFGraphicsStreamEngine;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.graphics.color.PDColor;
import org.apache.pdfbox.pdmodel.graphics.image.PDImage;
import org.longwatch.model.internal.geometry.Spot;
import org.longwatch.text.Numbers;

/** Collects the straight sides of what a page strokes and fills. Most PDFs have no layers, so pens stand for them. */
final class PdfStrokes extends PDFGraphicsStreamEngine {

    private static final int MOST_SIDES = 500_000;

    private final AffineTransform upright;
    private final Map<String, Set<List<Spot>>> layers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Map<String, Integer> curves = new HashMap<>();
    private final Deque<String> marked = new ArrayDeque<>();
    private final List<List<Spot>> path = new ArrayList<>();
    private Spot start = new Spot(0, 0);
    private Spot pen = start;
    private int bends;
    private int steps;

    PdfStrokes(PDPage page, AffineTransform upright) {
        super(page);
        this.upright = upright;
    }

    Map<String, List<List<Spot>>> layers() {
        Map<String, List<List<Spot>>> listed = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        layers.forEach((name, sides) -> listed.put(name, List.copyOf(sides)));
        return listed;
    }

    Map<String, Integer> curves() {
        return curves;
    }

    @Override
    public void beginMarkedContentSequence(COSName tag, COSDictionary properties) {
        marked.push(COSName.OC.equals(tag) && properties != null ? properties.getString(COSName.NAME, "") : "");
    }

    @Override
    public void endMarkedContentSequence() {
        marked.poll();
    }

    @Override
    public void appendRectangle(Point2D first, Point2D second, Point2D third, Point2D fourth) {
        moveTo((float) first.getX(), (float) first.getY());
        Stream.of(second, third, fourth).forEach(corner -> lineTo((float) corner.getX(), (float) corner.getY()));
        closePath();
    }

    @Override
    public void moveTo(float x, float y) {
        start = new Spot(x, y);
        pen = start;
    }

    @Override
    public void lineTo(float x, float y) {
        if (++steps > MOST_SIDES) {
            throw new IllegalArgumentException(
                    "the page has more lines than the limit of " + Numbers.count(MOST_SIDES));
        }
        Spot to = new Spot(x, y);
        if (pen.distanceTo(to) > 0 && Double.isFinite(pen.distanceTo(to))) {
            // In one order, so that a side that two rooms share is one wall.
            path.add(Stream.of(pen, to)
                    .map(end -> PdfDrawing.moved(upright, end).rounded())
                    .sorted(Comparator.comparingDouble(Spot::x).thenComparingDouble(Spot::y))
                    .toList());
        }
        pen = to;
    }

    @Override
    public void curveTo(float x1, float y1, float x2, float y2, float x, float y) {
        bends++;
        pen = new Spot(x, y);
    }

    @Override
    public Point2D getCurrentPoint() {
        return new Point2D.Double(pen.x(), pen.y());
    }

    @Override
    public void closePath() {
        lineTo((float) start.x(), (float) start.y());
    }

    @Override
    public void endPath() {
        path.clear();
        bends = 0;
    }

    @Override
    public void strokePath() {
        keep(Numbers.digits(transformWidth(getGraphicsState().getLineWidth()), 2) + " pt "
                + (getGraphicsState().getLineDashPattern().getDashArray().length > 0 ? "dashed " : "")
                + name(getGraphicsState().getStrokingColor()));
    }

    @Override
    public void fillPath(int windingRule) {
        closePath();
        keep("filled " + name(getGraphicsState().getNonStrokingColor()));
    }

    @Override
    public void fillAndStrokePath(int windingRule) {
        strokePath();
    }

    @Override
    public void clip(int windingRule) {
        // What is clipped away is taken too, and the user sees that in the result.
    }

    @Override
    public void drawImage(PDImage image) {
        // A picture has no lines.
    }

    @Override
    public void shadingFill(COSName shading) {
        // Nor has a shading.
    }

    /** Commas part the layers that a user names. */
    private void keep(String style) {
        String layer = marked.stream()
                .filter(name -> !name.isBlank())
                .findFirst()
                .orElse(style)
                .replace(',', ' ')
                .strip();
        if (!path.isEmpty()) {
            layers.computeIfAbsent(layer, any -> new LinkedHashSet<>()).addAll(path);
        }
        curves.merge(layer, bends, Integer::sum);
        endPath();
    }

    private static String name(PDColor colour) {
        try {
            int rgb = colour.toRGB();
            return rgb == 0 ? "black" : "#%06x".formatted(rgb);
        } catch (IOException | UnsupportedOperationException pattern) {
            return "pattern";
        }
    }
}
