package org.longwatch.io.importing.internal.layer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.longwatch.io.FileException;
import org.longwatch.io.Source;
import org.longwatch.io.format.Problems;
import org.longwatch.io.format.Table;
import org.longwatch.io.importing.internal.columns.Plausible;
import org.longwatch.model.Finding;
import org.longwatch.model.Remedy;
import org.longwatch.model.internal.geometry.Area;
import org.longwatch.model.internal.geometry.Spot;
import org.longwatch.site.internal.zones.Rooms;
import org.longwatch.text.Numbers;
import org.longwatch.text.Words;

/**
 * The lines and the text of a drawing, whatever its format. The first of its tables has the lines that are chosen, and
 * an empty one stands for each layer that could be.
 *
 * @param layers a feature for each side, in the order in which they were drawn
 * @param texts a point each
 */
record Drawing(
        Map<String, List<Feature>> layers,
        List<Feature> texts,
        Predicate<String> isHidden,
        ToIntFunction<String> curvesOn) {

    private static final Pattern OF_WALLS = Pattern.compile(
            "(?iu).*(wall|wand|wände|mauer|muur|\\bmurs?\\b|muro|pared|paret|partition|cloison|vägg).*");
    /** What the American layer standard adds to a wall's layer for its hatching, its labels and its demolition. */
    private static final Pattern ABOUT_WALLS = Pattern.compile("(?i).*(patt|hatch|iden|anno|demo|dims?\\b|text).*");

    private static final Plausible SIZE = new Plausible(2, 2000);

    static Optional<Feature> label(int line, String text, double[] position) {
        return Rooms.label(text, new Spot(position[0], position[1])).map(label -> {
            Feature point = new Feature(line, "", Map.of(FeatureTable.LABEL, label.getText()));
            point.points().add(position);
            return point;
        });
    }

    static void requireUse(Source source, Problems problems) throws FileException {
        if (source.content() != Source.Content.WALLS && source.targetsEvery().isEmpty()) {
            throw problems.fatal(
                    0,
                    "this is a drawing, which gives only walls, or lines to spread targets on; "
                            + "import it as those, and the nodes from a table");
        }
    }

    /** The coordinates are asked for with the size of what is chosen, in the drawing's own unit. */
    List<Table> tables(Source source, DoubleFunction<Coordinates> scale, Problems problems) throws FileException {
        List<String> chosen = chosen(source);
        List<Feature> lines =
                chosen.stream().flatMap(layer -> layers.get(layer).stream()).toList();
        Coordinates coordinates;
        try {
            coordinates = lines.isEmpty() ? Coordinates.plan(1) : scale.apply(size(lines));
        } catch (IllegalArgumentException e) {
            throw Coordinates.refusal(e, problems);
        }
        double across = coordinates.onEarth()
                ? SIZE.least()
                : size(lines) * coordinates.convert().apply(new double[] {1, 1})[0];
        for (Finding note : notes(chosen, source, across)) {
            coordinates = coordinates.with(note);
        }
        // A title block that lies far from a site on the Earth would be no place.
        List<Feature> features = source.targetsEvery().isPresent()
                ? joined(lines)
                : Stream.concat(lines.stream(), texts.stream().filter(among(lines)))
                        .toList();
        return Stream.concat(
                        Stream.of(FeatureTable.of(features, coordinates, source, problems)),
                        layers.keySet().stream()
                                .map(layer -> Table.of(layer, Table.Style.RECORDS, List.of(), List.of())))
                .toList();
    }

    private static Predicate<Feature> among(List<Feature> lines) {
        Optional<Area> area = area(lines);
        return text -> area.filter(box ->
                        box.contains(text.points().get(0)[0], text.points().get(0)[1]))
                .isPresent();
    }

    /** A side that starts where the one before ends goes on with its line. */
    private static List<Feature> joined(List<Feature> sides) {
        List<Feature> lines = new ArrayList<>();
        List<double[]> last = List.of();
        for (Feature side : sides) {
            List<double[]> corners = side.lines().get(0);
            if (last.isEmpty() || !Arrays.equals(last.get(last.size() - 1), corners.get(0))) {
                last = new ArrayList<>(corners.subList(0, 1));
                lines.add(new Feature(side.line(), "", Map.of()));
                lines.get(lines.size() - 1).lines().add(last);
            }
            last.addAll(corners.subList(1, corners.size()));
        }
        return lines;
    }

    /** Those that the user names, if they all have lines; else visible ones named for walls, or the only one. */
    private List<String> chosen(Source source) {
        if (source.sheet().isPresent()) {
            List<String> named = layers.containsKey(source.sheet().get())
                    ? List.of(source.sheet().get())
                    : Stream.of(source.sheet().get().split(","))
                            .map(String::strip)
                            .toList();
            return named.stream().allMatch(layers::containsKey)
                    ? layers.keySet().stream()
                            .filter(layer -> named.stream().anyMatch(layer::equalsIgnoreCase))
                            .toList()
                    : List.of();
        }
        return layers.keySet().stream()
                .filter(layer -> layers.size() == 1
                        || source.targetsEvery().isEmpty()
                                && OF_WALLS.matcher(layer.replace('_', ' ')).matches()
                                && !ABOUT_WALLS.matcher(layer).matches()
                                && !isHidden.test(layer))
                .toList();
    }

    private List<Finding> notes(List<String> chosen, Source source, double metresAcross) {
        Function<Predicate<String>, String> names = which -> Words.list(
                layers.keySet().stream()
                        .filter(which)
                        .map(layer ->
                                Words.quote(layer) + " (" + layers.get(layer).size() + ")")
                        .toList(),
                30);
        if (layers.isEmpty()) {
            return List.of(Finding.of("the drawing has no lines or polylines").as(Finding.Kind.REFUSAL));
        }
        if (chosen.isEmpty()) {
            return List.of(Finding.refusal(
                    source.sheet()
                                    .map(asked -> "not every layer in " + Words.quote(asked) + " has lines")
                                    .orElse(
                                            source.targetsEvery().isEmpty()
                                                    ? "no visible layer is named for walls"
                                                    : "it has several layers")
                            + "; choose among " + names.apply(any -> true),
                    Remedy.Action.CHOOSE_LAYERS));
        }
        List<Finding> notes =
                new ArrayList<>(List.of(Finding.of("took the lines on " + names.apply(chosen::contains))));
        if (chosen.size() < layers.size()) {
            notes.add(Finding.of("left out those on " + names.apply(layer -> !chosen.contains(layer)))
                    .with(Remedy.Action.CHOOSE_LAYERS));
        }
        int curves = chosen.stream().mapToInt(curvesOn).sum();
        if (curves > 0) {
            notes.add(Finding.of("left out " + Words.count(curves, "arc, circle or spline", "arcs, circles or splines")
                            + "; draw a curved wall as a polyline")
                    .as(Finding.Kind.WARNING));
        }
        if (metresAcross < SIZE.least() || metresAcross > SIZE.most()) {
            notes.add(Finding.of("the walls are " + Numbers.digits(metresAcross, 3)
                            + " m across, so the drawing's unit may be wrong")
                    .as(Finding.Kind.WARNING)
                    .with(Remedy.Action.GIVE_PROJECTION));
        }
        return notes;
    }

    private static double size(List<Feature> lines) {
        return area(lines).map(box -> Math.max(box.width(), box.height())).orElse(0.0);
    }

    private static Optional<Area> area(List<Feature> lines) {
        return Area.around(
                lines.stream().flatMap(Feature::positions).map(position -> new Spot(position[0], position[1])));
    }
}
