package org.longwatch.cli.internal.analysis;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.longwatch.analysis.Analyst;
import org.longwatch.analysis.Replanning;
import org.longwatch.analysis.Situation;
import org.longwatch.cli.internal.CommandFailure;
import org.longwatch.cli.internal.Context;
import org.longwatch.cli.internal.Converters;
import org.longwatch.cli.internal.ExitStatus;
import org.longwatch.cli.internal.Flags;
import org.longwatch.cli.internal.JsonOption;
import org.longwatch.cli.internal.PlanSummary;
import org.longwatch.cli.internal.PlanningOptions;
import org.longwatch.cli.internal.Prose;
import org.longwatch.cli.internal.Subcommand;
import org.longwatch.cli.internal.TableOptions;
import org.longwatch.cli.internal.Terminal;
import org.longwatch.io.Importer;
import org.longwatch.io.Importer.Measured;
import org.longwatch.io.Source;
import org.longwatch.model.Finding;
import org.longwatch.model.Network;
import org.longwatch.model.Node;
import org.longwatch.model.Plan;
import org.longwatch.model.Remedy;
import org.longwatch.model.internal.changes.Parts;
import org.longwatch.model.internal.settings.Setting;
import org.longwatch.planner.Outcome;
import org.longwatch.planner.PlanOptions;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "replan",
        description = "Plan the rest of the life from what the batteries hold at a time.",
        footer = "%nThe old horizon and reserve hold unless you give new ones; --reserve 0 spends the reserve.")
public final class ReplanCommand implements Subcommand {

    @Parameters(index = "0", paramLabel = "NETWORK", description = "The network as it was planned.")
    Path networkFile;

    @Parameters(index = "1", paramLabel = "PLAN", description = "The plan that has been running.")
    Path planFile;

    @Option(
            names = "--at",
            required = true,
            paramLabel = "TIME",
            converter = Converters.Time.class,
            description = "How long it has been running, such as 90d. The new plan starts at 0.")
    double at;

    @Option(names = "--failed", paramLabel = "ID,...", description = "Sensors to take out.")
    List<String> failed = new ArrayList<>();

    @Option(names = "--give-up", paramLabel = "ID,...", description = "Targets to plan without, once they are lost.")
    List<String> givenUp = new ArrayList<>();

