package org.longwatch.design.internal.site;

import java.util.Arrays;
import java.util.Optional;

/**
 * One thing that may stand at a site's spot: a part, aimed one way, or the node that is there.
 *
 * @param radio the node of the site's links that it sends and receives as
 * @param offer empty for a node that is left as it is
 * @param cost that of the offer
 * @param energy joules; infinite on mains power, and for a base station
 * @param standing watts, on duty or not
 * @param sense joules to sense a bit
 * @param awake watts while it watches anything
 * @param covers the targets that it can watch, in rising order
 * @param sectors the largest sets of those that it can face at once, each in rising order
 */
public record Option(
        int spot,
        int radio,
        Optional<Offer> offer,
        double cost,
        double energy,
        double standing,
        double sense,
        double awake,
        int k,
        int[] covers,
        int[][] sectors) {

    public boolean covers(int target) {
        return Arrays.binarySearch(covers, target) >= 0;
    }

    public boolean steers() {
        return sectors.length > 1;
    }

    public boolean isCamera() {
        return awake > 0 || steers();
    }

    /** Whether k or steering can keep it from watching all that it covers. */
    public boolean mustChoose() {
        return k < covers.length || steers();
    }

    /** Whether it can watch some different targets at one moment. */
    public boolean watchesAtOnce(int[] targets) {
        return targets.length == 0
                || targets.length <= k && Arrays.stream(sectors).anyMatch(sector -> holds(sector, targets));
    }

    /** Whether it has the links of another at its spot, and can watch whatever that can. */
    public boolean seesAllOf(Option other) {
        return radio == other.radio
                && k >= Math.min(other.k, other.covers.length)
                && Arrays.stream(other.sectors)
                        .allMatch(theirs -> Arrays.stream(sectors).anyMatch(mine -> holds(mine, theirs)));
    }

    private static boolean holds(int[] sorted, int[] targets) {
        for (int target : targets) {
            if (Arrays.binarySearch(sorted, target) < 0) {
                return false;
            }
        }
        return true;
    }
}
