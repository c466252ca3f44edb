package org.longwatch.ui.core.internal.edit;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.longwatch.model.LongwatchPackage.Literals;
import org.longwatch.model.Network;
import org.longwatch.model.Presets;
import org.longwatch.model.internal.settings.Setting;
import org.longwatch.ui.core.internal.scene.Scene;

/**
 * Fields that belong together, under a title.
 *
 * @param subjects the objects that they show and change
 */
public record PropertyGroup(String title, List<Editable> fields, List<? extends EObject> subjects) {

    /** The columns of a table of nodes. */
    public static List<Property> ofNodes() {
        return Stream.of(Literals.NODE, Literals.SENSOR_SETTINGS, Literals.TARGET_SETTINGS)
                .flatMap(type -> Setting.of(type).stream())
                .distinct()
                .map(Property::of)
                .toList();
    }

    /** What can be set on one or more of some objects of a network; with none, on the network itself. */
    public static List<PropertyGroup> of(
            Network network, Scene scene, List<? extends EObject> objects, Presets presets) {
        Sections sections = new Sections(network, scene, presets);
        return objects.isEmpty() ? sections.ofNetwork() : sections.of(objects);
    }
}
