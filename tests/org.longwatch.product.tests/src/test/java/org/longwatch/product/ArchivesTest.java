package org.longwatch.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the archives hold. For the platforms that cannot run here, this is the only check. */
class ArchivesTest {

    private static final Pattern PLUGIN = Pattern.compile("plugins/([^/]+?)_\\d+\\.\\d+\\.\\d+");

    @ParameterizedTest
    @CsvSource({
        "linux-x86_64.tar.gz,  longwatch,     linux-x86-64/libhighs.so.1,      gtk.linux.x86_64",
        "linux-aarch64.tar.gz, longwatch,     linux-aarch64/libhighs.so.1,     gtk.linux.aarch64",
        "macos-x86_64.tar.gz,  longwatch,     darwin-x86-64/libhighs.1.dylib,  cocoa.macosx.x86_64",
        "macos-aarch64.tar.gz, longwatch,     darwin-aarch64/libhighs.1.dylib, cocoa.macosx.aarch64",
        "windows-x86_64.zip,   longwatch.cmd, win32-x86-64/highs.dll,          win32.win32.x86_64"
    })
    void eachHasTheNativeCodeOfItsPlatformAlone(String platform, String script, String highs, String swt)
            throws IOException {
        for (String product : List.of("cli", "workbench")) {
            List<String> entries = entries("longwatch-" + product + "-*-" + platform);
            for (String file : List.of(script, "lib/launcher.jar", "lib/equinox.jar", "docs/licences.md")) {
                assertTrue(entries.contains("longwatch/" + file), product + " lacks " + file);
            }
            assertTrue(entries.stream().anyMatch(entry -> entry.endsWith("/native/" + highs)), highs);
            List<String> plugins = plugins(entries);
            assertEquals(1, matching(plugins, "org.longwatch.lp.highs.*64").size(), plugins::toString);
            assertEquals(
                    product.equals("cli") ? List.of() : List.of("org.eclipse.swt." + swt),
                    matching(plugins, "org.eclipse.swt.*64"));
        }
    }

    @Test
    void everyBundleThatAnIdeNeedsIsPublished() throws IOException {
        List<String> published = plugins(entries("longwatch-p2-*.zip"));
        List<String> missing = Bundle.all().stream()
                .map(Bundle::id)
                .filter(id -> !published.contains(id))
                .toList();
        // An IDE has its own launcher and application.
        assertEquals(
                List.of("org.longwatch.launcher", "org.longwatch.lp.conformance", "org.longwatch.ui.product"), missing);
    }

    @Test
    void everyPublishedBundleWithCodeHasASourceBundle() throws IOException {
        List<String> published = plugins(entries("longwatch-p2-*.zip"));
        List<String> missing = Bundle.all().stream()
                .filter(bundle -> Files.isDirectory(bundle.folder().resolve("src")))
                .map(Bundle::id)
                .filter(id -> published.contains(id) && !published.contains(id + ".source"))
                .toList();
        assertEquals(List.of(), missing);
    }

    @Test
    void theExampleFilesThatTheReadmeUsesAreThere() throws IOException {
        List<String> used = Pattern.compile("examples/[\\w-]+\\.\\w+")
                .matcher(Files.readString(Checkout.ROOT.resolve("README.md")))
                .results()
                .map(file -> "longwatch/" + file.group())
                .toList();
        assertFalse(used.isEmpty());
        List<String> entries = entries("longwatch-cli-*-windows-x86_64.zip");
        assertEquals(
                List.of(), used.stream().filter(file -> !entries.contains(file)).toList());
    }

    private static List<String> matching(List<String> names, String pattern) {
        return names.stream().filter(name -> name.matches(pattern)).toList();
    }

    static List<String> plugins(List<String> entries) {
        List<String> plugins = entries.stream()
                .flatMap(entry -> PLUGIN.matcher(entry).results().limit(1))
                .map(match -> match.group(1))
                .distinct()
                .toList();
        assertFalse(plugins.isEmpty());
        return plugins;
    }

    static List<String> entries(String glob) throws IOException {
        Path archive = Checkout.only(Checkout.DIST, glob);
        if (glob.endsWith(".zip")) {
            try (ZipFile zip = new ZipFile(archive.toFile())) {
                return zip.stream().map(ZipEntry::getName).toList();
            }
        }
        return Command.of("tar", "-tzf", archive).run().succeeds().out().lines().toList();
    }
}
