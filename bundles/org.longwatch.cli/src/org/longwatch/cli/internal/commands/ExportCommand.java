package org.longwatch.cli.internal.commands;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CompletableFuture;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.longwatch.analysis.Analyst;
import org.longwatch.analysis.Answer;
import org.longwatch.analysis.Caution;
import org.longwatch.analysis.Diagnosis;
import org.longwatch.cli.internal.CautionOptions;
import org.longwatch.cli.internal.CommandFailure;
import org.longwatch.cli.internal.Context;
import org.longwatch.cli.internal.Converters;
import org.longwatch.cli.internal.ExitStatus;
import org.longwatch.cli.internal.Flags;
import org.longwatch.cli.internal.JsonOption;
import org.longwatch.cli.internal.JsonOutput;
import org.longwatch.cli.internal.ProgressLine;
import org.longwatch.cli.internal.SearchOptions;
import org.longwatch.cli.internal.Subcommand;
import org.longwatch.cli.internal.Terminal;
import org.longwatch.cli.internal.analysis.Questions;
import org.longwatch.io.AtomicFile;
import org.longwatch.io.Export;
import org.longwatch.io.Exporter;
import org.longwatch.io.Exporter.Extra;
import org.longwatch.model.Finding;
import org.longwatch.model.Network;
import org.longwatch.model.Origin;
import org.longwatch.model.Plan;
import org.longwatch.model.Replay;
import org.longwatch.model.internal.words.TrustWords;
import org.longwatch.planner.PlanOptions;
import org.longwatch.planner.Progress;
import org.longwatch.planner.Verdict;
import org.longwatch.planner.Verifier;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "export", description = "Write a report, the installer's table, a schedule, TSCH cells, or a map.")
public final class ExportCommand implements Subcommand {

