package org.longwatch.cli.internal.main;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.longwatch.model.Effective;
import org.longwatch.model.Point;
import org.longwatch.model.Sensor;

/** Two batteries of 1000 J take turns at a watch that costs 1 W. */
class ReservesAndClaimsTest {
    private static final double CLOSE = 1e-4;

    private Desk desk;

    @BeforeEach
    void plan(@TempDir Path folder) throws IOException {
        desk = Desk.in(folder);
        desk.run("plan @two.json --reserve 10% -o @p.json").exits(0);
        desk.run("plan @two.json -o @p0.json").exits(0);
    }

    @ParameterizedTest
    @CsvSource({
        "--energy @measured-400J.csv,600",
        "--energy @measured-40pct.csv,600",
        "--rounds 1,600",
        "--reserve 10%,600",
        "--reserve 0,800",
        "--energy @measured-40pct.csv --reserve 20%,400"
    })
    void aSecondReplanKeepsTheReserveOfTheFullBatteries(String options, double rest) {
        desk.run("replan @two.json @p.json --at 600 --save-network @now.json -o @rest.json")
                .exits(0);
        desk.run("verify @now.json @rest.json").exits(0);
        assertEquals(rest, desk.lifetime("replan @now.json @rest.json --at 600 " + options), CLOSE);
    }

    @Test
    void aNewReserveIsOfTheFullBatteriesToo() {
        assertEquals(600, desk.lifetime("replan @two.json @p.json --at 1200 --reserve 10%"), CLOSE);
        assertEquals(
                1700,
                desk.lifetime("replan @two.json @p0.json --at 100 --reserve 10% --save-network @now.json"),
                CLOSE);
        desk.run("plan @now.json --reserve 10%").exits(0).complains("partly used");
    }

    @Test
    void levelsWithNoUnitAreQuestioned() {
        desk.run("replan @two.json @p0.json --at 100 --energy @no-unit.csv")
                .exits(0)
                .prints("\"battery\" as energy (J)")
                .complains("read as joules", "far from the prediction", "85 J");
        assertEquals(
                "",
                desk.run("replan @two.json @p0.json --at 100 --energy @measured-400J.csv")
                        .exits(0)
                        .err());
    }

    @Test
    void levelsTakeTheOptionsOfAnyTable() throws IOException {
        String replan = "replan @two.json @p0.json --at 0 --energy ";
        desk.run(replan + "@mah.csv").exits(2).complains("--voltage");
        assertEquals(1540, desk.lifetime(replan + "@mah.csv --voltage 3"), CLOSE);
        Files.write(desk.folder().resolve("t.csv"), "Узел;Заряд;energy\nA;0,750;1\nb;;1".getBytes("windows-1251"));
        assertEquals(
                1750,
                desk.lifetime(replan
                        + "@t.csv --encoding windows-1251 --decimal comma --column id=Узел --column"
                        + " energy(kJ)=2 --ignore-column energy"),
                CLOSE);
    }

    @Test
    void withDevicesLevelsAreInMilliampereHours() throws IOException {
        desk.imports("--sensors @star.csv --own-readings --base-at 60,0 --device cc2650 --listening tsch"
                        + " --cell 2xaa-alkaline --payload 32 --interval 10s")
                .exits(0);
        desk.plan();
        desk.write("t.csv", "id,charge (mAh),voltage|near,50,2.1");
        desk.run("replan @n.json @n-plan.json --at 1d --energy @t.csv --save-network @now.json")
                .exits(0)
                .complains("near has 50 mAh");
        Sensor near = desk.network("now.json").getSensors().get(0);
        assertEquals(180 * Effective.device(near).orElseThrow().getVoltage(), near.getEnergy(), 1e-9);
    }

