package org.longwatch.cli.internal.analysis;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.longwatch.analysis.Parameter;
import org.longwatch.analysis.Results;
import org.longwatch.analysis.Results.Measure;
import org.longwatch.analysis.Sweep;
import org.longwatch.analysis.Sweeper;
import org.longwatch.cli.internal.CommandFailure;
import org.longwatch.cli.internal.Context;
import org.longwatch.cli.internal.ExitStatus;
import org.longwatch.cli.internal.JsonOption;
import org.longwatch.cli.internal.PlanningOptions;
import org.longwatch.cli.internal.Subcommand;
import org.longwatch.planner.Method;
import org.longwatch.planner.PlanOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "sweep",
        description = "Vary one or two parameters over many networks, into a table and a chart.",
        footer = {
            "%nExample: longwatch sweep --vary sensors=50..200:50 --vary h=1,2 --side 80 --targets 10 -o runs.csv",
            "Run the same command again to resume. Join the tables of shards with cat, and run it once more."
        })
public final class SweepCommand implements Subcommand {

    private static final Pattern SHARD = Pattern.compile("(\\d{1,9})/(\\d{1,9})");

    @Parameters(arity = "0..1", paramLabel = "NETWORK", description = "The network to vary; without it, random ones.")
    Path networkFile;

    @Option(
            names = "--vary",
            required = true,
            paramLabel = "NAME=VALUES",
            description = "Such as k=1,2,all or radio-range=15..30:5; once or twice. NAME is one of the figures below.")
    List<String> varied;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "TABLE",
            description = "The CSV file that gets a row for each run.")
    Path table;

    @Option(
            names = "--chart",
            paramLabel = "SVG",
            description = "The chart; by default beside the table, but not for a shard.")
    Path chart;

    @Option(
            names = "--measure",
            paramLabel = "WHAT",
            description = "lifetime (the default), sessions, changes, or ratio: "
                    + "that of the lifetimes by --compare and --method.")
    Measure measure = Measure.LIFETIME;

    @Option(names = "--seeds", paramLabel = "N", description = "Random networks for each point, from --seed up; 10.")
    int seeds = 10;

    @Option(
            names = "--compare",
            split = ",",
            paramLabel = "METHOD",
            description = "More methods to plan each network by.")
    List<Method> compared = new ArrayList<>();

    @Option(names = "--shard", paramLabel = "I/N", description = "Make only the I-th of N parts of the runs, from 1.")
    String shard = "1/1";

    @Mixin
    PlanningOptions planning;

    @Mixin
    FieldOptions shape;

    @Mixin
    JsonOption json;

    @Override
    public ExitStatus run(Context context) throws IOException {
        if (chart != null && chart.toString().matches("(?is).*\\.(?!svg$)[a-z]{2,4}")) {
            throw CommandFailure.badInput(chart + ": a chart is SVG, so its name should end in .svg");
        }
        if (measure == Measure.RATIO && compared.isEmpty()) {
            throw CommandFailure.badInput("--measure ratio needs a second method, as in --compare greedy.");
        }
        Sweep sweep = sweep(context);
        Path[] inputs = networkFile == null ? new Path[0] : new Path[] {networkFile};
        if (!context.output(table, inputs).equals(table)) {
            throw CommandFailure.badInput("The table must be a file, so that the sweep can be resumed from it.");
        }
        Path wanted = chart == null && sweep.shards() == 1 ? besideTable() : chart;
        Path picture = wanted == null ? null : context.output(wanted, inputs);
        Context.requireDistinct("-o", table, "--chart", picture);
        Sweeper sweeper = context.service(Sweeper.class);
        Results results = Questions.ask(context, monitor -> sweeper.run(sweep, table, monitor));
        if (picture != null) {
            Context.writeText(picture, sweeper.chart(results, measure));
        }
        SweepSummary summary = new SweepSummary(results, measure);
        Map<String, Object> fields = summary.fields();
        fields.put("output", table);
        fields.put("chart", picture);
        context.report(
                summary.text() + "\n\nThe runs are in " + table
                        + (picture == null ? "" : ", and the chart in " + Context.name(picture)),
                fields);
        return ExitStatus.DONE;
    }

    @Override
    public void addOptions(CommandSpec spec) {
        shape.addTo(spec);
    }

    private Sweep sweep(Context context) throws IOException {
        if (networkFile != null && shape.shapesNetwork()) {
            throw CommandFailure.badInput("Options such as --sensors and --k shape random networks. To set one in "
                    + networkFile + ", vary it over one value, as in --vary k=2.");
        }
        Matcher parts = SHARD.matcher(shard);
        if (!parts.matches()) {
            throw CommandFailure.badInput("Invalid option: '" + shard + "' is not a shard: write it as in 3/8");
        }
        Sweep sweep = networkFile == null
                ? Sweep.over(shape.toField(context))
                : Sweep.over(context.files().readNetwork(networkFile), shape.seed);
        try {
            for (String text : varied) {
                sweep = sweep.varying(axis(text, shape.voltage().isPresent() ? shape.voltage() : sweep.voltage()));
            }
            PlanOptions options = planning.toOptions(sweep.options());
            return sweep.withSeeds(seeds)
                    .withOptions(options)
                    .withMethods(Stream.concat(Stream.of(options.method()), compared.stream())
                            .toList())
                    .withShard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
        } catch (IllegalArgumentException e) {
            throw CommandFailure.invalidOption(e);
        }
    }

    private Sweep.Axis axis(String text, OptionalDouble voltage) {
        String[] sides = text.split("=", 2);
        Parameter parameter = Stream.of(Parameter.values())
                .filter(known -> sides.length == 2 && known.id().equalsIgnoreCase(sides[0].strip()))
                .findAny()
                .orElseThrow(() -> new IllegalArgumentException("'" + text
                        + "' is not NAME=VALUES, with one of the names "
                        + String.join(
                                ", ",
                                Stream.of(Parameter.values()).map(Parameter::id).toList())));
        if (shape.parameters().contains(parameter)) {
            throw new IllegalArgumentException(parameter.id() + " is both varied and set by --" + parameter.id());
        }
        return Sweep.Axis.parse(parameter, sides[1], voltage);
    }

    private Path besideTable() {
        return table.resolveSibling(table.getFileName().toString().replaceFirst("(?i)\\.csv$", "") + ".svg");
    }
}
