package org.longwatch.cli.internal.main;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.longwatch.cli.internal.ProgressLine;
import org.longwatch.cli.internal.Services;
import org.longwatch.planner.Progress;
import org.longwatch.testing.Checkout;

class CommandsTest {

    /** The sensor spends 1 W, and so lasts 7200 s. */
    private static final String NETWORK = """
            {"format": "longwatch-network/1", "name": "one hop", "energyModel": {"sense": 0.75, "amplifier": 0.01},
             "baseStations": [{"id": "base", "x": 0, "y": 0}],
             "sensors": [{"id": "mote", "x": 3, "y": 4, "energy": 7200, "sensingRange": 2, "radioRange": 5}],
             "targets": [{"id": "tank", "x": 3, "y": 5, "dataRate": 1}]}
            """;

    @TempDir
    Path folder;

    private Path network;

    @BeforeEach
    void writeTheNetwork() throws IOException {
        network = Files.writeString(folder.resolve("site.json"), NETWORK);
    }

    @Test
    void aPlanIsSummarisedWrittenAndVerified() throws IOException {
        Path plan = folder.resolve("plan.json");
        Run run = Run.of("plan", network, "-o", plan)
                .exits(0)
                .prints("7200 s (2 hours), proven optimal", "1 session, 0 changes of duty", "1 battery limits", "75%");
        assertEquals("", run.err());
        Run.of("verify", network, plan).exits(0).prints("is valid, and so is its certificate");
        Files.writeString(network, NETWORK.replace("7200", "7000"));
        Run.of("verify", network, plan).exits(1).prints("is invalid", "mote").complains("Warning");
        Run.of("verify", network, plan, "--json").exits(1).prints("\"valid\": false");
        Run.of("verify", plan, network).exits(2).complains("this is a plan, where a network is needed");
    }

    @Test
    void thePlanningOptionsReachThePlanner() {
        Run.of("plan", network, "--reserve", "25%").exits(0).prints("5400 s");
        Run.of("plan", network, "--horizon", "30min", "--rounds", 3).exits(0).prints("1800 s", "3 rounds", "75% full");
        Run.of("plan", network, "--method", "PAPER", "--json")
                .exits(0)
                .prints("\"method\": \"paper\"", "\"provenOptimal\": true");
    }

    @Test
    void timingsNameThePhasesInOrder() {
        String line = Run.of("plan", network, "--timings").exits(0).err().strip();
        String names = line.replaceAll(" \\d+\\.\\d{3} s", "");
        assertLinesMatch(
                List.of(
                        "Timings: start, read, topology, .*workload, schedule, verify, write, compare",
                        "Started from: balanced loads; \\d+ energy rows?; simplex"),
                names.lines().toList());
    }

