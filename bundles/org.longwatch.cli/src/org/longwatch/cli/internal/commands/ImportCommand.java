package org.longwatch.cli.internal.commands;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.longwatch.cli.internal.CommandFailure;
import org.longwatch.cli.internal.Context;
import org.longwatch.cli.internal.EquipmentOptions;
import org.longwatch.cli.internal.ExitStatus;
import org.longwatch.cli.internal.Flags;
import org.longwatch.cli.internal.JsonOption;
import org.longwatch.cli.internal.JsonOutput;
import org.longwatch.cli.internal.Subcommand;
import org.longwatch.cli.internal.Summaries;
import org.longwatch.cli.internal.Terminal;
import org.longwatch.cli.internal.TextOptions;
import org.longwatch.io.FileException;
import org.longwatch.io.ImportOptions;
import org.longwatch.io.Importer;
import org.longwatch.io.Importer.Imported;
import org.longwatch.io.Source;
import org.longwatch.model.EnergyPreset;
import org.longwatch.model.Finding;
import org.longwatch.model.Lora;
import org.longwatch.model.Network;
import org.longwatch.model.Tsch;
import org.longwatch.model.internal.settings.Setting;
import org.longwatch.model.internal.words.NetworkWords;
import org.longwatch.text.Numbers;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

@Command(
        name = "import",
        description = "Build a network from tables, workbooks, GeoJSON or a Cooja simulation.",
        footer = {
            "",
            "Example:",
            "  longwatch import --sensors motes.csv --own-readings --base 1 --device cc2650 \\",
            "    --listening tsch --sensing temperature --cell 2xaa-alkaline --interval 10s -o site.json"
        })
public final class ImportCommand implements Subcommand {

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "NETWORK",
            description = "Write the network to this file.")
    Path output;

    @Option(
            names = "--like",
            paramLabel = "NETWORK",
            description = "Take the costs, the defaults and any list that is not given from this network.")
    Path like;

    @Option(names = "--name", paramLabel = "TEXT", description = "The name of the network; else that of its file.")
    String name;

    @Mixin
    EquipmentOptions hardware;

    @Mixin
    JsonOption json;

    @ArgGroup(validate = false, heading = "%nFiles:%n", order = 2000)
    ImportFiles files = new ImportFiles();

    @ArgGroup(validate = false, heading = "%nWhat the files do not say:%n", order = 3000)
    ImportFigures figures = new ImportFigures();

    private TextOptions<Setting> settings;

    @Override
    public ExitStatus run(Context context) throws IOException {
        Importer importer = context.service(Importer.class);
        List<Source> sources = files.sources(importer, like != null || figures.rooms);
        List<Path> inputs = new ArrayList<>(sources.stream().map(Source::file).toList());
        ImportOptions options = ImportOptions.NONE.withPreset(EnergyPreset.MOTE);
        if (like != null) {
            inputs.add(like);
            options = ImportOptions.NONE.withLike(context.files().readDraft(like));
        }
        options = options.withEquipment(hardware.toEquipment(context, figures.preset));
        Path target = context.output(output, inputs.toArray(Path[]::new));
        Imported imported;
        try {
            imported = importer.build(sources, figures.addTo(options, settings));
        } catch (IllegalArgumentException e) {
            throw CommandFailure.invalidOption(e);
        } catch (FileException e) {
            // A broken rule that has no line in the tables may have come from the other network, which has the line.
            if (like != null && e.problems().stream().anyMatch(problem -> problem.line() == 0)) {
                context.files().readNetwork(like);
            }
            throw e;
        }
        Network network = imported.network();
        Path namesake =
                output.toString().contains(".") ? output : sources.get(0).file();
        network.setName(name != null ? name : namesake.getFileName().toString().replaceFirst("\\.[^.]*$", ""));
        context.files().write(network, target);
        context.report(
                summary(imported, target),
                JsonOutput.object(
                        "output",
                        target,
                        "network",
                        Summaries.sizeFields(network),
                        "notes",
                        lines(imported, false),
                        "warnings",
                        Flags.warnings(imported.findings()),
                        "missing",
                        lines(imported, true)));
        Flags.warnings(imported.findings()).forEach(warning -> context.warn(Terminal.safe(warning)));
        if (!imported.missing().isEmpty()) {
            context.warn(
                    "before it can be planned, the network needs\n  " + String.join("\n  ", lines(imported, true)));
        }
        return ExitStatus.DONE;
    }

    @Override
    public void addOptions(CommandSpec spec) {
        settings = ImportFigures.addTo(spec);
    }

    private static List<String> lines(Imported imported, boolean missing) {
        return imported.findings().stream()
                .filter(finding -> missing == (finding.kind() == Finding.Kind.MISSING))
                .map(Flags::explain)
                .toList();
    }

    private static String summary(Imported imported, Path target) {
        Network network = imported.network();
        StringJoiner lines = new StringJoiner("\n");
        imported.findings().stream()
                .filter(note -> note.kind() != Finding.Kind.MISSING && note.kind() != Finding.Kind.WARNING)
                .forEach(note -> lines.add(Terminal.safe(Flags.explain(note))));
        lines.add("");
        if (network.getRadio() == null) {
            lines.add("Energy model     " + describe(network.getEnergyModel()));
        } else {
            lines.add("Radio            " + describe(network.getRadio()));
            network.getRadio()
                    .eContents()
                    .forEach(part -> lines.add(
                            String.format("  %-15s%s", part.eContainingFeature().getName(), describe(part))));
        }
        if (network.isSetRouting()) {
            lines.add("Routing          " + network.getRouting().getLiteral());
        }
        network.getDevices().forEach(device -> lines.add("Device           " + Terminal.safe(describe(device))));
        lines.add("Sensor defaults  " + Terminal.safe(describe(network.getSensorDefaults())));
        lines.add("Target defaults  " + describe(network.getTargetDefaults()));
        return lines.add("")
                .add("Wrote " + NetworkWords.size(network) + " to " + Context.name(target))
                .toString();
    }

    /** Every figure is shown, so that none is assumed in silence. */
    private static String describe(EObject figures) {
        StringJoiner text = new StringJoiner(", ").setEmptyValue("none");
        for (EAttribute field :
                figures == null ? List.<EAttribute>of() : figures.eClass().getEAllAttributes()) {
            if (figures.eIsSet(field) || figures instanceof Lora || figures instanceof Tsch) {
                Object value = figures.eGet(field);
                text.add(field.getName() + " "
                        + Setting.of(field)
                                .type()
                                .toPerson(value instanceof Double number ? (Object) Numbers.round(number, 4) : value));
            }
        }
        return text.toString();
    }
}
