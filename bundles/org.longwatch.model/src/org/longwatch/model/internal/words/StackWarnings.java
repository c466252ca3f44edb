package org.longwatch.model.internal.words;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.longwatch.model.Device;
import org.longwatch.model.Effective;
import org.longwatch.model.Finding;
import org.longwatch.model.LinkQuality;
import org.longwatch.model.Network;
import org.longwatch.model.Radio;
import org.longwatch.model.Remedy;
import org.longwatch.model.Replay;
import org.longwatch.model.Sensor;
import org.longwatch.model.Trust;
import org.longwatch.model.internal.radio.LoraClassA;
import org.longwatch.model.internal.radio.Modulation;
import org.longwatch.model.internal.radio.Protocol;
import org.longwatch.model.internal.radio.Routers;
import org.longwatch.text.Numbers;
import org.longwatch.text.Words;

/** What would make an engineer doubt a life, though the plan is valid. */
record StackWarnings(Network network, Replay replay, Optional<Finding> overload) {
    /** IEEE 802.15.4 sends 127 bytes at most, after 6 of preamble and length. */
    private static final int LONGEST_FRAME = 133;

    private static final double IEEE_BIT_RATE = 250_000;
    /** A region that allows this many dBm, as US915 does, limits the seconds of a frame in place of a duty cycle. */
    private static final double DWELL_POWER = 30;

    private static final double DWELL = 0.4;

    Stream<Finding> all() {
        Radio radio = network.getRadio();
        return Stream.of(
                        freeWork(),
                        Protocol.of(network).isLora() ? longLoraFrame(radio) : longFrame(radio),
                        dutyCycle(radio),
                        hopping(radio),
                        sleepingRelays(),
                        overload)
                .flatMap(Optional::stream)
                .map(finding -> finding.as(Finding.Kind.WARNING));
    }

    private Optional<Finding> freeWork() {
        List<Sensor> onBattery = ShelfLife.onBattery(network);
        List<Sensor> watchers =
                onBattery.stream().filter(sensor -> Effective.k(sensor) > 0).toList();
        boolean sensing = !watchers.isEmpty()
                && watchers.stream()
                        .allMatch(sensor -> device(sensor).getSampleCharge() == 0 && Effective.watchPower(sensor) == 0);
        boolean processor = onBattery.stream()
                .map(StackWarnings::device)
                .anyMatch(device -> device.getWakeCharge() + device.getFrameCharge() == 0);
        if (!sensing && !processor) {
            return Optional.empty();
        }
        return Optional.of(Finding.of((sensing && processor
                                ? "Sensing and the processor cost"
                                : sensing ? "Sensing costs" : "The processor costs")
                        + " nothing here, so a real node lasts less. Give the device a "
                        + (sensing && processor
                                ? "sample charge and a wake charge."
                                : sensing ? "sample charge." : "wake charge."))
                .with(Remedy.Action.CHOOSE_SENSING));
    }

    private static Optional<Finding> longFrame(Radio radio) {
        double bytes = Modulation.frameBytes(radio);
        if (radio.getBitRate() == IEEE_BIT_RATE && bytes > LONGEST_FRAME) {
            return Optional.of(tooLong(
                    "IEEE 802.15.4, which leaves " + Math.max(0, LONGEST_FRAME - radio.getOverheadBytes())
                            + " bytes for the payload",
                    radio));
        }
        Modulation speed = Modulation.of(radio).get(0);
        double exchange = 2 * radio.getBeforeReceive() + speed.frame() + radio.getTurnaround() + speed.ack();
        return Optional.ofNullable(radio.getTsch())
                .filter(tsch -> exchange > tsch.getSlot())
                .map(tsch -> tooLong(
                        "a slot of " + milliseconds(tsch.getSlot()) + ", since an exchange takes "
                                + milliseconds(exchange),
                        radio));
    }

    private Optional<Finding> longLoraFrame(Radio radio) {
        int slowest = replay.links().stream()
                .flatMapToInt(link -> link.spreadingFactor().stream())
                .max()
                .orElse(radio.getLora().getFastest());
        double frame =
                Modulation.of(radio).get(radio.getLora().getSlowest() - slowest).frame();
        String protocol = "LoRaWAN at SF" + slowest;
        if (radio.getPayloadBytes() > LoraClassA.longestPayload(slowest)) {
            return Optional.of(tooLong(
                    protocol + ", which carries " + LoraClassA.longestPayload(slowest) + " bytes at most", radio));
        }
        return radio.isSetDutyCycle() || radio.getHighestPower() < DWELL_POWER || frame <= DWELL
                ? Optional.empty()
                : Optional.of(tooLong(
                        protocol + " in US915: it takes " + milliseconds(frame) + ", and may take "
                                + milliseconds(DWELL),
                        radio));
    }

    private static Finding tooLong(String limit, Radio radio) {
        return Finding.of(
                "A frame with a payload of " + radio.getPayloadBytes() + " bytes is too long for " + limit + ".");
    }

    private Optional<Finding> dutyCycle(Radio radio) {
        return replay.trust()
                .flatMap(Trust::busiestSender)
                .filter(sender -> radio.isSetDutyCycle() && sender.share() > radio.getDutyCycle())
                .map(sender -> Finding.of(
                        "Sensor " + sender.node() + " sends for " + Numbers.percent(Numbers.round(sender.share(), 3))
                                + " of the time, which passes the duty cycle of "
                                + Numbers.percent(radio.getDutyCycle())
                                + ". Report less often, or bring a base station nearer.",
                        List.of(sender.node())));
    }

    private static Optional<Finding> hopping(Radio radio) {
        return Optional.ofNullable(radio.getTsch())
                .filter(tsch -> BigInteger.valueOf(tsch.getSlotframe())
                                .gcd(BigInteger.valueOf(tsch.getChannels()))
                                .intValue()
                        > 1)
                .map(tsch -> Finding.of("A slotframe of " + tsch.getSlotframe() + " shares a factor with the "
                        + tsch.getChannels() + " channels, so a cell does not hop over them all. Choose a prime."));
    }

    private Optional<Finding> sleepingRelays() {
        Set<String> receivers = replay.links().stream().map(LinkQuality::to).collect(Collectors.toSet());
        List<String> asleep = network.getSensors().stream()
                .filter(sensor -> receivers.contains(sensor.getId())
                        && Routers.of(device(sensor)).isPresent())
                .map(Sensor::getId)
                .toList();
        return asleep.isEmpty()
                ? Optional.empty()
                : Optional.of(Finding.of(
                        "An end device that polls cannot relay, but the plan relays through "
                                + Words.named("sensor", asleep) + ". Choose the router as the device there.",
                        asleep));
    }

    private static Device device(Sensor sensor) {
        return Effective.device(sensor).orElseThrow();
    }

    private static String milliseconds(double seconds) {
        return Numbers.si(seconds, "s");
    }
}
