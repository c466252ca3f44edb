package org.longwatch.cli.internal.commands;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.longwatch.analysis.Caution;
import org.longwatch.analysis.RoutingWorth;
import org.longwatch.cli.internal.CautionOptions;
import org.longwatch.cli.internal.Context;
import org.longwatch.cli.internal.ExitStatus;
import org.longwatch.cli.internal.JsonOption;
import org.longwatch.cli.internal.PlanSummary;
import org.longwatch.cli.internal.PlanningOptions;
import org.longwatch.cli.internal.Subcommand;
import org.longwatch.cli.internal.analysis.Questions;
import org.longwatch.cli.internal.analysis.RoutingAlongside;
import org.longwatch.io.ModelFiles;
import org.longwatch.model.Effective;
import org.longwatch.model.Network;
import org.longwatch.planner.Outcome;
import org.longwatch.planner.PlanOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "plan", description = "Find the longest life of a network, its schedule and the proof.")
public final class PlanCommand implements Subcommand {

    @Parameters(paramLabel = "NETWORK", description = "A .json, .longwatch or .geojson file.")
    Path networkFile;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "PLAN",
            description = "Write the plan to this file; - is standard output.")
    Path output;

    @Mixin
    PlanningOptions planning;

    @Option(names = "--timings", description = "Print the seconds that each phase took, on standard error.")
    boolean showsTimings;

    @Mixin
    CautionOptions caution;

    @Mixin
    JsonOption json;

    @Override
    public ExitStatus run(Context context) throws IOException {
        planning.check();

        if (output != null) {
            PlanningOptions.checkPlanName(output);
        }
        Path planFile = output == null ? null : context.output(output, networkFile);
        context.loadSolverAhead(planning.toOptions(PlanOptions.DEFAULT));
        ModelFiles files = context.files();
        Timings timings = new Timings("read");
        Network network = files.readNetwork(networkFile);
        PlanOptions options = planning.toOptions(PlanOptions.of(network));
        if (options.reserve() > 0
                && network.getSensors().stream()
                        .anyMatch(sensor -> Effective.fullEnergy(sensor) > Effective.energy(sensor))) {
            context.warn("some batteries are partly used, and this reserve is a share of what they have left."
                    + " 'longwatch replan' keeps a share of the full batteries.");
        }
        Optional<Caution> asked = caution.toCaution(network);
        Outcome.Planned planned;
        Optional<RoutingWorth> routing;
        try (RoutingAlongside other = new RoutingAlongside(network, options, context)) {
            planned = context.plan(network, networkFile, options, timings, other);
            timings.start("write");
            if (planFile != null) {
                files.write(planned.plan(), planFile);
            }
            timings.start("compare");
            routing = other.beside(planned);
        }
        PlanSummary summary = new PlanSummary(network, planned.plan(), planned.replay(), context)
                .beside(routing, Questions.cautiousLife(asked, network, networkFile, options, context));
        Map<String, Object> fields = summary.fields();
        fields.put("output", planFile);
        context.report(
                summary.text() + (planFile == null ? "" : "\n\nWrote the plan to " + Context.name(planFile)), fields);
        if (showsTimings) {
            context.remark(timings.finish());
        }
        return ExitStatus.DONE;
    }
}
