package org.longwatch.cli.internal;

import java.nio.file.Path;
import java.util.List;
import org.longwatch.model.Explanation;
import org.longwatch.model.Finding;
import org.longwatch.planner.Outcome;

/** Ends a command with a message for the user and an exit status. */
public final class CommandFailure extends RuntimeException {

    private static final long serialVersionUID = 1L;

    private final ExitStatus status;
    private final transient List<Finding> causes;

    public CommandFailure(ExitStatus status, String message) {
        this(status, message, List.of());
    }

    private CommandFailure(ExitStatus status, String message, List<Finding> causes) {
        super(message);
        this.status = status;
        this.causes = causes;
    }

    public static CommandFailure badInput(String message) {
        return new CommandFailure(ExitStatus.BAD_INPUT, message);
    }

    public static CommandFailure invalidOption(IllegalArgumentException refused) {
        return badInput("Invalid option: " + Flags.explain(Finding.refusal(refused)));
    }

    /** The failure for any outcome but a plan, about the network in a file. */
    public static CommandFailure of(Outcome outcome, Path network) {
        if (outcome instanceof Outcome.NoPlan none) {
            return noPlan(network, none.message().indent(2).stripTrailing(), none.causes());
        }
        return new CommandFailure(
                ExitStatus.of(outcome), network + ": " + Flags.explain(outcome.message(), outcome.remedy()));
    }

    public static CommandFailure noPlan(Path network, String why, List<Finding> causes) {
        return new CommandFailure(ExitStatus.NO_PLAN, network + ": no plan exists.\n" + why, causes);
    }

    /** For a request that nothing meets: a headline, and the causes with their remedies. */
    public static CommandFailure impossible(String headline, List<Finding> causes) {
        return new CommandFailure(
                ExitStatus.NO_PLAN,
                Prose.text(new Explanation(List.of(new Explanation.Section(headline, causes)))),
                causes);
    }

    public ExitStatus status() {
        return status;
    }

    public List<Finding> causes() {
        return causes;
    }
}
