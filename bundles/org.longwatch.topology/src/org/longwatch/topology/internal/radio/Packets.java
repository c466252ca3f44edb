package org.longwatch.topology.internal.radio;

import java.util.List;
import java.util.function.DoubleFunction;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.longwatch.model.Device;
import org.longwatch.model.Network;
import org.longwatch.model.Radio;
import org.longwatch.model.internal.radio.Delivery;
import org.longwatch.model.internal.radio.Modulation;
import org.longwatch.model.internal.radio.Protocol;

/** The packet formulas of one radio. StrictMath gives the same bits on every machine, and so the same plan. */
public final class Packets {

    /** Past any loss that the ranges of the settings can bridge. */
    private static final double GREATEST_LOSS = 1e5;

    /** In ns-3, collisions take 5% of the life from here on. */
    private static final double CROWDED_CONTENTION = 0.015;

    private static final double CROWDED_SLOTS = 0.04;

    private final Radio radio;
    private final double leastDelivery;
    private final double payloadBits;
    private final double leastMargin;

    /** The delivery from which the chance that every try fails is too small for a double to show. */
    private final double sure;

    private final List<Modulation> modulations;

    public Packets(Network network) {
        radio = EcoreUtil.copy(network.getRadio());
        leastDelivery = network.getLeastDelivery();
        payloadBits = Modulation.payloadBits(radio);
        leastMargin = radio.isSetMargin() ? radio.getMargin() : Double.NEGATIVE_INFINITY;
        modulations = Modulation.of(radio);
        sure = 1 - StrictMath.pow(0x1p-58, 1.0 / radio.getTries());
    }

    /** Joules to sense a bit. */
    public double sense(Device device) {
        return device.getVoltage() * device.getSampleCharge() / payloadBits;
    }

    /**
     * The cheapest way to send that delivers enough and keeps the margin. If none does, it is the strongest: the
     * highest level at the slowest speed.
     */
    public Hop across(double loss, Transceiver from, Transceiver to) {
        Hop best = null;
        for (Modulation speed : modulations) {
            double back = Delivery.at(margin(to.highestPower() - loss, from, speed), radio);
            for (int level = 0; level < from.power().length; level++) {
                double margin = margin(from.power()[level] - loss, to, speed);
                Hop hop = hop(from, level, speed, to, Delivery.at(margin, radio), back, margin);
                if (hop.delivery() < leastDelivery || margin < leastMargin) {
                    if (best == null) {
                        return hop;
                    }
                    break;
                }
                if (best == null || hop.send() + hop.receive() < best.send() + best.receive()) {
                    best = hop;
                }
            }
        }
        return best;
    }

    /** The strongest way to send, with the shares of frames that were seen to arrive each way. */
    public Hop measured(double forward, double back, Transceiver from, Transceiver to) {
        return hop(from, 0, modulations.get(0), to, forward, back, Double.NaN);
    }

    /** The share of the frames that arrive when they are sent in the strongest way. */
    public double arriving(double loss, Transceiver from, Transceiver to) {
        return Delivery.at(margin(from.highestPower() - loss, to, modulations.get(0)), radio);
    }

    /** The greatest loss across which a link exists. */
    public double budget(Transceiver from, Transceiver to) {
        return greatest(loss -> across(loss, from, to));
    }

    /** The greatest number of dB, perhaps negative, at which a link that weakens with them still exists. */
    public double greatest(DoubleFunction<Hop> link) {
        double low = -GREATEST_LOSS;
        double high = GREATEST_LOSS;
        while (high - low > 1e-9) {
            double middle = (low + high) / 2;
            if (link.apply(middle).delivery() >= leastDelivery) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return high;
    }

    /** The share of packets that get across in any of their tries. */
    public double packetsArriving(double forward) {
        return 1 - StrictMath.pow(1 - forward, radio.getTries());
    }

    /** The share of the air from which to doubt the figures. Nothing collides in dedicated cells. */
    public double crowdedAir() {
        Protocol protocol = new Protocol(radio);
        return protocol.hasCells()
                ? Double.POSITIVE_INFINITY
                : protocol.isScheduled() ? CROWDED_SLOTS : CROWDED_CONTENTION;
    }

    /** The tries that are made for each bit of data. */
    public double triesForEachBit(double delivery) {
        return tries(delivery) / payloadBits;
    }

    /** That of a {@link Hop#spreadingFactor}. */
    public Modulation modulation(int spreadingFactor) {
        return modulations.get(modulations.get(0).spreadingFactor() - spreadingFactor);
    }

    private static double margin(double signal, Transceiver receiver, Modulation speed) {
        return signal - (receiver.sensitivity() - speed.gain());
    }

    private double tries(double delivery) {
        if (delivery > sure) {
            return 1 / delivery;
        }
        return radio.getTries() == 1
                ? 1
                : delivery == 0
                        ? radio.getTries()
                        : -StrictMath.expm1(radio.getTries() * StrictMath.log1p(-delivery)) / delivery;
    }

    private Hop hop(
            Transceiver from, int level, Modulation speed, Transceiver to, double forward, double back, double margin) {
        double ack = speed.ack();
        double delivery = ack > 0 ? forward * back : forward;
        double waiting = ack > 0
                ? delivery * (radio.getTurnaround() + ack) + (1 - delivery) * (radio.getAckWait() + speed.windows())
                : speed.windows();
        double answering = ack > 0 ? to.receiveCurrent() * radio.getTurnaround() + to.highestCurrent() * ack : 0;
        double sending = from.current()[level] * speed.frame()
                + from.receiveCurrent() * (radio.getBeforeSend() + waiting)
                + from.wakeCharge()
                + from.frameCharge();
        double receiving = to.receiveCurrent() * (radio.getBeforeReceive() + speed.frame())
                + forward * (answering + to.frameCharge())
                + to.wakeCharge()
                + to.spareCharge();
        double tries = triesForEachBit(delivery);
        return new Hop(
                tries * from.voltage() * sending,
                tries * to.voltage() * receiving,
                delivery,
                forward,
                from.power()[level],
                speed.spreadingFactor(),
                margin);
    }
}
