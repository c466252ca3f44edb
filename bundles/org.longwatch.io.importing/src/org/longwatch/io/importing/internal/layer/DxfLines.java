package org.longwatch.io.importing.internal.layer;

import java.awt.geom.AffineTransform;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.longwatch.io.FileException;
import org.longwatch.io.format.Problems;
import org.longwatch.model.Limits;

/** The lines, polylines and text of a drawing's model, by layer, with its blocks put in their places. */
final class DxfLines {

    private static final int DEEPEST = 16;
    private static final int MOST_STEPS = 4 * Limits.nodes();
    private static final int CLOSED = 1;
    private static final int FROZEN = 1;
    private static final int MESH = 16 | 64;
    private static final int SPLINE_FRAME = 16;
    private static final double RADIANS_IN_A_PIECE = Math.PI / 8;

    private static final int MOST_LINES = 5;
    private static final Pattern OF_ROOMS =
            Pattern.compile("(?iu).*(area.iden|room|raum|space|pi[eè]ce|ruimte|local).*");
    private static final Pattern UNICODE = Pattern.compile("\\\\U\\+(\\p{XDigit}{4})");

    /** Fonts, sizes, colours, braces and underlining. */
    private static final Pattern FORMATTING =
            Pattern.compile("\\\\[ACcFfHQTWp][^;]{0,200};|\\\\[LlOoKk]|[{}]|%%[uUoO]");

    private final Map<String, List<Feature>> texts = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Problems problems;
    private final Map<String, List<DxfEntity>> blocks = new HashMap<>();
    private final Map<String, List<Feature>> byLayer = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Map<String, Integer> curves = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Set<String> hidden = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    private long steps;

    DxfLines(List<DxfEntity> drawing, Problems problems) throws FileException {
        this.problems = problems;
        List<DxfEntity> model = new ArrayList<>();
        List<DxfEntity> current = new ArrayList<>();
        for (DxfEntity entity : drawing) {
            if ("SECTION".equals(entity.type())) {
                current = "ENTITIES".equals(entity.text(2)) ? model : new ArrayList<>();
            } else if ("BLOCK".equals(entity.type())) {
                current = new ArrayList<>();
                blocks.put(entity.text(2).toUpperCase(Locale.ROOT), current);
            } else if ("LAYER".equals(entity.type()) && (entity.hasFlag(FROZEN) || entity.number(62, 0) < 0)) {
                hidden.add(entity.text(2));
            }
            current.add(entity);
        }
        draw(model, new AffineTransform(), "0", 0);
    }

    /** A layer is hidden if it is frozen or switched off. Where some text is on layers for rooms, only that counts. */
    Drawing drawing() {
        List<String> shown =
                texts.keySet().stream().filter(layer -> !hidden.contains(layer)).toList();
        List<String> ofRooms =
                shown.stream().filter(OF_ROOMS.asMatchPredicate()).toList();
        return new Drawing(
                byLayer,
                (ofRooms.isEmpty() ? shown : ofRooms)
                        .stream().flatMap(layer -> texts.get(layer).stream()).toList(),
                hidden::contains,
                layer -> curves.getOrDefault(layer, 0));
    }

