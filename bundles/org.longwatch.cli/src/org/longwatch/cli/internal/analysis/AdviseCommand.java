package org.longwatch.cli.internal.analysis;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.longwatch.analysis.Advice;
import org.longwatch.analysis.Advice.Suggestion;
import org.longwatch.analysis.Analyst;
import org.longwatch.analysis.Change;
import org.longwatch.analysis.Mending;
import org.longwatch.analysis.Requirement;
import org.longwatch.cli.internal.CommandFailure;
import org.longwatch.cli.internal.Context;
import org.longwatch.cli.internal.Converters;
import org.longwatch.cli.internal.ExitStatus;
import org.longwatch.cli.internal.Flags;
import org.longwatch.cli.internal.JsonOption;
import org.longwatch.cli.internal.JsonOutput;
import org.longwatch.cli.internal.Prose;
import org.longwatch.cli.internal.Subcommand;
import org.longwatch.cli.internal.Summaries;
import org.longwatch.cli.internal.Terminal;
import org.longwatch.model.Durations;
import org.longwatch.model.Explanation;
import org.longwatch.model.Finding;
import org.longwatch.model.Network;
import org.longwatch.planner.PlanOptions;
import org.longwatch.planner.Planner;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "advise",
        description = "Rank changes by the life that they gain, or find the batteries for a required life.")
public final class AdviseCommand implements Subcommand {

    @Parameters(paramLabel = "NETWORK", description = "A .json, .longwatch or .geojson file.")
    Path networkFile;

    @Option(
            names = "--require",
            paramLabel = "TIME",
            converter = Converters.Time.class,
            description = "Say whether this life, such as 5y, is met; if not, the least energy to add, and where.")
    Double required;

    @Option(
            names = "--apply",
            paramLabel = "N",
            description = "The number of the advice that -o saves; 1 if not given.")
    Integer apply;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "NETWORK",
            description = "Save the network with that advice applied, or with the energy for the required life.")
    Path output;

    @Option(names = "--mend", paramLabel = "N", description = "For a network without a plan, the change that -o saves.")
    Integer mend;

    @Mixin
    QuestionOptions question;

    @Mixin
    JsonOption json;

    /** What either question gives. */
    private record Reply(String text, Map<String, Object> fields, Optional<Suggestion> chosen) {}

    @Override
    public ExitStatus run(Context context) throws IOException {
        if (apply != null && (output == null || required != null || apply < 1)) {
            throw CommandFailure.badInput(
                    "--apply takes a number from the list, from 1. It needs -o, and does not go with --require.");
        }

        Path target = output == null ? null : context.output(output, networkFile);
        Network network = context.files().readNetwork(networkFile);
        PlanOptions options = question.toOptions(network);
        if (mend != null) {
            return mended(context, network, target);
        }
        refuseWithoutPlan(context, network);
        Reply reply = required == null ? ranked(context, network, options) : required(context, network, options);
        String text = reply.text();
        if (target != null) {
            reply.chosen().ifPresent(suggestion -> suggestion.change().applyTo(network));
            context.files().write(network, target);
            text += "\n\n"
                    + reply.chosen()
                            .map(chosen -> "Wrote the changed network to " + Context.name(target) + ". It lasts "
                                    + Durations.exact(chosen.lifetime()) + ".")
                            .orElse("Wrote the network to " + Context.name(target) + ", with no change.");
        }
        reply.fields().put("output", target);
        context.report(text, reply.fields());
        return ExitStatus.DONE;
    }

    /** Flat batteries alone are left to the question, since a required life can be met by filling them. */
    private void refuseWithoutPlan(Context context, Network network) {
        Mending mending = mending(context, network);
        if (network.getSensors().isEmpty() && mending.changes().isEmpty()) {
            throw CommandFailure.impossible(
                    networkFile + ": no plan exists.",
                    mending.causes().stream().map(Mending.Cause::finding).toList());
        }
        if (!mending.changes().isEmpty()) {
            List<Finding> obstacles =
                    context.service(Planner.class).connectivity(network).obstacles();
            throw CommandFailure.noPlan(
                    networkFile,
                    Prose.text(mending.explanation())
                            + "\n\nTo make a change: longwatch advise NETWORK --mend 1 -o CHANGED.json",
                    obstacles);
        }
    }

    private ExitStatus mended(Context context, Network network, Path target) throws IOException {
        if (target == null || apply != null || required != null) {
            throw CommandFailure.badInput("--mend needs -o, and goes with neither --apply nor --require.");
        }
        List<Change> changes = mending(context, network).changes();
        if (mend < 1 || mend > changes.size()) {
            throw CommandFailure.badInput(networkFile + ": there is no change " + mend + " that mends it; the list has "
                    + changes.size() + ".");
        }
        Change change = changes.get(mend - 1);
        change.applyTo(network);
        context.files().write(network, target);
        boolean hasPlan =
                context.service(Planner.class).connectivity(network).obstacles().isEmpty();
        context.report(
                Terminal.safe(change.describe().text()) + ".\nWrote the changed network to " + Context.name(target)
                        + (hasPlan ? ". It has a plan." : ". It still has no plan, for another cause."),
                JsonOutput.object("change", AdviceFields.of(change), "hasPlan", hasPlan, "output", target));
        return ExitStatus.DONE;
    }

    private Mending mending(Context context, Network network) {
        return Questions.about(
                networkFile, context, monitor -> context.service(Analyst.class).mend(network, monitor));
    }

    private Reply ranked(Context context, Network network, PlanOptions options) {
        Analyst analyst = context.service(Analyst.class);
        Advice advice = Questions.about(networkFile, context, monitor -> analyst.advise(network, options, monitor));
        List<Suggestion> all = advice.suggestions();
        if (apply != null && apply > all.size()) {
            throw CommandFailure.badInput(
                    networkFile + ": there is no advice " + apply + "; the list has " + all.size() + ".");
        }
        Map<String, Object> fields = fields(network, advice.lifetime(), advice.explanation());
        fields.put("advice", AdviceFields.of(advice));
        fields.put(
                "fruitless", advice.fruitless().stream().map(AdviceFields::of).toList());
        fields.put("doubts", Flags.warnings(advice.warnings()));
        fields.put("spareSensors", advice.spare());
        fields.put("singlePoints", advice.singlePoints());
        String lead = "As it is, the network lasts " + Durations.human(advice.lifetime()) + "."
                + (all.isEmpty() ? "" : " Each change was planned by itself, so the gains do not add up.") + "\n\n";
        return new Reply(
                lead + Prose.text(advice.explanation()),
                fields,
                all.stream().skip(apply == null ? 0 : apply - 1).findFirst());
    }

    private Reply required(Context context, Network network, PlanOptions options) {
        Analyst analyst = context.service(Analyst.class);
        Requirement found =
                Questions.about(networkFile, context, monitor -> analyst.require(network, required, options, monitor));
        Map<String, Object> fields = fields(network, found.lifetime(), found.explanation());
        fields.put("required", required);
        fields.put("doubts", Flags.warnings(found.warnings()));
        fields.put("met", found.met());
        fields.put("addedEnergy", found.added());
        fields.put("remedy", found.remedy().map(AdviceFields::of));
        return new Reply(Prose.text(found.explanation()), fields, found.remedy());
    }

    private static Map<String, Object> fields(Network network, double lifetime, Explanation explanation) {
        return JsonOutput.object(
                "network", Summaries.sizeFields(network),
                "lifetime", lifetime,
                "unlimited", Double.isInfinite(lifetime),
                "explanation", Prose.fields(explanation));
    }
}
