package org.longwatch.model.internal.presets;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.longwatch.model.Device;
import org.longwatch.model.DevicePreset;
import org.longwatch.model.ListeningPreset;
import org.longwatch.model.LongwatchFactory;
import org.longwatch.model.Lora;
import org.longwatch.model.Network;
import org.longwatch.model.PowerLevel;
import org.longwatch.model.Preset;
import org.longwatch.model.Presets;
import org.longwatch.model.ProtocolPreset;
import org.longwatch.model.Radio;
import org.longwatch.model.SensingPreset;
import org.longwatch.model.internal.radio.Devices;
import org.longwatch.model.internal.radio.LoraClassA;
import org.longwatch.model.internal.radio.Protocol;
import org.longwatch.model.internal.radio.Routers;
import org.longwatch.model.internal.settings.Defaults;
import org.longwatch.model.internal.settings.Setting;
import org.longwatch.text.Numbers;
import org.longwatch.text.Numeral;
import org.longwatch.text.Words;

/**
 * A device on its stack, kept as a network without nodes, which is never changed. A choice that does not fit is an
 * {@link IllegalArgumentException} with a message for the user.
 *
 * @param words what was chosen
 */
public record Kit(Network parts, ListeningPreset way, String words) {
    /** A blank protocol is that of the way of listening, else the device's usual one. */
    public static Kit of(Presets presets, String device, String listening, String protocol) {
        DevicePreset make = PresetNames.find(presets.getDevices(), "device", device);
        List<String> spoken =
                make.getProtocols() == null ? PresetNames.of(presets.getProtocols()) : Makes.protocols(make);
        Optional<ListeningPreset> named =
                Optional.of(listening).filter(text -> !text.isBlank()).map(text -> listening(presets, text));
        ProtocolPreset sending = PresetNames.find(
                presets.getProtocols(),
                "protocol",
                !protocol.isBlank()
                        ? protocol
                        : named.map(ListeningPreset::getProtocol).orElse(spoken.get(0)));
        ListeningPreset way = named.orElseGet(() -> unsaid(presets, sending));
        // A protocol that no device names is a user's own, and is taken on trust.
        if (presets.getDevices().stream()
                .anyMatch(other -> Makes.protocols(other).contains(sending.getId()))) {
            refuseMisfit(make.getId(), spoken, way, sending.getId());
        }
        Network parts = LongwatchFactory.eINSTANCE.createNetwork();
        Device figures = Makes.device(make, Optional.empty());
        parts.getDevices().add(figures);
        parts.setRadio(EcoreUtil.copy(sending.getRadio()));
        Setting.DEVICE.setDefault(parts, make.getId());
        Listening.apply(way, parts);
        if (!sending.isRelays() || !way.isRelays()) {
            Setting.RELAYS.setDefault(parts, false);
        }
        if (sending.isRelays() && way.isSetPollInterval()) {
            Routers.add(figures);
        }
        return new Kit(
                parts, EcoreUtil.copy(way), make.getId() + " on " + sending.getId() + ", listening " + way.getId());
    }

    /** By the name of a preset, or as the charge of one reading. */
    public Kit withSensing(Presets presets, String text) {
        if (isFigure(text, presets.getSensing())) {
            return with(Setting.SAMPLE_CHARGE, text);
        }
        SensingPreset load = PresetNames.find(presets.getSensing(), "sensing load", text);
        return changed(
                "sensing " + load.getId(),
                network -> network.getDevices().forEach(device -> {
                    device.setSampleCharge(load.getSampleCharge());
                    device.setSleepCurrent(Numbers.round(device.getSleepCurrent() + load.getSleepCurrent(), 12));
                }));
    }

    /** By the id of a {@link StackChoice}, or of a setting of the stack. */
    public Kit with(String id, String text) {
        return Arrays.stream(StackChoice.values())
                .filter(choice -> choice.id().equals(id))
                .findAny()
                .map(choice -> changed(id + " " + text.strip(), network -> choose(network, choice, choice.parse(text))))
                .or(() -> StackChoice.settings().stream()
                        .filter(setting -> setting.id().equals(id))
                        .findAny()
                        .map(setting -> with(setting, text)))
                .orElseThrow(() -> new IllegalArgumentException(Words.quote(id) + " is not a figure of a stack"));
    }

    /** Replaces the radio, or the energy model and the links' own costs, and the default device. */
    public void fit(Network network) {
        Protocol.of(parts).fit(network);
        Routers.dismiss(network);
        Devices.byDefault(network)
                .filter(old -> Devices.naming(network, old.getId()).isEmpty())
                .ifPresent(network.getDevices()::remove);
        network.getDevices()
                .removeIf(
                        old -> Devices.named(parts, String.valueOf(old.getId())).isPresent());
        network.getDevices().addAll(EcoreUtil.copyAll(parts.getDevices()));
        Setting.DEVICE.setDefault(network, parts.getSensorDefaults().getDevice());
        Setting.RELAYS.copy(parts.getSensorDefaults(), network.getSensorDefaults());
        Setting.ROUTING.copy(parts, network);
        Routers.appoint(network);
    }

