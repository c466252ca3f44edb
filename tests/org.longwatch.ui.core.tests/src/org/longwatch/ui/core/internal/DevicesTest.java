package org.longwatch.ui.core.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.Diagnostic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.longwatch.model.Effective;
import org.longwatch.model.EnergyPreset;
import org.longwatch.model.Equipment;
import org.longwatch.model.NetworkRules;
import org.longwatch.model.internal.changes.Edits;
import org.longwatch.model.internal.changes.Excerpt;
import org.longwatch.model.internal.changes.Hardware;
import org.longwatch.model.internal.changes.Parts;
import org.longwatch.ui.core.internal.gesture.Tool;
import org.longwatch.ui.core.internal.scene.Scene;

/** Editing networks that have devices and own readings. */
class DevicesTest {
    private static final String OLDER = """
            {"format": "longwatch-network/1", "energyModel": {"sense": 1},
             "sensorDefaults": {"energy": 100, "radioRange": 50}, "targetDefaults": {"dataRate": 1},
             "baseStations": [{"id": "base", "x": 0, "y": 0}],
             "sensors": [{"id": "s1", "x": 10, "y": 0}, {"id": "s2", "x": 0, "y": 20}],
             "targets": [{"id": "s1", "x": 10, "y": 0}, {"id": "s2", "x": 0, "y": 20}],
             "coverage": [{"sensor": "s1", "target": "s1"}, {"sensor": "s2", "target": "s2"}]}""";

    private final Bench site = new Bench(Bench.DEVICES);

    private static void assertSound(Bench bench) {
        assertEquals(
                List.of(),
                NetworkRules.check(bench.network).getChildren().stream()
                        .map(Diagnostic::getMessage)
                        .toList());
    }

    private static List<String> readings(Bench bench) {
        Scene scene = bench.document.scene();
        return IntStream.range(0, scene.size())
                .filter(scene::isReadings)
                .mapToObj(target -> scene.id(target) + " of " + scene.id(scene.holder(target)))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {Bench.DEVICES, OLDER})
    void aSensorAndItsReadingsAreOneObject(String json) {
        Bench bench = new Bench(json);
        bench.drag(bench.at(10, 0), bench.at(12, 5));
        assertEquals(List.of(bench.sensor(0)), bench.document.selection());
        assertEquals(5, bench.sensor(0).getY(), 0.1);
        bench.set("x", "13", bench.sensor(0));
        bench.set("Id", "pump", bench.sensor(0));
        bench.map.paste(Excerpt.of(bench.network, List.of(bench.sensor(0))), Optional.of(bench.at(5, 15)));
        assertEquals(List.of("pump-1"), bench.selectedIds());
        bench.document.execute(Edits.delete(List.of(bench.sensor(1))));
        bench.map.use(Tool.SENSOR);
        bench.click(bench.at(8, 8));
        assertEquals(List.of("pump of pump", "pump-1 of pump-1", "s1 of s1"), readings(bench));
        assertEquals(3, bench.network.getTargets().size());
        assertEquals(0, bench.document.scene().unplaced());
        assertSound(bench);
    }

    @Test
    void readingsAreSetOnTheirSensor() {
        assertEquals("60", site.text("Interval", site.sensor(1)));
        site.set("Data rate", "100", site.sensor(1));
        assertEquals("", site.text("Interval", site.sensor(1)));
        site.set("Reports them", "no", site.sensor(0));
        assertEquals(List.of("s2 of s2"), readings(site));
        site.set("Reports them", "yes", site.sensor(0), site.sensor(1));
        assertEquals(List.of("s2 of s2", "s1 of s1"), readings(site));
        assertSound(site);
    }

    @Test
    void figuresAreThoseOfADatasheet() {
        assertEquals("2000", site.text("Battery", site.sensor(0)));
        assertEquals("5", site.text("Sleep current", site.network));
        site.set("Battery", "1000", site.sensor(0));
        site.set("Idle power", "2", site.sensor(0));
        site.set("Listening", "0.5", site.network);
        site.set("Levels", "4 at 20; -10 dBm at 9 mA", site.network);
        assertEquals(10_800, site.sensor(0).getEnergy());
        assertEquals(3 * (2e-6 + 5e-6 + 0.005 * 0.02), Effective.standingPower(site.sensor(0)), 1e-12);
        assertEquals(0.009, site.network.getDevices().get(0).getLevels().get(1).getCurrent());
        assertThrows(IllegalArgumentException.class, () -> site.set("Levels", "4", site.network));
    }

    @Test
    void presetsGiveADeviceACellAndAMaterial() throws InterruptedException {
        String before = site.saved();
        site.plan();
        site.set("Device", "sx1276", site.sensor(0));
        assertTrue(site.document.stale());
        assertEquals("2000", site.text("Battery", site.sensor(0)), "the charge stays, at another voltage");
        site.set("Cell", "cr2032", site.sensor(0), site.sensor(1));
        assertEquals(810 * 3.3, site.sensor(0).getEnergy(), 1e-9);
        assertEquals(810 * 3, site.sensor(1).getEnergy());
        site.set("Material", "concrete", site.network.getWalls().get(0));
        assertEquals(15, site.network.getWalls().get(0).getLoss());
        assertSound(site);
        IntStream.range(0, 3).forEach(step -> site.document.history().undo());
        assertEquals(before, site.saved());
    }

    @Test
    void pastesBetweenNetworksWithAndWithoutDevices() {
        Bench ideal = new Bench(Bench.SITE);
        Bench other = new Bench(Bench.DEVICES.replace("mote", "other"));
        Excerpt real = Excerpt.read(
                        Excerpt.of(site.network, Parts.drawn(site.network)).bytes())
                .orElseThrow();
        site.map.paste(Excerpt.of(ideal.network, Parts.drawn(ideal.network)), Optional.empty());
        site.network.getSensorDefaults().setSensingRange(5);
        ideal.map.paste(real, Optional.empty());
        other.map.paste(real, Optional.empty());
        Stream.of(site, ideal, other).forEach(DevicesTest::assertSound);
        assertEquals(25.6, Effective.dataRate(ideal.network.getTargets().get(1)));
        assertEquals("mote", Effective.device(other.sensor(2)).orElseThrow().getId());
    }

    @Test
    void hardwareCanBeSwappedEitherWay() {
        new Hardware(Equipment.NONE, Optional.of(EnergyPreset.PAPER), 0, 0)
                .edit()
                .applyTo(site.network);
        assertSound(site);
        assertEquals(256.0 / 60, site.network.getTargets().get(1).getDataRate());
        Equipment real = Equipment.NONE.withDevice(Bench.presets(), "cc2650", "tsch", "");
        new Hardware(real.withCell(Bench.presets(), "cr2032"), Optional.empty(), 20, 5)
                .edit()
                .applyTo(site.network);
        assertSound(site);
        assertEquals(32, Effective.dataRate(site.network.getTargets().get(0)));
    }

    @Test
    void aNodeHasALatitudeThatMovesIt() {
        site.set("Latitude", "51.8885", site.network);
        site.set("Longitude", "4.2712", site.network);
        site.set("Latitude", "51.8895", site.sensor(1));
        assertEquals(111.265, site.sensor(1).getY(), 0.01);
        assertEquals("4.271200", site.text("Longitude", site.sensor(1)));
    }
}
