package org.longwatch.cli.internal;

import org.longwatch.planner.PlanOptions;
import picocli.CommandLine.Option;

/** The options of every command that plans: on what, and for how long. */
public final class SearchOptions {
    public static final String SOLVER_HELP = "The LP solver; see 'longwatch solvers'.";

    @Option(names = "--solver", paramLabel = "ID", description = SOLVER_HELP)
    String solver = "";

    @Option(
            names = "--time-limit",
            paramLabel = "TIME",
            converter = Converters.Time.class,
            description = "Stop after this long, with the best so far and what is unproven.")
    double timeLimit = Double.POSITIVE_INFINITY;

    @Option(
            names = "--gap",
            paramLabel = "SHARE",
            converter = Converters.Share.class,
            description = "Stop once a plan is proven to be this close to the best, such as 1%%.")
    double gap = PlanOptions.DEFAULT.gap();

    public PlanOptions applyTo(PlanOptions options) {
        try {
            return options.withSolver(solver).withTimeLimit(timeLimit).withGap(gap);
        } catch (IllegalArgumentException e) {
            throw CommandFailure.invalidOption(e);
        }
    }
}
