package org.longwatch.cli.internal.main;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.longwatch.model.Effective;
import org.longwatch.model.Limits;
import org.longwatch.model.Part;
import org.longwatch.model.Place;
import org.longwatch.testing.Checkout;

/** From a price list to a bill. */
class DesignCommandTest {
    private static final String HARDWARE = " --device cc2650 --listening tsch --sensing-range 8 --interval 30s";

    private Desk desk;

    @BeforeEach
    void copyTheCases(@TempDir Path folder) throws IOException {
        desk = Desk.in(folder, "tests/design-cases");
        desk.write("rooms.csv", "name,x,y|hall,0,0|store,30,0");
    }

    @Test
    void writesTheNetworkItsPlanAndTheBill() throws IOException {
        desk.run("design @aim-the-cameras.json -o @out.json --plan @plan.json --bill @bill.json")
                .exits(0)
                .prints("Cost      27", "Proven cheapest", "faces ");
        desk.run("verify @out.json @plan.json").exits(0);
        assertNull(desk.network("out.json").getDesign());
        Run bill = new Run(0, desk.read("bill.json"), "").prints("\"format\": \"longwatch-bill/1\"", "\"heading\": ");
        assertEquals(27, bill.number("lowerBound"));
        assertEquals(desk.lifetime("plan @out.json"), bill.number("lifetime"), 1e-4);
    }

    @Test
    void theReadmesOfficeGoesFromItsDrawingToABillAndAReport() throws IOException {
        String section = Files.readString(Checkout.file("README.md"))
                .split("## From a floor plan")[1]
                .split("##")[0];
        List<String> commands = section.replace("\\\n", "")
                .lines()
                .filter(line -> line.contains("./longwatch "))
                .toList();
        assertEquals(3, commands.size());
        for (String command : commands) {
            Run.of(Stream.of(command.strip().split(" +"))
                            .skip(1)
                            .map(word -> word.startsWith("examples/")
                                    ? Checkout.file(word)
                                    : word.contains(".") ? desk.folder().resolve(word) : word)
                            .toArray())
                    .exits(0);
        }
        assertEquals(1 + 80 + 2, desk.read("bill.csv").lines().count());
        assertTrue(desk.read("report.html").contains("Room 410"));
    }

    @Test
    void aBillKeepsIdsAsText() throws IOException {
        desk.edit("gateway-or-relays.json", "\"gateway\"", "\"=gateway, big\"");
        desk.run("design @gateway-or-relays.json --bill @bill.csv").exits(0);
        assertTrue(desk.read("bill.csv").contains(",\"'=gateway, big\",30,,70,0,0,hears far"), desk.read("bill.csv"));
    }

    @Test
    void aBillKeepsTheIdsInARoleAsText() throws IOException {
        desk.edit("gateway-or-relays.json", "\"far\"", "\"far;=1+1\"");
        desk.run("design @gateway-or-relays.json --bill @bill.csv").exits(0);
        assertTrue(desk.read("bill.csv").contains("hears far;'=1+1"), desk.read("bill.csv"));
    }

    @Test
    void optionsOverrideTheFile() {
        assertEquals(
                10,
                desk.run("design @small-and-large.json --life 1min --json")
                        .exits(0)
                        .number("cost"));
        assertEquals(500, desk.lifetime("design @small-and-large.json --budget 60"), 1e-3);
        assertEquals(
                20,
                desk.run("design @small-and-large.json --life 60 --survive sensor --json")
                        .exits(0)
                        .number("cost"));
    }

    @Test
    void givesCostAgainstLife() throws IOException {
        desk.run("design @small-and-large.json --lives 100,340,800 --chart @cost.svg")
                .exits(0)
                .prints("+28", "out of reach");
        assertTrue(desk.read("cost.svg").contains("Cost against life"));
    }

