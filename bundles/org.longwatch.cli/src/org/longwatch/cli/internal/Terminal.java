package org.longwatch.cli.internal;

import java.io.Console;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.longwatch.text.Words;

/**
 * Standard output and standard error.
 *
 * @param interactive whether a person is watching standard error, so that a line may be redrawn there
 */
public record Terminal(PrintWriter out, PrintWriter err, boolean interactive) {

    private static final int STDOUT = 1;
    private static final int STDERR = 2;

    public static Terminal ofProcess() {
        boolean watched = isTerminal(STDERR) && !"dumb".equals(System.getenv("TERM"));
        return new Terminal(
                writer(System.out, encoding("stdout", STDOUT)),
                writer(System.err, encoding("stderr", STDERR)),
                watched);
    }

    /** Spells out the characters with which text from a file could move the cursor, or reorder what is shown. */
    public static String safe(String line) {
        StringBuilder safe = new StringBuilder(line.length());
        for (char c : line.toCharArray()) {
            if (Character.isISOControl(c) || c == 0x2028 || c == 0x2029 || Words.reorders(c)) {
                safe.append(String.format("\\u%04x", (int) c));
            } else {
                safe.append(c);
            }
        }
        return safe.toString();
    }

    public static void print(PrintWriter writer, String text) {
        for (String line : text.replace(System.lineSeparator(), "\n").split("\n")) {
            writer.write(safe(line) + System.lineSeparator());
        }
        writer.flush();
    }

    /** A terminal gets its own encoding, and a file or a pipe gets UTF-8. */
    private static String encoding(String stream, int descriptor) {
        String name = System.getProperty(stream + ".encoding");
        if (name == null) {
            return System.getProperty("sun." + stream + ".encoding", "UTF-8");
        }
        // From Java 19 there is always a name: where there is no terminal, it is the system's.
        return name.equals(System.getProperty("native.encoding")) && !isTerminal(descriptor) ? "UTF-8" : name;
    }

    private static PrintWriter writer(OutputStream stream, String name) {
        Charset charset = Charset.isSupported(name) ? Charset.forName(name) : StandardCharsets.UTF_8;
        // ASCII is what Java assumes where no locale is set, and such a terminal shows UTF-8.
        return new PrintWriter(
                stream, true, StandardCharsets.US_ASCII.equals(charset) ? StandardCharsets.UTF_8 : charset);
    }

    private static boolean isTerminal(int descriptor) {
        try {
            String device = Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor))
                    .toString();
            return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
        } catch (IOException notLinux) {
            return hasConsole();
        }
    }

    /** Java 22 to 24 offer a console even where the streams are redirected. */
    private static boolean hasConsole() {
        Console console = System.console();
        try {
            return console != null
                    && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException beforeJava22) {
            return true;
        }
    }
}
