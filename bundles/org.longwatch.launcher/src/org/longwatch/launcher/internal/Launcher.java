package org.longwatch.launcher.internal;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Starts the command line or the workbench in Equinox.
 *
 * <p>Eclipse's own launcher takes arguments such as {@code -data} for itself, reports a non-zero status as a crash, and
 * shares one writable configuration among all runs. This one does none of that, and installs {@code dropins} without
 * p2.
 */
public final class Launcher {

    private static final int BAD_USAGE = 2;
    private static final int CANNOT_START = 70;
    private static final List<Integer> RESTART = List.of(23, 24);

    private Launcher() {}

    public static void main(String[] given) {
        // Charts and icons are drawn with AWT, which must not look for a display of its own.
        System.setProperty("java.awt.headless", "true");
        int status;
        try {
            // PDFBox would leave its list of fonts in the home folder.
            System.setProperty("pdfbox.fontcache", UserFolders.cache().toString());
            String[] args = WindowsArguments.asTyped(given);
            Installation installation = Installation.around(Launcher.class);
            status = opensWorkbench(args) && installation.hasWorkbench()
                    ? workbench(installation, args)
                    : commandLine(installation, args);
        } catch (IOException | InvalidPathException e) {
            System.err.println("longwatch: cannot start: " + e.getMessage());
            status = CANNOT_START;
        }
        System.exit(status);
    }

    /** Options and surplus arguments go to the command line, which has the help and the usage errors. */
    private static boolean opensWorkbench(String[] args) {
        return args.length > 0
                && args[0].equals("workbench")
                && (args.length == 1 || args.length == 2 && !args[1].startsWith("-"));
    }

    private static int commandLine(Installation installation, String[] args) throws IOException {
        Map<String, String> properties =
                Map.of("eclipse.application", "org.longwatch.cli.application", "osgi.instance.area", "@none");
        try (FrameworkCache cache = FrameworkCache.open(installation, "command-line")) {
            return new Equinox(installation, cache).runBriefly(properties, args);
        }
    }

    private static int workbench(Installation installation, String[] args) throws IOException {
        if (lacksDisplay()) {
            System.err.println("longwatch: the workbench needs a graphical display, and DISPLAY is not set.");
            return BAD_USAGE;
        }
        String[] file = args.length == 1
                ? new String[0]
                : new String[] {Path.of(args[1]).toAbsolutePath().toString()};
        int status;
        try (FrameworkCache cache = FrameworkCache.open(installation, "workbench");
                Lease workspace = Lease.firstFree(UserFolders.state(), "workspace")) {
            Map<String, String> properties = Map.of(
                    "eclipse.product",
                    "org.longwatch.ui.product",
                    "osgi.instance.area",
                    "file:" + workspace.folder(),
                    "longwatch.state",
                    UserFolders.state().toString());
            status = new Equinox(installation, cache).run(properties, file);
        }
        return RESTART.contains(status) ? restart(args) : status;
    }

    private static boolean lacksDisplay() {
        Map<String, String> environment = System.getenv();
        return System.getProperty("os.name").equals("Linux")
                && environment.getOrDefault("DISPLAY", "").isEmpty()
                && environment.getOrDefault("WAYLAND_DISPLAY", "").isEmpty();
    }

    /** The workbench asks for this after a change of theme. SWT cannot be loaded twice, so it takes a new process. */
    private static int restart(String[] args) throws IOException {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
        command.addAll(List.of("-jar", System.getProperty("java.class.path")));
        command.addAll(List.of(args));
        return new ProcessBuilder(command).inheritIO().start().onExit().join().exitValue();
    }
}