    @Parameters(index = "0", paramLabel = "NETWORK", description = "The network.")
    Path networkFile;

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "PLAN",
            description = "Its plan, which is verified first. A map needs none.")
    Path planFile;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "A report (.html), a schedule (.csv, .json), TSCH cells (.h) or a map (.svg, .geojson, "
                    + ".kml, .gpx). Default: standard output.")
    Path output = Path.of("-");

    @Option(
            names = "--format",
            paramLabel = "ID",
            description = "The format, such as installer or slots. Default: the extension.")
    String format;

    @Option(
            names = "--start",
            paramLabel = "DATE",
            description = "Write times as dates, from 2027-03-01 (UTC) or 2027-03-01T08:00+01:00.")
    String start;

    @Option(
            names = "--at",
            paramLabel = "TIME",
            converter = Converters.Time.class,
            description = "The moment of the plan that a picture shows. Default: 0.")
    Double moment;

    @Option(
            names = "--origin",
            paramLabel = "LAT,LON",
            converter = Converters.Place.class,
            description = "Put x = y = 0 here on the Earth. Latitudes need it if the network has no origin.")
    Origin origin;

    @Option(
            names = "--no-explanation",
            description =
                    "Leave out of the report all that needs further planning: explanation, advice and comparisons.")
    boolean unexplained;

    @Option(names = "--author", paramLabel = "TEXT", description = "Who hands the report over.")
    String author;

    @Option(names = "--date", paramLabel = "TEXT", description = "The date on the report.")
    String date;

    @Option(
            names = "--require",
            paramLabel = "TIME",
            converter = Converters.Time.class,
            description = "The life that the report holds the plan against.")
    Double required;

    @Mixin
    CautionOptions caution;

    @Mixin
    SearchOptions search;

    @Option(names = "--bom", description = "Start a CSV file with a byte-order mark, so that Excel reads it as UTF-8.")
    boolean byteOrderMark;

    @Mixin
    JsonOption json;

    @Override
    public ExitStatus run(Context context) throws IOException {
        long started = System.nanoTime();
        PlanOptions asked = search.applyTo(PlanOptions.DEFAULT);
        Exporter exporter = exporter(context);
        refuseUnused(exporter, Extra.START, "--start", start != null);
        refuseUnused(exporter, Extra.MOMENT, "--at", moment != null);
        refuseUnused(exporter, Extra.EXPLANATION, "--author", author != null);
        refuseUnused(exporter, Extra.EXPLANATION, "--date", date != null);
        refuseUnused(exporter, Extra.EXPLANATION, "--require", required != null);
        refuseUnused(exporter, Extra.BYTE_ORDER_MARK, "--bom", byteOrderMark);
        Path target = context.output(output, networkFile, planFile == null ? networkFile : planFile);
        Network network = context.files().readNetwork(networkFile);
        Export export = timed(planFile == null ? Export.of(network) : verified(context, network, asked));
        if (origin != null) {
            network.setOrigin(origin);
        }
        exporter.objection(export).ifPresent(why -> {
            throw new CommandFailure(
                    why.kind() == Finding.Kind.TOO_MANY_CELLS ? ExitStatus.NO_PLAN : ExitStatus.BAD_INPUT,
                    networkFile + ": " + Terminal.safe(Flags.explain(why)));
        });
        Optional<Caution> worse = caution.toCaution(network);
        refuseUnused(exporter, Extra.EXPLANATION, "--cautious", worse.isPresent());
        PlanOptions reserved =
                asked.withReserve(export.plan().map(Plan::getReserve).orElse(0.0));
        DoubleFunction<PlanOptions> withShareOfTime = share ->
                reserved.withTimeLimit(share * Math.max(0, asked.timeLimit() - (System.nanoTime() - started) / 1e9));
        export = export.withHandover(new Export.Handover(
                Optional.ofNullable(author),
                Optional.ofNullable(date),
                required == null ? OptionalDouble.empty() : OptionalDouble.of(required),
                Questions.cautiousLife(worse, network, networkFile, withShareOfTime.apply(0.25), context)
                        .map(Caution.Life::finding)));
        if (exporter.uses(Extra.EXPLANATION) && planFile != null && !unexplained) {

            PlanOptions options = withShareOfTime.apply(1);
            Export plain = export;
            // The explanation leaves the second core idle for much of its time.
            CompletableFuture<Export.Handover> compared = CompletableFuture.supplyAsync(
                    () -> compared(context.withoutProgress(), plain, options.withTimeLimit(options.timeLimit() / 3)),
                    work -> new Thread(work, "Comparisons").start());
            export = explained(context, plain, options).withHandover(compared.join());
        }
        exporter.save(byteOrderMark ? export.withByteOrderMark() : export, target);
        List<String> remarks = exporter.remarks(export);
        if (target.equals(AtomicFile.STANDARD_OUTPUT)) {
            remarks.forEach(context::remark);
            return ExitStatus.DONE;
        }
        context.report(
                Stream.concat(Stream.of(exporter.description() + ": " + target), remarks.stream())
                        .collect(Collectors.joining("\n")),
                JsonOutput.object("output", target, "format", exporter.id()));
        return ExitStatus.DONE;
    }

    private Exporter exporter(Context context) {
        String name = output.toString();
        String id = (format != null ? format : name.substring(name.lastIndexOf('.') + 1)).toLowerCase(Locale.ROOT);
        List<Exporter> all = context.services(Exporter.class);
        return all.stream()
                .filter(exporter -> exporter.id().equals(id))
                .findFirst()
                .orElseThrow(() -> {
                    String problem = format != null
                            ? "There is no format '" + Terminal.safe(format) + "'. The formats are:"
                            : "Choose a format, by the extension of -o FILE or with --format:";
                    return CommandFailure.badInput(all.stream()
                            .sorted(Comparator.comparing(Exporter::description))
                            .map(exporter -> String.format("\n  %-11s%s", exporter.id(), exporter.description()))
                            .collect(Collectors.joining("", problem, "")));
                });
    }

    private void refuseUnused(Exporter exporter, Extra extra, String option, boolean given) {
        if (given && !exporter.uses(extra)) {
            throw CommandFailure.badInput(option + " does not apply to the format " + exporter.id());
        }
        if (given && planFile == null) {
            throw CommandFailure.badInput(option + " needs a plan");
        }
    }

    private Export verified(Context context, Network network, PlanOptions options) throws IOException {
        Plan plan = context.files().readPlan(planFile);
        Verdict verdict;
        try (ProgressLine progress = context.progress()) {
            progress.update("Verifying the plan", 0, 1);
            verdict = context.service(Verifier.class).verify(network, plan, options, Progress.SILENT);
        }
        verdict.warnings().forEach(context::warn);
        if (!verdict.valid()) {
            String broken = verdict.violations().stream()
                    .map(violation -> "\n  " + Terminal.safe(violation.text()))
                    .collect(Collectors.joining());
            throw new CommandFailure(
                    ExitStatus.INVALID_PLAN, planFile + " is invalid, so nothing is written:" + broken);
        }
        Flags.warnings(TrustWords.of(network, verdict.replay().orElseThrow(), context.files()::readPresets))
                .forEach(context::warn);
        return Export.of(network)
                .withPlan(verdict.trusted(plan), verdict.replay().orElseThrow());
    }

    private Export timed(Export export) {
        try {
            Export dated = start == null ? export : export.withStart(Export.parseStart(start));
            return moment == null ? dated : dated.withMoment(moment);
        } catch (IllegalArgumentException e) {
            throw CommandFailure.badInput(e.getMessage());
        }
    }

    /** With the lives under the other routing, and with other numbers of sessions. */
    private static Export.Handover compared(Context context, Export export, PlanOptions options) {
        Plan plan = export.plan().orElseThrow();
        Replay replay = export.replay().orElseThrow();
        Export.Handover routed = Questions.routingWorth(export.network(), plan, replay, options, context)
                .map(worth -> export.handover().withRoutingWorth(worth.finding()))
                .orElse(export.handover());
        return Questions.orWarning(
                        "the life with fewer sessions",
                        context,
                        monitor -> context.service(Analyst.class)
                                .sessionLives(export.network(), plan, replay, options, monitor))
                .map(routed::withSessionLives)
                .orElse(routed);
    }

    /** A report is worth having even when the solver cannot add to it. */
    private static Export explained(Context context, Export export, PlanOptions options) {
        Answer<Diagnosis> answer;
        try (ProgressLine progress = context.progress()) {
            answer = context.service(Analyst.class)
                    .explain(
                            export.network(),
                            export.plan().orElseThrow(),
                            options,
                            (task, done, total) -> progress.update(task + " (--no-explanation skips this)", 0, 1));
        }
        if (answer instanceof Answer.Missing<Diagnosis> missing) {
            context.warn("the report has no explanation. " + missing.reason().message());
        }
        return answer instanceof Answer.Found<Diagnosis> found
                ? export.withExplanation(found.value().forReport())
                : export;
    }
}
