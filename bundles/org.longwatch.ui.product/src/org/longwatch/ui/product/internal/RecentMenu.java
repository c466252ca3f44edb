package org.longwatch.ui.product.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.longwatch.ui.Documents;
import org.longwatch.ui.internal.inputs.Memory;
import org.longwatch.ui.internal.widgets.RunnableAction;

/** The files that were last opened or saved. */
final class RecentMenu extends CompoundContributionItem {

    private final IWorkbenchWindow window;

    RecentMenu(IWorkbenchWindow window) {
        this.window = window;
    }

    @Override
    protected IContributionItem[] getContributionItems() {
        List<IAction> actions = new ArrayList<>();
        for (Path file : Memory.recentFiles()) {
            // After an at sign, an action takes its text for a shortcut; the one at the end ends that.
            String label = LegacyActionTools.escapeMnemonics(file.getFileName() + "  —  " + file.getParent()) + "@";
            actions.add(new RunnableAction(
                    "&" + (actions.size() + 1) % 10 + "  " + label,
                    () -> Documents.open(window.getActivePage(), file)));
        }
        if (actions.isEmpty()) {
            actions.add(new RunnableAction("None Yet", () -> {}));
            actions.get(0).setEnabled(false);
        }
        return actions.stream().map(ActionContributionItem::new).toArray(IContributionItem[]::new);
    }
}
