package org.longwatch.planner.internal.estimate;

/** How far a link's part or a watcher's share moves in one step. Costs count in those of delivering the mean bit. */
final class Steps {
    /** On every hop, so that paths stay short where energy has no price. */
    static final double TOLL = 1e-4;

    private static final double PACE = 2.2;

    /** Dear paths are slower to change, since more prices answer them. */
    private static final double DRAG = 0.07;

    private static final double MOST_GROWTH = 0.3;
    private static final double MOST_DECLINE = 0.9;

    private Steps() {}

    /** The difference in cost that matters to a sensor whose bits cost so much. */
    static double scale(double distance) {
        return 1 + DRAG * distance;
    }

    /** The growth for each unit that a choice saves. */
    static double pace(double distance) {
        return PACE / scale(distance);
    }

    static double growth(double wanted) {
        return 1 + (wanted > MOST_GROWTH ? MOST_GROWTH : wanted < -MOST_DECLINE ? -MOST_DECLINE : wanted);
    }
}
