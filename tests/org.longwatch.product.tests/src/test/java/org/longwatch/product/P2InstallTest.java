package org.longwatch.product;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.ResourceLock;

/** Installs the features from the p2 repository, and nowhere else, into an Eclipse IDE that lacks them. */
@Tag("slow")
@ResourceLock("Tycho's caches")
class P2InstallTest {

    private static final Path PRODUCTS =
            Checkout.ROOT.resolve("tests/org.longwatch.plain.eclipse/target/products/org.longwatch.plain.eclipse");

    private final Path eclipse = Scratch.copyOf(Checkout.only(PRODUCTS.resolve("linux/gtk"), "*"));

    @Test
    void theDirectorInstallsTheFeaturesAndAPlanRunsThere() throws IOException {
        assertEquals(List.of(), Checkout.matching(eclipse.resolve("plugins"), "org.longwatch.*"));
        install("core", "highs", "lpsolve", "ui");

        Path expected = eclipse.resolveSibling("expected.json");
        Product.SHARED.run("plan", Checkout.EXAMPLE, "-o", expected).succeeds();
        Path plan = eclipse.resolveSibling("plan.json");
        eclipse("-data", "@none", "-application", "org.longwatch.cli.application")
                .with("plan", Checkout.EXAMPLE, "-o", plan)
                .run()
                .succeeds()
                .prints("proven optimal");
        assertEquals(Json.read(expected), Json.read(plan));
    }

    private void install(String... features) {
        Path repository = Checkout.only(Checkout.DIST, "longwatch-p2-*.zip");
        String units = Stream.of(features)
                .map(feature -> "org.longwatch." + feature + ".feature.feature.group")
                .collect(Collectors.joining(","));
        Checkout.build("mvn", "-N", "org.eclipse.tycho:tycho-p2-director-plugin:director")
                .with("-Drepositories=jar:" + repository.toUri() + "!/", "-DinstallIUs=" + units)
                .with("-Ddestination=" + eclipse, "-Dprofile=DefaultProfile")
                .run()
                .succeeds();
    }

    private Command eclipse(Object... arguments) {
        Path launcher = Checkout.only(eclipse.resolve("plugins"), "org.eclipse.equinox.launcher_*.jar");
        return Command.of(Path.of(System.getProperty("java.home"), "bin/java"), "-jar", launcher, "-nosplash")
                .with(arguments);
    }
}
