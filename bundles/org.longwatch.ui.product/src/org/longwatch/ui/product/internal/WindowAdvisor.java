package org.longwatch.ui.product.internal;

import java.util.Optional;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;

/** The window of the product: its size, its trim and its title. */
final class WindowAdvisor extends WorkbenchWindowAdvisor {

    private static final String NAME = "Longwatch";

    WindowAdvisor(IWorkbenchWindowConfigurer configurer) {
        super(configurer);
    }

    @Override
    public ActionBarAdvisor createActionBarAdvisor(IActionBarConfigurer configurer) {
        return new Menus(configurer);
    }

    @Override
    public void preWindowOpen() {
        IWorkbenchWindowConfigurer configurer = getWindowConfigurer();
        Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
        configurer.setInitialSize(new org.eclipse.swt.graphics.Point(
                Math.min(1520, screen.width - 40), Math.min(960, screen.height - 40)));
        configurer.setTitle(NAME);
        configurer.setShowPerspectiveBar(false);
        configurer.setShowProgressIndicator(true);
    }

    @Override
    public void postWindowOpen() {
        IWorkbenchWindow window = getWindowConfigurer().getWindow();
        window.getPartService().addPartListener(new IPartListener2() {
            @Override
            public void partActivated(IWorkbenchPartReference part) {
                updateTitle();
            }

            @Override
            public void partBroughtToTop(IWorkbenchPartReference part) {
                updateTitle();
            }

            @Override
            public void partInputChanged(IWorkbenchPartReference part) {
                updateTitle();
            }

            @Override
            public void partClosed(IWorkbenchPartReference part) {
                Display.getCurrent().asyncExec(WindowAdvisor.this::updateTitle);
            }
        });
        updateTitle();
    }

    private void updateTitle() {
        IWorkbenchWindow window = getWindowConfigurer().getWindow();
        if (window.getShell() != null && !window.getShell().isDisposed()) {
            String editor = Optional.ofNullable(window.getActivePage())
                    .map(IWorkbenchPage::getActiveEditor)
                    .map(active -> active.getTitle() + " - ")
                    .orElse("");
            getWindowConfigurer().setTitle(editor + NAME);
        }
    }
}
