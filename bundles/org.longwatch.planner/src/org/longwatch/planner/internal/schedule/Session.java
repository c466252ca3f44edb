package org.longwatch.planner.internal.schedule;

import org.longwatch.topology.internal.paths.Paths;

/**
 * Watches and routes that hold for a while.
 *
 * @param tree a next hop for every sensor that is not cut off
 * @param watches a full (k,h)-matching
 * @param sent the bits a second that each sensor sends
 * @param watts the active watts of each sensor
 */
public record Session(Paths tree, int[] watches, double[] sent, double[] watts) {

    public static Session of(Paths tree, int[] watches) {
        double[] sensed = tree.sensed(watches);
        double[] sent = tree.sent(sensed);
        return new Session(tree, watches, sent, tree.activePower(sensed, sent));
    }
}
