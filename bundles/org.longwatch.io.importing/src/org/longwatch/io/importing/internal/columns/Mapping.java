package org.longwatch.io.importing.internal.columns;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.longwatch.io.Source;
import org.longwatch.io.format.Row;
import org.longwatch.io.format.Table;
import org.longwatch.model.Finding;
import org.longwatch.model.Remedy;
import org.longwatch.model.internal.settings.Setting;
import org.longwatch.text.Measure;
import org.longwatch.text.Unit;
import org.longwatch.text.Words;

/** Decides which column holds which field: by hand, else by heading, else by position. It never settles a doubt. */
final class Mapping {

    private static final int HAND = -2;
    private static final int GEOMETRY = -1;
    /** Mesh radios report 101 while they charge. */
    private static final int FULLEST_PERCENT = 101;
    /** The last words of headings that may name an id, the surest first. */
    private static final List<String> ID_ENDINGS = List.of(
            "id|uuid|guid",
            "\\w{3,}(?<!gr|val|hum|sol|liqu|flu|centro|ellipso|andro|ss)id",
            "\\w*eui|mac|serial|sn",
            "name|code");

    private final Source source;
    private final Schema schema;
    private final List<String> headings;
    private final List<Finding> doubts;
    /** By column; empty for one that is ignored by hand. */
    private final Map<Integer, Optional<Heading>> claims = new TreeMap<>();

    Mapping(Source source, Schema schema, List<String> headings, List<Finding> doubts) {
        this.source = source;
        this.schema = schema;
        this.headings = headings;
        this.doubts = doubts;
    }

    Map<Setting, UsedColumn> decide(Table.Style style, boolean hasHeader, List<Row> data) {
        source.columns().forEach(this::claimByHand);
        if (hasHeader) {
            for (int index = 0; index < headings.size(); index++) {
                claimByHeading(index, style == Table.Style.RECORDS && index < 2, data);
            }
        } else {
            claimByPosition(data);
        }
        if (hasHeader && schema == Schema.NODES) {
            claimPrefixed(data);
        }
        if (hasHeader && schema.fields().contains(Setting.ID)) {
            settleId(data);
        }
        dropWeakerPositions();
        Map<Setting, UsedColumn> columns = new EnumMap<>(Setting.class);
        for (Setting field : schema.fields()) {
            strongest(field).ifPresent(index -> columns.put(field, column(index, data)));
        }
        return columns;
    }

    boolean isByHand(int index) {
        return claims.containsKey(index)
                && claims.get(index).map(claim -> claim.rank() == HAND).orElse(true);
    }

    /**
     * A column headed "device" is the id unless another is. If none is, one such as "user_id" will do, if no two rows
     * share it.
     */
    private void settleId(List<Row> data) {
        List<Integer> ids = claimants(Setting.ID);
        for (int index : ids) {
            boolean yields = ids.stream()
                    .anyMatch(other -> other != index && (rank(other) <= rank(index) || !isUnique(index, data)));
            if (yields
                    && schema == Schema.NODES
                    && !isByHand(index)
                    && Setting.DEVICE.key().equals(Heading.plain(headings.get(index)))) {
                claims.put(index, Optional.of(new Heading(Setting.DEVICE, 0, "")));
                return;
            }
        }
        if (ids.isEmpty()) {
            ID_ENDINGS.stream()
                    .flatMap(ending -> IntStream.range(0, headings.size())
                            .boxed()
                            .filter(index -> Heading.words(headings.get(index)).matches("(.* )?(" + ending + ")")))
                    .filter(index -> !claims.containsKey(index) && isUnique(index, data))
                    .findFirst()
                    .ifPresent(index -> claims.put(index, Optional.of(new Heading(Setting.ID, 0, ""))));
        }
    }

    private static boolean isUnique(int index, List<Row> data) {
        Set<String> seen = new HashSet<>(Set.of(""));
        return data.stream().allMatch(row -> seen.add(row.cell(index)));
    }

