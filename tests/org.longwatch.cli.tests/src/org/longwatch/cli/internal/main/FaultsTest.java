package org.longwatch.cli.internal.main;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.longwatch.analysis.Change;
import org.longwatch.cli.internal.Terminal;
import org.longwatch.model.Durations;
import org.longwatch.model.Effective;
import org.longwatch.model.Network;
import org.longwatch.model.Radio;

/** Answers that were once wrong, falsely comforting, or never came. */
class FaultsTest {

    private Desk desk;

    @BeforeEach
    void copyTheFaults(@TempDir Path folder) throws IOException {
        desk = Desk.in(folder, "tests/faults");
    }

    @Test
    void noChoiceOfHardwareResetsThePathLoss() throws IOException {
        desk.imports("--like @surveyed-loss.json --sensors @one-more.csv --device cc2650 --listening tsch")
                .exits(0);

        Radio radio = desk.network().getRadio();
        assertEquals(List.of(46.0, 3.8, 4.0), List.of(radio.getLossAt1m(), radio.getLossExponent(), radio.getSpread()));
    }

    @ParameterizedTest
    @CsvSource({"--require 7y, er14505", "--require 900y, new battery"})
    void adviceAfterReplanningKeepsTheReserve(String question, String words) throws IOException {
        desk.run("plan @reserve.json --reserve 20% -o @p.json").exits(0);
        desk.run("replan @reserve.json @p.json --at 1d --save-network @now.json")
                .exits(0);

        Run advice = desk.run("advise @now.json " + question + " -o @n.json --json")
                .exits(0)
                .prints(words);

        assertEquals(0.2, desk.sensor(0).getHeldBack() / desk.sensor(0).getFullEnergy(), 1e-9, advice.out());
        assertTrue(desk.sensor(0).getEnergy() <= 0.8 * desk.sensor(0).getFullEnergy() * (1 + 1e-9));
    }

    @Test
    void theOnlyGatewayIsASinglePointOfFailure() throws IOException {
        desk.run("explain @one-gateway.json")
                .exits(0)
                .prints(
                        "Without base station gw there is no plan",
                        "targets roomA and roomB",
                        "Targets roomA and roomB each take",
                        "takes its own readings with it");
        desk.run("explain @one-gateway.json --json").prints("\"baseStation\": \"gw\"");

        Network network = desk.network("one-gateway.json");
        new Change.AddBaseStation("second", new Change.Site(1, 1, 0, "roomA")).applyTo(network);
        Desk.files().write(network, desk.folder().resolve("n.json"));
        desk.run("explain @n.json").exits(0).prints("None: whichever one sensor or base station fails");
    }

    @Test
    void stockRoutesFindAnotherWayWhenARelayFails() throws IOException {
        desk.write("t.csv", "id,kind,x,y|gw,gateway,0,0|r1,relay,70,0|r2,relay,70,9|e,sensor,140,0");
        desk.imports("--sensors @t.csv --own-readings --device nrf52840 --listening"
                        + " orchestra --cell cr2032 --interval 60s")
                .exits(0);

        desk.run("explain @n.json").exits(0).prints("Whichever one sensor fails, there is still a plan");
    }

    @ParameterizedTest
    @CsvSource({"limiting-count.json, 50", "lora-farm.json, 4"})
    void everyCommandCountsTheSameLimitingBatteries(String file, int least) throws IOException {
        String count = desk.run("plan @" + file + " -o @p.json")
                .exits(0)
                .out()
                .replaceFirst("(?s).*?(\\d+) batteries limit.*", "$1");
        assertTrue(Integer.parseInt(count) >= least, count);

        for (String command :
                List.of("explain @" + file, "explain @" + file + " @p.json", "verify @" + file + " @p.json")) {
            desk.run(command).exits(0).prints(count + " batteries limit the life");
        }
        desk.run("export @" + file + " @p.json -o @r.html").exits(0);
        assertEquals(
                Set.of(count),
                Pattern.compile("(?<=limiting batteries</dt><dd>)\\d+|\\d+(?= batteries limit)")
                        .matcher(desk.read("r.html"))
                        .results()
                        .map(MatchResult::group)
                        .collect(Collectors.toSet()));
    }

    @Test
    void aStarGetsNoRelayAndItsPlacesAreOnTheEarth() {
        Run advice = desk.run("advise @lora-farm.json").exits(0).prints("Add a base station at 52.21", "° N, 0.11");

        assertFalse(advice.out().contains("Add a relay") || advice.out().contains("x = "), advice.out());
        desk.run("advise @lora-farm.json --json").prints("\"lat\": 52.21");
    }

    @Test
    void routersRelayAndWhereTheyDoNotThatIsSaid() throws IOException {
        desk.imports("--sensors @routers.csv --own-readings --device nrf52840"
                        + " --listening polling --cell cr2032 --interval 60s")
                .exits(0);
        assertTrue(desk.plan().getLifetime() > Durations.parse("1y"));
        assertEquals(1, Effective.device(desk.sensor(0)).orElseThrow().getListening());

        desk.edit("n.json", "\"relays\": true", "\"relays\": false");
        desk.run("plan @n.json").exits(3).complains("have \"relays\": false");
    }

    @Test
    void aMaterialIsTheFirstRemedyForOpaqueWalls() throws IOException {
        desk.run("advise @opaque-walls.json").exits(3).complains("1. Give the walls a material");

        desk.run("advise @opaque-walls.json --mend 1 -o @n.json").exits(0).prints("It has a plan");
        assertTrue(desk.network().getWalls().stream().allMatch(wall -> wall.getLoss() == 5));
    }