    @Option(
            names = "--energy",
            paramLabel = "TABLE",
            description = "Measured battery levels, by sensor id. Sensors that it leaves out follow the plan.")
    Path levelsFile;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "PLAN",
            description = "Write the new plan to this file.")
    Path output;

    @Option(
            names = "--save-network",
            paramLabel = "NETWORK",
            description = "Write the network as it is at that time. The new plan belongs to this one.")
    Path savedNetwork;

    @Option(names = "--voltage", paramLabel = "VOLTS", description = "For levels in mAh, in a network without devices.")
    String voltage;

    @ArgGroup(validate = false, heading = "%nReading the table of levels:%n", order = 2000)
    TableOptions reading = new TableOptions();

    @Mixin
    PlanningOptions planning;

    @Mixin
    JsonOption json;

    @Spec
    CommandSpec spec;

    @Override
    public ExitStatus run(Context context) throws IOException {

        Path[] inputs = Stream.of(networkFile, planFile, levelsFile)
                .filter(Objects::nonNull)
                .toArray(Path[]::new);
        Path planTarget = output == null ? null : context.output(output, inputs);
        Path networkTarget = savedNetwork == null ? null : context.output(savedNetwork, inputs);
        Context.requireDistinct("-o", planTarget, "--save-network", networkTarget);
        Network network = context.files().readNetwork(networkFile);
        Plan plan = context.files().readPlan(planFile);
        // The analyst carries over the horizon and the reserve, since part of the one has passed.
        PlanOptions options = planning.toOptions(
                PlanOptions.DEFAULT.withRounds(PlanOptions.of(network).rounds()));
        Measured measured = measured(context, network);
        Situation situation = situation(network, measured);
        Analyst analyst = context.service(Analyst.class);
        Replanning rest = Questions.about(
                planFile, context, monitor -> analyst.replan(network, plan, situation, options, monitor));
        List<Finding> findings = new ArrayList<>(measured.findings());
        rest.explanation().sections().forEach(section -> findings.addAll(section.findings()));
        Flags.warnings(findings).forEach(warning -> context.warn(Terminal.safe(warning)));
        List<String> notes = measured.findings().stream()
                .filter(note -> note.kind() != Finding.Kind.WARNING)
                .map(Flags::explain)
                .toList();
        String account = notes.stream().map(note -> Terminal.safe(note) + "\n").collect(Collectors.joining())
                + (notes.isEmpty() ? "" : "\n")
                + Prose.text(rest.explanation());
        if (!(rest.outcome() instanceof Outcome.Planned planned)) {
            if (!context.json()) {
                context.print(account);
            }
            if (rest.outcome() instanceof Outcome.NoPlan none && !rest.lost().isEmpty()) {
                throw CommandFailure.noPlan(
                        networkFile,
                        none.message().indent(2) + "To plan the other targets, add "
                                + Flags.of(new Remedy.GiveUp(rest.lost())),
                        none.causes());
            }
            throw CommandFailure.of(rest.outcome(), networkFile);
        }
        PlanSummary summary = new PlanSummary(rest.network(), planned.plan(), planned.replay(), context)
                .beside(
                        Questions.routingWorth(
                                rest.network(),
                                planned.plan(),
                                planned.replay(),
                                options.withTimeLimit(options.timeLimit() / 4),
                                context),
                        Optional.empty());
        StringBuilder text = new StringBuilder(account + "\n\n" + summary.text() + "\n");
        if (networkTarget != null) {
            context.files().write(rest.network(), networkTarget);
            text.append("\nWrote the network to " + Context.name(networkTarget));
        }
        if (planTarget != null) {
            context.files().write(planned.plan(), planTarget);
            text.append("\nWrote the plan to " + Context.name(planTarget))
                    .append(networkTarget == null ? ". To verify or export it, add --save-network." : "");
        }
        Map<String, Object> fields = summary.fields();
        fields.put("at", at);
        fields.put("expected", rest.expected());
        fields.put("explanation", Prose.fields(rest.explanation()));
        fields.put("notes", notes);
        fields.put("warnings", Flags.warnings(findings));
        fields.put("output", planTarget);
        fields.put("savedNetwork", networkTarget);
        context.report(text.toString(), fields);
        return ExitStatus.DONE;
    }

    private Measured measured(Context context, Network network) throws IOException {
        if (levelsFile == null) {
            if (voltage != null || reading.isGiven()) {
                throw CommandFailure.badInput("The options that say how to read a table need --energy TABLE.");
            }
            return new Measured(Map.of(), List.of());
        }
        if (voltage != null && network.getRadio() != null) {
            throw CommandFailure.badInput("Leave out --voltage: each sensor's device gives its own.");
        }
        Importer importer = context.service(Importer.class);
        Source table = reading.applyTo(Map.of("sensors", Source.of(levelsFile, Source.Content.SENSORS)), importer)
                .get(0);
        try {
            return importer.readLevels(
                    table,
                    network,
                    voltage == null
                            ? OptionalDouble.empty()
                            : OptionalDouble.of(
                                    (Double) Setting.VOLTAGE.parse("--voltage", voltage, OptionalDouble.empty())));
        } catch (IllegalArgumentException e) {
            throw CommandFailure.invalidOption(e);
        }
    }

    private Situation situation(Network network, Measured measured) {
        Situation situation = Situation.at(at)
                .withFailed(ids(failed, network.getSensors()))
                .withGivenUp(ids(givenUp, network.getTargets()))
                .withLevels(measured.joules());
        if (spec.commandLine().getParseResult().hasMatchedOption("--horizon")) {
            situation = situation.withHorizonLifted();
        }
        return spec.commandLine().getParseResult().hasMatchedOption("--reserve")
                ? situation.withReserveReleased()
                : situation;
    }

    /** An id may itself hold a comma or a space, so text that is an id as it stands is never split. */
    private static List<String> ids(List<String> typed, List<? extends Node> nodes) {
        Set<String> known = Parts.byId(nodes).keySet();
        return typed.stream()
                .flatMap(text -> known.contains(text) ? Stream.of(text) : Stream.of(text.split(",")))
                .map(id -> known.contains(id) ? id : id.strip())
                .filter(id -> !id.isEmpty())
                .toList();
    }
}