    private void claimByHand(String name, String meaning) {
        List<Integer> matches = IntStream.range(0, headings.size())
                .filter(index -> headings.get(index).equalsIgnoreCase(name.strip()))
                .boxed()
                .toList();
        int index = !matches.isEmpty() ? matches.get(0) : name.matches("\\d{1,6}") ? Integer.parseInt(name) - 1 : -1;
        Optional<Heading> heading = schema.fields().stream()
                .filter(field -> field.key().equals(meaning.strip()))
                .map(field -> new Heading(field, HAND, ""))
                .findAny()
                .or(() -> Heading.parse(meaning, schema));
        if (index < 0 || index >= headings.size() || matches.size() > 1) {
            String count = matches.isEmpty() ? "there is no column " : "give the number of the column: several are ";
            doubts.add(Finding.of(count + Words.quote(name) + "; " + Layout.describe(headings)));
        } else if (heading.isEmpty() && !meaning.isBlank()) {
            List<String> keys = schema.fields().stream().map(Setting::key).toList();
            doubts.add(Finding.of(Words.quote(meaning) + " is not a field; the fields are " + String.join(", ", keys)));
        } else {
            claims.put(index, heading.map(given -> new Heading(given.field(), HAND, unitOf(given, index))));
        }
    }

    /** A column that is mapped by hand keeps the unit in its heading, unless it is given another. */
    private String unitOf(Heading given, int index) {
        return given.unit().isEmpty()
                ? Heading.unitAtEnd(headings.get(index), given.field().measure())
                : given.unit();
    }

    private void claimByHeading(int index, boolean isGeometry, List<Row> data) {
        if (claims.containsKey(index)
                || !isGeometry && data.stream().allMatch(row -> row.cell(index).isEmpty()) && !data.isEmpty()) {
            return;
        }
        String text = headings.get(index);
        Heading.parse(text, schema)
                .map(heading -> isGeometry ? new Heading(heading.field(), GEOMETRY, heading.unit()) : heading)
                .filter(heading -> heading.field() != Setting.KIND || NodeKind.isColumnOfKinds(heading, index, data))
                .ifPresent(heading -> claims.put(index, Optional.of(heading)));
        boolean isRange = Heading.plain(text.replaceFirst("[(\\[_].*", "")).matches("range|radius");
        if (isRange && source.content() == Source.Content.SENSORS && schema == Schema.NODES) {
            doubts.add(byHand(Words.quote(text) + " could be the sensingRange or the radioRange; ignore it, or "));
        }
    }

    /** A known heading behind a prefix is that heading, where no other column fits. Half a position does not count. */
    private void claimPrefixed(List<Row> data) {
        Map<Setting, List<Integer>> fitting = new EnumMap<>(Setting.class);
        Map<Integer, Heading> read = new HashMap<>();
        for (int index = 0; index < headings.size(); index++) {
            int column = index;
            if (!claims.containsKey(index)
                    && data.stream().anyMatch(row -> !row.cell(column).isEmpty())) {
                Heading.behindPrefix(headings.get(index), schema).ifPresent(heading -> {
                    read.put(column, heading);
                    fitting.computeIfAbsent(heading.field(), any -> new ArrayList<>())
                            .add(column);
                });
            }
        }
        fitting.entrySet()
                .removeIf(fit ->
                        fit.getValue().size() > 1 || !claimants(fit.getKey()).isEmpty());
        List<Setting> position = Stream.of(List.of(Setting.LAT, Setting.LON), List.of(Setting.X, Setting.Y))
                .filter(pair -> Schema.POSITIONS.stream()
                        .allMatch(axis -> pair.contains(axis)
                                ? fitting.containsKey(axis) || !claimants(axis).isEmpty()
                                : claimants(axis).isEmpty()))
                .findFirst()
                .orElse(List.of());
        fitting.forEach((field, columns) -> {
            if (!Schema.POSITIONS.contains(field) || position.contains(field)) {
                claims.put(columns.get(0), Optional.of(read.get(columns.get(0))));
            }
        });
    }

    private void claimByPosition(List<Row> data) {
        boolean isMapped = !claims.isEmpty();
        List<Setting> order = schema.order();
        if (schema == Schema.NODES && headings.size() == 2) {
            order = List.of(Setting.X, Setting.Y);
        } else if (schema == Schema.NODES && !isMapped && hasFractions(data)) {
            doubts.add(byHand("there is no header, and the first column has fractions, so it could be x or the id; "));
        }
        if (schema == Schema.NODES
                && !isMapped
                && headings.size() == order.size()
                && order.size() > 3
                && data.size() > 1
                && RowScores.isNumber(data.get(0).cell(3))
                && data.stream().map(row -> row.cell(1)).distinct().count() == 1) {
            doubts.add(
                    byHand("there is no header, and column 2 is the same in every row, so it could be x or a time; "));
        }
        if (headings.size() >= schema.order().size() && schema.order().size() > 2) {
            int last = order.size() - 1;
            boolean isNumeric = data.stream().anyMatch(row -> RowScores.isNumber(row.cell(last)));
            if (isNumeric && headings.size() > order.size() && !isMapped) {
                doubts.add(byHand("there is no header to say whether column " + order.size() + " of " + headings.size()
                        + " is " + order.get(last).key() + "; add one, or "));
            }
            order = isNumeric && headings.size() == order.size() ? order : order.subList(0, last);
        }
        for (int index = 0; index < Math.min(order.size(), headings.size()); index++) {
            claims.putIfAbsent(index, Optional.of(new Heading(order.get(index), 0, "")));
        }
    }

