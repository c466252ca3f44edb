package org.longwatch.ui.transfer.internal.imports;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.longwatch.io.Importer.Column;
import org.longwatch.io.Source;
import org.longwatch.io.Source.Content;
import org.longwatch.model.internal.changes.Walls;
import org.longwatch.model.internal.settings.Setting;
import org.longwatch.text.Words;

/** What the user has said about one file. An empty text leaves that matter to the importer. */
final class FileChoice {

    /** The matters that are chosen from a list. */
    enum Matter {
        SHEET,
        ENCODING,
        DECIMAL_MARK,
        LENGTH_UNIT,
        COORDINATES,
        MATERIAL,
        EVERY
    }

    private static final Map<Content, String> NAME_HINTS = Map.of(
            Content.TARGETS, "targets?|fences?",
            Content.BASE_STATIONS, "bases?|basestations?|gateways?|sinks?",
            Content.COVERAGE, "coverage",
            Content.LINKS, "links?",
            Content.WALLS, "walls?",
            Content.PLACES, "places",
            Content.PARTS, "parts|prices|pricelist");

    private final Path file;
    private final Map<Matter, String> settings = new LinkedHashMap<>();
    private final Map<String, String> columns = new LinkedHashMap<>();
    private Content content;

    /** Starts from what the name of the file suggests, which the page shows and the user can change. */
    FileChoice(Path file) {
        this.file = file;
        String name = name().toLowerCase(Locale.ROOT);
        List<Content> hinted = NAME_HINTS.keySet().stream()
                .filter(kind -> Pattern.compile("(?<![a-z])(" + NAME_HINTS.get(kind) + ")(?![a-z])")
                        .matcher(name)
                        .find())
                .toList();
        content = name.endsWith(".dxf") || name.endsWith(".pdf")
                ? Content.WALLS
                : hinted.size() == 1 && !name.contains("sensor") ? hinted.get(0) : Content.SENSORS;
        if (content == Content.WALLS) {
            settings.put(Matter.MATERIAL, Walls.USUAL);
        }
    }

    static String label(Content content) {
        String words = content.name().replace('_', ' ');
        return Words.capital(words.toLowerCase(Locale.ROOT));
    }

    String name() {
        return String.valueOf(file.getFileName());
    }

    Content content() {
        return content;
    }

    /** Another kind of table has other fields, so the columns are worked out afresh. */
    void setContent(Content chosen) {
        content = chosen;
        columns.clear();
    }

    String get(Matter setting) {
        return settings.getOrDefault(setting, "");
    }

    void set(Matter setting, String value) {
        settings.put(setting, value);
        if (setting == Matter.SHEET || setting == Matter.ENCODING) {
            columns.clear();
        }
    }

    /** Maps a column by hand; an empty field ignores it. */
    void map(List<Column> all, int index, String field, String unit) {
        // A number is the one name that two columns cannot share, unless a heading happens to be that number.
        String number = Integer.toString(index + 1);
        boolean taken = all.stream().anyMatch(column -> column.heading().equals(number));
        String meaning = field.isEmpty() || unit.isBlank() ? field : field + " (" + unit.strip() + ")";
        columns.put(taken ? all.get(index).heading() : number, meaning);
    }

    Source source() {
        Source source = Source.of(file, content);
        for (Map.Entry<String, String> column : columns.entrySet()) {
            source = source.withColumn(column.getKey(), column.getValue());
        }
        for (Matter setting : Matter.values()) {
            source = get(setting).isEmpty() ? source : with(source, setting, get(setting));
        }
        return source;
    }

    private static Source with(Source source, Matter setting, String value) {
        return switch (setting) {
            case SHEET -> source.withSheet(value);
            case ENCODING -> source.withEncoding(Charset.forName(value));
            case DECIMAL_MARK -> source.withDecimalMark("point".equals(value) ? '.' : ',');
            case COORDINATES -> source.withCoordinates(value);
            case MATERIAL -> source.withMaterial(value);
            case EVERY ->
                source.withTargetsEvery((Double) Setting.EVERY.parse("the spacing", value, OptionalDouble.empty()));
            case LENGTH_UNIT -> source.withLengthUnit(value);
        };
    }
}
