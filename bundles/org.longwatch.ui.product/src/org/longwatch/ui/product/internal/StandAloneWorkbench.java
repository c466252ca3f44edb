package org.longwatch.ui.product.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.swt.SWTError;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;

/** The stand-alone workbench. Its arguments are files to open. */
public final class StandAloneWorkbench implements IApplication {

    private static final int CANNOT_START = 70;

    @Override
    public Object start(IApplicationContext context) {
        String[] arguments = (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
        // An option and its value, such as -cssTheme, are for the platform.
        List<Path> files = IntStream.range(0, arguments.length)
                .filter(i -> !arguments[i].startsWith("-") && (i == 0 || !arguments[i - 1].startsWith("-")))
                .mapToObj(i -> Path.of(arguments[i]))
                .toList();
        Display display;
        try {
            display = PlatformUI.createDisplay();
        } catch (UnsatisfiedLinkError | SWTError e) {
            System.err.println("longwatch: cannot start: "
                    + (e instanceof SWTError
                            ? "the graphical display cannot be opened; check DISPLAY."
                            : "the workbench cannot load its widgets. On Linux, install GTK 3."));
            return CANNOT_START;
        }
        Themes.leaveButtonsToGtk(display);
        try {
            PlatformUI.createAndRunWorkbench(display, new ProductAdvisor(files));
            return EXIT_OK;
        } finally {
            display.dispose();
        }
    }

    @Override
    public void stop() {
        if (PlatformUI.isWorkbenchRunning()) {
            IWorkbench workbench = PlatformUI.getWorkbench();
            workbench.getDisplay().syncExec(workbench::close);
        }
    }
}
