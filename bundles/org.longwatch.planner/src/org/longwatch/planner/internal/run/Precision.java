package org.longwatch.planner.internal.run;

/** How exact the search's arithmetic is, as shares of the figures that are compared. */
public final class Precision {

    /** A solver's tolerance. */
    public static final double SOLVER = 1e-9;

    /** A saving or a gap below this is none. */
    public static final double NOISE = 1e-10;

    /** What sums of doubles leave of something that should be nothing. */
    public static final double ROUNDING = 1e-12;

    /** A life of at least this share of another is the same life. */
    public static final double SAME = 1 - 2 * SOLVER;

    private Precision() {}
}
