package org.longwatch.ui.core.internal.edit;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.longwatch.model.LongwatchFactory;
import org.longwatch.model.Network;
import org.longwatch.model.Part;
import org.longwatch.model.PartName;
import org.longwatch.model.Place;
import org.longwatch.model.internal.changes.Edit;
import org.longwatch.model.internal.changes.Parts;
import org.longwatch.model.internal.settings.Setting;
import org.longwatch.text.Words;

/** The fields of a place, besides its position. */
record PlaceFields(Network network) {

    private static final String NO_PARTS = "none";

    List<Editable> all() {
        return List.of(
                Derived.optional(
                        Setting.HEADING, "Where a fixed sector must point. If it is empty, the designer aims it."),
                Property.of(Setting.PLACE_COST),
                new Derived(
                        Setting.PLACE_PARTS.label(),
                        "",
                        "Those that may stand here, between semicolons; empty for all, and none to forbid the place.",
                        List.of(),
                        place -> partsOf((Place) place),
                        this::setParts));
    }

    private static String partsOf(Place place) {
        return Parts.isForbidden(place)
                ? NO_PARTS
                : place.getParts().stream().map(PartName::getId).collect(Collectors.joining("; "));
    }

    private Edit setParts(List<? extends EObject> places, String text) {
        List<String> known = Parts.priceList(network).stream().map(Part::getId).toList();
        List<String> ids = Stream.of(text.split(";"))
                .map(String::strip)
                .filter(id -> !id.isEmpty() && (known.contains(id) || !NO_PARTS.equals(id)))
                .toList();
        ids.stream().filter(id -> !known.contains(id)).findFirst().ifPresent(id -> {
            throw new IllegalArgumentException("the price list has no part " + Words.quote(id));
        });
        return new Edit(
                "Set Parts",
                any -> places.stream().map(Place.class::cast).forEach(place -> {
                    place.getParts().clear();
                    for (String id : ids) {
                        PartName name = LongwatchFactory.eINSTANCE.createPartName();
                        name.setId(id);
                        place.getParts().add(name);
                    }
                    if (text.isEmpty()) {
                        place.unsetParts();
                    }
                }));
    }
}
