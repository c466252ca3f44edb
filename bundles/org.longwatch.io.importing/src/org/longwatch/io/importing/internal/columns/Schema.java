package org.longwatch.io.importing.internal.columns;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.longwatch.io.Source;
import org.longwatch.model.LongwatchPackage.Literals;
import org.longwatch.model.internal.settings.Setting;
import org.longwatch.text.Measure;

/** The fields that one kind of table can have, and the order of its columns when it has no header. */
public enum Schema {
    NODES(ofNodes(), List.of(Setting.ID, Setting.X, Setting.Y, Setting.Z), 2),
    COVERAGE(EnumSet.of(Setting.SENSOR, Setting.TARGET), List.of(Setting.SENSOR, Setting.TARGET), 0),
    LINKS(EnumSet.copyOf(Setting.of(Literals.LINK)), List.of(Setting.FROM, Setting.TO, Setting.COST), 0),
    PLACES(ofPlaces(), List.of(Setting.ID, Setting.X, Setting.Y, Setting.Z), 2),
    PARTS(ofParts(), List.of(Setting.ID, Setting.PART_COST), 1),
    LEVELS(EnumSet.of(Setting.ID, Setting.ENERGY, Setting.VOLTAGE), List.of(Setting.ID, Setting.ENERGY), 1);

    /** In a table of nodes these could mean other things, such as the level of a building. */
    private static final List<String> LEVEL_HEADINGS = List.of("level", "left", "soc", "stateofcharge", "joules");

    private static final int LAST_RANK = 9;

    /** Other units, such as the h and d of time, would make ids such as 3d look like numbers. */
    static final Set<Measure> MEASURES = EnumSet.complementOf(EnumSet.of(
            Measure.NONE,
            Measure.TIME,
            Measure.SHARE,
            Measure.BYTES,
            Measure.CHARGE,
            Measure.LATITUDE,
            Measure.LONGITUDE));

    static final Set<Setting> POSITIONS = EnumSet.of(Setting.X, Setting.Y, Setting.LAT, Setting.LON);

    private final Set<Setting> fields;
    private final List<Setting> order;
    private final int numbersInARow;
    private final Map<Setting, Map<String, Integer>> ranks = new EnumMap<>(Setting.class);

    Schema(Set<Setting> fields, List<Setting> order, int numbersInARow) {
        this.fields = fields;
        this.order = order;
        this.numbersInARow = numbersInARow;
        fields.forEach(field -> ranks.put(field, ranksOf(field)));
    }

    public static Schema of(Source.Content content) {
        return switch (content) {
            case COVERAGE -> COVERAGE;
            case LINKS -> LINKS;
            case PLACES -> PLACES;
            case PARTS -> PARTS;
            default -> NODES;
        };
    }

    public List<Setting> fields() {
        return List.copyOf(fields);
    }

    List<Setting> order() {
        return order;
    }

    /** Positions are not among them, since a surveyed network needs none. */
    List<Setting> required() {
        return this == NODES || this == PLACES ? List.of() : order.subList(this == PARTS ? 1 : 0, 2);
    }

    /** The fewest numbers in a row of data. */
    int numbersInARow() {
        return numbersInARow;
    }

    Optional<Integer> rank(Setting field, String plainHeading) {
        if (this == PARTS && field == Setting.ID && plainHeading.equals(Setting.DEVICE.key())) {
            return Optional.empty();
        }
        boolean isLevel = this == LEVELS && field == Setting.ENERGY && LEVEL_HEADINGS.contains(plainHeading);
        return isLevel
                ? Optional.of(LAST_RANK)
                : Optional.ofNullable(ranks.get(field).get(plainHeading));
    }

    private static Set<Setting> ofNodes() {
        Set<Setting> fields = EnumSet.of(Setting.KIND, Setting.LAT, Setting.LON, Setting.VOLTAGE);
        fields.addAll(Setting.of(Literals.SENSOR));
        fields.addAll(Setting.of(Literals.TARGET));
        // A column of that name holds ids.
        fields.remove(Setting.OWN_SENSOR);
        fields.remove(Setting.OF_ZONE);
        return fields;
    }

    private static Set<Setting> ofPlaces() {
        Set<Setting> fields = EnumSet.of(Setting.LAT, Setting.LON, Setting.HEADING, Setting.PLACE_PARTS);
        fields.addAll(Setting.of(Literals.PLACE));
        return fields;
    }

    private static Set<Setting> ofParts() {
        Set<Setting> fields = EnumSet.of(Setting.ID, Setting.KIND, Setting.PART_COST, Setting.VOLTAGE, Setting.Z);
        fields.addAll(Setting.of(Literals.SENSOR_PART));
        fields.remove(Setting.ENABLED);
        return fields;
    }

    /** A field's own name always counts as a heading. */
    private static Map<String, Integer> ranksOf(Setting field) {
        Map<String, Integer> ranks = new HashMap<>(Map.of(Heading.plain(field.key()), 0));
        for (int rank = 0; rank < Synonyms.of(field).size(); rank++) {
            for (String heading : Synonyms.of(field).get(rank).split(" ")) {
                ranks.put(heading, rank);
            }
        }
        return ranks;
    }
}
