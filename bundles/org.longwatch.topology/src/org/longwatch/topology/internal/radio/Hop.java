package org.longwatch.topology.internal.radio;

/**
 * One link, as it would be used.
 *
 * @param send joules that the sender pays for a bit
 * @param receive joules that the receiver pays for a bit
 * @param delivery the share of tries that succeed, both ways if they are acknowledged
 * @param forward the share of data frames that arrive
 * @param power dBm; NaN without devices
 * @param spreadingFactor 0 without LoRa
 * @param margin dB above the sensitivity; NaN where the signal is not known
 */
public record Hop(
        double send,
        double receive,
        double delivery,
        double forward,
        double power,
        int spreadingFactor,
        double margin) {
    /** Without devices. */
    public static Hop ofBits(double send, double receive, double delivery) {
        return new Hop(send, receive, delivery, delivery, Double.NaN, 0, Double.NaN);
    }
}
