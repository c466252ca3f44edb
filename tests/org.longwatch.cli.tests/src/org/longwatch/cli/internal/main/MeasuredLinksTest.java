package org.longwatch.cli.internal.main;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.longwatch.model.Effective;
import org.longwatch.model.Link;
import org.longwatch.model.Plan;
import org.longwatch.testing.Checkout;

class MeasuredLinksTest {
    private static final String MOTES = "--sensors @motes.txt --own-readings --base 1 --links ";
    private static final String RADIO =
            " --device cc2650 --listening tsch --cell 2xaa-alkaline --payload 32 --interval 10s";
    private static final double LOSSY = 155_209_581;
    private static final double PERFECT = 161_194_030;

    private Desk desk;

    @BeforeEach
    void copySamples(@TempDir Path folder) throws IOException {
        desk = Desk.in(folder);
    }

    @ParameterizedTest
    @CsvSource({
        "delivery.csv,\"pdr\" as delivery",
        "delivery.txt,column 3 as delivery",
        "delivery-with-diagonal.txt,3 rows from a node to itself",
        "trace.k7,averaged 6 rows into 3 pairs"
    })
    void aMeasuredQualityKeepsPlansOffTheDeadLink(String file, String note) throws IOException {
        desk.gzip(file);
        for (String name : List.of(file, file + ".gz")) {
            desk.imports(MOTES + "@" + name).exits(0).prints(note);
            assertChain(LOSSY);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "from,to,PRR|2,1,90|3,2,80|3,1,0",
                "Sender;Receiver;Delivery ratio (%)|2;1;90,0|3;2;80|3;1;0",
                "src dst success_rate|2 1 90%|3 2 80%|3 1 0%",
                "src,dst,pdr|,,%|2,1,90|3,2,80|3,1,0|Average,,56.7",
                "src,dst,pdr|-,-,-|2.0,1.0,0.9|3.0,2.0,0.8|3.0,1.0,0",
                "src,dst,Packet loss (%)|2,1,10|3,2,20|3,1,100",
                "src,dst,PER|2,1,0.1|3,2,0.2|3,1,1",
                "src,dst,etx|2,1,1.11111111111|3,2,1.25|3,1,16",
                "src,dst,pdr|2,1,1|2,1,0.8|3,2,0.8|3,1,0"
            })
    void asAShareOrAPercentageUnderAnyUsualHeading(String table) throws IOException {
        desk.write("l.csv", table);
        desk.imports(MOTES + "@l.csv").exits(0);
        assertChain(LOSSY);
    }

    @Test
    void anUnheadedColumnIsACostOnlyIfItCouldBeOne() throws IOException {
        desk.write("l.txt", "2 1 6e-8|3 2 7e-8");
        desk.imports(MOTES + "@l.txt").exits(0);
        assertEquals(6e-8, desk.network().getLinks().get(0).getCost());
        desk.write("l.txt", "2 1 90|3 2 80|3 1 0");
        desk.imports(MOTES + "@l.txt").exits(2).complains("column 3 has no heading", "--column");
        desk.imports(MOTES + "@l.txt --column delivery=3").exits(0);
        assertChain(LOSSY);
        desk.write("l.txt", "from to cost|2 1 0.9|3 2 0.8");
        desk.imports(MOTES + "@l.txt").exits(0).complains("far above any cost");
        desk.write("l.txt", "from to pdr|2 1 1.2|2 1 0.2");
        desk.imports(MOTES + "@l.txt").exits(2).complains("line 2: delivery is 1.2");
    }

    @Test
    void gainsNeedADeviceOrAThreshold() throws IOException {
        desk.write("rssi.txt", "2 1 -70|3 2 -72|3 1 -125");
        desk.write("loss.csv", "from,to,path loss (dB)|2,1,70|3,2,72|3,1,125");
        for (String file : List.of("linkgain.out", "rssi.txt", "loss.csv")) {
            desk.imports(MOTES + "@" + file).exits(2).complains("--least-signal");
            desk.imports(MOTES + "@" + file + " --least-signal -90").exits(0);
            assertChain(PERFECT);
            desk.imports(MOTES + "@" + file + RADIO).exits(0);
            // This device sends at 5 dBm.
            assertEquals(
                    "rssi.txt".equals(file) ? -70 : -65,
                    desk.network().getLinks().get(0).getRssi());
            assertEquals(Set.of("2>1", "3>2"), hops(desk.plan()));
        }
    }

    @Test
    void coojasEdgesAreLinks() throws IOException {
        desk.gzip("dgrm.csc");
        desk.imports("--sensors @dgrm.csc.gz --own-readings --base 1").exits(0).prints("4 one-way links", "mirrored");
        assertChain(PERFECT);
        desk.edit("dgrm.csc", "<radio>1</radio><ratio>1.0", "<radio>1</radio><ratio>0.9");
        desk.edit("dgrm.csc", "<radio>2</radio><ratio>1.0", "<radio>2</radio><ratio>0.8");
        desk.imports("--sensors @dgrm.csc --own-readings --base 1").exits(0);
        assertChain(LOSSY);
    }

