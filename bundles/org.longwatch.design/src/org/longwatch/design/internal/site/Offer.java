package org.longwatch.design.internal.site;

import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.longwatch.model.Node;
import org.longwatch.model.Part;
import org.longwatch.model.Place;
import org.longwatch.model.Sensor;
import org.longwatch.model.internal.changes.KeptColumns;
import org.longwatch.model.internal.changes.Parts;
import org.longwatch.model.internal.settings.Setting;
import org.longwatch.text.Numbers;

/**
 * A part at a place.
 *
 * @param aim where the designer points its fixed sector; empty if there is nothing to aim
 */
public record Offer(Place place, Part part, OptionalDouble aim) {

    public double cost() {
        return Numbers.sum(DoubleStream.of(place.getCost(), part.getCost()));
    }

    /** Gives a node the fields of the part, and then those of the place. */
    <T extends Node> T fit(T node) {
        if (node instanceof Sensor sensor && part.getSensor().isSetEnergy()) {
            // They described the old battery.
            sensor.setCell(null);
            sensor.unsetFullEnergy();
            sensor.unsetHeldBack();
        }
        Parts.copyFields(node instanceof Sensor ? part.getSensor() : part.getBaseStation(), node);
        Map<String, String> kept = KeptColumns.of(node);
        kept.putAll(KeptColumns.of(place));
        Parts.copyFields(place, node);
        KeptColumns.put(node, kept);
        Setting.BOUGHT_PART.set(node, part.getId());
        Setting.BOUGHT_COST.set(node, cost());
        if (node instanceof Sensor sensor) {
            aim.ifPresent(sensor::setHeading);
        }
        return node;
    }
}
