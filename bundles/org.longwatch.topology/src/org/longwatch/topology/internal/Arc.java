package org.longwatch.topology.internal;

import java.util.stream.DoubleStream;

/**
 * The narrowest arc that holds some bearings.
 *
 * @param middle degrees clockwise from +y, from 0 up to 360
 * @param width degrees
 */
public record Arc(double middle, double width) {

    /**
     * It is the circle without the widest gap. Bearings that are NaN are left out; with no others, the middle is NaN.
     */
    public static Arc around(DoubleStream bearings) {
        double[] sorted =
                bearings.filter(bearing -> !Double.isNaN(bearing)).sorted().toArray();
        if (sorted.length == 0) {
            return new Arc(Double.NaN, 0);
        }
        double first = sorted[0];
        double width = sorted[sorted.length - 1] - first;
        for (int at = 1; at < sorted.length; at++) {
            if (sorted[at - 1] - sorted[at] + 360 < width) {
                first = sorted[at];
                width = sorted[at - 1] - sorted[at] + 360;
            }
        }
        return new Arc((first + width / 2 + 360) % 360, width);
    }
}
