package org.longwatch.ui.map.internal.paint;

import java.util.Arrays;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.longwatch.model.internal.colours.Colour;
import org.longwatch.ui.map.Palette;

/** Drawing in pixels, with the habits that the map and the charts share. */
public final class Pen {

    public static final int OPAQUE = 255;

    /** Beyond this many pixels, window systems overflow or take seconds over one dashed circle. */
    private static final int FAR = 20_000;

    private final GC gc;
    private final Palette palette;
    private final int width;
    private final int height;

    public Pen(GC gc, Palette palette, int width, int height) {
        this.gc = gc;
        this.palette = palette;
        this.width = width;
        this.height = height;
        gc.setAntialias(SWT.ON);
        gc.setLineJoin(SWT.JOIN_ROUND);
    }

    public GC gc() {
        return gc;
    }

    public Palette palette() {
        return palette;
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    /** Smooth edges cost several times as much, so crowds are drawn without. */
    public void smooth(boolean on) {
        gc.setAntialias(on ? SWT.ON : SWT.OFF);
    }

    /** Chooses a colour for both lines and fills, and a solid line of one pixel. */
    public Pen ink(Colour colour) {
        return ink(colour, OPAQUE);
    }

    public Pen ink(Colour colour, int alpha) {
        return ink(palette.get(colour), alpha);
    }

    public Pen ink(Color colour) {
        return ink(colour, OPAQUE);
    }

    public Pen ink(Color colour, int alpha) {
        gc.setForeground(colour);
        gc.setBackground(colour);
        gc.setAlpha(alpha);
        gc.setLineWidth(1);
        gc.setLineStyle(SWT.LINE_SOLID);
        return this;
    }

    public Pen thick(int pixels) {
        gc.setLineWidth(pixels);
        return this;
    }

    public Pen dashed(int on, int off) {
        gc.setLineDash(new int[] {on, off});
        return this;
    }

    /** A colour that is only a share as strong against the background. */
    public Color faint(Colour colour, double share) {
        return faint(palette.get(colour), share);
    }

    public Color faint(Color colour, double share) {
        return Palette.mix(palette.get(Colour.BACKGROUND), colour, share);
    }

    /** Whether any of the box around a line is on screen. */
    public boolean sees(double x1, double y1, double x2, double y2) {
        return Math.max(x1, x2) >= 0
                && Math.min(x1, x2) <= width
                && Math.max(y1, y2) >= 0
                && Math.min(y1, y2) <= height;
    }

    /** How many pixels of the screen the box around a line covers. */
    public double pixelsAround(double x1, double y1, double x2, double y2) {
        return Math.abs(within(x2, width) - within(x1, width)) * Math.abs(within(y2, height) - within(y1, height));
    }

    /** Draws the part of a line that is on screen, however far away its ends are. */
    public void line(double x1, double y1, double x2, double y2) {
        if (!sees(x1, y1, x2, y2)) {
            return;
        }
        double dx = x2 - x1;
        double dy = y2 - y1;
        double from = Math.max(0, Math.max(entry(x1, dx, width), entry(y1, dy, height)));
        double to = 1 - Math.max(0, Math.max(entry(x2, -dx, width), entry(y2, -dy, height)));
        if (from <= to) {
            gc.drawLine(round(x1 + from * dx), round(y1 + from * dy), round(x1 + to * dx), round(y1 + to * dy));
        }
    }

    public void box(double x, double y, double wide, double high) {
        gc.fillRectangle(round(x), round(y), round(x + wide) - round(x), round(y + high) - round(y));
    }

    public void disc(double x, double y, int radius) {
        gc.fillOval(round(x) - radius, round(y) - radius, 2 * radius, 2 * radius);
    }

    /** A hollow disc, made of fills so that it is exactly concentric with other discs. */
    public void ring(double x, double y, int radius, int thickness, Color colour) {
        ink(colour).disc(x, y, radius);
        ink(palette.get(Colour.BACKGROUND)).disc(x, y, radius - thickness);
    }

    /** Fills a sector, given in degrees clockwise from north. */
    public void sector(double x, double y, double radius, double heading, double angle) {
        if (radius < FAR && sees(x - radius, y - radius, x + radius, y + radius)) {
            int r = round(radius);
            gc.fillArc(round(x) - r, round(y) - r, 2 * r, 2 * r, round(90 - heading - angle / 2), round(angle));
        }
    }

    /** Outlines a sector, or a circle if it goes all round. */
    public void rim(double x, double y, double radius, double heading, double angle) {
        if (radius < FAR && sees(x - radius, y - radius, x + radius, y + radius)) {
            int r = round(radius);
            gc.drawArc(round(x) - r, round(y) - r, 2 * r, 2 * r, round(90 - heading - angle / 2), round(angle));
        }
        if (angle < 360) {
            for (double edge : new double[] {heading - angle / 2, heading + angle / 2}) {
                double radians = Math.toRadians(edge);
                line(x, y, x + radius * Math.sin(radians), y - radius * Math.cos(radians));
            }
        }
    }

    /** Fills or outlines a polygon, given as x and y in turn. */
    public void polygon(double[] corners, boolean filled) {
        if (Arrays.stream(corners).allMatch(pixel -> Math.abs(pixel) < FAR)) {
            int[] pixels = Arrays.stream(corners).mapToInt(Pen::round).toArray();
            if (filled) {
                gc.fillPolygon(pixels);
            } else {
                gc.drawPolygon(pixels);
            }
        }
    }

    public void diamond(double x, double y, int radius) {
        int cx = round(x);
        int cy = round(y);
        gc.fillPolygon(new int[] {cx, cy - radius, cx + radius, cy, cx, cy + radius, cx - radius, cy});
    }

    public void triangle(double x, double y, int radius) {
        int cx = round(x);
        int foot = round(y + 0.7 * radius);
        gc.fillPolygon(new int[] {cx, round(y - 1.1 * radius), cx + radius, foot, cx - radius, foot});
    }

    public int widthOf(String text) {
        return gc.stringExtent(text).x;
    }

    public int lineHeight() {
        return gc.getFontMetrics().getHeight();
    }

    /** Writes one line from x, centred on y. */
    public void text(String text, double x, double y) {
        gc.drawString(text, round(x), round(y - lineHeight() / 2.0), true);
    }

    /** The same on a patch of the background, so that it can be read over anything. */
    public void tag(String text, double x, double y, Color colour) {
        ink(palette.get(Colour.BACKGROUND), 225).box(x - 2, y - lineHeight() / 2.0, widthOf(text) + 4, lineHeight());
        ink(colour).text(text, x, y);
    }

    /** The text on one line, cut short with an ellipsis if it is wider than some pixels. */
    public String fitted(String text, int room) {
        String line = text.substring(0, Math.max(0, Math.min(text.length(), room / 2)))
                .replaceAll("\\R", " ");
        int wide = widthOf(line);
        if (wide <= room && line.length() == text.length()) {
            return line;
        }
        int keep = (int) Math.min(line.length(), (long) line.length() * room / Math.max(1, wide));
        while (keep > 0 && widthOf(line.substring(0, keep) + "…") > room) {
            keep--;
        }
        return keep <= 0 ? "" : line.substring(0, keep) + "…";
    }

    /** The share of a line after which it comes within a margin of the screen, along one axis. */
    private static double entry(double start, double change, int size) {
        int margin = 20;
        if (change > 0 && start < -margin) {
            return (-margin - start) / change;
        }
        return change < 0 && start > size + margin ? (size + margin - start) / change : 0;
    }

    private static double within(double pixel, int size) {
        return Math.max(0, Math.min(size, pixel));
    }

    private static int round(double value) {
        return (int) Math.round(Math.max(-2 * FAR, Math.min(2 * FAR, value)));
    }
}
