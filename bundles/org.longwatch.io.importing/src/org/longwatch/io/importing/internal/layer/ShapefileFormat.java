package org.longwatch.io.importing.internal.layer;

import com.linuxense.javadbf.DBFReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.longwatch.io.FileException;
import org.longwatch.io.Source;
import org.longwatch.io.format.Input;
import org.longwatch.io.format.Problems;
import org.longwatch.io.format.RowList;
import org.longwatch.io.format.Table;
import org.longwatch.io.format.TableFormat;
import org.longwatch.io.importing.internal.table.Archive;
import org.longwatch.io.importing.internal.table.TextFormat;
import org.longwatch.io.internal.json.JsonTree;
import org.longwatch.model.Finding;
import org.longwatch.model.Remedy;
import org.longwatch.text.Words;
import org.osgi.service.component.annotations.Component;

/** A shapefile, whose name also names its {@code .dbf}, {@code .prj} and {@code .cpg}; or several in a zip file. */
@Component(service = TableFormat.class)
public final class ShapefileFormat implements TableFormat {

    private static final int LONGEST_PROJECTION = 1 << 14;

    /** The files of one layer, by their extensions. */
    private interface Companions {
        Optional<byte[]> read(String extension) throws IOException;
    }

    @Override
    public boolean recognises(Input input) {
        return input.startsWith(Shapes.SIGNATURE) && !"shx".equals(input.extension())
                || Archive.kindOf(input).filter(Archive.Kind.SHAPES::equals).isPresent();
    }

    @Override
    public List<Table> read(Input input, Source source, Problems problems) throws IOException {
        if (Archive.kindOf(input).isEmpty()) {
            return List.of(layer("", input.bytes(), extension -> beside(source.file(), extension), source, problems));
        }
        List<Table> layers = new ArrayList<>();
        Archive.read(input, problems, archive -> {
            List<String> names = archive.named("shp");
            for (String name : names) {
                String stem = stem(name);
                Companions companions = extension -> {
                    Optional<String> part = archive.named(extension).stream()
                            .filter(other -> stem(other).equalsIgnoreCase(stem))
                            .findFirst();
                    return part.isEmpty()
                            ? Optional.empty()
                            : Optional.of(archive.open(part.get()).readAllBytes());
                };
                layers.add(layer(
                        names.size() == 1 ? "" : stem.substring(stem.lastIndexOf('/') + 1),
                        archive.open(name).readAllBytes(),
                        companions,
                        source,
                        problems));
            }
        });
        return layers;
    }

    private static Table layer(String name, byte[] shapes, Companions companions, Source source, Problems problems)
            throws IOException {
        Optional<byte[]> table = companions.read("dbf");
        List<Optional<Map<?, ?>>> rows =
                table.isEmpty() ? List.of() : rows(table.get(), encoding(companions, source), problems);
        List<Feature> all =
                Shapes.read(shapes, row -> row < rows.size() ? rows.get(row).orElse(Map.of()) : Map.of(), problems);
        if (table.isPresent() && rows.size() != all.size()) {
            throw problems.fatal(
                    0,
                    "it has " + Words.count(all.size(), "shape") + ", but its .dbf has "
                            + Words.count(rows.size(), "row") + ", so they do not belong together");
        }
        List<Feature> kept = IntStream.range(0, all.size())
                .filter(row -> rows.isEmpty() || rows.get(row).isPresent())
                .mapToObj(all::get)
                .toList();
        Optional<String> projection = companions.read("prj").map(ShapefileFormat::text);
        Coordinates coordinates = Coordinates.of(source, () -> projection.map(WellKnownText::read), kept, problems);
        if (table.isEmpty()) {
            coordinates = coordinates.with(Finding.of("its .dbf is missing, and with it the ids and all other columns")
                    .as(Finding.Kind.WARNING));
        }
        if (projection.isEmpty() && source.coordinates().isEmpty() && coordinates.onEarth()) {
            coordinates = coordinates.with(Finding.of("its .prj is missing, so it was read as longitude and latitude")
                    .as(Finding.Kind.WARNING)
                    .with(Remedy.Action.GIVE_PROJECTION));
        }
        Table read = FeatureTable.of(kept, coordinates, source, problems);
        return new Table(name, read.style(), read.rows(), read.walls(), read.radioRange(), read.notes());
    }

    /** A row that is marked as deleted is empty. */
    private static List<Optional<Map<?, ?>>> rows(byte[] bytes, Optional<Charset> encoding, Problems problems)
            throws FileException {
        List<Optional<Map<?, ?>>> rows = new ArrayList<>();
        try (DBFReader table = new DBFReader(new ByteArrayInputStream(bytes), StandardCharsets.ISO_8859_1, true)) {
            for (Object[] cells = table.nextRecord(); cells != null; cells = table.nextRecord()) {
                RowList.checkSize(rows.size(), (long) rows.size() * cells.length, 0, problems);
                Map<String, Object> row = new LinkedHashMap<>();
                for (int column = 1; column < cells.length; column++) {
                    if (cells[column] instanceof BigDecimal number) {
                        row.put(
                                table.getField(column).getName(),
                                new JsonTree.Literal(
                                        number.precision() > 300 || Math.abs(number.scale()) > 300
                                                ? number.toString()
                                                : number.stripTrailingZeros().toPlainString()));
                    } else if (cells[column] != null) {
                        row.put(table.getField(column).getName(), decoded(cells[column].toString(), encoding));
                    }
                }
                rows.add(Boolean.TRUE.equals(cells[0]) ? Optional.empty() : Optional.of(row));
            }
        } catch (RuntimeException e) {
            // The library reports damage with whatever exception it meets first.
            throw problems.fatal(0, "its .dbf is damaged or cut off, at row " + (rows.size() + 1));
        }
        return rows;
    }

    /** The table was read as Latin-1, which carries every byte through. */
    private static String decoded(String cell, Optional<Charset> encoding) {
        byte[] bytes = cell.getBytes(StandardCharsets.ISO_8859_1);
        return encoding.map(known -> new String(bytes, known)).orElseGet(() -> TextFormat.inUsualEncoding(bytes));
    }

    private static Optional<Charset> encoding(Companions companions, Source source) throws IOException {
        Optional<String> stated = companions
                .read("cpg")
                .map(ShapefileFormat::text)
                .map(name -> name.replaceFirst("^(?:ANSI )?(\\d{3,4})$", "cp$1"));
        return source.encoding()
                .or(() -> stated.filter(name -> name.matches("\\p{Alpha}[\\w-]*") && Charset.isSupported(name))
                        .map(Charset::forName));
    }

    private static String text(byte[] bytes) {
        return new String(bytes, 0, Math.min(bytes.length, LONGEST_PROJECTION), StandardCharsets.UTF_8)
                .replace("\uFEFF", "")
                .strip();
    }

    private static Optional<byte[]> beside(Path file, String extension) throws IOException {
        for (String spelt : List.of(extension, extension.toUpperCase(Locale.ROOT))) {
            Path companion = file.resolveSibling(stem(file.getFileName().toString()) + "." + spelt);
            if (Files.isRegularFile(companion)) {
                try (InputStream in = Input.open(companion)) {
                    return Optional.of(in.readAllBytes());
                }
            }
        }
        return Optional.empty();
    }

    private static String stem(String name) {
        return name.replaceFirst("\\.[^./]*$", "");
    }
}
