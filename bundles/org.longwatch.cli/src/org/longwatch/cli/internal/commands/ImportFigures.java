package org.longwatch.cli.internal.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.longwatch.cli.internal.CommandFailure;
import org.longwatch.cli.internal.Converters;
import org.longwatch.cli.internal.Flags;
import org.longwatch.cli.internal.TextOptions;
import org.longwatch.io.ImportOptions;
import org.longwatch.model.BaseStation;
import org.longwatch.model.EnergyPreset;
import org.longwatch.model.LongwatchFactory;
import org.longwatch.model.Origin;
import org.longwatch.model.internal.settings.Defaults;
import org.longwatch.model.internal.settings.Setting;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** The options of {@code import} that complete a network. */
public final class ImportFigures {

    private static final Map<Setting, String> OTHER_NAMES =
            Map.of(Setting.ENERGY, "--energy", Setting.PAYLOAD_BYTES, "--payload");

    @Option(names = "--own-readings", description = "Each sensor reports its own readings; no targets are needed.")
    boolean ownReadings;

    @Option(names = "--rooms", description = "Put a target in each room that the walls enclose.")
    boolean rooms;

    @Option(names = "--base", paramLabel = "ID", description = "Make this sensor a base station. May be repeated.")
    List<String> sensorsAsBases = new ArrayList<>();

    @Option(
            names = "--base-at",
            paramLabel = "X,Y[,Z]",
            description = "Add a base station here, in metres, or at the 'centre'. May be repeated.")
    List<String> basePlaces = new ArrayList<>();

    @Option(
            names = "--origin",
            paramLabel = "LAT,LON",
            converter = Converters.Place.class,
            description = "Where x = y = 0 lies on the Earth; else the middle of the nodes.")
    Origin origin;

    @Option(
            names = "--energy-model",
            paramLabel = "PRESET",
            description =
                    "mote (the default, without --like or --device) or paper; each has a battery and a data rate too.")
    EnergyPreset preset;

    @Option(names = "--fixed-power", description = "Sensors always send at the power of their full radio range.")
    boolean fixedPower;

    @Option(
            names = "--least-signal",
            paramLabel = "DBM",
            description = "Leave out the links whose measured signal or gain is weaker, such as -90.")
    String leastSignal;

    /** The options that come from the table of settings. Picocli replaces this object, so the command keeps them. */
    static TextOptions<Setting> addTo(CommandSpec command) {
        TextOptions<Setting> figures = new TextOptions<>();
        for (Setting setting : Defaults.figures()) {
            figures.add(
                    setting,
                    setting.measure(),
                    setting.help(),
                    Stream.concat(Stream.of(Flags.of(setting)), Stream.ofNullable(OTHER_NAMES.get(setting)))
                            .toArray(String[]::new));
        }
        figures.addTo(
                command, "Figures for the nodes that state none. They may have units, as in 40ft, 2kbps or 10uA:");
        return figures;
    }

    ImportOptions addTo(ImportOptions start, TextOptions<Setting> figures) {
        ImportOptions options = preset == null ? start : start.withPreset(preset);
        for (Map.Entry<Setting, String> figure : figures.given().entrySet()) {
            options = options.withFigure(figure.getKey().key(), figure.getValue());
        }
        options = fixedPower ? options.withFigure(Setting.ADJUSTABLE_RANGE.key(), "no") : options;
        for (String id : sensorsAsBases) {
            options = options.withSensorAsBase(id);
        }
        for (String place : basePlaces) {
            options = options.withBase(baseAt(place));
        }
        if (leastSignal != null) {
            options = options.withLeastSignal(
                    (Double) Setting.RSSI.parse("--least-signal", leastSignal, OptionalDouble.empty()));
        }
        options = origin == null ? options : options.withOrigin(origin);
        options = rooms ? options.withRooms() : options;
        return ownReadings ? options.withOwnReadings() : options;
    }

    private static BaseStation baseAt(String place) {
        BaseStation base = LongwatchFactory.eINSTANCE.createBaseStation();
        if (place.matches("(?i)centre|center")) {
            return base;
        }
        String[] coordinates = place.split(",", -1);
        if (coordinates.length < 2 || coordinates.length > 3) {
            throw CommandFailure.badInput("--base-at takes X,Y or X,Y,Z or 'centre', and not '" + place + "'");
        }
        for (int axis = 0; axis < coordinates.length; axis++) {
            Setting setting = List.of(Setting.X, Setting.Y, Setting.Z).get(axis);
            base.eSet(
                    setting.attribute(),
                    setting.parse(setting.key() + " of --base-at", coordinates[axis], OptionalDouble.empty()));
        }
        return base;
    }
}
