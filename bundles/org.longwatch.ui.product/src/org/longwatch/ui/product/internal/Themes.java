package org.longwatch.ui.product.internal;

import java.util.Optional;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.e4.ui.css.swt.theme.IThemeEngine;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchWindow;
import org.longwatch.ui.internal.widgets.RunnableAction;
import org.osgi.service.prefs.BackingStoreException;

/** Chooses between the platform's light and dark themes. Until the user does, the product follows the desktop. */
final class Themes {

    private static final String LIGHT = "org.eclipse.e4.ui.css.theme.e4_default";
    private static final String DARK = "org.eclipse.e4.ui.css.theme.e4_dark";

    private Themes() {}

    /** The dark theme gives a button one text colour, enabled or not. GTK is dark then too, and tells them apart. */
    static void leaveButtonsToGtk(Display display) {
        if ("gtk".equals(SWT.getPlatform())) {
            display.addFilter(SWT.Skin, event -> {
                if (event.widget instanceof Button button) {
                    button.setData("org.eclipse.e4.ui.css.disabled", true);
                }
            });
        }
    }

    /** Empty where the platform has no themes, as in high contrast mode. */
    static Optional<IAction> toggle(IWorkbenchWindow window) {
        return Optional.ofNullable(window.getService(IThemeEngine.class)).map(engine -> {
            RunnableAction action =
                    new RunnableAction("&Dark Theme", IAction.AS_CHECK_BOX, self -> choose(window, self.isChecked()));
            action.setChecked(engine.getActiveTheme() != null
                    && engine.getActiveTheme().getId().startsWith(DARK));
            return action;
        });
    }

    /** For the next start, because a switch at run time leaves widgets with the text colour of the old theme. */
    private static void choose(IWorkbenchWindow window, boolean dark) {
        IEclipsePreferences preferences = InstanceScope.INSTANCE.getNode("org.eclipse.e4.ui.css.swt.theme");
        preferences.put("themeid", dark ? DARK : LIGHT);
        try {
            preferences.flush();
            MessageDialog.openInformation(
                    window.getShell(),
                    "Theme",
                    "Longwatch will be " + (dark ? "dark" : "light") + " from its next start.");
        } catch (BackingStoreException e) {
            MessageDialog.openError(window.getShell(), "Theme", "The choice cannot be saved: " + e.getMessage());
        }
    }
}
