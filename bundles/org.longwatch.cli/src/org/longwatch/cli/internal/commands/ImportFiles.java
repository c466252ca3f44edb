package org.longwatch.cli.internal.commands;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.longwatch.cli.internal.CommandFailure;
import org.longwatch.cli.internal.TableOptions;
import org.longwatch.io.FileException;
import org.longwatch.io.Importer;
import org.longwatch.io.Source;
import org.longwatch.io.Source.Content;
import org.longwatch.model.internal.settings.Setting;
import picocli.CommandLine.Option;

/** The options of {@code import} that name files, and say how to read them. */
public final class ImportFiles extends TableOptions {
    @Option(
            names = "--sensors",
            paramLabel = "FILE",
            description = "The sensors; with a kind column, all the nodes. Without it, those that the links name.")
    Path sensors;

    @Option(names = "--targets", paramLabel = "FILE", description = "The targets.")
    Path targets;

    @Option(
            names = "--every",
            paramLabel = "SPACING",
            description = "Spread targets along the lines and over the polygons of --targets, as in 2m.")
    String every;

    @Option(names = "--bases", paramLabel = "FILE", description = "The base stations.")
    Path bases;

    @Option(names = "--coverage", paramLabel = "FILE", description = "Measured coverage: sensor, target.")
    Path coverage;

    @Option(
            names = "--links",
            paramLabel = "FILE",
            description = "Measured one-way links: from, to, and a delivery, a signal or a cost.")
    Path links;

    @Option(
            names = "--walls",
            paramLabel = "FILE",
            description = "A DXF, a PDF or a map layer, whose lines and polygons are walls.")
    Path walls;

    @Option(
            names = "--places",
            paramLabel = "FILE",
            description = "Where 'design' may put parts: id, x, y, and perhaps heading, cost and parts.")
    Path places;

    @Option(
            names = "--parts",
            paramLabel = "FILE",
            description = "A price list for 'design', with rows such as 'nrf52840, 2xaa-alkaline, 32'.")
    Path parts;

    @Option(
            names = "--layer",
            paramLabel = "NAME,...",
            description = "The layers that hold the walls; by default those named so.")
    List<String> layers = new ArrayList<>();

    @Option(
            names = "--material",
            paramLabel = "NAME",
            description = "That of the walls that state none, such as inner.")
    String material;

    @Option(
            names = "--crs",
            paramLabel = "SYSTEM",
            description =
                    "What the coordinates are, as in EPSG:32632; or the unit of an indoor map or a drawing, as in m;"
                            + " or the scale of a PDF, as in 1:100.")
    String coordinates;

    @Option(names = "--unit", paramLabel = "UNIT", description = "The unit of lengths that state none, such as ft.")
    String unit;

    List<Source> sources(Importer importer, boolean hasOtherNodes) throws FileException {
        Map<String, Source> sources = new LinkedHashMap<>();
        add(sources, "sensors", sensors, Content.SENSORS);
        add(sources, "targets", targets, Content.TARGETS);
        add(sources, "bases", bases, Content.BASE_STATIONS);
        add(sources, "coverage", coverage, Content.COVERAGE);
        add(sources, "links", links, Content.LINKS);
        add(sources, "walls", walls, Content.WALLS);
        add(sources, "places", places, Content.PLACES);
        add(sources, "parts", parts, Content.PARTS);
        if (sensors == null && links == null && places == null && parts == null && every == null && !hasOtherNodes
                || sources.isEmpty()) {
            throw CommandFailure.badInput(
                    "Missing option: --sensors FILE, or --links FILE\nFor a site that is still to be designed, give"
                            + " --parts FILE. See 'longwatch import --help'.");
        }
        if (walls == null && (!layers.isEmpty() || material != null)) {
            throw CommandFailure.badInput((material == null ? "--layer" : "--material") + " needs --walls FILE.");
        }
        if (every != null) {
            if (targets == null) {
                throw CommandFailure.badInput("--every needs --targets FILE.");
            }
            try {
                sources.put("targets", sources.get("targets").withTargetsEvery((Double)
                        Setting.EVERY.parse("--every", every, OptionalDouble.empty())));
            } catch (IllegalArgumentException e) {
                throw CommandFailure.invalidOption(e);
            }
        }
        return applyTo(sources, importer);
    }

    private void add(Map<String, Source> sources, String list, Path file, Content content) {
        if (file != null) {
            Source source = Source.of(file, content);
            source = unit == null ? source : source.withLengthUnit(unit);
            source = coordinates == null ? source : source.withCoordinates(coordinates);
            source = material == null ? source : source.withMaterial(material);
            sources.put(
                    list,
                    content == Content.WALLS && !layers.isEmpty()
                            ? source.withSheet(String.join(",", layers))
                            : source);
        }
    }
}
