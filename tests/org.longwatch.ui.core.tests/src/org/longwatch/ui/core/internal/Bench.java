package org.longwatch.ui.core.internal;

import static org.junit.jupiter.api.Assertions.assertNotNull;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.eclipse.emf.ecore.EObject;
import org.longwatch.analysis.Analyst;
import org.longwatch.io.FileException;
import org.longwatch.io.ModelFiles;
import org.longwatch.model.Network;
import org.longwatch.model.Node;
import org.longwatch.model.Presets;
import org.longwatch.model.Sensor;
import org.longwatch.model.Wall;
import org.longwatch.model.Zone;
import org.longwatch.model.internal.changes.SensorGrid;
import org.longwatch.model.internal.geometry.Area;
import org.longwatch.planner.Planner;
import org.longwatch.testing.Services;
import org.longwatch.ui.core.internal.document.Document;
import org.longwatch.ui.core.internal.document.UiThread;
import org.longwatch.ui.core.internal.edit.Editable;
import org.longwatch.ui.core.internal.edit.PropertyGroup;
import org.longwatch.ui.core.internal.gesture.MapController;
import org.longwatch.ui.core.internal.gesture.Pointer;
import org.longwatch.ui.core.internal.gesture.Prompts;

/** A document and its map controller with no display: the test's own thread stands in for the UI thread. */
final class Bench implements UiThread, Prompts {

    static final String SITE = """
            {"format": "longwatch-network/1", "energyModel": {"sense": 0.1, "amplifier": 0.12},
             "sensorDefaults": {"energy": 100, "sensingRange": 6, "radioRange": 12},
             "targetDefaults": {"dataRate": 1},
             "baseStations": [{"id": "base", "x": 0, "y": 0}],
             "sensors": [{"id": "s1", "x": 5, "y": 0},
                         {"id": "s2", "x": 0, "y": 10, "heading": 90, "fieldOfView": 60}],
             "targets": [{"id": "t1", "x": 8, "y": 0}],
             "walls": [{"id": "fence", "points": [[20, -10], [20, 20]]}]}""";

    static final String SURVEY = """
            {"format": "longwatch-network/1", "energyModel": {"sense": 1},
             "sensorDefaults": {"energy": 100}, "targetDefaults": {"dataRate": 1},
             "baseStations": [{"id": "base"}], "sensors": [{"id": "a"}, {"id": "b"}], "targets": [{"id": "a"}],
             "coverage": [{"sensor": "a", "target": "a"}, {"sensor": "b", "target": "a"}],
             "links": [{"from": "a", "to": "base", "cost": 1}, {"from": "b", "to": "a", "cost": 1}]}""";

    static final String DEVICES = """
            {"format": "longwatch-network/1", "radio": {"bitRate": 250000, "payloadBytes": 32},
             "devices": [{"id": "mote", "voltage": 3, "sleepCurrent": 5e-6, "receiveCurrent": 0.02, "listening": 0.001,
                          "sensitivity": -95, "levels": [{"power": 0, "current": 0.017}]}],
             "sensorDefaults": {"device": "mote", "energy": 21600}, "targetDefaults": {"interval": 10},
             "baseStations": [{"id": "base", "x": 0, "y": 0}],
             "sensors": [{"id": "s1", "x": 10, "y": 0}, {"id": "s2", "x": 0, "y": 20}],
             "targets": [{"id": "s1", "sensor": "s1"}, {"id": "s2", "sensor": "s2", "interval": 60}],
             "walls": [{"id": "shed", "points": [[20, -10], [20, 20]], "loss": 7}]}""";

    final Document document;
    final Network network;
    final MapController map;
    double answer = 5;
    Optional<Boolean> way = Optional.of(false);

    private final BlockingQueue<Runnable> tasks = new LinkedBlockingQueue<>();

    Bench(String json) {
        network = read(json);
        document = new Document(
                network,
                () -> Services.one(Planner.class),
                () -> Services.one(Analyst.class),
                Services.one(ModelFiles.class)::readPresets,
                this);
        map = new MapController(document, this);
        map.view().resize(1000, 800);
    }

    static Network read(String json) {
        try {
            return Services.one(ModelFiles.class)
                    .readDraft(new ByteArrayInputStream(json.getBytes(StandardCharsets.UTF_8)), "test.json");
        } catch (FileException e) {
            throw new AssertionError(e);
        }
    }

    /** The network as it would be saved. */
    String saved() {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            Services.one(ModelFiles.class).write(network, out, "test.json");
        } catch (FileException e) {
            throw new AssertionError(e);
        }
        return out.toString(StandardCharsets.UTF_8);
    }

    Sensor sensor(int number) {
        return network.getSensors().get(number);
    }

    List<String> selectedIds() {
        return document.selection().stream()
                .map(object -> object instanceof Node node ? node.getId() : ((Wall) object).getId())
                .toList();
    }

    Pointer at(double x, double y) {
        return new Pointer(
                (int) Math.round(map.view().pixelX(x)),
                (int) Math.round(map.view().pixelY(y)),
                false,
                false);
    }

    void click(Pointer pointer) {
        map.press(pointer);
        map.release(pointer);
    }

    void drag(Pointer from, Pointer to) {
        map.press(from);
        map.move(new Pointer((from.x() + to.x()) / 2, (from.y() + to.y()) / 2, to.extend(), to.snap()));
        map.move(to);
        map.release(to);
    }

    void set(String label, String text, EObject... objects) {
        PropertyGroup group = group(label, objects);
        document.execute(field(group, label).orElseThrow().edit(group.subjects(), text));
    }

    String text(String label, EObject object) {
        PropertyGroup group = group(label, object);
        return field(group, label).orElseThrow().text(group.subjects().get(0));
    }

    static Presets presets() {
        try {
            return Services.one(ModelFiles.class).readPresets();
        } catch (FileException e) {
            throw new AssertionError(e);
        }
    }

    private PropertyGroup group(String label, EObject... objects) {
        return PropertyGroup.of(
                        network, document.scene(), objects[0] == network ? List.of() : List.of(objects), presets())
                .stream()
                .filter(group -> field(group, label).isPresent())
                .findFirst()
                .orElseThrow();
    }

    private static Optional<Editable> field(PropertyGroup group, String label) {
        return group.fields().stream()
                .filter(field -> field.label().equals(label))
                .findFirst();
    }

    void plan() throws InterruptedException {
        document.startPlanning();
        runUntil(() -> document.planning().running().isEmpty());
    }

    void runUntil(BooleanSupplier done) throws InterruptedException {
        while (!done.getAsBoolean()) {
            Runnable task = tasks.poll(30, TimeUnit.SECONDS);
            assertNotNull(task, "nothing more happens");
            task.run();
        }
    }

    @Override
    public void later(Runnable task) {
        tasks.add(task);
    }

    @Override
    public void after(int milliseconds, Runnable task) {
        tasks.remove(task);
        tasks.add(task);
    }

    @Override
    public Optional<SensorGrid> grid(Area area) {
        return Optional.of(new SensorGrid(area, answer));
    }

    @Override
    public OptionalDouble spacing(Zone zone) {
        return OptionalDouble.of(answer);
    }

    @Override
    public OptionalDouble distance(String question, double shown) {
        return OptionalDouble.of(answer);
    }

    @Override
    public Optional<Boolean> either(String title, String question, String first, String second) {
        return way;
    }
}