    @Test
    void aNetworksPlanningIsTheDefaultOfEveryCommand() throws IOException {
        desk.edit(
                "two.json",
                "\"energyModel\"",
                "\"planning\": {\"reserve\": 0.1, \"horizon\": 1500, \"rounds\": 3}, \"energyModel\"");
        desk.run("plan @two.json -o @p.json").exits(0).prints("3 rounds");
        assertEquals(1500, desk.lifetime("plan @two.json"), CLOSE);
        assertEquals(1800, desk.lifetime("plan @two.json --horizon none"), CLOSE);
        assertEquals(2000, desk.lifetime("plan @two.json --horizon 1h --reserve 0"), CLOSE);
        assertEquals(1800, desk.lifetime("explain @two.json"), CLOSE);
        assertEquals(1800, desk.lifetime("advise @two.json"), CLOSE);
        assertEquals(
                1500,
                desk.run("sweep @two.json --vary k=1 -o @s.csv --json").exits(0).number("mean"),
                CLOSE);
        assertEquals(1000, desk.lifetime("replan @two.json @p.json --at 500 --save-network @now.json"), CLOSE);
        assertEquals(1000, desk.lifetime("plan @now.json"), CLOSE);
        assertEquals(1300, desk.lifetime("plan @now.json --horizon none"), CLOSE);
        assertEquals(1300, desk.lifetime("replan @two.json @p.json --at 500 --horizon none"), CLOSE);
        desk.imports("--sensors @star.csv --like @two.json").exits(0);
        assertEquals(3, desk.network().getPlanning().getRounds());
    }

    @Test
    void explainRefusesAReserveThatThePlanDoesNotKeep() {
        desk.run("explain @two.json @p.json --reserve 0").exits(2).complains("another reserve");
    }

    @Test
    void whatAPlanDeclaresIsChecked() throws IOException {
        desk.run("verify @two.json @false-rounds.json").exits(1).prints("do not repeat in 4 rounds");
        desk.run("verify @two.json @false-horizon.json").exits(1).prints("past its horizon");
        desk.edit("false-rounds.json", "\"rounds\": 4", "\"rounds\": -3");
        desk.run("export @two.json @false-rounds.json -o @r.html").exits(1).complains("\"rounds\" is -3");
        desk.run("plan @two.json --rounds 6 -o @p.json").exits(0);
        desk.edit("p.json", "\"rounds\": 6", "\"rounds\": 4");
        desk.run("verify @two.json @p.json").exits(1);
    }

    @Test
    void aFailedSensorTakesOnlyItsOwnReadingsWithIt() throws IOException {
        desk.imports("--sensors @star.csv --own-readings --base-at 0,0 --radio-range 100")
                .exits(0);
        desk.plan();
        desk.run("replan @n.json @n-plan.json --at 30d --failed far")
                .exits(0)
                .prints("readings are lost from now on: sensor far");
        desk.run("explain @n.json")
                .exits(0)
                .prints("Whichever one sensor fails, there is still a plan", "takes its own readings with it");
        desk.imports("--sensors @star.csv --own-readings --base-at 0,0 --radio-range 50")
                .exits(0);
        desk.run("explain @n.json").exits(0).prints("Without sensor near there is no plan: target far");
    }

    @Test
    void aSensorThatRelaysNothingIsSending() {
        desk.imports("--sensors @star.csv --own-readings --base-at 60,0 --sense 0 --radio-range 25")
                .exits(0);
        desk.run("explain @n.json").exits(0).prints("sending (100%)");
    }

    @Test
    void idsStayTextInASweep() throws IOException {
        desk.run("sweep @ids.json --vary radio-range=0.5 -o @s.csv").exits(0).prints("lines");
        assertTrue(desk.read("s.csv").contains("a;'=2+2;"), desk.read("s.csv"));
    }

    @Test
    void aScheduleHasAByteOrderMarkOnlyIfAsked() throws IOException {
        desk.run("export @two.json @p.json -o @a.csv").exits(0);
        desk.run("export @two.json @p.json -o @b.csv --bom").exits(0);
        assertTrue(desk.read("a.csv").startsWith("sensor"));
        assertEquals("\uFEFF" + desk.read("a.csv"), desk.read("b.csv"));
        desk.run("export @two.json @p.json -o @b.json --bom").exits(2);
    }

    @Test
    void linesAreCutAtTheAntimeridianAndReadBackWhole() throws IOException {
        desk.edit(
                "two.json",
                "\"energyModel\"",
                "\"walls\": [{\"points\": [[-5, 9], [5, 9], [-5, 8]]}], \"energyModel\"");
        desk.run("export @two.json @p.json --origin 0,179.999995 -o @m.geojson").exits(0);
        String map = desk.read("m.geojson").replaceAll("\\s", "");
        assertEquals(3, map.split("MultiLineString", -1).length - 1, map);
        assertTrue(map.contains("[[-180,") && map.contains("],[180,"), map);
        assertEquals(
                List.of(-5.0, 5.0, -5.0),
                desk.network("m.geojson").getWalls().get(0).getPoints().stream()
                        .map(Point::getX)
                        .toList());
    }
}
