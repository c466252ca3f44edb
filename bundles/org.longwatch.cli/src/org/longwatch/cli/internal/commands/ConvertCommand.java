package org.longwatch.cli.internal.commands;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.longwatch.cli.internal.CommandFailure;
import org.longwatch.cli.internal.Context;
import org.longwatch.cli.internal.Converters;
import org.longwatch.cli.internal.ExitStatus;
import org.longwatch.cli.internal.Flags;
import org.longwatch.cli.internal.JsonOption;
import org.longwatch.cli.internal.JsonOutput;
import org.longwatch.cli.internal.Subcommand;
import org.longwatch.cli.internal.Summaries;
import org.longwatch.cli.internal.Terminal;
import org.longwatch.io.AtomicFile;
import org.longwatch.io.FileException;
import org.longwatch.io.ModelFiles;
import org.longwatch.lp.NamedProgram;
import org.longwatch.lp.ProgramFormat;
import org.longwatch.model.Network;
import org.longwatch.model.NetworkRules;
import org.longwatch.model.Origin;
import org.longwatch.model.Plan;
import org.longwatch.model.Remedy;
import org.longwatch.model.internal.changes.Clashes;
import org.longwatch.model.internal.changes.Merger;
import org.longwatch.model.internal.words.NetworkWords;
import org.longwatch.planner.Planner;
import org.longwatch.text.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "convert",
        description = "Write a network or a plan in another format, merge networks, or write a lifetime LP.")
public final class ConvertCommand implements Subcommand {

    private static final Map<String, ProgramFormat> PROGRAMS = Map.of("mps", ProgramFormat.MPS, "lp", ProgramFormat.LP);
    private static final int MOST_CAUSES = 10;

    @Parameters(index = "0", paramLabel = "IN", description = "A .json, .longwatch or .geojson file.")
    Path in;

    @Parameters(index = "1", paramLabel = "OUT", description = "The same, or .mps or .lp for the LP.")
    Path out;

    @Option(
            names = "--origin",
            paramLabel = "LAT,LON",
            converter = Converters.Place.class,
            description = "Put x = y = 0 here on the Earth. GeoJSON needs it if the network has no origin.")
    Origin origin;

    @Option(
            names = "--merge",
            paramLabel = "NETWORK",
            description = "Add this network to IN. A node whose id is there already is updated. May be repeated.")
    List<Path> merged = new ArrayList<>();

    @Mixin
    JsonOption json;

    @Override
    public ExitStatus run(Context context) throws IOException {
        ModelFiles files = context.files();
        String extension = knownExtension(files);
        Path target = context.output(
                out, Stream.concat(Stream.of(in), merged.stream()).toArray(Path[]::new));
        boolean isProgram = PROGRAMS.containsKey(extension);
        boolean isDraft = !isProgram && isLayer(in);
        Network network;
        try {
            network = isDraft ? readLayer(in, context) : files.readNetwork(in);
        } catch (FileException notNetwork) {
            Plan plan = readPlan(files)
                    .filter(any -> !isProgram && merged.isEmpty())
                    .orElseThrow(() -> notNetwork);
            files.write(plan, target);
            context.report(
                    "Wrote the plan to " + Context.name(target),
                    JsonOutput.object("output", target, "content", "plan"));
            return ExitStatus.DONE;
        }
        for (Path file : merged) {
            merge(file, network, isDraft, context);
        }
        if (origin != null) {
            network.setOrigin(origin);
        }
        if (isDraft) {
            NetworkRules.check(network).getChildren().stream()
                    .findFirst()
                    .ifPresent(breach -> context.warn("it cannot be planned yet, for one because " + breach.getMessage()
                            + ". See 'longwatch import'."));
        }
        Map<String, Object> fields = JsonOutput.object(
                "output",
                target,
                "content",
                isProgram ? "program" : "network",
                "network",
                Summaries.sizeFields(network));
        if (isProgram) {
            NamedProgram program = context.service(Planner.class).lifetimeProgram(network);
            write(program, PROGRAMS.get(extension), target);
            fields.put("secondsPerObjective", program.objectiveUnit());
        } else {
            files.write(network, target);
        }
        context.report(
                "Wrote " + (isProgram ? "the lifetime LP of " : "") + NetworkWords.size(network) + " to "
                        + Context.name(target),
                fields);
        return ExitStatus.DONE;
    }

    /** A GIS layer seldom has batteries and ranges, and is worth converting all the same. */
    private static boolean isLayer(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(".geojson");
    }

    private static Network readLayer(Path file, Context context) throws FileException {
        return context.files()
                .readDraft(
                        file,
                        warning -> context.warn(Terminal.safe(
                                Flags.explain(warning.text(), warning.remedy().map(any -> Remedy.Action.IMPORT)))));
    }

    private void merge(Path file, Network network, boolean isDraft, Context context) throws FileException {
        Network added =
                isLayer(file) ? readLayer(file, context) : context.files().readNetwork(file);
        refuseAny(Clashes.between(network, added), file, "they disagree");
        Network before = EcoreUtil.copy(network);
        Merger merger = new Merger(added);
        merger.edit().applyTo(network);
        if (!isDraft) {
            refuseAny(
                    NetworkRules.check(network).getChildren().stream()
                            .map(Diagnostic::getMessage)
                            .toList(),
                    file,
                    "in the merged network");
        }
        if (!merger.updated().isEmpty()) {
            context.warn(file + " changes " + Words.count(merger.updated().size(), "node")
                    + " whose id is already in the network: " + Words.list(merger.updated()) + ".");
        }
        Merger.warnings(before, network, "of " + in).forEach(context::warn);
        Merger.warnings(added, network, "of " + file).forEach(context::warn);
    }

    private void refuseAny(List<String> causes, Path file, String lead) {
        if (!causes.isEmpty()) {
            String more = causes.size() > MOST_CAUSES ? "\n  and " + (causes.size() - MOST_CAUSES) + " more" : "";
            throw CommandFailure.badInput(causes.stream()
                    .limit(MOST_CAUSES)
                    .collect(Collectors.joining(
                            "\n  ", file + ": cannot be merged into " + in + ", because " + lead + ":\n  ", more)));
        }
    }

    private String knownExtension(ModelFiles files) {
        String name = out.toString().toLowerCase(Locale.ROOT);
        List<String> known = new ArrayList<>(files.extensions());
        known.addAll(PROGRAMS.keySet().stream().sorted().toList());
        String extension = "-".equals(name) ? known.get(0) : name.substring(name.lastIndexOf('.') + 1);
        if (!known.contains(extension)) {
            throw CommandFailure.badInput(
                    out + ": the extension chooses the format, and must be one of ." + String.join(", .", known));
        }
        return extension;
    }

    /** A pipe cannot be read a second time. */
    private Optional<Plan> readPlan(ModelFiles files) {
        try {
            return Files.isRegularFile(in) ? Optional.of(files.readPlan(in)) : Optional.empty();
        } catch (FileException notPlan) {
            return Optional.empty();
        }
    }

    private static void write(NamedProgram program, ProgramFormat format, Path file) throws FileException {
        AtomicFile.write(file, stream -> {
            try (Writer text = new OutputStreamWriter(stream, StandardCharsets.UTF_8)) {
                format.write(program, text);
            }
        });
    }
}