    private Kit with(Setting setting, String text) {
        return changed(
                setting.id() + " " + text.strip(),
                network -> setting.setDefault(network, setting.parse(setting.id(), text, OptionalDouble.empty())));
    }

    private Kit changed(String how, Consumer<Network> change) {
        Network copy = EcoreUtil.copy(parts);
        change.accept(copy);
        return new Kit(copy, way, words + ", " + how);
    }

    private void choose(Network network, StackChoice choice, Object value) {
        Radio radio = network.getRadio();
        if ((choice == StackChoice.SPREADING_FACTOR || choice == StackChoice.CONFIRMED)
                && !Protocol.of(network).isLora()) {
            throw Defaults.misfit(choice.id(), Defaults.LORA);
        }
        switch (choice) {
            case POLL_INTERVAL -> poll(Devices.byDefault(network).orElseThrow(), (Double) value);
            case SPREADING_FACTOR -> fixFactor(radio.getLora(), (Integer) value);
            case POWER -> network.getDevices().forEach(device -> fixPower(device, (Double) value));
            default -> {
                if ((Boolean) value) {
                    new LoraClassA(radio).confirm();
                }
            }
        }
    }

    private void poll(Device device, double interval) {
        if (!way.isSetPollInterval()) {
            throw Defaults.misfit(
                    StackChoice.POLL_INTERVAL.id(), "end devices that poll, and the listening is " + way.getId());
        }
        device.setListening(Math.min(1, Numbers.round(way.getListening() * way.getPollInterval() / interval, 6)));
    }

    private static void fixFactor(Lora lora, int factor) {
        if (factor < lora.getFastest() || factor > lora.getSlowest()) {
            throw new IllegalArgumentException(StackChoice.SPREADING_FACTOR.id() + " is " + factor
                    + ", but this protocol allows " + lora.getFastest() + " to " + lora.getSlowest());
        }
        lora.setFastest(factor);
        lora.setSlowest(factor);
    }

    private static void fixPower(Device device, double power) {
        List<Double> allowed =
                Devices.levels(device).stream().map(PowerLevel::getPower).toList();
        if (!allowed.contains(power)) {
            throw new IllegalArgumentException(StackChoice.POWER.id() + " is " + Setting.LEVEL_POWER.describe(power)
                    + ", but on this protocol the device " + device.getId() + " has only "
                    + Words.list(
                            allowed.stream().map(Setting.LEVEL_POWER::describe).toList(), Integer.MAX_VALUE));
        }
        device.getLevels().removeIf(level -> level.getPower() != power);
    }

    private static void refuseMisfit(String device, List<String> spoken, ListeningPreset way, String protocol) {
        if (!spoken.contains(protocol)) {
            throw new IllegalArgumentException(
                    "the device " + device + " speaks " + Words.list(spoken) + ", and not " + protocol);
        }
        if ((way.getTsch() != null || way.isSetRouting())
                && way.getProtocol() != null
                && !way.getProtocol().equals(protocol)) {
            throw new IllegalArgumentException("the listening " + way.getId() + " belongs to the protocol "
                    + way.getProtocol() + ", and not to " + protocol);
        }
    }

    /** LoRaWAN class A listens in its windows alone; any other stack leaves a choice. */
    private static ListeningPreset unsaid(Presets presets, ProtocolPreset sending) {
        if (!new Protocol(sending.getRadio()).isLora()) {
            throw new IllegalArgumentException(
                    "say how the receiver listens, because that decides between days and years: "
                            + String.join(", ", PresetNames.of(presets.getListening()))
                            + ", or a share of the time such as 0.5%");
        }
        return listening(presets, "never");
    }

    private static ListeningPreset listening(Presets presets, String text) {
        if (!isFigure(text, presets.getListening())) {
            return PresetNames.find(presets.getListening(), "way of listening", text);
        }
        ListeningPreset typed = LongwatchFactory.eINSTANCE.createListeningPreset();
        typed.setListening((Double) Setting.LISTENING.parse("listening", text, OptionalDouble.empty()));
        typed.setId(Numbers.percent(typed.getListening()));
        return typed;
    }

    private static boolean isFigure(String text, List<? extends Preset> named) {
        return Numeral.parse(text.strip()).isPresent() && !PresetNames.of(named).contains(text);
    }
}
