package org.longwatch.cli.internal.design;

import java.util.OptionalDouble;
import org.longwatch.cli.internal.CommandFailure;
import org.longwatch.cli.internal.Converters;
import org.longwatch.cli.internal.SearchOptions;
import org.longwatch.design.Request;
import org.longwatch.model.Network;
import org.longwatch.model.Survival;
import org.longwatch.model.internal.settings.Setting;
import org.longwatch.planner.PlanOptions;
import picocli.CommandLine.Option;

/** The options of {@code design} that say what to design for. */
final class RequestOptions {

    @Option(
            names = "--life",
            paramLabel = "TIME",
            converter = Converters.Time.class,
            description = "How long it must last, such as 5y; else what the file asks.")
    Double life;

    @Option(names = "--budget", paramLabel = "COST", description = "Find the longest life that this buys instead.")
    String budget;

    @Option(
            names = "--survive",
            paramLabel = "LOSS",
            description = "The one loss that must leave a plan: nothing, sensor, or any, for base stations too.")
    String survive;

    @Option(names = "--grid", paramLabel = "SPACING", description = "Add places on a grid, such as 4m.")
    String grid;

    @Option(names = "--along-walls", paramLabel = "SPACING", description = "Add places beside the walls.")
    String alongWalls;

    @Option(
            names = "--time-limit",
            paramLabel = "TIME",
            converter = Converters.Time.class,
            description = "Stop after this long with the best so far, as Ctrl-C does; 60 s if not given.")
    Double timeLimit;

    @Option(
            names = "--gap",
            paramLabel = "SHARE",
            converter = Converters.Share.class,
            description = "Stop once the design is proven to be this close to the best, such as 1%%.")
    double gap;

    @Option(names = "--solver", paramLabel = "ID", description = SearchOptions.SOLVER_HELP)
    String solver = "";

    Request toRequest(Network network) {
        if (life != null && budget != null) {
            throw CommandFailure.badInput("Give --life or --budget, not both.");
        }
        try {
            Request request = Request.of(network);
            PlanOptions search = request.options().withSolver(solver).withGap(gap);
            request = request.withOptions(timeLimit == null ? search : search.withTimeLimit(timeLimit));
            request = life == null ? request : request.withLife(life);
            request =
                    budget == null ? request : request.withBudget((Double) read("--budget", budget, Setting.PART_COST));
            request = survive == null
                    ? request
                    : request.withSurvival((Survival) read("--survive", survive, Setting.SURVIVE));
            request = grid == null ? request : request.withGrid((Double) read("--grid", grid, Setting.X));
            return alongWalls == null
                    ? request
                    : request.withPlacesAlongWalls((Double) read("--along-walls", alongWalls, Setting.X));
        } catch (IllegalArgumentException e) {
            throw CommandFailure.invalidOption(e);
        }
    }

    private static Object read(String flag, String text, Setting as) {
        return as.parse(flag, text, OptionalDouble.empty());
    }
}
