package org.longwatch.cli.internal.analysis;

import java.util.Arrays;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.longwatch.analysis.Field;
import org.longwatch.analysis.Parameter;
import org.longwatch.analysis.Shape;
import org.longwatch.cli.internal.CommandFailure;
import org.longwatch.cli.internal.Context;
import org.longwatch.cli.internal.EquipmentOptions;
import org.longwatch.cli.internal.Flags;
import org.longwatch.cli.internal.TextOptions;
import org.longwatch.io.FileException;
import org.longwatch.model.EnergyPreset;
import org.longwatch.model.internal.presets.StackChoice;
import org.longwatch.model.internal.settings.Setting;
import org.longwatch.text.Measure;
import org.longwatch.text.Words;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** The options that shape a random network. */
final class FieldOptions {

    @Option(
            names = "--shape",
            paramLabel = "SHAPE",
            description = "field (the default), meters, gateways, grid, pipeline, long-range, cameras, building,"
                    + " metering or open-air. It changes the figures that are not given.",
            order = 39)
    String shape;

    @Option(names = "--energy-model", paramLabel = "NAME", description = "mote (the default) or paper.", order = 40)
    EnergyPreset energy;

    @Option(
            names = "--voltage",
            paramLabel = "VOLTAGE",
            description = "Turns mAh into joules, and mA into watts.",
            order = 41)
    String voltage;

    @Option(names = "--seed", paramLabel = "N", description = "The same seed gives the same network; 1.", order = 42)
    long seed = 1;

    @Mixin
    EquipmentOptions hardware;

    private final TextOptions<Parameter> figures = new TextOptions<>();
    private final TextOptions<Setting> stack = new TextOptions<>();

    void addTo(CommandSpec command) {
        for (Parameter parameter : Parameter.values()) {
            String name = "--" + parameter.id();
            figures.add(
                    parameter,
                    Measure.NONE,
                    parameter.label() + "; " + usual(parameter) + ".",
                    parameter == Parameter.BASES
                            ? new String[] {name, "--base-stations"}
                            : parameter == Parameter.PAYLOAD_BYTES
                                    ? new String[] {name, "--payload"}
                                    : new String[] {name});
        }
        figures.addTo(command, "A random network's figures, which may have units, and what they are if not given:");
        StackChoice.settings()
                .forEach(setting -> stack.add(setting, setting.measure(), setting.help(), Flags.of(setting)));
        stack.addTo(command, "With a device, figures in place of those of its presets:");
    }

    Set<Parameter> parameters() {
        return figures.given().keySet();
    }

    /** Whether anything but the seed was given. */
    boolean shapesNetwork() {
        return !figures.given().isEmpty()
                || !stack.given().isEmpty()
                || energy != null
                || shape != null
                || hardware.isGiven();
    }

    OptionalDouble voltage() {
        return Stream.ofNullable(voltage)
                .mapToDouble(text -> (Double) Setting.VOLTAGE.parse("voltage", text, OptionalDouble.empty()))
                .findAny();
    }

    Field toField(Context context) throws FileException {
        Field field = Field.DEFAULT
                .withEquipment(hardware.toEquipment(context, energy))
                .withSeed(seed)
                .withEnergy(energy == null ? EnergyPreset.MOTE : energy);
        try {
            for (Map.Entry<Setting, String> option : stack.given().entrySet()) {
                field = field.withEquipment(
                        field.equipment().withFigure(option.getKey().id(), option.getValue()));
            }
            if (shape != null) {
                field = field.withShape(shapeNamed(shape));
            }
            for (Map.Entry<Parameter, String> option : figures.given().entrySet()) {
                Parameter parameter = option.getKey();
                String[] ends = option.getValue().split("\\.\\.", 2);
                field = parameter == Parameter.BATTERY && ends.length == 2
                        ? field.withBatteries(parameter.parse(ends[0], voltage()), parameter.parse(ends[1], voltage()))
                        : field.with(parameter, parameter.parse(option.getValue(), voltage()));
            }
        } catch (IllegalArgumentException e) {
            throw CommandFailure.invalidOption(e);
        }
        return field;
    }

    private static String usual(Parameter parameter) {
        return switch (parameter) {
            case TARGETS -> "a fifth of the sensors";
            case SIDE -> "10 times the root of the sensors";
            case COVER -> "4, or h if that is more";
            case BATTERY -> "one size, or a range to draw from; 13500..27000 for mote, 50..100 for paper";
            case DATA_RATE -> "250 for mote, 1 for paper";
            case RADIO_RANGE -> "25, or with a device no cap";
            case PAYLOAD_BYTES, LOSS_AT_1M -> "with a device, that of its protocol";
            default -> parameter.print(Field.DEFAULT.value(parameter));
        };
    }

    private static Shape shapeNamed(String name) {
        return Arrays.stream(Shape.values())
                .filter(known -> known.id().equalsIgnoreCase(name))
                .findAny()
                .orElseThrow(() -> new IllegalArgumentException("there is no shape " + Words.quote(name) + ", only "
                        + Words.list(
                                Arrays.stream(Shape.values()).map(Shape::id).toList(), Integer.MAX_VALUE)));
    }
}
