package org.longwatch.cli.internal.analysis;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.longwatch.analysis.Advice;
import org.longwatch.analysis.Change;
import org.longwatch.cli.internal.JsonOutput;
import org.longwatch.model.internal.settings.ValueType;

/** Advice as JSON. */
final class AdviceFields {

    private AdviceFields() {}

    static List<Map<String, Object>> of(Advice advice) {
        return advice.suggestions().stream().map(AdviceFields::of).toList();
    }

    static Map<String, Object> of(Advice.Suggestion suggestion) {
        return JsonOutput.object(
                "change", of(suggestion.change()),
                "lifetime", suggestion.lifetime(),
                "gain", suggestion.gain(),
                "unlimited", Double.isInfinite(suggestion.lifetime()),
                "price",
                        suggestion
                                .price()
                                .map(price -> JsonOutput.object("cost", price.cost(), "parts", price.parts())));
    }

    static Map<String, Object> of(Change change) {
        Map<String, Object> fields = particulars(change);
        fields.put("text", change.describe().text());
        return fields;
    }

    private static Map<String, Object> particulars(Change change) {
        if (change instanceof Change.Batteries batteries) {
            Map<String, Object> energy = new LinkedHashMap<>();
            batteries
                    .joules()
                    .forEach((id, joules) -> energy.put(
                            id,
                            ValueType.ENERGY
                                    .keyword(joules)
                                    .map(Object.class::cast)
                                    .orElse(joules)));
            return JsonOutput.object("kind", "batteries", "energy", energy);
        }
        if (change instanceof Change.DoubleBatteries doubled) {
            return JsonOutput.object("kind", "double-batteries", "sensors", doubled.sensors());
        }
        if (change instanceof Change.FitCells fit) {
            return JsonOutput.object("kind", "fit-cells", "cells", fit.cells());
        }
        if (change instanceof Change.LongerInterval longer) {
            return JsonOutput.object(
                    "kind", "longer-interval", "before", longer.before(), "interval", longer.seconds());
        }
        if (change instanceof Change.ListenLess less) {
            return JsonOutput.object("kind", "listen-less", "device", less.device(), "listening", less.share());
        }
        if (change instanceof Change.AddLevel add) {
            return JsonOutput.object(
                    "kind", "add-level", "device", add.device(), "power", add.power(), "current", add.current());
        }
        if (change instanceof Change.Raise raise) {
            return JsonOutput.object("kind", "raise", "field", raise.field().getName(), "value", raise.value());
        }
        if (change instanceof Change.WallMaterial walls) {
            return JsonOutput.object("kind", "wall-material", "material", walls.material(), "loss", walls.loss());
        }
        if (change instanceof Change.Together together) {
            return JsonOutput.object(
                    "kind",
                    "together",
                    "changes",
                    together.changes().stream().map(AdviceFields::of).toList());
        }
        if (change instanceof Change.SwitchOff off) {
            return JsonOutput.object("kind", "switch-off", "sensors", off.sensors());
        }
        if (change instanceof Change.LowerH lower) {
            return JsonOutput.object("kind", "lower-h", "target", lower.target(), "h", lower.h());
        }
        if (change instanceof Change.AddBaseStation add) {
            return node("add-base-station", add.id(), add.site());
        }
        Change.AddSensor add = (Change.AddSensor) change;
        Map<String, Object> fields = node(add.relay() ? "add-relay" : "add-sensor", add.id(), add.site());
        fields.put("energy", add.joules());
        return fields;
    }

    private static Map<String, Object> node(String kind, String id, Change.Site site) {
        Map<String, Object> fields = JsonOutput.object(
                "kind", kind, "id", id, "x", site.x(), "y", site.y(), "z", site.z(), "near", site.near());
        site.lat().ifPresent(lat -> fields.putAll(JsonOutput.object("lat", lat, "lon", site.lon())));
        return fields;
    }
}
