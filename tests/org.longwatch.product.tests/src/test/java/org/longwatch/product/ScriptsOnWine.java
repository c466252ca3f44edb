package org.longwatch.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The product's {@code longwatch.cmd}, and the checkout's {@code build.cmd}. */
abstract class ScriptsOnWine {

    private final Path folder = Wine.folder("scripts (x86) ");

    @Test
    void javaHomeMayBeQuoted() {
        Wine.longwatch("--version")
                .env("JAVA_HOME", '"' + Wine.JAVA_HOME + '"')
                .run()
                .succeeds()
                .quietly()
                .prints("longwatch");
    }

    @Test
    void javaOnThePathServes() {
        Wine.longwatch("--version")
                .without("JAVA_HOME")
                .env("WINEPATH", Wine.JAVA_HOME + "\\bin")
                .run()
                .succeeds()
                .prints("longwatch");
    }

    @Test
    void aMissingJavaIsExplained() {
        Wine.longwatch("solvers").without("JAVA_HOME").run().exits(70).complains("Java 17 or later");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1.8.0_402-b06", "11.0.2+9"})
    void anOldJavaIsExplained(String version) throws IOException {
        script(folder.resolve("bin/java.cmd"), "echo openjdk full version \"" + version + "\"");
        Wine.longwatch("solvers")
                .env("JAVA_HOME", Wine.onWindows(folder))
                .run()
                .exits(70)
                .complains("is version " + version);
    }

    @Test
    void theUsersCollectorReplacesOurs() {
        withFlags("").prints("-XX:+UseSerialGC").prints("-XX:TieredStopAtLevel=1");
        withFlags("-XX:+UseParallelGC").prints("-XX:+UseParallelGC").neverSays("-XX:+UseSerialGC");
    }

    @Test
    void aClassArchiveThatIsCutShortIsMadeAgainAndUsed() throws IOException {
        Wine.longwatch("--version").run().succeeds();
        ClassArchiveTest.cutShort(Checkout.only(Wine.userFolder().resolve("classes"), "*.jsa"));
        Wine.longwatch("plan \"" + Wine.HOME + "\\examples\\factory-floor.json\"")
                .in(folder)
                .env("LONGWATCH_JAVA_OPTS", "-Xlog:class+load:file=classes.log")
                .run()
                .succeeds()
                .quietly();
        assertTrue(Files.readString(folder.resolve("classes.log")).contains(ClassArchiveTest.FROM_THE_ARCHIVE));
    }

    @Test
    void theProductAndItsCacheMayLieInAFolderOutsideTheCodePage() {
        Path user = Wine.folder("Łukasz 大阪 ");
        Command.of("cp", "-R", Wine.onLinux(Wine.HOME), user).run().succeeds();
        Wine.prompt("longwatch\\longwatch.cmd plan longwatch\\examples\\factory-floor.json")
                .in(user)
                .env("XDG_CACHE_HOME", Wine.onWindows(user.resolve("cache")))
                .run()
                .succeeds()
                .quietly()
                .prints("on highs");
        assertTrue(Checkout.only(user.resolve("cache/longwatch/classes"), "*.jsa")
                        .toFile()
                        .length()
                > 0);
    }

    @Test
    void buildsTakeTurns() throws IOException {
        String script = Files.readString(Checkout.ROOT.resolve("build.cmd"));
        Files.writeString(folder.resolve("build.cmd"), script);
        String version = Pattern.compile("MAVEN_VERSION=([\\d.]+)")
                .matcher(script)
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
        // A stand-in for Maven, which works until it is told to stop.
        script(
                folder.resolve("longwatch/apache-maven-" + version + "/bin/mvn.cmd"),
                "echo began>>turns.txt",
                ":work",
                "if not exist stop goto work",
                "echo ended>>turns.txt",
                "exit /b 0");
        script(folder.resolve("user.cmd"), "set \"LOCALAPPDATA=%CD%\"", "build.cmd cli");
        Path turns = Files.createFile(folder.resolve("turns.txt"));

        try (Command.Running first = Wine.prompt("user.cmd").in(folder).start()) {
            first.waiting("its turn").until(() -> Files.readString(turns).contains("began"));
            try (Command.Running second = Wine.prompt("user.cmd").in(folder).start()) {
                second.waiting("the queue")
                        .until(() -> Files.readString(second.err()).contains("Waiting for another build"));
                Files.createFile(folder.resolve("stop"));
                first.await().succeeds();
                second.await().succeeds();
            }
        }
        assertEquals(List.of("began", "ended", "began", "ended"), Files.readAllLines(turns));
    }

    private static Result withFlags(String options) {
        return Wine.longwatch("--version")
                .env("LONGWATCH_JAVA_OPTS", options + " -XX:+PrintCommandLineFlags")
                .run()
                .succeeds();
    }

    private static void script(Path file, String... lines) throws IOException {
        Files.createDirectories(file.getParent());
        Files.writeString(file, "@echo off\r\n" + String.join("\r\n", lines) + "\r\n");
    }
}
