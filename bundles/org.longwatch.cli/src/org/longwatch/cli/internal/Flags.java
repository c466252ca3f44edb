package org.longwatch.cli.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.longwatch.model.Finding;
import org.longwatch.model.Remedy;
import org.longwatch.model.internal.settings.Setting;

/** Turns a remedy into what to type. */
public final class Flags {
    private Flags() {}

    /** The text of a finding, with its flag in brackets. */
    public static String explain(Finding finding) {
        return explain(finding.text(), finding.remedy());
    }

    public static String explain(String text, Optional<Remedy> remedy) {
        String stop = text.endsWith(".") ? "." : "";
        return remedy.map(mend -> text.substring(0, text.length() - stop.length()) + " (" + of(mend) + ")" + stop)
                .orElse(text);
    }

    /** Those of the findings that are warnings, explained. */
    public static List<String> warnings(List<Finding> findings) {
        return findings.stream()
                .filter(finding -> finding.kind() == Finding.Kind.WARNING)
                .map(Flags::explain)
                .toList();
    }

    public static String of(Setting setting) {
        return "--" + setting.id();
    }

    public static String of(Remedy remedy) {
        if (remedy instanceof Remedy.SetDefault wanted) {
            return of(Setting.of(wanted.field()));
        }
        if (remedy instanceof Remedy.GiveUp lost) {
            return lost.targets().stream().allMatch(id -> id.matches("[\\w.:-]+"))
                    ? "--give-up " + String.join(",", lost.targets())
                    : lost.targets().stream()
                            .map(id -> "--give-up '" + id.replace("'", "'\\''") + "'")
                            .collect(Collectors.joining(" "));
        }
        return switch ((Remedy.Action) remedy) {
            case SET_HORIZON -> "--horizon 5y";
            case SET_ORIGIN -> "--origin LAT,LON";
            case MAKE_PLAN -> "make one with 'longwatch plan NETWORK -o PLAN', and name it after the network";
            case CHOOSE_SOLVER -> "'longwatch solvers'";
            case ADD_SENSORS -> "--sensors";
            case ADD_TARGETS -> "--targets or --own-readings";
            case ADD_BASE_STATION -> "--bases, --base or --base-at";
            case IMPORT -> "'longwatch import'";
            case IMPORT_LIKE -> "--like";
            case EXPORT -> "'longwatch export'";
            case MAP_COLUMNS -> "--column FIELD=COLUMN, or --ignore-column";
            case IGNORE_COLUMN -> "--ignore-column";
            case CHOOSE_SHEET -> "--sheet";
            case GIVE_LENGTH_UNIT -> "--unit";
            case GIVE_DECIMAL_MARK -> "--decimal";
            case GIVE_ENCODING -> "--encoding";
            case CHOOSE_DEVICE -> "--device; see 'longwatch presets'";
            case GIVE_LEAST_SIGNAL -> "--least-signal -90, or --device";
            case DO_WITHOUT_POSITIONS ->
                "--links with --amplifier 0, --fixed-power or --device; --own-readings or --coverage";
            case CHOOSE_SENSING -> "--sensing, --wake-charge";
            case EXPORT_SLOTS -> "'longwatch export --format slots'";
            case SEARCH_LONGER -> "--time-limit, --gap";
            case CHOOSE_LAYERS -> "--layer";
            case GIVE_PROJECTION -> "--crs m, --crs mm, or as in --crs EPSG:32632";
            case CHOOSE_MATERIAL -> "--material inner";
            case DESIGN -> "'longwatch design'";
            case GIVE_PLACES -> "--grid, --along-walls, or 'longwatch import --places'";
            case SURVIVE_LOSS -> "--survive sensor, or any";
            case GIVE_VOLTAGE -> of(Setting.VOLTAGE);
        };
    }
}
