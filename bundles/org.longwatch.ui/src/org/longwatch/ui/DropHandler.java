package org.longwatch.ui;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.ui.IWorkbenchWindow;
import org.longwatch.ui.core.NetworkDocument;

/** An OSGi service that takes files dropped on the map. The editor itself opens networks, plans and pictures. */
public interface DropHandler {

    /** Called on the UI thread once the drop has ended, so it may open a dialog. */
    void dropped(IWorkbenchWindow window, NetworkDocument document, List<Path> files);
}
