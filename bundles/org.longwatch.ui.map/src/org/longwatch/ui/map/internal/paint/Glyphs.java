package org.longwatch.ui.map.internal.paint;

import org.eclipse.swt.graphics.Color;
import org.longwatch.model.internal.colours.Colour;
import org.longwatch.ui.map.Palette;

/** The shapes of nodes, for the map and its legend. Each kind has its own, so that colour is never the only sign. */
final class Glyphs {

    private static final double LOW = 0.15;
    static final double HALF = 0.5;

    private Glyphs() {}

    static void sensor(Pen pen, double x, double y, int radius, Color colour, boolean awake) {
        if (awake) {
            pen.ink(colour).disc(x, y, radius);
        } else {
            pen.ring(x, y, radius, radius > 4 ? 2 : 1, colour);
        }
    }

    /** A ring that is as complete as the battery is full. */
    static void battery(Pen pen, double x, double y, int radius, double level) {
        Palette palette = pen.palette();
        Color amber = Palette.mix(palette.get(Colour.WARNING), palette.price(0), 0.7);
        Color colour = level < LOW ? palette.get(Colour.BAD) : level < HALF ? amber : palette.get(Colour.GOOD);
        pen.ink(pen.faint(level < LOW ? colour : palette.get(Colour.ASLEEP), 0.3))
                .disc(x, y, radius);
        pen.ink(colour).sector(x, y, radius, 180 * level, 360 * level);
        pen.ink(Colour.BACKGROUND).disc(x, y, radius - 2);
    }

    /** A square socket around a sensor. */
    static void mains(Pen pen, double x, double y, int radius) {
        int left = (int) Math.round(x) - radius;
        int top = (int) Math.round(y) - radius;
        pen.ink(Colour.MUTED).gc().fillRoundRectangle(left, top, 2 * radius, 2 * radius, 5, 5);
        pen.ink(Colour.BACKGROUND).box(left + 1, top + 1, 2 * radius - 2, 2 * radius - 2);
    }

    static void disabled(Pen pen, double x, double y, int radius) {
        pen.ink(Colour.ASLEEP).thick(radius > 3 ? 2 : 1);
        pen.line(x - radius, y - radius, x + radius, y + radius);
        pen.line(x - radius, y + radius, x + radius, y - radius);
    }

    static void target(Pen pen, double x, double y, int radius) {
        pen.ink(Colour.TARGET).diamond(x, y, radius);
        if (radius > 5) {
            pen.ink(Colour.BACKGROUND).disc(x, y, 2);
        }
    }

    /** A small target inside a sensor. */
    static void readings(Pen pen, double x, double y) {
        pen.ink(Colour.BACKGROUND).diamond(x, y, 4);
        pen.ink(Colour.TARGET).diamond(x, y, 3);
    }

    static void baseStation(Pen pen, double x, double y, int radius) {
        pen.ink(Colour.BACKGROUND).triangle(x, y, radius + 3);
        pen.ink(Colour.BASE_STATION).triangle(x, y, radius);
    }

    static void place(Pen pen, double x, double y, boolean isForbidden) {
        if (isForbidden) {
            pen.ink(Colour.BAD).thick(2).rim(x, y, 7, 0, 360);
            pen.line(x - 5, y + 5, x + 5, y - 5);
        } else {
            pen.ink(Colour.MUTED).line(x - 4, y, x + 4, y);
            pen.line(x, y - 4, x, y + 4);
        }
    }

    /** Hollow, so that the target under it still shows. */
    static void proposed(Pen pen, double x, double y, Color colour, boolean isBaseStation) {
        pen.ink(colour).thick(3);
        if (isBaseStation) {
            pen.polygon(new double[] {x, y - 12, x + 11, y + 7, x - 11, y + 7}, false);
        } else {
            pen.thick(2).rim(x, y, 7, 0, 360);
        }
    }

    /** An exclamation mark in a disc for an error, and in a triangle for a warning. */
    static void remark(Pen pen, double x, double y, boolean error) {
        if (error) {
            pen.ink(Colour.BAD).disc(x, y, 7);
        } else {
            pen.ink(Colour.WARNING).triangle(x, y + 1, 8);
        }
        pen.ink(Colour.BACKGROUND).box(x - 1, y - 4, 2, 5);
        pen.box(x - 1, y + 2, 2, 2);
    }

    /** Where there is no room for a ring, a sensor turns from its own colour to red as its battery runs down. */
    static Color byLevel(Palette palette, Color full, double level) {
        return level < LOW
                ? palette.get(Colour.BAD)
                : level < HALF ? Palette.mix(full, palette.get(Colour.BAD), 0.5) : full;
    }
}
