package org.longwatch.ui.internal.editor;

import java.util.stream.Stream;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.eclipse.ui.menus.IWorkbenchContribution;
import org.eclipse.ui.services.IServiceLocator;
import org.longwatch.model.Node;
import org.longwatch.ui.core.internal.document.Alignment;
import org.longwatch.ui.core.internal.document.Document;
import org.longwatch.ui.internal.widgets.RunnableAction;

/** Fills the Align menu for the selection of the active editor. */
public final class AlignMenu extends CompoundContributionItem implements IWorkbenchContribution {

    private IServiceLocator locator;

    @Override
    public void initialize(IServiceLocator services) {
        locator = services;
    }

    @Override
    protected IContributionItem[] getContributionItems() {
        return NetworkEditor.activeIn(locator.getService(IWorkbenchWindow.class).getActivePage())
                .map(EditorPage::document)
                .stream()
                .flatMap(document -> Stream.of(Alignment.values()).map(alignment -> item(alignment, document)))
                .toArray(IContributionItem[]::new);
    }

    private static IContributionItem item(Alignment alignment, Document document) {
        RunnableAction action = new RunnableAction(alignment.label(), () -> document.execute(alignment.of(document)));
        action.setEnabled(document.selection().stream()
                        .filter(Node.class::isInstance)
                        .limit(2)
                        .count()
                == 2);
        return new ActionContributionItem(action);
    }
}
