package org.longwatch.cli.internal.analysis;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import org.longwatch.analysis.Analyst;
import org.longwatch.analysis.Answer;
import org.longwatch.analysis.Caution;
import org.longwatch.analysis.Monitor;
import org.longwatch.analysis.RoutingWorth;
import org.longwatch.cli.internal.CommandFailure;
import org.longwatch.cli.internal.Context;
import org.longwatch.cli.internal.ExitStatus;
import org.longwatch.cli.internal.Flags;
import org.longwatch.cli.internal.ProgressLine;
import org.longwatch.model.Network;
import org.longwatch.model.Plan;
import org.longwatch.model.Replay;
import org.longwatch.planner.Outcome;
import org.longwatch.planner.PlanOptions;

/**
 * Asks a question while showing progress. With no answer the command ends, with the status that belongs to the reason.
 */
public final class Questions {

    private Questions() {}

    /** A failure names the file. */
    public static <T> T about(Path file, Context context, Function<Monitor, Answer<T>> question) {
        return ask(context, question, reason -> CommandFailure.of(reason, file));
    }

    /** The cautious life, if it was asked for. */
    public static Optional<Caution.Life> cautiousLife(
            Optional<Caution> asked, Network network, Path file, PlanOptions options, Context context) {
        return asked.map(caution -> about(
                file,
                context,
                monitor -> context.service(Analyst.class).cautiousLife(network, caution, options, monitor)));
    }

    /** Empty for a star without cells. */
    public static Optional<RoutingWorth> routingWorth(
            Network network, Plan plan, Replay replay, PlanOptions options, Context context) {
        return otherRouting(
                context,
                monitor -> context.service(Analyst.class).routingWorth(network, plan, replay, options, monitor));
    }

    static Optional<RoutingWorth> otherRouting(
            Context context, Function<Monitor, Answer<Optional<RoutingWorth>>> question) {
        return orWarning("the life with the other routing", context, question).flatMap(worth -> worth);
    }

    /** For what a result is worth having without. */
    public static <T> Optional<T> orWarning(String what, Context context, Function<Monitor, Answer<T>> question) {
        try {
            return Optional.of(ask(context, question));
        } catch (CommandFailure e) {
            context.warn(what + " is not known. " + e.getMessage());
            return Optional.empty();
        }
    }

    /** For questions whose messages name their own files. */
    static <T> T ask(Context context, Function<Monitor, Answer<T>> question) {
        return ask(
                context,
                question,
                reason -> new CommandFailure(ExitStatus.of(reason), Flags.explain(reason.message(), reason.remedy())));
    }

    /** For a command that has its own words for a failure. */
    public static <T> T ask(
            Context context, Function<Monitor, Answer<T>> question, Function<Outcome, CommandFailure> failure) {
        try (ProgressLine line = context.progress()) {
            Answer<T> answer = question.apply(line);
            if (answer instanceof Answer.Found<T> found) {
                return found.value();
            }
            throw failure.apply(((Answer.Missing<T>) answer).reason());
        }
    }
}
