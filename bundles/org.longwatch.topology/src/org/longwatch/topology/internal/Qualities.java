package org.longwatch.topology.internal;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.longwatch.model.LinkQuality;
import org.longwatch.topology.internal.radio.Hop;

/**
 * How well each link works, where links are not all perfect. See {@link Hop}. The last two are for information, and
 * are kept small because there may be millions of links.
 */
public record Qualities(double[] delivery, double[] forward, double[] power, byte[] spreadingFactor, float[] margin) {
    static Qualities forLinks(int count) {
        return new Qualities(
                new double[count], new double[count], new double[count], new byte[count], new float[count]);
    }

    void set(int link, Hop hop) {
        delivery[link] = hop.delivery();
        forward[link] = hop.forward();
        power[link] = hop.power();
        spreadingFactor[link] = (byte) hop.spreadingFactor();
        margin[link] = (float) hop.margin();
    }

    Qualities first(int count) {
        return new Qualities(
                Arrays.copyOf(delivery, count),
                Arrays.copyOf(forward, count),
                Arrays.copyOf(power, count),
                Arrays.copyOf(spreadingFactor, count),
                Arrays.copyOf(margin, count));
    }

    Qualities only(int[] links) {
        Qualities some = forLinks(links.length);
        for (int at = 0; at < links.length; at++) {
            int link = links[at];
            some.set(
                    at, new Hop(0, 0, delivery[link], forward[link], power[link], spreadingFactor[link], margin[link]));
        }
        return some;
    }

    LinkQuality of(int link, String from, String to) {
        return new LinkQuality(
                from,
                to,
                delivery[link],
                known(power[link]),
                spreadingFactor[link] == 0 ? OptionalInt.empty() : OptionalInt.of(spreadingFactor[link]),
                known(margin[link]));
    }

    private static OptionalDouble known(double value) {
        return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
    }
}
