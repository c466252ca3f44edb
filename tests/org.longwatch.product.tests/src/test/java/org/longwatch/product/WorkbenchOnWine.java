package org.longwatch.product;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** The Windows archive's workbench. */
abstract class WorkbenchOnWine {

    @Test
    void opensAFileWithAPolishAndJapaneseName() throws IOException {
        Path folder = Wine.folder("workbench");
        Probe.build(Wine.onLinux(Wine.HOME), folder.resolve("dropins/probe"));
        Files.copy(Checkout.EXAMPLE, folder.resolve("Łódź 大阪.json"));
        Wine.longwatch("workbench \"Łódź 大阪.json\"")
                .in(folder)
                .env("LONGWATCH_DROPINS", Wine.onWindows(folder.resolve("dropins")))
                // For what the probe prints.
                .env("LONGWATCH_JAVA_OPTS", "-Dsun.stdout.encoding=UTF-8")
                .run()
                .succeeds()
                .prints("title: Łódź 大阪.json")
                .prints("choice: highs");
        Path log = Wine.userFolder().resolve("workspace-1/.metadata/.log");
        assertEquals("", Files.exists(log) ? Files.readString(log) : "");
    }
}
