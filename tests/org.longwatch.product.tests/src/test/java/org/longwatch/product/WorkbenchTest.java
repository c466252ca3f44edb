package org.longwatch.product;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The workbench archive, started by its script. */
@Tag("slow")
class WorkbenchTest {

    private static final Product PRODUCT = Product.unpack("workbench");

    private final Path folder = Scratch.folder("workbench");

    @Test
    void opensTheFileAndOffersADroppedSolver() throws IOException {
        Files.copy(Libraries.exampleBackend(), PRODUCT.home().resolve("dropins/textbook.jar"));
        Probe.build(PRODUCT.home(), PRODUCT.home().resolve("dropins/probe"));
        Files.copy(Checkout.EXAMPLE, folder.resolve("my höfe.json"));

        // The second start finds Equinox's saved state, and the layout of the first.
        for (int start = 0; start < 2; start++) {
            PRODUCT.command("workbench", "my höfe.json")
                    .in(folder)
                    .env("XDG_STATE_HOME", folder)
                    .run()
                    .succeeds()
                    .prints("title: my höfe.json")
                    .prints("choice: textbook");
            Path log = folder.resolve("longwatch/workspace-1/.metadata/.log");
            assertEquals("", Files.exists(log) ? Files.readString(log) : "");
        }
    }

    @Test
    void explainsThatItNeedsADisplay() {
        PRODUCT.command("workbench")
                .without("DISPLAY", "WAYLAND_DISPLAY")
                .run()
                .exits(2)
                .complains("DISPLAY");
        PRODUCT.command("workbench")
                .without("WAYLAND_DISPLAY")
                .env("DISPLAY", "none")
                .run()
                .exits(70)
                .complains("display cannot be opened");
    }

    @Test
    void holdsTheCommandLineToo() {
        PRODUCT.command("plan", Checkout.EXAMPLE)
                .without("DISPLAY", "WAYLAND_DISPLAY")
                .run()
                .succeeds()
                .quietly()
                .prints("proven optimal");
    }
}