    private static boolean hasFractions(List<Row> data) {
        return data.stream().anyMatch(row -> row.cell(0).matches("[-+]?\\d*[.,]\\d+"));
    }

    /** A position that is mapped by hand, or is the geometry of a GIS layer, puts the other sort of position aside. */
    private void dropWeakerPositions() {
        int plane = Math.min(bestRank(Setting.X), bestRank(Setting.Y));
        int globe = Math.min(bestRank(Setting.LAT), bestRank(Setting.LON));
        if (plane == globe && plane < Integer.MAX_VALUE) {
            doubts.add(byHand("there are both x and y, and latitude and longitude; to choose one pair, "));
        }
        List<Setting> weaker = plane <= globe ? List.of(Setting.LAT, Setting.LON) : List.of(Setting.X, Setting.Y);
        claims.values()
                .removeIf(claim ->
                        claim.isPresent() && weaker.contains(claim.get().field()));
    }

    private int bestRank(Setting field) {
        return claimants(field).stream().mapToInt(this::rank).min().orElse(Integer.MAX_VALUE);
    }

    private Optional<Integer> strongest(Setting field) {
        List<Integer> claimants = claimants(field);
        if (field != Setting.NOTE && claimants.size() > 1 && rank(claimants.get(0)) == rank(claimants.get(1))) {
            doubts.add(byHand(name(claimants.get(0)) + " and " + name(claimants.get(1)) + " could both be the "
                    + field.key() + "; "));
        }
        return claimants.stream().findFirst();
    }

    private List<Integer> claimants(Setting field) {
        List<Integer> indices = new ArrayList<>();
        claims.forEach((index, claim) ->
                claim.filter(heading -> heading.field() == field).ifPresent(any -> indices.add(index)));
        indices.sort(Comparator.comparingInt(this::rank));
        return indices;
    }

    private int rank(int index) {
        return claims.get(index).orElseThrow().rank();
    }

    private String name(int index) {
        return UsedColumn.name(index, headings.get(index));
    }

    /** A delivery that passes 1, and a battery level that never passes 100, are percentages. */
    private Unit usualUnit(Setting field, int index, List<Row> data) {
        boolean isPercent = field == Setting.DELIVERY
                ? !UsedColumn.isTries(headings.get(index))
                        && RowScores.bareNumbers(data, index).getMax() > 2
                : field == Setting.ENERGY
                        && "batterylevel".equals(Heading.plain(headings.get(index)))
                        && RowScores.bareNumbers(data, index).getMax() <= FULLEST_PERCENT;
        return isPercent
                ? field.measure().unit("%").orElseThrow()
                : field.measure().standard();
    }

    private UsedColumn column(int index, List<Row> data) {
        Heading heading = claims.get(index).orElseThrow();
        Measure measure = heading.field().measure();
        String text = measure == Measure.NONE ? "" : heading.unit();
        if (text.isEmpty() && measure == Measure.LENGTH) {
            text = source.lengthUnit().orElse("");
        }

        Optional<Unit> unit = text.isEmpty() ? Optional.empty() : measure.unit(text);
        if (!text.isEmpty() && unit.isEmpty()) {
            doubts.add(byHand(name(index) + " is the " + heading.field().key() + ", but " + Words.quote(text)
                    + " is not one of its units (" + measure.symbols() + "); ignore it or, to give it one as in \""
                    + heading.field().key() + " (" + measure.symbol() + ")\", "));
        }
        return new UsedColumn(
                index,
                headings.get(index),
                heading.field(),
                unit.orElseGet(() -> usualUnit(heading.field(), index, data)),
                unit.isPresent());
    }

    /** A doubt whose last words are the advice to map the columns. */
    static Finding byHand(String lead) {
        return Finding.refusal(lead + "map the columns by hand", Remedy.Action.MAP_COLUMNS);
    }
}
