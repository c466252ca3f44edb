package org.longwatch.io.importing.internal.columns;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.longwatch.io.Source;
import org.longwatch.model.Finding;
import org.longwatch.model.Remedy;
import org.longwatch.model.internal.settings.Setting;
import org.longwatch.model.internal.settings.ValueType;
import org.longwatch.text.Measure;
import org.longwatch.text.Numeral;
import org.longwatch.text.Words;

/** What may still be wrong once each column has a field: something missing, or a reading that is probably a mistake. */
record LayoutChecks(Layout layout) {

    /** Western words have no runs of accented letters, and no stray symbols; other scripts read as Western do. */
    private static final Pattern NOT_WESTERN =
            Pattern.compile("\\P{ASCII}{3}|(?<![a-zA-Z])\\P{ASCII}{2}(?![a-zA-Z])|[\\P{ASCII}&&[^\\p{L}\\h°²–’]]");

    List<Finding> find(Schema schema) {
        List<Finding> doubts = new ArrayList<>();
        List<Finding> refusals = layout.table().notes().stream()
                .filter(note -> note.kind() == Finding.Kind.REFUSAL)
                .toList();
        boolean wantsWalls = layout.source().content() == Source.Content.WALLS;
        if (!refusals.isEmpty() || wantsWalls && !layout.table().walls().isEmpty()) {
            return refusals;
        }
        if (wantsWalls) {
            return List.of(Finding.of(
                    "there are no lines or polygons; walls come from a DXF, GeoJSON, KML, GPX or a shapefile"));
        }
        if (layout.data().isEmpty()) {
            return layout.table().walls().isEmpty() || schema != Schema.NODES
                    ? List.of(Finding.of("there are no rows of data"))
                    : doubts;
        }
        for (Setting field : schema.required()) {
            if (!has(field)) {
                doubts.add(layout.lacks("the " + field.key()));
            }
        }
        for (List<Setting> pair : List.of(List.of(Setting.X, Setting.Y), List.of(Setting.LAT, Setting.LON))) {
            if (has(pair.get(0)) != has(pair.get(1))) {
                doubts.add(layout.lacks(pair.get(has(pair.get(0)) ? 1 : 0).key()));
            }
        }
        mixedLengths().ifPresent(text -> doubts.add(Finding.refusal(text, Remedy.Action.GIVE_LENGTH_UNIT)));
        layout.columns().stream()
                .filter(this::lacksUnit)
                .forEach(column -> doubts.add(Finding.of(column.name() + " is unlikely to be in "
                        + column.unit().symbol() + "; put its unit in the heading, in brackets")));
        if (layout.table().notes().stream()
                .anyMatch(note -> note.remedy().equals(Optional.of(Remedy.Action.GIVE_ENCODING)))) {
            garbledId().ifPresent(text -> doubts.add(Finding.refusal(text, Remedy.Action.GIVE_ENCODING)));
        }
        if (Degrees.in(layout) != Degrees.NO) {
            doubts.add(Finding.refusal(
                    "x and y look like degrees; if they are, map the columns by hand as"
                            + " lon and lat, and if not, give their unit",
                    Remedy.Action.GIVE_LENGTH_UNIT));
        }
        return doubts;
    }

    private boolean has(Setting field) {
        return layout.column(field).isPresent();
    }

    private Optional<String> mixedLengths() {
        List<UsedColumn> lengths = layout.columns().stream()
                .filter(column -> column.field().measure() == Measure.LENGTH)
                .toList();
        Optional<UsedColumn> foreign = lengths.stream()
                .filter(column -> !column.unit().equals(Measure.LENGTH.standard()))
                .findFirst();
        return foreign.flatMap(stated -> lengths.stream()
                .filter(column -> !column.statesUnit())
                .findFirst()
                .map(bare -> stated.name() + " is in " + stated.unit().symbol() + ", and " + bare.name()
                        + " has no unit, so it could be the same or metres; say which"));
    }

    /** A capacity is usually in mAh, a state of charge in percent, and a current never in watts. */
    private boolean lacksUnit(UsedColumn column) {
        return !column.statesUnit()
                && column.field().measure() != Measure.NONE
                && Heading.plain(column.heading()).matches(".*(capacity|charge|current)|soc")
                && layout.data().stream()
                        .flatMap(row -> Numeral.parse(row.cell(column.index())).stream())
                        .anyMatch(numeral -> numeral.unit().isEmpty());
    }

    private Optional<String> garbledId() {
        return layout.columns().stream()
                .filter(column -> column.field().type() == ValueType.TEXT && column.field() != Setting.NOTE)
                .flatMap(column -> layout.data().stream().map(row -> row.cell(column.index())))
                .filter(text -> NOT_WESTERN.matcher(text).find())
                .findFirst()
                .map(text -> "the file is not UTF-8, and in windows-1252 an id would be " + Words.quote(text)
                        + "; name the encoding, such as windows-1251, GBK or Shift_JIS");
    }
}
