package org.longwatch.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Programs written against a release, and files saved by it, keep working. See {@code tests/released}. */
@Execution(ExecutionMode.CONCURRENT)
class ReleaseTest {
    /** Their Javadoc says that clients do not implement them; nor do they the interfaces of an EMF model. */
    private static final Pattern OURS_TO_IMPLEMENT =
            Pattern.compile("model\\.(?!Replay\\b).*|planner\\.Planner|analysis\\.(Analyst|Generator|Sweeper)|"
                    + "io\\.(Importer|ModelFiles)");

    private static final Map<String, String> HELP = new ConcurrentHashMap<>();

    private final Product product = Product.SHARED;

    static List<Path> releases() {
        return Checkout.matching(Checkout.RELEASED, "[0-9]*");
    }

    @ParameterizedTest
    @MethodSource("releases")
    void theApiLosesNothingAndAsksNothingNewOfImplementers(Path release) throws IOException, ClassNotFoundException {
        Set<String> now = ApiSignatures.of(product.home().resolve("plugins"));
        List<String> then = Files.readAllLines(release.resolve("api.txt"));
        assertEquals(
                List.of(),
                then.stream()
                        .filter(line -> !line.startsWith(ApiSignatures.TO_IMPLEMENT) && !now.contains(line))
                        .toList(),
                "gone from the API");
        assertEquals(
                List.of(),
                now.stream()
                        .filter(line -> line.startsWith(ApiSignatures.TO_IMPLEMENT) && !then.contains(line))
                        .filter(line -> {
                            String type = line.split(" ")[1];
                            return !OURS_TO_IMPLEMENT.matcher(type).matches()
                                    && then.stream().anyMatch(old -> old.endsWith("interface " + type));
                        })
                        .toList(),
                "new abstract methods");
    }

    @ParameterizedTest
    @MethodSource("releases")
    void everyCommandKeepsItsFlags(Path release) throws IOException {
        for (String line : Files.readAllLines(release.resolve("flags.txt"))) {
            List<String> words = List.of(line.split(" "));
            String text = HELP.computeIfAbsent(
                    words.get(0),
                    command -> product.run(command, "--help").succeeds().out());
            List<String> help = List.of(text.split("[\\s,=\\[]+"));
            words.forEach(word -> assertTrue(help.contains(word), words.get(0) + " lacks " + word));
        }
    }

    @ParameterizedTest
    @MethodSource("releases")
    void networksAndPlansOpenWholeAndStillVerify(Path release) throws IOException {
        Path folder = Scratch.folder("release");
        for (String kind : List.of("network", "plan")) {
            for (Path saved : Checkout.matching(release, kind + ".*")) {
                product.run("convert", saved, folder.resolve(kind + ".longwatch"))
                        .succeeds();
                assertEquals(
                        Files.readString(release.resolve(kind + ".longwatch")),
                        Files.readString(folder.resolve(kind + ".longwatch")),
                        saved.toString());
            }
        }
        assertEquals(
                "",
                product.run("verify", release.resolve("network.json"), release.resolve("plan.json"))
                        .succeeds()
                        .err(),
                "not even the fingerprint differs");
    }

    @ParameterizedTest
    @MethodSource("releases")
    void schedulesAreWrittenAsTheyWere(Path release) throws IOException {
        for (Path saved : Checkout.matching(release, "schedule.*")) {
            Path written = Scratch.folder("release").resolve(saved.getFileName());
            product.run("export", release.resolve("network.json"), release.resolve("plan.json"), "-o", written)
                    .succeeds();
            assertEquals(Files.readString(saved), Files.readString(written));
        }
    }

    @ParameterizedTest
    @MethodSource("releases")
    void presetsKeepTheirFigures(Path release) {
        for (Path saved : Checkout.matching(release, "presets.json")) {
            product.command("generate", "--device", "cc2650", "--listening", "tsch")
                    .env("LONGWATCH_PRESETS", saved)
                    .run()
                    .succeeds()
                    .prints("\"listening\": 0.00218");
        }
    }

    @ParameterizedTest
    @MethodSource("releases")
    void sweepsAreResumed(Path release) {
        Path copy = Scratch.copyOf(release);
        product.run("sweep", "--vary", "sensors=30,40", "--seeds", 2, "-o", copy.resolve("sweep.csv"))
                .succeeds()
                .prints("4 were in the table already");
        product.run(
                        "sweep",
                        copy.resolve("network.json"),
                        "--vary",
                        "k=2,all",
                        "-o",
                        copy.resolve("sweep-of-network.csv"))
                .succeeds()
                .prints("2 were in the table already");
    }
}
