package org.longwatch.ui.map;

import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Control;
import org.longwatch.model.internal.colours.Colour;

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

    /** A price above 0, as a share of the highest. */
    public Color price(double share) {
        return mix(get(Colour.LOW_PRICE), get(Colour.HIGH_PRICE), share);
    }

    public Color get(Colour colour) {
        return of(colour.rgb(dark));
    }

    public static Color of(int rgb) {
        return new Color(rgb >> 16, rgb >> 8 & 0xff, rgb & 0xff);
    }
}
