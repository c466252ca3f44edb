package org.longwatch.ui.map.internal.paint;

import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.widgets.Control;

/** The sizes of type that are drawn by hand. They follow the font of a control, and are disposed with it. */
public record Fonts(Font small, Font normal, Font bold, Font large) {

    public static Fonts of(Control control) {
        ResourceManager resources = new LocalResourceManager(JFaceResources.getResources(), control);
        FontDescriptor base = FontDescriptor.createFrom(JFaceResources.getDialogFont());
        return new Fonts(
                resources.create(base.increaseHeight(-2)),
                resources.create(base),
                resources.create(base.setStyle(SWT.BOLD)),
                resources.create(base.setStyle(SWT.BOLD).increaseHeight(6)));
    }
}