    @Test
    void eachOutcomeHasItsStatus() throws IOException {
        Run.of("plan", network, "--solver", "nothing").exits(2).complains("nothing");
        Run.of("plan", network, "--time-limit", 0).exits(4);
        Files.writeString(network, NETWORK.replace("7200", "\"mains\""));
        Run.of("plan", network).exits(2).complains("--horizon");
        Files.writeString(network, NETWORK.replace("\"radioRange\": 5", "\"radioRange\": 4"));
        Run.of("plan", network, "--json")
                .exits(3)
                .complains("site.json: no plan", "tank")
                .prints("\"error\": \"no-plan\"", "\"targets\"");
        Files.writeString(network, NETWORK.replace("energy\":", "enrgy\":"));
        Run.of("plan", network, "--json")
                .exits(2)
                .complains("site.json, line 3")
                .prints("\"line\": 3");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "plna|Did you mean plan?",
                "plan x -o p.html|longwatch export",
                "plan|NETWORK",
                "plan x --horizon soon|not a time",
                "plan x --horizon 0|more than 0",
                "plan x --reserve 10|10% or as 0.1",
                "plan x --rounds 0|rounds",
                "plan x --metod paper|Did you mean --method?",
                "plan x --method best|PAPER, GREEDY",
                "plan @x|@x: no such file",
                "convert x y.txt|.longwatch",
                "import -o x|--sensors"
            })
    void badUsageIsExplained(String line, String phrase) {
        assertEquals(
                "",
                Run.of((Object[]) line.split(" ")).exits(2).complains(phrase).out());
    }

    @Test
    void everyCommandHasHelpAndIsInTheManual() throws IOException {
        String manual = Files.readString(Checkout.file("docs/commands.md"));
        for (String name : Commands.NAMES) {
            Run.of("--help").exits(0).prints("\n  " + name + " ");
            Run.of("help", name).exits(0).prints("Usage: longwatch " + name);
            assertTrue(manual.contains("`" + name), name);
        }
        Run.of().exits(2).complains("Commands:");
    }

    @Test
    void theOutputIsCheckedBeforeAnyPlanning() throws IOException {
        Services none = new Services() {
            @Override
            public <T> List<T> all(Class<T> type) {
                return List.of();
            }
        };
        Run.with(none, false, "plan", network, "-o", folder.resolve("absent/p.json"))
                .exits(2)
                .complains("no folder");
        Run.of("plan", network, "-o", folder.resolve(".").resolve("site.json"))
                .exits(2)
                .complains("overwrite the input");
        assertEquals(NETWORK, Files.readString(network));
    }

    @Test
    void aPlanOnStandardOutputIsAloneThere() {
        PrintStream real = System.out;
        ByteArrayOutputStream piped = new ByteArrayOutputStream();
        System.setOut(new PrintStream(piped));
        try {
            assertEquals(
                    "",
                    Run.of("plan", network, "-o", "-")
                            .exits(0)
                            .complains("proven optimal")
                            .out());
        } finally {
            System.setOut(real);
        }
        assertTrue(piped.toString(StandardCharsets.UTF_8).matches("(?s)\\{\n  \"format\": \"longwatch-plan/1\".*}\n"));
    }

    @Test
    void controlCharactersInIdsNeverReachTheTerminal() throws IOException {
        String odd = NETWORK.replace("mote", "\\u001b[2J\\u009b\\r").replace("one hop", "\\u0007\\u202e");
        for (String text : List.of(odd, odd.replace("7200", "-1"), odd.replace("7200", "0"))) {
            Files.writeString(network, text);
            for (Run run : List.of(Run.of("plan", network), Run.of("plan", network, "--json"))) {
                String shown = (run.out() + run.err()).replace(System.lineSeparator(), "");
                assertTrue(
                        shown.contains("[2J") && shown.chars().noneMatch(c -> Character.isISOControl(c) || c == 0x202e),
                        shown);
            }
        }
    }

    @Test
    void runningOutOfMemoryIsAMessage() {
        Services starved = new Services() {
            @Override
            public <T> List<T> all(Class<T> type) {
                throw new OutOfMemoryError("Java heap space");
            }
        };
        Run.with(starved, false, "plan", network).exits(4).complains("Out of memory", "-Xmx");
    }

    @Test
    void progressGivesThePhaseTheBestLifetimeAndTheGap() {
        double none = Double.POSITIVE_INFINITY;
        assertEquals("Solving the LP", ProgressLine.describe(Progress.Phase.WORKLOAD, 0, none));
        assertEquals(
                "Solving the LP: best 2 hours, gap 10%", ProgressLine.describe(Progress.Phase.WORKLOAD, 7200, 8000));
    }

    @Test
    void convertGoesThroughEveryFormatAndToTheLp() throws IOException {
        Path map = folder.resolve("a.geojson");
        Run.of("convert", network, map).exits(2).complains("--origin");
        assertFalse(Files.exists(map));
        Run.of("convert", network, map, "--origin", "-33.9,151.2").exits(0);
        Run.of("convert", map, folder.resolve("b.LONGWATCH")).exits(0);
        Run.of("plan", folder.resolve("b.LONGWATCH"), "-o", folder.resolve("p.json"))
                .exits(0)
                .prints("7200 s");
        Run.of("convert", folder.resolve("p.json"), folder.resolve("p.longwatch"))
                .exits(0);
        Run.of("verify", map, folder.resolve("p.longwatch")).exits(0);
        Run.of("convert", network, folder.resolve("c.mps"), "--json").exits(0).prints("\"content\": \"program\"");
        assertTrue(Files.readString(folder.resolve("c.mps")).contains("ENDATA"));
    }

    @Test
    void aLayerFromAGisConvertsThoughItCannotBePlannedYet() throws IOException {
        Path layer = Files.writeString(folder.resolve("a.geojson"), "{\"type\": \"Point\", \"coordinates\": [4, 52]}");
        Run.of("convert", layer, folder.resolve("a.json"))
                .exits(0)
                .prints("1 sensor")
                .complains("has no energy");
        Run.of("convert", layer, folder.resolve("a.lp")).exits(2).complains("line 1: sensor 's1' has no energy");
    }

    @Test
    void solversNamesOneDefault() {
        List<String> lines = Run.of("solvers").exits(0).out().lines().toList();
        assertTrue(lines.get(0).matches("highs +default .*"), lines.get(0));
        Run.of("solvers", "--json").exits(0).prints("\"default\": true");
    }
}