    @Test
    void writesNothingWhenNoDesignExists() {
        desk.run("design @no-design-too-long.json -o @out.json").exits(3).complains("no design exists", "750 s");
        assertFalse(Files.exists(desk.folder().resolve("out.json")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "id": "b"         | "id": "b", "parts": ["larg"]    | place 'b' names the part 'larg', but the nearest
            "cost": 28        | "cost": -28                     | part 'large' has cost -28
            "id": "c"         | "id": "b"                       | place 'b' is a duplicate
            "id": "c"         | "id": "base"                    | a base station has the same id
            "id": "large"     | "id": "small"                   | another part has the same id
            "sensor": {}      | "sensor": {}, "baseStation": {} | needs either
            "life": 340,      | ''                              | Say how long
            """)
    void namesWhatIsWrongWithARequest(String from, String to, String cause) throws IOException {
        desk.edit("small-and-large.json", from, to);
        desk.run("design @small-and-large.json").exits(2).complains("small-and-large.json", cause);
    }

    @Test
    void refusesTooManyPlaces() throws IOException {
        desk.write(
                "places.csv",
                IntStream.rangeClosed(0, Limits.places())
                        .mapToObj(at -> "p" + at + "," + at + ",0")
                        .collect(Collectors.joining("|", "id,x,y|", "")));
        desk.imports("--places @places.csv --targets @rooms.csv")
                .exits(2)
                .complains("20,001 places, and the limit is 20,000");
        desk.run("design @bridge-a-gap.json --grid 1mm").exits(2).complains("more than 20,000 places");
    }

    @ParameterizedTest
    @ValueSource(strings = {"longwatch", "geojson"})
    void aRequestConvertsWithoutLoss(String format) throws IOException {
        desk.edit(
                "upgrade-the-neck.json",
                "\"id\": \"beside\"",
                "\"id\": \"nothing\", \"parts\": []}, {\"id\": \"beside\"");
        desk.edit("upgrade-the-neck.json", "\"name\"", "\"origin\": {\"lat\": 50, \"lon\": 4}, \"name\"");
        desk.run("convert @upgrade-the-neck.json @other." + format).exits(0);
        assertTrue(EcoreUtil.equals(
                desk.network("upgrade-the-neck.json").getDesign(),
                desk.network("other." + format).getDesign()));
    }

    @Test
    void otherCommandsIgnoreTheRequestAndItsRows() throws IOException {
        desk.edit("already-enough.json", "\"design\"", """
                "coverage": [{"sensor": "here", "target": "t"}, {"sensor": "a", "target": "t"}],
                "links": [{"from": "here", "to": "base"}, {"from": "a", "to": "base"}, {"from": "here", "to": "a"}],
                "design\"""");
        assertEquals(100, desk.lifetime("plan @already-enough.json -o @plan.json"), 1e-4);
        Stream.of("explain", "advise")
                .forEach(command -> desk.run(command + " @already-enough.json").exits(0));
        desk.run("export @already-enough.json @plan.json -o @report.html").exits(0);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "nrf52840, 2xaa-alkaline, 32.5|relay, mains, 90|gateway, 1260",
                "# quotes|NRF52840;2xAA alkaline;32,5 \u20ac|Relay;Mains;90 \u20ac|Gateway;;1260 \u20ac",
                "Part,Type,Device,Cell,Battery,Price (USD)|a,sensor,nrf52840,2xaa-alkaline,,$32.50"
                        + "|b,relay,,,mains,$90|c,gateway,,,,\"$1,260.00\"",
                "Our suppliers|kind\tdevice\tcell\tenergy\tcost|\tnrf52840\t2xaa-alkaline\t\t32.5"
                        + "|relay\t\t\tmains\t90|gateway\t\t\t\t1260"
            })
    void readsAPriceListAsPeopleWriteIt(String list) throws IOException {
        desk.write("prices.csv", list);
        assertEquals(
                "",
                desk.imports("--targets @rooms.csv --parts @prices.csv" + HARDWARE)
                        .exits(0)
                        .err());
        List<Part> parts = desk.network().getDesign().getParts();
        assertEquals(
                List.of(32.5, 90.0, 1260.0), parts.stream().map(Part::getCost).toList());
        assertEquals(
                List.of("nrf52840", 21_600.0),
                List.of(
                        parts.get(0).getSensor().getDevice(),
                        parts.get(0).getSensor().getEnergy()));
        assertEquals(
                List.of(0, Effective.MAINS),
                List.of(
                        parts.get(1).getSensor().getK(),
                        parts.get(1).getSensor().getEnergy()));
        assertNull(parts.get(2).getSensor());
        assertEquals(List.of(), desk.network().getSensors());
        assertEquals(1325, desk.run("design @n.json --life 1y --json").exits(0).number("cost"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '/', textBlock = """
            gateway, 260|nrf5284, cr2032, 32 / line 2: "nrf5284" is no device, cell or kind of node
            gateway, -260|cr2032, 32         / has cost -260
            gateway, $260|cr2032, EUR 32     / use one currency
            cr2032, 30|cr2032, 32            / another part has the same id
            """)
    void namesWhatIsWrongWithAPriceList(String list, String cause) throws IOException {
        desk.write("prices.csv", list);
        desk.imports("--targets @rooms.csv --parts @prices.csv" + HARDWARE)
                .exits(2)
                .complains("prices.csv", cause);
    }

    @Test
    void readsPlacesAndKeepsTheRestOfARequest() throws IOException {
        desk.write(
                "places.csv",
                "Place,X (cm),Y (cm),Heading,Cost,Parts|mast,900,0,90,5,large|pole,1000,100,,,small; large");
        desk.imports("--like @small-and-large.json --places @places.csv")
                .exits(0)
                .prints("2 places");
        Place mast = desk.network().getDesign().getPlaces().get(0);
        assertEquals(
                List.of("mast", 9.0, 90.0, 5.0), List.of(mast.getId(), mast.getX(), mast.getHeading(), mast.getCost()));
        assertEquals(43, desk.run("design @n.json --json").exits(0).number("cost"));
    }

    @Test
    void aPriceListOutlivesAChangeOfHardware() throws IOException {
        desk.write("prices.csv", "cc2650, cr2032, 20|gateway, 100");
        desk.imports("--targets @rooms.csv --parts @prices.csv" + HARDWARE).exits(0);
        desk.run("import --like @n.json --targets @rooms.csv --device nrf52840 --listening tsch -o @other.json")
                .exits(0);
        assertEquals(
                140, desk.run("design @other.json --life 1d --json").exits(0).number("cost"));
    }

    @Test
    void adviceIsRankedByLifeForTheMoney() {
        Run advice = desk.run("advise @upgrade-the-neck.json").exits(0);
        advice.prints("most life for the money first", "Single points of failure", "('longwatch design')");
        List<Double> rates = Pattern.compile("or\\s+([\\d.]+)\\s+for\\s+each\\s+year")
                .matcher(advice.out())
                .results()
                .map(rate -> Double.valueOf(rate.group(1)))
                .toList();
        assertTrue(rates.size() > 1, advice.out());
        assertEquals(rates.stream().sorted().toList(), rates);
    }

    @Test
    void adviceOnASiteWithoutSensorsPointsToDesign() {
        desk.run("advise @office-12.json").exits(3).complains("has no sensors yet", "'longwatch design'");
    }
}
