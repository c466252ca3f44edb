package org.longwatch.ui.map.internal.paint;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.eclipse.swt.graphics.Color;
import org.longwatch.model.Effective;
import org.longwatch.model.EnergyUse;
import org.longwatch.model.Sensor;
import org.longwatch.model.Wall;
import org.longwatch.model.internal.colours.Colour;
import org.longwatch.text.Numbers;
import org.longwatch.text.Words;
import org.longwatch.ui.core.internal.document.Layer;
import org.longwatch.ui.core.internal.document.Playback;
import org.longwatch.ui.map.Palette;

/** Paints the legend along the bottom of the map: only what the map shows now. */
final class LegendPainter {

    private static final int ROW = 24;
    private static final int GLYPH = 22;
    private static final int GAP = 10;
    private static final int SCALE_ROOM = 200;

    interface Sample {
        void draw(double x, double y);
    }

    private record Entry(String label, Sample sample) {}

    private final Stage stage;
    private final Pen pen;
    private final Palette palette;
    private final List<Entry> entries = new ArrayList<>();

    /** The pixels by which further rows push the first one up. */
    private int lift;

    private LegendPainter(Stage stage) {
        this.stage = stage;
        pen = stage.pen;
        palette = stage.palette;
    }

    static void paint(Stage stage) {
        LegendPainter legend = new LegendPainter(stage);
        legend.nodes();
        legend.lines();
        stage.samples.forEach(legend::add);
        legend.draw();
    }

    private void nodes() {
        if (stage.showsPrices()) {
            double highest = stage.playback.get().highestPrice();
            if (highest > 0) {
                Playback plan = stage.playback.get();
                dot(
                        plan.worth(Collections.max(plan.energy(), Comparator.comparingDouble(EnergyUse::price))),
                        palette.price(1),
                        true);
                dot("Far less", palette.price(0), true);
            }
            dot("No price", palette.get(Colour.ASLEEP), true);
        } else {
            dot(stage.moment.isPresent() ? "Awake" : "Sensor", palette.get(Colour.SENSOR), true);
        }
        if (stage.moment.isPresent() && !stage.showsPrices()) {
            dot("Asleep", palette.get(Colour.ASLEEP), stage.detail == Stage.Detail.DOTS);
            if (stage.detail == Stage.Detail.FULL) {
                add("Battery", (x, y) -> Glyphs.battery(pen, x, y, 7, 0.7));
            } else {
                dot("Under half", Glyphs.byLevel(palette, palette.get(Colour.SENSOR), 0.3), true);
                dot("Nearly flat", palette.get(Colour.BAD), true);
            }
        }
        if (anySensor(sensor -> Effective.energy(sensor) == Effective.MAINS)) {
            add("Mains", (x, y) -> Glyphs.mains(pen, x, y, 6));
        }
        if (anySensor(sensor -> !Effective.enabled(sensor))) {
            add("Disabled", (x, y) -> Glyphs.disabled(pen, x, y, 4));
        }
        if (stage.detail == Stage.Detail.FULL
                && Arrays.stream(stage.visible)
                        .anyMatch(node -> !stage.scene.readingsOf(node).isEmpty())) {
            add("Reports its own readings", (x, y) -> {
                Glyphs.sensor(pen, x, y, 5, palette.get(Colour.SENSOR), true);
                Glyphs.readings(pen, x, y);
            });
        }
        if (!stage.scene.onlyReadings()) {
            add("Target", (x, y) -> Glyphs.target(pen, x, y, 7));
        }
        add("Base station", (x, y) -> pen.ink(Colour.BASE_STATION).triangle(x, y + 1, 7));
    }

