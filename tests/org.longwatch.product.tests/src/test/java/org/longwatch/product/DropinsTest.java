package org.longwatch.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** A third party's solver, built against the published API alone, joins an installed product with no rebuild. */
@Tag("slow")
class DropinsTest {

    private final Path backend = Libraries.exampleBackend();

    @Test
    void aDroppedSolverIsListedAndPlansUntilItIsTakenOut() throws IOException {
        Product product = Product.unpack("cli");
        Path network = Checkout.ROOT.resolve("examples/paper-setting.json");
        Path expected = product.home().resolveSibling("expected.json");
        Path plan = product.home().resolveSibling("plan.json");
        product.run("plan", network, "-o", expected).succeeds();
        product.run("solvers").succeeds().neverSays("textbook");

        Path dropped = Files.copy(backend, product.home().resolve("dropins/textbook.jar"));
        product.run("solvers").succeeds().quietly().prints("textbook");
        product.run("plan", network, "--solver", "textbook", "-o", plan).succeeds();
        assertEquals(Json.lifetime(expected), Json.lifetime(plan), 1e-6 * Json.lifetime(expected));
        assertTrue(Json.read(plan).required("solver").asText().startsWith("textbook"));

        Files.delete(dropped);
        product.run("solvers").succeeds().quietly().neverSays("textbook");
    }

    @Test
    void badDropinsAreNamedOnEveryRunAndTheRestWorks() throws IOException {
        Path dropins = Scratch.folder("dropins");
        Files.copy(backend, dropins.resolve("good.jar"));
        Files.copy(backend, dropins.resolve("twin.jar"));
        Files.writeString(dropins.resolve("cut-short.jar"), "PK");
        jar(dropins.resolve("plain.jar"), Map.of());
        jar(
                dropins.resolve("needy.jar"),
                Map.of("Bundle-SymbolicName", "needy", "Import-Package", "com.example.absent"));
        for (int run = 0; run < 2; run++) {
            Product.SHARED
                    .command("solvers")
                    .env("LONGWATCH_DROPINS", dropins)
                    .run()
                    .succeeds()
                    .withoutNoise()
                    .prints("textbook")
                    .complains("twin.jar is left out: it is installed already")
                    .complains("cut-short.jar is left out")
                    .complains("plain.jar is left out: it is not an OSGi bundle")
                    .complains("com.example.absent")
                    .neverSays("good.jar");
        }
    }

    private static void jar(Path file, Map<String, String> headers) throws IOException {
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
        headers.forEach(manifest.getMainAttributes()::putValue);
        new JarOutputStream(Files.newOutputStream(file), manifest).close();
    }
}
