package org.longwatch.ui.map;

import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Control;

/**
 * The colours of the workbench. They need no disposing. Ask for them at each paint, since the theme may change.
 *
 * @param dark whether they are for a dark theme
 */
public record Palette(boolean dark) {

    /** The palette that suits the background around a control. */
    public static Palette of(Control control) {
        Color around = (control.getParent() == null ? control : control.getParent()).getBackground();
        return new Palette(around.getRed() + around.getGreen() + around.getBlue() < 3 * 128);
    }

    /** The colour that lies a share of the way, from 0 to 1, between two others. */
    public static Color mix(Color from, Color to, double share) {
        return new Color(
                (int) Math.round(from.getRed() + share * (to.getRed() - from.getRed())),
                (int) Math.round(from.getGreen() + share * (to.getGreen() - from.getGreen())),
                (int) Math.round(from.getBlue() + share * (to.getBlue() - from.getBlue())));
    }

    /** Behind a map or a chart. */
    public Color background() {
        return pick(0xffffff, 0x1e1f22);
    }

    /** Behind a legend or a heading. */
    public Color panel() {
        return pick(0xf5f7fa, 0x2a2c31);
    }

    /** Borders and axes. */
    public Color line() {
        return pick(0xd5dbe3, 0x41454d);
    }

    /** Text and walls. */
    public Color text() {
        return pick(0x1f2937, 0xe5e8ed);
    }

    /** Text of less weight. */
    public Color muted() {
        return pick(0x64748b, 0x9aa4b2);
    }

    /** Sensors, and energy spent on sensing. */
    public Color sensor() {
        return pick(0x2563eb, 0x60a5fa);
    }

    /** Targets and watches. */
    public Color target() {
        return pick(0xe8790c, 0xfbab3c);
    }

    /** Base stations, and energy spent on receiving. */
    public Color baseStation() {
        return pick(0x7c3aed, 0xb497fb);
    }

    /** Routes, and energy spent on sending. */
    public Color route() {
        return pick(0x0d9488, 0x2dd4bf);
    }

    /** Sleeping sensors, and energy spent on idling. */
    public Color asleep() {
        return pick(0x94a3b8, 0x748094);
    }

    /** Walls over a picture, whose own lines are black or grey. */
    public Color wall() {
        return pick(0xbe185d, 0xf472b6);
    }

    /** What is selected. */
    public Color selection() {
        return pick(0x0ea5e9, 0x38bdf8);
    }

    /** Success and gains. */
    public Color good() {
        return pick(0x15803d, 0x4ade80);
    }

    /** Warnings. */
    public Color warning() {
        return pick(0xb45309, 0xfacc15);
    }

    /** Errors and losses. */
    public Color bad() {
        return pick(0xdc2626, 0xf87171);
    }

    /** A price above 0, as a share of the highest. */
    public Color price(double share) {
        return mix(pick(0xfbbf24, 0xfde68a), pick(0xbe123c, 0xf43f5e), share);
    }

    private Color pick(int inLight, int inDark) {
        int rgb = dark ? inDark : inLight;
        return new Color(rgb >> 16, rgb >> 8 & 0xff, rgb & 0xff);
    }
}
