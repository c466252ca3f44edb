package org.longwatch.cli.internal.analysis;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.longwatch.analysis.Analyst;
import org.longwatch.analysis.Diagnosis;
import org.longwatch.cli.internal.CommandFailure;
import org.longwatch.cli.internal.Context;
import org.longwatch.cli.internal.ExitStatus;
import org.longwatch.cli.internal.Flags;
import org.longwatch.cli.internal.JsonOption;
import org.longwatch.cli.internal.JsonOutput;
import org.longwatch.cli.internal.PlanSummary;
import org.longwatch.cli.internal.Prose;
import org.longwatch.cli.internal.Subcommand;
import org.longwatch.cli.internal.Summaries;
import org.longwatch.model.Network;
import org.longwatch.model.Plan;
import org.longwatch.planner.PlanOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "explain", description = "Say why a network lasts as long as it does, and what to change first.")
public final class ExplainCommand implements Subcommand {

    @Parameters(index = "0", paramLabel = "NETWORK", description = "A .json, .longwatch or .geojson file.")
    Path networkFile;

    @Parameters(index = "1", arity = "0..1", paramLabel = "PLAN", description = "Its plan; without one, it is planned.")
    Path planFile;

    @Mixin
    QuestionOptions question;

    @Mixin
    JsonOption json;

    @Override
    public ExitStatus run(Context context) throws IOException {

        Network network = context.files().readNetwork(networkFile);
        PlanOptions options = question.toOptions(network);
        Analyst analyst = context.service(Analyst.class);
        double reserve = options.reserve();
        Diagnosis diagnosis;
        if (planFile == null) {
            diagnosis = Questions.about(networkFile, context, monitor -> analyst.explain(network, options, monitor));
        } else {
            Plan plan = context.files().readPlan(planFile);
            if (question.reserve != null && reserve != plan.getReserve()) {
                throw CommandFailure.badInput(
                        planFile + ": this plan keeps another reserve. Leave out one of the two.");
            }
            reserve = plan.getReserve();
            diagnosis = Questions.about(planFile, context, monitor -> analyst.explain(network, plan, options, monitor));
        }
        String hint = diagnosis.advice().suggestions().isEmpty()
                ? ""
                : "\n\nEach gain comes from planning again with that change. For more choices, or to make the first:\n"
                        + "  longwatch advise NETWORK"
                        + (reserve != PlanOptions.of(network).reserve() ? " --reserve " + reserve : "")
                        + " [--apply 1 -o CHANGED.json]";
        context.report(Prose.text(diagnosis.explanation()) + hint, fields(network, diagnosis));
        return ExitStatus.DONE;
    }

    private static Map<String, Object> fields(Network network, Diagnosis diagnosis) {
        return JsonOutput.object(
                "network",
                Summaries.sizeFields(network),
                "lifetime",
                diagnosis.lifetime(),
                "unlimited",
                Double.isInfinite(diagnosis.lifetime()),
                "limitingBatteries",
                diagnosis.limiting().stream().map(PlanSummary::fields).toList(),
                "merelyEmpty",
                diagnosis.merelyEmpty(),
                "idlers",
                diagnosis.idlers(),
                "targetCosts",
                diagnosis.targets().stream()
                        .map(cost -> JsonOutput.object("target", cost.target(), "share", cost.share()))
                        .toList(),
                "criticalSensors",
                diagnosis.critical().stream()
                        .map(one -> JsonOutput.object("sensor", one.sensor(), "target", one.target()))
                        .toList(),
                "criticalBaseStations",
                diagnosis.criticalBases().stream()
                        .map(one -> JsonOutput.object("baseStation", one.sensor(), "target", one.target()))
                        .toList(),
                "doubts",
                Flags.warnings(diagnosis.advice().warnings()),
                "advice",
                AdviceFields.of(diagnosis.advice()),
                "explanation",
                Prose.fields(diagnosis.explanation()));
    }
}
