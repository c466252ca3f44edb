package org.longwatch.io.tests;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;
import static org.longwatch.io.tests.Samples.sample;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.longwatch.io.FileException;
import org.longwatch.io.ImportOptions;
import org.longwatch.io.Importer;
import org.longwatch.io.ModelFiles;
import org.longwatch.io.Source;
import org.longwatch.io.Source.Content;
import org.longwatch.model.Network;
import org.longwatch.model.NetworkRules;
import org.longwatch.testing.Checkout;
import org.longwatch.testing.Services;

/** Whatever is done to a file, reading it ends in a result or in a message, and never in another exception. */
class MutationTest {

    private static final int MUTANTS = Integer.getInteger("mutants", 200);
    private static final Path FAULTS = Checkout.file("tests/faults");
    private static final String[] SPLINTERS =
            "\" ' , ; \t \n \r # [ ] { } < > / & : . - 0 e ( ) % null NaN 1e999 -1 [] {} \"\" \0 \u00ff \uffff x"
                    .split(" ");

    private final ModelFiles files = Services.one(ModelFiles.class);
    private final Importer importer = Services.one(Importer.class);

    @TempDir
    Path folder;

    private interface Reader {
        void read(byte[] mutant) throws IOException;
    }

    @ParameterizedTest
    @ValueSource(strings = {"network-1.json", "network-1.longwatch", "network-1.geojson", "layer.geojson"})
    void networks(String name) throws IOException {
        tryMutants(Files.readAllBytes(sample(name)), mutant -> {
            Network network = files.readDraft(new ByteArrayInputStream(mutant), name);
            NetworkRules.check(network);
            files.write(network, new ByteArrayOutputStream(), "x.json");
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"plan-1.json", "plan-1.longwatch"})
    void plans(String name) throws IOException {
        tryMutants(Files.readAllBytes(sample(name)), mutant -> files.readPlan(new ByteArrayInputStream(mutant), name));
    }

    @ParameterizedTest
    @ValueSource(strings = {"survey.csv", "survey.xlsx", "layer.geojson", "old.csc", "new.csc"})
    void imports(String name) throws IOException {
        tryMutants(Files.readAllBytes(sample(name)), mutant -> importFile(name, mutant));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "# id x (cm) y (cm)\n1 21.5 23\n2 24.5 20\n3 1 2\n",
                "sep=;\nTitle\nname;lat;lon;battery (mAh at 3 V)\n;deg;deg;\na;51,95;4°8'E;1.200,5\nb;51,96;4,14;900\n"
            })
    void otherTextTables(String text) throws IOException {
        tryMutants(text.getBytes(StandardCharsets.UTF_8), mutant -> importFile("t.txt", mutant));
    }