    /** Text that is centred or set right has its anchor in a second point. */
    private void label(DxfEntity entity, String layer, AffineTransform place) {
        boolean isAligned = !"MTEXT".equals(entity.type())
                && entity.number(72, 0) > 0
                && !entity.text(11).isEmpty();
        double[] position = Arrays.copyOf(corner(entity, isAligned ? 11 : 10), 2);
        place.transform(position, 0, position, 0, 1);
        String text = UNICODE.matcher(entity.text(1))
                .replaceAll(code -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
        for (String line : text.split("\\\\P", MOST_LINES)) {
            Drawing.label(
                            entity.line(),
                            FORMATTING.matcher(line.replace("\\~", " ")).replaceAll(""),
                            position)
                    .ifPresent(texts.computeIfAbsent(layer, any -> new ArrayList<>())::add);
        }
    }

    /** What a block has on layer 0 takes the layer of its insert. */
    private void draw(List<DxfEntity> entities, AffineTransform place, String inherited, int depth)
            throws FileException {
        for (int at = 0; at < entities.size(); at++) {
            DxfEntity entity = entities.get(at);
            count(entity, entity.groups().size() / 16 + 1);
            String layer = entity.text(8).matches("0?") ? inherited : entity.text(8);
            AffineTransform own = new AffineTransform(place);
            // An object that is seen from below has its x the other way.
            own.scale(entity.number(230, 1) < 0 ? -1 : 1, 1);
            switch (entity.number(67, 0) == 1 ? "on paper" : entity.type()) {
                case "LINE" -> add(entity, layer, place, List.of(corner(entity, 10), corner(entity, 11)), false);
                case "LWPOLYLINE" -> add(entity, layer, own, corners(entity, 10), entity.hasFlag(CLOSED));
                case "MLINE" -> add(entity, layer, place, corners(entity, 11), ((int) entity.number(71, 0) & 2) != 0);
                case "POLYLINE" ->
                    add(
                            entity,
                            layer,
                            own,
                            entity.hasFlag(MESH)
                                    ? List.of()
                                    : entities.subList(at + 1, entities.size()).stream()
                                            .takeWhile(next -> "VERTEX".equals(next.type()))
                                            .filter(vertex -> !vertex.hasFlag(SPLINE_FRAME))
                                            .map(vertex -> corner(vertex, 10))
                                            .toList(),
                            entity.hasFlag(CLOSED));
                case "TEXT", "MTEXT", "ATTRIB" -> label(entity, layer, place);
                case "INSERT" -> insert(entity, own, layer, depth);
                case "ARC", "CIRCLE", "ELLIPSE", "SPLINE" -> curves.merge(layer, 1, Integer::sum);
                default -> {
                    // Hatching and dimensions are no walls.
                }
            }
        }
    }

    private void insert(DxfEntity insert, AffineTransform place, String layer, int depth) throws FileException {
        List<DxfEntity> block = blocks.get(insert.text(2).toUpperCase(Locale.ROOT));
        if (depth >= DEEPEST) {
            throw problems.fatal(insert.line(), "the blocks are nested more than " + DEEPEST + " deep");
        }
        long columns = (long) Math.max(1, insert.number(70, 1));
        double copies = block == null ? 0 : columns * Math.max(1, insert.number(71, 1));
        for (long copy = 0; copy < copies; copy++) {
            AffineTransform inner = new AffineTransform(place);
            inner.translate(insert.number(10, 0), insert.number(20, 0));
            inner.rotate(Math.toRadians(insert.number(50, 0)));
            inner.translate(copy % columns * insert.number(44, 0), Math.floorDiv(copy, columns) * insert.number(45, 0));
            inner.scale(insert.number(41, 1), insert.number(42, 1));
            inner.translate(-block.get(0).number(10, 0), -block.get(0).number(20, 0));
            count(insert, insert.groups().size() / 16);
            draw(block, inner, layer, depth + 1);
        }
    }

    /** x, y, and how far the segment that starts there bulges. */
    private static double[] corner(DxfEntity entity, int code) {
        return new double[] {entity.number(code, 0), entity.number(code + 10, 0), entity.number(42, 0)};
    }

    private static List<double[]> corners(DxfEntity entity, int code) {
        List<double[]> corners = new ArrayList<>();
        for (Map.Entry<Integer, String> group : entity.groups()) {
            int axis = List.of(code, code + 10, code == 10 ? 42 : -1).indexOf(group.getKey());
            if (axis == 0) {
                corners.add(new double[3]);
            }
            if (axis >= 0 && !corners.isEmpty()) {
                corners.get(corners.size() - 1)[axis] = DxfEntity.number(group.getValue());
            }
        }
        return corners;
    }

    /** Each side of a polyline is a wall, so that it can be given a material of its own. */
    private void add(DxfEntity entity, String layer, AffineTransform place, List<double[]> corners, boolean closed)
            throws FileException {
        for (int at = 0; at < corners.size() - (closed ? 0 : 1); at++) {
            double[] from = corners.get(at);
            double[] to = corners.get((at + 1) % corners.size());
            List<double[]> side = new ArrayList<>(List.of(Arrays.copyOf(from, 2)));
            addArc(from, to, side);
            side.add(Arrays.copyOf(to, 2));
            count(entity, side.size() - 1);
            side.forEach(point -> place.transform(point, 0, point, 0, 1));
            if (!side.stream().flatMapToDouble(Arrays::stream).allMatch(Double::isFinite)) {
                problems.add("number", entity.line(), "a coordinate of this " + entity.type() + " is no number");
                return;
            }
            if (!Arrays.equals(side.get(0), side.get(side.size() - 1))) {
                Feature feature = new Feature(entity.line(), "", Map.of());
                feature.lines().add(side);
                feature.addTo(byLayer.computeIfAbsent(layer, any -> new ArrayList<>()), problems);
            }
        }
    }

    /** The points between two corners. The bulge is the tangent of a quarter of the arc's angle. */
    private static void addArc(double[] from, double[] to, List<double[]> line) {
        double angle = 4 * Math.atan(from[2]);
        int pieces = (int) Math.ceil(Math.abs(angle) / RADIANS_IN_A_PIECE);
        for (int piece = 1; piece < pieces; piece++) {
            double part = angle * piece / pieces;
            double[] chord = {to[0] - from[0], to[1] - from[1]};
            AffineTransform.getRotateInstance((part - angle) / 2).transform(chord, 0, chord, 0, 1);
            double share = Math.sin(part / 2) / Math.sin(angle / 2);
            line.add(new double[] {from[0] + share * chord[0], from[1] + share * chord[1]});
        }
    }

    /** Blocks within blocks can make a small file draw without end. */
    private void count(DxfEntity entity, int more) throws FileException {
        steps += more;
        if (steps > MOST_STEPS) {
            throw problems.fatal(
                    entity.line(),
                    "with its blocks, the drawing has more objects and corners than the limit of " + MOST_STEPS);
        }
    }
}
