package org.longwatch.cli.internal.analysis;

import org.longwatch.cli.internal.CommandFailure;
import org.longwatch.cli.internal.Converters;
import org.longwatch.cli.internal.SearchOptions;
import org.longwatch.model.Network;
import org.longwatch.planner.PlanOptions;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that bear on the longest life. */
final class QuestionOptions {

    @Mixin
    SearchOptions search;

    @Option(
            names = "--reserve",
            paramLabel = "SHARE",
            converter = Converters.Share.class,
            description = "Leave this much in every battery, such as 10%%.")
    Double reserve;

    PlanOptions toOptions(Network network) {
        try {
            PlanOptions options = search.applyTo(PlanOptions.of(network));
            return reserve == null ? options : options.withReserve(reserve);
        } catch (IllegalArgumentException e) {
            throw CommandFailure.invalidOption(e);
        }
    }
}
