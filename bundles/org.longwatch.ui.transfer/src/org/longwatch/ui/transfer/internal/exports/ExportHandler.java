package org.longwatch.ui.transfer.internal.exports;

import java.util.Comparator;
import java.util.List;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;
import org.longwatch.analysis.Analyst;
import org.longwatch.io.Exporter;
import org.longwatch.ui.Documents;
import org.longwatch.ui.core.NetworkDocument;
import org.osgi.framework.FrameworkUtil;
import org.osgi.util.tracker.ServiceTracker;

/** File > Export Results, in the formats that are registered now. */
public final class ExportHandler extends AbstractHandler {

    private final ServiceTracker<Exporter, Exporter> exporters =
            new ServiceTracker<>(FrameworkUtil.getBundle(ExportHandler.class).getBundleContext(), Exporter.class, null);

    @Override
    public Object execute(ExecutionEvent event) throws ExecutionException {
        IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindowChecked(event);
        Documents.active(window.getActivePage()).ifPresent(document -> export(window, document));
        return null;
    }

    @Override
    public void dispose() {
        exporters.close();
        super.dispose();
    }

    private void export(IWorkbenchWindow window, NetworkDocument document) {
        exporters.open();
        List<Exporter> formats = exporters.getTracked().values().stream()
                .sorted(Comparator.comparing((Exporter format) -> !format.uses(Exporter.Extra.EXPLANATION))
                        .thenComparing(Exporter::description))
                .toList();
        new ExportDialog(window.getShell(), new ExportChoices(document), formats)
                .ask()
                .ifPresent(order -> new ExportJob(
                                order, window.getService(Analyst.class), document.options(), window.getShell())
                        .schedule());
    }
}
