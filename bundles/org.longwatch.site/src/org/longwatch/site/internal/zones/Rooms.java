package org.longwatch.site.internal.zones;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.longwatch.model.Label;
import org.longwatch.model.LongwatchFactory;
import org.longwatch.model.Network;
import org.longwatch.model.Zone;
import org.longwatch.model.internal.changes.Edit;
import org.longwatch.model.internal.changes.Edits;
import org.longwatch.model.internal.changes.FreeIds;
import org.longwatch.model.internal.changes.Parts;
import org.longwatch.model.internal.changes.Zones;
import org.longwatch.model.internal.geometry.Spot;

/** The rooms of a network as zones, named from its labels, each with a target. */
public final class Rooms {

    /** How the id of a room without a label starts. */
    public static final String UNNAMED = "room-";

    /** An area, a dimension or a level, which stand beside a room's name. */
    private static final Pattern MEASUREMENT = Pattern.compile("(?iu).*\\d\\s*(m²|m2|qm|sq\\b.*|sf|ft²|mm|cm|m)|"
            + "[^\\p{L}]*[×x'\"=±][^\\p{L}]*|[-+]?\\d+[.,]\\d+\\s*[x×].*");

    /** A room has a name and a number. */
    private static final int MOST_LABELS = 2;

    /** Anything longer is a note, and no name. */
    private static final int LONGEST_LABEL = 40;

    private Rooms() {}

    /**
     * Finds the rooms, which may take seconds. A room that the network knows keeps its name. Throws {@link
     * IllegalArgumentException}, with a message for the user, if there are none.
     */
    public static List<Zone> find(Network network) {
        List<Polygon> outlines = RoomFinder.in(network.getWalls());
        if (outlines.isEmpty()) {
            throw new IllegalArgumentException(
                    "the walls enclose no room. A room is at least 0.75 m wide, and its doors at most 2 m");
        }
        Map<Geometry, Zone> known = new LinkedHashMap<>();
        network.getZones().stream()
                .filter(Zones::isRoom)
                .forEach(room -> known.put(Figures.point(Spacing.of(room).get(0)), room));
        FreeIds ids = new FreeIds(Stream.concat(network.getZones().stream(), network.getTargets().stream())
                .toList());
        List<Zone> rooms = new ArrayList<>();
        for (Polygon outline : outlines) {
            PreparedGeometry inside = PreparedGeometryFactory.prepare(outline);
            String name = nameWithin(inside, network.getLabels());
            Zone room = LongwatchFactory.eINSTANCE.createZone();
            room.setId(known.keySet().stream()
                    .filter(inside::covers)
                    .findFirst()
                    .map(middle -> known.remove(middle).getId())
                    .orElseGet(() -> name.isEmpty() ? ids.numbered(UNNAMED) : ids.plain(name, "-")));
            room.setArea(true);
            Stream.of(outline.getExteriorRing().getCoordinates())
                    .map(Figures::spot)
                    .forEach(corner -> room.getPoints().add(corner.point()));
            rooms.add(room);
        }
        return rooms;
    }

    /** Puts rooms in the place of those that a network has, and a target in each that has none inside. */
    public static Edit furnish(List<Zone> rooms) {
        return new Edit("Put a Target in Each Room", network -> {
            Set<String> staying = rooms.stream().map(Zone::getId).collect(Collectors.toSet());
            Edits.delete(network.getZones().stream()
                            .filter(zone -> Zones.isRoom(zone) && !staying.contains(zone.getId()))
                            .toList())
                    .applyTo(network);
            Parts.removeIf(network.getZones(), Zones::isRoom);
            rooms.forEach(room -> Parts.append(network.getZones(), room));
            Function<Spot, Optional<Zone>> roomAt = Zones.locator(network);
            Set<Zone> watched = network.getTargets().stream()
                    .filter(target -> target.isSetX() && target.getSensor() == null)
                    .flatMap(target -> roomAt.apply(Spot.of(target)).stream())
                    .collect(Collectors.toSet());
            Spreading.of(rooms.stream().filter(room -> !watched.contains(room)).toList())
                    .applyTo(network);
        });
    }

    /** Empty for text that cannot name a room. */
    public static Optional<Label> label(String text, Spot spot) {
        Label label = LongwatchFactory.eINSTANCE.createLabel();
        label.setText(text.replaceAll("[\\h\\v\\p{Cntrl}]+", " ").strip());
        label.setX(spot.x());
        label.setY(spot.y());
        return Optional.of(label)
                .filter(any -> !label.getText().isEmpty()
                        && label.getText().length() <= LONGEST_LABEL
                        && Double.isFinite(spot.x() + spot.y()));
    }

    /** From the top down. */
    private static String nameWithin(PreparedGeometry room, List<Label> labels) {
        return labels.stream()
                .filter(label -> label.getText() != null
                        && room.covers(Figures.point(new Spot(label.getX(), label.getY())))
                        && !MEASUREMENT.matcher(label.getText()).matches())
                .sorted(Comparator.comparingDouble(label -> -label.getY()))
                .map(Label::getText)
                .distinct()
                .limit(MOST_LABELS)
                .collect(Collectors.joining(" "));
    }
}
