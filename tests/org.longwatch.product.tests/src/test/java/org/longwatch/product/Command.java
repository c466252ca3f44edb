package org.longwatch.product;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.awaitility.Awaitility;
import org.awaitility.core.ConditionFactory;

/** A program to run as a user would: from a folder, with an environment, and with its two outputs kept apart. */
final class Command {

    private static final Duration PATIENCE = Duration.ofMinutes(15);

    private final ProcessBuilder builder = new ProcessBuilder(new ArrayList<>());

    private Command() {}

    static Command of(Object... words) {
        return new Command().with(words).in(Scratch.ROOT).env("XDG_STATE_HOME", Scratch.ROOT.resolve("state"));
    }

    Command with(Object... words) {
        for (Object word : words) {
            builder.command().add(word.toString());
        }
        return this;
    }

    /** Runs the command through another, such as {@code env}. */
    Command through(String... words) {
        builder.command().addAll(0, List.of(words));
        return this;
    }

    Command in(Path folder) {
        builder.directory(folder.toFile());
        return this;
    }

    Command env(String name, Object value) {
        builder.environment().put(name, value.toString());
        return this;
    }

    Command without(String... names) {
        builder.environment().keySet().removeAll(List.of(names));
        return this;
    }

    Result run() {
        return start().await();
    }

    Running start() {
        try {
            Path out = Files.createTempFile(Scratch.ROOT, "out", ".txt");
            Path err = Files.createTempFile(Scratch.ROOT, "err", ".txt");
            Process process = builder.redirectOutput(out.toFile())
                    .redirectError(err.toFile())
                    .start();
            process.getOutputStream().close();
            return new Running(String.join(" ", builder.command()), process, out, err);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    record Running(String line, Process process, Path out, Path err) implements AutoCloseable {

        /** Waits for something that the program brings about while it runs. */
        ConditionFactory waiting(String purpose) {
            return Awaitility.await(purpose)
                    .pollInSameThread()
                    .atMost(PATIENCE.dividedBy(3))
                    .failFast(() -> assertTrue(process.isAlive(), () -> "ended too soon: " + await()));
        }

        Result await() {
            try {
                process.onExit()
                        .completeOnTimeout(process, PATIENCE.toSeconds(), TimeUnit.SECONDS)
                        .join();
                close();
                return new Result(line, process.exitValue(), Files.readString(out), Files.readString(err));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        @Override
        public void close() {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly().onExit().join();
        }
    }
}
