package org.longwatch.io.export.internal.slots;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.longwatch.io.Export;
import org.longwatch.io.export.internal.Markup;
import org.longwatch.model.Slots;
import org.longwatch.model.internal.colours.Colour;
import org.longwatch.model.internal.timeline.Sessions;
import org.longwatch.model.internal.words.StackWords;
import org.longwatch.text.Numbers;
import org.longwatch.text.Words;

/** One session's cells in SVG: a row for each node, from the leaves inward, and a column for each slot that is used. */
public final class SlotframePicture {
    private static final int WIDTH = 960;
    private static final int LABELS = 110;
    private static final int TOP = 46;
    private static final int ROW = 13;
    private static final int FOOT = 24;
    private static final int MOST_ROWS = 60;
    private static final int LONGEST_LABEL = 16;
    private static final double WIDEST_SLOT = 14;
    private static final String SENDS = Colour.BLUE.css();
    private static final String LISTENS = "#a6d3f0";
    private static final String BEACON = Colour.ORANGE.css();
    private static final String INK = Colour.CHART_TEXT.css();

    private final Slots.Session session;
    private final String title;
    private final int slotframe;
    private final List<String> rows;
    private final int nodeCount;
    private final int used;

    private SlotframePicture(Export export, int number, Slots.Session session) {
        this.session = session;
        slotframe = export.network().getRadio().getTsch().getSlotframe();
        title = "Session " + (number + 1) + " of "
                + export.replay().orElseThrow().sessions() + ". " + StackWords.delay(session.worstDelay());
        Map<String, Integer> lastSlot = new HashMap<>();
        session.cells()
                .forEach(cell -> cell.to()
                        .ifPresent(to -> List.of(cell.from(), to).forEach(node -> lastSlot.put(node, cell.slot()))));
        List<String> all = lastSlot.keySet().stream()
                .sorted(Comparator.<String>comparingInt(node -> -hops(node))
                        .thenComparing(lastSlot::get)
                        .thenComparing(Comparator.naturalOrder()))
                .toList();
        nodeCount = all.size();
        rows = all.subList(Math.max(0, all.size() - MOST_ROWS), all.size());
        used = session.cells().get(session.cells().size() - 1).slot() + 1;
    }

    /** Of the session at the export's moment; empty if the radio has no cells, or they do not fit. */
    public static Optional<SlotframePicture> of(Export export) {
        return export.replay().flatMap(replay -> {
            int number = Sessions.at(replay.sessionBoundaries(), export.moment());
            return replay.slots()
                    .flatMap(slots -> slots.session(number))
                    .map(session -> new SlotframePicture(export, number, session));
        });
    }

    public void draw(Markup svg) {
        int height = TOP + ROW * rows.size() + FOOT;
        double slot = Math.min(WIDEST_SLOT, (WIDTH - LABELS - 20.0) / used);
        svg.open(
                        "svg",
                        "xmlns",
                        "http://www.w3.org/2000/svg",
                        "width",
                        WIDTH,
                        "height",
                        height,
                        "viewBox",
                        "0 0 " + WIDTH + " " + height,
                        "class",
                        "slotframe",
                        "role",
                        "img",
                        "font-family",
                        "sans-serif",
                        "font-size",
                        11,
                        "fill",
                        INK)
                .element("title", title)
                .empty("rect", "width", WIDTH, "height", height, "fill", "#fff")
                .element("text", title, "x", 8, "y", 16, "font-size", 13);
        key(svg);
        Map<String, Integer> top = new HashMap<>();
        for (String node : rows) {
            int y = TOP + ROW * top.size();
            top.put(node, y);
            svg.empty("rect", "x", LABELS, "y", y, "width", slot * used, "height", ROW - 1, "fill", "#f3f3f3")
                    .element(
                            "text",
                            Words.shortened(node, LONGEST_LABEL),
                            "x",
                            LABELS - 6,
                            "y",
                            y + ROW - 3,
                            "text-anchor",
                            "end");
        }
        for (Slots.Cell cell : session.cells()) {
            BiConsumer<String, String> mark = (node, colour) -> Optional.ofNullable(top.get(node))
                    .ifPresent(y -> svg.empty(
                            "rect",
                            "x",
                            LABELS + slot * cell.slot(),
                            "y",
                            y,
                            "width",
                            Math.max(1, 0.9 * slot),
                            "height",
                            ROW - 1,
                            "fill",
                            colour));
            mark.accept(cell.from(), cell.to().isPresent() ? SENDS : BEACON);
            cell.to().ifPresent(to -> mark.accept(to, LISTENS));
        }
        int step = (int) Math.max(1, Numbers.roundStep(50 / slot));
        for (int tick = 0; tick < used; tick += step) {
            svg.element(
                    "text",
                    Integer.toString(tick),
                    "x",
                    LABELS + slot * (tick + 0.5),
                    "y",
                    height - FOOT + 13,
                    "text-anchor",
                    "middle");
        }
        svg.closeLine();
    }

    private void key(Markup svg) {
        int x = 8;
        for (Map.Entry<String, String> entry :
                List.of(Map.entry(SENDS, "sends"), Map.entry(LISTENS, "listens"), Map.entry(BEACON, "beacon"))) {
            svg.empty("rect", "x", x, "y", 25, "width", 10, "height", 10, "fill", entry.getKey())
                    .element("text", entry.getValue(), "x", x + 14, "y", 34);
            x += 70;
        }
        svg.element(
                "text",
                "Slots 0 to " + (used - 1) + " of " + slotframe + "; any others are empty."
                        + (rows.size() < nodeCount
                                ? " The " + rows.size() + " of " + Words.count(nodeCount, "node")
                                        + " that are nearest to a base station."
                                : ""),
                "x",
                x + 10,
                "y",
                34);
    }

    private int hops(String node) {
        return (int)
                Stream.iterate(node, Objects::nonNull, session.parents()::get).count();
    }
}
