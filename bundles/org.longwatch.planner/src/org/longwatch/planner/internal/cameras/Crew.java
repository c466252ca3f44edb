package org.longwatch.planner.internal.cameras;

import java.util.Arrays;

/**
 * A set of watches that keeps one part of a site watched.
 *
 * @param part of the site
 * @param pairs in rising order
 */
record Crew(int part, int[] pairs) {
    @Override
    public boolean equals(Object other) {
        return other instanceof Crew crew && Arrays.equals(pairs, crew.pairs);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(pairs);
    }

    /** How many watches start when this crew follows another of its part. */
    long changesFrom(Crew before) {
        return Arrays.stream(pairs)
                .filter(pair -> Arrays.binarySearch(before.pairs, pair) < 0)
                .count();
    }
}
