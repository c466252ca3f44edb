package org.longwatch.model.internal.colours;

import java.util.List;

/** The colours that the workbench, the exports and the charts share, on a light ground and on a dark one. */
public enum Colour {
    /** Behind a map or a chart. */
    BACKGROUND(0xffffff, 0x1e1f22),
    /** Behind a legend or a heading. */
    PANEL(0xf5f7fa, 0x2a2c31),
    /** Borders and axes. */
    LINE(0xd5dbe3, 0x41454d),
    /** Text and walls. */
    TEXT(0x1f2937, 0xe5e8ed),
    /** Text of less weight. */
    MUTED(0x64748b, 0x9aa4b2),
    /** Sensors, and energy spent on sensing. */
    SENSOR(0x2563eb, 0x60a5fa),
    /** Targets and watches. */
    TARGET(0xe8790c, 0xfbab3c),
    /** Base stations, and energy spent on receiving. */
    BASE_STATION(0x7c3aed, 0xb497fb),
    /** Routes, and energy spent on sending. */
    ROUTE(0x0d9488, 0x2dd4bf),
    /** Sleeping sensors, and energy spent on idling. */
    ASLEEP(0x94a3b8, 0x748094),
    /** Walls over a picture, whose own lines are black or grey. */
    WALL(0xbe185d, 0xf472b6),
    SELECTION(0x0ea5e9, 0x38bdf8),
    /** Success and gains. */
    GOOD(0x15803d, 0x4ade80),
    WARNING(0xb45309, 0xfacc15),
    /** Errors and losses. */
    BAD(0xdc2626, 0xf87171),
    LOW_PRICE(0xfbbf24, 0xfde68a),
    HIGH_PRICE(0xbe123c, 0xf43f5e),
    /** Charts are on white in any theme. */
    CHART_TEXT(0x333333),
    CHART_GRID(0xe2e2e2),
    BLUE(0x0072b2),
    VERMILION(0xd55e00),
    GREEN(0x009e73),
    PURPLE(0xcc79a7),
    ORANGE(0xe69f00),
    SKY(0x56b4e9),
    BLACK(0x000000);

    /** For the lines of a chart: Okabe and Ito's colours, which colour-blind readers can tell apart. */
    public static final List<Colour> SERIES = List.of(BLUE, VERMILION, GREEN, PURPLE, ORANGE, SKY, BLACK);

    private final int light;
    private final int dark;

    Colour(int light, int dark) {
        this.light = light;
        this.dark = dark;
    }

    Colour(int always) {
        this(always, always);
    }

    public int rgb(boolean onDark) {
        return onDark ? dark : light;
    }

    /** As a style sheet writes it, for a light ground. */
    public String css() {
        return "#%06x".formatted(light);
    }
}
