package org.longwatch.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.ResourceLock;

/** A new user's first minutes. It is one test, because each step needs the build that the first one makes. */
@Tag("slow")
@ResourceLock("Tycho's caches")
class FreshCloneTest {

    private static final String BUILDING = "Building Longwatch";

    private final Path folder = Scratch.folder("my projects ");
    private final Path clone = folder.resolve("longwatch");

    @Test
    void theReadmesFirstCommandBuildsOnceAndPlans() throws IOException {
        assumeTrue(Files.exists(Checkout.ROOT.resolve(".git")), "this is not a git checkout");
        Command.of("git", "clone", "-q", "file://" + Checkout.ROOT, clone).run().succeeds();
        String command = Files.readAllLines(clone.resolve("README.md")).stream()
                .map(String::strip)
                .filter(line -> line.startsWith("./"))
                .findFirst()
                .orElseThrow();

        List<Command.Running> together = Stream.of(command, command)
                .map(line -> asNewUser("sh", "-c", line).in(clone).start())
                .toList();
        List<Result> results = together.stream().map(Command.Running::await).toList();
        results.forEach(result -> result.succeeds().prints("proven optimal").neverSays("[INFO]"));
        assertEquals(
                1, results.stream().filter(run -> run.err().contains(BUILDING)).count(), results::toString);
        assertEquals(
                "", Command.of("git", "status", "--porcelain").in(clone).run().out());

        runsFromElsewhereWithoutBuilding();
        buildsAgainAfterAnEdit();
    }

    private void runsFromElsewhereWithoutBuilding() throws IOException {
        Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("longwatch/longwatch"));
        asNewUser(link, "plan", "longwatch/examples/factory-floor.json", "-o", "plan.json")
                .run()
                .succeeds()
                .neverSays(BUILDING);
        assertTrue(Json.lifetime(folder.resolve("plan.json")) > 0);
    }

    private void buildsAgainAfterAnEdit() throws IOException {
        Files.writeString(clone.resolve("bundles/org.longwatch.lp/src/Broken.java"), "class Broken {");
        Result failed =
                asNewUser(clone.resolve("longwatch"), "solvers").run().exits(70).complains("Broken.java");
        assertEquals("", failed.out());
    }

    private Command asNewUser(Object... words) {
        return Command.of(words).in(folder).env("XDG_CACHE_HOME", folder.resolve("cache"));
    }
}
