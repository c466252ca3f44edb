package org.longwatch.model;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EReference;
import org.longwatch.model.Breaches.Kind;
import org.longwatch.model.LongwatchPackage.Literals;
import org.longwatch.text.Numbers;
import org.longwatch.text.Spelling;

/** Parts and places have ids of their own, and name each other rightly. What their nodes lack shows when designing. */
record DesignRules(Network network, Breaches breaches) {

    void check() {
        Design design = network.getDesign();
        if (design == null
                || isPastLimit(Literals.DESIGN__PLACES, design.getPlaces().size(), Limits.places())
                || isPastLimit(Literals.DESIGN__PARTS, design.getParts().size(), Limits.parts())) {
            return;
        }
        Map<String, Part> parts = new HashMap<>();
        for (Part part : design.getParts()) {
            breaches.requireFigures(part);
            if (part.getId() != null && parts.putIfAbsent(part.getId(), part) != null) {
                breaches.add(Kind.REPEATED, part, Literals.PART__ID, "is a duplicate: another part has the same id");
            }
            if ((part.getSensor() == null) == (part.getBaseStation() == null)) {
                breaches.add(
                        Kind.CONFLICTING, part, Literals.PART__SENSOR, "needs either \"sensor\" or \"baseStation\"");
            } else if (part.getSensor() != null && part.getSensor().isSetEnabled()) {
                breaches.add(
                        Kind.CONFLICTING,
                        part.getSensor(),
                        Literals.SENSOR_SETTINGS__ENABLED,
                        "gives \"enabled\", but what is bought is always enabled; leave it out");
            }
        }
        Set<String> sensors = network.getSensors().stream().map(Sensor::getId).collect(Collectors.toSet());
        for (Place place : design.getPlaces()) {
            place.getParts().forEach(name -> check(place, name, parts, sensors.contains(place.getId())));
        }
    }

    private void check(Place place, PartName name, Map<String, Part> parts, boolean isUpgrade) {
        Part part = parts.get(name.getId());
        if (part == null) {
            breaches.add(
                    Kind.UNKNOWN,
                    place,
                    Literals.PLACE__PARTS,
                    "names the part " + Breaches.quote(name.getId()) + ", but "
                            + (parts.isEmpty()
                                    ? "there are no parts"
                                    : "the nearest one is "
                                            + Breaches.quote(
                                                    Spelling.nearest(String.valueOf(name.getId()), parts.keySet()))));
        } else if (isUpgrade && part.getBaseStation() != null) {
            breaches.add(
                    Kind.CONFLICTING,
                    place,
                    Literals.PLACE__PARTS,
                    "upgrades a sensor, so it cannot take the base station " + Breaches.quote(name.getId()));
        }
    }

    private boolean isPastLimit(EReference list, int count, int limit) {
        if (count > limit) {
            breaches.add(
                    Kind.OUT_OF_RANGE,
                    network.getDesign(),
                    list,
                    "has " + Numbers.count(count) + " " + list.getName() + ", and the limit is "
                            + Numbers.count(limit));
        }
        return count > limit;
    }
}
