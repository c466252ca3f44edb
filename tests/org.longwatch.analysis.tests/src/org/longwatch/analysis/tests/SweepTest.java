package org.longwatch.analysis.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.longwatch.analysis.Field;
import org.longwatch.analysis.Monitor;
import org.longwatch.analysis.Parameter;
import org.longwatch.analysis.Results;
import org.longwatch.analysis.Results.Measure;
import org.longwatch.analysis.Results.Run;
import org.longwatch.analysis.Results.Status;
import org.longwatch.analysis.Sweep;
import org.longwatch.analysis.Sweep.Axis;
import org.longwatch.analysis.Sweeper;
import org.longwatch.model.Network;
import org.longwatch.model.Sensor;
import org.longwatch.planner.Method;
import org.longwatch.planner.Outcome;
import org.longwatch.planner.PlanOptions;
import org.longwatch.testing.Checkout;
import org.longwatch.testing.ReferenceCase;
import org.longwatch.testing.Services;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

class SweepTest {

    private static final Sweeper SWEEPER = Services.one(Sweeper.class);
    private static final Field SMALL = Field.DEFAULT.with(Parameter.SENSORS, 15);
    private static final Sweep SWEEP =
            Sweep.over(SMALL).varying(Axis.parse(Parameter.H, "1,2")).withSeeds(4);

    @TempDir
    Path folder;

    @Test
    void eachRowIsThePlanOfItsNetwork() throws IOException {
        Results results = run(SWEEP.varying(Axis.parse(Parameter.RADIO_RANGE, "20,30")), "runs.csv");

        assertEquals(1 + 16, Files.readAllLines(folder.resolve("runs.csv")).size());
        for (Run run : results.runs()) {
            Field field = SMALL.withSeed(run.seed())
                    .with(Parameter.H, run.values().get(0))
                    .with(Parameter.RADIO_RANGE, run.values().get(1));
            assertEquals(Lab.lifetime(Lab.GENERATOR.generate(field)), run.lifetime());
        }
    }

    @Test
    void theIntervalIsStudentsAndNoPlanCountsAsZero() {
        List<Run> runs = List.of(
                ended(Status.PLANNED, 10),
                ended(Status.PLANNED, 20),
                ended(Status.NO_PLAN, 0),
                ended(Status.FAILED, 0));

        Results.Point point =
                new Results(SWEEP, runs, 0).points(Measure.LIFETIME).get(0);

        assertEquals(10, point.mean().orElseThrow(), 1e-12);
        assertEquals(4.302653 * 10 / Math.sqrt(3), point.margin().orElseThrow(), 1e-4);
        assertEquals(List.of(4, 2), List.of(point.runs(), point.planned()));
    }

    @Test
    void aRatioIsOfTwoMethodsOnOneNetwork() {
        double[][] lives = {{10, 5}, {1000, 700}, {0, 0}};
        List<Run> runs = new ArrayList<>();
        List<Method> methods = List.of(Method.OPTIMAL, Method.GREEDY);
        for (int seed = 0; seed < lives.length; seed++) {
            for (Method method : methods) {
                double life = lives[seed][methods.indexOf(method)];
                runs.add(new Run(
                        List.of(1.0), seed, method, life > 0 ? Status.PLANNED : Status.NO_PLAN, life, 1, 0, 0, ""));
            }
        }
        Results results = new Results(SWEEP.withMethods(methods), runs, 0);
        assertEquals(1, results.points(Measure.RATIO).size());
        assertEquals(0.6, results.points(Measure.RATIO).get(0).mean().orElseThrow(), 1e-12);
        assertEquals(
                12.7062 * 0.1, results.points(Measure.RATIO).get(0).margin().orElseThrow(), 1e-4);
        String chart = SWEEPER.chart(results, Measure.RATIO);
        assertTrue(chart.matches("(?s).*>greedy \\S+ optimal<.*"), chart);
    }