    @Test
    void aSweepSaysWhenItsFigureHasNoEffect() {
        desk.run("sweep @all-measured.json --vary loss-at-1m=30..90:20 -o @flat.csv")
                .exits(0)
                .prints("loss-at-1m has no effect here");
        assertFalse(desk.run("sweep @all-measured.json --vary interval=10,20 -o @steep.csv")
                .out()
                .contains("no effect"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"plan", "explain", "advise", "advise --require 1d", "sweep --vary payload-bytes=20,21 -o @s.csv"
            })
    void everyAnswerWarnsOfFullAir(String command) throws IOException {
        desk.edit("lora-three.json", "\"interval\": 900", "\"interval\": 0.05");

        desk.run(command + " @lora-three.json").exits(0).prints("Warning", "Frames fill 440%");
        desk.run(command + " @lora-three.json --json").exits(0).prints("\"doubts\"", "The channel cannot carry that");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "explain @steered-60.json @p.json",
                "advise @steered-60.json",
                "export @steered-60.json @p.json -o @r.html"
            })
    void aQuestionThatCannotBeProvenEndsAtItsLimitAndSaysSo(String question) throws IOException {
        desk.run("plan @steered-60.json --time-limit 1 -o @p.json").exits(0);

        Run run = desk.run(question + " --time-limit 3").exits(0);

        String answer = (question.startsWith("export") ? desk.read("r.html") : run.out()).replaceAll("\\s+", " ");
        assertTrue(
                answer.contains(
                        question.startsWith("advise") ? "The search stopped early" : "A longer life is not ruled out"),
                answer);
        assertFalse(answer.contains("It is proven") || answer.contains("gains nothing by itself"), answer);
    }

    @Test
    void aRequiredLifeWithinTheGapIsNotCalledUnmet() {
        double life = desk.lifetime("plan @limiting-count.json");

        desk.run("advise @limiting-count.json --gap 90% --require " + 0.999 * life)
                .exits(0)
                .prints("It is met");
    }

    @Test
    void lostTargetsCanBeGivenUpByName() throws IOException {
        desk.run("plan @fence.json --gap 30% -o @p.json").exits(0);
        String replan = "replan @fence.json @p.json --gap 30% --at 1d --failed cam01,cam02,cam23,cam24";

        desk.run(replan).exits(3).complains("--give-up f0,f390");
        desk.run(replan + " --give-up f0").exits(3).complains("--give-up f0,f390");
        desk.run(replan + " --give-up f1").exits(2).complains("no target 'f1'");
        desk.run(replan + " --give-up f0,f390 -o @rest.json --save-network @n.json")
                .exits(0)
                .prints("no longer watched: targets f0 and f390");
        assertEquals(38, desk.network().getTargets().size());
        desk.run("verify @n.json @rest.json").exits(0);
    }

    @Test
    void figuresTooSmallToComputeWithAreRefusedAndAllOthersGetAnAnswer() throws IOException {
        desk.run("plan @no-voltage.json").exits(2).complains("voltage", "too small");

        for (String figure : List.of("voltage", "bitRate", "energy", "interval", "current", "receiveCurrent")) {
            for (String tiny : List.of("1e-300", "1e-59")) {
                desk.write(
                        "t.json",
                        desk.read("reserve.json")
                                .replaceAll("\"" + figure + "\": [\\d.]+", "\"" + figure + "\": " + tiny));
                Run run = desk.run("plan @t.json");
                assertTrue(run.status() == 0 || run.status() == 2, figure + " " + tiny + ": " + run.err());
            }
        }
    }

    @Test
    void aResultThatCannotBeWrittenIsAFailure() {
        PrintWriter closed = new PrintWriter(new StringWriter());
        closed.close();
        Cli cli = new Cli(Run.INSTALLED, new Terminal(closed, new PrintWriter(new StringWriter()), false));

        assertEquals(2, cli.run("plan", desk.folder().resolve("lora-three.json").toString(), "--json"));
    }

    @Test
    void noErrorQuotesAnInventedValue() {
        Run run = desk.run("plan @numbers-as-text.json").exits(2).complains("sensitivity must be a number");

        assertTrue(run.err().lines().allMatch(line -> line.contains("but is the text")), run.err());
    }

    @Test
    void anIdCannotReverseTheTextBesideIt() throws IOException {
        assertTrue(desk.network("reversed-ids.json").getSensors().stream()
                .anyMatch(sensor -> sensor.getId().contains("\u202e")));
        desk.run("plan @reversed-ids.json -o @p.json").exits(0);

        for (String format : List.of("html", "svg")) {

            desk.run("export @reversed-ids.json @p.json -o @r." + format).exits(0);
            assertFalse(desk.read("r." + format).contains("\u202e"));
        }
    }

    @Test
    void aChartIsNotWrittenUnderAnotherFormatsName() {
        desk.run("sweep @lora-three.json --vary interval=60,900 -o @s.csv --chart @c.pdf")
                .exits(2)
                .complains("a chart is SVG");
    }

    @Test
    void convertingALayerShowsTheWarningsOfAnImport() throws IOException {
        desk.write(
                "l.geojson",
                ("{'type': 'Feature', 'properties': {'id': 'a', 'battery': 2400}, 'geometry':"
                                + " {'type': 'Point', 'coordinates': [9.6, 47.3]}}")
                        .replace('\'', '"'));

        desk.run("convert @l.geojson @n.json").exits(0).complains("has no unit, and was read as joules");
    }
}
