package org.longwatch.io.export.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.longwatch.io.Export;
import org.longwatch.io.Exporter;
import org.longwatch.io.FileException;
import org.longwatch.testing.Services;
import org.longwatch.text.Words;

/** Ids stay text, and nothing is lost. {@link BrowserTest} gives the same ids to the report. */
class SafetyTest {

    static final List<String> FORMATS = List.of("html", "csv", "json", "svg", "geojson", "installer", "kml", "gpx");
    static final List<String> CELL_FORMATS = List.of("slots", "h", "slotframe");
    static final List<String> IDS = List.of(
            "<script>alert(1)</script>",
            "</script><img src=x onerror=alert(1)>",
            "<!--<script>",
            "\" onclick=\"alert(1)",
            "]]>&amp;",
            "=1+1",
            " @SUM(A1)",
            "-2+3",
            "a;=1+1",
            "'quoted",
            "two\nlines, \"one\" id",
            "../x",
            "007",
            "Größe 温度 \uD83D\uDD25");

    @TempDir
    Path folder;

    @Test
    void coversEveryFormat() {
        assertEquals(
                Stream.concat(FORMATS.stream(), CELL_FORMATS.stream()).collect(Collectors.toSet()),
                Services.all(Exporter.class).stream().map(Exporter::id).collect(Collectors.toSet()));
    }

    @ParameterizedTest
    @FieldSource("IDS")
    void jsonKeepsAnIdExactly(String id) throws IOException {
        Export export = Samples.shedNamed(id);

        assertEquals(id, Samples.json("json", export).at("/sensors/1/id").textValue());
        assertEquals(
                id,
                Samples.json("json", export)
                        .at("/sensors/1/schedule/0/targets/0")
                        .textValue());
        assertTrue(Samples.json("geojson", export).findValuesAsText("sensor").contains(id));
    }

    @ParameterizedTest
    @FieldSource("IDS")
    void aSpreadsheetFindsNoFormulaWhateverItsSeparator(String id) throws IOException {
        String csv = Samples.text("csv", Samples.shedNamed(id));

        List<CSVRecord> rows = CSVFormat.RFC4180.parse(new StringReader(csv)).getRecords();
        assertEquals(11, rows.size());
        assertEquals(id, rows.get(2).get(0).replaceAll("(^|[;\t\r\n])'", "$1"));
        assertEquals(rows.get(2).get(0), rows.get(2).get(4));
        assertEquals(
                List.of(),
                Arrays.stream(csv.split("[,;\n]"))
                        .filter(cell -> cell.matches("(?s)[\" ]*[-=+@].*"))
                        .toList());
    }

    @ParameterizedTest
    @FieldSource("IDS")
    void theInstallerGetsAnIdAsText(String id) throws IOException {
        Export export = Samples.shedNamed(id);
        String table = Samples.text("installer", export);
        assertEquals(
                Words.toCell(id),
                CSVFormat.RFC4180
                        .parse(new StringReader(table))
                        .getRecords()
                        .get(3)
                        .get(0));
        for (String format : List.of("kml", "gpx")) {
            Svg file = Svg.of(format, export);
            assertTrue(file.all("//*[name() = 'name']").contains(id));
            assertEquals(
                    Svg.of(format, Samples.shed()).all("//*").size(),
                    file.all("//*").size());
        }
    }

    @ParameterizedTest
    @FieldSource("IDS")
    void theMapKeepsAnIdAsText(String id) throws IOException {
        Svg map = Svg.of(Samples.shedNamed(id));

        assertEquals(List.of("hub", id, "bob", "spare", "off"), map.all("//circle/title"));
        assertEquals(
                Svg.of(Samples.shed()).all("//*[name() != 'text']").size(),
                map.all("//*[name() != 'text']").size());
        assertEquals(List.of(), map.all("//script | //@onclick | //@onerror"));
    }

    /** {@link SlotsTest} has the compiler read the header's ids. */
    @ParameterizedTest
    @FieldSource("IDS")
    void theCellsKeepAnIdAsText(String id) throws IOException {
        Export export = Samples.cellsNamed(id);
        assertTrue(Samples.json("slots", export).findValuesAsText("from").contains(id));
        Svg picture = Svg.of("slotframe", export);
        assertEquals(
                Svg.of("slotframe", Samples.cellsNamed("plain")).all("//*").size(),
                picture.all("//*").size());
        assertEquals(List.of(), picture.all("//script | //@onclick | //@onerror"));
    }

    @Test
    void theMapReplacesWhatXmlCannotHold() throws IOException {
        Export export = Samples.shed();
        export.network().setName("a\u0000b\u001Bc\uD800");

        assertEquals(List.of("a\uFFFDb\uFFFDc\uFFFD"), Svg.of(export).all("/svg/title"));
    }

    @ParameterizedTest
    @FieldSource("FORMATS")
    void writesOneFileWhateverTheIds(String format) throws IOException {
        Path file = Files.createDirectory(folder.resolve("in")).resolve("out");

        Samples.exporter(format).save(Samples.shedNamed("../x"), file);

        assertEquals(List.of(file), filesBelow(folder));
        assertEquals(Samples.text(format, Samples.shedNamed("../x")), Files.readString(file));
    }

    @ParameterizedTest
    @FieldSource("FORMATS")
    void aFailedWriteLeavesTheOldFileWhole(String format) throws IOException {
        Path file = Files.writeString(folder.resolve("out"), "old");
        Export export = Samples.shed();

        FileException failure =
                assertThrows(FileException.class, () -> new OnFullDisk(Samples.exporter(format)).save(export, file));

        assertEquals(file + ": No space left on device", failure.getMessage());
        assertEquals("old", Files.readString(file));
        assertEquals(List.of(file), filesBelow(folder));
    }

    @Test
    void aRefusedExportLeavesTheOldFileWhole() throws IOException {
        Path file = Files.writeString(folder.resolve("out"), "old");
        Export unplanned = Export.of(Samples.network(Samples.SHED));

        assertThrows(
                IllegalArgumentException.class, () -> Samples.exporter("html").save(unplanned, file));

        assertEquals("old", Files.readString(file));
    }

    private static List<Path> filesBelow(Path folder) throws IOException {
        try (Stream<Path> paths = Files.walk(folder)) {
            return paths.filter(Files::isRegularFile).toList();
        }
    }

    /** Runs a real exporter on a disk that fills up after 100 bytes. */
    private record OnFullDisk(Exporter real) implements Exporter {

        @Override
        public String id() {
            return real.id();
        }

        @Override
        public String description() {
            return real.description();
        }

        @Override
        public Optional<String> obstacle(Export export) {
            return real.obstacle(export);
        }

        @Override
        public void write(Export export, OutputStream out) throws IOException {
            real.write(export, new OutputStream() {
                private int room = 100;

                @Override
                public void write(int value) throws IOException {
                    if (room-- <= 0) {
                        throw new IOException("No space left on device");
                    }
                    out.write(value);
                    out.flush();
                }
            });
        }
    }
}
