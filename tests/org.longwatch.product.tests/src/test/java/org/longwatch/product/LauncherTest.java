package org.longwatch.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The Linux archive runs wherever it is unpacked, however it is called. */
@Tag("slow")
@Isolated("Twenty runs at once would starve any other test.")
class LauncherTest {

    private final Product product = Product.SHARED;
    private final Path folder = Scratch.folder("launcher");

    @ParameterizedTest
    @ValueSource(strings = {"-data", "-debug", "-clean", "-application", "-vmargs", "-configuration"})
    void equinoxTakesNoArgumentForItself(String option) {
        product.run("solvers", option, "value").exits(2).complains(option);
    }

    @ParameterizedTest
    @ValueSource(strings = {"C", "xx_XX.UTF-8"})
    void relativeNamesThatAreNotAsciiWorkInAnyLocale(String locale) throws IOException {
        String network = Files.readString(Checkout.EXAMPLE).replaceFirst("\"name\": *\"", "\"name\": \"Kühlhaus 倉庫 ");
        Files.writeString(folder.resolve("réseau *.json"), network);
        product.command("plan", "réseau *.json", "-o", "計画.json")
                .in(folder)
                .without("LC_ALL", "LC_CTYPE")
                .env("LANG", locale)
                .run()
                .succeeds()
                .prints("Kühlhaus 倉庫");
        assertEquals(
                List.of(folder.resolve("réseau *.json"), folder.resolve("計画.json")), Checkout.matching(folder, "*"));
    }

    @Test
    void runsThroughAChainOfLinks() throws IOException {
        Path bin = Files.createDirectory(folder.resolve("bin"));
        Files.createSymbolicLink(folder.resolve("first"), product.launcher());
        Files.createSymbolicLink(bin.resolve("longwatch"), Path.of("../first"));
        Command.of("sh", "-c", "longwatch plan \"$0\"", Checkout.EXAMPLE)
                .env("PATH", bin + ":" + System.getenv("PATH"))
                .env("XDG_CACHE_HOME", Scratch.ROOT.resolve("cache"))
                .run()
                .succeeds()
                .prints("proven optimal");
    }

    @Test
    void runsReadOnlyForAnOrdinaryUserWithNoHome() throws IOException {
        Product readOnly = Product.unpack("cli");
        Command.of("chmod", "-R", "a-w", readOnly.home()).run().succeeds();
        Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwxrwxrwx"));
        for (String solver : List.of("highs", "lpsolve")) {
            Command command = readOnly.command("plan", readOnly.home().resolve("examples/factory-floor.json"))
                    .with("--solver", solver, "-o", "plan.json")
                    .in(folder)
                    .without("XDG_CACHE_HOME")
                    .env("HOME", readOnly.home())
                    .env("LONGWATCH_JAVA_OPTS", "-Djava.io.tmpdir=" + folder);
            if (System.getProperty("user.name").equals("root")) {
                command.through("setpriv", "--reuid=65534", "--regid=65534", "--clear-groups");
            }
            command.run().succeeds().quietly().prints("proven optimal");
            assertEquals(List.of(folder.resolve("plan.json")), Checkout.matching(folder, "*"));
        }
    }

    @Test
    void twentyFirstRunsAtOnceAgree() throws IOException {
        Path cache = Scratch.folder("cache");
        List<Command.Running> runs = IntStream.range(0, 20)
                .mapToObj(run -> product.command("plan", Checkout.EXAMPLE, "-o", folder.resolve(run + ".json"))
                        .env("XDG_CACHE_HOME", cache)
                        .start())
                .toList();
        runs.stream()
                .map(Command.Running::await)
                .toList()
                .forEach(result -> result.succeeds().withoutNoise());
        for (int run = 1; run < 20; run++) {
            assertEquals(-1, Files.mismatch(folder.resolve("0.json"), folder.resolve(run + ".json")));
        }
    }

    @Test
    void laterRunsLoadOurClassesFromTheClassArchive() throws IOException {
        Path log = folder.resolve("classes.log");
        product.command("plan", Checkout.EXAMPLE)
                .env("LONGWATCH_JAVA_OPTS", "-Xlog:class+load:file=" + log)
                .run()
                .succeeds();
        assertTrue(Files.readString(log).contains(ClassArchiveTest.FROM_THE_ARCHIVE));
    }

    @Test
    void theEncodingThatANewerJavaNamesIsUsed() {
        product.command("--version")
                .env("LONGWATCH_JAVA_OPTS", "-Dstdout.encoding=UTF-16BE")
                .run()
                .succeeds()
                .prints("\0l\0o\0n\0g");
    }

    @Test
    void aMissingJavaIsExplained() {
        product.command("solvers").env("JAVA_HOME", folder).run().exits(70).complains("Java 17 or later");
    }

    @Test
    void anOldJavaIsExplained() throws IOException {
        Files.createDirectory(folder.resolve("bin"));
        assertTrue(Files.createFile(folder.resolve("bin/java")).toFile().setExecutable(true));
        Files.writeString(folder.resolve("release"), "JAVA_VERSION=\"11.0.2\"\n");
        product.command("solvers").env("JAVA_HOME", folder).run().exits(70).complains("11.0.2");
    }

    @Test
    void theCommandLineArchiveSaysWhereTheWorkbenchIs() {
        product.run("workbench").exits(2).complains("workbench");
    }

    @Test
    void ctrlCStopsARunAndLeavesNoFile() throws IOException {
        Path network = Scratch.folder("network").resolve("field.json");
        product.run("generate", "--sensors", 60_000, "-o", network).succeeds();
        // A shell's background jobs ignore the signal, and this test may descend from one.
        try (Command.Running run = product.command("plan", network, "-o", "plan.json")
                .through("env", "--default-signal=INT")
                .in(folder)
                .start()) {
            Path mappedFiles = Path.of("/proc/" + run.process().pid() + "/maps");
            run.waiting("the solver").until(() -> Files.readString(mappedFiles).contains("libhighs"));
            Command.of("sh", "-c", "kill -INT " + run.process().pid()).run().succeeds();
            run.await().exits(130).withoutNoise();
        }
        assertEquals(List.of(), Checkout.matching(folder, "*"));
    }
}
