package org.longwatch.ui.internal.views;

import java.util.List;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.eclipse.ui.PlatformUI;

/** The map in the middle, what is in it on the left, its properties on the right, and the results underneath. */
public final class Perspective implements IPerspectiveFactory {

    public static final String ID = "org.longwatch.ui.perspective";

    private static final String VIEWS = "org.longwatch.ui.views.";

    @Override
    public void createInitialLayout(IPageLayout layout) {
        String editors = layout.getEditorArea();
        IFolderLayout left = layout.createFolder("left", IPageLayout.LEFT, 0.16f, editors);
        left.addView(IPageLayout.ID_OUTLINE);
        if (PlatformUI.getWorkbench().getViewRegistry().find(IPageLayout.ID_PROJECT_EXPLORER) != null) {
            left.addView(IPageLayout.ID_PROJECT_EXPLORER);
        }
        layout.createFolder("options", IPageLayout.BOTTOM, 0.42f, "left").addView(VIEWS + "options");
        IFolderLayout right = layout.createFolder("right", IPageLayout.RIGHT, 0.7f, editors);
        right.addView(IPageLayout.ID_PROP_SHEET);
        right.addView(DesignView.ID);
        IFolderLayout bottom = layout.createFolder("bottom", IPageLayout.BOTTOM, 0.72f, editors);
        for (String view : List.of("checks", "nodes", "survey", "schedule", "energy")) {
            bottom.addView(VIEWS + view);
            layout.addShowViewShortcut(VIEWS + view);
        }
        List.of(VIEWS + "options", DesignView.ID, IPageLayout.ID_OUTLINE, IPageLayout.ID_PROP_SHEET)
                .forEach(layout::addShowViewShortcut);
        layout.addNewWizardShortcut("org.longwatch.ui.newNetwork");
    }
}