    @Test
    void logisticLossReachesAsFarAsHalfOfItsFrames() throws IOException {
        desk.write(
                "l.csc",
                desk.read("dgrm.csc")
                        .replaceFirst(
                                "(?s)DirectedGraphMedium.*</edge>",
                                "LogisticLoss<transmitting_range>100</transmitting_range><success_ratio_tx>0.5"
                                        + "</success_ratio_tx>"));
        desk.imports("--sensors @l.csc").exits(0).complains("ignored success_ratio_tx");
        assertEquals(54.117, Effective.radioRange(desk.sensor(0)), 1e-3);
    }

    @Test
    void zigbeeRolesCountAndARefusalSaysHowToDoWithoutPositions() throws IOException {
        String files = "--sensors @zigbee-nodes.csv --links @zigbee-links.csv --own-readings";
        desk.imports(files).exits(2).complains("--amplifier 0", "--fixed-power", "--device");
        desk.imports(files + " --amplifier 0").exits(0).complains("Warning", "ignored \"lqi\"");
        assertEquals("hub", desk.network().getBaseStations().get(0).getId());
        assertEquals(
                List.of(true, false),
                desk.network().getSensors().stream().map(Effective::relays).toList());
        assertEquals(Set.of("plug>hub", "door>plug"), hops(desk.plan()));
    }

    @Test
    void linksAreATableLikeAnyOther() throws IOException {
        desk.imports("--sensors @nodes.csv --links @links-total-row.csv")
                .exits(0)
                .prints("5 one-way links", "for totals");
        desk.imports("--sensors @nodes.csv --links @links-units-row.csv").exits(0);
        assertEquals(60.5e-9, desk.network().getLinks().get(0).getCost());
        desk.write("l.csv", "from,to|north\u00a0door,OFFICE");
        desk.imports("--sensors @nodes.csv --links @l.csv").exits(0).prints("for \"office\"");
        assertEquals("North door", desk.network().getLinks().get(0).getFrom());
        desk.write("l.csv", "from,to|Nort door,office");
        desk.imports("--sensors @nodes.csv --links @l.csv")
                .exits(2)
                .complains("line 2", "did you mean \"North door\"?");
    }

    @Test
    void theLinksAloneCanNameTheNodes() throws IOException {
        desk.imports("--links @trace.k7 --own-readings --base 1").exits(0).complains("the amplifier is 0");
        assertEquals(Set.of("2>1", "3>2"), hops(desk.plan()));
        desk.imports("--links @trace.k7 --own-readings --base 1" + RADIO).exits(0);
        assertEquals(-70, desk.network().getLinks().get(0).getRssi());
        assertEquals(Set.of("2>1", "3>2"), hops(desk.plan()));
        desk.write("like.json", desk.read("n.json"));
        desk.write("l.csv", "src,dst,pdr|a,gw,0.9|b,a,0.9");
        desk.imports("--links @l.csv --like @like.json --own-readings --base gw")
                .exits(0);
        assertEquals(Set.of("a>gw", "b>a"), hops(desk.plan()));
        desk.imports("--links @delivery.csv --like @like.json --own-readings --base 1")
                .exits(0);
        assertEquals(Set.of("2>1", "3>2"), hops(desk.plan()));
    }

    @Test
    void aPublishedTraceGoesToAPlanOnLiveLinks() throws IOException {
        Files.copy(Checkout.shared("real/grenoble.k7.gz"), desk.folder().resolve("g.k7.gz"));
        for (String hardware : List.of("", RADIO)) {
            desk.imports("--links @g.k7.gz --own-readings --base 0 --least-delivery 0.3" + hardware)
                    .exits(0);
            assertEquals(477, desk.network().getLinks().size());
            assertEquals(
                    0.35,
                    desk.network().getLinks().stream()
                            .filter(link -> "9".equals(link.getFrom()) && "24".equals(link.getTo()))
                            .findAny()
                            .orElseThrow()
                            .getDelivery(),
                    0.005);
            assertUsesOnly(link -> link.getDelivery() >= 0.3);
        }
    }

    @Test
    void soDoPublishedGains() throws IOException {
        for (String name : List.of("tossim-topology.out", "tossim-linkgain.out")) {
            Files.copy(Checkout.shared("real/" + name), desk.folder().resolve(name));
        }
        desk.imports("--sensors @tossim-topology.out --links @tossim-linkgain.out --own-readings --base 0" + RADIO)
                .exits(0);
        double sensitivity = desk.network().getDevices().get(0).getSensitivity();
        assertUsesOnly(link -> link.getRssi() >= sensitivity);
    }

    private void assertUsesOnly(Predicate<Link> isLive) throws IOException {
        Set<String> unaccounted = new HashSet<>(hops(desk.plan()));
        assertTrue(unaccounted.size() >= desk.network().getSensors().size());
        desk.network().getLinks().stream()
                .filter(isLive)
                .forEach(link -> unaccounted.remove(link.getFrom() + ">" + link.getTo()));
        assertEquals(Set.of(), unaccounted);
    }

    private void assertChain(double lifetime) throws IOException {
        Plan plan = desk.plan();
        assertEquals(lifetime, plan.getLifetime(), 1);
        assertEquals(Set.of("2>1", "3>2"), hops(plan));
    }

    private static Set<String> hops(Plan plan) {
        return plan.getRoutes().stream()
                .map(route -> route.getSensor() + ">" + route.getNext())
                .collect(Collectors.toSet());
    }
}