    private void lines() {
        if (stage.moment.isPresent()) {
            if (!stage.scene.onlyReadings()) {
                stroke("Watch", () -> pen.ink(Colour.TARGET).thick(2).dashed(4, 3));
            }
            stroke("Route, wider with data", () -> pen.ink(Colour.ROUTE).thick(3));
        } else if (stage.document.shows(Layer.COVERAGE) && !stage.scene.onlyReadings()) {
            stroke("Coverage", () -> pen.ink(pen.faint(Colour.TARGET, 0.7)));
        }
        if (stage.document.shows(Layer.LINKS)) {
            stroke("Radio link", () -> pen.ink(Colour.ASLEEP));
        }
        Map<String, Wall> kinds = new TreeMap<>();
        stage.document.network().getWalls().forEach(wall -> kinds.putIfAbsent(WallPainter.kind(wall), wall));
        kinds.forEach((label, wall) -> stroke(label, () -> WallPainter.style(stage, wall)));
        for (int band = 0; band < stage.signalBands.length; band++) {
            Color colour = SignalPainter.colour(band);
            add(
                    (band == 0 ? "Signal above " : "")
                            + Numbers.digits(stage.signalBands[band], 3)
                            + (band == 0 ? " dBm" : ""),
                    (x, y) -> pen.ink(colour, SignalPainter.ALPHA).box(x - 7, y - 6, 14, 12));
        }
    }

    private boolean anySensor(Predicate<Sensor> test) {
        return stage.detail != Stage.Detail.DOTS
                && Arrays.stream(stage.visible, 0, stage.visibleSensors)
                        .mapToObj(stage.scene::sensor)
                        .anyMatch(test);
    }

    private void dot(String label, Color colour, boolean filled) {
        add(label, (x, y) -> Glyphs.sensor(pen, x, y, 5, colour, filled));
    }

    private void stroke(String label, Supplier<Pen> style) {
        add(label, (x, y) -> style.get().line(x - 9, y, x + 9, y));
    }

    private void add(String label, Sample sample) {
        entries.add(new Entry(label, sample));
    }

    private void draw() {
        List<Runnable> placed = new ArrayList<>();
        double x = GAP;
        double y = pen.height() - ROW / 2.0;
        int wide = entries.stream().mapToInt(this::widthOf).sum();
        int room = Math.max(SCALE_ROOM, pen.width() - SCALE_ROOM);
        int rows = 1;
        for (Entry entry : entries) {
            if (x + widthOf(entry) > room && wide > room) {
                x = GAP;
                rows++;
            }
            double left = x;
            double down = y + (rows - 1) * (ROW - 6);
            placed.add(() -> entry(entry, left, down));
            x += widthOf(entry);
        }
        lift = (rows - 1) * (ROW - 6);
        double top = pen.height() - ROW - lift;
        pen.ink(Colour.BACKGROUND, 235).box(0, top, pen.width(), ROW + lift);
        placed.forEach(Runnable::run);
        GridPainter.scale(stage, pen.width() - GAP, y);
        notes(top - ROW / 2.0);
    }

    private void entry(Entry entry, double x, double y) {
        entry.sample().draw(x + GLYPH / 2.0 - 1, y - lift);
        pen.ink(Colour.MUTED).text(entry.label(), x + GLYPH, y - lift);
    }

    private int widthOf(Entry entry) {
        return GLYPH + pen.widthOf(entry.label()) + GAP;
    }

    private void notes(double middle) {
        List<String> notes = new ArrayList<>(stage.notes);
        if (!stage.leftOut.isEmpty()) {
            notes.add("Zoom in for " + String.join(", ", stage.leftOut));
        }
        if (stage.scene.unplaced() > 0) {
            notes.add("Not to scale: " + Words.count(stage.scene.unplaced(), "node") + " without a position");
        }
        double y = middle;
        for (String whole : notes) {
            String note = pen.fitted(whole, pen.width() - 2 * GAP);
            int wide = pen.widthOf(note);
            pen.ink(Colour.BACKGROUND, 235).box(pen.width() - wide - 2 * GAP, y - ROW / 2.0, wide + 2 * GAP, ROW);
            pen.ink(Colour.MUTED).text(note, pen.width() - wide - GAP, y);
            y -= ROW;
        }
    }
}
