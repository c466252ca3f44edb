package org.longwatch.ui.core.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.longwatch.model.Network;
import org.longwatch.model.Target;
import org.longwatch.model.Zone;
import org.longwatch.model.internal.changes.Edits;
import org.longwatch.model.internal.changes.Excerpt;
import org.longwatch.model.internal.changes.NodeFactory;
import org.longwatch.model.internal.changes.Zones;
import org.longwatch.model.internal.geometry.Area;
import org.longwatch.model.internal.geometry.Spot;
import org.longwatch.planner.Connectivity;
import org.longwatch.planner.Planner;
import org.longwatch.site.internal.zones.Rooms;
import org.longwatch.testing.Services;
import org.longwatch.ui.core.internal.document.Checks;
import org.longwatch.ui.core.internal.document.OnWatch;
import org.longwatch.ui.core.internal.document.Playback;
import org.longwatch.ui.core.internal.gesture.MapController;
import org.longwatch.ui.core.internal.gesture.Tool;
import org.longwatch.ui.core.internal.scene.Scene;
import org.longwatch.ui.core.internal.scene.Seen;
import org.longwatch.ui.core.internal.scene.Sight;
import org.longwatch.ui.core.internal.scene.Viewport;

/** Lines, areas and rooms on the map, and what nobody sees. */
class WatchingTest {

    private final Bench bench = new Bench(Bench.SITE);
    private final MapController map = bench.map;
    private final Network network = bench.network;

    @Test
    void aLineIsSpreadAgainMovedRenamedAndDeletedAsOne() {
        String before = bench.saved();
        Zone line = drawLine();
        assertEquals(List.of("line1-1", "line1-2", "line1-3"), ids(line));
        bench.set("Target every", "2.5 m", line);
        bench.set("Name", "gate", line);
        assertEquals(List.of("gate-1", "gate-2", "gate-3", "gate-4", "gate-5"), ids(line));
        assertEquals("1", bench.text("Data rate of all", line));
        bench.set("Data rate of all", "10", line);
        assertEquals(2, network.getTargets().get(1).getDataRate());

        bench.drag(bench.at(5, 15), bench.at(5, 17));
        assertEquals(17, network.getTargets().get(5).getY(), 0.1, "a target is a handle of its selected line");
        bench.drag(bench.at(10, 17), bench.at(14, 17));
        assertEquals(7, ids(line).size(), "a corner spreads it again");
        assertEquals("10", bench.text("Data rate of all", line));

        map.paste(Excerpt.of(network, List.of(line)), Optional.empty());
        assertEquals(7, ids(network.getZones().get(1)).size());
        bench.document.execute(Edits.delete(List.copyOf(network.getZones())));
        assertEquals(before, bench.saved());
    }

    @Test
    void roomsSideBySideShareOneWallAndGetOneTargetEach() {
        network.getWalls().clear();
        map.use(Tool.RECTANGLE);
        bench.drag(bench.at(0, 12), bench.at(5, 18));
        bench.drag(bench.at(5, 12), bench.at(12, 18));
        assertEquals(7, network.getWalls().size());
        map.use(Tool.DOOR);
        bench.click(bench.at(5, 15));
        for (int twice = 0; twice < 2; twice++) {
            bench.document.execute(Rooms.furnish(Rooms.find(network)));
            assertEquals(
                    List.of("t1", "room-1", "room-2"),
                    network.getTargets().stream().map(Target::getId).toList());
        }
    }

    @Test
    void theLongestUnseenStretchFollowsWallsAndThePlan() throws InterruptedException {
        List<Spot> line = List.of(new Spot(-20, 0), new Spot(12, 0));
        assertEquals(19, seen(Optional.empty()).longestGap(line), 0.1, "s1 sees from -1 to 11");
        List<Spot> byTheCamera = List.of(new Spot(1, 10), new Spot(5, 10));
        assertEquals(0, seen(Optional.empty()).longestGap(byTheCamera));
        bench.plan();
        assertEquals(
                4,
                seen(bench.document.planning().playback().map(plan -> plan.at(0)))
                        .longestGap(byTheCamera),
                0.1,
                "s2 sleeps");
        Viewport view = map.view();
        byte[] shade = seen(Optional.empty()).unseen(view, new Area(0, -10, 20, 20), 9);
        assertEquals(
                List.of(0, 9),
                Stream.of(bench.at(6, 1), bench.at(15, 1))
                        .map(at -> (int) shade[at.y() * view.width() + at.x()])
                        .toList());
    }

    @Test
    void checksSeeASensorThatMustFaceTwoWays() {
        bench.set("Field of view", "60", bench.sensor(0));
        bench.set("Steerable", "yes", bench.sensor(0));
        assertEquals(List.of(), Checks.of(network, Services.one(Planner.class)).remarks());
        bench.document.add("Add", List.of(new NodeFactory(network).target(new Spot(2, 0))));
        Checks checks = Checks.of(network, Services.one(Planner.class));
        assertEquals(1, checks.errors());
        assertTrue(checks.remarks().get(0).finding().text().contains("'s1' cannot face it"));
    }

    @Test
    void theBestSignalIsTheStrongestOfThoseThatWouldRelay() {
        Network site = Bench.read(Bench.DEVICES);
        site.getSensors().get(1).setRelays(false);
        Connectivity links = Services.one(Planner.class).connectivity(site);
        for (int x = -10; x <= 30; x += 4) {
            for (int y = -15; y <= 25; y += 5) {
                assertEquals(Math.max(links.signalAt(0, x, y), links.signalAt(2, x, y)), links.bestSignalAt(x, y));
            }
        }
    }

    private Seen seen(Optional<Playback.Moment> moment) {
        Scene scene = bench.document.scene();
        return new Seen(new Sight(network, scene), OnWatch.facing(scene, moment));
    }

    private Zone drawLine() {
        map.use(Tool.LINE);
        bench.click(bench.at(0, 15));
        bench.click(bench.at(10, 15));
        map.finish();
        Zone line = network.getZones().get(0);
        // The mouse is only as exact as a pixel.
        assertEquals(
                10, line.getPoints().get(1).getX() - line.getPoints().get(0).getX(), 0.05);
        return line;
    }

    private List<String> ids(Zone zone) {
        return Zones.targetsOf(network, zone).stream().map(Target::getId).toList();
    }
}
