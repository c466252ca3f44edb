package org.longwatch.cli.internal;

import java.nio.file.Path;
import java.util.Objects;
import java.util.OptionalInt;
import org.longwatch.planner.Method;
import org.longwatch.planner.PlanOptions;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of the commands that give a plan. */
public final class PlanningOptions {

    @Option(
            names = "--method",
            paramLabel = "METHOD",
            description = "optimal (the default), paper (the published steps) or greedy (a baseline).")
    Method method = Method.OPTIMAL;

    @Mixin
    SearchOptions search;

    @Option(
            names = "--horizon",
            paramLabel = "TIME",
            converter = Converters.Horizon.class,
            description =
                    "Plan for this long at most, such as 90d or 2y, and spread the drain; none lifts the network's.")
    Double horizon;

    @Option(
            names = "--reserve",
            paramLabel = "SHARE",
            converter = Converters.Share.class,
            description = "Leave this much in every battery, such as 10%%.")
    Double reserve;

    @Option(
            names = "--rounds",
            paramLabel = "N",
            description = "Repeat the schedule N times at 1/N of the length, so that the batteries fall together.")
    Integer rounds;

    @Option(
            names = "--sessions",
            paramLabel = "N",
            description = "Use at most N sessions, so that the plan can be loaded. The summary says the cost.")
    Integer sessions;

    /** What was typed, and for the rest the defaults, which are usually those of the network. */
    public PlanOptions toOptions(PlanOptions defaults) {
        try {
            return search.applyTo(defaults)
                    .withMethod(method)
                    .withHorizon(Objects.requireNonNullElse(horizon, defaults.horizon()))
                    .withReserve(Objects.requireNonNullElse(reserve, defaults.reserve()))
                    .withRounds(Objects.requireNonNullElse(rounds, defaults.rounds()))
                    .withSessions(sessions == null ? defaults.sessions() : OptionalInt.of(sessions));
        } catch (IllegalArgumentException e) {
            throw CommandFailure.invalidOption(e);
        }
    }

    /** Refuses a bad value before a large file is read. */
    public void check() {
        toOptions(PlanOptions.DEFAULT);
    }

    /** Refuses the name of another kind of file. */
    public static void checkPlanName(Path output) {
        if (output.toString().matches("(?is).*\\.(geojson|csv|html|svg)")) {
            throw CommandFailure.badInput(
                    output + ": a plan is .json or .longwatch; 'longwatch export' makes other files from it");
        }
    }
}
