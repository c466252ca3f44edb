package org.longwatch.model.internal.radio;

import java.util.List;
import org.longwatch.model.Radio;

/**
 * One speed at which a radio can send.
 *
 * @param spreadingFactor that of LoRa, else 0
 * @param frame seconds on the air
 * @param ack the same for an acknowledgement; 0 if there is none
 * @param windows the seconds for which the sender listens after a frame that gets no answer, besides its timeout
 * @param gain the dB by which receivers are more sensitive than stated
 */
public record Modulation(int spreadingFactor, double frame, double ack, double windows, double gain) {
    /** The slowest first, which reaches farthest. */
    public static List<Modulation> of(Radio radio) {
        if (new Protocol(radio).isLora()) {
            return new LoraClassA(radio).modulations();
        }
        return List.of(new Modulation(
                0,
                Byte.SIZE * frameBytes(radio) / radio.getBitRate(),
                (double) Byte.SIZE * radio.getAckBytes() / radio.getBitRate(),
                0,
                0));
    }

    public static double payloadBits(Radio radio) {
        return (double) Byte.SIZE * radio.getPayloadBytes();
    }

    public static double frameBytes(Radio radio) {
        return (double) radio.getPayloadBytes() + radio.getOverheadBytes();
    }
}
