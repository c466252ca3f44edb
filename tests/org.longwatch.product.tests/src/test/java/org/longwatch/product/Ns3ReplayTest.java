package org.longwatch.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The product's plans, replayed packet by packet in ns-3 by {@code examples/ns3-replay}. */
@Tag("slow")
class Ns3ReplayTest {

    private static final Path EXAMPLE = Checkout.ROOT.resolve("examples/ns3-replay");
    private static final Path WORKSHOP = EXAMPLE.resolve("workshop.json");
    private static final Path BUILT = Scratch.folder("ns3-replay");
    private static final double AGREEMENT = 0.05;

    private final Path folder = Scratch.folder("replay");

    @BeforeAll
    static void build() {
        Command.of("make", "-C", EXAMPLE, "OUT=" + BUILT).run().succeeds();
    }

    /** The range of tries shows that the plan really uses such links. Retries add noise, which more packets remove. */
    @ParameterizedTest
    @CsvSource({"good, 1, 1.015, 30000", "marginal, 1.015, 1.5, 30000", "fading, 1.1, 2, 120000"})
    void theSimulatedLifeAgreesWithThePlan(String links, double fewestTries, double mostTries, int packets)
            throws IOException {
        Path java = Path.of(System.getProperty("java.home"), "bin/java");
        Result site =
                Command.of(java, EXAMPLE.resolve("src/Site.java"), links, 1, 30).run();
        Path network =
                Files.writeString(folder.resolve("site.json"), site.succeeds().out());
        Result replayed = assertLivesAgree(network, packets);
        double tries = figure(replayed, "tries-per-hop");
        assertTrue(fewestTries <= tries && tries <= mostTries, replayed::toString);
    }

    @Test
    void wallsDevicesAndOwnReadingsAgree() {
        assertLivesAgree(WORKSHOP, 20000);
    }

    @Test
    void surveyedLinksAgree() throws IOException {
        Path surveyed = edited(WORKSHOP, network -> {
            var links = network.putArray("links");
            links.addObject().put("from", "press").put("to", "hall").put("delivery", 0.9);
            links.addObject().put("from", "hall").put("to", "press").put("delivery", 0.8);
            links.addObject().put("from", "lathe").put("to", "hall").put("rssi", -85);
            links.addObject().put("from", "hall").put("to", "office").put("delivery", 1);
            links.addObject().put("from", "store").put("to", "gate");
        });
        assertLivesAgree(surveyed, 20000);
    }

    @Test
    void aRadioThatLeavesOutItsBackoffDoesNotAgree() throws IOException {
        Path network = edited(WORKSHOP, site -> site.withObject("radio").put("beforeSend", 0));
        Path plan = plan(network);
        Result replayed = replay(network, plan).succeeds();
        assertTrue(
                figure(replayed, "simulated-life-seconds") < (1 - AGREEMENT) * Json.lifetime(plan), replayed::toString);
    }

    @Test
    void theSeedDecidesTheResult() {
        Path plan = plan(WORKSHOP);
        String first = replay(WORKSHOP, plan, "--packets", 1000, "--seed", 7)
                .succeeds()
                .out();
        assertEquals(
                first,
                replay(WORKSHOP, plan, "--packets", 1000, "--seed", 7)
                        .succeeds()
                        .out());
        assertNotEquals(
                first,
                replay(WORKSHOP, plan, "--packets", 1000, "--seed", 8)
                        .succeeds()
                        .out());
    }

    @Test
    void whatCannotBeReplayedIsRefusedByFileAndPlace() throws IOException {
        Path plan = plan(WORKSHOP);
        Path ideal = edited(WORKSHOP, site -> site.remove("radio"));
        replay(ideal, plan).exits(2).complains(ideal + ": radio: is missing");
        Path lora = edited(WORKSHOP, site -> site.withObject("radio").put("bitRate", 5640));
        replay(lora, plan).exits(2).complains(lora + ": radio.bitRate").complains("802.15.4 with CSMA");
        Path tsch = edited(WORKSHOP, site -> site.withObject("radio").put("beforeReceive", 0.0011));
        replay(tsch, plan).exits(2).complains(tsch + ": radio.beforeReceive");
        Path woken = edited(WORKSHOP, site -> site.withObject("/devices/0").put("wakeCharge", 1e-5));
        replay(woken, plan).exits(2).complains("devices[0].wakeCharge");
        Path unrouted = edited(plan, broken -> broken.putArray("routes"));
        replay(WORKSHOP, unrouted).exits(2).complains(unrouted + ": watches[").complains("no route leads from");
    }

    private Result assertLivesAgree(Path network, int packets) {
        Path plan = plan(network);
        double lifetime = Json.lifetime(plan);
        Result replayed = replay(network, plan, "--packets", packets).succeeds().quietly();
        assertEquals(lifetime, figure(replayed, "planned-life-seconds"), 1e-6 * lifetime, replayed::toString);
        assertEquals(lifetime, figure(replayed, "simulated-life-seconds"), AGREEMENT * lifetime, replayed::toString);
        return replayed;
    }

    private Path plan(Path network) {
        Path plan = folder.resolve("plan.json");
        Product.SHARED.run("plan", network, "-o", plan).succeeds();
        return plan;
    }

    private Path edited(Path file, Consumer<ObjectNode> edit) throws IOException {
        ObjectNode json = Json.read(file);
        edit.accept(json);
        return Files.writeString(Files.createTempFile(folder, "edited", ".json"), json.toString());
    }

    private static Result replay(Object... arguments) {
        return Command.of(BUILT.resolve("ns3-replay")).with(arguments).run();
    }

    private static double figure(Result replayed, String name) {
        return replayed.out()
                .lines()
                .filter(line -> line.startsWith(name + " "))
                .mapToDouble(line -> Double.parseDouble(line.substring(name.length())))
                .findFirst()
                .orElseThrow(() -> new AssertionError("no " + name + ": " + replayed));
    }
}
