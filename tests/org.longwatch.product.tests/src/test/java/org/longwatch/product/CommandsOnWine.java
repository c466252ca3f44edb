package org.longwatch.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The Windows archive's command line. Wine's ANSI code page is 1252, which has neither Polish nor Japanese. */
abstract class CommandsOnWine {

    private final Path folder = Wine.folder("Pomiary (żółte) ");

    @BeforeEach
    void copyTheExample() throws IOException {
        Files.copy(Checkout.EXAMPLE, folder.resolve("a.json"));
    }

    @Test
    void plansOnHighsWithPolishNamesAndVerifiesThePlan() throws IOException {
        Files.writeString(
                folder.resolve("Łódź.json"),
                Json.read(Checkout.EXAMPLE).put("name", "Łódź 倉庫").toString());
        // Windows' look-alike for that name.
        Files.writeString(folder.resolve("Lódz.json"), "another file");
        run("plan Łódź.json -o \"plan & żółć (1)!.json\"")
                .succeeds()
                .quietly()
                .prints("Łódź 倉庫")
                .prints("proven optimal");
        Path file = folder.resolve("plan & żółć (1)!.json");
        ObjectNode plan = Json.read(file);
        assertTrue(plan.required("solver").asText().startsWith("highs"), plan::toString);

        ((ArrayNode) plan.get("watches")).remove(0);
        Files.writeString(folder.resolve("zły.json"), plan.toString());
        run("verify Łódź.json \"" + Wine.onWindows(file) + "\"").succeeds();
        run("verify Łódź.json zły.json").exits(1);
    }

    @Test
    void aJapaneseNameTouchesNoOtherFile() throws IOException {
        Path other = Files.writeString(folder.resolve("東京.json"), "another file");
        run("convert a.json 大阪.json").succeeds();
        assertEquals("another file", Files.readString(other));
        run("convert 大阪.json 京都.json").succeeds();
        assertEquals(Json.read(folder.resolve("大阪.json")), Json.read(folder.resolve("京都.json")));
        assertEquals(4, Checkout.matching(folder, "*").size());
    }

    @Test
    void javaWithoutTheScriptTakesNoFileNames() throws IOException {
        Path other = Files.writeString(folder.resolve("東京.json"), "another file");
        Wine.prompt("\"%s\\bin\\java\" -jar \"%s\\lib\\launcher.jar\" convert a.json 大阪.json"
                        .formatted(Wine.JAVA_HOME, Wine.HOME))
                .in(folder)
                .run()
                .exits(70)
                .complains("longwatch.cmd");
        assertEquals("another file", Files.readString(other));
    }

    @Test
    void aMissingFileIsNamedAndNoOtherIsRead() throws IOException {
        Files.move(folder.resolve("a.json"), folder.resolve("東京.json"));
        run("plan 大阪.json").exits(2).complains("大阪.json: no such file");
    }

    @Test
    void noPlanHasItsOwnStatus() throws IOException {
        ObjectNode network = Json.read(Checkout.EXAMPLE);
        ((ObjectNode) network.get("targets").get(0)).put("x", 1e6);
        Files.writeString(folder.resolve("far.json"), network.toString());
        run("plan far.json").exits(3);
    }

    @Test
    void quotesAndBackslashesFollowWindowsRules() {
        run("solvers \"a \\\"b\\\" c\\\\\" d\\e \"\" \"f\"\"g\"")
                .exits(2)
                .complains("'a \"b\" c\\', 'd\\e', '', 'f\"g'");
    }

    @Test
    void theAdviceOnSolversIsNotDebians() {
        Result solvers = run("solvers").succeeds().prints("LONGWATCH_CLP").prints("lpsolve55j");
        List.of("Debian", "liblpsolve55-dev", "./build").forEach(solvers::neverSays);
    }

    @Test
    void aFileGetsUtf8ThoughANewerJavaNamesTheSystemsEncoding() {
        Wine.longwatch("plan Łódź.json")
                .in(folder)
                .env("LONGWATCH_JAVA_OPTS", "-Dstderr.encoding=Cp1252")
                .run()
                .exits(2)
                .complains("Łódź.json");
    }

    private Result run(String arguments) {
        return Wine.longwatch(arguments).in(folder).run().withoutNoise();
    }
}
