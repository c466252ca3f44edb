package org.longwatch.cli.internal.analysis;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.longwatch.analysis.Sweeper;
import org.longwatch.cli.internal.Context;
import org.longwatch.cli.internal.ExitStatus;
import org.longwatch.cli.internal.JsonOption;
import org.longwatch.cli.internal.JsonOutput;
import org.longwatch.cli.internal.Prose;
import org.longwatch.cli.internal.SearchOptions;
import org.longwatch.cli.internal.Subcommand;
import org.longwatch.io.FileException;
import org.longwatch.planner.PlanOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "reproduce", description = "Test the claims of Liu et al. (2011), into tables and charts.")
public final class ReproduceCommand implements Subcommand {

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "FOLDER",
            description = "Where the tables and charts go. Tables that are there already are resumed.")
    Path folder;

    @Option(names = "--seeds", paramLabel = "N", description = "Random networks for each point; 20.")
    int seeds = 20;

    @Mixin
    SearchOptions search;

    @Mixin
    JsonOption json;

    @Override
    public ExitStatus run(Context context) throws IOException {
        try {
            Files.createDirectories(folder);
        } catch (IOException e) {
            throw FileException.of(folder.toString(), e);
        }
        Sweeper sweeper = context.service(Sweeper.class);
        Sweeper.Reproduction found = Questions.ask(
                context, monitor -> sweeper.reproduce(seeds, folder, search.applyTo(PlanOptions.DEFAULT), monitor));
        for (Map.Entry<String, String> chart : found.charts().entrySet()) {
            Context.writeText(folder.resolve(chart.getKey()), chart.getValue());
        }
        context.report(
                Prose.text(found.explanation()) + "\n\nThe tables and charts are in " + folder,
                JsonOutput.object(
                        "explanation", Prose.fields(found.explanation()),
                        "charts", found.charts().keySet(),
                        "output", folder));
        return ExitStatus.DONE;
    }
}
