package org.longwatch.io.export.internal.map;

import static org.longwatch.io.export.internal.Markup.number;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.longwatch.io.Export;
import org.longwatch.io.export.internal.Markup;
import org.longwatch.io.export.internal.map.Legend.Entry;
import org.longwatch.io.export.internal.map.Legend.Shape;
import org.longwatch.model.Network;
import org.longwatch.model.Node;
import org.longwatch.model.Replay;
import org.longwatch.model.Sensor;
import org.longwatch.model.internal.timeline.NodeIndex;
import org.longwatch.model.internal.timeline.Spell;
import org.longwatch.model.internal.timeline.Timetable;

/** One moment of a plan: who watches, relays and sleeps, and the routes with widths by data rate. */
public final class DutyTheme extends Theme {

    private static final int WIDTHS = 8;

    private final Network network;
    private final List<Optional<Spell>> spells;
    private final double[] rates;
    private final double busiest;

    public DutyTheme(Export export, Timetable timetable) {
        network = export.network();
        Replay replay = export.replay().orElseThrow();
        double time = Math.min(
                export.moment(), Math.nextDown(export.plan().orElseThrow().getLifetime()));
        spells = network.getSensors().stream()
                .map(sensor -> timetable.at(sensor, time))
                .toList();
        rates = IntStream.range(0, spells.size())
                .mapToDouble(sensor -> replay.sendingRate(sensor, time))
                .toArray();
        busiest = Arrays.stream(rates).max().orElse(0);
    }

    /** The bits a second of the widest route. */
    public double busiest() {
        return busiest;
    }

    /** The widths of routes, from the least data to the most. */
    public static double[] widths(Frame frame) {
        double widest = Math.max(3.5, 0.8 * frame.radius());
        double narrowest = Math.max(0.55, 0.16 * frame.radius());
        return IntStream.range(0, WIDTHS)
                .mapToDouble(i -> narrowest + (widest - narrowest) * i * (i + WIDTHS) / (WIDTHS - 1) / (2 * WIDTHS - 1))
                .toArray();
    }

    @Override
    String style(int sensor) {
        return spells.get(sensor).map(Spell::state).orElse(Spell.State.SLEEP).word();
    }

    @Override
    OptionalDouble heading(int sensor) {
        return spells.get(sensor).map(Spell::heading).orElse(OptionalDouble.empty());
    }

    @Override
    void links(Frame frame, Markup svg) {
        NodeIndex nodes = new NodeIndex(network);
        StringBuilder watches = new StringBuilder();
        Map<Integer, StringBuilder> routes = new TreeMap<>();
        for (int i = 0; i < spells.size(); i++) {
            Sensor sensor = network.getSensors().get(i);
            int width = Math.min(WIDTHS - 1, (int) (WIDTHS * Math.sqrt(rates[i] / busiest)));
            spells.get(i).ifPresent(spell -> {
                spell.targets().forEach(id -> watches.append(line(frame, sensor, nodes.target(id))));
                spell.next()
                        .ifPresent(id -> routes.computeIfAbsent(width, any -> new StringBuilder())
                                .append(line(frame, sensor, nodes.hop(id))));
            });
        }
        double[] widths = widths(frame);
        svg.open("g", "class", "routes");
        for (int i = 0; i < WIDTHS; i++) {
            svg.empty("path", "stroke-width", widths[i], "d", routes.getOrDefault(i, new StringBuilder()));
        }
        svg.closeLine();
        String dashes = number(0.6 * frame.radius()) + " " + number(0.4 * frame.radius());
        svg.empty(
                "path",
                "class",
                "watches",
                "stroke-width",
                0.24 * frame.radius(),
                "stroke-dasharray",
                dashes,
                "d",
                watches);
    }

    @Override
    List<Entry> key() {
        return List.of(
                new Entry(Shape.SENSOR, "watch", "Sensor watching"),
                new Entry(Shape.SENSOR, "relay", "Only relaying"),
                new Entry(Shape.SENSOR, "sleep", "Asleep"));
    }

    @Override
    List<Entry> linkKey() {
        return List.of(
                new Entry(Shape.LINE, "watches", "Watch"), new Entry(Shape.LINE, "routes", "Route, by data rate"));
    }

    @Override
    List<Entry> chargeKey() {
        return List.of(
                new Entry(Shape.HEADING, "", "Charge left"),
                new Entry(Shape.SENSOR, "charge4", "over 80%"),
                new Entry(Shape.SENSOR, "charge3", "60–80%"),
                new Entry(Shape.SENSOR, "charge2", "40–60%"),
                new Entry(Shape.SENSOR, "charge1", "20–40%"),
                new Entry(Shape.SENSOR, "charge0", "under 20%"));
    }

    private static String line(Frame frame, Node from, Node to) {
        if (!Frame.isPlaced(from) || !Frame.isPlaced(to)) {
            return "";
        }
        return "M" + number(frame.x(from.getX())) + " " + number(frame.y(from.getY())) + "L"
                + number(frame.x(to.getX())) + " " + number(frame.y(to.getY()));
    }
}
