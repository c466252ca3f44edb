package org.longwatch.ui.insight.internal;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;
import org.longwatch.analysis.Analyst;
import org.longwatch.analysis.Monitor;
import org.longwatch.model.Network;
import org.longwatch.model.internal.changes.Edit;
import org.longwatch.ui.Documents;
import org.longwatch.ui.core.NetworkDocument;

/** Fits the path loss of the network in the active editor, and applies it if the user likes the fit. */
public final class CalibrateHandler extends AbstractHandler {
    private static final String TITLE = "Calibrate";

    @Override
    public Object execute(ExecutionEvent event) throws ExecutionException {
        IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindowChecked(event);
        Documents.active(window.getActivePage()).ifPresent(document -> calibrate(window, document));
        return null;
    }

    private static void calibrate(IWorkbenchWindow window, NetworkDocument document) {
        Shell shell = window.getShell();
        Analyst analyst = window.getService(Analyst.class);
        Network network = document.snapshot();
        new Inquiry(shell, Monitor.SILENT)
                .ask(
                        "Fitting the path loss",
                        monitor -> analyst.calibrate(network),
                        fit -> {
                            CalibrateDialog dialog = new CalibrateDialog(shell, fit, network.isPredictLinks());
                            if (dialog.open() == Window.OK) {
                                document.execute(new Edit(TITLE, dialog::applyTo));
                            }
                        },
                        reason -> MessageDialog.openInformation(shell, TITLE, Widgets.literal(reason)));
    }
}
