package org.longwatch.product;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The class archive only makes a start quicker, so nothing that befalls it may stop one. */
@Tag("slow")
class ClassArchiveTest {

    static final String FROM_THE_ARCHIVE = "org.longwatch.planner.Planner source: shared objects file";

    private final Path cache = Scratch.folder("cache");

    @Test
    void oneThatIsCutShortIsMadeAgainAndUsed() throws IOException {
        command("--version").run().succeeds();
        cutShort(Checkout.only(cache.resolve("longwatch/classes"), "*.jsa"));
        Path log = cache.resolve("classes.log");
        command("plan", Checkout.EXAMPLE)
                .env("LONGWATCH_JAVA_OPTS", "-Xlog:class+load:file=" + log)
                .run()
                .succeeds()
                .quietly();
        assertTrue(Files.readString(log).contains(FROM_THE_ARCHIVE));
    }

    static void cutShort(Path archive) throws IOException {
        byte[] whole = Files.readAllBytes(archive);
        assertTrue(whole.length > 0, "no archive was made");
        Files.delete(archive);
        Files.write(archive, Arrays.copyOf(whole, whole.length / 2));
    }

    private Command command(Object... arguments) {
        return Product.SHARED.command(arguments).env("XDG_CACHE_HOME", cache);
    }
}
