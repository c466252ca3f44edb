package org.longwatch.ui.transfer.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.longwatch.testing.Checkout;
import org.longwatch.ui.Documents;
import org.longwatch.ui.core.NetworkDocument;

/** Starts each test with a copy of the container yard open, and ends it with no error in the platform's log. */
abstract class InWorkbench {

    @TempDir
    Path folder;

    final IWorkbenchWindow window = PlatformUI.getWorkbench().getWorkbenchWindows()[0];
    NetworkDocument yard;

    private final List<IStatus> errors = new CopyOnWriteArrayList<>();
    private final ILogListener log = (status, plugin) -> {
        if (status.matches(IStatus.ERROR)) {
            errors.add(status);
        }
    };

    @BeforeEach
    void openTheYard() throws IOException {
        Platform.addLogListener(log);
        Path copy = Files.copy(Checkout.file("examples/container-yard.json"), folder.resolve("yard.json"));
        yard = Documents.open(window.getActivePage(), copy).orElseThrow();
    }

    @AfterEach
    void closeAll() {
        window.getActivePage().closeAllEditors(false);
        Platform.removeLogListener(log);
        assertEquals(List.of(), errors);
    }

    Runnable command(String name) {
        return () -> {
            try {
                window.getService(IHandlerService.class).executeCommand("org.longwatch.ui.transfer." + name, null);
            } catch (CommandException e) {
                throw new AssertionError(e);
            }
        };
    }

    Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }
}
