package org.longwatch.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.awt.AWTException;
import java.awt.Robot;
import java.awt.event.KeyEvent;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Isolated;

/** The workbench is killed with unsaved work, which the next one brings back. */
@Tag("slow")
@Isolated("Another window would take the keys.")
class RecoveryTest {

    private final Product product = Product.unpack("workbench");
    private final Path folder = Scratch.folder("recovery");

    @Test
    void unsavedWorkOutlivesAKill() throws IOException, AWTException {
        Path site = Files.copy(Checkout.EXAMPLE, folder.resolve("site.json"));
        String original = Files.readString(site);
        Robot keyboard = new Robot();
        try (Command.Running first = start()) {
            repeat(first, () -> {
                press(keyboard, KeyEvent.VK_CONTROL, KeyEvent.VK_A);
                press(keyboard, KeyEvent.VK_RIGHT);
                return !copies().isEmpty();
            });
        }
        String moved = Files.readString(copies().get(0));
        assertEquals(original, Files.readString(site));
        assertNotEquals(firstX(original), firstX(moved));
        try (Command.Running second = start()) {
            repeat(second, () -> {
                press(keyboard, KeyEvent.VK_ALT, KeyEvent.VK_R);
                press(keyboard, KeyEvent.VK_CONTROL, KeyEvent.VK_S);
                return copies().isEmpty() && !Files.readString(site).equals(original);
            });
        }
        assertEquals(moved, Files.readString(site));
    }

    private Command.Running start() {
        return product.command("workbench", "site.json")
                .in(folder)
                .env("XDG_STATE_HOME", folder)
                .start();
    }

    private List<Path> copies() {
        return Stream.ofNullable(folder.resolve("longwatch/recovery").toFile().listFiles())
                .flatMap(Stream::of)
                .map(copy -> copy.toPath().resolve("network.json"))
                .filter(Files::exists)
                .toList();
    }

    private static String firstX(String json) {
        return Pattern.compile("\"x\": ([-\\d.]+)")
                .matcher(json)
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
    }

    /** Keys that come before the window does are lost, so they are pressed until they take effect. */
    private static void repeat(Command.Running workbench, Callable<Boolean> done) {
        workbench.waiting("the keys").pollInterval(Duration.ofSeconds(1)).until(done);
    }

    private static void press(Robot keyboard, int... keys) {
        for (int key : keys) {
            keyboard.keyPress(key);
        }
        for (int i = keys.length - 1; i >= 0; i--) {
            keyboard.keyRelease(keys[i]);
        }
    }
}