    /** A change to the packed bytes rarely gets past the zip format, so these are made inside it. */
    @ParameterizedTest
    @ValueSource(strings = {Workbooks.FIRST_SHEET, "xl/workbook.xml", "xl/styles.xml"})
    void partsOfAWorkbook(String part) throws IOException {
        Map<String, String> parts = Workbooks.parts("Sensors", "id|x|y\n=7@1|=1.5|=2\nb|3|=4");
        tryMutants(parts.get(part).getBytes(StandardCharsets.UTF_8), mutant -> {
            parts.put(part, new String(mutant, StandardCharsets.UTF_8));
            importFile("book.xlsx", Workbooks.zip(parts, 0));
        });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "pins.kml",
                "pins.kmz",
                "waypoints.GPX",
                "motes.ods",
                "gateways.json",
                "projected.geojson",
                "hemisphere-first.csv"
            })
    void surveys(String name) throws IOException {
        tryMutants(Files.readAllBytes(FAULTS.resolve(name)), mutant -> importFile(name, mutant));
    }

    @ParameterizedTest
    @ValueSource(strings = {"shp", "dbf", "prj"})
    void partsOfAShapefile(String part) throws IOException {
        for (String extension : List.of("shp", "dbf", "prj")) {
            Files.copy(FAULTS.resolve("plots-utm." + extension), folder.resolve("p." + extension));
        }
        tryMutants(Files.readAllBytes(folder.resolve("p." + part)), mutant -> {
            Files.write(folder.resolve("p." + part), mutant);
            importFile("p.shp", Files.readAllBytes(folder.resolve("p.shp")));
        });
    }

    @Test
    void aSheetInOpenDocument() throws IOException {
        try (ZipFile book = new ZipFile(FAULTS.resolve("motes.ods").toFile())) {
            tryMutants(
                    book.getInputStream(book.getEntry("content.xml")).readAllBytes(),
                    mutant -> importFile("t.fods", mutant));
        }
    }

    @Test
    void aDrawing() throws IOException {
        String drawing = "0 SECTION 2 HEADER 9 $INSUNITS 70 6 0 ENDSEC 0 SECTION 2 BLOCKS 0 BLOCK 2 B 10 1"
                + " 20 1 0 LINE 8 0 10 0 20 0 11 9 21 0 0 ENDBLK 0 ENDSEC"
                + " 0 SECTION 2 ENTITIES 0 INSERT 8 W 2 B 10 5 20 0 41 2 50 90 70 2 44 3 230 -1"
                + " 0 LWPOLYLINE 8 W 70 1 10 0 20 0 42 1 10 20 20 0"
                + " 0 POLYLINE 8 W 0 VERTEX 10 1 20 2 0 VERTEX 10 3 20 4 0 SEQEND 0"
                + " MLINE 8 W 11 0 21 0 11 4 21 4 0 ENDSEC 0 EOF";
        tryMutants(drawing.replace(' ', '\n').getBytes(StandardCharsets.UTF_8), mutant -> importFile("t.dxf", mutant));
    }

    private void importFile(String name, byte[] bytes) throws IOException {
        Source source = Source.of(
                Files.write(folder.resolve(name), bytes), name.endsWith("dxf") ? Content.WALLS : Content.SENSORS);
        importer.preview(source);
        Network network = importer.build(List.of(source), ImportOptions.NONE).network();
        files.write(network, new ByteArrayOutputStream(), "x.json");
    }

    private static void tryMutants(byte[] original, Reader reader) throws IOException {
        reader.read(original);
        int refused = 0;
        for (int seed = 0; seed < MUTANTS; seed++) {
            byte[] mutant = mutate(original, new Random(seed * 0x9E3779B97F4A7C15L));
            try {
                reader.read(mutant);
            } catch (FileException e) {
                refused++;
                assertFalse(e.getMessage().matches("(?s).*(Exception|java\\.|Feature\\.|REDACTED).*"), e.getMessage());
            } catch (RuntimeException e) {
                fail("Seed " + seed + ": " + new String(mutant, StandardCharsets.UTF_8), e);
            }
        }
        assertTrue(refused > 0, "no mutant was refused");
    }

    private static byte[] mutate(byte[] original, Random random) {
        StringBuilder bytes = new StringBuilder(new String(original, StandardCharsets.ISO_8859_1));
        for (int changes = 1 + random.nextInt(3); changes > 0 && bytes.length() > 0; changes--) {
            int at = random.nextInt(bytes.length());
            int end = Math.min(bytes.length(), at + 1 + random.nextInt(12));
            String splinter = SPLINTERS[random.nextInt(SPLINTERS.length)];
            switch (random.nextInt(7)) {
                case 0 -> bytes.setLength(at);
                case 1 -> bytes.delete(at, end);
                case 2 -> bytes.insert(random.nextInt(bytes.length()), bytes.substring(at, end));
                case 3 -> bytes.setCharAt(at, (char) random.nextInt(256));
                case 4 -> bytes.insert(at, splinter);
                default -> bytes.replace(at, endOfWord(bytes, at), splinter);
            }
        }
        return bytes.toString().getBytes(StandardCharsets.ISO_8859_1);
    }

    private static int endOfWord(CharSequence text, int start) {
        int end = start + 1;
        while (end < text.length() && Character.isLetterOrDigit(text.charAt(end))) {
            end++;
        }
        return end;
    }
}
