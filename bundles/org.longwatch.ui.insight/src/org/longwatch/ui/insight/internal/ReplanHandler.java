package org.longwatch.ui.insight.internal;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;
import org.longwatch.analysis.Analyst;
import org.longwatch.io.Importer;
import org.longwatch.planner.Outcome;
import org.longwatch.ui.Documents;
import org.longwatch.ui.core.NetworkDocument;

/** Plans the rest of the life, and opens it in an editor of its own, so that the first network stays as it is. */
public final class ReplanHandler extends AbstractHandler {

    @Override
    public Object execute(ExecutionEvent event) throws ExecutionException {
        IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindowChecked(event);
        Documents.active(window.getActivePage()).ifPresent(document -> replan(window, document));
        return null;
    }

    private static void replan(IWorkbenchWindow window, NetworkDocument document) {
        if (document.plan().isEmpty() || document.stale()) {
            MessageDialog.openInformation(
                    window.getShell(),
                    "Replan",
                    "Replanning starts from a plan of the network as it is. Plan it first.");
            return;
        }
        ReplanDialog dialog = new ReplanDialog(
                window.getShell(), document, window.getService(Analyst.class), window.getService(Importer.class));
        dialog.ask().ifPresent(rest -> {
            Outcome.Planned planned = (Outcome.Planned) rest.outcome();
            String name = rest.network().getName();
            rest.network().setName("The rest of " + (name == null ? "the network" : name));
            Documents.openUnsaved(window.getActivePage(), rest.network())
                    .ifPresent(opened -> opened.showPlan(planned.plan(), planned.replay()));
        });
    }
}
