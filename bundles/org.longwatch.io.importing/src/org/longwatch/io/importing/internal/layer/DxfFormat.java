package org.longwatch.io.importing.internal.layer;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.longwatch.io.Source;
import org.longwatch.io.format.Input;
import org.longwatch.io.format.Problems;
import org.longwatch.io.format.Table;
import org.longwatch.io.format.TableFormat;
import org.longwatch.io.importing.internal.columns.Plausible;
import org.longwatch.io.importing.internal.table.TextFormat;
import org.longwatch.io.internal.bytes.Encodings;
import org.longwatch.model.Finding;
import org.longwatch.model.Remedy;
import org.longwatch.text.Numbers;
import org.longwatch.text.Words;
import org.osgi.service.component.annotations.Component;

/**
 * The walls of a drawing in DXF. The first table has them, and an empty one stands for each layer that could be chosen.
 */
@Component(service = TableFormat.class)
public final class DxfFormat implements TableFormat {

    private static final Pattern START = Pattern.compile("(?:999\\h*\\R[^\\r\\n]*\\R\\h*){0,50}0\\h*\\R\\h*SECTION");
    private static final Pattern OF_WALLS = Pattern.compile(
            "(?iu).*(wall|wand|wände|mauer|muur|\\bmurs?\\b|muro|pared|paret|partition|cloison|vägg).*");
    /** What the American layer standard adds to a wall's layer for its hatching, its labels and its demolition. */
    private static final Pattern ABOUT_WALLS = Pattern.compile("(?i).*(patt|hatch|iden|anno|demo|dims?\\b|text).*");

    private static final Map<String, Double> METRES = Map.of(
            "1",
            0.0254,
            "2",
            0.3048,
            "4",
            0.001,
            "5",
            0.01,
            "6",
            1.0,
            "7",
            1000.0,
            "10",
            0.9144,
            "14",
            0.1,
            "21",
            1200.0 / 3937);
    private static final Plausible SIZE = new Plausible(2, 2000);

    @Override
    public boolean recognises(Input input) {
        return START.matcher(input.head()).lookingAt();
    }

    @Override
    public List<Table> read(Input input, Source source, Problems problems) throws IOException {
        if (source.content() != Source.Content.WALLS) {
            throw problems.fatal(
                    0, "this is a drawing, which gives only walls; import it as those, and the nodes from a table");
        }
        byte[] bytes = TextFormat.bytesOf(input);
        List<DxfEntity> drawing = DxfEntity.all(
                Encodings.unicode(bytes)
                        .or(source::encoding)
                        .map(known -> new String(bytes, known))
                        .orElseGet(() -> TextFormat.inUsualEncoding(bytes))
                        .replace("\uFEFF", ""),
                problems);
        DxfLines lines = new DxfLines(drawing, problems);
        problems.throwIfAny();
        List<String> chosen = chosen(lines, source);
        List<Feature> walls = chosen.stream()
                .flatMap(layer -> lines.byLayer().get(layer).stream())
                .toList();
        Optional<Double> metres = drawing.stream()
                .limit(2)
                .flatMap(header -> header.variable("$INSUNITS").stream())
                .findAny()
                .map(METRES::get);
        Coordinates coordinates = walls.isEmpty()
                ? Coordinates.plan(1)
                : Coordinates.of(
                        source,
                        () -> Optional.of(metres.map(Coordinates::plan)
                                .or(() -> source.lengthUnit().map(Coordinates::named))
                                .orElseThrow(() ->
                                        new IllegalArgumentException("the drawing does not state its unit, and is "
                                                + Numbers.digits(size(walls), 3) + " of them across; give the unit"))),
                        walls,
                        problems);
        for (Finding note : notes(
                lines,
                chosen,
                source,
                coordinates.onEarth()
                        ? SIZE.least()
                        : size(walls) * coordinates.convert().apply(new double[] {1, 1})[0])) {
            coordinates = coordinates.with(note);
        }
        return Stream.concat(
                        Stream.of(FeatureTable.of(walls, coordinates, problems)),
                        lines.byLayer().keySet().stream()
                                .map(layer -> Table.of(layer, Table.Style.RECORDS, List.of(), List.of())))
                .toList();
    }

    /** Those that the user names, if they all have lines; else visible ones named for walls, or the only one. */
    private static List<String> chosen(DxfLines lines, Source source) {
        Map<String, List<Feature>> layers = lines.byLayer();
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
                        || OF_WALLS.matcher(layer.replace('_', ' ')).matches()
                                && !ABOUT_WALLS.matcher(layer).matches()
                                && !lines.isHidden(layer))
                .toList();
    }

    private static List<Finding> notes(DxfLines lines, List<String> chosen, Source source, double metresAcross) {
        Function<Predicate<String>, String> names = which -> Words.list(
                lines.byLayer().keySet().stream()
                        .filter(which)
                        .map(layer -> Words.quote(layer) + " ("
                                + lines.byLayer().get(layer).size() + ")")
                        .toList(),
                30);
        if (lines.byLayer().isEmpty()) {
            return List.of(Finding.of("the drawing has no lines or polylines").as(Finding.Kind.REFUSAL));
        }
        if (chosen.isEmpty()) {
            return List.of(Finding.refusal(
                    source.sheet()
                                    .map(asked -> "not every layer in " + Words.quote(asked) + " has lines")
                                    .orElse("no visible layer is named for walls")
                            + "; choose among " + names.apply(any -> true),
                    Remedy.Action.CHOOSE_LAYERS));
        }
        List<Finding> notes =
                new ArrayList<>(List.of(Finding.of("took the lines on " + names.apply(chosen::contains))));
        if (chosen.size() < lines.byLayer().size()) {
            notes.add(Finding.of("left out those on " + names.apply(layer -> !chosen.contains(layer)))
                    .with(Remedy.Action.CHOOSE_LAYERS));
        }
        int curves = chosen.stream().mapToInt(lines::curves).sum();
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

    private static double size(List<Feature> walls) {
        return IntStream.range(0, 2)
                .mapToObj(axis -> walls.stream()
                        .flatMap(Feature::positions)
                        .mapToDouble(position -> position[axis])
                        .summaryStatistics())
                .mapToDouble(range -> Math.max(0, range.getMax() - range.getMin()))
                .max()
                .orElseThrow();
    }
}
