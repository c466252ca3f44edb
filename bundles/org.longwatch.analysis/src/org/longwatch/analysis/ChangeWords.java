package org.longwatch.analysis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.longwatch.analysis.internal.words.Phrases;
import org.longwatch.model.Durations;
import org.longwatch.model.Effective;
import org.longwatch.model.Equipment;
import org.longwatch.model.Finding;
import org.longwatch.model.internal.geometry.Earth;
import org.longwatch.model.internal.settings.Setting;
import org.longwatch.text.Numbers;
import org.longwatch.text.Words;

/** A {@link Change} as an instruction. */
final class ChangeWords {

    /** An instruction is of no use unless it names them all, so its list may run longer. */
    private static final int MOST_IN_INSTRUCTION = 24;

    private ChangeWords() {}

    static Finding of(Change.Batteries batteries) {
        return Finding.of(
                batteries(batteries.joules(), batteries.volts()),
                batteries.joules().keySet());
    }

    static Finding of(Change.FitCells fit) {
        return Finding.of(cells(fit), fit.cells().keySet());
    }

    static Finding of(Change.LongerInterval longer) {
        return Finding.of("Report every " + Durations.human(longer.seconds()) + " in place of every "
                + Durations.human(longer.before()));
    }

    static Finding of(Change.ListenLess less) {
        return Finding.of("Let the device " + less.device() + " listen for only " + Numbers.percent(less.share())
                + " of the time");
    }

    static Finding of(Change.AddLevel add) {
        return Finding.of("Give the device " + add.device() + " a level of " + Setting.LEVEL_POWER.describe(add.power())
                + ", taken to draw " + Setting.LEVEL_CURRENT.describe(add.current()));
    }

    static Finding of(Change.WallMaterial walls) {
        return Finding.of("Give the walls a material, since now they block all radio: " + walls.material() + " loses "
                + Setting.LOSS.describe(walls.loss()));
    }

    static Finding of(Change.Raise raise) {
        Setting setting = Setting.of(raise.field());
        return Finding.of("Raise " + (setting == Setting.K ? setting.key() : "the " + Words.uncapital(setting.label()))
                + " to " + setting.describe(raise.value()));
    }

    static Finding of(Change.DoubleBatteries doubled) {
        String lead =
                doubled.sensors().size() == 1 ? "Double the battery of sensor " : "Double the batteries of sensors ";
        return Finding.of(lead + Words.list(doubled.sensors(), MOST_IN_INSTRUCTION), doubled.sensors());
    }

    static Finding of(Change.SwitchOff off) {
        return Finding.of("Switch off " + Words.named("sensor", off.sensors()), off.sensors());
    }

    static Finding of(Change.LowerH lower) {
        String text = "Let target " + lower.target() + " do with " + Words.count(lower.h(), "watcher", "watchers")
                + " (h = " + lower.h() + ")";
        return new Finding(text, List.of(), List.of(lower.target()));
    }

    static Finding of(Change.AddBaseStation add) {
        String text = "Add a base station at " + place(add.site()) + ", near sensor "
                + add.site().near();
        return Finding.of(text, List.of(add.site().near()));
    }

    static Finding of(Change.AddSensor add) {
        String text = "Add a " + (add.relay() ? "relay (k = 0)" : "sensor") + " with "
                + Phrases.battery(
                        add.joules(), add.volts().isPresent() ? add.volts().getAsDouble() : null)
                + " at " + place(add.site()) + ", like its neighbour, sensor "
                + add.site().near();
        return Finding.of(text, List.of(add.site().near()));
    }

    static Finding of(Change.Together together) {
        List<Change> changes = together.changes();
        List<Finding> parts = changes.stream().map(Change::describe).toList();
        List<String> sensors = parts.stream()
                .flatMap(part -> part.sensors().stream())
                .distinct()
                .toList();
        if (changes.stream().allMatch(Change.AddBaseStation.class::isInstance)) {
            return Finding.of(
                    "Add " + Words.count(changes.size(), "base station") + ", beside " + Words.named("sensor", sensors),
                    sensors);
        }
        return Finding.of(
                Words.capital(
                        parts.stream().map(part -> Words.uncapital(part.text())).collect(Collectors.joining("; and "))),
                sensors);
    }

    private static String cells(Change.FitCells fit) {
        Map<String, List<String>> byCell = new LinkedHashMap<>();
        fit.cells()
                .forEach((sensor, cell) ->
                        byCell.computeIfAbsent(cell, any -> new ArrayList<>()).add(sensor));
        return byCell.entrySet().stream()
                .map(each -> "the cell " + each.getKey() + " ("
                        + Setting.CAPACITY.describe(Equipment.find(fit.presets().getCells(), "cell", each.getKey())
                                .getCapacity())
                        + ") to " + (each.getValue().size() == 1 ? "sensor " : "sensors ")
                        + Words.list(each.getValue(), MOST_IN_INSTRUCTION))
                .collect(Collectors.joining("; and ", "Fit ", ""));
    }

    private static String batteries(Map<String, Double> joules, Map<String, Double> volts) {
        Set<Double> sizes = Set.copyOf(joules.values());
        String sensors = Words.named("sensor", joules.keySet());
        if (sizes.equals(Set.of(Effective.MAINS))) {
            return "Put " + sensors + " on mains power";
        }
        if (sizes.size() == 1 && Set.copyOf(volts.values()).size() <= 1) {
            return "Give " + sensors + " a new battery" + (joules.size() == 1 ? "" : " each") + ", of "
                    + Phrases.battery(
                            sizes.iterator().next(),
                            volts.get(joules.keySet().iterator().next()));
        }
        List<String> each = joules.entrySet().stream()
                .map(entry -> entry.getKey() + " ("
                        + (entry.getValue() == Effective.MAINS
                                ? Setting.ENERGY.describe(Effective.MAINS)
                                : Phrases.battery(entry.getValue(), volts.get(entry.getKey())))
                        + ")")
                .toList();
        return "Give new batteries to sensors " + Words.list(each);
    }

    private static String place(Change.Site site) {
        if (site.lat().isPresent()) {
            return new Earth.Place(site.lat().getAsDouble(), site.lon().orElseThrow())
                    + (site.z() == 0 ? "" : ", " + Setting.Z.describe(site.z()) + " up");
        }
        return "x = " + Numbers.plain(site.x()) + ", y = " + Numbers.plain(site.y())
                + (site.z() == 0 ? "" : ", z = " + Numbers.plain(site.z()));
    }
}
