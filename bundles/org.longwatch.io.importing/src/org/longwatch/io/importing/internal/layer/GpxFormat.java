package org.longwatch.io.importing.internal.layer;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.longwatch.io.FileException;
import org.longwatch.io.Source;
import org.longwatch.io.format.Input;
import org.longwatch.io.format.Problems;
import org.longwatch.io.format.Table;
import org.longwatch.io.format.TableFormat;
import org.longwatch.io.internal.json.JsonTree;
import org.longwatch.io.internal.xml.SafeXml;
import org.longwatch.model.Finding;
import org.longwatch.model.internal.settings.ValueType;
import org.longwatch.text.Words;
import org.osgi.service.component.annotations.Component;
import org.xml.sax.Attributes;

/** GPX. Waypoints are points. Routes and tracks count only as walls or lines to watch, since most are a walk. */
@Component(service = TableFormat.class)
public final class GpxFormat implements TableFormat {

    @Override
    public boolean recognises(Input input) {
        return input.head().startsWith("<") && (input.head().contains("<gpx") || "gpx".equals(input.extension()));
    }

    @Override
    public List<Table> read(Input input, Source source, Problems problems) throws IOException {
        Waypoints found = new Waypoints(problems);
        SafeXml.read(input.stream(), problems, found);
        List<Feature> kept = found.features.stream()
                .filter(feature -> (source.content() == Source.Content.WALLS
                                        || source.targetsEvery().isPresent())
                                && !feature.lines().isEmpty()
                        || !feature.points().isEmpty())
                .toList();
        int ways = found.features.size() - kept.size();
        return List.of(FeatureTable.of(
                kept,
                ways == 0
                        ? Coordinates.DEGREES
                        : Coordinates.DEGREES.with(
                                Finding.of("left out " + Words.count(ways, "route or track", "routes or tracks")
                                        + ", which can be imported as walls")),
                source,
                problems));
    }

    private static final class Waypoints implements SafeXml.Elements {

        private static final Map<String, String> HEADINGS =
                Map.of("name", "name", "ele", "elevation (m)", "desc", "description", "cmt", "comment", "type", "type");

        private final Problems problems;
        private final List<Feature> features = new ArrayList<>();
        private final Deque<String> open = new ArrayDeque<>(List.of(""));
        private Map<String, Object> properties = new HashMap<>();
        private Feature feature = new Feature(0, "", properties);

        Waypoints(Problems problems) {
            this.problems = problems;
        }

        @Override
        public void start(String namespace, String name, Attributes attributes, int line) throws FileException {
            if (name.matches("wpt|rte|trk")) {
                properties = new LinkedHashMap<>();
                feature = new Feature(line, "", properties);
                feature.addTo(features, problems);
            }
            switch (open.peek() + " " + name) {
                case "gpx wpt" -> feature.points().add(position(attributes, line));
                case "gpx rte", "trk trkseg" -> feature.lines().add(new ArrayList<>());
                case "rte rtept", "trkseg trkpt" -> {
                    if (!feature.lines().isEmpty()) {
                        feature.lines().get(feature.lines().size() - 1).add(position(attributes, line));
                    }
                }
                default -> {
                    // Nothing else has a place.
                }
            }
            open.push(name);
        }

        @Override
        public void end(String name, String text) {
            open.pop();
            if (HEADINGS.containsKey(name) && open.peek().matches("wpt|rte|trk")) {
                properties.put(HEADINGS.get(name), "ele".equals(name) ? new JsonTree.Literal(text.strip()) : text);
            }
            if (name.matches("rte|trk")) {
                feature.lines().removeIf(line -> line.size() < 2);
            }
        }

        private double[] position(Attributes attributes, int line) {
            double[] position = Stream.of("lon", "lat")
                    .mapToDouble(axis -> ValueType.decimal(Objects.toString(attributes.getValue(axis), "")
                                    .strip())
                            .orElse(Double.NaN))
                    .toArray();
            if (Arrays.stream(position).allMatch(Double::isFinite)) {
                return position;
            }
            problems.add("position", line, "a point needs \"lat\" and \"lon\", in decimal degrees");
            return new double[2];
        }
    }
}
