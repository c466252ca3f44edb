package org.longwatch.model;

/** The largest networks that Longwatch takes. They may grow in later versions, so they are methods, not constants. */
public final class Limits {

    private Limits() {}

    /** Sensors, targets and base stations together. */
    public static int nodes() {
        return 1_000_000;
    }

    /** Directed radio links, whether listed or found from the ranges; and, apart from them, coverage pairs. */
    public static int links() {
        return 30_000_000;
    }

    /**
     * The places of a design.
     *
     * @since 1.2
     */
    public static int places() {
        return 20_000;
    }

    /**
     * The parts of a design.
     *
     * @since 1.2
     */
    public static int parts() {
        return 50;
    }

    /** The size of a file that is read. */
    public static long fileBytes() {
        return 512L << 20;
    }
}
