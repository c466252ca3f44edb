package org.longwatch.product;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The commands in the built product, where a missing bundle or import would show. */
@Tag("slow")
class CommandsTest {

    private final Product product = Product.SHARED;
    private final Path folder = Scratch.folder("commands");

    @Test
    void helpListsTheCommands() {
        Result help = product.run("--help").succeeds().quietly();
        List.of("plan", "verify", "solvers", "convert", "import", "replan", "workbench")
                .forEach(help::prints);
    }

    @Test
    void theVersionIsThatOfTheArchive() {
        String archive = Checkout.matching(Checkout.DIST, "longwatch-cli-*")
                .get(0)
                .getFileName()
                .toString();
        product.run("--version").succeeds().quietly().prints(archive.split("-")[2]);
    }

    @Test
    void everySolverIsAvailableAndHighsIsTheDefault() {
        Result solvers = product.run("solvers").succeeds().quietly().neverSays("unavailable");
        String first = solvers.out().lines().findFirst().orElseThrow();
        assertTrue(first.startsWith("highs") && first.contains("default"), first);
    }

    @ParameterizedTest
    @ValueSource(strings = {"lpsolve", "ojalgo", "clp", "glpk"})
    void everySolverFindsTheSameLifetime(String solver) {
        Path plan = plan("other.json", "--solver", solver);
        double expected = Json.lifetime(plan("default.json"));
        assertEquals(expected, Json.lifetime(plan), 1e-6 * expected);
        assertTrue(Json.read(plan).required("solver").asText().startsWith(solver));
    }

    @Test
    void theExamplesInTheArchivePlan() {
        List<Path> examples = Checkout.matching(product.home().resolve("examples"), "*.json");
        assertTrue(examples.size() >= 3, examples::toString);
        examples.forEach(example -> product.run("plan", example).succeeds().prints("proven optimal"));
    }

    @Test
    void twoRunsWriteTheSameBytes() throws IOException {
        assertArrayEquals(Files.readAllBytes(plan("one.json")), Files.readAllBytes(plan("two.json")));
    }

    @Test
    void verifyRejectsAPlanThatLacksAWatch() throws IOException {
        Path file = plan("plan.json");
        product.run("verify", Checkout.EXAMPLE, file).succeeds();
        ObjectNode plan = Json.read(file);
        String target =
                ((ArrayNode) plan.get("watches")).remove(0).get("target").asText();
        Files.writeString(file, plan.toString());
        product.run("verify", Checkout.EXAMPLE, file).exits(1).prints(target);
    }

    @Test
    void aNetworkSurvivesXmi() {
        Path direct = folder.resolve("direct.json");
        Path xmi = folder.resolve("network.longwatch");
        Path back = folder.resolve("back.json");
        product.run("convert", Checkout.EXAMPLE, direct).succeeds();
        product.run("convert", Checkout.EXAMPLE, xmi).succeeds();
        product.run("convert", xmi, back).succeeds();
        assertEquals(Json.read(direct), Json.read(back));
        product.run("verify", xmi, plan("plan.json")).succeeds();
    }

    @Test
    void aMisspeltFieldIsNamedWithItsFile() throws IOException {
        Path network = folder.resolve("typo.json");
        Files.writeString(network, Files.readString(Checkout.EXAMPLE).replaceFirst("\"sensors\"", "\"sensros\""));
        product.run("plan", network).exits(2).complains("typo.json").complains("sensros");
    }

    @Test
    void bashCompletesCommandsAndOptions() throws IOException {
        Path script = Files.writeString(
                folder.resolve("completion.bash"),
                product.run("completion").succeeds().out());
        complete(script, "pl").prints("plan");
        complete(script, "plan", "--hor").prints("--horizon");
    }

    private static Result complete(Path script, String... words) {
        String pressTab = """
                source "$1"; shift
                COMP_WORDS=(longwatch "$@"); COMP_CWORD=$#; COMP_LINE="${COMP_WORDS[*]}"
                $(complete -p longwatch | sed 's/.*-F \\([^ ]*\\).*/\\1/')
                echo "${COMPREPLY[@]}"
                """;
        return Command.of("bash", "-c", pressTab, "bash", script)
                .with((Object[]) words)
                .run()
                .succeeds();
    }

    private Path plan(String name, Object... options) {
        Path plan = folder.resolve(name);
        product.command("plan", Checkout.EXAMPLE, "-o", plan)
                .with(options)
                .run()
                .succeeds()
                .withoutNoise();
        return plan;
    }
}
