package org.longwatch.io;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.longwatch.model.internal.settings.Setting;

/** A file to import, with the answers to whatever it leaves open. An immutable value. */
public final class Source {

    /** What a file lists. A column of kinds lets one file hold sensors, targets and base stations together. */
    public enum Content {
        SENSORS,
        TARGETS,
        BASE_STATIONS,
        COVERAGE,
        LINKS,
        /** The lines and polygons of a map layer or a drawing, without its points. */
        WALLS,
        /**
         * Where a design may put parts.
         *
         * @since 1.2
         */
        PLACES,
        /**
         * A price list, for a design.
         *
         * @since 1.2
         */
        PARTS
    }

    private final Path file;
    private final Content content;
    private Map<String, String> columns = Map.of();
    private Optional<String> sheet = Optional.empty();
    private Optional<Charset> encoding = Optional.empty();
    private Optional<Character> decimalMark = Optional.empty();
    private Optional<String> lengthUnit = Optional.empty();

    private Optional<String> coordinates = Optional.empty();
    private Optional<String> material = Optional.empty();

    private OptionalDouble every = OptionalDouble.empty();

    private Source(Path file, Content content) {
        this.file = file;
        this.content = content;
    }

    /** A file about which nothing more is said. */
    public static Source of(Path file, Content content) {
        return new Source(file, content);
    }

    /**
     * Maps a column by hand.
     *
     * @param column its heading or, if no heading matches, its number from 1
     * @param field what it holds, perhaps with a unit, such as {@code x} or {@code x (cm)}; empty to ignore it
     */
    public Source withColumn(String column, String field) {
        Map<String, String> more = new LinkedHashMap<>(columns);
        more.put(column, field);
        Source changed = copy();
        changed.columns = Collections.unmodifiableMap(more);
        return changed;
    }

    /** Chooses by name a sheet of a workbook, or the layers of a drawing, with commas between them. */
    public Source withSheet(String name) {
        Source changed = copy();
        changed.sheet = Optional.of(name);
        return changed;
    }

    /** Names the encoding of a text file that is not in Unicode. */
    public Source withEncoding(Charset charset) {
        Source changed = copy();
        changed.encoding = Optional.of(charset);
        return changed;
    }

    /** Says whether a point or a comma starts the decimals, for a file with numbers such as 1,234. */
    public Source withDecimalMark(char mark) {
        if (mark != '.' && mark != ',') {
            throw new IllegalArgumentException("the decimal mark must be a point or a comma");
        }
        Source changed = copy();
        changed.decimalMark = Optional.of(mark);
        return changed;
    }

    /** Gives the unit, such as {@code ft}, of the positions and ranges that state none. Otherwise they are metres. */
    public Source withLengthUnit(String unit) {
        Source changed = copy();
        changed.lengthUnit = Optional.of(unit);
        return changed;
    }

    /**
     * Says what the coordinates are, whatever the file states.
     *
     * @param system an EPSG code, as in {@code EPSG:32632}; or, for a map layer or a drawing that is not on the Earth,
     *     its unit of length; or the scale of a PDF, as in {@code 1:100}
     */
    public Source withCoordinates(String system) {
        Source changed = copy();
        changed.coordinates = Optional.of(system);
        return changed;
    }

    /**
     * Names the preset for those of its walls that state neither a material nor a loss.
     *
     * @since 1.2
     */
    public Source withMaterial(String preset) {
        Source changed = copy();
        changed.material = Optional.of(preset);
        return changed;
    }

    /**
     * The material that was named.
     *
     * @since 1.2
     */
    public Optional<String> material() {
        return material;
    }

    /**
     * Takes its lines and polygons as things to watch, and not as walls: targets are spread along or over each.
     *
     * @param metres the widest spacing
     * @since 1.2
     */
    public Source withTargetsEvery(double metres) {
        Setting.EVERY.wanted(metres).ifPresent(wanted -> {
            throw new IllegalArgumentException("the spacing must be " + wanted);
        });
        Source changed = copy();
        changed.every = OptionalDouble.of(metres);
        return changed;
    }

    /**
     * The spacing that was given.
     *
     * @since 1.2
     */
    public OptionalDouble targetsEvery() {
        return every;
    }

    /** What the coordinates were said to be. */
    public Optional<String> coordinates() {
        return coordinates;
    }

    /** The file. */
    public Path file() {
        return file;
    }

    /** What it lists. */
    public Content content() {
        return content;
    }

    /** The fields that were mapped by hand, by column. */
    public Map<String, String> columns() {
        return columns;
    }

    /** The sheet that was chosen. */
    public Optional<String> sheet() {
        return sheet;
    }

    /** The encoding that was named. */
    public Optional<Charset> encoding() {
        return encoding;
    }

    /** The decimal mark that was named. */
    public Optional<Character> decimalMark() {
        return decimalMark;
    }

    /** The unit of length that was named. */
    public Optional<String> lengthUnit() {
        return lengthUnit;
    }

    private Source copy() {
        Source copy = new Source(file, content);
        copy.columns = columns;
        copy.sheet = sheet;
        copy.encoding = encoding;
        copy.decimalMark = decimalMark;
        copy.lengthUnit = lengthUnit;
        copy.coordinates = coordinates;
        copy.material = material;
        copy.every = every;
        return copy;
    }
}
