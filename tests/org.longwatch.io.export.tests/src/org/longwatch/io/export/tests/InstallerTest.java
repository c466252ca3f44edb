package org.longwatch.io.export.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.longwatch.io.Export;
import org.longwatch.io.ImportOptions;
import org.longwatch.io.Importer;
import org.longwatch.io.Source;
import org.longwatch.model.Explanation;
import org.longwatch.model.Finding;
import org.longwatch.model.Network;
import org.longwatch.model.Remedy;
import org.longwatch.model.Sensor;
import org.longwatch.testing.Services;

/** What is handed to the installer. */
class InstallerTest {

    /** Over 1 km the loss is 31 + 90 dB, so 14 dBm arrive as -107, which is 16 dB over the sensitivity. */
    private static final String FIELD = """
            {"format": "longwatch-network/1", "name": "Field", "origin": {"lat": 60, "lon": 10},
             "radio": {"payloadBytes": 16, "lossAt1m": 31, "lora": {"fastest": 9, "slowest": 9}},
             "devices": [{"id": "lora", "voltage": 3, "sleepCurrent": 1e-4, "receiveCurrent": 0.01, "listening": 0,
                          "sensitivity": -118, "levels": [{"power": 14, "current": 0.04}]}],
             "sensorDefaults": {"device": "lora", "energy": 10800, "relays": false},
             "targetDefaults": {"interval": 900},
             "baseStations": [{"id": "barn", "x": 0, "y": 0, "z": 0, "part": "gateway", "cost": 260.5}],
             "sensors": [{"id": "=a", "x": 0, "y": 1000,
                          "columns": "DevEUI: 00A1\\n+Note: <img src=x>", "part": "p", "cost": 30},
                         {"id": "b", "x": -1000, "y": 0, "energy": 21600, "fieldOfView": 60, "heading": 45, "part": "p",
                          "cost": 40},
                         {"id": "c", "x": 1000, "y": 0, "energy": 1e9, "cell": "2xaa-alkaline"}],
             "targets": [{"id": "a", "sensor": "=a"}, {"id": "b", "sensor": "b"}, {"id": "c", "sensor": "c"}]}
            """;

    @TempDir
    Path folder;

    @Test
    void eachNodeHasItsPlaceItsSettingsAndItsImportedColumns() throws IOException {
        Export export = Samples.planned(Samples.network(FIELD));
        List<CSVRecord> rows = rows(export);
        assertEquals(
                List.of(
                        "'=a",
                        "60.008976",
                        "10.000000",
                        "1,000 mAh",
                        "barn",
                        "14",
                        "9",
                        "-107",
                        "16",
                        "00A1",
                        "<img src=x>"),
                Stream.of(
                                "Node",
                                "Latitude",
                                "Longitude",
                                "Cell",
                                "Next hop",
                                "Power (dBm)",
                                "SF",
                                "Signal (dBm)",
                                "Margin (dB)",
                                "DevEUI",
                                "'+Note")
                        .map(rows.get(1)::get)
                        .toList());
        assertEquals("45", rows.get(2).get("Heading (°)"));
        double years = export.plan().orElseThrow().getLifetime() / 31_557_600;
        assertEquals(years, Double.parseDouble(rows.get(1).get("Battery due (years)")), 0.005);
        assertEquals(2 * years, Double.parseDouble(rows.get(2).get("Battery due (years)")), 0.005);
        assertEquals(
                "2036-12-31",
                rows(export.withStart(Export.parseStart("2027-01-01"))).get(3).get("Battery due"),
                "ten years on the shelf");
    }

    @Test
    void indoorsItNamesTheSmallestRoomAndNeedsNoPlan() throws IOException {
        Network shed = Samples.network(Samples.SHED.replace("\"origin\": {\"lat\": 60, \"lon\": 10},", """
                "zones": [{"id": "Hall", "area": true, "points": [[5, -1], [30, -1], [30, 9], [5, 9]]},
                          {"id": "Booth", "area": true, "points": [[19, 4], [21, 4], [21, 6], [19, 6]]}],
                """));
        assertEquals(
                List.of("gate  0", "hub Hall 10", "ann Hall 20", "bob Booth 20", "spare  0"),
                rows(Export.of(shed)).stream()
                        .map(row -> row.get("Node") + " " + row.get("Room") + " " + row.get("x (m)"))
                        .toList());
        assertEquals(
                Optional.of(Remedy.Action.SET_ORIGIN),
                Samples.exporter("kml").objection(Export.of(shed)).orElseThrow().remedy());
    }

    @ParameterizedTest
    @ValueSource(strings = {"kml", "gpx"})
    void aPhoneGetsEveryNodeWhereItIs(String format) throws IOException {
        Network field = Samples.network(FIELD);
        Path file = Files.writeString(folder.resolve("field." + format), Samples.text(format, Samples.planned(field)));
        Network read = Services.one(Importer.class)
                .build(
                        List.of(Source.of(file, Source.Content.SENSORS)),
                        ImportOptions.NONE.withOrigin(field.getOrigin()))
                .network();
        assertEquals("barn", read.getBaseStations().get(0).getId());
        Sensor first = read.getSensors().get(0);
        assertEquals("=a", first.getId());
        assertEquals(1000, first.getY(), 0.1);
        assertTrue(first.getNote().contains("DevEUI: 00A1") && !first.getNote().contains("<"), first.getNote());
    }

    @Test
    void theReportOfAStarHasTheBillAndTheTableButNoSchedule() throws IOException {
        String report = Samples.text("html", Samples.planned(Samples.network(FIELD)));
        for (String part : List.of(
                "<td>p</td><td>2</td><td>70</td>",
                "<td>Total</td><td>3</td><td>330.5</td>",
                ">60.008976<",
                ">00A1<",
                "&lt;img")) {
            assertTrue(report.contains(part), part);
        }
        assertFalse(report.contains("id=\"schedule\"") || report.contains("changes of duty"));
    }

    @Test
    void sixtyIdsLeaveTheirSentence() throws IOException {
        List<String> ids =
                IntStream.range(0, 60).mapToObj(number -> "s" + number).toList();
        Finding spare = Finding.of("These can go: " + String.join(", ", ids) + ".", ids);
        String report = Samples.text(
                "html",
                Samples.shed()
                        .withExplanation(new Explanation(List.of(new Explanation.Section("Spare", List.of(spare))))));
        assertTrue(
                report.contains("s7, s8, …, s59.<details><summary>All 60 sensors") && report.contains("<li>s30</li>"));
    }

    private static List<CSVRecord> rows(Export export) throws IOException {
        return CSVParser.parse(
                        Samples.text("installer", export),
                        CSVFormat.RFC4180.builder().setHeader().get())
                .getRecords();
    }
}
