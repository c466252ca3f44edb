package org.longwatch.io.importing.internal.assembly;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.longwatch.io.ImportOptions;
import org.longwatch.io.importing.internal.columns.Heading;
import org.longwatch.io.importing.internal.columns.Plausible;
import org.longwatch.model.Device;
import org.longwatch.model.Effective;
import org.longwatch.model.EnergyPreset;
import org.longwatch.model.Finding;
import org.longwatch.model.LongwatchFactory;
import org.longwatch.model.LongwatchPackage.Literals;
import org.longwatch.model.Network;
import org.longwatch.model.internal.settings.Defaults;
import org.longwatch.model.internal.settings.Setting;
import org.longwatch.model.internal.words.StackWords;
import org.longwatch.text.Numeral;
import org.longwatch.text.Words;

/** The energy model and the defaults of an imported network, from all the places that can give them. */
final class GivenFigures {
    private static final Pattern PER_DISTANCE = Pattern.compile("(.*)/ ?m ?\\^?(\\d(?:\\.\\d+)?)?");

    private final ImportOptions options;
    private final Map<Setting, Object> given = new EnumMap<>(Setting.class);
    private final OptionalDouble voltage;
    private final Optional<Finding> otherBand;

    /** Refuses a figure that cannot be read or is out of range, before any file is opened. */
    GivenFigures(ImportOptions options) {
        this.options = options;
        Map<Setting, String> typed = new EnumMap<>(Setting.class);
        options.figures()
                .forEach((key, text) -> typed.put(
                        Defaults.figures().stream()
                                .filter(figure -> Heading.plain(figure.key()).equals(Heading.plain(key)))
                                .findAny()
                                .orElseThrow(() -> new IllegalArgumentException(Words.quote(key) + " is not a figure")),
                        text));
        takeExponentFromUnit(typed);
        Network probe = LongwatchFactory.eINSTANCE.createNetwork();
        addHardware(probe);
        voltage = Stream.concat(
                        Stream.ofNullable(typed.get(Setting.VOLTAGE))
                                .map(text -> (Double) Setting.VOLTAGE.parse("voltage", text, OptionalDouble.empty())),
                        Effective.defaultDevice(probe).map(Device::getVoltage).stream())
                .mapToDouble(Double::doubleValue)
                .findFirst();
        if (probe.getRadio() == null) {
            typed.remove(Setting.VOLTAGE);
        }
        refuseMisfits(typed.keySet(), probe.getRadio() != null);
        typed.forEach((setting, text) -> given.put(setting, setting.parse(setting.key(), text, voltage)));
        given.forEach((setting, value) -> setting.setDefault(probe, value));
        otherBand = options.like()
                .filter(any -> !has(Setting.LOSS_AT_1M))
                .flatMap(like -> StackWords.keptLoss(like.getRadio(), probe.getRadio()));
    }

    OptionalDouble voltage() {
        return voltage;
    }

    boolean has(Setting figure) {
        return given.containsKey(figure);
    }

    /** About the figures that are unlikely. */
    List<Finding> questions() {
        return Stream.concat(
                        otherBand.stream(),
                        given.entrySet().stream()
                                .filter(figure -> !Plausible.is(figure.getKey(), figure.getValue()))
                                .map(figure -> Plausible.question(
                                        "the " + figure.getKey().id().replace('-', ' '),
                                        figure.getKey(),
                                        figure.getValue())))
                .toList();
    }

    /** An amplifier in pJ/bit/m^4 says what the exponent is. */
    private static void takeExponentFromUnit(Map<Setting, String> typed) {
        Matcher unit = PER_DISTANCE.matcher(
                Numeral.plain(typed.getOrDefault(Setting.AMPLIFIER, "")).strip());
        if (unit.matches()) {
            String power = Objects.requireNonNullElse(unit.group(2), "1");
            typed.put(Setting.AMPLIFIER, unit.group(1));
            typed.putIfAbsent(Setting.EXPONENT, power);
            if (!Setting.EXPONENT
                    .parse("exponent", typed.get(Setting.EXPONENT), OptionalDouble.empty())
                    .equals(Double.valueOf(power))) {
                throw new IllegalArgumentException("the amplifier is for each m^" + power + ", but the exponent is "
                        + typed.get(Setting.EXPONENT));
            }
        }
    }

    /** Sets the figures of a network that has all its nodes. Each step overrules those before it. */
    void applyTo(Network network, OptionalDouble simulatedRange) {
        addHardware(network);
        simulatedRange.ifPresent(metres -> Setting.RADIO_RANGE.setDefault(network, metres));
        given.forEach((setting, value) -> setting.setDefault(network, value));
        options.equipment().fitCell(network);
    }

    private void addHardware(Network network) {
        options.like().ifPresent(like -> {
            Defaults.HOLDERS.forEach(holder -> network.eSet(holder, EcoreUtil.copy((EObject) like.eGet(holder))));
            network.getDevices().addAll(EcoreUtil.copyAll(like.getDevices()));
            network.setPlanning(EcoreUtil.copy(like.getPlanning()));
            Stream.of(Setting.LEAST_DELIVERY, Setting.ROUTING, Setting.PREDICT_LINKS)
                    .forEach(figure -> figure.copy(like, network));
        });
        if (!options.equipment().hasDevice()) {
            options.preset().ifPresent(preset -> apply(preset, network));
        }
        options.equipment().fitDevice(network);
    }

    private void refuseMisfits(Set<Setting> figures, boolean hasRadio) {
        for (Setting figure : figures) {
            if (hasRadio && figure.belongsTo(Literals.ENERGY_MODEL)) {
                throw new IllegalArgumentException(figure.id()
                        + " is a figure of an energy model, and with a device every cost follows from its datasheet");
            }
            if (!hasRadio && figure.needsRadio()) {
                throw new IllegalArgumentException(figure.id() + " is a figure of packets, so it needs a device");
            }
        }
        if (figures.contains(Setting.INTERVAL) && figures.contains(Setting.DATA_RATE)) {
            throw new IllegalArgumentException("give an interval or a data rate, not both");
        }
        if (figures.contains(Setting.ENERGY) && options.equipment().hasCell()) {
            throw new IllegalArgumentException("give a cell or a battery, not both");
        }
    }

    private static void apply(EnergyPreset preset, Network network) {
        if (network.getRadio() != null) {
            throw new IllegalArgumentException("the network that it is like has devices, so it takes no energy model");
        }
        network.setEnergyModel(preset.energyModel());
        if (network.getSensorDefaults() == null || !network.getSensorDefaults().isSetEnergy()) {
            Setting.ENERGY.setDefault(network, preset.battery());
        }
        if (network.getTargetDefaults() == null || !network.getTargetDefaults().isSetDataRate()) {
            Setting.DATA_RATE.setDefault(network, preset.dataRate());
        }
    }
}
