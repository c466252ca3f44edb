package org.longwatch.ui.internal.widgets;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Control;
import org.longwatch.model.LongwatchPackage.Literals;

/** The SVG files in the folder icons. */
public final class Icons {

    private Icons() {}

    public static ImageDescriptor descriptor(String name) {
        return ResourceLocator.imageDescriptorFromBundle(Icons.class, "icons/" + name + ".svg")
                .orElseThrow();
    }

    /** Images by name, which are disposed with a control. */
    public static Function<String, Image> of(Control owner) {
        ResourceManager resources = new LocalResourceManager(JFaceResources.getResources(), owner);
        Map<String, Image> images = new HashMap<>();
        return wanted -> images.computeIfAbsent(wanted, name -> resources.create(descriptor(name)));
    }

    /** The name of the icon for nodes or walls of a class. */
    public static String nameOf(EClass kind) {
        return kind == Literals.BASE_STATION
                ? "base-station"
                : kind == Literals.ZONE ? "line" : kind.getName().toLowerCase(Locale.ROOT);
    }
}
