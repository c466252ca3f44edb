package org.longwatch.cli.internal.main;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.longwatch.testing.Checkout;

class ImportCommandTest {

    @TempDir
    Path folder;

    @Test
    void optionsAloneTakeTheIntelLabToAPlan() {
        Path network = folder.resolve("lab.json");
        Run.of(
                        "import",
                        "--sensors",
                        Checkout.shared("real/intel-lab-motes.txt"),
                        "--own-readings",
                        "--base-at",
                        "20,15",
                        "--radio-range",
                        9,
                        "--battery",
                        "2500mAh",
                        "--voltage",
                        3,
                        "-o",
                        network)
                .exits(0)
                .prints("54 sensors, 54 targets, 1 base station", "energy 27000");
        Run.of("plan", network).exits(0).prints("proven optimal");
    }

    @Test
    void theManualsTableGivesAPlan() throws IOException {
        String manual = Files.readString(Checkout.file("docs/importing.md"));
        Path table = Checkout.file("examples/cold-store.csv");
        Path network = folder.resolve("cold-store.json");
        List<Object> arguments = new ArrayList<>(List.of("import", "--sensors", table, "-o", network));
        String options = manual.lines()
                .filter(line -> line.contains("--sensors examples/cold-store.csv"))
                .findFirst()
                .orElseThrow();
        arguments.addAll(
                List.of(options.replaceAll(".*cold-store.csv | -o .*", "").split(" ")));
        Run.of(arguments.toArray())
                .exits(0)
                .prints("11 sensors, 4 targets, 1 base station", "\"Height (cm)\" as z (cm)", "h 2, interval 10");
        Run.of("plan", network).exits(0).prints("proven optimal");
    }

    @Test
    void targetsAreSpreadAlongTheLinesOfTheirFile() throws IOException {
        Path fence = Files.writeString(folder.resolve("fence.geojson"), """
                {"type": "Feature", "properties": {"name": "Fence"},
                 "geometry": {"type": "LineString", "coordinates": [[0, 0], [10, 0]]}}
                """);
        Path network = folder.resolve("fence.json");
        Run.of("import", "--targets", fence, "--crs", "m", "--every", "2m", "-o", network)
                .exits(0)
                .prints("6 targets");
        assertTrue(Files.readString(network).contains("\"Fence-6\", \"x\": 10,"));
    }

    @Test
    void anUnfinishedNetworkIsWrittenWithWhatItLacks() throws IOException {
        Path table = Files.writeString(folder.resolve("t.csv"), "a,1,2");
        Path network = folder.resolve("n.json");
        Run.of("import", "--sensors", table, "-o", network)
                .exits(0)
                .complains("--radio-range", "--own-readings", "--base-at");
        Run.of(
                        "import",
                        "--sensors",
                        table,
                        "--like",
                        Checkout.file("examples/factory-floor.json"),
                        "-o",
                        network,
                        "--json")
                .exits(0)
                .prints("\"sensors\": 1", "\"missing\": []");
        Run.of("import", "--sensors", table, "-o", table).exits(2).complains("overwrite the input");
        Run.of("import", "--sensors", table, "--battery", "2400mAh", "-o", network)
                .exits(2)
                .complains("--voltage");
        Run.of("import", "--sensors", table, "--base", "b", "-o", network)
                .exits(2)
                .complains("no sensor has the id \"b\"");
    }

    @Test
    void aFaultInTheLikenessIsBlamedOnIt() throws IOException {
        Path table = Files.writeString(folder.resolve("t.csv"), "a,1,2");
        String text = "{\"format\": \"longwatch-network/1\",\n\"sensorDefaults\": {\"energy\": -1}}";
        Path like = Files.writeString(folder.resolve("like.json"), text);
        Run.of("import", "--sensors", table, "--like", like, "-o", folder.resolve("n.json"))
                .exits(2)
                .complains("like.json, line 2");
    }

    @Test
    void aColumnIsMappedInTheFilesThatHaveIt() throws IOException {
        Path sensors = Files.writeString(folder.resolve("s.csv"), "Knoten;Ost;Nord\na;150;2,5");
        Path targets = Files.writeString(folder.resolve("t.csv"), "Ziel;Ost;Nord\nt;100;3");
        Path network = folder.resolve("n.json");
        Run.of(
                        "import",
                        "--sensors",
                        sensors,
                        "--targets",
                        targets,
                        "--column",
                        "x (cm)=Ost",
                        "--column",
                        "y (m)=Nord",
                        "--column",
                        "id=Knoten",
                        "--column",
                        "targets:id=1",
                        "--base-at",
                        "centre",
                        "-o",
                        network)
                .exits(0);
        String written = Files.readString(network);
        for (String node :
                List.of("\"a\", \"x\": 1.5, \"y\": 2.5", "\"t\", \"x\": 1, \"y\": 3", "\"base\", \"x\": 1.5")) {
            assertTrue(written.contains(node), written);
        }
    }
}