    @Test
    void theBatteriesOfDevicesAreChartedInMilliampereHours() {
        Sweep given = Sweep.over(ReferenceCase.named("lora-adr").network(), 1);
        Results results =
                run(given.varying(Axis.parse(Parameter.BATTERY, "1000 mAh, 3000 mAh", given.voltage())), "cells.csv");
        String chart = SWEEPER.chart(results, Measure.LIFETIME);
        assertTrue(chart.contains("Battery (mAh)") && chart.contains(">3,000<"));
    }

    @Test
    void anInterruptedSweepResumes() throws IOException {
        Sweep longer = SWEEP.withSeeds(4 * Runtime.getRuntime().availableProcessors());
        Path table = folder.resolve("runs.csv");
        assertInstanceOf(Outcome.Cancelled.class, Lab.reason(SWEEPER.run(longer, table, new Impatient(3))));
        int rows = Files.readAllLines(table).size() - 1;
        Files.writeString(table, "2,4,optimal,planned,12", StandardOpenOption.APPEND);

        Results resumed = run(longer, "runs.csv");

        assertTrue(rows >= 3 && rows < resumed.runs().size());
        assertEquals(rows, resumed.resumed());
        assertEquals(run(longer, "whole.csv").points(Measure.LIFETIME), resumed.points(Measure.LIFETIME));
        assertEquals(1 + resumed.runs().size(), Files.readAllLines(table).size());
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 9})
    void joinedShardsAreTheWholeSweep(int shards) throws IOException {
        StringBuilder joined = new StringBuilder();
        int runs = 0;
        for (int i = 1; i <= shards; i++) {
            runs += run(SWEEP.withShard(i, shards), i + ".csv").runs().size();
            joined.append(Files.readString(folder.resolve(i + ".csv")));
        }
        Files.writeString(folder.resolve("all.csv"), joined);

        assertEquals(8, runs);
        assertEquals(8, run(SWEEP, "all.csv").resumed());
    }

    @Test
    void aTableThatAnEditorSavedIsStillResumed() throws IOException {
        Path table = folder.resolve("runs.csv");
        run(SWEEP, "runs.csv");
        Files.writeString(table, "\uFEFF" + Files.readString(table).strip().replace("\n", "\r\n"));

        assertEquals(8, run(SWEEP.withSeeds(5), "runs.csv").resumed());
        assertEquals(10, run(SWEEP.withSeeds(5), "runs.csv").resumed());
    }

    @Test
    void anotherFileIsLeftAlone() throws IOException {
        run(SWEEP, "runs.csv");
        Files.writeString(folder.resolve("notes.csv"), "my only copy");
        Sweep other =
                Sweep.over(SMALL.with(Parameter.K, 3)).varying(SWEEP.axes().get(0));

        for (String name : List.of("runs.csv", "notes.csv")) {
            String before = Files.readString(folder.resolve(name));
            Lab.assertSays(name + ", line", Lab.refusal(SWEEPER.run(other, folder.resolve(name), Monitor.SILENT)));
            assertEquals(before, Files.readString(folder.resolve(name)));
        }
    }

    @Test
    void impossibleRunsAreRows() {
        Sweep sweep = Sweep.over(SMALL)
                .withSeeds(1)
                .varying(Axis.parse(Parameter.H, "1,99"))
                .varying(Axis.parse(Parameter.RADIO_RANGE, "0.01,30"));

        assertEquals(
                List.of(Status.NO_PLAN, Status.PLANNED, Status.REFUSED, Status.REFUSED),
                run(sweep, "runs.csv").runs().stream().map(Run::status).toList());
        assertEquals(4, run(sweep, "runs.csv").resumed());
    }

    @Test
    void anUnknownSolverStopsTheSweepBeforeItsFirstRow() {
        Sweep sweep = SWEEP.withOptions(PlanOptions.DEFAULT.withSolver("nonesuch"));

        Lab.assertSays("nonesuch", Lab.refusal(SWEEPER.run(sweep, folder.resolve("runs.csv"), Monitor.SILENT)));
        assertFalse(Files.exists(folder.resolve("runs.csv")));
    }

    @Test
    void aGivenNetworkVariesInItsBatteriesAndLosesSensors() {
        Network network = new Survey()
                .sensor("a", 1, "base")
                .sensor("b", 2, "base")
                .sensor("c", 3, "base")
                .target("t", 1, "a", "b", "c")
                .network();
        Sweep sweep = Sweep.over(network, 1).varying(Axis.parse(Parameter.BATTERY, "10,20"));

        assertEquals(2, run(sweep, "battery.csv").runs().size());
        for (Run run : run(sweep.varying(Axis.parse(Parameter.SENSORS, "1..3")).withSeeds(2), "both.csv")
                .runs()) {
            Lab.assertClose(run.values().get(0) * run.values().get(1), run.lifetime());
        }
        Sweep pointless = Sweep.over(network, 1).varying(Axis.parse(Parameter.RADIO_RANGE, "5"));
        Lab.assertSays("list of links", Lab.refusal(SWEEPER.run(pointless, folder.resolve("no.csv"), Monitor.SILENT)));
    }

    @Test
    void nodesThatAreExceptionsKeepTheirOwnValues() throws IOException {
        Network yard = Lab.read(Checkout.file("tests/cases/ideal-yard.json"));
        Axis asItIs =
                new Axis(Parameter.RADIO_RANGE, List.of(yard.getSensorDefaults().getRadioRange()));

        assertTrue(yard.getSensors().stream().anyMatch(Sensor::isSetRadioRange));
        Lab.assertClose(
                Lab.lifetime(yard),
                run(Sweep.over(yard, 1).varying(asItIs), "runs.csv")
                        .runs()
                        .get(0)
                        .lifetime());
    }

    @Test
    void theChartKeepsNamesAsText() throws IOException, SAXException, ParserConfigurationException {
        Network network = Lab.GENERATOR.generate(SMALL);
        network.setName("<script>alert(1)</script> & \u0001Süd");
        String svg = run(Sweep.over(network, 1).varying(Axis.parse(Parameter.K, "2,all")), "runs.csv")
                .chart(Measure.LIFETIME);

        Document document = DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(svg.getBytes(StandardCharsets.UTF_8)));
        NodeList texts = document.getElementsByTagName("text");
        List<String> words = IntStream.range(0, texts.getLength())
                .mapToObj(i -> texts.item(i).getTextContent())
                .toList();
        assertEquals(0, document.getElementsByTagName("script").getLength());
        assertTrue(
                words.contains("Lifetime of <script>alert(1)</script> &  Süd")
                        && words.containsAll(List.of("all", "Lifetime (years)")),
                words::toString);
    }

    @Test
    void valuesAreListsAndDecimalRanges() {
        assertEquals(
                List.of(0.1, 0.2, 0.3, 5.0),
                Axis.parse(Parameter.BATTERY, "5, 0.1..0.3:0.1,0.2").values());
        for (String bad : List.of("", "3..1", "1..5:0", "1:5", "1-5", "1...3", "1..1e9", "1,,2")) {
            assertThrows(IllegalArgumentException.class, () -> Axis.parse(Parameter.BATTERY, bad), bad);
        }
    }

    @Test
    void thePapersClaimsGiveChartsAndFindings() {
        Sweeper.Reproduction found = Lab.found(SWEEPER.reproduce(1, folder, Monitor.SILENT));

        assertEquals(7, found.charts().size());
        Lab.assertSays(
                "the paper's bound",
                found.charts().get("sessions-by-sensors.svg").replace("&apos;", "'"));
        Lab.assertSays("Greedy reaches", Lab.words(found.explanation()));
    }

    private Results run(Sweep sweep, String table) {
        return Lab.found(SWEEPER.run(sweep, folder.resolve(table), Monitor.SILENT));
    }

    private static Run ended(Status status, double lifetime) {
        return new Run(List.of(1.0), 1, Method.OPTIMAL, status, lifetime, 1, 0, 0, "");
    }
}
