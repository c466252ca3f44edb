package org.longwatch.cli.internal;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.longwatch.io.AtomicFile;
import org.longwatch.io.ModelFiles;
import org.longwatch.lp.LpSolver;
import org.longwatch.model.Network;
import org.longwatch.planner.Method;
import org.longwatch.planner.Outcome;
import org.longwatch.planner.PlanOptions;
import org.longwatch.planner.Planner;
import org.longwatch.planner.Progress;

/** What a running command has to work with. All that it prints goes through here, and so is safe for a terminal. */
public final class Context {

    private final Services services;
    private final Terminal terminal;
    private final boolean json;
    private PrintWriter results;

    public Context(Services services, Terminal terminal, boolean json) {
        this.services = services;
        this.terminal = terminal;
        this.json = json;
        results = terminal.out();
    }

    public <T> T service(Class<T> type) {
        return services(type).stream()
                .findFirst()
                .orElseThrow(() -> new CommandFailure(
                        ExitStatus.FAILED, "This installation is incomplete: it has no " + type.getName() + "."));
    }

    public <T> List<T> services(Class<T> type) {
        return services.all(type);
    }

    public ModelFiles files() {
        return service(ModelFiles.class);
    }

    /** Plans while showing progress. Any outcome but a plan ends the command, with the status that belongs to it. */
    public Outcome.Planned plan(Network network, Path file, PlanOptions options, Progress... listeners) {
        try (ProgressLine progress = progress()) {
            Outcome outcome = service(Planner.class).plan(network, options, new Progress() {
                @Override
                public void update(Phase phase, double best, double bound) {
                    progress.update(phase, best, bound);
                    Arrays.stream(listeners).forEach(listener -> listener.update(phase, best, bound));
                }

                @Override
                public void starts(String regime) {
                    Arrays.stream(listeners).forEach(listener -> listener.starts(regime));
                }
            });
            if (outcome instanceof Outcome.Planned planned) {
                return planned;
            }
            throw CommandFailure.of(outcome, file);
        }
    }

    /** Loads the solver's library on the second core, if a plan with these options will need it. */
    public void loadSolverAhead(PlanOptions options) {
        if (options.method() != Method.GREEDY) {
            Planner planner = service(Planner.class);
            CompletableFuture.runAsync(() -> planner.solvers().stream()
                    .filter(solver -> options.solver().map(solver.id()::equals).orElse(true))
                    .findFirst()
                    .ifPresent(LpSolver::whyUnavailable));
        }
    }

    /** For work beside that whose progress is shown. */
    public Context withoutProgress() {
        return new Context(services, new Terminal(terminal.out(), terminal.err(), false), json);
    }

    /** A line of progress, to be closed before anything else is printed. */
    public ProgressLine progress() {
        return new ProgressLine(terminal);
    }

    /**
     * Checks a file that will be written, before the work begins: it must be writable, and none of the inputs. Gives
     * the path to write to, which for {@code -} is standard output; the summary then goes to standard error.
     */
    public Path output(Path file, Path... inputs) throws IOException {
        if ("-".equals(file.toString())
                || file.equals(AtomicFile.STANDARD_OUTPUT)
                || file.equals(Path.of("/dev/fd/1"))) {
            results = terminal.err();
            return AtomicFile.STANDARD_OUTPUT;
        }
        for (Path input : inputs) {
            if (Files.isRegularFile(file) && AtomicFile.isSame(file, input)) {
                throw CommandFailure.badInput(file + ": this would overwrite the input; choose another name");
            }
        }
        AtomicFile.checkWritable(file);
        return file;
    }

    /** For commands that write two files. Either path may be null, if its option was not given. */
    public static void requireDistinct(String oneOption, Path one, String otherOption, Path other) throws IOException {
        if (one != null && other != null && AtomicFile.isSame(one, other)) {
            throw CommandFailure.badInput(one + ": " + oneOption + " and " + otherOption + " name the same file.");
        }
    }

    public static void writeText(Path file, String text) throws IOException {
        AtomicFile.write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    }

    /** What to call a path that {@link #output} gave. */
    public static String name(Path output) {
        return AtomicFile.STANDARD_OUTPUT.equals(output) ? "standard output" : output.toString();
    }

    /** Whether {@link JsonOption --json} was given. */
    public boolean json() {
        return json;
    }

    /** Prints the result: the text, or with {@code --json} the fields. See {@link JsonOutput} for their types. */
    public void report(String text, Map<String, ?> fields) {
        print(json ? JsonOutput.of(fields) : text);
    }

    /** Prints lines of the result. */
    public void print(String text) {
        Terminal.print(results, text);
    }

    /** Prints to standard error what is no warning, and no part of the result. */
    public void remark(String text) {
        Terminal.print(terminal.err(), text);
    }

    /** Prints to standard error. */
    public void warn(String text) {
        Terminal.print(terminal.err(), "Warning: " + text);
    }
}
