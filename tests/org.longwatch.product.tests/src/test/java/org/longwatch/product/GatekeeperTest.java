package org.longwatch.product;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** What the product says when the system will not load HiGHS. */
@Tag("slow")
class GatekeeperTest {

    private final Product product = Product.unpack("cli");
    private final Path library = Checkout.only(
                    Checkout.only(product.home().resolve("plugins"), "org.longwatch.lp.highs.linux.*")
                            .resolve("native"),
                    "*")
            .resolve("libhighs.so.1");

    @Test
    void aBlockedLibraryIsNotBlamedOnTheRuntime() throws IOException {
        // The loader's error names a library that is missing, so one named with macOS's words stands in for it.
        Path source = Files.writeString(product.home().resolve("empty.c"), "int nothing;\n");
        Path missing = product.home().resolve("missing.so");
        Command.of("gcc", "-shared", "-Wl,-soname,library load disallowed by system policy", "-o", missing, source)
                .run()
                .succeeds();
        Command.of("gcc", "-shared", "-o", library, source, "-Wl,--no-as-needed", missing)
                .run()
                .succeeds();
        product.run("solvers")
                .succeeds()
                .prints("xattr -dr com.apple.quarantine")
                .neverSays("C++");
        product.run("plan", Checkout.EXAMPLE).succeeds().prints("proven optimal");
    }
}
