package org.longwatch.cli.internal.main;

import java.io.IOException;
import java.util.List;
import org.longwatch.cli.internal.CommandFailure;
import org.longwatch.cli.internal.Context;
import org.longwatch.cli.internal.ExitStatus;
import org.longwatch.cli.internal.JsonOption;
import org.longwatch.cli.internal.Services;
import org.longwatch.cli.internal.Subcommand;
import org.longwatch.cli.internal.Terminal;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** Parses a command line and runs its command. Whatever happens, the user gets a message and an exit status. */
public final class Cli {

    private static final int HELP_WIDTH = 100;
    private static final int LONGEST_OPTION = 30;

    private final Services services;
    private final Terminal terminal;

    public Cli(Services services, Terminal terminal) {
        this.services = services;
        this.terminal = terminal;
    }

    public int run(String... arguments) {
        Failures failures = new Failures(terminal, List.of(arguments).contains(JsonOption.NAME));
        try {
            ExitStatus status = execute(arguments);
            if (terminal.out().checkError()) {
                throw CommandFailure.badInput("standard output: cannot be written: it is closed or full");
            }
            return status.code();
        } catch (IOException | RuntimeException | VirtualMachineError | LinkageError | AssertionError e) {
            return failures.report(e).code();
        }
    }

    private ExitStatus execute(String... given) throws IOException {
        String[] arguments = given.length > 0 && "help".equals(given[0]) ? asHelpOption(given) : given;
        CommandLine root = parser(arguments.length == 0 ? "" : arguments[0]);
        ParseResult parsed = root.parseArgs(arguments);
        if (CommandLine.printHelpIfRequested(parsed)) {
            return ExitStatus.DONE;
        }
        if (!parsed.hasSubcommand()) {
            root.usage(terminal.err());
            throw new ParameterException(root, "Give a command.");
        }
        ParseResult chosen = parsed.subcommand();
        Subcommand command = (Subcommand) chosen.commandSpec().userObject();
        return command.run(new Context(services, terminal, chosen.hasMatchedOption(JsonOption.NAME)));
    }

    private static String[] asHelpOption(String... arguments) {
        return arguments.length > 1 ? new String[] {arguments[1], "--help"} : new String[] {"--help"};
    }

    private CommandLine parser(String first) {
        CommandLine root = new CommandLine(rootSpec());
        boolean needsOnlyOne = Commands.NAMES.contains(first) && !"completion".equals(first);
        for (String name : needsOnlyOne ? List.of(first) : Commands.NAMES) {
            root.addSubcommand(name, subcommand(Commands.create(name)));
        }
        // An argument such as @site is an id or a file name, never a file of more arguments.
        return root.setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setUsageHelpWidth(HELP_WIDTH)
                .setUsageHelpLongOptionsMaxWidth(LONGEST_OPTION)
                .setOut(terminal.out())
                .setErr(terminal.err());
    }

    private static CommandLine subcommand(Subcommand command) {
        CommandLine line = new CommandLine(command);
        CommandSpec spec = line.getCommandSpec();
        command.addOptions(spec);
        if (spec.findOption("--help") == null) {
            spec.addOption(helpOption());
        }
        spec.usageMessage().sortOptions(false).abbreviateSynopsis(true);
        return line;
    }

    private static CommandSpec rootSpec() {
        CommandSpec spec = CommandSpec.create().name("longwatch").versionProvider(new Version());
        spec.addOption(helpOption());
        spec.addOption(OptionSpec.builder("-V", "--version")
                .versionHelp(true)
                .description("Show the version.")
                .build());
        spec.usageMessage()
                .customSynopsis("longwatch COMMAND [OPTIONS]")
                .description("Plans the longest life of a network of battery-powered sensors, and proves it.")
                .footer(
                        "",
                        "'longwatch COMMAND --help' describes a command. TIME is seconds, or 90min, 36h, 14d, 2y.",
                        "Exit status: 0 done, 1 invalid plan, 2 bad input, 3 no plan exists, 4 solver or time limit.");
        return spec;
    }

    private static OptionSpec helpOption() {
        return OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .order(Integer.MAX_VALUE)
                .description("Show this help.")
                .build();
    }
}
