package org.longwatch.cli.internal.design;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Function;
import org.longwatch.analysis.Answer;
import org.longwatch.analysis.Monitor;
import org.longwatch.cli.internal.CommandFailure;
import org.longwatch.cli.internal.Context;
import org.longwatch.cli.internal.Converters;
import org.longwatch.cli.internal.ExitStatus;
import org.longwatch.cli.internal.JsonOption;
import org.longwatch.cli.internal.JsonOutput;
import org.longwatch.cli.internal.PlanningOptions;
import org.longwatch.cli.internal.Subcommand;
import org.longwatch.cli.internal.analysis.Questions;
import org.longwatch.design.Designer;
import org.longwatch.design.Request;
import org.longwatch.model.Network;
import org.longwatch.planner.Outcome;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "design",
        description = "Say what to buy and where to put it: the cheapest design that lasts.",
        footer = {
            "",
            "The parts and places are in the network; 'longwatch import --parts --places' puts them there.",
            "Example:",
            "  longwatch design office.json --life 5y --survive sensor -o built.json --bill bill.csv"
        })
public final class DesignCommand implements Subcommand {

    @Parameters(paramLabel = "NETWORK", description = "A .json, .longwatch or .geojson file.")
    Path networkFile;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "NETWORK",
            description = "Write the network with the parts put in.")
    Path output;

    @Option(names = "--bill", paramLabel = "FILE", description = "Write the bill, as .json or .csv.")
    Path bill;

    @Option(names = "--plan", paramLabel = "PLAN", description = "Write its plan, as for a report.")
    Path plan;

    @Mixin
    RequestOptions asked;

    @Option(
            names = "--lives",
            paramLabel = "TIME",
            split = ",",
            converter = Converters.Time.class,
            description = "Say what each of these lives costs, as in 4y,5y,6y. They share a time limit of their own.")
    List<Double> lives = new ArrayList<>();

    @Option(names = "--chart", paramLabel = "FILE.svg", description = "Draw the cost of those lives.")
    Path chart;

    @Mixin
    JsonOption json;

    @Override
    public ExitStatus run(Context context) throws IOException {
        checkFiles();
        Path networkOut = output == null ? null : context.output(output, networkFile);
        Path billOut = bill == null ? null : context.output(bill, networkFile);
        Path planOut = plan == null ? null : context.output(plan, networkFile);
        Path chartOut = chart == null ? null : context.output(chart, networkFile);
        Network network = context.files().readNetwork(networkFile);
        Request request = asked.toRequest(network);
        Designer designer = context.service(Designer.class);
        StringJoiner text = new StringJoiner("\n\n");
        StringJoiner written = new StringJoiner("\n");
        Map<String, Object> fields = JsonOutput.object();
        try (CtrlC stop = new CtrlC()) {
            if (lives.isEmpty() || output != null || bill != null || plan != null) {
                Bill result = new Bill(ask(context, stop, monitor -> designer.design(network, request, monitor)));
                text.add(result.text());
                fields.putAll(result.fields());
                if (networkOut != null) {
                    context.files().write(result.proposal().network(), networkOut);
                    written.add("Wrote the network to " + Context.name(networkOut));
                }
                if (planOut != null) {
                    context.files().write(result.proposal().plan(), planOut);
                    written.add("Wrote the plan to " + Context.name(planOut));
                }
                if (billOut != null) {
                    Context.writeText(
                            billOut, hasSuffix(bill, "csv") ? result.csv() : JsonOutput.of(result.fields()) + "\n");
                    written.add("Wrote the bill to " + Context.name(billOut));
                }
            }
            if (!lives.isEmpty()) {
                CostOfLife costs = new CostOfLife(
                        ask(context, stop, monitor -> designer.costOfLife(network, request, lives, monitor)));
                text.add(costs.text());
                fields.put("lives", costs.fields());
                if (chartOut != null) {
                    Context.writeText(chartOut, costs.svg());
                    written.add("Wrote the chart to " + Context.name(chartOut));
                }
            }
        }
        fields.put("output", networkOut);
        context.report((text + "\n\n" + written).stripTrailing(), fields);
        return ExitStatus.DONE;
    }

    /** Before the search, so that a minute's work is not lost to a wrong name. */
    private void checkFiles() throws IOException {
        if (output != null && hasSuffix(output, "csv|html|svg|mps|lp|txt")) {
            throw CommandFailure.badInput(
                    output + ": a network is .json, .longwatch or .geojson; --bill writes the bill");
        }
        if (bill != null && bill.toString().contains(".") && !hasSuffix(bill, "json|csv")) {
            throw CommandFailure.badInput(bill + ": a bill is .json or .csv");
        }
        if (chart != null && (lives.isEmpty() || !hasSuffix(chart, "svg"))) {
            throw CommandFailure.badInput("--chart needs --lives, and a name that ends in .svg.");
        }
        if (plan != null) {
            PlanningOptions.checkPlanName(plan);
        }
        Context.requireDistinct("-o", output, "--bill", bill);
        Context.requireDistinct("-o", output, "--plan", plan);
        Context.requireDistinct("--plan", plan, "--bill", bill);
    }

    private static boolean hasSuffix(Path file, String suffixes) {
        return file.toString().matches("(?is).*\\.(" + suffixes + ")");
    }

    private <T> T ask(Context context, CtrlC stop, Function<Monitor, Answer<T>> question) {
        return Questions.ask(
                context,
                line -> question.apply(new Monitor() {
                    @Override
                    public void update(String task, int done, int total) {
                        line.update(task, done, total);
                    }

                    @Override
                    public boolean stopped() {
                        return stop.wasPressed();
                    }
                }),
                reason -> reason instanceof Outcome.NoPlan none
                        ? CommandFailure.impossible(networkFile + ": no design exists.", none.causes())
                        : CommandFailure.of(reason, networkFile));
    }
}
