package org.longwatch.cli.internal.main;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.longwatch.model.Effective;
import org.longwatch.model.Sensor;
import org.longwatch.model.internal.changes.Parts;

class MergeTest {
    private static final String MERGE = "convert @north.json @all.json --merge @south.json";

    @TempDir
    Path folder;

    private Desk desk;

    @BeforeEach
    void writeTwoSites() throws IOException {
        desk = new Desk(folder);
        site("north", 0, "\"energy\": 100, \"k\": 1");
        site("south", 1000, "\"energy\": 40");
    }

    @Test
    void newNodesKeepTheirValuesAndTheWholeLastsAsLongAsItsWeakerPart() throws IOException {
        site("east", 2000, "\"energy\": 70");
        desk.run(MERGE + " --merge @east.json").exits(0).prints("3 sensors, 3 targets, 3 base stations");
        List<Sensor> sensors = desk.network("all.json").getSensors();
        assertEquals(
                List.of(100.0, 40.0, 70.0),
                sensors.stream().map(Effective::energy).toList());
        assertEquals(
                List.of(1, Effective.ALL, Effective.ALL),
                sensors.stream().map(Effective::k).toList());
        assertEquals(40, desk.lifetime("plan @all.json"), 1e-4);
    }

    @Test
    void aNodeThatIsThereAlreadyIsUpdatedAndNamed() throws IOException {
        desk.edit("south.json", "south-s", "north-s");
        desk.run(MERGE).exits(0).prints("1 sensor,").complains("south.json changes 1 node", "north-s");
        Sensor sensor = desk.network("all.json").getSensors().get(0);
        assertEquals(1001, sensor.getX());
        assertEquals(100, Effective.energy(sensor), "what the node does not state is kept");
    }

    @Test
    void aTableIsAddedByImportingItLikeTheNetwork() throws IOException {
        desk.write("more.csv", "id,x,y|extra,1,1");
        desk.imports("--sensors @more.csv --like @north.json").exits(0);
        Run run = desk.run("convert @north.json @all.json --merge @n.json").exits(0);
        assertEquals("", run.prints("2 sensors, 1 target, 1 base station").err());
        assertEquals(200, desk.lifetime("plan @all.json"), 1e-3);
    }

    @Test
    void baseStationsKeepTheirDevices() throws IOException {
        desk.write("a.csv", "id,x,y|a,0,0|a-base,5,0");
        desk.write("b.csv", "id,x,y|b,0,9|b-base,5,9");
        String stack = " --own-readings --listening tsch --cell cr2032 --interval 10s --device ";
        desk.run("import --sensors @a.csv --base a-base -o @north.json" + stack + "cc2650")
                .exits(0);
        desk.run("import --sensors @b.csv --base b-base -o @south.json" + stack + "nrf52840")
                .exits(0);
        desk.run(MERGE).exits(0);
        assertEquals(
                List.of("cc2650", "nrf52840", "cc2650", "nrf52840"),
                Parts.radios(desk.network("all.json")).stream()
                        .map(node -> Effective.device(node).orElseThrow().getId())
                        .toList());
        desk.run("import --sensors @b.csv --base b-base --voltage 2.5 --slotframe 7 -o @south.json" + stack + "cc2650")
                .exits(0);
        desk.run(MERGE)
                .exits(2)
                .complains("device \"cc2650\": voltage is 2.5 here", "radio: tsch: slotframe is 7 here");
        site("south", 1000, "\"energy\": 40");
        desk.run(MERGE).exits(2).complains("an energyModel here, and from a radio there");
    }

    @Test
    void everyClashIsNamedAndNothingIsWritten() throws IOException {
        desk.edit("north.json", "\"baseStations\"", "\"origin\": {\"lat\": 1, \"lon\": 2}, \"baseStations\"");
        desk.edit("south.json", "\"baseStations\"", "\"origin\": {\"lat\": 3, \"lon\": 2}, \"baseStations\"");
        desk.edit("south.json", "\"sense\": 1", "\"sense\": 2");
        desk.edit("south.json", "south-s", "north-b");
        desk.run(MERGE)
                .exits(2)
                .complains(
                        "south.json: cannot be merged into",
                        "energyModel: sense is 2 here, and 1 there",
                        "origin: lat is 3 here, and 1 there",
                        "\"north-b\" is a sensor here, and a base station there");
        assertFalse(Files.exists(folder.resolve("all.json")));
    }

    @Test
    void aListThatReplacesTheRangesOfEitherPartIsAWarning() throws IOException {
        desk.edit(
                "south.json", "\"sensors\"", "\"links\": [{\"from\": \"south-s\", \"to\": \"south-b\"}], \"sensors\"");
        desk.edit(
                "north.json",
                "\"sensors\"",
                "\"coverage\": [{\"sensor\": \"north-s\", \"target\": \"north-t\"}], \"sensors\"");
        desk.run(MERGE)
                .exits(0)
                .complains("sensors of " + folder.resolve("north.json"), "targets of " + folder.resolve("south.json"));
    }

    @Test
    void whatIsAddedIsCheckedAndIsNotOverwritten() throws IOException {
        desk.run("convert @north.json @south.json --merge @south.json").exits(2).complains("overwrite");
        desk.edit("south.json", "\"energy\": 40", "\"energy\": -4");
        desk.run(MERGE).exits(2).complains("south.json", "line 2");
    }

    private void site(String name, int x, String defaults) throws IOException {
        desk.write(name + ".json", """
                {"format": "longwatch-network/1", "energyModel": {"sense": 1}, "targetDefaults": {"dataRate": 1},
                 "sensorDefaults": {%3$s, "sensingRange": 5, "radioRange": 5},
                 "baseStations": [{"id": "%1$s-b", "x": %2$d, "y": 0}],
                 "sensors": [{"id": "%1$s-s", "x": %4$d, "y": 0}], "targets": [{"id": "%1$s-t", "x": %2$d, "y": 1}]}
                """.formatted(name, x, defaults, x + 1));
    }
}
