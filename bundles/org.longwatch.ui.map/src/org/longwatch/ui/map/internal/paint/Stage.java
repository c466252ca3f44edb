package org.longwatch.ui.map.internal.paint;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.longwatch.model.Effective;
import org.longwatch.model.Sensor;
import org.longwatch.model.Target;
import org.longwatch.model.Zone;
import org.longwatch.model.internal.geometry.Area;
import org.longwatch.model.internal.geometry.Spot;
import org.longwatch.ui.core.internal.document.Checks;
import org.longwatch.ui.core.internal.document.Document;
import org.longwatch.ui.core.internal.document.Layer;
import org.longwatch.ui.core.internal.document.Playback;
import org.longwatch.ui.core.internal.scene.Facing;
import org.longwatch.ui.core.internal.scene.Scene;
import org.longwatch.ui.core.internal.scene.Sight;
import org.longwatch.ui.core.internal.scene.Viewport;
import org.longwatch.ui.map.Palette;

/** What the painters of one frame share: the nodes in sight, how much detail they can have, and what was left out. */
final class Stage {

    private static final int MOST_IN_FULL = 220;
    private static final int MOST_SMOOTH = 900;
    private static final int ROOM_FOR_FULL = 26;
    private static final int MARGIN = 14;

    enum Detail {
        /** Battery rings and arrows. */
        FULL,
        /** Small, smooth shapes. */
        SMALL,
        /** A few pixels for each sensor. */
        DOTS
    }

    final Pen pen;
    final Palette palette;
    final Viewport view;
    final Document document;
    final Scene scene;
    final int[] visible;

    /** Those of them that are no beads. */
    final int[] apart;

    final int visibleSensors;
    private final Map<String, Double> beadPixels = new HashMap<>();
    final Detail detail;

    /** The pixels between neighbouring nodes, on average. */
    final double spacing;

    /** Present if the plan is of these very nodes, even if they have moved since. */
    final Optional<Playback> playback;

    final Optional<Playback.Moment> moment;
    final Optional<Checks> checks;
    final Set<String> leftOut = new LinkedHashSet<>();
    final List<String> notes = new ArrayList<>();
    final Sight sight;

    /** The dBm at which the colours of the heat map begin, strongest first; none if it is not shown. */
    double[] signalBands = {};

    /** Where nodes and words have been drawn, which further words keep off. */
    final ScreenGrid patches;

    /** Further entries for the legend, by their labels. */
    final Map<String, LegendPainter.Sample> samples = new LinkedHashMap<>();

    /** Whether a picture lies under the map. */
    boolean onPicture;

    Stage(Pen pen, Document document, Viewport view, Sight sight) {
        this.sight = sight;
        this.pen = pen;
        this.document = document;
        this.view = view;
        palette = pen.palette();
        patches = new ScreenGrid(pen, 2);
        scene = document.scene();
        visible = scene.within(view.visible().grown(MARGIN / view.scale()));
        visibleSensors = (int)
                Arrays.stream(visible).filter(node -> node < scene.sensors()).count();
        document.network().getZones().stream()
                .filter(Zone::isSetEvery)
                .forEach(zone -> beadPixels.put(zone.getId(), zone.getEvery() * view.scale()));
        apart = Arrays.stream(visible).filter(node -> !isBead(node)).toArray();
        spacing = Area.around(Arrays.stream(apart).mapToObj(scene::spot))
                .map(area -> area.grown(2 * ROOM_FOR_FULL / view.scale()))
                .map(area -> view.scale() * Math.sqrt(area.width() * area.height() / apart.length))
                .orElse(Double.POSITIVE_INFINITY);
        if (visible.length > MOST_SMOOTH) {
            detail = Detail.DOTS;
        } else {
            detail = apart.length <= MOST_IN_FULL && spacing >= ROOM_FOR_FULL ? Detail.FULL : Detail.SMALL;
        }
        playback = document.planning().playback().filter(plan -> plan.scene().sameNodes(scene));
        moment = playback.filter(plan -> document.shows(Layer.PLAN)).map(plan -> plan.at(document.time()));
        checks = Optional.of(document.checks()).filter(found -> found.scene().sameNodes(scene));
    }

    /** Whether a node is one of many targets that lie so close on a line or an area that they are drawn small. */
    boolean isBead(int node) {
        return beadSpacing(node) < ROOM_FOR_FULL;
    }

    /** The pixels between the targets of a node's zone; infinite if it has none. */
    double beadSpacing(int node) {
        return scene.node(node) instanceof Target target
                ? beadPixels.getOrDefault(target.getZone(), Double.POSITIVE_INFINITY)
                : Double.POSITIVE_INFINITY;
    }

    double x(int node) {
        return view.pixelX(scene.x(node));
    }

    double y(int node) {
        return view.pixelY(scene.y(node));
    }

    boolean sees(int from, int to) {
        return pen.sees(x(from), y(from), x(to), y(to));
    }

    void line(int from, int to) {
        pen.line(x(from), y(from), x(to), y(to));
    }

    void line(Spot from, Spot to) {
        pen.line(view.pixelX(from.x()), view.pixelY(from.y()), view.pixelX(to.x()), view.pixelY(to.y()));
    }

    void line(List<Spot> corners) {
        IntStream.range(1, corners.size()).forEach(end -> line(corners.get(end - 1), corners.get(end)));
    }

    /** A steered sector points where the plan has it at this moment. */
    Facing facing(int node) {
        return Facing.of(scene.sensor(node), moment.map(now -> now.headings().get(node)));
    }

    /** Fills or outlines what a sensor can see: its sector, as far as the walls let it. */
    void sensing(int node, boolean filled) {
        sensing(sight, node, facing(node), filled);
    }

    /** The same for a sensor of any network. */
    void sensing(Sight of, int node, Facing facing, boolean filled) {
        Sensor sensor = of.scene().sensor(node);
        double x = view.pixelX(of.scene().x(node));
        double y = view.pixelY(of.scene().y(node));
        List<Spot> outline = of.outline(node, facing);
        double radius = Effective.sensingRange(sensor) * view.scale();
        if (!outline.isEmpty()) {
            pen.polygon(
                    outline.stream()
                            .flatMapToDouble(spot -> DoubleStream.of(view.pixelX(spot.x()), view.pixelY(spot.y())))
                            .toArray(),
                    filled);
        } else if (filled) {
            pen.sector(x, y, radius, facing.heading(), facing.angle());
        } else {
            pen.rim(x, y, radius, facing.heading(), facing.angle());
        }
    }

    /** The one sensor or base station that is selected, if its signal is to be shown and has been worked out. */
    OptionalInt sender() {
        int node = document.selection().size() == 1
                ? scene.numberOf(document.selection().get(0))
                : -1;
        return node >= 0
                        && node < scene.firstTarget()
                        && document.shows(Layer.SIGNAL)
                        && checks.flatMap(Checks::connectivity).isPresent()
                ? OptionalInt.of(node)
                : OptionalInt.empty();
    }

    boolean sensesByRange() {
        return !document.network().isSetCoverage() && !scene.onlyReadings();
    }

    boolean showsPrices() {
        return playback.isPresent() && document.showsPrices();
    }

    /** The pixels from the middle of a node to its edge. */
    int radius() {
        return switch (detail) {
            case FULL -> 9;
            case SMALL -> spacing < 16 ? 3 : 4;
            case DOTS -> spacing < 10 ? 1 : 2;
        };
    }
}
