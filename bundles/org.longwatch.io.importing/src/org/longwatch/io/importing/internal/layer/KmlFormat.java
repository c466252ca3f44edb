package org.longwatch.io.importing.internal.layer;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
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
import org.longwatch.io.importing.internal.columns.NodeKind;
import org.longwatch.io.importing.internal.table.Archive;
import org.longwatch.io.internal.xml.SafeXml;
import org.longwatch.model.Finding;
import org.longwatch.model.internal.settings.ValueType;
import org.longwatch.text.Words;
import org.osgi.service.component.annotations.Component;
import org.xml.sax.Attributes;

/** KML, and KMZ. Placemarks are features; links to other files are never followed. */
@Component(service = TableFormat.class)
public final class KmlFormat implements TableFormat {

    @Override
    public boolean recognises(Input input) {
        return Archive.kindOf(input)
                .map(Archive.Kind.KMZ::equals)
                .orElseGet(() -> input.head().matches("(?s)<.*?\\b(kml[\\s>]|earth.google.com/kml).*")
                                && !input.head().contains("<gpx")
                        || "kml".equals(input.extension()) && input.head().startsWith("<"));
    }

    @Override
    public List<Table> read(Input input, Source source, Problems problems) throws IOException {
        Placemarks placemarks = new Placemarks(problems);
        if (Archive.kindOf(input).isEmpty()) {
            SafeXml.read(input.stream(), problems, placemarks);
        } else {
            Archive.read(input, problems, archive -> {
                for (String part : archive.named("kml")) {
                    SafeXml.read(archive.open(part), problems, placemarks);
                }
            });
        }
        Coordinates coordinates = !placemarks.linksOut
                ? Coordinates.DEGREES
                : Coordinates.DEGREES.with(Finding.of("its links to other files were not followed; if they hold"
                                + " places, save those in this file")
                        .as(placemarks.features.isEmpty() ? Finding.Kind.REFUSAL : Finding.Kind.REMARK));
        return List.of(FeatureTable.of(placemarks.features, coordinates, source, problems));
    }

    private static final class Placemarks implements SafeXml.Elements {

        private final Problems problems;
        private final List<Feature> features = new ArrayList<>();
        private final Deque<String> open = new ArrayDeque<>(List.of(""));
        private final Deque<String> folders = new ArrayDeque<>(List.of(""));
        private Map<String, String> properties;
        private Feature placemark;
        private String field = "";
        private boolean hasHeights;
        private boolean linksOut;

        Placemarks(Problems problems) {
            this.problems = problems;
        }

        @Override
        public void start(String namespace, String name, Attributes attributes, int line) {
            open.push(name);
            switch (name) {
                case "Placemark" -> {
                    properties = new LinkedHashMap<>();
                    placemark = new Feature(line, "", properties);
                    hasHeights = false;
                }
                case "Folder" -> folders.push("");
                case "Data", "SimpleData" -> field = Objects.toString(attributes.getValue("name"), "");
                default -> linksOut |= "NetworkLink".equals(name);
            }
        }

        @Override
        public void end(String name, String text) throws FileException {
            open.pop();
            switch (placemark == null ? open.peek() + " " + name : name) {
                case "Folder name" -> {
                    folders.pop();
                    folders.push(text.strip());
                }
                case "name", "description" -> {
                    if ("Placemark".equals(open.peek())) {
                        properties.putIfAbsent(name, text);
                    }
                }
                case "value", "SimpleData" -> properties.put(field, text);
                case "altitudeMode" ->
                    hasHeights |= text.strip().matches("absolute|relativeToGround")
                            && !"LookAt".equals(open.peek())
                            && !"Camera".equals(open.peek());
                case "coordinates" -> addGeometry(positions(text));
                case "Placemark" -> finish();
                default -> {
                    if ("Folder".equals(name)) {
                        folders.pop();
                    }
                }
            }
        }

        private void addGeometry(List<double[]> positions) {
            switch (open.peek()) {
                case "Point" -> placemark.points().addAll(positions);
                case "LinearRing" -> placemark.addRing(positions);
                default -> placemark.lines().add(positions);
            }
        }

        /** A height counts only where the placemark says so, and a folder such as Gateways gives the kind. */
        private void finish() throws FileException {
            placemark.points().replaceAll(point -> hasHeights ? point : Arrays.copyOf(point, 2));
            NodeKind.named(folders.peek()).ifPresent(kind -> properties.putIfAbsent("category", folders.peek()));
            if (placemark.positions().findAny().isPresent()) {
                placemark.addTo(features, problems);
            }
            placemark = null;
        }

        private List<double[]> positions(String text) throws FileException {
            if (text.length() >= SafeXml.LONGEST_TEXT) {
                throw problems.fatal(placemark.line(), "a line has more than a million characters of coordinates");
            }
            List<double[]> positions = new ArrayList<>();
            for (String tuple : text.strip()
                    .replaceAll("\\s++", " ")
                    .replaceAll(" ?, ?", ",")
                    .split(" ")) {
                double[] position = Stream.of(tuple.split(","))
                        .mapToDouble(number -> ValueType.decimal(number).orElse(Double.NaN))
                        .toArray();
                if (position.length >= 2
                        && position.length <= 3
                        && Arrays.stream(position).allMatch(Double::isFinite)) {
                    positions.add(position);
                } else {
                    problems.add("coordinates", placemark.line(), Words.quote(tuple) + " is not longitude,latitude");
                }
            }
            return positions;
        }
    }
}
