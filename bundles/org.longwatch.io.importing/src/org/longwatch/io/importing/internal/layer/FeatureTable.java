package org.longwatch.io.importing.internal.layer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.longwatch.io.FileException;
import org.longwatch.io.Source;
import org.longwatch.io.format.Problems;
import org.longwatch.io.format.Row;
import org.longwatch.io.format.RowList;
import org.longwatch.io.format.Table;
import org.longwatch.io.internal.json.JsonTree;
import org.longwatch.model.Blocks;
import org.longwatch.model.LongwatchFactory;
import org.longwatch.model.Wall;
import org.longwatch.model.internal.changes.Parts;
import org.longwatch.model.internal.geometry.Spot;
import org.longwatch.model.internal.settings.Setting;
import org.longwatch.model.internal.settings.ValueType;
import org.longwatch.text.UnreadableException;
import org.longwatch.text.Words;

/** A layer as a table: a row for each point, with its properties as columns, and a wall for each line. */
public final class FeatureTable {

    /** The heading of the text of a drawing, whose rows are its labels. */
    public static final String LABEL = "drawing text";

    private final Coordinates coordinates;
    private final Problems problems;
    private final List<String> properties;
    private final boolean hasHeights;
    private final boolean hasIds;

    private FeatureTable(List<Feature> nodes, Coordinates coordinates, Problems problems) {
        this.coordinates = coordinates;
        this.problems = problems;
        Set<String> names = new LinkedHashSet<>();
        nodes.forEach(node -> node.properties().keySet().forEach(name -> names.add(name.toString())));
        properties = List.copyOf(names);
        hasHeights = nodes.stream().flatMap(node -> node.points().stream()).anyMatch(point -> point.length > 2);
        hasIds = nodes.stream().anyMatch(node -> !node.id().isEmpty());
    }

    /** Where the source asks for targets on its lines, each of those has a row too. */
    public static Table of(List<Feature> all, Coordinates coordinates, Source source, Problems problems)
            throws FileException {
        boolean isWatched = source.targetsEvery().isPresent();
        List<Feature> features =
                all.stream().filter(feature -> !feature.isOfPlan()).toList();
        List<Feature> nodes = features.stream()
                .filter(feature ->
                        feature.lines().isEmpty() || !feature.points().isEmpty())
                .toList();
        FeatureTable table = new FeatureTable(isWatched ? features : nodes, coordinates, problems);
        RowList rows = new RowList(problems);
        rows.add(table.header());
        for (Feature node : nodes) {
            for (int part = 0; part < Math.max(1, node.points().size()); part++) {
                rows.add(table.row(
                        node,
                        node.points().isEmpty() ? new double[0] : node.points().get(part),
                        suffix(part, node.points())));
            }
        }
        List<Table.Outline> walls = new ArrayList<>();
        for (Feature feature : features) {
            List<Feature> figures = isWatched ? feature.figures() : List.of();
            for (int part = 0; part < figures.size(); part++) {
                Feature figure = figures.get(part);
                Row row = table.row(figure, Arrays.copyOf(figure.lines().get(0).get(0), 2), suffix(part, figures));
                rows.add(row);
                walls.add(table.outline(figure, 0, LongwatchFactory.eINSTANCE.createWall(), Optional.of(row)));
            }
            for (int part = 0; part < feature.lines().size() && !isWatched; part++) {
                walls.add(table.outline(feature, part, table.wall(feature, part), Optional.empty()));
            }
        }
        return new Table("", Table.Style.RECORDS, rows.take(), walls, OptionalDouble.empty(), coordinates.notes());
    }

    private Row header() {
        List<String> cells =
                new ArrayList<>(coordinates.onEarth() ? List.of("longitude", "latitude") : List.of("x (m)", "y (m)"));
        cells.addAll(hasHeights ? List.of("point z (m)") : List.of());
        cells.addAll(hasIds ? List.of("feature id") : List.of());
        cells.addAll(properties);
        return new Row(0, cells, false, Row.ALL_TEXT);
    }

    private static String suffix(int part, List<?> parts) {
        return parts.size() > 1 ? "-" + (part + 1) : "";
    }

    private Row row(Feature node, double[] position, String suffix) {
        double[] point = position.length == 0 ? position : converted(node, position);
        List<String> cells = new ArrayList<>();
        BitSet typed = new BitSet();
        for (int axis = 0; axis < (hasHeights ? 3 : 2); axis++) {
            typed.set(axis);
            cells.add(axis < point.length ? Double.toString(point[axis]) : "");
        }
        if (hasIds) {
            cells.add(node.id().isEmpty() ? "" : node.id() + suffix);
        }
        for (String name : properties) {
            typed.set(cells.size(), node.properties().get(name) instanceof JsonTree.Literal);
            String text = Row.trim(node.property(name));
            boolean isId = "id".equalsIgnoreCase(name) || "name".equalsIgnoreCase(name);
            cells.add(isId && !text.isEmpty() ? text + suffix : text);
        }
        return new Row(node.line(), cells, false, typed::get);
    }

    private double[] converted(Feature feature, double[] position) {
        double[] converted = coordinates.convert().apply(position);
        if (Arrays.stream(converted).allMatch(Double::isFinite)) {
            return converted;
        }
        problems.add(
                "outside", feature.line(), position[0] + ", " + position[1] + " is no place in its coordinate system");
        return new double[position.length];
    }

    private Table.Outline outline(Feature feature, int part, Wall wall, Optional<Row> watched) {
        List<double[]> corners = feature.lines().get(part).stream()
                .map(position -> converted(feature, position))
                .toList();
        if (coordinates.onEarth()) {
            return new Table.Outline(
                    feature.line(), wall, corners, watched, feature.rings().get(part));
        }
        corners.forEach(corner -> Parts.append(wall.getPoints(), new Spot(corner[0], corner[1]).point()));
        return new Table.Outline(
                feature.line(), wall, List.of(), watched, feature.rings().get(part));
    }

    private Wall wall(Feature feature, int part) {
        Wall wall = LongwatchFactory.eINSTANCE.createWall();
        property(feature, "id")
                .or(() -> property(feature, "name"))
                .or(() -> Optional.of(feature.id()).filter(id -> !id.isEmpty()))
                .ifPresent(id -> wall.setId(id + suffix(part, feature.lines())));
        property(feature, "blocks")
                .ifPresent(text -> ValueType.BLOCKS
                        .fromWord(text.toLowerCase(Locale.ROOT))
                        .ifPresentOrElse(
                                blocks -> wall.setBlocks((Blocks) blocks),
                                () -> problems.add(
                                        "blocks",
                                        feature.line(),
                                        "blocks must be " + ValueType.BLOCKS.wanted() + ", but is "
                                                + Words.quote(text))));
        property(feature, "material").ifPresent(wall::setMaterial);
        property(feature, "loss").ifPresent(text -> {
            try {
                wall.setLoss((Double) Setting.LOSS.parse("loss", text, OptionalDouble.empty()));
            } catch (UnreadableException e) {
                problems.add("loss", feature.line(), e.getMessage());
            }
        });
        return wall;
    }

    /** In any case, as GIS programs change it. */
    private static Optional<String> property(Feature feature, String name) {
        return feature.properties().keySet().stream()
                .map(Object::toString)
                .filter(name::equalsIgnoreCase)
                .map(key -> Row.trim(feature.property(key)))
                .filter(text -> !text.isEmpty())
                .findFirst();
    }
}
